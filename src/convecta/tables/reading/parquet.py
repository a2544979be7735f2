"""Reading Parquet, a block at a time."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

import pyarrow as pa
import pyarrow.parquet

from convecta.errors import InputError
from convecta.tables.headers import Vocabulary
from convecta.tables.rows import BLOCK_ROWS, Block, Table
from convecta.tables.spelling import are_one_unit, is_unit_of


def read_parquet(file: IO[bytes], vocabulary: Vocabulary) -> Table:
    @contextmanager
    def as_input_error() -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError) as fault:
            raise InputError(f"The file cannot be read as Parquet: {fault}") from None

    def blocks() -> Iterator[Block]:
        with as_input_error():
            if not parquet.metadata.num_rows:
                yield Block([pa.array([], column.type) for column in parquet.schema_arrow])
            for batch in parquet.iter_batches(BLOCK_ROWS, use_threads=False):
                yield Block(batch.columns)

    with as_input_error():
        # Without a buffer, or with reading ahead, memory grows with the file.
        parquet = pyarrow.parquet.ParquetFile(file, buffer_size=1 << 20, pre_buffer=False)
        _refuse_hidden_units(parquet.schema_arrow, vocabulary)
        return Table(
            parquet.schema_arrow.names, blocks(), parquet.metadata.num_rows, schema=parquet.schema_arrow
        )


def _refuse_hidden_units(schema: pa.Schema, vocabulary: Vocabulary) -> None:
    """A unit in the metadata must also be in the header or the mapping, which are what is read."""
    in_attrs = {}
    with suppress(KeyError, ValueError, TypeError):
        in_attrs = dict(json.loads((schema.metadata or {})[b"PANDAS_ATTRS"])["units"])
    for place, (name, unit) in vocabulary.meanings(schema.names).items():
        column, term = schema.field(place), vocabulary.terms[name]
        own = column.metadata or {}
        hidden = str(
            own.get(b"units", own.get(b"unit", b"")).decode(errors="replace") or in_attrs.get(column.name, "")
        )
        if hidden and is_unit_of(term, hidden) and not are_one_unit(term, hidden, unit or term.unit):
            raise InputError(
                f"The file's metadata says that the column '{column.name}' is in {hidden[:60]}. Give "
                f"that unit in its header, or as in --column '{column.name}={name}:{hidden[:60]}'."
            )

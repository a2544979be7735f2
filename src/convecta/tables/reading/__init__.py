"""Opening a table, in whichever format its first bytes show."""

import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pyarrow.compute as pc
from attrs import evolve

from convecta.errors import InputError
from convecta.tables import limits
from convecta.tables.headers import Vocabulary
from convecta.tables.reading.delimited import read_delimited
from convecta.tables.rows import Block, Table, is_text

_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "an XLS workbook, or one with a password. Save it as XLSX with no password",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"%PDF": "a PDF. Give a CSV, TSV, XLSX or Parquet table",
}


@contextmanager
def open_table(
    path: Path | None,
    vocabulary: Vocabulary,
    *,
    sheet: str | None,
    encoding: str | None,
    notify: Callable[[str], None],
) -> Iterator[Table]:
    """The table in a file, or on standard input if there is no path."""
    with ExitStack() as stack:
        if path is None and sys.stdin is None:
            raise InputError("Standard input is closed.")
        try:
            file = sys.stdin.buffer if path is None else stack.enter_context(path.open("rb"))
        except OSError as fault:
            raise InputError(f"'{path}' cannot be read: {fault.strerror}.") from None
        if path is None or not file.seekable():
            copy = stack.enter_context(tempfile.TemporaryFile())
            shutil.copyfileobj(file, copy)
            file = copy
            file.seek(0)
        start = file.read(4)
        file.seek(0)
        if not start:
            raise InputError(f"'{path}' is empty." if path else "Standard input is empty.")
        for mark, what in _NOT_READ.items():
            if start.startswith(mark):
                raise InputError(f"The file is {what}.")
        if start == b"PK\x03\x04":
            from convecta.tables.reading.workbooks import read_workbook

            table = read_workbook(file, vocabulary, sheet, notify)
        elif sheet is not None:
            raise InputError("--sheet is for XLSX workbooks, and this file is not one.")
        elif start == b"PAR1":
            from convecta.tables.reading.parquet import read_parquet

            table = read_parquet(file, vocabulary)
        else:
            table = read_delimited(file, vocabulary, encoding, notify)
        limits.enforce(len(table.headers), limits.COLUMNS, "The table", "columns")
        limits.enforce(
            max(map(len, table.headers), default=0), limits.CELL_CHARACTERS, "A cell", "characters"
        )
        yield evolve(table, blocks=map(_within_limits, table.blocks))


def _within_limits(block: Block) -> Block:
    for column in filter(is_text, block.columns):
        if (pc.max(pc.binary_length(column)).as_py() or 0) > limits.CELL_CHARACTERS:
            limits.enforce(
                pc.max(pc.utf8_length(column)).as_py(), limits.CELL_CHARACTERS, "A cell", "characters"
            )
    return block

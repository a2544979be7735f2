"""Writing a table, to standard output, or whole or not at all to a file."""

import errno
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from convecta.errors import ConvectaError, InputError
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.rows import Table
from convecta.tables.writing.destination import draft_of
from convecta.tables.writing.text import write_delimited, write_json

_SUFFIXES = (".csv", ".tsv", ".txt", ".json", ".xlsx", ".parquet")
_BAD_PLACE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.ENAMETOOLONG)


def format_of(out: Path | None, *, as_json: bool) -> str:
    """The suffix of the format to write."""
    suffix = (out and out.suffix.lower()) or (".json" if as_json else ".csv")
    if suffix not in _SUFFIXES:
        raise InputError(
            f"'{out}' names no format that can be written: .csv, .tsv, .json, .xlsx or .parquet."
        )
    if as_json and suffix != ".json":
        raise InputError(f"--json is at odds with the name '{out}'. Leave it out, or end the name in .json.")
    return suffix


@contextmanager
def as_write_error(out: Path | None) -> Iterator[None]:
    """A full disk, say, as an error that names the output."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as fault:
        where = "The output" if out is None else f"'{out}'"
        kind = InputError if fault.errno in _BAD_PLACE else ConvectaError
        raise kind(f"{where} could not be written: {fault.strerror or fault}.") from None


def write_table(table: Table, out: Path | None, suffix: str, *, force: bool, marks: DecimalMark) -> None:
    if out is None:
        _write_text(table, sys.stdout.buffer, suffix, marks)
        sys.stdout.buffer.flush()
        return
    with draft_of(out, force=force) as draft:
        if suffix == ".xlsx":
            from convecta.tables.writing.workbook import write_workbook

            write_workbook(draft, table.headers, table.blocks, marks)
        elif suffix == ".parquet":
            from convecta.tables.writing.parquet import write_parquet

            write_parquet(draft, table)
        else:
            with draft.open("wb") as file:
                _write_text(table, file, suffix, marks)


def _write_text(table: Table, file: IO[bytes], suffix: str, marks: DecimalMark) -> None:
    if suffix == ".json":
        write_json(file, table.headers, table.blocks, marks)
    else:
        write_delimited(file, table.headers, table.blocks, "\t" if suffix == ".tsv" else ",")

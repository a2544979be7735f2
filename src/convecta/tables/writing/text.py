"""Writing CSV, TSV and JSON."""

import json
import math
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import IO, Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from convecta.tables.cells import as_text
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.rows import Block
from convecta.tables.writing.columns import distinct, typed_cells

_FORMULA_START = r"^(\s*[=+\-@]|[\t\r])"
_SIGNED_NUMBER = r"^ *[+-](\d([\d.,]|[ '\x{a0}\x{202f}]\d{3})*|[.,]\d+)([eE][+-]?\d+)? *$"


def write_json(file: IO[bytes], headers: list[str], blocks: Iterable[Block], marks: DecimalMark) -> None:
    """A list with one object a row, each on a line of its own."""
    names, lead = distinct(headers), "\n"
    file.write(b"[")
    for block in blocks:
        for row in zip(*(typed_cells(column, marks) for column in block.columns), strict=True):
            cells = [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in row]
            file.write((lead + json.dumps(dict(zip(names, cells, strict=True)), default=str)).encode())
            lead = ",\n"
    file.write(b"\n]\n")


def write_delimited(file: IO[bytes], headers: list[str], blocks: Iterable[Block], separator: str) -> None:
    """UTF-8, with quotes only where they are needed. Arrow's own writer would quote every text."""
    file.write(_lines([_cells(pa.array([header], pa.string())) for header in headers], separator))
    # Turning numbers into digits is most of a run's time, and Arrow does it outside Python's lock.
    with ThreadPoolExecutor(pa.cpu_count()) as pool:
        for block in blocks:
            if len(block):
                twins = [_first_equal(block.columns, place) for place in range(len(block.columns))]
                texts = {place: pool.submit(_cells, block.columns[place]) for place in set(twins)}
                file.write(_lines([texts[place].result() for place in twins], separator))


def _first_equal(columns: list[pa.Array], place: int) -> int:
    """A result is often the one before it again, as a heat rate is its convection, and is spelled once."""
    while place and pa.types.is_float64(columns[place].type) and columns[place].equals(columns[place - 1]):
        place -= 1
    return place


def _lines(columns: list[pa.Array], separator: str) -> Any:
    *cells, last = columns
    last = pc.binary_join_element_wise(last, "", "\n", null_handling="replace")
    lines = pc.binary_join_element_wise(*cells, last, separator, null_handling="replace")
    return _bytes_of(lines)


def _bytes_of(texts: pa.Array) -> Any:
    """All the cells of a string array, end to end."""
    _, offsets, data = texts.buffers()
    if not len(texts) or data is None:
        return b""
    ends = np.frombuffer(offsets, np.int32)
    return memoryview(data)[ends[texts.offset] : ends[texts.offset + len(texts)]]


def _cells(column: pa.Array) -> pa.Array:
    kind = column.type
    if pa.types.is_dictionary(kind):
        return _cells(column.dictionary).take(column.indices)
    if pa.types.is_float64(kind) and not column.null_count and (column.to_numpy() == column[0].as_py()).all():
        return pa.repeat(column[:1].cast(pa.string())[0], len(column))
    if pa.types.is_floating(kind) or pa.types.is_integer(kind) or pa.types.is_boolean(kind):
        return column.cast(pa.string())
    texts = as_text(column).cast(pa.string())
    # Looking through the bytes is much quicker than looking through the cells, and most columns are plain.
    content = bytes(_bytes_of(texts))
    if any(mark in content for mark in b"=+-@\t\r"):
        risky = pc.match_substring_regex(texts, _FORMULA_START)
        if pc.any(risky).as_py():
            risky = pc.and_not(risky, pc.match_substring_regex(texts, _SIGNED_NUMBER))
            texts = pc.if_else(risky, pc.binary_join_element_wise("'", texts, ""), texts)
    # Any separator is quoted, since a spreadsheet may split on another than ours.
    if any(mark in content for mark in b'",;\t\r\n'):
        quoted = pc.binary_join_element_wise('"', pc.replace_substring(texts, '"', '""'), '"', "")
        texts = pc.if_else(pc.match_substring_regex(texts, '[",;\t\r\n]'), quoted, texts)
    return texts

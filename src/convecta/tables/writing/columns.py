"""Names and types for the formats that have them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve

from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.rows import Block, is_text

# Leading zeros and more digits than a double holds mark a label, which must stay as typed.
_WHOLE_NUMBER = r"-?(0|[1-9][0-9]{0,14})"
_NUMBER = _WHOLE_NUMBER + r"(\.[0-9]+)?([eE][+-]?[0-9]{1,2})?"


def distinct(headers: list[str]) -> list[str]:
    """The headers, with the column's number after each that is empty or repeated."""
    names: list[str] = []
    for place, header in enumerate(headers, 1):
        names.append(header if header and header not in names else f"{header} column {place}".lstrip())
    return names


def typed_cells(column: pa.Array, marks: DecimalMark) -> list[Any]:
    """A column's values, with the numbers of a text file as numbers."""
    values: list[Any] = column.to_pylist()
    if is_text(column):
        for index, digits in enumerate(_digits(column, marks).to_pylist()):
            if digits and re.fullmatch(_NUMBER, digits):
                values[index] = int(digits) if digits.lstrip("-").isdecimal() else float(digits)
    return values


def number_types(blocks: Iterable[Block], places: Iterable[int], marks: DecimalMark) -> dict[int, Any]:
    """The type of each of these columns of text that holds only numbers."""
    types = dict.fromkeys(places, pa.int64())
    for block in blocks if types else ():
        for place, kind in list(types.items()):
            digits = _digits(block.columns[place], marks)
            if kind != pa.int64() or not _all_match(digits, _WHOLE_NUMBER):
                types[place] = pa.float64()
                if not _all_match(digits, _NUMBER):
                    del types[place]
    return types


def with_numbers(block: Block, types: Mapping[int, Any], marks: DecimalMark) -> Block:
    columns = [
        _digits(column, marks).cast(types[place]) if place in types else column
        for place, column in enumerate(block.columns)
    ]
    return evolve(block, columns=columns)


def _digits(column: pa.Array, marks: DecimalMark) -> pa.Array:
    """The cells with a decimal point, or null where they are empty. The other mark makes no number."""
    cells = pc.utf8_trim_whitespace(column)
    if marks.is_comma:
        cells = pc.replace_substring(pc.replace_substring(cells, ".", "?"), ",", ".")
    return pc.if_else(pc.equal(cells, ""), None, cells)


def _all_match(cells: pa.Array, pattern: str) -> bool:
    return bool(pc.all(pc.match_substring_regex(cells, f"^{pattern}$"), min_count=0).as_py())

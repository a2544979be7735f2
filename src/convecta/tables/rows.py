"""A table on its way through: its headers, and its rows a block at a time."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeVar

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import evolve, field, frozen
from numpy.typing import NDArray

BLOCK_ROWS = 50_000
Value = TypeVar("Value")
# Not a date, nor a time of day.
_MEASURE = r"^\s*[-+\x{2212}]?[.,]?[0-9][0-9.,' ]*([eE][-+]?[0-9]+)?\s*([^-:/0-9.,].*)?$"

SheetCell = tuple[object, str]
"""A workbook's value, with its number format."""


@frozen
class Block:
    """Consecutive rows, as the user wrote them."""

    columns: list[pa.Array]
    faults: dict[int, str] = field(factory=dict)
    """By row, why it cannot be answered."""
    doubts: dict[int, str] = field(factory=dict)
    """By row, a warning about how it was read."""
    sheet_cells: list[list[SheetCell]] | None = None
    """A workbook's rows with their own types, which `columns` holds as text."""
    short: dict[int, int] = field(factory=dict)
    """By row, how many cells it has, where that is fewer than the header."""

    def __len__(self) -> int:
        return len(self.columns[0])

    def cells(self, place: int) -> pa.Array:
        """One column, to be read."""
        column = self.columns[place]
        if not self.sheet_cells or place >= len(self.sheet_cells[0]) or not is_text(column):
            return column
        cells = zip(column.to_pylist(), self.sheet_cells, strict=True)
        return pa.array([_to_read(text, *row[place]) for text, row in cells], pa.string())

    def take(self, rows: NDArray[np.intp]) -> "Block":
        """These rows, in this order."""
        sources = rows.tolist() if self.faults or self.doubts or self.sheet_cells or self.short else []

        def moved(by_row: dict[int, Value]) -> dict[int, Value]:
            return {row: by_row[source] for row, source in enumerate(sources) if source in by_row}

        return Block(
            [column.take(rows) for column in self.columns],
            moved(self.faults),
            moved(self.doubts),
            self.sheet_cells and [self.sheet_cells[source] for source in sources],
            moved(self.short),
        )

    def beside(self, columns: list[pa.Array]) -> "Block":
        """With more columns after its own."""
        return evolve(self, columns=self.columns + columns)


@frozen
class Table:
    headers: list[str]
    blocks: Iterator[Block]
    """At least one, which may have no rows."""
    rows: int | None = None
    """How many, if that is known before they are read."""
    separator: str = ""
    """That of a text file."""
    untyped_columns: int = 0
    """How many of the first columns hold their numbers as text."""
    schema: pa.Schema | None = None
    """That of a Parquet file, which says what its columns were in pandas."""


def concatenated(blocks: Sequence[Block]) -> Block:
    """All the rows of some blocks of one table."""
    whole = Block([pa.concat_arrays(parts) for parts in zip(*(each.columns for each in blocks), strict=True)])
    start = 0
    for block in blocks:
        whole.faults.update({start + row: fault for row, fault in block.faults.items()})
        whole.doubts.update({start + row: doubt for row, doubt in block.doubts.items()})
        whole.short.update({start + row: cells for row, cells in block.short.items()})
        start += len(block)
    return evolve(whole, sheet_cells=[row for block in blocks for row in block.sheet_cells or ()] or None)


def _to_read(text: str, value: object, number_format: str) -> str:
    """A workbook's own number, spelled so that it has one reading."""
    if type(value) not in (int, float):
        return text
    # A cell that shows 90% holds 0.9, whatever its header says.
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return f"{float(text) * 100:.14e} %"
    return re.sub(r"\.\d{3}\b", r"\g<0>0", text)


def is_text(column: pa.Array) -> bool:
    return bool(pa.types.is_string(column.type) or pa.types.is_large_string(column.type))


def holds_numbers(column: pa.Array) -> bool:
    """Whether a good part of a column's filled cells are numbers, with or without a unit."""
    kind = column.type
    if pa.types.is_dictionary(kind):
        return holds_numbers(column.dictionary_decode())
    if not is_text(column):
        is_numeric = pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind)
        return bool(is_numeric and column.null_count < len(column))
    numbers = pc.sum(pc.match_substring_regex(column, _MEASURE)).as_py() or 0
    return bool(numbers and 4 * numbers >= pc.sum(pc.match_substring_regex(column, r"\S")).as_py())


def is_blank(cells: Sequence[str]) -> bool:
    return not "".join(cells).strip()


def text_block(rows: list[list[str]], width: int) -> Block:
    """Rows of text, none of them blank, made as wide as the header."""
    faults, doubts, short = {}, {}, {}
    some_fit = any(len(row) == width for row in rows)
    for index, row in enumerate(rows):
        if len(row) < width:
            short[index] = len(row)
            row.extend([""] * (width - len(row)))
        elif len(row) > width:
            # The cells may have slipped under the wrong headers, so no answer could be trusted.
            if not is_blank(row[width:]):
                faults[index] = (
                    f"This row has {len(row)} cells and the header {width}. "
                    f"Left over: {' | '.join(row[width:])}"
                )
            elif some_fit:
                doubts[index] = (
                    f"This row has {len(row)} cells and the header {width}. Check that none has slipped."
                )
            del row[width:]
    columns = list(zip(*rows, strict=True)) or [()] * width
    return Block([pa.array(column, pa.string()) for column in columns], faults, doubts, short=short)


def rounded(values: NDArray[np.float64], digits: int) -> NDArray[np.float64]:
    """To so many significant digits, so that 0.3 is not written as 0.30000000000000004."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** np.maximum(digits - 1 - np.floor(np.log10(np.abs(values))), 0)
        return np.where(np.isfinite(scale), np.rint(values * scale) / scale, values)

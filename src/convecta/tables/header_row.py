"""Which row of a file is the header, and which holds its units."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from attrs import frozen

from convecta.errors import InputError
from convecta.records.term import Term
from convecta.tables import limits
from convecta.tables.headers import Meaning, Vocabulary, no_inputs, plain, split_unit
from convecta.tables.rows import is_blank
from convecta.tables.spelling import is_numeric, is_unit_of

_ROWS_BELOW = 3
"""How far under the names their units, or their first numbers, are sought."""
OPENING_ROWS = limits.LINES_ABOVE_HEADER + 1 + _ROWS_BELOW
_NUMBER_START = re.compile(r"\s*[-+\N{MINUS SIGN}]?[.,]?\d")
_NO_UNIT = ("-", "--", "1", "\N{EN DASH}", "\N{EM DASH}", "dimensionless", "none")
_RECIPROCAL = re.compile(r"\s*1\s*/\s*[^\W\d]")


class Merit(NamedTuple):
    """How much a row looks like the header. A logger's `diameter,0.1` is marked down for its number."""

    inputs: int
    heads_numbers: bool
    cells: int


@frozen
class Header:
    names: list[str]
    """With the units of a second row joined on."""
    first_row: int
    last_row: int
    merit: Merit
    rows_skipped: int
    rows_between: int
    """Of words, between the names and their units."""
    is_missing: bool = False
    """Whether the file has none. The names then count the columns, and `first_row` is the first of data."""

    def announce(self, notify: Callable[[str], None]) -> None:
        if self.rows_skipped:
            start = "numbers start in" if self.is_missing else "header is"
            notify(f"The {start} row {self.first_row + 1}; what stands above it is left out.")
        if self.rows_between:
            notify(
                f"The units are row {self.last_row + 1}; the words between them and the header are left out."
            )


def find_header(rows: list[list[str]], vocabulary: Vocabulary) -> Header | None:
    """None if no row names an input. Where columns are mapped by position, a file needs no header."""
    header, named = _best_header(rows, vocabulary), vocabulary.by_position
    data = [
        index
        for index, row in enumerate(rows if named else ())
        if len(row) > max(named) and _holds_numbers(row, named, vocabulary)
    ]
    # Above a header, a logger's notes may have numbers too, but seldom as many cells.
    if header and not any(
        index < header.first_row and len(rows[index]) == len(header.names) for index in data
    ):
        return header
    if not data:
        return None
    first = data[0]
    width = max(len(rows[index]) for index in data[: 1 + _ROWS_BELOW])
    names = [f"column {place + 1}" for place in range(width)]
    skipped = sum(not is_blank(row) for row in rows[:first])
    return Header(names, first, first - 1, Merit(len(named), True, width), skipped, 0, is_missing=True)


def _best_header(rows: list[list[str]], vocabulary: Vocabulary) -> Header | None:
    """The row that names the most inputs."""
    positions = vocabulary.by_position
    filled = [index for index, row in enumerate(rows) if not is_blank(row)]
    best: tuple[Merit, int] | None = None
    for order, index in enumerate(each for each in filled if each <= limits.LINES_ABOVE_HEADER):
        row = rows[index]
        if positions and (len(row) <= max(positions) or _holds_numbers(row, positions, vocabulary)):
            continue
        numbers = sum(map(_is_number, row))
        if not (named := vocabulary.meanings(["" if _is_number(cell) else cell for cell in row])):
            continue
        below = [rows[other] for other in filled[order + 1 : order + 1 + _ROWS_BELOW]]
        heads_numbers = not numbers and any(_holds_numbers(other, named, vocabulary) for other in below)
        merit = Merit(len(named) - numbers, heads_numbers, len(row) - row.count(""))
        if best is None or merit > best[0]:
            best = merit, order
        if len(named) > 1 and not numbers and below and any(map(_is_number, below[0])):
            break  # The table has begun, and any later header belongs to another.
    if best is None:
        return None
    merit, order = best
    first, *after = filled[order : order + 1 + _ROWS_BELOW]
    names = [cell.strip() for cell in rows[first]]
    named = vocabulary.meanings(names)
    for between, index in enumerate(after):
        if _holds_numbers(rows[index], named, vocabulary):
            break
        if _holds_units(rows[index], named, vocabulary):
            names = [*map(_joined, names, rows[index] + [""] * len(names))]
            return Header(names, first, index, merit, order, between)
    return Header(names, first, first, merit, order, 0)


def no_header(rows: list[list[str]], vocabulary: Vocabulary) -> InputError:
    """Why none of a file's opening rows will do."""
    is_long = len(rows) > limits.LINES_ABOVE_HEADER + 1
    limit = f" The limit is {limits.LINES_ABOVE_HEADER:,} lines above the header." if is_long else ""
    if all(map(is_blank, rows)):
        return InputError(f"No header was found.{limit}" if is_long else "The table is empty.")
    limits.enforce(width := max(map(len, rows)), limits.COLUMNS, "The table", "columns")
    if (last := max(vocabulary.by_position, default=0)) >= width:
        return InputError(f"The table has no column {last + 1}: it has {width}.")
    headers = max(
        ([cell.strip() for cell in row if cell.strip() and not _is_number(cell)] for row in rows), key=len
    )
    if not headers:
        return InputError(f"The table has no header. {vocabulary.advice_without_header}{limit}")
    try:
        vocabulary.mapped_places(headers)
    except InputError as error:
        return InputError(f"{error}{limit}")
    return InputError(f"{no_inputs(headers, vocabulary)}{limit}")


def _is_number(cell: str) -> bool:
    return bool(_NUMBER_START.match(cell))


def _unbracketed(cell: str) -> str:
    label, unit = split_unit(cell)
    return (unit or "") if not label else plain(cell)


def _under(row: list[str], named: Mapping[int, Meaning], vocabulary: Vocabulary) -> list[tuple[Term, str]]:
    """A row's cells under the inputs."""
    return [
        (vocabulary.terms[name], _unbracketed(row[place]))
        for place, (name, _) in named.items()
        if place < len(row)
    ]


def _holds_numbers(row: list[str], named: Mapping[int, Meaning], vocabulary: Vocabulary) -> bool:
    return any(
        is_numeric(term) and _is_number(cell) and not _RECIPROCAL.match(cell)
        for term, cell in _under(row, named, vocabulary)
    )


def _holds_units(row: list[str], named: Mapping[int, Meaning], vocabulary: Vocabulary) -> bool:
    cells = [(term, cell) for term, cell in _under(row, named, vocabulary) if cell]
    units = {cell for term, cell in cells if is_unit_of(term, cell)}
    others = [
        cell for term, cell in cells if not is_unit_of(term, cell) and (is_numeric(term) or cell != "-")
    ]
    # Dashes alone are the units of groups, but beside a word they are a row with values missing.
    return any(cell.casefold() not in _NO_UNIT for cell in units) or (bool(units) and not others)


def _joined(name: str, cell: str) -> str:
    unit = _unbracketed(cell)
    return name if unit in ("", "-") or unit == split_unit(name)[1] else f"{name} ({unit})".lstrip()

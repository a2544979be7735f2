"""Reading a text table whose columns are parted by spaces."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, islice

from attrs import evolve

from convecta.tables.header_row import Header, find_header
from convecta.tables.headers import Vocabulary
from convecta.tables.rows import BLOCK_ROWS, Block, Table, text_block
from convecta.tables.spelling import is_unit_of

_BRACKETED = r"(?:\([^()]{0,60}(?:\([^()]{0,60}\)[^()]{0,60})?\)|\[[^\]]{0,60}\])"
_CELLS = (
    # Two spaces part the cells, so that one may stand in a name or before a unit.
    re.compile(r'"([^"]*)"(?!\S)|(\S+(?: \S+)*)'),
    # One space does too, except before and inside a name's bracketed unit.
    re.compile(rf'"([^"]*)"(?!\S)|([^\s(\[]+ ?{_BRACKETED}(?!\S)|{_BRACKETED}(?!\S)|\S+)'),
)


def read_spaced(
    opening: list[str],
    rest: Iterator[str],
    vocabulary: Vocabulary,
    lone_column: Header | None,
    notify: Callable[[str], None],
) -> Table | None:
    """None unless spaces part it into columns, and name more inputs than it has as one column."""
    least = lone_column.merit.inputs + (not vocabulary.by_position) if lone_column else 1
    for cell in _CELLS:
        rows = [_row(line, cell) for line in opening]
        header = find_header(rows, vocabulary)
        if header and header.merit.inputs >= least and _has_columns(header, rows, vocabulary):
            header.announce(notify)
            body = chain(rows[header.last_row + 1 :], (_row(line, cell) for line in rest))
            width = len(header.names)
            return Table(
                header.names, _blocks(filter(None, body), width), separator=" ", untyped_columns=width
            )
    return None


def likeliest_rows(lines: list[str]) -> list[list[str]]:
    """The rows to name in a message, where none names an input."""
    for cell in _CELLS:
        rows = [_row(line, cell) for line in lines]
        if len(widths := {len(row) for row in rows if row}) == 1 and widths != {1}:
            return rows
    return [[line] for line in lines]


def _row(line: str, cell: re.Pattern[str]) -> list[str]:
    return [quoted or bare for quoted, bare in cell.findall(line.lstrip().removeprefix("#"))]


def _has_columns(header: Header, rows: list[list[str]], vocabulary: Vocabulary) -> bool:
    """Whether the first row fits the header, and no unit has been cut off from its name."""
    names, first = header.names, next(filter(None, rows[header.last_row + 1 :]), [])
    return 1 < len(names) == len(first) and not any(
        is_unit_of(vocabulary.terms[name], names[place + 1])
        for place, (name, unit) in vocabulary.meanings(names).items()
        if place + 1 < len(names) and not unit
    )


def _blocks(rows: Iterator[list[str]], width: int) -> Iterator[Block]:
    while True:
        block = text_block(some := list(islice(rows, BLOCK_ROWS)), width)
        faults = {
            row: f"This row has {cells} cells and the header {width}. Spaces do not show which are missing."
            for row, cells in block.short.items()
        }
        yield evolve(block, faults=block.faults | faults)
        if len(some) < BLOCK_ROWS:
            return

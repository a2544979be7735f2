"""Reading XLSX workbooks."""

import datetime
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import chain, islice, repeat
from typing import IO, Any, NamedTuple

import openpyxl
from attrs import evolve
from openpyxl.utils import column_index_from_string
from openpyxl.worksheet.cell_range import CellRange

from convecta.errors import ConvectaError, InputError, suggestion
from convecta.tables import limits
from convecta.tables.header_row import OPENING_ROWS, Header, find_header, no_header
from convecta.tables.headers import Vocabulary
from convecta.tables.reading.number_formats import as_shown
from convecta.tables.rows import BLOCK_ROWS, Block, SheetCell, Table, is_blank, text_block

_EMPTY: SheetCell = (None, "General")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_AWAITS_CALCULATION = re.compile(rb"fullCalcOnLoad=[\"'](1|true)")
_MAY_BE_STALE = re.compile(rb"(calcOnSave|calcCompleted)=[\"'](0|false)")


class Merged(NamedTuple):
    place: int
    top: int
    """As the sheet numbers its rows."""
    bottom: int


class Sheet(NamedTuple):
    """One whose opening rows have been read."""

    title: str
    header: Header | None
    opening: list[list[SheetCell]]
    rest: Iterator[list[SheetCell]]
    merged: set[Merged]
    has_formulas: bool


def read_workbook(
    file: IO[bytes], vocabulary: Vocabulary, sheet: str | None, notify: Callable[[str], None]
) -> Table:
    with _as_input_error():
        with zipfile.ZipFile(file) as archive:
            size = sum(member.file_size for member in archive.infolist())
            limits.enforce(size, limits.WORKBOOK_BYTES, "Unpacked, the workbook", "bytes")
            # openpyxl gives its own defaults for the settings that a file leaves out.
            settings = b"".join(
                archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml")
            )
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
    titles = [page.title for page in book.worksheets]
    visible = [page.title for page in book.worksheets if page.sheet_state == "visible"]
    is_calculated = not (_AWAITS_CALCULATION.search(settings) or _MAY_BE_STALE.search(settings))
    sheets = (
        _opened(file, book[title], vocabulary, is_calculated=is_calculated)
        for title in (visible if sheet is None else [_title(sheet, titles)])
    )
    title, header, opening, rest, merged, has_formulas = _likeliest(sheets)
    if header is None:
        raise no_header([_texts(row) for row in opening], vocabulary)
    if sheet is None and len(visible) > 1:
        notify(f"Of the sheets {', '.join(visible)}, '{title}' was read. --sheet picks another.")
    if has_formulas and _MAY_BE_STALE.search(settings):
        notify("The workbook was saved without recalculating, so its formulas' values may be out of date.")
    header.announce(notify)
    # A column with no header is still the user's.
    width = max(len(row) for row in opening[header.first_row :])
    names = header.names + [""] * (width - len(header.names))
    body = _unmerged(chain(opening[header.last_row + 1 :], rest), header.last_row + 2, merged)
    return Table(names, _blocks(body, len(names)), untyped_columns=len(names))


def _opened(file: IO[bytes], page: Any, vocabulary: Vocabulary, *, is_calculated: bool) -> Sheet:
    with _as_input_error():
        has_formulas, merged = _inspect(page)
        formulas = openpyxl.load_workbook(file, read_only=True)[page.title] if has_formulas else None
    rows = _rows(page, formulas, _Formulas(is_calculated))
    opening = list(islice(rows, OPENING_ROWS))
    header = find_header([_texts(row) for row in opening], vocabulary)
    return Sheet(page.title, header, opening, rows, merged, has_formulas)


def _likeliest(sheets: Iterator[Sheet]) -> Sheet:
    """The first with numbers under several inputs, or else under one. A page of notes may name some too."""
    others = []
    for sheet in sheets:
        if sheet.header and sheet.header.merit.heads_numbers and sheet.header.merit.inputs > 1:
            return sheet
        others.append(sheet)
    if not others:
        raise InputError("The workbook shows no sheet. Name a hidden one with --sheet.")
    return max(others, key=_promise)


def _promise(sheet: Sheet) -> int:
    return 2 + sheet.header.merit.heads_numbers if sheet.header else bool(sheet.opening)


@contextmanager
def _as_input_error() -> Iterator[None]:
    """A damaged workbook can fail anywhere in the zip and XML readers, with any kind of error."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            yield
    except ConvectaError:
        raise
    except Exception as fault:
        raise InputError(f"The file cannot be read as an XLSX workbook: {fault}") from None


def _inspect(page: Any) -> tuple[bool, set[Merged]]:
    """Whether a sheet holds formulas, and its merged cells. openpyxl's streaming reader tells neither."""
    has_formulas, merged, tail = False, set(), b""
    with page._get_source() as xml:
        while chunk := xml.read(1 << 20):
            text, tail = tail + chunk, chunk[-64:]
            has_formulas = has_formulas or bool(_FORMULA.search(text))
            merged |= {
                Merged(column_index_from_string(letters.decode()) - 1, int(top), int(bottom))
                for letters, top, bottom in _MERGED.findall(text)
            }
    return has_formulas, merged


def _unmerged(rows: Iterator[list[SheetCell]], first: int, merged: set[Merged]) -> Iterator[list[SheetCell]]:
    """A value merged over several rows holds for each. Read as empty, it would give way to a default."""
    starts = defaultdict(list)
    for each in merged:
        starts[each.top].append(each)
    held: dict[int, tuple[int, SheetCell]] = {}
    for number, row in enumerate(rows, first):
        held |= {
            place: (bottom, row[place]) for place, _, bottom in starts.get(number, ()) if place < len(row)
        }
        held = {place: pair for place, pair in held.items() if number <= pair[0]}
        for place, (_, cell) in held.items() if row else ():
            row += [_EMPTY] * (place + 1 - len(row))
            row[place] = cell
        yield row


def _title(sheet: str, titles: list[str]) -> str:
    for title in titles:
        if title.strip().casefold() == sheet.strip().casefold():
            return title
    if sheet.isdecimal() and 1 <= int(sheet[:9]) <= len(titles):
        return titles[int(sheet) - 1]
    raise InputError(
        f"The workbook has no sheet '{sheet}'.{suggestion(sheet, titles)} It has: {', '.join(titles)}."
    )


class _Formulas:
    """Finds the formulas that were never calculated. Such a cell must not pass for empty, nor for 0."""

    def __init__(self, is_calculated: bool) -> None:
        # A program that cannot calculate writes no value, or else 0 and a request to calculate on opening.
        self._no_values = (None,) if is_calculated else (None, 0)
        self._arrays: list[tuple[CellRange, str]] = []

    def uncalculated(self, cells: tuple[Any, ...], formulas: tuple[Any, ...]) -> Iterator[tuple[int, str]]:
        """The place and the text of each in one row."""
        for index, (cell, formula) in enumerate(zip(cells, formulas, strict=False)):
            if cell.data_type != "n" or cell.value not in self._no_values:
                continue
            if formula.data_type == "f":
                yield index, (text := str(getattr(formula.value, "text", formula.value)))
                if span := getattr(formula.value, "ref", None):
                    self._arrays.append((CellRange(span), text))
            elif self._arrays and cell.value is not None:
                self._arrays = [each for each in self._arrays if each[0].max_row >= cell.row]
                yield from ((index, text) for span, text in self._arrays if cell.coordinate in span)


def _rows(values: Any, formulas: Any, finder: _Formulas) -> Iterator[list[SheetCell]]:
    """A sheet's rows, each up to its last filled cell."""
    for page in (values, formulas):
        if page is not None:
            page.reset_dimensions()  # Some programs record a wrong size, which would cut rows off.
    pairs = zip(values.iter_rows(), formulas.iter_rows() if formulas else repeat(()), strict=False)
    seen = 0
    while True:
        with _as_input_error():
            rows = [_row(cells, finder.uncalculated(cells, others)) for cells, others in islice(pairs, 1000)]
        if not rows:
            return
        seen += len(rows)
        limits.enforce(seen, limits.SHEET_ROWS, "The sheet", "rows")
        yield from rows


def _row(cells: tuple[Any, ...], uncalculated: Iterator[tuple[int, str]]) -> list[SheetCell]:
    row = [_EMPTY if cell.value is None else (cell.value, cell.number_format) for cell in cells]
    for index, formula in uncalculated:
        row[index] = (formula, "General")
    while row and row[-1] is _EMPTY:
        row.pop()
    limits.enforce(len(row), limits.COLUMNS, "The table", "columns")
    return row


def _blocks(rows: Iterator[list[SheetCell]], width: int) -> Iterator[Block]:
    padded = (row + [_EMPTY] * (width - len(row)) for row in rows if row)
    filled = ((row, texts) for row in padded if not is_blank(texts := _texts(row)))
    while True:
        some = list(islice(filled, max(1, min(BLOCK_ROWS, 20 * BLOCK_ROWS // width))))
        block = text_block([texts for _, texts in some], width)
        yield evolve(block, sheet_cells=[row for row, _ in some])
        if not some:
            return


def _texts(row: list[SheetCell]) -> list[str]:
    return [_text(*cell) for cell in row]


def _text(value: object, number_format: str) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return as_shown(value, number_format) if isinstance(value, int | float) else str(value)

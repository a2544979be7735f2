"""Writing XLSX workbooks, in which text never becomes a formula."""

import datetime
import decimal
import math
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter

from convecta.tables import limits
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.rows import Block
from convecta.tables.writing.columns import typed_cells

_EXCEL_DATES = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def write_workbook(path: Path, headers: list[str], blocks: Iterable[Block], marks: DecimalMark) -> None:
    """Scratch files are made beside `path`."""
    options = {"constant_memory": True, "tmpdir": path.parent, "remove_timezone": True, "use_zip64": True}
    book = xlsxwriter.Workbook(path, options)
    sheet = book.add_worksheet("results")
    style = cache(lambda number_format: book.add_format({"num_format": number_format}))

    def write(row: int, place: int, value: Any, number_format: str = "General") -> None:
        if value is None or value == "":
            return
        if isinstance(value, bool):
            sheet.write_boolean(row, place, value)
        elif isinstance(value, int | float | decimal.Decimal) and _fits_a_cell(value):
            sheet.write_number(row, place, value, style(number_format))
        elif type(value) in _EXCEL_DATES:
            shown = _EXCEL_DATES[type(value)] if number_format == "General" else number_format
            sheet.write_datetime(row, place, value, style(shown))
        else:
            text = str(value)
            limits.enforce(len(text), limits.SHEET_CELL_CHARACTERS, "For XLSX, a cell", "characters")
            if text.startswith("<r>") and text.endswith("</r>"):
                # XlsxWriter would take this for its own rich-text markup, and write it unescaped.
                sheet.write_rich_string(row, place, text[:1], text[1:2], text[2:])
            else:
                sheet.write_string(row, place, text)

    sheet.freeze_panes(1, 0)
    for place, header in enumerate(headers):
        sheet.set_column(place, place, min(40, max(12, len(header) + 2)))
        write(0, place, header)
    row = 0
    for block in blocks:
        own = block.sheet_cells or [[]] * len(block)
        rest = [typed_cells(column, marks) for column in block.columns[len(own[0]) if own else 0 :]]
        for cells, *values in zip(own, *rest, strict=True):
            row += 1
            for place, cell in enumerate(cells):
                write(row, place, *cell)
            for place, value in enumerate(values, len(cells)):
                write(row, place, value)
    try:
        book.close()
    except xlsxwriter.exceptions.FileCreateError as fault:
        raise fault.args[0] from None


def _fits_a_cell(number: float | decimal.Decimal) -> bool:
    return abs(number) < 10**15 if isinstance(number, int) else math.isfinite(number)

"""Turning a column of cells into numbers in SI, with no guess at what a mark or a missing unit means."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import define, field, frozen
from numpy.typing import NDArray

from convecta import units
from convecta.errors import InputError, suggestion
from convecta.records.term import Term
from convecta.tables.decimal_marks import EXPONENT, SIMPLE_NUMBER, DecimalMark
from convecta.tables.rows import is_text
from convecta.tables.spelling import are_one_unit, is_unit_of
from convecta.values import normal_word

Numbers = NDArray[np.float64]

_CELL = re.compile(rf"([+-]?)\s*([.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]{{3}}(?![0-9])))*)({EXPONENT})\s*(.*)")
_LOOKALIKES = str.maketrans(
    {"\N{MINUS SIGN}": "-", "\N{EN DASH}": "-", "\N{RIGHT SINGLE QUOTATION MARK}": "'"}
    | {"\N{MASCULINE ORDINAL INDICATOR}": "°"}
)
_LONGEST_NUMBER = 200


@define
class ColumnValues:
    """A column's numbers in SI, with NaN where a cell is empty or bad."""

    numbers: Numbers
    faults: dict[int, str] = field(factory=dict)
    """By row, what is wrong with a bad cell."""
    notes: dict[int, str] = field(factory=dict)
    """By row, what the cell's own unit assumes."""
    T_standard: Numbers | None = None
    """For flows in standard volumes, the temperature of each one's standard, and 0 for the other rows."""

    def put(self, rows: NDArray[np.intp], others: "ColumnValues", sources: NDArray[np.intp]) -> None:
        """Give each of these rows the value at its place among the others."""
        self.numbers[rows] = others.numbers[sources]
        for own, their in ((self.faults, others.faults), (self.notes, others.notes)):
            chosen = np.isin(sources, list(their))
            own |= {
                int(row): their[source] for row, source in zip(rows[chosen], sources[chosen], strict=True)
            }
        if self.T_standard is None and others.T_standard is not None:
            self.T_standard = np.zeros(len(self.numbers))
        if self.T_standard is not None:
            self.T_standard[rows] = 0 if others.T_standard is None else others.T_standard[sources]


@frozen
class NumberColumn:
    """How one column's cells become values of one input."""

    header: str
    term: Term
    unit: str | None
    """That of a bare number. None refuses bare numbers."""
    named: Mapping[str, float] = field(factory=dict)
    can_map: bool = True
    """Whether --column applies to this table."""

    @classmethod
    def of(cls, header: str, term: Term, written: str | None, named: Mapping[str, float]) -> "NumberColumn":
        """From the unit that its header gives. With none, numbers are SI, unless they are temperatures."""
        if written is None:
            return cls(header, term, None if term.unit == "K" else term.unit, named)
        try:
            units.conversion_for(written, term)
        except units.AmbiguousUnitError as error:
            raise InputError(f"The column '{header}' is read as {term.name}, but {error}") from None
        except InputError:
            wanted = f"a unit such as {term.unit_label}" if term.unit else "no unit"
            raise InputError(
                f"The column '{header}' is read as {term.name}, which takes {wanted}, not '{written[:60]}'."
            ) from None
        return cls(header, term, written, named)

    @property
    def assumption(self) -> str:
        """The atmosphere or the standard state that the header's unit takes, if it takes one."""
        return units.conversion_for(self.unit, self.term).assumption if self.unit else ""

    def read(self, column: pa.Array, marks: DecimalMark) -> ColumnValues:
        """The values of one block of rows."""
        kind = column.type
        if pa.types.is_float64(kind) or pa.types.is_integer(kind):
            return self._in_si(_floats(column.cast(pa.float64(), safe=False)), self.unit)
        if pa.types.is_floating(kind) or pa.types.is_decimal(kind):
            # Through its digits, a single-precision 0.1 stays 0.1.
            return self._in_si(_floats(as_text(column).cast(pa.float64())), self.unit)
        cells = pc.utf8_trim_whitespace(as_text(column))
        cells = pc.if_else(pc.equal(cells, ""), None, cells)
        with suppress(pa.ArrowInvalid):
            numbers = _floats(cells.cast(pa.float64()))
            if np.isfinite(numbers).sum() + cells.null_count == len(cells) and marks.stated != "comma":
                marks.read(cells, self.header)
                return self._in_si(numbers, self.unit)
        simple = pc.match_substring_regex(cells, SIMPLE_NUMBER)
        if self.unit is None:  # Its cells may have units, and then a bare number spoils only its own row.
            simple = pc.and_(simple, False)
        values = self._in_si(self._simple(pc.if_else(simple, cells, None), marks).copy(), self.unit)
        rows = np.flatnonzero(pc.invert(simple).fill_null(False).to_numpy(zero_copy_only=False))
        others = cells.take(rows).dictionary_encode()
        values.put(rows, self._written_out(others.dictionary.to_pylist(), marks), others.indices.to_numpy())
        return values

    def _simple(self, cells: pa.Array, marks: DecimalMark) -> Numbers:
        return _floats(pc.replace_substring(marks.read(cells, self.header), ",", ".").cast(pa.float64()))

    def _written_out(self, cells: list[str], marks: DecimalMark) -> ColumnValues:
        """Cells that hold more than a plain number: a unit, marks between thousands, or a word."""
        values = ColumnValues(np.full(len(cells), np.nan))
        by_unit: dict[str, dict[int, str]] = defaultdict(dict)
        for index, cell in enumerate(cells):
            # An apostrophe is how a spreadsheet, and our own output, keeps "-5 degC" as text.
            text = cell[:_LONGEST_NUMBER].translate(_LOOKALIKES).removeprefix("'")
            if (word := normal_word(unicodedata.normalize("NFKC", text))) in self.named:
                values.numbers[index] = self.named[word]
                continue
            try:
                digits, unit = self._split(cell, text, marks)
                by_unit[unit][index] = digits
            except InputError as error:
                values.faults[index] = str(error)
        if self.unit is None and len(by_unit) > 1:
            for index in by_unit.pop("", ()):
                values.faults[index] = (
                    f"The column '{self.header}' has '{cells[index]}', a temperature with no unit."
                )
        for unit, texts in by_unit.items():
            part = self._in_si(self._simple(pa.array(texts.values(), pa.string()), marks), unit or self.unit)
            if unit and (note := self._note_on(unit)):
                part.notes = dict.fromkeys(range(len(texts)), note)
            values.put(np.fromiter(texts, np.intp), part, np.arange(len(texts)))
        return values

    def _note_on(self, unit: str) -> str:
        """What a cell's own unit assumes, or that it sets aside a header's gauge or standard state."""
        if (own := units.conversion_for(unit, self.term).assumption) or not self.assumption:
            return own
        return f"The cell of '{self.header}' is read in its own unit, {unit}, and not in {self.unit}."

    def _split(self, cell: str, text: str, marks: DecimalMark) -> tuple[str, str]:
        """A cell's digits, with no marks between thousands, and its own unit."""
        opening = f"The column '{self.header}' has '{cell[:60]}', "
        if cell.startswith("="):
            raise InputError(
                f"{opening}a formula that was never calculated. Open the file in a spreadsheet program, "
                "recalculate it and save it."
            )
        parts = _CELL.fullmatch(units.plain_number(text)) if len(cell) <= _LONGEST_NUMBER else None
        digits = parts and marks.ungrouped(parts[2])
        if parts and digits and (not parts[4] or is_unit_of(self.term, parts[4])):
            found: tuple[str, str] | None = f"{parts[1]}{digits}{parts[3]}", parts[4]
        else:
            found = self._fraction_or_power(text) if parts else None
        if found is None:
            wanted = f" with a unit such as {self.term.unit_label}" if digits and self.term.unit else ""
            raise InputError(f"{opening}which is not a number{wanted}.{suggestion(cell, self.named)}")
        try:
            units.conversion_for(found[1] or self.term.unit, self.term)
        except InputError as error:
            raise InputError(f"{opening}but {error}") from None
        return found

    def _fraction_or_power(self, text: str) -> tuple[str, str] | None:
        """As in 1-1/2 in and 2.5 x 10^5. The digits have no point, which would count as the decimal mark."""
        in_inches = self.term.unit == "m" and are_one_unit(self.term, self.unit or "m", "in")
        try:
            number, unit = units.split(text, self.header, in_inches=in_inches)
        except InputError:
            return None
        if not np.isfinite(number) or (unit and not is_unit_of(self.term, unit)):
            return None
        digits, exponent = f"{number:.15e}".split("e")
        return f"{digits.replace('.', '')}e{int(exponent) - 15}", unit

    def _in_si(self, numbers: Numbers, unit: str | None) -> ColumnValues:
        if unit == self.term.unit or (unit is None and np.isnan(numbers).all()):
            return ColumnValues(numbers)
        if unit is None:
            name = self.term.name
            option = f", or give --column '{self.header}={name}:degC' (or :K, :degF)" if self.can_map else ""
            raise InputError(
                f"The temperature column '{self.header}' has no unit. "
                f"Put one in its header, as in '{name} (degC)'{option}."
            )
        conversion = units.conversion_for(unit, self.term)
        with np.errstate(over="ignore"):
            values = ColumnValues(np.asarray(conversion(numbers), float))
        if conversion.T_standard is not None:
            values.T_standard = np.full(len(numbers), conversion.T_standard)
        return values


def as_text(column: pa.Array) -> pa.Array:
    if is_text(column):
        return column
    if not pa.types.is_duration(column.type):  # Arrow would write a bare count of its ticks.
        with suppress(pa.ArrowException):
            return column.cast(pa.string())
    return pa.array([None if cell is None else str(cell) for cell in column.to_pylist()], pa.string())


def _floats(column: pa.Array) -> Numbers:
    return np.asarray(column.to_numpy(zero_copy_only=False), float)

"""Reading a block's input columns, and sorting its rows into those that ask the same kind of question."""

import unicodedata
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from attrs import frozen
from numpy.typing import NDArray

from convecta.errors import InputError
from convecta.fluid import CONSTANTS, Fluid
from convecta.solving.standard_flow import StandardFlow
from convecta.tables.cells import ColumnValues, NumberColumn, Numbers, as_text
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.plan import Plan
from convecta.tables.rows import Block, holds_numbers
from convecta.tables.spelling import are_one_unit, unit_at_end
from convecta.values import InSI

Rows = NDArray[np.intp]


class Words(NamedTuple):
    """A column of words, as each row's place in a list. The first word stands for an empty cell."""

    codes: Rows
    words: list[str]

    @classmethod
    def of(cls, column: pa.Array) -> "Words":
        cells = pc.utf8_trim_whitespace(as_text(column)).fill_null("").dictionary_encode()
        words = [unicodedata.normalize("NFKC", word) for word in cells.dictionary.to_pylist()]
        codes = np.array([place if word else 0 for place, word in enumerate(words, 1)], np.intp)
        return cls(codes[cells.indices.to_numpy()], ["", *words])

    def to_arrow(self) -> pa.Array:
        codes = pa.array(self.codes.astype(np.int32), mask=self.codes == 0)
        return pa.DictionaryArray.from_arrays(codes, pa.array(self.words, pa.string()))


@frozen
class Group:
    """Rows that fill the same cells, with the same words."""

    rows: Rows
    numbers: dict[str, Numbers]
    words: dict[str, str]
    standards: dict[str, float]
    """For a flow in standard volumes, the temperature of its standard."""
    passed_over: list[str]
    """The properties that have cells, beside a fluid that has its own."""

    def values(self, plan: Plan, fluids: Mapping[str, Any], position: int | None = None) -> dict[str, Any]:
        """The inputs of all its rows, or of one. `fluids` holds the user's own, by the words for them."""
        values = {**plan.request.common, **self.words}
        for name, column in self.numbers.items():
            value = column if position is None else float(column[position])
            if name in self.standards:
                values[name] = StandardFlow(value, self.standards[name])
            else:
                values[name] = value if plan.inputs[name].is_bare else InSI(value)
        if "fluid" in self.words:
            values["fluid"] = fluids.get(self.words["fluid"], self.words["fluid"])
        return values


class Inputs:
    """The cells of a block that a plan uses, in SI."""

    def __init__(self, plan: Plan, block: Block, marks: DecimalMark) -> None:
        self._plan = plan
        self.words: dict[str, Words] = {}
        self.columns: dict[str, ColumnValues] = {}
        for name, source in plan.inputs.items():
            if source.numbers:
                self.columns[name] = source.numbers.read(block.cells(source.place), marks)
            else:
                self.words[name] = Words.of(block.cells(source.place))
        self.errors = self._errors(block)
        """Why each row that cannot be read cannot."""
        self.doubts = [*block.doubts.items(), *_short_rows(plan, block)]
        """Each warning about how a row was read, with its row."""
        self.doubts += [pair for column in self.columns.values() for pair in column.notes.items()]

    def groups(
        self, rows: Rows, fluids: Mapping[str, Any], *, in_groups: bool, without: Collection[str] = ()
    ) -> Iterator[Group]:
        """These rows, sorted by their kind of question. `in_groups` says that `best` answers them."""
        columns = {name: each for name, each in self.columns.items() if name not in without}
        words = {name: each for name, each in self.words.items() if name not in without}
        standards = {name: each.T_standard for name, each in columns.items() if each.T_standard is not None}
        blanks = (np.isnan(each.numbers) for each in columns.values())
        for alike in _alike(rows, [*blanks, *standards.values(), *(each.codes for each in words.values())]):
            first = alike[0]
            said = {name: each.words[code] for name, each in words.items() if (code := each.codes[first])}
            filled = [name for name, each in columns.items() if not np.isnan(each.numbers[first])]
            # A named fluid has all its properties, so such cells are only the lab's own record of them.
            fluid = (
                fluids.get(said["fluid"], "") if "fluid" in said else self._plan.request.common.get("fluid")
            )
            is_named = fluid is not None and not isinstance(fluid, Fluid) and not in_groups
            passed_over = [name for name in filled if name in CONSTANTS and is_named]
            numbers = {name: columns[name].numbers[alike] for name in filled if name not in passed_over}
            own_standards = {name: float(T[first]) for name, T in standards.items() if T[first]}
            yield Group(alike, numbers, said, own_standards, passed_over)

    def _errors(self, block: Block) -> dict[int, InputError]:
        faults = {row: [fault] for row, fault in block.faults.items()}
        for column in self.columns.values():
            for row, fault in column.faults.items():
                faults.setdefault(row, []).append(fault)
        if faults and self.columns:
            rows = np.fromiter(faults, np.intp)
            wordy = rows[np.all([np.isnan(each.numbers[rows]) for each in self.columns.values()], axis=0)]
            for source in self._plan.inputs.values():
                if source.numbers:
                    _refuse_second_header(self._plan, source.numbers, block.columns[source.place].take(wordy))
        return {row: InputError(" ".join(sentences)) for row, sentences in faults.items()}


def _short_rows(plan: Plan, block: Block) -> Iterator[tuple[int, str]]:
    """A row that ends before the last number may have lost a cell anywhere. One with no comment has not."""
    if not block.short:
        return
    width = len(plan.headers)
    numeric = [place for place in range(width) if holds_numbers(block.columns[place])]
    last = max([*numeric, *(each.place for each in plan.inputs.values() if each.place < width)], default=0)
    for row, cells in block.short.items():
        if cells <= last:
            yield row, f"This row fills {cells} of the header's {width} cells; the rest count as empty."


def _refuse_second_header(plan: Plan, column: NumberColumn, cells: pa.Array) -> None:
    """The rows below it would be read under the wrong names or units."""
    vocabulary = plan.request.vocabulary
    for cell in as_text(cells).unique().drop_null().to_pylist():
        meaning, unit = vocabulary.meaning(cell), cell.strip("()[] ")
        is_name = meaning and meaning.name in plan.inputs and meaning != vocabulary.meaning(column.header)
        is_unit = column.unit is not None and unit_at_end(column.term, unit)
        if is_name or (is_unit and not are_one_unit(column.term, unit, column.unit or "")):
            raise InputError(
                f"The column '{column.header}' has a second header further down, '{cell}'. "
                "Give one table at a time, with its units under its names."
            )


def _alike(rows: Rows, kinds: list[NDArray[Any]]) -> Iterator[Rows]:
    """The rows, in sets that agree in every one of `kinds`."""
    varied = [kind[rows] for kind in kinds if len(rows) and kind.min() != kind.max()]
    if varied:
        order = np.lexsort(varied)
        changes = np.any([kind[order][1:] != kind[order][:-1] for kind in varied], axis=0)
        yield from np.split(rows[order], np.flatnonzero(changes) + 1)
    elif len(rows):
        yield rows

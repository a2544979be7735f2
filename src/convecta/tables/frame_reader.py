"""From a DataFrame's columns to a block of cells, and from its answers back to a DataFrame."""

import copy
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from convecta import units
from convecta.errors import InputError
from convecta.fluid import Fluid, FluidTable
from convecta.quantities import Measure, measure_of, unit_attribute
from convecta.registry import current
from convecta.solving import accepted
from convecta.tables.answering import Answers, answer_block
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.geometry_plans import Plans
from convecta.tables.request import GEOMETRY, Request
from convecta.tables.results import Layout
from convecta.tables.rows import Block
from convecta.tables.spelling import are_one_unit, is_numeric

_DTYPES = {pa.string(): pd.StringDtype("pyarrow"), pa.bool_(): pd.BooleanDtype()}
_SAMPLE = 1000
"""How many cells are looked at, of a column of objects that only passes through."""


class FrameReader:
    """Answers any DataFrame that has the columns of its sample."""

    def __init__(self, request: Request, sample: pd.DataFrame) -> None:
        self._levels = _input_levels(sample, request)
        headers = [str(each) for each in (*sample.columns, *(sample.index.names[at] for at in self._levels))]
        meanings = request.vocabulary.meanings(headers)
        self._named = set(meanings)
        for place, meaning in meanings.items():
            term = request.term(meaning.name)
            unit = unit_attribute(sample, sample.columns[place]) if place < sample.shape[1] else None
            if not unit or not is_numeric(term):
                continue
            if meaning.unit and not are_one_unit(term, unit, meaning.unit):
                raise InputError(
                    f"The column '{headers[place]}' is in {meaning.unit}, but in {unit} by the table's "
                    "attrs. Keep one."
                )
            request = request if meaning.unit else request.with_unit(headers[place], meaning.name, unit)
        self.plans = Plans(request, headers)

    def copy(self) -> "FrameReader":
        """An independent copy, which another thread may use."""
        other = copy.copy(self)
        other.plans = self.plans.copy()
        return other

    def block(self, frame: pd.DataFrame, fluids: dict[str, Any]) -> Block:
        """Each of the user's own fluids goes into `fluids`, and a word stands for it."""
        columns = [frame.iloc[:, place] for place in range(frame.shape[1])]
        columns += [frame.index.get_level_values(level).to_series() for level in self._levels]
        return Block(
            [
                _cells(column, fluids) if place in self._named else _passing_cells(column)
                for place, column in enumerate(columns)
            ]
        )

    def answers(self, frame: pd.DataFrame, marks: DecimalMark | None = None) -> Answers:
        """`marks` is what other parts of the same table have shown."""
        fluids: dict[str, Any] = {}
        marks = marks or DecimalMark(can_state=False)
        answers = answer_block(self.plans, self.block(frame, fluids), marks, fluids)
        marks.settle()
        return answers


def joined(frame: pd.DataFrame, answers: Answers, layout: Layout) -> pd.DataFrame:
    """A new DataFrame, with the results after the frame's own columns."""
    columns = [
        column.dictionary_decode().fill_null("") if pa.types.is_dictionary(column.type) else column
        for column in layout.columns(answers)
    ]
    names = layout.headers([str(header) for header in frame.columns])
    results = pa.table(columns, names=names).to_pandas(types_mapper=_DTYPES.get)
    # By position, since an index may hold a label twice.
    return frame.assign(**{name: results[name].array for name in names})


def _input_levels(frame: pd.DataFrame, request: Request) -> list[int]:
    """The levels of the index that are read as columns: they name inputs that nothing else gives."""
    vocabulary, inputs = request.vocabulary, {GEOMETRY.name}
    given = {*request.common, *(name for name, _ in vocabulary.meanings([*map(str, frame.columns)]).values())}
    for geometry in [current().geometry(request.geometry)] if request.geometry else current().geometries():
        inputs |= {*accepted(geometry.name, request.quantity), *geometry.example_groups}
    named = {
        level: vocabulary.meanings([str(name or "")]) for level, name in enumerate(frame.index.names) if name
    }
    return [level for level, own in named.items() if own and own[0].name in inputs - given]


def _cells(series: "pd.Series[Any]", fluids: dict[str, Any]) -> pa.Array:
    if (series.dtype != object and not hasattr(series.array, "quantity")) or _holds_plain_values(series):
        try:
            cells = pa.array(series, from_pandas=True)
            return cells.combine_chunks() if isinstance(cells, pa.ChunkedArray) else cells
        except (pa.ArrowException, TypeError, ValueError, OverflowError):
            pass
    texts = [None if gone else _text(cell, fluids) for cell, gone in zip(series, series.isna(), strict=True)]
    return pa.array(texts, pa.string())


def _holds_plain_values(series: "pd.Series[Any]") -> bool:
    """Arrow might take the number of a quantity, and leave its unit."""
    kinds = set(map(type, series)) if series.dtype == object else {Measure}
    return all(kind.__module__ in ("builtins", "numpy") for kind in kinds)


def _passing_cells(series: "pd.Series[Any]") -> pa.Array:
    """Enough of an unused column to tell what it holds."""
    if series.dtype.kind in "iuf" or isinstance(series.dtype, pd.StringDtype):
        return _cells(series, {})
    cells = _cells(series.iloc[:_SAMPLE], {})
    return pa.concat_arrays([cells, pa.nulls(len(series) - len(cells), cells.type)])


def _text(cell: object, fluids: dict[str, Any]) -> str:
    if isinstance(cell, Fluid | FluidTable):
        fluids[word := f"fluid {id(cell)}"] = cell
        return word
    try:
        if (measure := measure_of(cell, "A cell")) is not None and not np.ndim(measure.magnitude):
            number, unit = float(measure.magnitude), measure.unit
            # pint's own spelling of a barrel or a ton is not the trade's, so its SI value is passed on.
            number, unit = units.in_base_units(number, unit) if measure.is_pints else (number, unit)
            return f"{_digits(number)} {unit or '-'}"
    except (InputError, TypeError, ValueError):
        return f"a {type(cell).__name__} whose unit cannot be read"
    return _digits(cell) if isinstance(cell, float) else str(cell)


def _digits(number: float) -> str:
    """With an exponent, no float looks as if it had a mark between thousands."""
    return np.format_float_scientific(number)

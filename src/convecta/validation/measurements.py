"""Files of measurements: public ones, or those of a user's own rig. They are read as `batch` reads them."""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from attrs import evolve, frozen

from convecta.errors import InputError, InputWarning, PluginError
from convecta.records.formula import Array
from convecta.registry import Catalogue
from convecta.solving import Answer, accepted, ask
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.files import Source, with_fluid_tables
from convecta.tables.geometry_column import GeometryColumn
from convecta.tables.inputs import Inputs, Rows, Words
from convecta.tables.plan import Plan, inputs_for, notify_of_units
from convecta.tables.request import GEOMETRY, Request
from convecta.tables.rows import Table, concatenated
from convecta.tables.unused_columns import unused_notices
from convecta.validation.cases import DataNote
from convecta.validation.expressions import evaluate, names_in
from convecta.validation.fits import DIMENSIONAL, fit_groups, without
from convecta.validation.outcomes import DataSet

_SUFFIXES = (".csv", ".tsv", ".xlsx", ".parquet")
_HEAT = {"heat_rate", "heat_flux"}
_WALLS = {"T_surface", "T_hot", "T_inner"}
_ADVICE = (
    "A file of measurements needs a column 'geometry' or the option geometry, the inputs, and what was "
    f"measured: a quantity such as Nu or f_darcy, or one of {', '.join(DIMENSIONAL)}."
)


def files_in(path: Path) -> list[Path]:
    """One file, or the tables directly in a folder."""
    if not path.exists():
        raise InputError(f"There is no folder or file {path} of measurements.")
    if not path.is_dir():
        return [path]
    files = [each for each in path.iterdir() if each.suffix.lower() in _SUFFIXES and each.name[0] not in ".~"]
    if not files:
        raise InputError(f"The folder {path} holds no table of measurements ({', '.join(_SUFFIXES)}).")
    return sorted(files)


def measure(catalogue: Catalogue, source: Source, request: Request, note: DataNote | None) -> list[DataSet]:
    """A data set for each geometry and measured column.

    The request's geometry narrows, and serves the rows that name none.
    """
    assert source.path is not None
    warnings: list[str] = []
    try:
        request = with_fluid_tables(request, warnings.append)[0].checked(warnings.append)
        vocabulary = request.vocabulary
        with source.opened(
            evolve(vocabulary, advice=f"{_ADVICE} {vocabulary.advice}"), warnings.append
        ) as table:
            file = _File(catalogue, table, DecimalMark(source.decimal, table.separator != ";"), warnings)
        sets = list(file.data_sets(request, note))
    except InputError as error:
        raise InputError(f"{source.path}: {error}") from None
    return [_described(evolve(each, name=source.path.name), warnings, note) for each in sets]


@frozen
class _Columns:
    """Some columns of some rows, as they were read."""

    plan: Plan
    inputs: Inputs

    def array(self, name: str) -> Array:
        if name in self.inputs.columns:
            return self.inputs.columns[name].numbers
        return np.array(self.inputs.words[name].words)[self.inputs.words[name].codes]


class _File:
    """One whole table. `warnings` gains what there is to say about how it was read."""

    def __init__(self, catalogue: Catalogue, table: Table, marks: DecimalMark, warnings: list[str]) -> None:
        self._catalogue, self._marks, self._warnings = catalogue, marks, warnings
        self._headers, self._block = table.headers, concatenated(list(table.blocks))

    def data_sets(self, request: Request, note: DataNote | None) -> Iterator[DataSet]:
        request.vocabulary.mapped_places(self._headers)
        if not len(self._block):
            raise InputError("It has a header and no rows.")
        if not request.geometry and GEOMETRY.name not in self._filled(request, np.arange(len(self._block))):
            raise InputError(_ADVICE)
        parts = GeometryColumn.of(request, self._headers).split(self._block, self._warnings.append)
        for rows, name in parts:
            if isinstance(name, InputError):
                raise InputError(f"Row {rows[0] + 1}: {name}")
        parts = [
            (self._counted(evolve(request, geometry=str(name)), rows, note), name) for rows, name in parts
        ]
        left_out = len(self._block) - sum(len(rows) for rows, _ in parts)
        notes = (
            (f"{left_out} of {len(self._block)} rows are left out. {note.because}",)
            if note and note.only
            else ()
        )
        for rows, name in sorted(parts, key=lambda part: str(part[1])):
            if request.geometry in ("", name):
                own = evolve(request, geometry=str(name))
                for measured in _measured(self._catalogue, own, self._filled(own, rows)):
                    found = self._data_set(own, rows, measured)
                    yield evolve(found, notes=found.notes + notes)
        self._marks.settle()

    def _filled(self, request: Request, rows: Rows) -> list[str]:
        """The names of the columns that have a cell in these rows."""
        meanings = request.vocabulary.meanings(self._headers)
        return [each.name for place, each in meanings.items() if self._has_cells(place)[rows].any()]

    def _has_cells(self, place: int) -> Array:
        return Words.of(self._block.columns[place]).codes > 0

    def _read(self, request: Request, rows: Rows, names: Collection[str]) -> _Columns:
        meanings = request.vocabulary.meanings(self._headers)
        used = {place: each for place, each in meanings.items() if each.name in names}
        inputs = inputs_for(request, self._headers, used, request.common, self._warnings.append)
        notify_of_units(inputs, self._warnings.append)
        known = {*used, *request.vocabulary.mapped_places(self._headers)}
        known |= {place for place, each in meanings.items() if each.name == GEOMETRY.name}
        plan = Plan(request, inputs, self._headers, [p for p in range(len(self._headers)) if p not in known])
        cells = Inputs(plan, self._block.take(rows), self._marks)
        if cells.errors:
            raise InputError(f"Row {rows[min(cells.errors)] + 1}: {cells.errors[min(cells.errors)]}")
        first_rows = {doubt: row for row, doubt in sorted(cells.doubts, reverse=True)}
        self._warnings += [f"Row {rows[row] + 1}: {doubt}" for doubt, row in first_rows.items()]
        return _Columns(plan, cells)

    def _counted(self, request: Request, rows: Rows, note: DataNote | None) -> Rows:
        if note is None or not note.only:
            return rows
        read = self._read(request, rows, names_in(note.only))
        columns = {name: read.array(name).tolist() for name in read.plan.inputs}
        points = ({name: column[at] for name, column in columns.items()} for at in range(len(rows)))
        return np.compress([bool(evaluate(note.only, point)) for point in points], rows)

    def _data_set(self, request: Request, rows: Rows, name: str) -> DataSet:
        request = evolve(request, quantity=None if name in DIMENSIONAL else name)
        meanings = request.vocabulary.meanings(self._headers)
        rows = rows[
            next(self._has_cells(place) for place, each in meanings.items() if each.name == name)[rows]
        ]
        taken = _inputs(request, [*self._filled(request, rows), *request.common])
        for spare in request.common.keys() - taken:
            self._warnings.append(f"{spare} is not used for the measured {name} of {request.geometry}.")
        request = evolve(
            request, common={key: value for key, value in request.common.items() if key in taken}
        )
        read = self._read(request, rows, [*taken, name])
        observed = read.array(name)
        if (wrong := observed == 0 if name in _HEAT else observed <= 0).any():
            raise InputError(f"A measured {name} of {observed[wrong][0]:g} cannot be compared with anything.")
        given = {key: read.array(key) for key in read.plan.inputs if key != name}
        found = DataSet(
            name="", kind="measured", geometry=request.geometry, quantity=name, given=given, observed=observed
        )
        try:
            groups, answers = self._questions(read, name)
            found = evolve(found, fits=fit_groups(self._catalogue, request.geometry, name, groups, observed))
        except PluginError as error:
            return evolve(found, faults=(str(error),))
        notices = list(unused_notices(read.plan, self._block.take(rows).columns, [a.kind for a in answers]))
        self._warnings += notices
        others = (self._headers[place] for place in read.plan.unused if place not in meanings)
        unused = (f"The column '{header}' is not used." for header in others)
        return evolve(
            found, notes=tuple(each for each in unused if not any(n.startswith(each) for n in notices))
        )

    def _questions(self, read: _Columns, name: str) -> tuple[list[tuple[Rows, dict[str, Any]]], list[Answer]]:
        """Each kind of question with its rows, and our answers. Rows too empty to ask one are left out."""
        request, groups, answers, errors = read.plan.request, [], [], []
        rows = np.arange(len(read.array(name)))
        for group in read.inputs.groups(rows, {}, in_groups=bool(request.quantity), without=[name]):
            self._warnings += [
                f"{each} is not used, since the fluid has its own." for each in group.passed_over
            ]
            values = group.values(read.plan, {})
            try:
                answer = ask(request.geometry, values, quantity=request.quantity)
            except InputError as error:
                if not read.plan.inputs.keys() - {*values, *group.passed_over, name}:
                    raise read.plan.refusal(error) from None
                errors.append(error)
                self._warnings.append(f"{len(group.rows)} of {len(rows)} rows are left out. {error}")
                continue
            groups.append((group.rows, values))
            answers.append(answer)
            self._warnings += [sentence for category, sentence in answer.said if category is InputWarning]
        if not groups:
            raise read.plan.refusal(errors[0])
        return groups, answers


def _inputs(request: Request, names: Collection[str]) -> list[str]:
    """Those of these names that the measured value is predicted from."""
    known = accepted(request.geometry, request.quantity)
    # With the wall's temperature known, the heat and the outlet follow from h, and are not inputs.
    results = {*DIMENSIONAL, "T_outlet"} if _WALLS.intersection(names) else DIMENSIONAL.keys() - _HEAT
    return [
        name for name in names if name in known and known[name].kind != "quantity" and name not in results
    ]


def _measured(catalogue: Catalogue, request: Request, columns: list[str]) -> list[str]:
    """The columns to compare: quantities where the groups are given, and otherwise the rig's own readings."""
    given_by = {each.gives for each in catalogue.correlations(request.geometry)}
    quantities = [name for name in columns if name in given_by]
    names = {*columns, *request.common}
    # Beside h, the heat is only what h was worked out from.
    heat_is_measured = "h" not in columns and bool(_WALLS & names)
    readings = [name for name in columns if name in DIMENSIONAL and (heat_is_measured or name not in _HEAT)]
    in_groups = any(name.startswith(("Re", "Pe", "Gz", "Ra", "Gr", "El")) for name in names)
    if not (found := (quantities or readings) if in_groups else (readings or quantities)):
        raise InputError(
            f"It holds nothing that the correlations of '{request.geometry}' give. {_ADVICE} To use a "
            f"column of your own, map it as in {request.mapping('h_measured', 'h')}."
        )
    return found


def _described(data: DataSet, warnings: list[str], note: DataNote | None) -> DataSet:
    data = evolve(
        data, warnings=tuple(dict.fromkeys(warnings)), notes=(*dict.fromkeys(warnings), *data.notes)
    )
    if note is None:
        return data
    return without(evolve(data, source=note.source, computed=note.computed), note.leave_out)

"""One run of validation, from the choice of cases to the report."""

import os
import re
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, TypeVar

from attrs import frozen

from convecta.errors import InputError, InputWarning
from convecta.records.cases import ExactSolution
from convecta.registry import Catalogue, current
from convecta.validation.cases import Case, Comparison, DataNote
from convecta.validation.comparisons import compare
from convecta.validation.library import Library
from convecta.validation.outcomes import DataSet
from convecta.validation.report import Report
from convecta.validation.runner import Runner
from convecta.validation.scope import Scope

Item = TypeVar("Item")
PathLike = str | os.PathLike[str]


@frozen
class Reading:
    """How files of measurements are to be read."""

    common: Mapping[str, Any]
    columns: Mapping[str, str | None] | Sequence[str]
    """A dictionary from Python, or the texts of --column."""
    sheet: str | None
    encoding: str | None
    decimal: Literal["point", "comma"] | None

    @property
    def given(self) -> list[str]:
        return [
            *self.common,
            *(name for name in ("columns", "sheet", "encoding", "decimal") if getattr(self, name)),
        ]


def validate(
    *files: PathLike,
    plugin: str | None = None,
    geometry: str | None = None,
    book: str | None = None,
    data: PathLike | None = None,
    mutate: bool = False,
    progress: bool = False,
    columns: Mapping[str, str | None] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    **common: Any,
) -> Report:
    """Run the plugins' cases, or those in `files`, and sweep the correlations.

    `plugin`, `geometry` and `book` narrow the run. `data` is a folder or file of measurements. With `mutate`,
    a correlation that could be 5 % off unnoticed is a failure. `progress` is shown on standard error.

    The measurements are read as `batch` reads a table: `columns={"Ts": "T_surface:degC"}` maps a column, the
    keywords in `common` hold for all rows, and `sheet`, `encoding` and `decimal` settle what a file
    leaves open.
    """
    values = {name: value for name, value in common.items() if value is not None}
    reading = Reading(values, columns or {}, sheet, encoding, decimal)
    report = run(files, plugin, geometry, book, data, reading, mutate=mutate, progress=progress)
    for sentence in report.warnings:
        warnings.warn(sentence, InputWarning, stacklevel=2)
    return report


def run(
    files: Sequence[PathLike],
    plugin: str | None,
    geometry: str | None,
    book: str | None,
    data: PathLike | None,
    reading: Reading,
    *,
    mutate: bool,
    progress: bool,
) -> Report:
    """As `validate`, for it and for the command."""
    if not data and (given := reading.given):
        raise InputError(f"{given[0]} is for a file of measurements. Give that too, with --data or data=.")
    catalogue = current()
    library = Library.of(catalogue, files)
    scope = Scope.of(catalogue, library, plugin, geometry, book)
    errors = [error for owner, error in library.errors if scope.plugin is None or owner == scope.plugin.name]
    if files and not library.entries and not errors:
        raise InputError(f"There is no case in {', '.join(map(str, files))}.")
    measured = (
        list(_measured(catalogue, library, scope, Path(data), reading, errors, progress)) if data else []
    )

    def counts(entry: Case | Comparison, faults: Sequence[str]) -> bool:
        return not (faults and not files and scope.excuses(entry, library.solutions))

    runner = Runner(catalogue, library.solutions)
    cases = _shown(sorted(filter(scope.holds, library.all(Case)), key=_as_in_the_book), "cases", progress)
    outcomes = [each for each in map(runner.run, cases) if counts(each.case, each.faults)]
    comparisons = _shown([*filter(scope.holds, library.all(Comparison))], "exact solutions", progress)
    compared = ((each, compare(catalogue, each, library.solutions)) for each in comparisons)
    sets = [*(found for each, found in compared if counts(each, found.faults)), *measured]

    correlations = scope.correlations(catalogue)
    if files or book:
        met = {id for each in outcomes for id in each.correlations}
        met |= {fit.correlation for each in sets for fit in each.fits}
        correlations = [each for each in correlations if each.id in met]
    return Report(
        cases=tuple(outcomes),
        data_sets=tuple(sets),
        correlations={
            each.id: runner.assess(each, outcomes, sets, mutate=mutate)
            for each in _shown(correlations, "domains", progress)
        },
        errors=tuple(errors),
        plugins={each.name: each.version for each in catalogue.plugins},
        mutated=mutate,
    )


def exact_solutions() -> dict[str, ExactSolution]:
    """The plugins' exact solutions, by name."""
    return Library.of(current()).solutions


def _as_in_the_book(case: Case) -> tuple[str, list[str]]:
    """Sorts Example 9.2 before Example 9.12."""
    return case.book, [part.zfill(6) if part.isdigit() else part for part in re.split(r"(\d+)", case.place)]


def _measured(
    catalogue: Catalogue,
    library: Library,
    scope: Scope,
    data: Path,
    reading: Reading,
    errors: list[str],
    progress: bool,
) -> Iterator[DataSet]:
    # These import pyarrow.
    from convecta.tables.files import Source
    from convecta.tables.headers import mappings_from, parse_mappings
    from convecta.tables.request import Request
    from convecta.validation.measurements import files_in, measure

    columns = reading.columns
    mapped = mappings_from(columns) if isinstance(columns, Mapping) else parse_mappings(columns)
    request = Request(
        geometry=scope.geometry, common=reading.common, mapped=mapped, in_python=isinstance(columns, Mapping)
    )
    notes = {note.name: note for note in library.all(DataNote)}
    for file in _shown(files_in(data), "measurements", progress):
        source = Source(file, reading.sheet, reading.encoding, reading.decimal)
        try:
            sets = measure(catalogue, source, request, notes.get(file.name))
        except InputError as error:
            errors.append(str(error))
        else:
            yield from (each for each in sets if scope.touches(each.geometry))


def _shown(items: Sequence[Item], what: str, progress: bool) -> Iterable[Item]:
    """A bar on a terminal, and one line for each stage in a log."""
    if not progress or not items:
        return items
    if not sys.stderr.isatty():
        print(f"Validating {what}: {len(items)}", file=sys.stderr, flush=True)
        return items
    from tqdm import tqdm

    return tqdm(items, desc=what, leave=False, unit="")

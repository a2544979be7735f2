"""A whole run: rows from a file or a sweep, through the core, and out."""

import tempfile
from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack, closing
from pathlib import Path

from attrs import evolve, frozen

from convecta.fluid import FluidTable
from convecta.tables import limits
from convecta.tables.answering import answer_block
from convecta.tables.decimal_marks import DecimalMark, Mark
from convecta.tables.fluid_tables import names_a_file, read_fluid_table
from convecta.tables.geometry_plans import Plans
from convecta.tables.grids import parse_axis, swept
from convecta.tables.headers import Vocabulary
from convecta.tables.progress import paced, shown
from convecta.tables.reading import open_table
from convecta.tables.request import Request
from convecta.tables.results import Layout
from convecta.tables.rows import Table
from convecta.tables.spool import Spool
from convecta.tables.sweeps import is_swept
from convecta.tables.tally import Tally
from convecta.tables.writing import as_write_error, format_of, write_table
from convecta.tables.writing.columns import number_types, with_numbers
from convecta.tables.writing.destination import check_destination

_TEXT_DIGITS = 10


@frozen
class Source:
    path: Path | None
    """None for standard input."""
    sheet: str | None = None
    encoding: str | None = None
    decimal: Mark | None = None

    def opened(self, vocabulary: Vocabulary, notify: Callable[[str], None]) -> AbstractContextManager[Table]:
        return open_table(self.path, vocabulary, sheet=self.sheet, encoding=self.encoding, notify=notify)


@frozen
class Target:
    path: Path | None = None
    """None for standard output."""
    force: bool = False
    units: str = "si"
    as_json: bool = False


def run(request: Request, source: Source | None, target: Target, notify: Callable[[str], None]) -> Tally:
    """Answer each row of the source, if there is one, at each point of the sweeps in the common values."""
    suffix = format_of(target.path, as_json=target.as_json)
    if target.path:
        read = [*([source.path] if source else []), *map(Path, _fluid_files(request))]
        with as_write_error(target.path):
            check_destination(target.path, read, force=target.force)
    request, fluids = with_fluid_tables(request, notify)
    axes = [
        parse_axis(request.term(name), text, notify)
        for name, text in request.common.items()
        if is_swept(text)
    ]
    fixed = {name: value for name, value in request.common.items() if not is_swept(value)}
    request = evolve(request, common=fixed).checked(notify)
    with as_write_error(target.path), ExitStack() as stack:
        own = None if source is None else stack.enter_context(source.opened(request.vocabulary, notify))
        table = swept(own, axes)
        plans = Plans(request, own.headers if own else [], axes)
        plans.announce(notify)
        marks = DecimalMark(source.decimal if source else None, point_is_usual=table.separator != ";")
        # Beside the output, since the usual place for temporary files may be small, or in memory.
        folder = target.path and target.path.resolve().parent
        spool, tally = Spool(stack.enter_context(tempfile.TemporaryFile(dir=folder))), Tally()
        for block in stack.enter_context(closing(shown(paced(table.blocks), "Answering", table.rows))):
            if suffix == ".xlsx":
                rows = table.rows or tally.rows + len(block)
                limits.enforce(rows, limits.SHEET_ROWS - 1, "For XLSX, the table", "rows")
            spool.add(block, answers := answer_block(plans, block, marks, fluids))
            plans.announce(notify)
            tally.add(answers)
        marks.settle()
        tally.refuse_shared_fault(plans)
        digits = None if suffix in (".xlsx", ".parquet") else _TEXT_DIGITS
        layout = Layout.of(plans.requests, tally.found, target.units, digits)
        untyped = range(table.untyped_columns if suffix == ".parquet" else 0)
        types = number_types((block for block, _ in spool), untyped, marks)
        blocks = (
            with_numbers(block, types, marks).beside(layout.columns(answers)) for block, answers in spool
        )
        watched = stack.enter_context(closing(shown(blocks, "Writing", tally.rows)))
        result = evolve(table, headers=table.headers + layout.headers(table.headers), blocks=watched)
        write_table(result, target.path, suffix, force=target.force, marks=marks)
    return tally


def with_fluid_tables(
    request: Request, notify: Callable[[str], None]
) -> tuple[Request, dict[str, FluidTable]]:
    """The request with a fluid's table in place of its file's name, and each such table by that name."""
    fluids = {name: read_fluid_table(name, notify=notify) for name in _fluid_files(request)}
    if fluids and (table := fluids.get(request.common["fluid"].strip())):
        request = evolve(request, common={**request.common, "fluid": table})
    return request, fluids


def _fluid_files(request: Request) -> list[str]:
    fluid = request.common.get("fluid")
    return [name.strip() for name in fluid.split(",") if names_a_file(name)] if isinstance(fluid, str) else []

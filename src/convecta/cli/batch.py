"""`convecta batch`, and the sweeps of `solve` and `best`."""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from convecta.cli.shared import (
    is_named_value,
    named_values,
    output_options,
    question_options,
    reading_options,
)
from convecta.cli.signals import tidy_when_terminated
from convecta.errors import ConvectaError, InputError
from convecta.registry import current
from convecta.tables.sweeps import is_sweep

if TYPE_CHECKING:
    from convecta.tables.files import Source, Target
    from convecta.tables.request import Request


@click.command("batch")
@click.argument("geometry")
@click.argument("arguments", nargs=-1, metavar="[TABLE] [NAME=VALUE]...")
@click.option(
    "--out", metavar="FILE", help="A .csv, .tsv, .xlsx, .parquet or .json file. Default: CSV on stdout."
)
@click.option("--force", is_flag=True, help="Replace the output file if it exists.")
@reading_options
@click.option("--quantity", metavar="NAME", help="What to answer for a table of groups. Default: Nu.")
@question_options
@output_options
def command(
    geometry: str,
    arguments: tuple[str, ...],
    *,
    out: str | None,
    force: bool,
    mappings: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    decimal: Literal["point", "comma"] | None,
    quantity: str | None,
    using: Sequence[str],
    strict: bool,
    find: str | None,
    explain: bool,
    as_json: bool,
    units: str,
) -> None:
    """Answer every row of a table, or every point of a sweep.

    TABLE is a CSV, TSV, XLSX or Parquet file, or - for standard input. Its columns are inputs, and
    NAME=VALUE holds for all rows. A value such as 1..30:50 or air,water is swept. A column named geometry
    sets the geometry by row, and GEOMETRY may then be left out.

    \b
    Examples:
      convecta batch cylinder runs.xlsx fluid=air length=1m --out results.xlsx
      convecta batch cylinder lab.csv fluid=air --column Ts=T_surface:degC --column Ta=T_fluid:degC
      convecta batch pipe Re=1e3..1e6:40:log Pr=0.7,7 --out chart.csv
    """
    from convecta.tables.files import Source, Target
    from convecta.tables.headers import parse_mappings
    from convecta.tables.request import Request

    if _is_no_geometry(geometry):
        geometry, arguments = "", (geometry, *arguments)
    tables = [each for each in arguments if not is_named_value(each)]
    values = named_values([each for each in arguments if each not in tables])
    if quantity is None and (quantity := _quantity_among(tables, geometry)):
        tables.remove(quantity)
    if len(tables) > 1:
        raise InputError(
            f"batch takes one table, not {' and '.join(map(repr, tables))}. "
            "Write values as name=value, and the output after --out."
        )
    source = Source(Path(tables[0]) if tables and tables[0] != "-" else None, sheet, encoding, decimal)
    only_sweeps = not tables and is_sweep(values)
    is_piped = sys.stdin is not None and not sys.stdin.isatty()
    if not tables and not only_sweeps and not is_piped:
        raise InputError("Give a table's file, pipe one in, or sweep a value, as in velocity=1..30:50.")
    request = Request(
        geometry=geometry,
        common=values,
        mapped=parse_mappings(mappings),
        quantity=quantity,
        using=tuple(using),
        strict=strict,
        find=find,
        explain=explain,
    )
    target = Target(None if out in (None, "-") else Path(str(out)), force, units, as_json)
    try:
        _run(request, None if only_sweeps else source, target)
    except InputError as error:
        # Standard input may be open with nothing to come, so a sweep never waits for it unasked.
        if only_sweeps and is_piped and "also needs" in str(error):
            raise InputError(f"{error} To sweep a table on standard input, give - as its name.") from None
        raise


def run_sweep(
    geometry: str,
    values: Mapping[str, str],
    *,
    quantity: str | None = None,
    using: Sequence[str] = (),
    strict: bool = False,
    find: str | None = None,
    units: str = "si",
    as_json: bool = False,
) -> None:
    """Print the grid of a sweep as a table."""
    from convecta.tables.files import Target
    from convecta.tables.request import Request

    request = Request(
        geometry=geometry,
        common=values,
        quantity=quantity,
        using=tuple(using),
        strict=strict,
        find=find,
    )
    _run(request, None, Target(units=units, as_json=as_json))


def _is_no_geometry(argument: str) -> bool:
    """Whether the first argument is already the table, or a value."""
    if current().usual_name(argument) in current().geometry_names:
        return False
    return (
        argument == "-"
        or any(sign in argument for sign in "=./")
        or (len(argument) < 200 and Path(argument).is_file())
    )


def _quantity_among(words: list[str], geometry: str) -> str | None:
    """One named as it is in `best`."""
    quantities = {each.gives for each in current().correlations(geometry or None)}
    return next((word for word in words if word in quantities), None)


def _run(request: "Request", source: "Source | None", target: "Target") -> None:
    from convecta.tables.files import run

    with tidy_when_terminated():
        tally = run(request, source, target, _notify)
    if not tally.rows:
        _notify("The table has no rows.")
    if tally.warned:
        outside = f", and {tally.out_of_range:,} out of range" if tally.out_of_range else ""
        _notify(
            f"Of {tally.rows:,} rows, {tally.warned:,} with warnings{outside}. See the column 'warnings'."
        )
    if tally.first_error:
        row, error = tally.first_error
        raise (InputError if tally.has_bad_input else ConvectaError)(
            f"{tally.failed:,} of {tally.rows:,} rows could not be answered; see the column 'error'. "
            f"Row {row:,}: {error}"
        )


def _notify(message: str) -> None:
    click.echo(f"Warning: {message}", err=True)

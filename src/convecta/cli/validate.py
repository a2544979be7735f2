"""`convecta validate`."""

import json
from pathlib import Path
from typing import Literal

import click

from convecta.cli.shared import is_named_value, named_values, reading_options
from convecta.validation.run import Reading, run
from convecta.validation.text import as_text


@click.command("validate")
@click.argument("arguments", nargs=-1, metavar="[FILES]... [NAME=VALUE]...")
@click.option("--plugin", metavar="NAME", help="Only this plugin's correlations and cases.")
@click.option("--geometry", metavar="NAME", help="Only this geometry.")
@click.option("--book", metavar="NAME", help="Only this book's cases, such as cengel.")
@click.option(
    "--data", metavar="DIR", type=click.Path(path_type=Path), help="A folder or file of measurements."
)
@reading_options
@click.option("--mutate", is_flag=True, help="Scale each correlation by 5 %, and report the share noticed.")
@click.option("--verbose", "-v", is_flag=True, help="Show every value, rival and correlation.")
@click.option("--quiet", "-q", is_flag=True, help="Show no progress.")
@click.option("--json", "as_json", is_flag=True, help="Print every outcome as JSON.")
def command(
    arguments: tuple[str, ...],
    plugin: str | None,
    geometry: str | None,
    book: str | None,
    data: Path | None,
    mappings: tuple[str, ...],
    sheet: str | None,
    encoding: str | None,
    decimal: Literal["point", "comma"] | None,
    mutate: bool,
    verbose: bool,
    quiet: bool,
    as_json: bool,
) -> None:
    """Replay the textbooks and sweep every correlation.

    With FILES, only the cases in those files or folders are run. The exit code is 1 if anything fails, and 2
    if a file cannot be read. Measurements are read as `batch` reads a table, and NAME=VALUE holds for all
    their rows.

    \b
    Examples:
      convecta validate --geometry prism --mutate
      convecta validate --geometry sphere --book cengel --verbose
      convecta validate --geometry cylinder --data rig.csv fluid=air --column Ts=T_surface:degC
    """
    paths = [each for each in arguments if not is_named_value(each)]
    files = [str(click.Path(exists=True)(each)) for each in paths]
    reading = Reading(
        named_values(each for each in arguments if each not in paths), mappings, sheet, encoding, decimal
    )
    report = run(files, plugin, geometry, book, data, reading, mutate=mutate, progress=not quiet)
    click.echo(
        json.dumps(report.to_dict(), indent=1, allow_nan=False)
        if as_json
        else as_text(report, verbose=verbose)
    )
    for sentence in report.warnings:
        click.echo(f"Warning: {sentence}", err=True)
    for error in report.errors:
        click.echo(f"Error: {error}", err=True)
    if not report.passed:
        raise SystemExit(2 if report.errors else 1)

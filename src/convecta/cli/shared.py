"""What the commands share: `name=value` arguments, the options of a question, and printing."""

import json
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from convecta.errors import InputError
from convecta.solving import Result, account_of
from convecta.solving.display import rows_of

Command = TypeVar("Command", bound=Callable[..., Any])

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")


def named_values(arguments: Iterable[str]) -> dict[str, str]:
    """The text of each `name=value`, by name."""
    values: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = (part.strip() for part in argument.partition("="))
        if not (name and equals and value):
            raise InputError(
                f"'{argument:.60}' is not of the form name=value. Write a value and its unit together, as in "
                "diameter=10cm, or in quotes."
            )
        if name in values:
            raise InputError(f"{name} is given twice.")
        values[name] = value
    return values


def is_named_value(argument: str) -> bool:
    """Whether an argument is a `name=value`, and not a file."""
    name, equals, _ = argument.partition("=")
    return (
        bool(equals) and name.strip().isidentifier() and not (len(argument) < 200 and Path(argument).exists())
    )


def fluid_of(text: str) -> Any:
    """A fluid's name as it is, or the property table in the file that it names."""
    if not text.lower().endswith(_TABLE_SUFFIXES):
        return text
    from convecta.tables import read_fluid_table

    return read_fluid_table(Path(text), notify=lambda message: click.echo(f"Warning: {message}", err=True))


def question_options(command: Command) -> Command:
    """Add --using, --strict and --find."""
    command = click.option("--find", metavar="NAME", help="Solve for this input, given one result.")(command)
    command = click.option("--strict", is_flag=True, help="Refuse a point that is out of range.")(command)
    return click.option("--using", metavar="ID", multiple=True, help="Pin a correlation.")(command)


def reading_options(command: Command) -> Command:
    """Add --column, --sheet, --encoding and --decimal."""
    options = (
        click.option(
            "--column",
            "mappings",
            multiple=True,
            metavar="HEADER=NAME:UNIT",
            help="Map a column, by its header or its position, and give its unit, as in "
            "'Ts=T_surface:degC' or '2=velocity'. 'HEADER=' leaves it unused.",
        ),
        click.option("--sheet", metavar="NAME", help="The sheet of a workbook, by name or number."),
        click.option(
            "--encoding", metavar="NAME", help="The encoding of a text file, where it is not told rightly."
        ),
        click.option(
            "--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, which settles 1,234."
        ),
    )
    for option in reversed(options):
        command = option(command)
    return command


def units_option(command: Command) -> Command:
    """Add --units."""
    systems = click.Choice(["si", "us"], case_sensitive=False)
    return click.option("--units", type=systems, default="si", help="The units to print in.")(command)


def json_option(command: Command) -> Command:
    """Add --json."""
    return click.option("--json", "as_json", is_flag=True, help="Print JSON, in SI.")(command)


def output_options(command: Command) -> Command:
    """Add --explain, --json and --units."""
    command = json_option(units_option(command))
    return click.option("--explain", is_flag=True, help="Show the working, in SI.")(command)


def print_json(whole: Any) -> None:
    """Print strict JSON."""
    click.echo(json.dumps(whole, indent=2, allow_nan=False))


def print_rows(rows: Sequence[Sequence[str]]) -> None:
    """Print labels and texts. In a terminal the labels are bold, and long texts wrap."""
    width = max((len(label) for label, _ in rows), default=0) + 2
    room = max(shutil.get_terminal_size().columns - width, 30)
    for label, text in rows:
        lines = text.splitlines() or [""]
        if sys.stdout.isatty():
            lines = [part for line in lines for part in textwrap.wrap(line, room) or [""]]
        click.echo((click.style(label.ljust(width), bold=True) + f"\n{' ' * width}".join(lines)).rstrip())


def print_table(rows: Iterable[Sequence[str]], headers: Sequence[str]) -> None:
    """Print columns of text under their headers."""
    from tabulate import tabulate

    click.echo(tabulate(rows, headers, disable_numparse=True))


def report(result: Result, *, explain: bool = False, as_json: bool = False, units: str = "si") -> None:
    """Print a result. Its warnings go to stderr, so that they are seen when the rest is piped."""
    if as_json:
        print_json(result.to_dict() | ({"explanation": result.explain()} if explain else {}))
    else:
        if explain:
            click.echo(f"{result.explain()}\n")
        rows = rows_of(result, units)
        if references := account_of(result).references:
            rows.append(("cite", "\n".join(str(each) if explain else each.brief for each in references)))
        if outsiders := [f"{name} {version}" for name, version in _third_parties(result)]:
            rows.append(("plugins", ", ".join(outsiders)))
        print_rows(rows)
    for sentence in result.warnings:
        click.secho(f"Warning: {sentence}", err=True, fg="yellow")


def _third_parties(result: Result) -> list[tuple[str, str]]:
    from convecta.registry import current

    own = {"convecta", *(plugin.name for plugin in current().plugins if plugin.built_in)}
    return [(name, version) for name, version in result.plugins.items() if name not in own]

"""`convecta convert`."""

import math

import click

from convecta import units
from convecta.cli.shared import json_option, print_json
from convecta.errors import InputError
from convecta.records.interval import number
from convecta.sums.conversion import convert

_DIGITS = 6
_ALSO = {"K": ("degC", "degR"), "mole / second": ("Nm3/h", "scfm"), "mole": ("Nm3", "scf")}


# A negative value looks like an option, so those are let through. That rules out -h, as in -2hp.
@click.command("convert", context_settings={"ignore_unknown_options": True, "help_option_names": ["--help"]})
@click.argument("words", nargs=-1, required=True, metavar="VALUE UNIT [TO]")
@json_option
@click.pass_context
def command(context: click.Context, words: tuple[str, ...], as_json: bool) -> None:
    """Convert a value to another unit, or with none named, to SI and US units.

    In a compound unit, degC and degF are differences and h is the hour. A difference alone is delta_degF.

    \b
    Examples:
      convecta convert 5 "Btu/(h*ft**2*degF)" "W/(m**2*K)"
      convecta convert 70degF degC
      convecta convert 3gpm
    """
    if "-h" in words:
        click.echo(context.get_help())
        return
    value, unit = units.split(words[0], "The value")
    named = [word for word in (unit, *words[1:]) if word and word != "to"]
    if len(named) not in (1, 2):
        raise InputError(
            "Give a value, its unit, and the unit to convert to. Put a unit with spaces in quotes."
        )
    source, targets = named[0], named[1:]
    if not targets:
        si = units.si_unit(source)
        targets = list(dict.fromkeys([si, *_ALSO.get(si, ()), units.US_UNITS.get(si, si)]))
    converted = {to: convert(value, source, to) for to in targets}
    if not all(map(math.isfinite, converted.values())):
        raise InputError("The value is too large in that unit.")
    for sentence in dict.fromkeys(each for to in targets for each in units.assumed_between(source, to)):
        click.echo(f"Note: {sentence}", err=True)
    if as_json:
        print_json({"value": converted[targets[0]], "unit": targets[0]})
        return
    for to, each in converted.items():
        click.echo(f"{number(round(each, 10) if to in ('degC', 'degF') else each, _DIGITS)} {to}".rstrip())

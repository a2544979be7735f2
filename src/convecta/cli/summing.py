"""What the commands of the sums do alike: read values and sweeps, and print one answer or a table."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

import click
import numpy as np

from convecta import units as unit_system
from convecta.cli.shared import Command, fluid_of, print_table, report
from convecta.errors import InputError
from convecta.records.interval import number
from convecta.records.term import Term
from convecta.solving import Result, account_of
from convecta.solving.standard_flow import StandardFlow
from convecta.sums.names import TERMS
from convecta.values import InSI

MOST_POINTS = 100_000


def search_options(command: Command) -> Command:
    """Add --strict and --find, for a sum that has no correlation to pin."""
    command = click.option("--find", metavar="NAME", help="Solve for this name.")(command)
    return click.option("--strict", is_flag=True, help="Refuse a point that is out of range.")(command)


class Reader:
    """Each range or list that it reads adds an axis to the grid. The last varies fastest."""

    def __init__(self) -> None:
        self.swept: list[str] = []
        self._sizes: list[int] = []
        self._doubts: list[str] = []

    def read(self, values: Mapping[str, str], suffix: str = "") -> dict[str, Any]:
        """The values as a sum takes them."""
        return {name: self._value(name, text, suffix) for name, text in values.items()}

    def _value(self, name: str, text: str, suffix: str) -> Any:
        if name in ("fluid", "gas"):
            return fluid_of(text)
        if name == "using" or not re.match(r"\s*[+-]?\.?\d.*(,|\.\.)", text[:1000]):
            return text
        from convecta.tables.grids import parse_axis

        term = TERMS.get(re.sub(r"_\d+$", "", name)) or Term(name if name.isidentifier() else "value", "")
        axis = parse_axis(term, text, self._doubts.append)
        array = np.array(axis.values.to_pylist()).reshape(-1, *[1] * len(self._sizes))
        self.swept.append(name + suffix)
        self._sizes.append(len(array))
        if math.prod(self._sizes) > MOST_POINTS:
            raise InputError(
                f"The sweep has {math.prod(self._sizes):,} points. The limit is {MOST_POINTS:,}."
            )
        if not axis.unit:
            return array
        conversion = unit_system.conversion_for(axis.unit, term)
        self._doubts += [conversion.assumption] if conversion.assumption else []
        value = conversion(array)
        return InSI(value) if conversion.T_standard is None else StandardFlow(value, conversion.T_standard)

    def answer(self, sum_: Callable[..., Result], *arguments: Any, **options: Any) -> None:
        """Work a sum on the `values` among the options, and print it as the others say."""
        values = options.pop("values")
        output = {name: options.pop(name) for name in ("explain", "as_json", "units")}
        if taken := values.keys() & {*options, "geometry"}:
            raise InputError(f"{min(taken)} is no name=value. See --help.")
        if self.swept and output["explain"]:
            raise InputError("--explain is for one point, and these values make a sweep.")
        for sentence in self._doubts:
            click.secho(f"Warning: {sentence}", err=True, fg="yellow")
        result = sum_(*arguments, **options, **values)
        if not self.swept or output["as_json"]:
            report(result, **output)
            return
        self._print_table(result, output["units"])
        for sentence in result.warnings:
            click.secho(f"Warning: {sentence}", err=True, fg="yellow")

    def _print_table(self, result: Result, system: str) -> None:
        """What does not vary is left out."""
        columns = {}
        always = (*self.swept, result.quantity)
        for name in (*self.swept, *account_of(result).shown):
            if name in result.values and (name in always or len(np.unique(result.values[name])) > 1):
                value, unit = unit_system.from_si(result.values[name], result.terms[name], system)
                digits = 5 if result.terms[name].unit == "K" else 4
                columns[f"{name} [{unit}]" if unit else name] = [number(x, digits) for x in value.T.flat]
        print_table(zip(*columns.values(), strict=True), list(columns))

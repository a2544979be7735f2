"""What is asked of every row of a table."""

import shlex
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from attrs import evolve, field, frozen

from convecta import units
from convecta.errors import InputError
from convecta.fluid import Fluid
from convecta.records.term import Term
from convecta.registry import current
from convecta.solving import accepted
from convecta.solving.standard_flow import read_standard_flow
from convecta.solving.vocabulary import input_suggestion, outputs_of, unknown_name
from convecta.tables.headers import Meaning, Vocabulary
from convecta.tables.spelling import is_numeric
from convecta.values import InSI, read_number, refuse_impossible

OPTIONS = {
    "using": Term("using", "correlations to pin, with spaces between", kind="word"),
    "find": Term("find", "the input to solve for", kind="word"),
}
"""Those that may differ from row to row."""
GEOMETRY = Term("geometry", "the geometry's name", kind="word")


def _usual_name(geometry: str | None) -> str:
    return "" if geometry is None or geometry == "" else current().geometry(geometry).name


@frozen(kw_only=True)
class Request:
    geometry: str = field(converter=_usual_name)
    """Empty where only the table's own column names it."""
    common: Mapping[str, Any] = field(factory=dict)
    """The values that hold for all rows."""
    mapped: Mapping[str, Meaning | None] = field(factory=dict)
    quantity: str | None = None
    using: tuple[str, ...] = ()
    strict: bool = False
    find: str | None = None
    explain: bool = False
    in_python: bool = False
    """Whether advice is for a call, and not for the command line."""
    kelvin: bool = False
    """Whether a column of temperatures may come with no unit, as an array may."""

    def mapping(self, header: str, target: str) -> str:
        """What the user would write to map a column."""
        if self.in_python:
            return f"columns={ {header: target} }"
        text = shlex.quote(f"{header}={target}")
        return f"--column {text}" if text.startswith("'") else f"--column '{text}'"

    @property
    def mapping_example(self) -> str:
        return self.mapping("Ts", "T_surface:degC")

    @property
    def terms(self) -> dict[str, Term]:
        return current().terms(self.geometry or None) | OPTIONS | {GEOMETRY.name: GEOMETRY}

    def with_unit(self, header: str, name: str, unit: str) -> "Request":
        """With one more column mapped."""
        return evolve(self, mapped={**self.mapped, header: Meaning(name, unit)})

    @cached_property
    def vocabulary(self) -> Vocabulary:
        advice = f"Rename them, or map each as in {self.mapping_example}."
        if self.geometry:
            advice += f" The inputs are: {', '.join(accepted(self.geometry, self.quantity))}."
        mapped = {meaning.name: self.term(meaning.name) for meaning in self.mapped.values() if meaning}
        by_position = f"Map its columns by position, as in {self.mapping('1', 'T_surface:degC')}."
        return Vocabulary(self.terms | mapped, advice, self.mapped, by_position)

    def term(self, name: str) -> Term:
        """The term of a name that the user typed. It may be another geometry's, which some rows name."""
        terms = self.terms
        if term := terms.get(name) or current().terms().get(name):
            return term
        if not self.geometry:
            raise InputError(f"No geometry has an input '{name[:60]}'.{input_suggestion(name, terms)}")
        names = [*accepted(self.geometry, self.quantity), *current().geometry(self.geometry).example_groups]
        known = {each: terms[each] for each in names}
        hint = input_suggestion(name, known) or f" It takes: {', '.join(known)}."
        raise InputError(f"{self.geometry} has no input '{name[:60]}'.{hint}")

    def outputs(self) -> list[str]:
        """The names that a row may get, the most wanted first."""
        geometry = current().geometry(self.geometry)
        names = outputs_of(current(), geometry, self.quantity)
        return list(dict.fromkeys([*([self.find] if self.find else []), *names]))

    def unknown(self, name: str) -> InputError:
        return unknown_name(current(), current().geometry(self.geometry), self.quantity, name)

    def checked(self, notify: Callable[[str], None], rows: int | None = None) -> "Request":
        """Refuse at once what would spoil every row, and say once what a common value's unit assumes.

        A fluid may have a property for each row only where `rows` says how many there are.
        """
        fluid = self.common.get("fluid")
        for name, value in fluid.values.items() if isinstance(fluid, Fluid) else ():
            if np.shape(value) not in ((), (1,), (rows,)):
                raise InputError(
                    f"The fluid's {name} cannot be paired with the table's rows. Make it a column."
                )
        for meaning in filter(None, self.mapped.values()):
            self.term(meaning.name)
        common = dict(self.common)
        for name, value in self.common.items():
            if is_numeric(self.term(name)):
                notes: list[str] = []
                read = self._read(name, value, notes)
                common[name] = read if notes else value
                for note in notes:
                    notify(note)
        return evolve(self, common=common)

    def _read(self, name: str, value: Any, notes: list[str]) -> Any:
        term = self.term(name)
        flow = read_standard_flow(value, name, notes) if name in units.FLOWS else None
        number = flow.value if flow else read_number(value, term, self._named_values(name), notes)[0]
        if np.ndim(number):
            raise InputError(f"{name} holds for all rows, so it is one value. Make it a column.")
        refuse_impossible(number, term)
        return flow or InSI(number)

    def _named_values(self, name: str) -> Mapping[str, float]:
        own = current().geometry(self.geometry).named_values.get(name) if self.geometry else None
        others = filter(None, map(current().undisputed, current().geometry_names))
        return own or {
            word: value for each in others for word, value in each.named_values.get(name, {}).items()
        }

"""The heat that crosses a film or a gap: from a given coefficient, or from a geometry through `solve`."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from attrs import frozen

from convecta.errors import ConvectaError, InputError
from convecta.fluid import Fluid
from convecta.labels import labels_of
from convecta.records.formula import Array
from convecta.records.geometry import Geometry
from convecta.records.term import Term
from convecta.solving import Answer, Result, accepted, ask
from convecta.solving.balances.convection import STEFAN_BOLTZMANN
from convecta.solving.standard_flow import with_mass_flow
from convecta.sums.names import or_zero, renamed, terms_of
from convecta.sums.sheet import SOUGHT, Numbers, Sheet, subset, unknown_name
from convecta.values import InSI

_GIVEN = or_zero("h") | terms_of("h_exponent", "emissivity", "T_surroundings")
_SOLVED = ("T_fluid", "T_surface", "T_inlet", "T_outlet", "heat_rate", "heat_flux", "area")
_LOCAL = ("x", "angle")
REPORTED = ("Nu", "Re", "Ra", "Pr", "pressure_drop")
_WANTED = ("h", "h_radiation", "heat_flux", "area", "NTU", *REPORTED)
"""No more is asked of `solve`, or a correlation for the drag would be cited and held to its range."""


class Passed(NamedTuple):
    """What crosses a film, from its wall to its fluid; or a gap, from its first wall."""

    flux: Array
    h: Array
    h_radiation: Array


@frozen
class Convection:
    """A film or a gap. Its numbers stay on the sheet, so that `find` and arrays reach them."""

    geometry: Geometry | None
    keys: Mapping[str, str]
    """The name on the sheet of each of its numbers."""
    words: Mapping[str, Any]
    using: tuple[str, ...] = ()
    stated: tuple[str, ...] = ()
    """Which numbers are those of a `Fluid` that has a name."""
    bulk_on_trial: bool = False
    """Whether its fluid's temperature is unknown. The search must then not change the phase."""

    @property
    def only_radiates(self) -> bool:
        """Whether it has no fluid at all."""
        return self.geometry is None and "h" not in self.keys

    def passed(self, numbers: Numbers, T_wall: Array, T_other: Array) -> Passed:
        """The flux and the coefficients at trial temperatures. NaN where there are none."""
        if self.geometry is not None:
            return passed_of(self.ask(numbers, T_wall, T_other).result)
        own = {name: numbers[key] for name, key in self.keys.items()}
        h = own.get("h", 0.0) * np.abs(T_wall - T_other) ** own.get("h_exponent", 0.0)
        T_far: Array = own.get("T_surroundings", T_other)
        h_radiation = (
            own.get("emissivity", 0.0) * STEFAN_BOLTZMANN * (T_wall**2 + T_far**2) * (T_wall + T_far)
        )
        return Passed(h * (T_wall - T_other) + h_radiation * (T_wall - T_far), h, h_radiation)

    def ask(
        self, numbers: Numbers, T_wall: Array, T_other: Array, shape: Any = -1, *, strict: bool = False
    ) -> Answer:
        """Put the question to `solve`, with no warning given."""
        assert self.geometry is not None
        flat = {name: numbers[key] for name, key in self.keys.items()}
        flat |= dict(zip(temperatures_of(self.geometry), (T_wall, T_other), strict=True))
        values = {**self.words, **{name: InSI(value.reshape(shape)) for name, value in flat.items()}}
        if self.stated:
            values["fluid"] = Fluid(name=values["fluid"], **{name: values.pop(name) for name in self.stated})
        return ask(
            self.geometry.name,
            values,
            using=self.using,
            strict=strict,
            only=_WANTED,
            bulk_on_trial=self.bulk_on_trial,
        )

    def fault(self, numbers: Numbers, T_wall: Array, T_other: Array, at: int) -> ConvectaError | None:
        """Why `solve` has no answer at one point, if it has none."""
        if self.geometry is None:
            return None
        return self.ask(subset(numbers, [at]), T_wall[[at]], T_other[[at]]).errors().get(0)

    def final(
        self, sheet: Sheet, numbers: Numbers, T_wall: Array, T_other: Array, label: str
    ) -> tuple[Result, list[Any]]:
        """The answer at the state that was found, and its warnings. `strict` is applied here."""
        answer = self.ask(numbers, sheet.kept(T_wall), sheet.kept(T_other), sheet.shape, strict=sheet.strict)
        errors = answer.errors()
        failed = np.isin(np.arange(sheet.answered.size), list(errors))
        sheet.fail(failed, lambda at: labelled(errors[at], label))
        return answer.result, [(category, f"{label}: {sentence}") for category, sentence in answer.said]


def passed_of(result: Result) -> Passed:
    """The flux and the coefficients in an answer of `solve`, flat."""
    if "h" not in result.values or "heat_flux" not in result.values:
        raise InputError(f"These inputs give {result.geometry} no mean coefficient.")
    h = np.ravel(result.h)
    return Passed(
        np.ravel(result.heat_flux), h, np.ravel(result.values.get("h_radiation", np.zeros(h.shape)))
    )


def labelled(error: ConvectaError, label: str) -> ConvectaError:
    """The same error, saying where it arose."""
    return type(error)(f"{label}: {error}")


def temperatures_of(geometry: Geometry) -> tuple[str, str]:
    """The names of the two temperatures between which its heat passes."""
    if geometry.balance == "gap":
        return f"T_{geometry.walls[0]}", f"T_{geometry.walls[1]}"
    return "T_surface", "T_fluid"


def inputs_of(geometry: Geometry | None) -> dict[str, Term]:
    """What a film takes: the inputs of `solve`, less those that the sum works out."""
    if geometry is None:
        return dict(_GIVEN)
    left_out = (*_SOLVED, *_LOCAL, *temperatures_of(geometry))
    return {name: term for name, term in accepted(geometry.name).items() if name not in left_out}


def ids_of(using: Any) -> tuple[str, ...]:
    """One id or several, as `solve` takes them."""
    many = isinstance(using, Iterable) and not isinstance(using, str)
    ids = [str(getattr(each, "id", each)) for each in (using if many else [using]) if each is not None]
    return tuple(id for each in ids for id in each.replace(",", " ").split())


def read_film(
    sheet: Sheet, geometry: Geometry | None, values: Mapping[str, Any], using: Any = (), suffix: str = ""
) -> Convection:
    """Put a film's numbers on the sheet, each under its own name and the suffix."""
    inputs, values, stated = inputs_of(geometry), dict(values), ()
    refuse_two_films(geometry, values)
    if "mass_flow" in inputs and "volume_flow" in inputs:
        values = dict(with_mass_flow(values, sheet.notes))
    fluid = values.get("fluid") if geometry else None
    if isinstance(fluid := Fluid(**fluid) if isinstance(fluid, Mapping) else fluid, Fluid):
        sheet.labels |= labels_of({f"fluid{suffix}": fluid})
        if twice := [name for name in fluid.values if name in values]:
            raise InputError(f"The fluid has its own {twice[0]}. Give either a fluid or its properties.")
        values |= {**fluid.values, "fluid": fluid.name or None}
        stated = tuple(fluid.values) if fluid.name else ()  # type: ignore[assignment]
    keys, words = {}, {}
    for name, value in values.items():
        if name not in inputs:
            raise unknown_name(geometry.name if geometry else "A film with no geometry", name, inputs)
        if inputs[name].kind != "word":
            keys[name] = name + suffix
            named = geometry.named_values.get(name) if geometry else None
            sheet.read(value, renamed(inputs[name], keys[name]), named)
        elif value is SOUGHT:
            raise InputError(f"find takes a numeric input, not '{name}'.")
        elif value is not None:
            words[name] = value
            if isinstance(value, str):
                sheet.state(value, renamed(inputs[name], name + suffix))
    if geometry is None:
        _check_given(keys, ids_of(using))
    return Convection(geometry, keys, words, ids_of(using), stated)


def refuse_two_films(geometry: Geometry | None, names: Collection[str]) -> None:
    """Refuse a given h beside what would work it out, and a fluid with no geometry."""
    if "h" in names and (geometry or "fluid" in names):
        raise InputError("Give either h, or a geometry and a fluid to work it out from, but not both.")
    if geometry is None and "fluid" in names:
        raise InputError("A fluid needs a geometry to work h out from, such as sphere or vertical-plate.")


def _check_given(keys: Mapping[str, str], using: tuple[str, ...]) -> None:
    if "h" not in keys and ("emissivity" not in keys or "h_exponent" in keys):
        raise InputError("Give a coefficient h, or a geometry to work it out from.")
    if "T_surroundings" in keys and "emissivity" not in keys:
        raise InputError("T_surroundings needs an emissivity.")
    if using:
        raise InputError(f"using cannot pin {using[0]}, since h is given.")

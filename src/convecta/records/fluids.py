"""What a property provider is."""

import math
from collections.abc import Callable
from numbers import Real
from typing import Literal, NamedTuple

from attrs import field, frozen

from convecta.errors import PluginError
from convecta.records.correlation import STANDINGS, Standing
from convecta.records.fields import require, require_one_of, several
from convecta.records.formula import Array
from convecta.records.reference import Reference


class FluidState(NamedTuple):
    """Properties in SI. `nu` and `Pr` follow from them."""

    rho: Array
    mu: Array
    k: Array
    cp: Array
    beta: Array


@frozen
class DoubtfulRange:
    """Temperatures at which a model's value of one property is in doubt. An answer that uses it warns."""

    name: str
    """One of `rho`, `mu`, `k`, `cp` and `beta`."""
    phase: Literal["liquid", "gas"]
    T_range: tuple[float, float]
    reason: str
    """A sentence that says why, such as what another source gives."""

    def __attrs_post_init__(self) -> None:
        who = "A DoubtfulRange"
        require_one_of(who, "name", self.name, FluidState._fields)
        require_one_of(who, "phase", self.phase, ("liquid", "gas"))
        require(who, "reason", [self.reason], str, "Give a sentence.")
        _require_range(who, "T_range", self.T_range)


def _require_range(who: str, key: str, given: object) -> None:
    require(who, key, ends := several(given), Real, "Give numbers in SI.")
    if len(ends) != 2 or not 0 <= ends[0] <= ends[1]:
        raise PluginError(f"{who} has {key}={given!r}. Give (lowest, highest), in kelvin or pascals.")


@frozen(kw_only=True, eq=False)
class FluidModel:
    """One provider's knowledge of one fluid."""

    name: str
    """The fluid's usual name in lower case, whichever alias found it."""
    evaluate: Callable[[Array, Array, Array], FluidState] = field(repr=False)
    """From `(T, pressure, liquid)`, floats or arrays that broadcast. NaN where the state is not covered.

    A liquid asked for above its boiling point must stay liquid. A gas is never asked for below it.
    """
    boiling_point: Callable[[Array], Array] = field(default=lambda pressure: math.inf, repr=False)
    """From the pressure: infinite for what is always liquid, 0 for what never is, NaN if not known.

    For a blend it is the dew point. A model of one phase is believed only in its own ranges.
    """
    T_range: tuple[float, float]
    pressure_range: tuple[float, float] = (0.0, math.inf)
    T_freezing: float = 0.0
    reference: Reference = field(repr=False)
    bubble_point: Callable[[Array], Array] | None = field(default=None, repr=False)
    """From the pressure, for a blend that starts to boil below its dew point."""
    freezing_point: Callable[[Array], Array] | None = field(default=None, repr=False)
    """From the pressure, in place of `T_freezing`: the melting line, or the frost point of a thin gas."""
    critical_point: tuple[float, float] | None = field(default=None, repr=False)
    """The temperature and the pressure. Above that pressure nothing boils, and it is liquid below that T."""
    doubtful: tuple[DoubtfulRange, ...] = field(default=(), converter=several, repr=False)

    def __attrs_post_init__(self) -> None:
        who = f"Fluid {self.name!r}"
        require(who, "its name", [self.name], str, "Give a string.")
        require(who, "reference", [self.reference], Reference, 'Write Reference("Authors", year, "Title").')
        require(who, "evaluate", [self.evaluate], Callable, "Give a function of (T, pressure, liquid).")
        require(who, "boiling_point", [self.boiling_point], Callable, "Give a function of the pressure.")
        require(who, "T_freezing", [self.T_freezing], Real, "Give a number in kelvin.")
        _require_range(who, "T_range", self.T_range)
        _require_range(who, "pressure_range", self.pressure_range)
        curves = (each for each in (self.bubble_point, self.freezing_point) if each is not None)
        require(who, "a bubble or freezing point", curves, Callable, "Give a function of the pressure.")
        require(who, "doubtful", self.doubtful, DoubtfulRange, "Give DoubtfulRange records.")
        critical = several(self.critical_point)
        if critical and not (len(critical) == 2 and all(isinstance(each, Real) for each in critical)):
            raise PluginError(f"{who} has critical_point={self.critical_point!r}. Give (T, pressure), in SI.")


@frozen(kw_only=True, eq=False)
class PropertyProvider:
    """A source of fluid properties. Of those that cover a state, the first by standing and name answers."""

    name: str
    summary: str = field(default="", repr=False)
    fluids: tuple[str, ...] = field(converter=several, repr=False)
    """The names to list and suggest, for which it is asked first of its standing. `find` may know more."""
    find: Callable[[str], FluidModel | None] = field(repr=False)
    """From a name in lower case. It is called only when the providers before it have not answered."""
    standing: Standing = "alternative"

    def __attrs_post_init__(self) -> None:
        who = f"Property provider {self.name!r}"
        require(who, "a name", (self.name, self.summary, *self.fluids), str, "Give a string.")
        require(who, "find", [self.find], Callable, "Give a function of the name, such as a dict's get.")
        require_one_of(who, "standing", self.standing, STANDINGS)

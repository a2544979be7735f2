"""A fluid by name: which provider gives each state, and which decides the phase."""

import math
import re
import threading
from collections.abc import Callable, Collection, Iterable, Iterator
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from convecta.errors import ConvectaError, InputError, OutOfRangeError, PluginError, suggestion
from convecta.fluid import Fluid, FluidTable
from convecta.records.correlation import STANDINGS
from convecta.records.fluids import DoubtfulRange, FluidModel, FluidState, PropertyProvider
from convecta.records.formula import Array, as_numpy
from convecta.records.interval import number
from convecta.registry import Catalogue, current
from convecta.registry.vetting import vetted
from convecta.units import ATMOSPHERE

_ATMOSPHERE, _ROOM = np.float64(ATMOSPHERE), 298.15
_ROUNDED = 0.1
"""In kelvin. Water "at 100 degC" is 0.03 K past its boiling point, and is meant as a liquid."""

_OF_ANY_SOLUTION = ("water", "aqueous", "aq", "solution", "mix", "mixture", "brine", "in", "by", "percent")


class PhaseBoundaries(NamedTuple):
    """The temperatures at which a fluid changes its phase at one pressure, all from one provider."""

    T_freezing: Array
    """It is solid below this. Under the triple point's pressure, this is the frost point."""
    T_liquid: Array
    """It is liquid below this: the bubble point, or above the critical pressure the critical temperature."""
    T_bubble: Array
    """Infinite where nothing boils."""
    T_boiling: Array
    """The dew point, which for a pure fluid is the bubble point. 0 where nothing condenses."""
    T_lowest: Array
    T_highest: Array
    """With `T_lowest`, the range of that provider's data."""


class NamedFluid:
    """A fluid by name. Each provider is asked only for the points that those before it left open."""

    gives = FluidState._fields

    def __init__(
        self, name: str, providers: list[PropertyProvider], catalogue: Catalogue | None = None
    ) -> None:
        self._asked, self._catalogue = name, catalogue or current()
        self._waiting = list(providers)
        self._found: list[tuple[PropertyProvider, FluidModel]] = []
        self._lock = threading.Lock()
        self.has_doubts = False
        """Whether any model that has been asked so far has doubtful ranges."""
        if (first := next(self.models(), None)) is None:
            known = [fluid for provider in providers for fluid in provider.fluids]
            raise InputError(
                f"Unknown fluid '{name}'.{_nearest_fluid(name, known)} For one that no provider has, pass "
                "its properties: fluid=cv.Fluid(rho=..., mu=..., k=..., cp=...), or rho=... and so on as "
                "inputs."
            )
        self.first = first[1]
        self.name = self.first.name

    @cached_property
    def _normal_boiling_point(self) -> float:
        return float(self.boundaries(_ATMOSPHERE).T_boiling)

    @cached_property
    def usually_liquid(self) -> bool:
        """Whether it is a liquid in a room, so that its vapour may come as a surprise."""
        return self._normal_boiling_point > _ROOM and not math.isnan(self._as_liquid(_ROOM)[0])

    @cached_property
    def only_gas(self) -> bool:
        """Whether, like "steam", it has a boiling point but is known only above it."""
        T, (lowest, highest) = self._normal_boiling_point - 1, self.first.T_range
        return lowest < T < highest and math.isnan(self._as_liquid(T)[0])

    @cached_property
    def easily_liquefied(self) -> bool:
        """Whether it is a gas in a room, but mostly used as a liquid under pressure, as refrigerants are."""
        return 200 < self._normal_boiling_point <= _ROOM

    @cached_property
    def has_density_maximum(self) -> bool:
        """Whether, like water, it expands on cooling just above its freezing point."""
        return self.first.T_freezing > 0 and bool(self._as_liquid(self.first.T_freezing + 1)[-1] < 0)

    @cached_property
    def first_knows_one_phase(self) -> bool:
        """Whether its first provider has only the gas or only the liquid, while another may have both."""
        knows_both = self.first.critical_point is not None or 0 < self._normal_boiling_point < math.inf
        return not knows_both and len(self._found) + len(self._waiting) > 1

    def _as_liquid(self, T: float) -> tuple[Array, ...]:
        return _evaluated(*self._found[0], np.float64(T), _ATMOSPHERE, np.True_)

    def models(self) -> Iterator[tuple[PropertyProvider, FluidModel]]:
        """Each provider that knows the fluid, found only as the loop gets to it."""
        position = 0
        while position < len(self._found) or self._find_next(position):
            yield self._found[position]
            position += 1

    def _find_next(self, position: int) -> bool:
        with self._lock:
            while position >= len(self._found) and self._waiting:
                provider = self._waiting[0]
                if (model := _guarded(provider, provider.find, self._asked)) is not None:
                    self._found.append((provider, vetted(self._catalogue, provider, model)))
                    self.has_doubts |= bool(model.doubtful)
                del self._waiting[0]
            return position < len(self._found)

    def boundaries(self, pressure: Array, *temperatures: Array) -> PhaseBoundaries:
        """From the first provider that can say. If none can, the fluid is always liquid.

        One that has a single phase is believed only where it covers the pressure and all these temperatures.
        """
        found = _boundaries(*self._found[0], pressure)
        settled = _settles(self.first, found, pressure, temperatures)
        if settled is np.True_:
            return found
        models = islice(self.models(), 1, None)
        while not np.all(settled | np.isnan(pressure)) and (pair := next(models, None)):
            own = _boundaries(*pair, pressure)
            settles = _settles(pair[1], own, pressure, temperatures)
            found = _where(~settled & (settles | np.isnan(found.T_boiling)), own, found)
            settled = settled | settles
        if (unknown := np.isnan(found.T_boiling)).any():
            liquid = PhaseBoundaries(self.first.T_freezing, math.inf, math.inf, math.inf, *self.first.T_range)
            return _where(unknown, liquid, found)
        return found

    def is_liquid(self, T: Array, boundaries: PhaseBoundaries) -> Array:
        """Whether the fluid is taken as a liquid at this bulk temperature."""
        return boundaries.T_liquid + _ROUNDED > T if self.usually_liquid else boundaries.T_liquid > T

    def state(self, T: Array, pressure: Array, liquid: Array) -> tuple[Array, ...]:
        """The values of `gives`, and NaN where no provider covers the point."""
        state = _evaluated(*self._found[0], T, pressure, liquid)
        if not math.isnan(_least(state[0])):
            return state
        models = islice(self.models(), 1, None)
        T, pressure, liquid, *columns = (
            np.array(a) for a in np.broadcast_arrays(T, pressure, liquid, *state)
        )
        while (left := np.isnan(columns[0]) & np.isfinite(T + pressure)).any() and (
            pair := next(models, None)
        ):
            values = _evaluated(*pair, T[left], pressure[left], liquid[left])
            for column, value in zip(columns, values, strict=True):
                column[left] = value
        return tuple(column[()] for column in columns)

    def answering(
        self, T: Array, pressure: Array, liquid: Array
    ) -> Iterator[tuple[PropertyProvider, FluidModel]]:
        """Each provider that gives one of these states."""
        states = np.broadcast_arrays(*map(np.atleast_1d, (T, pressure, liquid)))
        left, models = np.isfinite(states[0] + states[1]), self.models()
        while left.any() and (pair := next(models, None)):
            missed = np.isnan(_evaluated(*pair, *(each[left] for each in states))[0])
            if not missed.all():
                yield pair
            left[left] = missed

    def doubts(
        self, names: Collection[str], T: Array, pressure: Array, liquid: Array
    ) -> Iterator[tuple[DoubtfulRange, Array]]:
        """Each doubtful range of these properties that holds some states, with a mask of those states."""
        for position, (_, model) in enumerate(self._found):
            for doubt in model.doubtful:
                low, high = doubt.T_range
                inside = (liquid == (doubt.phase == "liquid")) & (low <= T) & (high >= T)
                if doubt.name in names and np.any(inside):
                    for earlier in self._found[:position]:
                        inside = inside & np.isnan(_evaluated(*earlier, T, pressure, liquid)[0])
                    yield doubt, inside

    def coverage(self) -> str:
        """The range of each provider, for a message."""
        return "; ".join(
            f"{provider.name} covers {number(model.T_range[0], 5)} to {number(model.T_range[1], 5)} K"
            + (f", up to {number(model.pressure_range[1])} Pa" if model.pressure_range[1] < math.inf else "")
            for provider, model in self.models()
        )

    def refusal(self, T: float, pressure: float, liquid: bool) -> OutOfRangeError:
        """Why there is no state here."""
        T_liquid = self.boundaries(np.float64(pressure), np.float64(T)).T_liquid
        phase = f" It is a liquid below {number(T_liquid, 5)} K." if liquid and T_liquid < math.inf else ""
        return OutOfRangeError(
            f"No provider has the properties of {self.name} as a {'liquid' if liquid else 'gas'} at "
            f"{number(T, 5)} K and {number(pressure, 6)} Pa ({self.coverage()}).{phase}"
        )


@lru_cache(maxsize=256)
def named_fluid(catalogue: Catalogue, name: str) -> NamedFluid:
    """The fluid of this name, which is in lower case."""
    # Within one standing, those that list it go first: asking CoolProp whether it knows a name takes seconds.
    providers = sorted(
        catalogue.providers(), key=lambda p: (STANDINGS.index(p.standing), name not in p.fluids)
    )
    return NamedFluid(name, providers, catalogue)


def _guarded(provider: PropertyProvider, function: Callable[..., Any], *arguments: Any) -> Any:
    try:
        return function(*arguments)
    except ConvectaError:
        raise
    except Exception as error:
        raise PluginError(f"Property provider '{provider.name}' failed: {error!r}") from error


def _evaluated(provider: PropertyProvider, model: FluidModel, *point: Array) -> tuple[Array, ...]:
    state = _guarded(provider, model.evaluate, *point)
    if not isinstance(state, FluidState):
        raise PluginError(f"Property provider '{provider.name}' must return a FluidState, not {state!r}.")
    rho, mu, k, cp, beta = state
    if type(rho) is type(mu) is type(k) is type(cp) is type(beta) is np.float64 and min(rho, mu, k, cp) > 0:
        return state
    columns: tuple[Array, ...] = _guarded(provider, tuple, map(as_numpy, state))
    for name, column in zip(FluidState._fields[:4], columns, strict=False):
        # At a vanishing pressure the density underflows, which is no fault of the provider's.
        if not _least(column) > 0 and np.any((column <= 0) & (point[1] > 1e-30)):
            raise PluginError(f"Property provider '{provider.name}' gave {model.name} a {name} of 0 or less.")
    return columns


def _least(column: Array) -> Array:
    return column if isinstance(column, float) else column.min(initial=math.inf)


def read_fluid(catalogue: Catalogue, value: Any) -> Fluid | FluidTable | NamedFluid:
    """A fluid from its name, or the user's own as it is."""
    if isinstance(value, Fluid | FluidTable):
        return value
    if not isinstance(value, str):
        raise InputError(f"fluid must be one name, a cv.Fluid or a cv.FluidTable, not {value!r:.60}.")
    return named_fluid(catalogue, value.strip().lower()[:200])


def _boundaries(provider: PropertyProvider, model: FluidModel, pressure: Array) -> PhaseBoundaries:
    def at_pressure(curve: Callable[[Array], Array]) -> Array:
        return as_numpy(_guarded(provider, curve, pressure))

    T_dew = at_pressure(model.boiling_point)
    T_liquid = T_bubble = T_dew if model.bubble_point is None else at_pressure(model.bubble_point)
    if model.freezing_point is None:
        T_freezing = np.minimum(model.T_freezing, T_dew)
    else:
        T_freezing = at_pressure(model.freezing_point)
    found = PhaseBoundaries(T_freezing, T_liquid, T_bubble, T_dew, *model.T_range)
    if model.critical_point is None or (above := pressure >= model.critical_point[1]) is np.False_:
        return found
    T_freezing = model.T_freezing if model.freezing_point is None else T_freezing
    return _where(
        above, PhaseBoundaries(T_freezing, model.critical_point[0], math.inf, 0, *model.T_range), found
    )


def _settles(
    model: FluidModel, found: PhaseBoundaries, pressure: Array, temperatures: Iterable[Array]
) -> Array:
    """Where a provider's boundaries are to be believed."""
    (lowest, highest), (T_low, T_high) = model.pressure_range, model.T_range
    settles = (lowest <= pressure) & (pressure <= highest) & (found.T_boiling == found.T_boiling)
    for T in temperatures if model.critical_point is None else ():
        has_both_phases = (found.T_boiling > 0) & (found.T_boiling < math.inf)
        settles = settles & (has_both_phases | ~((T_low > T) | (T_high < T)))
    return settles


def _where(mask: Array, one: PhaseBoundaries, other: PhaseBoundaries) -> PhaseBoundaries:
    return PhaseBoundaries(*(as_numpy(np.where(mask, a, b)) for a, b in zip(one, other, strict=True)))


def _nearest_fluid(name: str, known: list[str]) -> str:
    """As `suggestion`, but a solution keeps the strength that was asked for."""
    solutes = {match[1] for each in known if (match := re.fullmatch(r"(.+)-[\d.]+%", each))}
    words = [word for word in re.findall(r"[a-z]+", name) if word not in _OF_ANY_SOLUTION]
    strength = re.search(r"\d+(?:\.\d+)?", name)
    if strength and words:
        likeness = {solute: _likeness(words, solute) for solute in sorted(solutes)}
        if (best := max(likeness.values(), default=0)) > 0.75:
            meant = [f"'{solute}-{strength[0]}%'" for solute, each in likeness.items() if each == best]
            return f" Did you mean {' or '.join(meant)}? The percentage is that of the solute, by mass."
    return suggestion(name, [each for each in known if not (strength and each.endswith("%"))])


def _likeness(words: list[str], solute: str) -> float:
    """1 for one of its words, as "glycol", and for its initials, as "eg" or with mono "meg"."""
    own = solute.split("-")
    initials = "".join(word[0] for word in own)
    if set(words) <= set(own) or (len(own) > 1 and words in ([initials], ["m" + initials])):
        return 1.0
    return SequenceMatcher(None, "".join(words).removeprefix("mono"), "".join(own)).ratio()

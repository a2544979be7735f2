"""An exchanger's fluid: its cp at the stream's mean temperature, and where one cp will not do."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from convecta.errors import (
    ConvectaError,
    ConvectaWarning,
    InputError,
    NoSolutionError,
    OutOfRangeError,
    PhysicsWarning,
)
from convecta.fluid import Fluid, FluidTable
from convecta.labels import labels_of
from convecta.named_fluid import NamedFluid, read_fluid
from convecta.records.formula import Array
from convecta.records.rules import Check
from convecta.registry import current
from convecta.solving import phase
from convecta.solving.lookup import failed_checks, sentence_at
from convecta.sums.names import TERMS
from convecta.sums.sheet import Numbers, Sheet

_ENDS = ("T_inlet", "T_outlet")
_MOST_PASSES = 50
_STATIONS = (np.arange(16) + 0.5) / 16
"""Three could miss the peak of cp near a critical point."""
_MOST_OFF = 0.02


def take_fluid(sheet: Sheet, values: dict[str, Any], names: Sequence[str]) -> FluidTable | NamedFluid | None:
    """Take the fluid out of the values, and leave these of its properties if they are constants."""
    fluid = read_fluid(current(), values.pop("fluid")) if "fluid" in values else None
    if "pressure" in values and not isinstance(fluid, NamedFluid):
        raise InputError("pressure is for the properties of a fluid that is given by name.")
    if fluid is None:
        return None
    for name in ("cp", "rho"):
        if name in values:
            raise InputError(f"Give either a fluid or its {name}.")
        if name in names and name not in (fluid.values if isinstance(fluid, Fluid) else fluid.gives):
            raise InputError(f"The fluid needs its {name}.")
    if fluid.name:
        sheet.state(fluid.name, TERMS["fluid"])
    if isinstance(fluid, Fluid):
        values |= {name: fluid.values[name] for name in names}
        sheet.labels |= labels_of({"fluid": fluid})
        return None
    return fluid


class _Stream:
    """The fluid along the stream. As in `solve`, a named one keeps the phase that the given values show."""

    def __init__(self, sheet: Sheet, fluid: FluidTable | NamedFluid, start: Array) -> None:
        self.fluid = fluid
        if isinstance(fluid, NamedFluid):
            self.pressure = sheet.numbers["pressure"]
            self.boundaries = fluid.boundaries(self.pressure, start)
            stays = fluid.usually_liquid and not any(name in sheet for name in _ENDS)
            liquid = phase.stays_liquid(self.boundaries) if stays else fluid.is_liquid(start, self.boundaries)
            self.liquid = np.broadcast_to(liquid, start.shape)

    def state(self, T: Array) -> tuple[Array, ...]:
        if isinstance(self.fluid, FluidTable):
            return (T,)
        return phase.within_phase(T, self.liquid, self.boundaries), self.pressure, self.liquid

    def at(self, name: str, T: Array) -> Array:
        return self.fluid.state(*self.state(T))[self.fluid.gives.index(name)]

    def refusal(self, T: Array, position: int) -> ConvectaError:
        return self.fluid.refusal(*(each[position].item() for each in self.state(T)))


def put_properties(
    sheet: Sheet, fluid: FluidTable | NamedFluid, names: Sequence[str], follow: Callable[[Numbers], Numbers]
) -> None:
    """Put cp at the mean temperature, and if named rho at the inlet, on the sheet, with their source.

    `follow` works the stream out from trial values of them.
    """
    start = next((sheet.numbers[name] for name in (*_ENDS, "T_surface") if name in sheet), None)
    if start is None:
        raise InputError("A fluid's cp needs a temperature. Give T_inlet, or cp in place of the fluid.")
    stream, T = _Stream(sheet, fluid, start), dict.fromkeys(names, start)
    for _ in range(_MOST_PASSES):
        properties = {name: stream.at(name, T[name]) for name in names}
        numbers = follow({**sheet.numbers, **properties})
        ends = [numbers[name] for name in _ENDS if name in numbers] or [start]
        moves = {
            name: np.nan_to_num((ends[0] if name == "rho" else np.mean(ends, axis=0)) - T[name]) for name in T
        }
        if ((move := np.max(np.abs([*moves.values()]), axis=0)) < 1e-9).all():
            break
        T = {name: T[name] + moves[name] for name in T}
    if isinstance(fluid, NamedFluid):
        _check_phase(sheet, stream, fluid, ends)
    for name, value in properties.items():
        sheet.fail(np.isnan(value), partial(stream.refusal, T[name]))
        sheet.put(TERMS[name], value)
    sheet.fail(move > 1e-6, lambda at: NoSolutionError("cp changes too much along the stream for a mean."))
    _note_bend(
        sheet, np.array([stream.at("cp", ends[0] + share * (ends[-1] - ends[0])) for share in _STATIONS])
    )
    if isinstance(fluid, NamedFluid):
        for provider, model in fluid.answering(*stream.state(sheet.kept(T["cp"]))):
            sheet.references.append(model.reference)
            sheet.plugins[current().owner(provider).name] = current().owner(provider).version


def _check_phase(sheet: Sheet, stream: _Stream, fluid: NamedFluid, ends: list[Array]) -> None:
    numbers = fluid.boundaries(stream.pressure, *ends)._asdict() | {
        "liquid": stream.liquid,
        "pressure": stream.pressure,
        "T_bulk": ends[0],
        "T_outlet": ends[-1],
        "T_coldest": np.min(ends, axis=0),
        "T_hottest": np.max(ends, axis=0),
        "cp_inlet": stream.at("cp", ends[0]),
        "cp_outlet": stream.at("cp", ends[-1]),
    }
    for check, mask in failed_checks(phase.checks_of(fluid, sheet.given, phase.Advice()), numbers):
        _report(sheet, check, mask, partial(sentence_at, check, numbers))


def _report(sheet: Sheet, check: Check, mask: Array, sentence: Callable[[int], str]) -> None:
    raises = OutOfRangeError if check.out_of_range and sheet.strict else check.raises
    if issubclass(raises, ConvectaWarning):
        sheet.warn(raises, mask, sentence)
        sheet.in_range = sheet.in_range & ~(mask & check.out_of_range)
    else:
        sheet.fail(mask, lambda at: raises(sentence(at)))


def _note_bend(sheet: Sheet, along: Array) -> None:
    def sentence(at: int) -> str:
        least, most = (TERMS["cp"].show(float(end(along[:, at]))) for end in (np.min, np.max))
        return (
            f"cp is {sheet.show('cp', at)} at the mean temperature, but runs from {least} to {most} along "
            "the stream. The balance takes the mean's, so the heat rate may be well off. Solve it in "
            "shorter sections."
        )

    sheet.warn(PhysicsWarning, np.abs(sheet.numbers["cp"] / along.mean(axis=0) - 1) > _MOST_OFF, sentence)

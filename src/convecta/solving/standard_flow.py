"""A gas flow in standard volumes, such as Nm3/h or scfm, as the mass flow that it stands for."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from attrs import frozen

from convecta import units
from convecta.errors import InputError
from convecta.named_fluid import NamedFluid, read_fluid
from convecta.quantities import measure_of
from convecta.records.formula import Array
from convecta.records.glossary import GLOSSARY
from convecta.registry import current
from convecta.values import InSI, read_number

_ATMOSPHERE = np.float64(units.ATMOSPHERE)


@frozen(eq=False)
class StandardFlow:
    """A flow in m^3/s of gas at one atmosphere and the temperature `T_standard`."""

    value: Array
    T_standard: float


def with_mass_flow(values: Mapping[str, Any], notes: list[str]) -> Mapping[str, Any]:
    """The values, with `mass_flow` for a flow in standard volumes. `notes` gains the state assumed."""
    for name in units.FLOWS:
        if (flow := read_standard_flow(values.get(name), name, notes)) is None:
            continue
        if all(values.get(each) is not None for each in units.FLOWS):
            raise InputError("mass_flow and volume_flow cannot both be given. Leave one out.")
        mass_flow = flow.value * _density(name, values.get("fluid"), flow.T_standard)
        labelled = values[name] if hasattr(values[name], "attrs") else None
        return {key: value for key, value in values.items() if key != name} | {
            "mass_flow": InSI(mass_flow, labelled)
        }
    return values


def read_standard_flow(value: Any, name: str, notes: list[str]) -> StandardFlow | None:
    """None unless all of the value is in standard volumes of one kind."""
    if value is None or isinstance(value, float | int | InSI | StandardFlow):
        return value if isinstance(value, StandardFlow) else None
    term = GLOSSARY[name]
    try:
        if measure := measure_of(value, name):
            if measure.is_pints:
                return None
            conversions = [units.conversion_for(measure.unit, term)]
            flow = conversions[0](read_number(measure.magnitude, term)[0])
        elif isinstance(value, str) or _holds_text(value):
            texts = np.asarray(value, object)
            pairs = [units.split(str(text), name) for text in texts.flat]
            conversions = [units.conversion_for(unit, term) for _, unit in pairs]
            flat = [conversion(number) for conversion, (number, _) in zip(conversions, pairs, strict=True)]
            flow = np.reshape(flat, texts.shape) if texts.ndim else flat[0]
        else:
            return None
    except (InputError, ValueError):  # Reading it as an ordinary number gives the message.
        return None
    if len(states := {each.T_standard for each in conversions}) != 1 or (T := states.pop()) is None:
        return None
    notes += dict.fromkeys(each.assumption for each in conversions)
    return StandardFlow(flow, T)


def _holds_text(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return bool(value) and (isinstance(value[0], str) or _holds_text(value[0]))
    return getattr(getattr(value, "dtype", None), "kind", "f") in "OUT"


def _density(name: str, given: Any, T: float) -> float:
    fluid = None if given is None else read_fluid(current(), given)
    if not isinstance(fluid, NamedFluid):
        raise InputError(
            f"{name} is a standard volume, which needs a gas by name for its density at the standard state. "
            "With your own properties, give mass_flow in kg/s."
        )
    rho = math.nan
    if not fluid.is_liquid(T, fluid.boundaries(_ATMOSPHERE, np.float64(T))):
        rho = float(fluid.state(np.float64(T), _ATMOSPHERE, np.False_)[0])
    if math.isnan(rho):
        raise InputError(
            f"{name} is a standard volume of gas, but {fluid.name} is not a gas at {T - 273.15:.3g} degC and "
            "one atmosphere. Give its mass_flow, or its actual volume_flow."
        )
    return rho

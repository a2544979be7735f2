"""The names of CoolProp's fluids. CoolProp takes seconds to import, so it waits until one is asked for."""

import re

from convecta.plugin import FluidModel, PropertyProvider
from convecta_fluids.common import key_of
from convecta_fluids.handbook import HANDBOOK

_LIQUIDS = {
    "dowtherm-j": "dowj",
    "dowtherm-q": "dowq",
    "lead-bismuth": "lbe",
    "seawater": "mitsw-3.5%",
    "solar-salt": "nak",
    "syltherm-800": "s800",
    "syltherm-xlt": "xlt",
    "therminol-66": "t66",
    "therminol-72": "t72",
    "therminol-d12": "td12",
    "therminol-vp1": "tvp1",
}
_SOLUTES = {
    "ammonia": "mam",
    "calcium-chloride": "mca",
    "ethanol": "mea",
    "ethylene-glycol": "meg",
    "glycerin": "mgl",
    "glycerol": "mgl",
    "methanol": "mma",
    "propylene-glycol": "mpg",
    "seawater": "mitsw",
    "sodium-chloride": "mna",
}
_LIQUID_CODES = {key_of(name): code for name, code in _LIQUIDS.items()}
_SOLUTE_CODES = {key_of(name): code for name, code in _SOLUTES.items()}
_EVERYDAY = (
    *("air", "argon", "carbon-dioxide", "co2", "helium", "hydrogen", "nitrogen", "oxygen", "steam"),
    *("benzene", "butane", "ethane", "ethylene", "isobutane", "methane", "propane", "toluene"),
    *("ammonia", "r1234yf", "r134a", "r22", "r245fa", "r32", "r404a", "r407c", "r410a"),
    *("ethanol", "ethylene-glycol-30%", "heavy-water", "methanol", "propylene-glycol-30%", "water"),
    *("calcium-chloride-20%", "ethanol-20%", "glycerol-20%", "methanol-20%", "sodium-chloride-10%"),
)
_NUMBER = r"(\d+\.?\d*|\.\d+)"
# CoolProp's two spellings: "MEG-30%" and "MEG[0.3]".
_SOLUTION = re.compile(rf"(.+?)(?:[\s_-]+{_NUMBER}\s*%|\[{_NUMBER}\])")
_STRENGTH_FIRST = re.compile(rf"{_NUMBER}\s*%[\s_-]*(.+)")


def _find(name: str) -> FluidModel | None:
    # CoolProp lacks these or their viscosity, and its "NaK" is a nitrate salt, not the metal.
    if HANDBOOK.find(name):
        return None
    from convecta_fluids import coolprop_models as models

    backend, _, fluid = name.strip().lower().rpartition("::")
    key = key_of(fluid)
    if backend == "heos":
        return models.pure_fluid(key)
    if backend not in ("", "incomp"):
        return None
    if leading := _STRENGTH_FIRST.fullmatch(fluid):
        fluid = f"{leading[2]} {leading[1]}%"
    if solution := _SOLUTION.fullmatch(fluid):
        solute, percent, fraction = key_of(solution[1]), solution[2], solution[3]
        share = float(percent) / 100 if percent else float(fraction)
        return models.solution(_SOLUTE_CODES.get(solute, solute), share)
    if key in _LIQUID_CODES:
        return _find(f"incomp::{_LIQUID_CODES[key]}")
    if backend == "incomp":
        return models.liquid(key)
    if key in ("steam", "watervapour", "watervapor"):
        return models.steam()
    return models.pure_fluid(key) or models.liquid(key)


COOLPROP = PropertyProvider(
    name="coolprop",
    summary="CoolProp's gases, refrigerants, brines and heat-transfer oils",
    fluids=tuple(sorted((*_EVERYDAY, *_LIQUIDS))),
    find=_find,
)

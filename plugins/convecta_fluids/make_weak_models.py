"""Compare each fluid's viscosity, conductivity and beta with other sources, and write `weak_models.csv`.

Run it as `python -m convecta_fluids.make_weak_models`. It prints the table that `docs/fluids.md` shows.
A value is doubtful where every other source that covers it differs from it by over 15 %.
"""

import csv
import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np
from chemicals.identifiers import check_CAS
from CoolProp import CoolProp
from scipy.optimize import isotonic_regression

from convecta.plugin import Array, FluidModel
from convecta_fluids import coolprop_models as models
from convecta_fluids import fill_gases, handbook
from convecta_fluids.common import key_of
from convecta_fluids.other_sources import DATA_SHEETS, Curve, handbook_curves, refprop_curves, solution_curves
from convecta_fluids.weak_models import TABLE

MOST_DIFFERENCE = 0.15
_LEAST_BETA = 5e-5
"""In 1/K. Where beta passes through zero, a difference under this is not counted."""
_HOTTEST_LIQUID = 0.9
"""Of the critical temperature. Nearer to it, the handbooks' fits leave out the rise in k and beta."""
_POINTS = 121
_PERCENT_STEP = 2.5
_RISING = "the nearest curve that rises with temperature"

_KEPT = dict.fromkeys(
    ("INCOMP::DowJ", "INCOMP::DowQ"), "it is fitted to the maker's data, and the other second-hand"
)
_EQUATION_OF_STATE = "an equation of state gives beta better than the slope of a density fit"

_CAS = {"Air": "132259-10-0", "ParaHydrogen": "1333-74-0"}
_LIQUID_CAS = {"Ethanol": "64-17-5", "Hexane": "110-54-3"}
_IDEAL_GAS = Curve("an ideal gas", "gas", "beta", (0.0, math.inf), lambda T: 1 / T)
_OWN = {
    handbook.GLYCERIN: "56-81-5",
    handbook.ETHYLENE_GLYCOL: "107-21-1",
    handbook.MERCURY: "7439-97-6",
    handbook.SODIUM: "",
    handbook.NAK: "",
    handbook.ENGINE_OIL: "",
    fill_gases.KRYPTON: "7439-90-9",
    fill_gases.XENON: "7440-63-3",
}
# CoolProp's fits of one liquid, or of one solution by mass, with the solute's CAS number if Laliberté has it.
_SAME = {
    "DowJ DowJ2": "",
    "DowQ DowQ2": "",
    "PNF PNF2": "",
    "MAM MAM2": "7664-41-7",
    "MCA MCA2 VCA": "10043-52-4",
    "MEA MEA2": "64-17-5",
    "MEG MEG2": "",
    "MGL MGL2": "",
    "MKA MKA2": "127-08-2",
    "MKC MKC2 VKC": "584-08-7",
    "MKF": "590-29-4",
    "MLI": "7447-41-8",
    "MMA MMA2 VMA": "",
    "MMG MMG2 VMG": "7786-30-3",
    "MNA MNA2 VNA": "7647-14-5",
    "MPG MPG2": "",
}


class Subject(NamedTuple):
    """One fluid at one strength, with what it can be compared with."""

    fluid: str
    model: FluidModel
    curves: list[Curve]
    percents: tuple[float | str, float | str] = ("", "")


class Row(NamedTuple):
    """One span of temperatures over which one property is doubtful."""

    fluid: str
    percent_from: float | str
    percent_to: float | str
    phase: str
    property: str
    T_from: float
    T_to: float
    least_ratio: float
    most_ratio: float
    """With `least_ratio`, the nearest other source's value over ours."""
    source: str
    outcome: str
    """Either "warn", or why ours is kept with no warning."""


def subjects() -> Iterator[Subject]:
    """Every fluid that the built-in providers accept. The fits for air and water stand with CoolProp's."""
    for code in sorted(models.listed("FluidsList")):
        if model := models.pure_fluid(key_of(code)):
            cas = _CAS.get(code) or CoolProp.get_fluid_param_string(code, "CAS")
            curves = list(handbook_curves(cas))
            covered = {(curve.phase, curve.name) for curve in curves}
            if check_CAS(cas):  # A blend has a file's name there.
                curves += [curve for curve in refprop_curves(cas) if (curve.phase, curve.name) not in covered]
            yield Subject(code, model, [*curves, _IDEAL_GAS])
    for model, cas in _OWN.items():
        others = _curves_of("CoolProp", models.liquid("liqna")) if model is handbook.SODIUM else []
        yield Subject(model.name, model, [*handbook_curves(cas), *others, _IDEAL_GAS])
    for code in sorted(models.listed("incompressible_list_pure")):
        if model := models.liquid(key_of(code)):
            curves = [*handbook_curves(_LIQUID_CAS.get(code, "")), *DATA_SHEETS.get(f"INCOMP::{code}", ())]
            curves += _curves_of("Fink and Leibowitz", handbook.SODIUM) if code == "LiqNa" else []
            curves += _curves_of("IAPWS", models.pure_fluid("water")) if code in ("NBS", "Water") else []
            for other in _same_as(code)[0]:
                curves += _curves_of(f"CoolProp's {other}", models.liquid(key_of(other)))
            yield Subject(f"INCOMP::{code}", model, curves)
    for code in sorted(models.listed("incompressible_list_solution")):
        yield from _strengths(code)


def _same_as(code: str) -> tuple[list[str], str]:
    codes, cas = next(((codes, cas) for codes, cas in _SAME.items() if code in codes.split()), ("", ""))
    return [each for each in codes.split() if each != code], cas


def _strengths(code: str) -> Iterator[Subject]:
    low, high = (100 * each for each in models.strengths(code))
    others, cas = _same_as(code)
    steps = np.arange(math.ceil(low / _PERCENT_STEP), math.floor(high / _PERCENT_STEP + 1e-9) + 1)
    percents = (steps * _PERCENT_STEP).tolist()
    edges = [0.0, *(each + _PERCENT_STEP / 2 for each in percents[:-1]), 100.0]
    for place, percent in enumerate(percents):
        fraction = min(max(percent, low), high) / 100
        if model := _solution(code, fraction):
            curves = list(solution_curves(cas, fraction)) if cas else []
            for other in others:
                curves += _curves_of(f"CoolProp's {other}", _solution(other, fraction))
            band = round(max(edges[place], low), 3), round(min(edges[place + 1], high), 3)
            yield Subject(f"INCOMP::{code}", model, curves, band)


def _solution(code: str, fraction: float) -> FluidModel | None:
    low, high = models.strengths(code)
    return (
        models.solution(key_of(code), min(max(fraction, low), high))
        if low - 1e-9 <= fraction <= high + 1e-9
        else None
    )


def _curves_of(source: str, model: FluidModel | None) -> list[Curve]:
    if model is None:
        return []
    return [
        Curve(source, "liquid", name, model.T_range, partial(_ours, model, "liquid", name))
        for name in ("mu", "k", "beta")
        if name != "beta" or model.critical_point or not _is_bent(model)
    ]


def _ours(model: FluidModel, phase: str, name: str, T: float) -> float:
    """A liquid just above its vapour pressure, and a gas dilute, as the handbooks have them."""
    pressure = 1e5
    if model.critical_point and model.critical_point[0] > T:
        state = CoolProp.AbstractState("HEOS", models.code_of(model.name))
        state.update(CoolProp.QT_INPUTS, phase == "gas", max(T, state.Tmin()))
        pressure = min(1e5, state.p() / 20) if phase == "gas" else 1.01 * state.p()
    elif model.critical_point:
        pressure = min(1e5, model.critical_point[1] / 20)
    return float(getattr(model.evaluate(T, pressure, phase == "liquid"), name))


def _temperatures(model: FluidModel, phase: str, curves: Sequence[Curve]) -> tuple[Array, float]:
    """The grid, and the temperature up to which a doubt at its end holds."""
    low, high = model.T_range
    critical = model.critical_point[0] if model.critical_point and phase == "liquid" else math.inf
    grid = np.geomspace(low + 1e-3, min(high - 1e-3, _HOTTEST_LIQUID * critical), _POINTS)
    single_points = [curve.T_range[0] for curve in curves if curve.T_range[0] == curve.T_range[1]]
    return np.unique([*grid, *single_points]), min(high, critical)


def _rising(model: FluidModel) -> Curve:
    """A liquid's beta rises as it warms. Where the slope of a density fit falls instead, the fit is bent."""
    grid = np.linspace(model.T_range[0] + 1e-3, model.T_range[1] - 1e-3, _POINTS)
    rising = isotonic_regression(model.evaluate(grid, 1e5, True).beta).x
    return Curve(_RISING, "liquid", "beta", model.T_range, lambda T: float(np.interp(T, grid, rising)))


def _differ(ours: float, other: float, name: str) -> bool:
    return abs(other - ours) > max(
        MOST_DIFFERENCE * min(abs(ours), abs(other)), _LEAST_BETA * (name == "beta")
    )


def _is_bent(model: FluidModel) -> bool:
    grid, rising = _temperatures(model, "liquid", ())[0].tolist(), _rising(model)
    return any(_differ(_ours(model, "liquid", "beta", T), rising.at(T), "beta") for T in grid)


def _nearest(ours: float, curves: Sequence[Curve], T: float) -> tuple[float, str] | None:
    """The value and source nearest to ours, of those that cover this temperature."""
    values = [(curve.at(T), curve.source) for curve in curves if curve.T_range[0] <= T <= curve.T_range[1]]
    usable = [
        (value, source) for value, source in values if isinstance(value, float) and math.isfinite(value)
    ]
    return min(usable, key=lambda pair: abs(pair[0] - ours), default=None) if math.isfinite(ours) else None


def _is_liquid(model: FluidModel) -> bool:
    return not math.isnan(model.evaluate(sum(model.T_range) / 2, 1e5, True).rho)


def _why_kept(subject: Subject, name: str) -> str | None:
    if name == "beta":
        return _EQUATION_OF_STATE if subject.model.critical_point else None
    return _KEPT.get(subject.fluid)


def compare(subject: Subject, phase: str, name: str) -> Iterator[Row]:
    """The spans in which one property differs. Past the sources' ranges, the nearest verdict holds."""
    model = subject.model
    curves = [curve for curve in subject.curves if (curve.phase, curve.name) == (phase, name)]
    grid, hottest = _temperatures(model, phase, curves)
    is_density_fit = (phase, name) == ("liquid", "beta") and model.critical_point is None
    is_compared_once = any(curve.T_range[0] == curve.T_range[1] for curve in curves)
    fallback = [_rising(model)] if is_density_fit and not is_compared_once and _is_liquid(model) else []
    points = []
    for T in grid.tolist() if curves or fallback else ():
        ours = _ours(model, phase, name, T)
        if other := _nearest(ours, curves, T) or _nearest(ours, fallback, T):
            points.append((_differ(ours, other[0], name), T, other[0] / (ours or 1e-12), other[1]))
    # A span reaches to the agreeing points on either side, so that no temperature between is missed.
    ends = [model.T_range[0], *(T for _, T, _, _ in points), hottest]
    for differs, run in groupby(enumerate(points), key=lambda pair: pair[1][0]):
        places, found = zip(*run, strict=True)
        if differs:
            ratios = [float(f"{ratio:.3g}") for _, _, ratio, _ in found]
            T_from, T_to = math.floor(10 * ends[places[0]]) / 10, math.ceil(10 * ends[places[-1] + 2]) / 10
            source = " or ".join(dict.fromkeys(source for *_, source in found))
            outcome = _why_kept(subject, name) or "warn"
            yield Row(
                subject.fluid,
                *subject.percents,
                phase,
                name,
                T_from,
                T_to,
                min(ratios),
                max(ratios),
                source,
                outcome,
            )


def rows_of(subject: Subject) -> list[Row]:
    """All the doubtful spans of one fluid."""
    return [
        row
        for phase in ("liquid", "gas")
        for name in ("mu", "k", "beta")
        for row in compare(subject, phase, name)
    ]


def summary(every: Sequence[Subject], rows: Sequence[Row]) -> str:
    """The outcome as Markdown, with one line for each fluid that has a warning."""
    fluids = list(dict.fromkeys(each.fluid for each in every))
    compared = {each.fluid for each in every if any(curve.name == "mu" for curve in each.curves)}
    warned = [row for row in rows if row.outcome == "warn"]
    lines = [
        f"Of {len(fluids)} fluids, {len(compared)} have another source for their viscosity, and "
        f"{len({row.fluid for row in warned})} warn somewhere. Temperatures are in kelvin.",
        "",
        "| Fluid | Warns of |",
        "|---|---|",
    ]
    for fluid, own in groupby(warned, key=lambda row: row.fluid):
        lines.append(f"| `{fluid}` | {'; '.join(_spans(list(own)))} |")
    others = ", ".join(f"`{each.removeprefix('INCOMP::')}`" for each in fluids if each not in compared)
    return "\n".join(
        [*lines, "", f"These have no other source for their viscosity or conductivity: {others}."]
    )


def _spans(rows: Sequence[Row]) -> Iterator[str]:
    for phase, name in dict.fromkeys((row.phase, row.property) for row in rows):
        own = [row for row in rows if (row.phase, row.property) == (phase, name)]
        if own[0].percent_from == "":
            yield f"{phase} `{name}` " + ", ".join(f"{row.T_from:.0f} to {row.T_to:.0f}" for row in own)
        else:
            low, high = min(row.T_from for row in own), max(row.T_to for row in own)
            strengths = f"{own[0].percent_from:g} to {own[-1].percent_to:g} %"
            yield f"`{name}` in parts of {low:.0f} to {high:.0f}, at {strengths}"


def main() -> None:
    every = list(subjects())
    rows = [row for subject in every for row in rows_of(subject)]
    with TABLE.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([Row._fields, *rows])
    print(summary(every, rows))


if __name__ == "__main__":
    main()

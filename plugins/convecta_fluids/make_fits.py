"""Fit air and liquid water to CoolProp's values, and write `coefficients.py`.

Run it as `python -m convecta_fluids.make_fits`. Each property, in a form that is nearly a polynomial, is
fitted as the sum of (a + b p) x^n, where x stands for the temperature. `fits.py` undoes those forms.
"""

from pathlib import Path
from typing import Any

import numpy as np
from CoolProp import CoolProp
from numpy.typing import NDArray

from convecta_fluids.coolprop_models import triple_point

Column = NDArray[np.float64]

AIR_T_RANGE = (200.0, 2000.0)
AIR_MAX_PRESSURE = 1.5e6
WATER_T_RANGE = (273.15, 573.15)
WATER_MAX_PRESSURE = 1.2e7
WATER_T_CENTRE = 423.15


def minimax(basis: Column, values: Column, allowance: Column) -> Column:
    """The coefficients that make the largest error, over its allowance, least (Lawson's iteration)."""
    rows, target = basis / allowance[:, None], values / allowance
    norms = np.linalg.norm(rows, axis=0)
    rows = rows / norms
    weights = np.ones_like(target)
    for _ in range(20):
        root = np.sqrt(weights)
        solution = np.linalg.lstsq(rows * root[:, None], target * root, rcond=None)[0]
        errors = np.abs(rows @ solution - target)
        weights = weights * errors / np.max(weights * errors) + 1e-6
    return np.asarray(solution / norms)


def curve(x: Column, values: Column, degree: int) -> list[float]:
    """A polynomial in x, highest power first."""
    return [float(c) for c in minimax(np.vander(x, degree + 1), values, values)]


def surface(x: Column, p: Column, values: Column, degree: int, floor: float = 0) -> list[tuple[float, float]]:
    """The pairs (a, b), highest power of x first. Below `floor` the error is taken as absolute."""
    powers = np.vander(x, degree + 1)
    # Most questions are asked near one atmosphere, so the fit is held tighter there.
    allowance = np.maximum(np.abs(values), floor) * (1 + 3 * p / p.max())
    a, b = np.split(minimax(np.hstack([powers, powers * p[:, None]]), values, allowance), 2)
    return list(zip(a.tolist(), b.tolist(), strict=True))


def saturation(fluid: str, T: Column, quality: float) -> Column:
    """The pressure at which the fluid boils (quality 0) or condenses (quality 1)."""
    return np.asarray(CoolProp.PropsSI("P", "T", T, "Q", quality, fluid))


def sample(fluid: str, phase: Any, T: Column, lowest: Column, highest: float) -> list[Column]:
    """T, p, rho, mu, k, cp and beta, at each temperature from its lowest pressure to the highest."""
    state = CoolProp.AbstractState("HEOS", fluid)
    state.specify_phase(phase)
    rows = []
    for temperature, start in zip(T, lowest, strict=True):
        for p in np.linspace(start, highest, 9):
            state.update(CoolProp.PT_INPUTS, p, temperature)
            transport = state.viscosity(), state.conductivity()
            beta = state.isobaric_expansion_coefficient()
            rows.append((temperature, p, state.rhomass(), *transport, state.cpmass(), beta))
    return list(np.array(rows).T)


def fixed_points(fluid: str) -> dict[str, object]:
    """The critical point, and the triple point with the slope of its frost line."""
    critical = tuple(CoolProp.PropsSI(key, fluid) for key in ("Tcrit", "pcrit"))
    return {f"{fluid.upper()}_CRITICAL_POINT": critical, f"{fluid.upper()}_TRIPLE_POINT": triple_point(fluid)}


def fit_air() -> dict[str, object]:
    grid = np.geomspace(*AIR_T_RANGE, 120)
    T, p, rho, mu, k, cp, beta = sample("Air", CoolProp.iphase_gas, grid, np.ones(120), AIR_MAX_PRESSURE)
    x = 1 / np.sqrt(T)
    T_dew, T_bubble = np.linspace(60.0, 116.0, 100), np.linspace(59.75, 115.0, 100)
    p_dew = saturation("Air", T_dew, 1)
    return {
        "AIR_T_RANGE": AIR_T_RANGE,
        "AIR_MAX_PRESSURE": AIR_MAX_PRESSURE,
        "AIR_RHO": surface(x, p, rho * T / p, 3),
        "AIR_MU": surface(x, p, mu / T, 4),
        "AIR_K": surface(x, p, k / T, 4),
        "AIR_CP": surface(x, p, cp, 5),
        "AIR_BETA": surface(x, p, beta * T, 3),
        "AIR_DEW_POINT": curve(p_dew**0.125, T_dew, 5),
        "AIR_BUBBLE_POINT": curve(saturation("Air", T_bubble, 0) ** 0.125, T_bubble, 5),
        **fixed_points("Air"),
    }


def fit_water() -> dict[str, object]:
    grid = np.linspace(*WATER_T_RANGE, 151)
    p_vapour = saturation("Water", grid, 0)
    T, p, rho, mu, k, cp, beta = sample("Water", CoolProp.iphase_liquid, grid, p_vapour, WATER_MAX_PRESSURE)
    x = T - WATER_T_CENTRE
    T_boil = np.linspace(273.16, 598.0, 200)
    return {
        "WATER_T_RANGE": WATER_T_RANGE,
        "WATER_MAX_PRESSURE": WATER_MAX_PRESSURE,
        "WATER_T_CENTRE": WATER_T_CENTRE,
        "WATER_RHO": surface(x, p, rho, 5),
        "WATER_FLUIDITY": surface(x, p, 1 / mu, 6),
        "WATER_K": surface(x, p, k, 7),
        "WATER_INVERSE_CP": surface(x, p, 1 / cp, 6),
        "WATER_BETA": surface(x, p, beta, 8, floor=2e-5),
        "WATER_BOILING_POINT": curve(saturation("Water", T_boil, 0) ** 0.125, T_boil, 9),
        "WATER_VAPOUR_PRESSURE": curve(grid - WATER_T_CENTRE, p_vapour**0.25, 4),
        **fixed_points("Water"),
    }


def literal(value: object) -> str:
    """Python source for a number, a pair, or a list laid out one entry to a line."""
    if isinstance(value, list):
        return "(\n" + "".join(f"    {literal(entry)},\n" for entry in value) + ")"
    if isinstance(value, tuple):
        return "(" + ", ".join(map(literal, value)) + ")"
    return repr(float(f"{value:.11e}"))


def main() -> None:
    version = CoolProp.get_global_param_string("version")
    lines = [f'"""Written by `make_fits.py` from CoolProp {version}. Do not edit."""', ""]
    lines += [f"{name} = {literal(value)}" for name, value in (fit_air() | fit_water()).items()]
    Path(__file__).with_name("coefficients.py").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

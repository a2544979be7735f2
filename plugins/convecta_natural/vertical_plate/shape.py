"""The vertical plate's areas and groups. Its terms for uniform flux serve the vertical cylinder too."""

import math

import numpy as np

from convecta.plugin import NOT_NEGATIVE, Array, Borrowed, Geometry, Term, gives, refuses, warns
from convecta_common.mixed import (
    DIRECTIONS,
    OPPOSING,
    blended,
    flow_left_out,
    near_balance,
    opposed_near_balance,
    opposing,
)
from convecta_common.sketches import sketch_of
from convecta_natural.along_plate import ALONG_PLATE, ALONG_PLATE_TERMS, WIDTH_RATIO
from convecta_natural.vertical_plate.local import churchill_ozoe, local_turbulent

_RE_TRANSITION = 4.9999e5
"""Just short of where a forced layer turns turbulent, which is where its local h is least."""
_RE_THIN = 100.0
"""Below this a forced layer is out of range. The mean flags that where it matters, so the least need not."""


def area(height: Array, width: Array) -> Array:
    return height * width


def width_ratio(width: Array, height: Array) -> Array:
    return width / height


def run_ratio(direction: str, width_ratio: Array) -> Array:
    return width_ratio if direction == "across" else 1.0


def Ra_flux(Ra: Array, Nu: Array) -> Array:
    return Ra * Nu


@gives("Ra_flux_x")
def _from_grashof(Gr_flux_x: Array, Pr: Array) -> Array:
    return Gr_flux_x * Pr


@gives("Ra_flux_x", wall="uniform-flux")
def _from_mean(Ra_x: Array, h: Array, x: Array, k: Array) -> Array:
    """In solve, Ra_x is on the mean temperature difference, which the mean h turns into the flux."""
    return Ra_x * h * x / k


@gives("Ra_flux_x", wall="uniform-flux")
def _from_local(Ra_x: Array, Pr: Array) -> Array:
    """In best, Ra_x is on the local difference."""
    return Ra_x * np.where(Ra_x <= 1e9, churchill_ozoe(Ra_x, Pr), local_turbulent.formula(Ra_x, Pr))


def Gr_flux_x(Ra_flux_x: Array, Pr: Array) -> Array:
    return Ra_flux_x / Pr


def Re_laminar(Re_run: Array) -> Array:
    return np.clip(Re_run, _RE_THIN, _RE_TRANSITION)


def Nu_least_forced(Nu_laminar_end: Array, Re_run: Array, run_ratio: Array) -> Array:
    scale = np.maximum(Re_run / _RE_TRANSITION, np.sqrt(np.minimum(Re_run / _RE_THIN, 1.0)))
    return Nu_laminar_end * scale / run_ratio


def h_min(Nu_least: Array, opposing: Array, k: Array, height: Array, Nu_least_forced: Array = 0.0) -> Array:
    return blended(Nu_least_forced, Nu_least, opposing) * k / height


@refuses("An x of {x} lies beyond the height, {height}.")
def beyond_the_top(x: Array, height: Array, direction: str, Re: Array = 0.0) -> Array:
    return (x > height * (1 + 1e-9)) & np.logical_or(direction != "across", Re == 0)


@refuses("An x of {x} lies beyond the width, {width}, along which the forced flow runs.")
def beyond_the_side(x: Array, width: Array, direction: str, Re: Array) -> Array:
    return (x > width * (1 + 1e-9)) & np.logical_and(direction == "across", Re > 0)


@warns("A flow across the plate runs along its width. None is given, so the plate is taken as square.")
def no_width(height: Array, direction: str, Re: Array, width: Array = math.inf) -> Array:
    return np.logical_and(direction == "across", (Re > 0) & np.isinf(width))


@warns("The forced and buoyant layers start from different edges and both matter, so Nu_x is an estimate.")
def two_edges(Nu_x_forced: Array, Nu_x_natural: Array, opposing: Array, direction: str) -> Array:
    return np.logical_or(opposing, direction == "across") & near_balance(Nu_x_forced, Nu_x_natural)


FLUX_RULES = (Ra_flux, _from_grashof, _from_mean, _from_local, Gr_flux_x)
FLUX_TERMS = (
    Term("Ra_flux", "Rayleigh number on the heat flux, Ra Nu", "", NOT_NEGATIVE, symbol=r"\mathrm{Ra}^*"),
    Term("Ra_flux_x", "Rayleigh number on the heat flux and x", "", NOT_NEGATIVE, symbol=r"\mathrm{Ra}_x^*"),
    Term("Gr_flux_x", "Grashof number on the heat flux and x", "", NOT_NEGATIVE, symbol=r"\mathrm{Gr}_x^*"),
    Term("Nu_least", "Nusselt number on the height, of the least local h in still fluid", kind="quantity"),
)

VERTICAL_PLATE = Geometry(
    name="vertical-plate",
    summary="One face of a vertical plate or wall, in still fluid or with a forced flow along it",
    balance="body",
    flow="mixed",
    inputs=("height", "width", "x", "velocity", "direction"),
    length="height",
    rules=(
        area,
        width_ratio,
        run_ratio,
        opposing,
        *ALONG_PLATE,
        *FLUX_RULES,
        Borrowed("Nu_x_forced", "flat-plate", "Nu_x", {"Re_x": "Re_x", "Pr": "Pr", "wall": "wall"}),
        Borrowed(
            "Nu_x_natural",
            "vertical-plate",
            "Nu_x",
            {"Ra_x": "Ra_x", "Ra_flux_x": "Ra_flux_x", "Pr": "Pr", "wall": "wall"},
        ),
        Re_laminar,
        Borrowed("Nu_laminar_end", "flat-plate", "Nu_x", {"Re_x": "Re_laminar", "Pr": "Pr", "wall": "wall"}),
        Nu_least_forced,
        h_min,
    ),
    checks=(beyond_the_top, beyond_the_side, no_width, opposed_near_balance, two_edges, flow_left_out),
    choices={"direction": DIRECTIONS},
    defaults={"direction": "up"},
    terms=(
        Term("x", "distance from where the layer starts: in still fluid, a hot wall's foot", "m"),
        OPPOSING,
        WIDTH_RATIO,
        *ALONG_PLATE_TERMS,
        *FLUX_TERMS,
        Term("Nu_x_forced", "local Nusselt number that the forced flow alone would give", "", NOT_NEGATIVE),
        Term("Nu_x_natural", "local Nusselt number that buoyancy alone would give"),
    ),
    example={"fluid": "air", "height": 0.6, "width": 0.6, "T_fluid": 303, "T_surface": 363},
    example_groups={"Ra": 1e8, "Pr": 0.7},
    sketch=sketch_of("vertical-plate"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-plate",
)

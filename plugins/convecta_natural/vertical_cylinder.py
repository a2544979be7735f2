"""The side of an upright cylinder, from a tank to a wire. The length in its groups is the height.

A forced flow runs `across` it, or `up` or `down` along it. `x` runs from the end where the layer starts.
Local values, and the hottest spot under uniform flux, are for still fluid only.
"""

import math

import numpy as np

from convecta.plugin import (
    NOT_NEGATIVE,
    Array,
    Borrowed,
    Correlation,
    Geometry,
    Reference,
    Term,
    assumed,
    at_least,
    between,
    gives,
    refuses,
    warns,
    where,
)
from convecta_common.books import CENGEL, HEATQUIZ, HT, PYTHON_HVAC, UNATTRIBUTED, ours
from convecta_common.limits import ISOTHERMAL
from convecta_common.mixed import (
    ANY_BLEND,
    CHURCHILL_MIXED,
    DIRECTIONS,
    OPPOSING,
    aided,
    blended,
    flow_left_out,
    opposed_near_balance,
    opposing,
)
from convecta_common.sketches import sketch_of
from convecta_natural.limits import ANY_FLUID
from convecta_natural.vertical_plate.local import least
from convecta_natural.vertical_plate.mean import RA_RANGE, churchill_chu
from convecta_natural.vertical_plate.shape import FLUX_RULES, FLUX_TERMS


def area(diameter: Array, height: Array) -> Array:
    return np.pi * diameter * height


def length_ratio(height: Array, diameter: Array) -> Array:
    return height / diameter


def x_ratio(x: Array, diameter: Array) -> Array:
    return x / diameter


def stoutness(Gr: Array, length_ratio: Array) -> Array:
    return Gr**0.25 / np.maximum(length_ratio, 1e-12)


def in_still_fluid(Re: Array = 0.0) -> Array:
    return Re == 0


def Re_across(Re: Array, length_ratio: Array) -> Array:
    return Re / length_ratio


@gives("Nu_forced", direction="across")
def forced_across(Nu_across: Array, length_ratio: Array) -> Array:
    return Nu_across * length_ratio


def h_min(Nu_least: Array, k: Array, height: Array) -> Array:
    return Nu_least * k / height


@refuses(
    "A vertical cylinder needs its diameter. One so wide that it makes no difference is a vertical-plate."
)
def no_diameter(height: Array, diameter: Array = math.inf) -> Array:
    return np.isinf(diameter)


@refuses("A flow across a vertical cylinder needs length_ratio, its height over its diameter.")
def no_length_ratio(Re: Array, direction: str, length_ratio: Array) -> Array:
    return np.logical_and(direction == "across", length_ratio == 0)


@refuses("An x of {x} lies beyond the height, {height}.")
def beyond_the_end(x: Array, height: Array) -> Array:
    return x > height * (1 + 1e-9)


@warns("x is ignored: a vertical cylinder has local values only where no velocity is given.")
def no_local_values(x: Array, velocity: Array) -> Array:
    return np.True_


VERTICAL_CYLINDER = Geometry(
    name="vertical-cylinder",
    summary="Side of an upright cylinder, stout or slender, in still fluid or with a forced flow",
    balance="body",
    flow="mixed",
    inputs=("height", "diameter", "x", "velocity", "direction"),
    length="height",
    rules=(
        area,
        length_ratio,
        x_ratio,
        stoutness,
        in_still_fluid,
        opposing,
        *FLUX_RULES,
        Borrowed("Nu_plate", "vertical-plate", "Nu", {"Ra": "Ra", "Pr": "Pr", "wall": "wall"}),
        Borrowed(
            "Nu_x_plate",
            "vertical-plate",
            "Nu_x",
            {"Pr": "Pr", "Ra_x": "Ra_x", "Ra_flux_x": "Ra_flux_x", "wall": "wall"},
        ),
        Re_across,
        Borrowed("Nu_across", "cylinder", "Nu", {"Re": "Re_across", "Pr": "Pr", "wall": "wall"}),
        forced_across,
        Borrowed("Nu_forced", "flat-plate", "Nu", {"Re": "Re", "Pr": "Pr", "wall": "wall"}),
        h_min,
    ),
    checks=(
        no_diameter,
        no_length_ratio,
        beyond_the_end,
        no_local_values,
        opposed_near_balance,
        flow_left_out,
    ),
    choices={"direction": DIRECTIONS},
    defaults={"direction": "across", "length_ratio": 0.0},
    terms=(
        Term("x", "distance from where the layer starts: in still fluid, a hot wall's foot", "m"),
        OPPOSING,
        *FLUX_TERMS,
        Term("length_ratio", "height over diameter; left out means as stout as a plate", symbol="(L/D)"),
        Term(
            "x_ratio", "x over the diameter; left out means as stout as a plate", default=0.0, symbol="(x/D)"
        ),
        Term("stoutness", "diameter over height, times the fourth root of Gr", "", NOT_NEGATIVE),
        Term("in_still_fluid", "whether there is no forced flow", kind="flag"),
        Term("Nu_plate", "mean Nusselt number of a vertical plate as high, in still fluid"),
        Term("Nu_x_plate", "local Nusselt number of a vertical plate, in still fluid"),
        Term("Re_across", "Reynolds number on the diameter", "", NOT_NEGATIVE),
    ),
    example={"fluid": "air", "height": 1.2, "diameter": 0.05, "T_fluid": 293, "T_surface": 343},
    example_groups={"Ra": 1e8, "Pr": 0.7, "length_ratio": 20},
    sketch=sketch_of("vertical-cylinder"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-plate",
)

_ACROSS = where("direction", "across")
_LENGTH_RATIO = between("length_ratio", 0, 1e5, inferred="from a plate to a fine wire")
_FLUX_CURVATURE = 0.85
"""Curvature adds less to a local value under uniform flux. We fitted this share to the laminar solution."""


def _curved(Nu_plate: Array, length_ratio: Array) -> Array:
    """Conduction through a plate's layer, once that is wrapped round the cylinder."""
    zeta = np.maximum(1.8 * length_ratio / Nu_plate, 1e-12)
    return Nu_plate * zeta / np.log1p(zeta)


@Correlation.declare(
    "vertical-cylinder.sparrow-gregg",
    domain=[RA_RANGE, ANY_FLUID, _LENGTH_RATIO],
    standing="recommended",
    uncertainty=assumed(0.25),
    reference=Reference(
        "Sparrow and Gregg",
        1956,
        "Laminar Free Convection Heat Transfer from the Outer Surface of a Vertical Circular Cylinder",
        note="the closed form is a later fit; checked against the laminar solution",
    ).as_given_in(PYTHON_HVAC, "after Nellis and Klein"),
)
def sparrow_gregg(Ra: Array, Pr: Array, length_ratio: Array) -> Array:
    """Churchill and Chu's vertical plate, raised for curvature. Under uniform flux, on mid-height."""
    return _curved(churchill_chu.formula(Ra, Pr), length_ratio)


@Correlation.declare(
    "vertical-cylinder.churchill-mixed",
    domain=[_ACROSS, ANY_BLEND],
    standing="recommended",
    uncertainty=assumed(0.3, "as for the forced flow alone"),
    reference=CHURCHILL_MIXED,
)
def churchill_mixed(Nu_forced: Array, Nu_natural: Array, length_ratio: Array) -> Array:
    """A forced flow across the axis. We count conduction, in both parts, once."""
    conduction = np.minimum(Nu_forced, 0.3 * length_ratio)
    shared = np.minimum(conduction, Nu_natural)
    return shared + aided(Nu_forced - conduction, Nu_natural - shared)


@Correlation.declare(
    "vertical-cylinder.convecta-axial",
    domain=[where("direction", "up", "down"), ANY_BLEND, _LENGTH_RATIO],
    standing="recommended",
    uncertainty=assumed(0.35),
    reference=ours(
        "The vertical plate's blends, after Çengel's 9-66, raised for curvature as in still fluid"
    ),
)
def axial(Nu_forced: Array, Nu_plate: Array, opposing: Array, length_ratio: Array) -> Array:
    """A forced flow along the axis, aiding or opposing. Nu_forced is that of a flat plate."""
    return _curved(blended(Nu_forced, Nu_plate, opposing), length_ratio)


@Correlation.declare(
    "vertical-cylinder.convecta-local",
    gives="Nu_x",
    domain=[between("x_ratio", 0, 1e5, inferred="from a plate to a fine wire")],
    standing="recommended",
    uncertainty=assumed(0.25),
    reference=ours("The vertical plate's local value, raised for curvature as the mean is"),
)
def local(Nu_x_plate: Array, x_ratio: Array, wall: str) -> Array:
    """In still fluid, laminar or turbulent."""
    share = _FLUX_CURVATURE if wall == "uniform-flux" else 1.0
    return _curved(Nu_x_plate, share * x_ratio)


@Correlation.declare(
    "vertical-cylinder.convecta-least",
    gives="Nu_least",
    domain=[where("in_still_fluid", True), *least.domain, _LENGTH_RATIO],
    standing="recommended",
    uncertainty=least.uncertainty,
    reference=ours("The vertical plate's least local value, raised for curvature as the mean is"),
)
def least_curved(Ra_flux: Array, Pr: Array, length_ratio: Array) -> Array:
    """The hottest spot under uniform flux: the far end, or just before transition."""
    return _curved(least.formula(Ra_flux, Pr), _FLUX_CURVATURE * length_ratio)


@Correlation.declare(
    "vertical-cylinder.popiel",
    domain=[
        ISOTHERMAL,
        between("Ra", 1e4, 1e9, inferred="a thin laminar layer"),
        between("Pr", 0.01, 100),
        at_least("stoutness", 1, inferred="a power law, which overshoots for wires"),
        _LENGTH_RATIO,
    ],
    uncertainty=assumed(0.25),
    reference=Reference(
        "Popiel, Wojtkowiak and Bober",
        2007,
        "Laminar Free Convective Heat Transfer from Isothermal Vertical Slender Cylinder",
        venue="Experimental Thermal and Fluid Science 32, 607",
        doi="10.1016/j.expthermflusci.2007.07.003",
    ).as_given_in(HT),
)
def popiel(Ra: Array, Pr: Array, length_ratio: Array) -> Array:
    """Churchill and Chu's vertical plate, times a fit to laminar solutions for slender cylinders."""
    B = 0.0571322 + 0.20305 * Pr**-0.43
    C = 0.9165 - 0.0043 * np.sqrt(Pr) + 0.01333 * np.log(Pr) + 0.0004809 / Pr
    curvature = np.sqrt(32) * length_ratio / np.maximum(Ra / Pr, 1.0) ** 0.25
    return churchill_chu.formula(Ra, Pr) * (1 + B * curvature**C)


@Correlation.declare(
    "vertical-cylinder.as-plate",
    domain=[at_least("stoutness", 35), RA_RANGE, ANY_FLUID, _LENGTH_RATIO],
    standing="historical",
    uncertainty=assumed(0.25),
    reference=UNATTRIBUTED.as_given_in(CENGEL, "9-28").as_given_in(HEATQUIZ, "section 15.2.2"),
)
def as_plate(Nu_plate: Array) -> Array:
    """The books' rule: a cylinder much thicker than its layer is a vertical plate."""
    return Nu_plate

"""A long horizontal cylinder, in still fluid or with a forced flow square to its axis.

`direction` is `across` for a level wind, or `up` or `down`. The ends are left out, and uniform flux gives the
mean temperature alone.
"""

import numpy as np

from convecta.plugin import Array, Borrowed, Correlation, Geometry, Reference, assumed, between, where
from convecta_common.books import CENGEL, HEATQUIZ, HT
from convecta_common.limits import ISOTHERMAL
from convecta_common.mixed import (
    ANY_BLEND,
    CHURCHILL_MIXED,
    DIRECTIONS,
    OPPOSED,
    OPPOSED_UNCERTAINTY,
    OPPOSING,
    flow_left_out,
    opposed,
    opposed_near_balance,
    opposing,
)
from convecta_common.sketches import sketch_of
from convecta_natural.limits import ANY_FLUID, ORDINARY_FLUID


def area(diameter: Array, length: Array) -> Array:
    return np.pi * diameter * length


HORIZONTAL_CYLINDER = Geometry(
    name="horizontal-cylinder",
    summary="Horizontal pipe or wire, in still fluid or with a forced flow square to its axis",
    balance="body",
    flow="mixed",
    inputs=("diameter", "length", "velocity", "direction"),
    length="diameter",
    rules=(area, opposing, Borrowed("Nu_forced", "cylinder", "Nu", {"Re": "Re", "Pr": "Pr", "wall": "wall"})),
    checks=(opposed_near_balance, flow_left_out),
    choices={"direction": DIRECTIONS},
    defaults={"direction": "across"},
    terms=(OPPOSING,),
    example={"fluid": "air", "diameter": 0.08, "length": 6, "T_fluid": 293, "T_surface": 343},
    example_groups={"Ra": 1e6, "Pr": 0.7},
    sketch=sketch_of("horizontal-cylinder"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-tube",
)

_BAYLEY = Reference("Bayley, Owen and Turner", 1972, "Heat Transfer")


@Correlation.declare(
    "horizontal-cylinder.churchill-chu",
    domain=[between("Ra", 1e-5, 1e12), ANY_FLUID],
    standing="recommended",
    uncertainty=assumed(0.2),
    reference=Reference(
        "Churchill and Chu",
        1975,
        "Correlating Equations for Laminar and Turbulent Free Convection from a Horizontal Cylinder",
        venue="International Journal of Heat and Mass Transfer 18, 1049",
        doi="10.1016/0017-9310(75)90222-7",
    )
    .as_given_in(CENGEL, "9-25")
    .as_given_in(HT, "for the lower limit"),
)
def churchill_chu(Ra: Array, Pr: Array) -> Array:
    """Fine wires to large vessels, any fluid. We take it for uniform flux too, on the mean temperature."""
    return (0.6 + 0.387 * Ra ** (1 / 6) / (1 + (0.559 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


@Correlation.declare(
    "horizontal-cylinder.churchill-mixed",
    domain=[where("opposing", False), ANY_BLEND],
    standing="recommended",
    uncertainty=assumed(0.3, "as for the forced flow alone"),
    reference=CHURCHILL_MIXED,
)
def churchill_mixed(Nu_forced: Array, Nu_natural: Array) -> Array:
    """A forced flow that aids buoyancy, or runs across it. We count conduction, in both parts, once."""
    still = np.minimum(Nu_forced, 0.3)
    return still + ((Nu_forced - still) ** 4 + (Nu_natural - still) ** 4) ** 0.25


@Correlation.declare(
    "horizontal-cylinder.convecta-opposed",
    domain=[where("opposing", True), ANY_BLEND],
    standing="recommended",
    uncertainty=OPPOSED_UNCERTAINTY,
    reference=OPPOSED,
)
def convecta_opposed(Nu_forced: Array, Nu_natural: Array) -> Array:
    """A forced flow against buoyancy."""
    still = np.minimum(Nu_forced, 0.3)
    return still + opposed(Nu_forced - still, Nu_natural - still)


@Correlation.declare(
    "horizontal-cylinder.kuehn-goldstein",
    domain=[
        between("Ra", 1e-5, 1e12, inferred="as for Churchill and Chu"),
        between("Pr", 0.6, 1e5, inferred="stated for all but fluids of low Pr"),
    ],
    uncertainty=assumed(0.2),
    reference=Reference(
        "Kuehn and Goldstein",
        1976,
        "Correlating Equations for Natural Convection Heat Transfer between Horizontal Circular Cylinders",
        venue="International Journal of Heat and Mass Transfer 19, 1127",
        doi="10.1016/0017-9310(76)90145-9",
    ).as_given_in(HT),
)
def kuehn_goldstein(Ra: Array, Pr: Array) -> Array:
    """A thin layer, laminar or turbulent, corrected for its curvature."""
    laminar = 0.518 * Ra**0.25 / (1 + (0.559 / Pr) ** (3 / 5)) ** (5 / 12)
    thin = (laminar**15 + (0.1 * np.cbrt(Ra)) ** 15) ** (1 / 15)
    return 2 / np.log1p(2 / np.maximum(thin, 1e-12))


@Correlation.declare(
    "horizontal-cylinder.bayley-laminar",
    domain=[ISOTHERMAL, between("Ra", 1e4, 1e9), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.25),
    reference=_BAYLEY.as_given_in(HEATQUIZ, "HTC.20"),
)
def bayley_laminar(Ra: Array) -> Array:
    """The quarter-power law."""
    return 0.53 * Ra**0.25


@Correlation.declare(
    "horizontal-cylinder.bayley-turbulent",
    domain=[ISOTHERMAL, between("Ra", 1e9, 1e12), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.25),
    reference=_BAYLEY.as_given_in(HEATQUIZ, "HTC.21"),
)
def bayley_turbulent(Ra: Array) -> Array:
    """The cube-root law."""
    return 0.13 * np.cbrt(Ra)

"""One face of a level rectangle or disc. The length in its groups is the area over the perimeter.

The layer is `unstable` where buoyancy lifts it off the face: above a hot plate, or below a cold one. Water
under 4 °C turns both round. A forced flow runs along `length`. No local value is known, so uniform flux
gives the mean temperature alone.
"""

import math

import numpy as np

from convecta.plugin import (
    Array,
    Correlation,
    Geometry,
    Reference,
    Term,
    assumed,
    between,
    gives,
    refuses,
    where,
)
from convecta_common.books import CENGEL, HEATQUIZ, HT, PYTHON_HVAC, UNATTRIBUTED
from convecta_common.limits import UNIFORM_FLUX
from convecta_common.mixed import ANY_BLEND, CHURCHILL_MIXED, flow_left_out
from convecta_common.sketches import sketch_of
from convecta_natural.along_plate import ALONG_PLATE, ALONG_PLATE_TERMS
from convecta_natural.limits import FLUIDS_COVERED, ORDINARY_FLUID
from convecta_natural.references import MCADAMS

FACINGS = ("up", "down")
UNSTABLE = Term("unstable", "whether buoyancy lifts the layer off the face", kind="flag")

_CONDUCTION = 2 / math.pi
"""One face of a disc, by conduction alone. As a floor, it keeps h above zero at equal temperatures."""


def area(length: Array, width: Array) -> Array:
    return length * width


@gives("area")
def disc_area(diameter: Array) -> Array:
    return np.pi * diameter**2 / 4


def plate_length(length: Array, width: Array) -> Array:
    return length * width / (2 * (length + width))


@gives("plate_length")
def disc_length(diameter: Array) -> Array:
    return diameter / 4


def run_ratio(length: Array, plate_length: Array) -> Array:
    return length / plate_length


@gives("run_ratio")
def disc_run_ratio(diameter: Array, plate_length: Array) -> Array:
    """A flow over a disc runs along its mean chord."""
    return np.pi / 4 * diameter / plate_length


def unstable(facing: str, rising: Array) -> Array:
    return rising == (facing == "up")


@refuses("Give a rectangle's length and width, or a disc's diameter ({diameter}), but not both.")
def two_shapes(diameter: Array, length: Array = 0.0, width: Array = 0.0) -> Array:
    return (length > 0) | (width > 0)


HORIZONTAL_PLATE = Geometry(
    name="horizontal-plate",
    summary="One face of a level rectangle or disc, in still fluid or with a forced flow along its length",
    balance="body",
    flow="mixed",
    inputs=("length", "width", "facing", "diameter", "velocity"),
    length="plate_length",
    rules=(area, disc_area, plate_length, disc_length, run_ratio, disc_run_ratio, unstable, *ALONG_PLATE),
    checks=(two_shapes, flow_left_out),
    outputs=("unstable",),
    choices={"facing": FACINGS},
    defaults={"run_ratio": 4.0},
    terms=(UNSTABLE, Term("plate_length", "area over perimeter", "m", symbol="L_c"), *ALONG_PLATE_TERMS),
    example={"fluid": "air", "length": 0.6, "width": 0.6, "facing": "up", "T_fluid": 303, "T_surface": 363},
    example_groups={"Ra": 1e7, "Pr": 0.7, "facing": "up"},
    sketch=sketch_of("horizontal-plate"),
    boiling_geometry="pool-boiling",
)

_LIFTING, _RESTING = where("unstable", True), where("unstable", False)

_RAITHBY_HOLLANDS = Reference(
    "Raithby and Hollands",
    1998,
    venue="in Rohsenow, Hartnett and Cho, Handbook of Heat Transfer, 3rd ed.",
    note="the chapter's authors are unconfirmed",
)
_VDI = Reference("VDI", 2010, "VDI Heat Atlas", venue="2nd ed.")
_DOUBTFUL_LENGTH = assumed(0.4, "the length may be the plate's width, and not the one that the reader gives")


@Correlation.declare(
    "horizontal-plate.raithby-hollands",
    domain=[
        _LIFTING,
        between("Ra", 1, 1e11, inferred="stated to 1e10; beyond, it follows Çengel's 9-23 within 7 %"),
        FLUIDS_COVERED,
    ],
    standing="recommended",
    uncertainty=assumed(0.2),
    reference=_RAITHBY_HOLLANDS.as_given_in(PYTHON_HVAC, "after Nellis and Klein"),
)
def raithby_hollands(Ra: Array, Pr: Array) -> Array:
    """Hot face up or cold face down, laminar to turbulent with no step. We take it for uniform flux too."""
    thin = 0.835 * 0.671 * Ra**0.25 / (1 + (0.492 / Pr) ** (9 / 16)) ** (4 / 9)
    laminar = np.maximum(1.4 / np.log1p(1.4 / np.maximum(thin, 0.1)), _CONDUCTION)
    turbulent = 0.14 * (1 + 0.0107 * Pr) / (1 + 0.01 * Pr) * np.cbrt(Ra)
    return (laminar**10 + turbulent**10) ** 0.1


@Correlation.declare(
    "horizontal-plate.vdi-stable",
    domain=[
        _RESTING,
        between("Ra", 1e2, 1e11, inferred="Çengel's upper end for this face; below, the layer is not thin"),
        FLUIDS_COVERED,
    ],
    standing="recommended",
    uncertainty=assumed(0.45, "in air it is 20 % below McAdams's at Ra 1e7, and 45 % at 1e10"),
    reference=_VDI.as_given_in(HT),
)
def vdi_stable(Ra: Array, Pr: Array) -> Array:
    """Hot face down or cold face up: fluid creeps to the free edges. We take it for uniform flux too."""
    f1 = (1 + (0.492 / Pr) ** (9 / 16)) ** (-16 / 9)
    return np.maximum(0.6 * (Ra * f1) ** 0.2, _CONDUCTION)


@Correlation.declare(
    "horizontal-plate.churchill-mixed",
    domain=[ANY_BLEND],
    standing="recommended",
    uncertainty=assumed(0.3),
    reference=CHURCHILL_MIXED,
)
def churchill_mixed(Nu_forced: Array, Nu_natural: Array) -> Array:
    """A forced flow along either face. We take the middle of the book's exponents, which are 3 to 4."""
    return (Nu_forced**3.5 + Nu_natural**3.5) ** (1 / 3.5)


@Correlation.declare(
    "horizontal-plate.vdi",
    domain=[_LIFTING, between("Ra", 1e2, 1e11, inferred="as for the other face"), FLUIDS_COVERED],
    uncertainty=assumed(0.25),
    reference=_VDI.as_given_in(HT, "with the sign of the exponent in f2 corrected"),
)
def vdi(Ra: Array, Pr: Array) -> Array:
    """Hot face up or cold face down, in two bands with a step between them."""
    f2 = (1 + (0.322 / Pr) ** (11 / 20)) ** (-20 / 11)
    return np.where(Ra * f2 < 7e4, 0.766 * (Ra * f2) ** 0.2, 0.15 * np.cbrt(Ra * f2))


@Correlation.declare(
    "horizontal-plate.raithby-hollands-stable",
    domain=[_RESTING, between("Ra", 1e3, 1e10), FLUIDS_COVERED],
    uncertainty=assumed(0.3),
    reference=_RAITHBY_HOLLANDS.as_given_in(PYTHON_HVAC, "after Nellis and Klein").as_given_in(
        HT, "Nu_horizontal_plate_Rohsenow"
    ),
)
def raithby_hollands_stable(Ra: Array, Pr: Array) -> Array:
    """Hot face down or cold face up, corrected for a thick layer."""
    thin = 0.527 * Ra**0.2 / (1 + (1.9 / Pr) ** 0.9) ** (2 / 9)
    return 2.5 / np.log1p(2.5 / np.maximum(thin, 1e-12))


@Correlation.declare(
    "horizontal-plate.mcadams-laminar",
    domain=[_LIFTING, between("Ra", 1e4, 1e7), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.25),
    reference=MCADAMS.as_given_in(CENGEL, "9-22").as_given_in(HEATQUIZ, "HTC.22a"),
)
def mcadams_laminar(Ra: Array) -> Array:
    """Hot face up or cold face down: the quarter-power law."""
    return 0.54 * Ra**0.25


@Correlation.declare(
    "horizontal-plate.mcadams-turbulent",
    domain=[_LIFTING, between("Ra", 8e6, 1e11), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.25),
    reference=MCADAMS.as_given_in(CENGEL, "9-23").as_given_in(HEATQUIZ, "HTC.23a"),
)
def mcadams_turbulent(Ra: Array) -> Array:
    """Hot face up or cold face down: the cube-root law. Çengel starts it at 1e7, the reader at 8e6."""
    return 0.15 * np.cbrt(Ra)


@Correlation.declare(
    "horizontal-plate.mcadams-stable",
    domain=[_RESTING, between("Ra", 1e5, 1e11), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.4, "later work has the fifth root of Ra, and so less at large Ra"),
    reference=MCADAMS.as_given_in(CENGEL, "9-24").as_given_in(HEATQUIZ, "HTC.24a"),
)
def mcadams_stable(Ra: Array) -> Array:
    """Hot face down or cold face up: half the quarter-power law of the other face."""
    return 0.27 * Ra**0.25


@Correlation.declare(
    "horizontal-plate.heatquiz-flux-laminar",
    domain=[
        _LIFTING,
        UNIFORM_FLUX,
        between("Ra", 2e4, 2e8, inferred="only the upper end is stated; the lower is that of HTC.22a"),
        ORDINARY_FLUID,
    ],
    standing="historical",
    uncertainty=assumed(0.3),
    reference=UNATTRIBUTED.as_given_in(HEATQUIZ, "HTC.22b"),
)
def heatquiz_flux_laminar(Ra: Array) -> Array:
    """Hot face up or cold face down under uniform flux, on the mean temperature: the lower band."""
    return 0.13 * np.cbrt(Ra)


@Correlation.declare(
    "horizontal-plate.heatquiz-flux-turbulent",
    domain=[_LIFTING, UNIFORM_FLUX, between("Ra", 2e8, 1e11), ORDINARY_FLUID],
    standing="historical",
    uncertainty=assumed(0.3),
    reference=UNATTRIBUTED.as_given_in(HEATQUIZ, "HTC.23b"),
)
def heatquiz_flux_turbulent(Ra: Array) -> Array:
    """Hot face up or cold face down under uniform flux, on the mean temperature: the upper band."""
    return 0.16 * np.cbrt(Ra)


@Correlation.declare(
    "horizontal-plate.heatquiz-flux-stable",
    domain=[_RESTING, UNIFORM_FLUX, between("Ra", 1e6, 1e11), ORDINARY_FLUID],
    standing="historical",
    uncertainty=_DOUBTFUL_LENGTH,
    reference=UNATTRIBUTED.as_given_in(HEATQUIZ, "HTC.24b"),
)
def heatquiz_flux_stable(Ra: Array) -> Array:
    """Hot face down or cold face up under uniform flux, on the mean temperature."""
    return 0.58 * Ra**0.2

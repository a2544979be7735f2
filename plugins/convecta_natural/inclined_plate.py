"""One face of a sloping rectangle, from level to upright.

`length` runs up the slope and `width` is level. `facing` says whether the face looks up or down, whatever
the `tilt`. A forced flow runs up or down the slope, or across it. No local value is known, so uniform
flux gives the mean temperature alone.
"""

import math

import numpy as np

from convecta.plugin import Array, Correlation, Geometry, assumed, between, warns, where
from convecta_common.books import CENGEL, ours
from convecta_common.mixed import (
    ANY_BLEND,
    DIRECTIONS,
    OPPOSING,
    flow_left_out,
    near_balance,
    opposed,
    opposed_near_balance,
    opposing,
)
from convecta_common.sketches import sketch_of
from convecta_natural.along_plate import ALONG_PLATE, ALONG_PLATE_TERMS, WIDTH_RATIO
from convecta_natural.horizontal_plate import FACINGS, UNSTABLE, raithby_hollands, unstable, vdi_stable
from convecta_natural.limits import FLUIDS_COVERED
from convecta_natural.references import CHURCHILL_CHU
from convecta_natural.vertical_plate.mean import churchill_chu, churchill_chu_laminar
from convecta_natural.vertical_plate.shape import run_ratio


def area(length: Array, width: Array) -> Array:
    return length * width


def width_ratio(width: Array, length: Array) -> Array:
    return width / length


def _as_upright(Ra: Array, Pr: Array, tilt: Array) -> Array:
    """Driven along the slope. Within 30° of level we let it turn laminar, as the stable face is."""
    sine = np.sin(np.radians(tilt))
    laminar = churchill_chu_laminar.formula(Ra * sine, Pr)
    return laminar + np.minimum(2 * sine, 1.0) * (churchill_chu.formula(Ra * sine, Pr) - laminar)


def _as_level(Ra: Array, Pr: Array, tilt: Array, unstable: Array, width_ratio: Array) -> Array:
    """Driven square to the face. Within 30° of upright we let it fade, to meet the vertical plate."""
    cosine = np.abs(np.cos(np.radians(tilt)))
    shrink = width_ratio / (2 * (1 + width_ratio))
    Ra_level = Ra * cosine * shrink**3
    Nu = np.where(unstable, raithby_hollands.formula(Ra_level, Pr), vdi_stable.formula(Ra_level, Pr))
    return np.minimum(2 * cosine, 1.0) * Nu / shrink


@warns("The width matters here. None is given, so the plate is taken as square.")
def no_width(
    length: Array,
    Ra: Array,
    Pr: Array,
    tilt: Array,
    unstable: Array,
    direction: str,
    Re: Array = 0.0,
    width: Array = math.inf,
) -> Array:
    if not np.isinf(width).any():
        return np.False_
    level = _as_level(Ra, Pr, tilt, unstable, 1.0) > _as_upright(Ra, Pr, tilt)
    return level | np.logical_and(direction == "across", Re > 0)


@warns("A tilt of {tilt} is read as a slope of 180 deg less that. Only facing says which way the face looks.")
def past_upright(tilt: Array) -> Array:
    return tilt > 90


@warns(opposed_near_balance.message)
def opposed_on_slope(opposing: Array, Nu_forced: Array, Nu_natural: Array, tilt: Array) -> Array:
    return opposing & near_balance(Nu_forced, Nu_natural) & (np.abs(tilt - 90) < 80)


INCLINED_PLATE = Geometry(
    name="inclined-plate",
    summary="Upper or lower face of a sloping plate, in still fluid or with a forced flow along it",
    balance="body",
    flow="mixed",
    inputs=("length", "width", "tilt", "facing", "velocity", "direction"),
    length="length",
    rules=(area, width_ratio, run_ratio, unstable, opposing, *ALONG_PLATE),
    checks=(no_width, past_upright, opposed_on_slope, flow_left_out),
    outputs=("unstable",),
    choices={"facing": FACINGS, "direction": DIRECTIONS},
    defaults={"direction": "up"},
    terms=(UNSTABLE, OPPOSING, WIDTH_RATIO, *ALONG_PLATE_TERMS),
    example={
        "fluid": "air",
        "length": 1.6,
        "width": 1,
        "tilt": 35,
        "facing": "up",
        "T_fluid": 298,
        "T_surface": 328,
    },
    example_groups={"Ra": 1e8, "Pr": 0.7, "tilt": 45, "facing": "up"},
    sketch=sketch_of("inclined-plate"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-plate",
)

_LEAST_RA = 1e3


@Correlation.declare(
    "inclined-plate.convecta-either-face",
    domain=[between("Ra", _LEAST_RA, 1e13, inferred="about where both of its parts hold"), FLUIDS_COVERED],
    standing="recommended",
    uncertainty=assumed(0.3),
    reference=ours(
        "The larger of the vertical and horizontal plates, each under its share of gravity: the rule that "
        "python-hvac takes from Nellis and Klein, on Churchill and Chu, Raithby and Hollands, and VDI"
    ),
)
def either_face(Ra: Array, Pr: Array, tilt: Array, unstable: Array, width_ratio: Array) -> Array:
    """Either face at any tilt. It meets the horizontal plate at 0 and the vertical plate at 90."""
    return np.maximum(_as_upright(Ra, Pr, tilt), _as_level(Ra, Pr, tilt, unstable, width_ratio))


@Correlation.declare(
    "inclined-plate.convecta-mixed",
    domain=[ANY_BLEND],
    standing="recommended",
    uncertainty=assumed(0.35),
    reference=ours("The blends of the horizontal and vertical plates, after Çengel's 9-66, joined by tilt"),
)
def mixed(Nu_forced: Array, Nu_natural: Array, tilt: Array, opposing: Array) -> Array:
    """With a forced flow, which can oppose buoyancy only as far as the plate slopes."""
    sine = np.sin(np.radians(tilt))
    n = 3.5 - sine / 2
    aiding = (Nu_forced**n + Nu_natural**n) ** (1 / n)
    return aiding + opposing * sine * (opposed(Nu_forced, Nu_natural) - aiding)


@Correlation.declare(
    "inclined-plate.churchill-chu",
    domain=[
        where("unstable", False),
        between("tilt", 30, 150),
        between("Ra", _LEAST_RA, 1e9, inferred="only the upper end is stated"),
        FLUIDS_COVERED,
    ],
    uncertainty=assumed(0.25),
    reference=CHURCHILL_CHU.as_given_in(CENGEL, "Table 9-1"),
)
def churchill_chu_sloping(Ra: Array, Pr: Array, tilt: Array) -> Array:
    """Below a hot plate or above a cold one: the vertical plate, with the gravity along the slope."""
    return churchill_chu.formula(Ra * np.sin(np.radians(tilt)), Pr)

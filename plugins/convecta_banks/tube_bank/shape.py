"""The layout of a bank. `velocity` is the approach velocity, and Re is on the fastest flow between tubes."""

import math

import numpy as np

from convecta.plugin import NOT_NEGATIVE, Array, Geometry, Interval, Term, gives, refuses, warns, where
from convecta_banks.matrix import AREA_OVER_FLOW_AREA, NTU
from convecta_common.checks import buoyancy_matters
from convecta_common.sketches import sketch_of


def transverse_pitch_ratio(transverse_pitch: Array, diameter: Array) -> Array:
    return transverse_pitch / diameter


def longitudinal_pitch_ratio(longitudinal_pitch: Array, diameter: Array) -> Array:
    return longitudinal_pitch / diameter


def diagonal_pitch_ratio(transverse_pitch_ratio: Array, longitudinal_pitch_ratio: Array) -> Array:
    return np.hypot(transverse_pitch_ratio / 2, longitudinal_pitch_ratio)


def pitch_ratio(transverse_pitch_ratio: Array, longitudinal_pitch_ratio: Array) -> Array:
    return transverse_pitch_ratio / longitudinal_pitch_ratio


def row_count(rows: Array) -> Array:
    return rows


@gives("velocity_ratio", arrangement="inline")
def between_neighbours(transverse_pitch_ratio: Array) -> Array:
    return transverse_pitch_ratio / (transverse_pitch_ratio - 1)


@gives("velocity_ratio", arrangement="staggered")
def between_neighbours_or_rows(transverse_pitch_ratio: Array, diagonal_pitch_ratio: Array) -> Array:
    """The flow through one gap in a row splits between two diagonal gaps, which may be narrower still."""
    return transverse_pitch_ratio / np.minimum(transverse_pitch_ratio - 1, 2 * (diagonal_pitch_ratio - 1))


def max_velocity(mean_velocity: Array, velocity_ratio: Array) -> Array:
    return mean_velocity * velocity_ratio


def flow_area(tubes_per_row: Array, transverse_pitch: Array, length: Array) -> Array:
    return tubes_per_row * transverse_pitch * length


def area(rows: Array, tubes_per_row: Array, diameter: Array, length: Array) -> Array:
    return rows * tubes_per_row * np.pi * diameter * length


def area_over_flow_area(rows: Array, transverse_pitch_ratio: Array) -> Array:
    return rows * np.pi / transverse_pitch_ratio


def pressure_drop(Eu: Array, rows: Array, rho: Array, max_velocity: Array) -> Array:
    return rows * Eu * rho * max_velocity**2 / 2


@refuses("The tubes of a row touch or overlap: transverse_pitch is {transverse_pitch_ratio} diameters.")
def row_is_blocked(transverse_pitch_ratio: Array) -> Array:
    return transverse_pitch_ratio <= 1


@refuses(
    "Tubes in different rows touch or overlap: longitudinal_pitch is {longitudinal_pitch_ratio} diameters."
)
def rows_overlap(longitudinal_pitch_ratio: Array, arrangement: str) -> Array:
    """In a staggered bank, the tube straight behind is two rows on."""
    return longitudinal_pitch_ratio <= (1 if arrangement == "inline" else 0.5)


@refuses(
    "Tubes in neighbouring rows touch or overlap: transverse_pitch and longitudinal_pitch put their centres "
    "{diagonal_pitch_ratio} diameters apart."
)
def diagonal_is_blocked(diagonal_pitch_ratio: Array) -> Array:
    return diagonal_pitch_ratio <= 1


@warns(
    "Pitches of {transverse_pitch_ratio} and {longitudinal_pitch_ratio} diameters are far from those of the "
    "banks that were measured. Tubes wide apart act more like single cylinders."
)
def pitch_is_unusual(transverse_pitch_ratio: Array, longitudinal_pitch_ratio: Array) -> Array:
    """Zukauskas's relations come with no limit on the pitches, so this one is our judgement."""
    return (transverse_pitch_ratio > 5) | (longitudinal_pitch_ratio > 5) | (transverse_pitch_ratio < 1.02)


TUBE_BANK = Geometry(
    name="tube-bank",
    summary="Bank of smooth tubes in cross flow, in line or staggered",
    balance="stream",
    flow="forced",
    inputs=(
        "arrangement",
        "diameter",
        "transverse_pitch",
        "longitudinal_pitch",
        "rows",
        "tubes_per_row",
        "length",
        "arrangement_factor",
    ),
    length="diameter",
    velocity="max_velocity",
    rules=(
        transverse_pitch_ratio,
        longitudinal_pitch_ratio,
        diagonal_pitch_ratio,
        pitch_ratio,
        row_count,
        between_neighbours,
        between_neighbours_or_rows,
        max_velocity,
        flow_area,
        area,
        area_over_flow_area,
        NTU,
        pressure_drop,
    ),
    checks=(row_is_blocked, rows_overlap, diagonal_is_blocked, pitch_is_unusual, buoyancy_matters),
    outputs=("max_velocity", "Eu"),
    choices={"arrangement": ("inline", "staggered")},
    terms=(
        Term("velocity", "velocity of approach, before the first row", "m/s", NOT_NEGATIVE, symbol="V"),
        Term("max_velocity", "velocity in the narrowest gap between tubes", "m/s", symbol=r"V_{\max}"),
        Term("velocity_ratio", "maximum velocity over approach velocity", "", Interval(1)),
        Term("diagonal_pitch_ratio", "distance between staggered tubes of neighbouring rows, over diameter"),
        Term("pitch_ratio", "transverse pitch over longitudinal pitch", symbol="(S_T/S_L)"),
        Term("row_count", "rows, or infinity where left out", "", Interval(1), default=math.inf, symbol="N"),
        Term(
            "arrangement_factor", "factor read from Witte's chart, for that correlation alone", symbol="f_e"
        ),
        AREA_OVER_FLOW_AREA,
    ),
    example={
        "fluid": "air",
        "arrangement": "inline",
        "diameter": 0.015,
        "transverse_pitch": 0.03,
        "longitudinal_pitch": 0.03,
        "rows": 6,
        "tubes_per_row": 10,
        "length": 1,
        "velocity": 4.5,
        "T_inlet": 293,
        "T_surface": 393,
    },
    example_groups={
        "Re": 1e4,
        "Pr": 0.7,
        "arrangement": "inline",
        "transverse_pitch_ratio": 2,
        "longitudinal_pitch_ratio": 2,
    },
    sketch=sketch_of("tube-bank"),
    boiling_geometry="pool-boiling",
    condensing_geometry="condensing-tube",
)

INLINE = where("arrangement", "inline")
STAGGERED = where("arrangement", "staggered")

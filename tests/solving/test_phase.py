"""The phase of a named fluid, against CoolProp's own, and what `in_range` says of it."""

import zlib

import numpy as np
import pytest
from CoolProp import CoolProp

import convecta as cv
from convecta_fluids.common import key_of
from convecta_fluids.coolprop_models import listed, pure_fluid

pytestmark = pytest.mark.filterwarnings("ignore::convecta.ConvectaWarning")

ACCEPTED = [code for code in listed("FluidsList") if pure_fluid(key_of(code))]
LIQUID = (CoolProp.iphase_liquid, CoolProp.iphase_supercritical_liquid)
ROD = {"diameter": 0.01, "velocity": 1}


def phase_by_coolprop(state, T, pressure):
    """Empty where it has no single fluid phase. A blend is told by its own bubble and dew points."""
    if (
        state.fluid_param_string("pure") != "true"
        and pressure < state.p_critical()
        and state.T_critical() > T
    ):
        pressures = []
        for quality in (0, 1):
            state.update(CoolProp.QT_INPUTS, quality, T)
            pressures.append(state.p())
        if min(pressures) < pressure < max(pressures):
            return ""
    try:
        state.update(CoolProp.PT_INPUTS, pressure, T)
    except ValueError:
        return ""
    return "liquid" if state.phase() in LIQUID else "gas"


def has_transport_properties(state, T, pressure):
    try:
        state.update(CoolProp.PT_INPUTS, pressure, T)
        return state.viscosity() > 0 and state.conductivity() > 0 and state.cpmass() > 0
    except ValueError:
        return False


def states_of(state):
    """Spread over all its range, and crowded on both sides of the saturation line."""
    random = np.random.default_rng(zlib.crc32(state.name().encode()))
    lowest, critical = max(state.Tmin(), state.Ttriple()) + 0.5, state.T_critical()
    T = random.uniform(lowest, min(1.5 * critical, state.Tmax()), 60)
    pressure = np.exp(random.uniform(np.log(1e3), np.log(min(3 * state.p_critical(), state.pmax())), 60))
    T_near, near = random.uniform(max(lowest, 0.6 * critical), 0.97 * critical, 40), []
    for each, factor in zip(T_near, random.choice([0.8, 0.96, 1.04, 1.25], 40), strict=True):
        state.update(CoolProp.QT_INPUTS, 1, each)
        near.append(factor * state.p())
    return np.r_[T, T_near], np.r_[pressure, near]


@pytest.mark.parametrize("code", ACCEPTED)
def test_the_phase_is_coolprops_for_every_fluid(code):
    state = CoolProp.AbstractState("HEOS", code)
    T, pressure = states_of(state)
    theirs = np.array([phase_by_coolprop(state, *point) for point in zip(T, pressure, strict=True)])
    ours = cv.properties(code, T=T, pressure=pressure)
    answered = ours.phase != ""
    for place in np.flatnonzero(ours.phase != theirs):
        if answered[place]:
            # As the manual says, a liquid of the room stays one for 0.1 K past its boiling point.
            assert ours.phase[place] == phase_by_coolprop(state, T[place] - 0.1, pressure[place]) == "liquid"
            T[place] -= 0.1
        else:
            assert not has_transport_properties(state, T[place], pressure[place])
    density = [
        CoolProp.PropsSI("D", "T", a, "P", b, code)
        for a, b in zip(T[answered], pressure[answered], strict=True)
    ]
    solved = cv.solve("pipe", fluid=code, T_fluid=T, pressure=pressure, **ROD)
    assert solved.rho[answered] == pytest.approx(density, rel=0.03)
    assert np.isnan(solved.h[~answered]).all()


def test_one_provider_does_not_decide_for_anothers_state():
    liquid = cv.solve("pipe", fluid="xenon", T_fluid=170, pressure=2e5, **ROD)
    assert liquid.h == pytest.approx(1670, rel=0.01)
    assert cv.solve("pipe", fluid="xenon", T_fluid=300, **ROD).rho == pytest.approx(5.36, rel=0.01)


@pytest.mark.parametrize(
    ("fluid", "T", "pressure", "cause"),
    [
        ("R407C", 310.15, 15e5, r"two-phase.*306\.9.*312\.1"),
        ("air", 80, 101325, "two-phase"),
        ("air", 20, 101325, "solid.*Celsius"),
        ("co2", 217.5, 70e5, "solid"),
        ("co2", 180, 101325, "solid"),
    ],
)
def test_a_bulk_that_is_no_single_fluid_phase_is_refused(fluid, T, pressure, cause):
    with pytest.raises(cv.OutOfRangeError, match=cause):
        cv.solve("cylinder", fluid=fluid, T_fluid=T, T_surface=353.15, pressure=pressure, **ROD)
    with pytest.raises(cv.OutOfRangeError, match=cause):
        cv.properties(fluid, T=T, pressure=pressure)


@pytest.mark.parametrize(
    ("fluid", "T_fluid", "T_surface", "pressure", "cause"),
    [
        ("water", 300, 258.15, 250e5, "Freezing is left out"),
        ("water", 300, 400, 101325, "pool-boiling"),
        ("steam", 373.65, 333.15, 101325, "condensing-tube"),
        ("R407C", 300, 310, 15e5, "boiling point of 306.9"),
        ("ethylene-glycol-50%", 330, 400, 101325, "boiling point of 380"),
        ("co2", 300, 150, 101325, "frost"),
        ("co2", 295, 320, 75e5, "critical point"),
    ],
)
def test_a_wall_that_changes_the_fluid_is_out_of_range(fluid, T_fluid, T_surface, pressure, cause):
    values = {"fluid": fluid, "T_fluid": T_fluid, "T_surface": T_surface, "pressure": pressure, **ROD}
    for _ in range(2):  # The second call of a kind takes the shortcut.
        result = cv.solve("cylinder", **values)
        assert not result.in_range
        assert cause in " ".join(result.warnings)
    both = cv.solve("cylinder", **values | {"T_surface": [T_surface, T_fluid + 0.5]})
    assert list(both.in_range) == [False, True]
    with pytest.raises(cv.OutOfRangeError):
        cv.solve("cylinder", **values, strict=True)


def test_a_film_that_boils_puts_its_circuit_out_of_range():
    wall = [cv.Layer(thickness=0.002, k=50), cv.Film("horizontal-cylinder", fluid="water")]
    result = cv.circuit(wall, inner_diameter=0.05, length=1, T_inside=[400, 340], T_outside=300)
    assert list(result.in_range) == [False, True]


def test_only_a_stated_pressure_warns_a_liquid_of_flashing():
    line = {
        "fluid": "water",
        "diameter": 0.015,
        "length": 30,
        "velocity": 2.5,
        "T_inlet": 293,
        "T_surface": 300,
    }
    assert cv.solve("pipe", **line).warnings == ()
    assert "pressure drop" in cv.solve("pipe", **line, pressure=101325).warnings[0]

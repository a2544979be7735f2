import math
from itertools import combinations

import numpy as np
import pytest

import convecta as cv

pytestmark = pytest.mark.filterwarnings("error::convecta.ConvectaWarning")


@pytest.mark.parametrize("T_surface", [380, 220])
def test_any_four_of_six_give_the_other_two(T_surface):
    T_outlet = T_surface + (300 - T_surface) * math.exp(-1.5)
    whole = {"T_inlet": 300, "T_outlet": T_outlet, "T_surface": T_surface, "mass_flow": 2, "UA": 3000}
    whole["heat_rate"] = 2000 * (T_outlet - 300)
    for names in combinations(whole, 4):
        given = {name: whole[name] for name in names}
        if set(names) == {"T_inlet", "T_outlet", "mass_flow", "heat_rate"}:
            with pytest.raises(cv.InputError, match="Too much"):
                cv.exchanger(cp=1000, **given)
        else:
            r = cv.exchanger(cp=1000, **given)
            assert {name: r.values[name] for name in whole} == pytest.approx(whole), names


def test_the_log_mean_is_smooth_through_equal_ends():
    r = cv.exchanger(delta_T_inlet=20, delta_T_outlet=[20, 20 + 1e-12, 20.002, 10, 40])
    assert r.value == pytest.approx([20, 20, 20.001, 10 / math.log(2), 20 / math.log(2)], rel=1e-8)
    assert "NTU" not in r.values
    assert cv.exchanger(T_inlet=300, T_outlet=300, T_surface=330).delta_T_log_mean == 30


def test_effectiveness_and_transfer_units_give_each_other():
    assert cv.exchanger(NTU=math.log(4)).effectiveness == pytest.approx(0.75)
    assert pytest.approx(math.log(4)) == cv.exchanger(effectiveness=0.75).NTU


def test_the_limits_are_answered():
    stream = {"mass_flow": 1, "cp": 1000, "T_inlet": 300}
    long = cv.exchanger(**stream, UA=1e6, T_surface=350)
    assert (long.T_outlet, long.delta_T_log_mean) == pytest.approx((350, 0.05))
    assert cv.exchanger(**stream, UA=1e3, T_surface=300).heat_rate == 0


@pytest.mark.parametrize("T_outlet", [350, 360, 290])
def test_an_outlet_at_or_past_the_wall_or_away_from_it_has_no_solution(T_outlet):
    with pytest.raises(cv.NoSolutionError, match="only moves towards"):
        cv.exchanger(T_inlet=300, T_outlet=T_outlet, T_surface=350)


def test_a_fluid_s_cp_is_taken_at_the_mean():
    r = cv.exchanger(fluid="engine-oil", mass_flow=1, UA=2000, T_inlet=300, T_surface=400)
    cp = cv.properties("engine-oil", T=(300 + r.T_outlet) / 2).cp
    assert r.T_outlet == pytest.approx(400 - 100 * math.exp(-2000 / cp))


def test_a_stream_that_would_boil_is_flagged():
    with pytest.warns(cv.PhysicsWarning, match="boiling point of 373"):
        cv.exchanger(fluid="water", mass_flow=1, UA=1e4, T_inlet=300, T_surface=400)


def test_arrays_lose_only_the_points_without_a_solution():
    with pytest.warns(cv.ConvectaWarning, match="At 1 of 2 points"):
        r = cv.exchanger(T_inlet=300, T_outlet=[325, 360], T_surface=350, find="NTU")
    assert r.value == pytest.approx([math.log(2), np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({}, "too few"),
        ({"NTU": 1, "find": "area"}, "too few for area"),
        ({"NTU": 1, "effectiveness": 0.5}, "Too much"),
        ({"effectiveness": 1.2}, "effectiveness = 1.2 is impossible"),
        ({"ntu": 1}, "Did you mean 'NTU'"),
        ({"fluid": "water", "cp": 4000}, "either a fluid or its cp"),
    ],
)
def test_bad_input_is_refused_by_name(values, message):
    with pytest.raises(cv.InputError, match=message):
        cv.exchanger(**values)


def test_a_cp_that_peaks_along_the_stream_is_flagged():
    """The enthalpy rises by 13192 W, and the mean temperature's cp gives 8251 W."""
    with pytest.warns(cv.PhysicsWarning, match="heat rate may be well off"):
        cv.exchanger(fluid="CO2", pressure=8e6, T_inlet=290, T_outlet=360, T_surface=400, mass_flow=0.05)


@pytest.mark.parametrize(
    ("stream", "sentence"),
    [
        ({"fluid": "R134a", "T_inlet": 280, "T_surface": 300}, "taken as vapour"),
        ({"fluid": "water", "T_inlet": 400, "T_surface": 420}, "taken as vapour"),
        ({"fluid": "water", "T_inlet": 280, "T_surface": 250}, "Freezing is left out"),
        ({"fluid": "steam", "T_inlet": 400, "T_surface": 300}, "Condensation is left out"),
        ({"fluid": "air", "T_inlet": 280, "T_surface": 300, "pressure": 83.4}, "taken as pascals"),
    ],
)
def test_it_doubts_a_phase_or_a_pressure_as_solve_does(stream, sentence):
    with pytest.warns(cv.ConvectaWarning, match=sentence):
        cv.exchanger(**stream, mass_flow=0.1, UA=1000)


def test_water_at_100_degrees_is_a_liquid_and_ice_is_refused():
    r = cv.exchanger(fluid="water", T_inlet="100 degC", T_surface=300, mass_flow=0.1, UA=100)
    assert r.cp == pytest.approx(4208, rel=2e-3)
    assert "CoolProp" in r.cite()
    assert "fluids" in r.plugins
    with pytest.raises(cv.OutOfRangeError, match="solid"):
        cv.exchanger(fluid="water", T_inlet=260, T_surface=300, mass_flow=0.1, UA=100)


@pytest.mark.parametrize("size", [{"NTU": [0, 1]}, {"UA": [0, 1000]}, {"U": 10, "area": [0, 100]}])
def test_a_sweep_may_start_from_no_exchanger_at_all(size):
    r = cv.exchanger(T_inlet=300, T_surface=400, mass_flow=1, cp=1000, **size)
    assert r.T_outlet == pytest.approx([300, 363.212])
    assert r.delta_T_log_mean == pytest.approx([100, 63.212])


def test_a_volume_flow_is_taken_at_the_inlet():
    stream = {"T_inlet": 293.15, "T_surface": 353.15, "UA": 500}
    assert cv.exchanger(**stream, fluid="water", volume_flow="60 lpm").mass_flow == pytest.approx(
        0.9982, rel=1e-3
    )
    assert cv.exchanger(**stream, cp=2000, rho=850, volume_flow=1e-3).mass_flow == pytest.approx(0.85)
    assert cv.exchanger(**stream, fluid="air", volume_flow="3600 Nm3/h").mass_flow == pytest.approx(
        1.293, rel=1e-3
    )
    with pytest.raises(cv.InputError, match="density"):
        cv.exchanger(**stream, cp=2000, volume_flow=1e-3)

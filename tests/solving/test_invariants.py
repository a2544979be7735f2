"""What must hold for any input, on every geometry."""

import math
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import convecta as cv
from convecta.fluid import CONSTANTS
from convecta.solving import accepted

pytestmark = pytest.mark.filterwarnings("ignore::convecta.ConvectaWarning")
GEOMETRIES = pytest.mark.parametrize("geometry", cv.geometries(), ids=lambda each: each.name)
FEW = settings(max_examples=8)


def wall_of(geometry):
    return f"T_{geometry.walls[0]}" if geometry.balance == "gap" else "T_surface"


@GEOMETRIES
@FEW
@given(decades=st.lists(st.floats(-4, 3), min_size=1, max_size=4), Pr=st.floats(0.01, 1000))
def test_arrays_of_groups_equal_scalars(geometry, decades, Pr):
    name, usual = next(iter(geometry.example_groups.items()))
    values = [usual * 10**decade for decade in decades]
    groups = geometry.example_groups | {"Pr": Pr}
    together = cv.best(geometry.name, **groups | {name: values})
    apart = [cv.best(geometry.name, **groups | {name: value}) for value in values]
    assert together.value == pytest.approx([each.value for each in apart], rel=1e-11)
    assert together.correlation.tolist() == [each.correlation for each in apart]
    assert together.in_range.tolist() == [each.in_range for each in apart]


@GEOMETRIES
@FEW
@given(walls=st.lists(st.floats(278, 370), min_size=1, max_size=3))
def test_arrays_of_temperatures_equal_scalars(geometry, walls):
    together = cv.solve(geometry.name, **geometry.example | {wall_of(geometry): walls})
    for place, wall in enumerate(walls):
        alone = cv.solve(geometry.name, **geometry.example | {wall_of(geometry): wall})
        assert alone.in_range == together.in_range[place]
        assert together.warnings or not alone.warnings
        for name, value in alone.values.items():
            if isinstance(value, float):
                assert value == pytest.approx(together.values[name][place], rel=1e-7, abs=1e-6)


@given(inches=st.floats(0.1, 50), mph=st.floats(1, 100), fahrenheit=st.floats(0, 500))
def test_units_make_no_difference(inches, mph, fahrenheit):
    usual = {"fluid": "air", "T_fluid": 300}
    texts = {"diameter": f"{inches} in", "velocity": f"{mph} mph", "T_surface": f"{fahrenheit} degF"}
    si = {"diameter": inches * 0.0254, "velocity": mph * 0.44704, "T_surface": (fahrenheit + 459.67) / 1.8}
    assert cv.solve("cylinder", **usual, **texts).h == pytest.approx(cv.solve("cylinder", **usual, **si).h)


@GEOMETRIES
@FEW
@given(T=st.floats(280, 370))
def test_solving_backwards_returns_the_wall_temperature(geometry, T):
    wall = wall_of(geometry)
    heat_rate = cv.solve(geometry.name, **geometry.example | {wall: T}).heat_rate
    back = cv.solve(geometry.name, **geometry.example | {wall: None}, heat_rate=heat_rate)
    assert back.values[wall] == pytest.approx(T, abs=1e-6)


@GEOMETRIES
def test_find_meets_the_heat_rate_with_each_input(geometry):
    forward = cv.solve(geometry.name, **geometry.example)
    for name, value in geometry.example.items():
        if not isinstance(value, str):
            back = cv.solve(
                geometry.name, **geometry.example | {name: None}, heat_rate=forward.heat_rate, find=name
            )
            if back.values[name] != pytest.approx(value, rel=1e-6):
                assert "not the only solution" in " ".join(back.warnings), name
                again = cv.solve(geometry.name, **geometry.example | {name: back.values[name]})
                assert again.heat_rate == pytest.approx(forward.heat_rate, rel=1e-6)


def test_an_absurd_input_is_not_blamed_on_a_plugin():
    with pytest.raises(cv.InputError, match="f_darcy = 2"):
        cv.best("duct", Re=3e4, Pr=0.7, f_darcy=2.0, using="gnielinski")
    with pytest.raises(cv.InputError, match="unheated_length"):
        cv.solve("flat-plate", fluid="air", length=2, velocity=9, T_fluid=293, unheated_length=[1, 9])
    vast = cv.solve("pipe", fluid="water", diameter=1e154, mass_flow=0.2, T_fluid=300)
    assert "too extreme" in " ".join(vast.warnings)


def test_an_array_with_an_output_left_out_is_explained():
    result = cv.solve("sphere", fluid="air", diameter=0.1, velocity=[0, 0], T_fluid=300, T_surface=383)
    assert np.isnan(result.Cd).all()
    assert "sphere.churchill" in result.explain()


WILD = st.one_of(
    st.floats(),
    st.floats(-12, 12).map(lambda power: 10**power),
    st.sampled_from([0, 1, 90, 180, 273.15, 277.13, 373.15, 647.1, 5e-324, 1e308, None, "", "1e999", "2 m"]),
    st.lists(st.floats(-300, 300).map(lambda power: 10**power) | st.just(math.nan), min_size=2, max_size=2),
)


def wild_question(data, geometry, usual, quantity):
    terms = {
        name: term for name, term in accepted(geometry.name, quantity).items() if name not in CONSTANTS[:6]
    }
    question = dict(usual)
    for name in data.draw(st.lists(st.sampled_from([*usual, *terms]), min_size=1, max_size=3)):
        words = geometry.choices.get(name) or ("air", "water", "engine-oil", "sodium", "uniform-flux")
        question[name] = data.draw(st.sampled_from(words) if terms[name].kind == "word" else WILD)
    return question


@GEOMETRIES
@settings(max_examples=40)
@given(data=st.data())
def test_wild_input_gives_finite_numbers_or_a_clear_error(geometry, data):
    in_groups = data.draw(st.booleans())
    ask, usual = (cv.best, geometry.example_groups) if in_groups else (cv.solve, geometry.example)
    question = wild_question(data, geometry, usual, "Nu" if in_groups else None)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warnings.simplefilter("ignore", cv.ConvectaWarning)
        try:
            result = ask(geometry.name, **question)
        except cv.PluginError:
            raise
        except cv.ConvectaError:
            return
        assert result.explain()
    numbers = np.array([value for value in result.values.values() if not isinstance(value, str)], float)
    blank = any(isinstance(value, list) and np.isnan(value).any() for value in question.values())
    assert not np.isinf(numbers).any()
    assert not np.isnan(numbers).any() or (np.ndim(result.value) and (blank or result.warnings))
    assert not np.any(result.value < 0)

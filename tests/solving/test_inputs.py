"""What the door accepts, and what it refuses."""

import math

import numpy as np
import pandas as pd
import pint
import pytest

import convecta as cv
from convecta import units

USUAL = {"fluid": "air", "diameter": 0.1, "length": 1, "velocity": 8, "T_fluid": 283.15, "T_surface": 383.15}


def solve(**changes):
    return cv.solve("cylinder", **USUAL | changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"diameter": -0.1}, "diameter = -0.1 m is impossible"),
        ({"diameter": 0}, "diameter"),
        ({"pressure": 0}, "pressure"),
        ({"velocity": 0}, "still fluid"),
        ({"velocity": math.nan}, "velocity must be a finite number"),
        ({"velocity": math.inf}, "velocity must be a finite number"),
        ({"velocity": [8, math.inf]}, r"first at \[1\]: velocity must be a finite"),
        ({"velocity": [[8], [-1]]}, r"first at \[1, 0\]: velocity"),
        ({"velocity": True}, "velocity must be a real number"),
        ({"velocity": 1 + 2j}, "velocity must be a real number"),
        ({"velocity": "1,5"}, "decimal point"),
        ({"velocity": [[1, 2], [3]]}, "velocity"),
        ({"diameter": "3 kg"}, "diameter: 'kg' cannot be converted"),
        ({"diameter": "3 smoots"}, "diameter"),
        ({"T_fluid": "-300 degC"}, "T_fluid.*absolute zero"),
        ({"T_fluid": "10 delta_degC"}, "difference"),
        ({"emissivity": 1.5}, "emissivity"),
        ({"diamter": 0.1}, "Did you mean 'diameter'"),
        ({"T_wall": 300}, "Did you mean 'T_surface'"),
        ({"fluid": "ayr"}, "Did you mean 'air'.*cv.Fluid"),
        ({"fluid": ["air", "water"]}, "one name"),
        ({"wall": "uniform-flx"}, "Did you mean 'uniform-flux'"),
        ({"heat_rate": 100}, "T_surface and heat_rate cannot all be given"),
        ({"Re": 1e4}, "use best"),
        ({"Pr": 0.7}, "has its own Pr"),
        ({"velocity": [1, 2], "diameter": [1, 2, 3]}, "do not broadcast"),
        ({"velocity": np.ones((20000, 1)), "diameter": np.ones(20000)}, "The limit is"),
        ({"velocity": pd.Series([1, 2]), "diameter": pd.Series([1, 2], index=[1, 0])}, "different indexes"),
        ({"velocity": None}, "needs velocity"),
        ({"fluid": None, "diameter": None}, "needs diameter and fluid"),
        ({"fluid": cv.Fluid(nu=1e-5, Pr=0.7)}, "needs k"),
        ({"fluid": cv.Fluid(nu=1e-5, mu=1e-3, rho=1, k=1, Pr=1)}, "mu over rho"),
        ({"T_surface": None, "heat_rate": 10, "length": None}, "needs length"),
        ({"using": "cylinder.whittaker"}, "Did you mean 'cylinder.whitaker'"),
    ],
)
def test_bad_input_is_named(changes, message):
    solve()  # So that the shortcut for this kind of call is in place, and must refuse too.
    with pytest.raises(cv.InputError, match=message) as caught:
        solve(**changes)
    assert isinstance(caught.value, ValueError)


@pytest.mark.parametrize(
    ("arguments", "groups", "message"),
    [
        (["cylindre"], {"Re": 1, "Pr": 1}, "Did you mean 'cylinder'"),
        (["pipe"], {"Re": 1e4, "Pr": 0}, "Pr"),
        (["pipe"], {"Re": 0, "Pr": 1}, "Re is 0"),
        (["pipe"], {"Re": 1e4}, "needs Pr"),
        (["pipe", "f_fanning"], {"Re": 1e4}, "f_darcy"),
        (["pipe"], {"Re": 1e4, "Pr": 1, "heating": "perhaps"}, "true or false"),
        (["pipe"], {"Re": 1e4, "Pr": 1, "T_fluid": 300}, "an input of solve"),
        (["vertical-plate"], {"Ra": 1e6, "Gr": 1e6, "Pr": 0.7}, "Leave one out"),
    ],
)
def test_bad_groups_are_named(arguments, groups, message):
    with pytest.raises(cv.InputError, match=message):
        cv.best(*arguments, **groups)


def test_a_geometry_that_may_be_still_asks_for_no_velocity():
    with pytest.raises(cv.InputError, match=r"sphere also needs fluid\.$"):
        cv.solve("sphere", diameter=0.1, T_fluid=300, T_surface=350)


def test_a_bare_low_temperature_may_be_celsius():
    helium = {"fluid": cv.Fluid(nu=1e-5, k=0.1, Pr=0.7)}
    solve(**helium)
    with pytest.warns(cv.InputWarning, match="T_fluid = 77 is taken as kelvin.*Celsius"):
        solve(T_fluid=77, **helium)
    assert solve(T_fluid="77 K", **helium).warnings == ()


def test_other_slips_of_unit():
    with pytest.warns(cv.InputWarning, match="83.4 is taken as pascals"):
        solve(pressure=83.4)
    with pytest.warns(cv.InputWarning, match="mu cp / k"):
        solve(fluid=cv.Fluid(rho=1000, mu=1e-3, k=0.6, cp=4.18, Pr=7))


def test_celsius_is_suggested_where_it_led_to_a_refusal():
    with pytest.warns(cv.InputWarning), pytest.raises(cv.OutOfRangeError, match="20 degC"):
        solve(fluid="water", T_fluid=20, T_surface=80)


def test_an_input_that_changes_nothing_is_reported():
    with pytest.warns(cv.InputWarning, match="T_surroundings is ignored"):
        solve(T_surroundings=250)
    with pytest.warns(cv.InputWarning, match="direction is ignored"):
        cv.solve("vertical-plate", fluid="air", height=1, T_fluid=300, T_surface=350, direction="down")
    result = cv.best("cylinder", Re=1e4, Pr=0.7, viscosity_ratio=2)
    assert result.warnings == ("viscosity_ratio is ignored: cylinder.churchill-bernstein does not take it.",)


@pytest.mark.parametrize("blank", [math.nan, None, pd.NA])
def test_a_blank_in_an_array_is_missing_there_alone(blank, recwarn):
    result = solve(velocity=[8, blank])
    assert result.h[0] == pytest.approx(solve().h)
    assert math.isnan(result.h[1])
    assert not recwarn


def test_arrays_broadcast_and_are_not_shared_with_the_caller():
    velocity = np.array([[8.0], [9.0], [10.0]])
    result = solve(velocity=velocity, diameter=[0.1, 0.2])
    velocity[:] = 1
    assert result.h.shape == result.area.shape == result.correlation.shape == result.in_range.shape == (3, 2)
    assert result.velocity[2, 1] == 10
    assert solve(velocity=[]).h.shape == (0,)


def test_quantities_of_any_pint_registry():
    quantity = pint.UnitRegistry().Quantity
    result = solve(velocity=quantity([28.8], "km/h"), T_fluid=quantity(50, "degF"))
    assert result.h == pytest.approx([solve().h])


@pytest.mark.parametrize(
    ("to", "unit"), [(to, unit) for to, known in units.EVERYDAY.items() for unit in known]
)
def test_the_everyday_units_are_pints(to, unit):
    assert units.EVERYDAY[to][unit] == pytest.approx(units.conversion_by_pint(unit, to))


@pytest.mark.parametrize(
    "stated",
    [("rho", "mu", "k", "cp"), ("nu", "k", "Pr"), ("rho", "nu", "cp", "Pr"), ("nu", "alpha", "k")],
)
def test_any_sufficient_subset_of_properties(stated):
    air = cv.properties("air", T=333.15)
    properties = {name: air.values[name] for name in stated}
    assert solve(fluid=cv.Fluid(**properties)).h == pytest.approx(solve().h)
    assert solve(fluid=None, **properties).h == pytest.approx(solve().h)


def test_a_stated_prandtl_number_is_used_as_stated():
    assert solve(fluid=cv.Fluid(rho=1, mu=2e-5, k=0.03, cp=1000, Pr=0.72)).Pr == 0.72


def test_a_table_is_interpolated_and_never_extrapolated():
    table = cv.FluidTable(T=["0 degC", "100 degC"], mu=[4e-3, 1e-3], rho=1000, k=0.5, cp=4000)
    assert cv.properties(table, T="50 degC").nu == pytest.approx(2e-6)
    with pytest.raises(cv.OutOfRangeError, match=r"runs from 273\.15 to 373\.15 K"):
        solve(fluid=table, T_surface=600)
    with pytest.raises(cv.InputError, match="may be Celsius"):
        cv.FluidTable(T=[20, 80], k=[1, 2])


@pytest.mark.parametrize(
    ("changes", "offered", "not_offered"),
    [
        ({"P": 2e5}, "Did you mean 'pressure'", "'Pr'"),
        ({"wind_angle": 30}, "It takes", "Did you mean"),
        ({"outer_diameter": 0.1}, "wetted surface", "'length'"),
        ({"fluid": "50% glycol"}, "'ethylene-glycol-50%' or 'propylene-glycol-50%'", "30%"),
        ({"fluid": "EG50"}, "'ethylene-glycol-50%'", "30%"),
    ],
)
def test_advice_does_not_mislead(changes, offered, not_offered):
    with pytest.raises(cv.InputError) as refusal:
        solve(**changes)
    assert offered in str(refusal.value)
    assert not_offered not in str(refusal.value)


def test_a_solution_may_have_its_strength_first():
    assert cv.properties("50% ethylene glycol", T=300).mu == cv.properties("INCOMP::MEG[0.5]", T=300).mu

"""Each balance against the worked examples of Çengel's book, and against sums done here."""

import itertools
import math

import numpy as np
import pytest

import convecta as cv

SIGMA = 5.670374419e-8
STEAM_PIPE = {"diameter": 0.1, "length": 1, "velocity": 8, "T_fluid": "10 degC", "T_surface": "110 degC"}
WATER_PIPE = {"fluid": "water", "diameter": 0.02, "length": 3, "mass_flow": 0.2}
WINDOW = {"fluid": "air", "gap": 0.02, "height": 0.8, "width": 2, "T_hot": 285, "T_cold": 275}


def test_example_7_5_with_reference_air():
    result = cv.solve("cylinder", fluid="Air", **STEAM_PIPE)
    assert result.heat_rate == pytest.approx(1115, rel=0.001)
    assert (result.correlation, result.in_range) == ("cylinder.churchill-bernstein", True)
    assert (result.uncertainty, result.warnings) == (0.3, ())


def test_example_7_5_as_printed():
    result = cv.solve("cylinder", fluid=cv.Fluid(k=0.02808, Pr=0.7202, nu=1.896e-5), **STEAM_PIPE)
    assert (result.Re, result.Nu, result.heat_rate) == pytest.approx((4.219e4, 124, 1093), rel=0.005)


def test_example_8_3_oil_cooled_by_a_lake():
    oil = cv.Fluid(rho=888, nu=901e-6, k=0.145, cp=1880, Pr=10400)
    pipe = {"diameter": 0.3, "length": 200, "velocity": 2, "T_inlet": "20 degC", "T_surface": "0 degC"}
    result = cv.solve("pipe", fluid=oil, using="pipe.edwards", **pipe)
    assert result.T_outlet - 273.15 == pytest.approx(19.71, abs=0.005)
    found = (result.heat_rate, result.delta_T_log_mean, result.pressure_drop, result.pumping_power)
    assert found == pytest.approx((-67.4e3, -19.85, 1.14e5, 16.1e3), rel=0.005)


def test_example_8_5_the_wall_at_the_exit_of_a_heated_tube():
    water = cv.Fluid(rho=992.1, cp=4179, k=0.631, nu=0.658e-6, Pr=4.32)
    tube = {"diameter": 0.03, "length": 5, "volume_flow": "10 L/min", "wall": "uniform-flux"}
    result = cv.solve(
        "pipe", fluid=water, T_inlet="15 degC", T_outlet="65 degC", using="dittus-boelter", **tube
    )
    assert (result.heat_rate, result.h) == pytest.approx((34.6e3, 1462), rel=0.005)
    assert result.T_surface_max - 273.15 == pytest.approx(115, abs=0.5)


def test_example_9_2_a_vertical_plate_with_radiation():
    air = cv.Fluid(k=0.02808, nu=1.896e-5, Pr=0.7202, beta=1 / 333)
    result = cv.solve(
        "vertical-plate", fluid=air, height=0.6, width=0.6, T_surface=363, T_fluid=303, emissivity=1
    )
    assert (result.heat_rate_convection, result.heat_rate_radiation) == pytest.approx((115, 182), abs=0.5)


def test_example_9_4_double_glazing():
    air = cv.Fluid(k=0.02416, nu=1.399e-5, Pr=0.7344, beta=1 / 280)
    with pytest.warns(cv.OutOfRangeWarning, match="Pr = 0.7344"):
        result = cv.solve("enclosure", **WINDOW | {"fluid": air}, using="enclosure.macgregor-emery")
    assert result.heat_rate == pytest.approx(27.1, abs=0.05)


def test_radiation_may_oppose_convection():
    result = cv.solve("cylinder", fluid="air", emissivity=0.8, T_surroundings=600, **STEAM_PIPE)
    assert result.heat_rate_radiation == pytest.approx(0.8 * SIGMA * 0.1 * math.pi * (383.15**4 - 600**4))
    assert result.heat_rate == pytest.approx(result.heat_rate_convection + result.heat_rate_radiation)
    assert result.heat_rate < 0 < result.heat_rate_convection


@pytest.mark.parametrize("T_surroundings", ["0 K", "300 K", "900 K"])
def test_a_local_temperature_meets_the_local_balance_with_radiation(T_surroundings):
    plate = {"fluid": "air", "length": 0.5, "x": 0.4, "velocity": 10, "T_fluid": 300, "heat_flux": 2000}
    result = cv.solve("flat-plate", emissivity=0.9, T_surroundings=T_surroundings, **plate)
    radiated = 0.9 * SIGMA * (result.T_surface_x**4 - result.T_surroundings**4)
    assert result.h_x * (result.T_surface_x - 300) + radiated == pytest.approx(2000)


def test_no_part_of_a_wall_is_below_absolute_zero():
    with pytest.raises(cv.NoSolutionError, match="absolute zero"):
        cv.solve("flat-plate", fluid="air", length=1, velocity=2, T_fluid=300, heat_flux=-1500)


def test_radiation_across_gaps():
    window = cv.solve("enclosure", emissivity_hot=0.84, emissivity_cold=0.1, **WINDOW)
    assert window.heat_rate_radiation == pytest.approx(1.6 * SIGMA * (285**4 - 275**4) / (1 / 0.84 + 9))
    shells = {"inner_diameter": 0.2, "outer_diameter": 0.3, "T_inner": 280, "T_outer": 320}
    spheres = cv.solve("concentric-spheres", fluid="air", emissivity=0.5, **shells)
    assert spheres.heat_rate_radiation == pytest.approx(
        0.04 * math.pi * SIGMA * (280**4 - 320**4) / (2 + 4 / 9)
    )


@pytest.mark.filterwarnings("ignore::convecta.OutOfRangeWarning")
@pytest.mark.parametrize("geometry", cv.geometries(), ids=lambda each: each.name)
def test_equal_temperatures_pass_no_heat_and_a_cold_wall_takes_it_in(geometry):
    wall, other = (
        [f"T_{each}" for each in geometry.walls]
        if geometry.balance == "gap"
        else ("T_surface", "T_inlet" if geometry.balance == "stream" else "T_fluid")
    )
    question = {
        name: value for name, value in geometry.example.items() if not name.startswith(("T_", "heat_"))
    }
    assert cv.solve(geometry.name, **question, **{wall: 300, other: 300}).heat_rate == 0
    assert cv.solve(geometry.name, **question, **{wall: 290, other: 300}).heat_rate < 0


@pytest.mark.parametrize("wall", ["uniform-temperature", "uniform-flux"])
@pytest.mark.parametrize(
    "known", list(itertools.combinations(("T_inlet", "T_outlet", "T_surface", "heat_rate"), 2))
)
def test_any_two_of_a_passage_give_the_rest(known, wall):
    whole = cv.solve("pipe", **WATER_PIPE, wall=wall, T_inlet=300, T_surface=340)
    again = cv.solve("pipe", **WATER_PIPE, wall=wall, **{name: whole.values[name] for name in known})
    for name in ("T_inlet", "T_outlet", "T_surface", "heat_rate", "pressure_drop"):
        assert again.values[name] == pytest.approx(whole.values[name], rel=1e-7)


def test_a_passage_conserves_energy_and_follows_the_exponential():
    result = cv.solve("pipe", **WATER_PIPE, T_inlet=290, T_surface=360)
    capacity = 0.2 * cv.properties("water", T=(290 + result.T_outlet) / 2).cp
    assert result.heat_rate == pytest.approx(capacity * (result.T_outlet - 290))
    assert result.T_outlet == pytest.approx(360 - 70 * math.exp(-result.h * math.pi * 0.06 / capacity))


def test_what_can_be_answered_is_answered():
    no_length = cv.solve("cylinder", fluid="air", **STEAM_PIPE | {"length": None})
    assert no_length.h == pytest.approx(1115 / (0.1 * math.pi * 100), rel=0.001)
    with pytest.raises(AttributeError, match="It needs length"):
        _ = no_length.heat_rate
    laminar = cv.solve("pipe", fluid=cv.Fluid(rho=900, mu=0.1), diameter=0.02, length=10, velocity=1)
    assert laminar.pressure_drop == pytest.approx(32 * 0.1 * 10 / 0.02**2)


def test_a_quantity_that_does_not_apply_is_left_out():
    ball = {"fluid": "air", "diameter": 0.05, "T_fluid": 295, "T_surface": 350}
    still = cv.solve("sphere", velocity=0, **ball)
    assert (still.drag_force, still.warnings, "Cd" in still.values) == (0, (), False)
    assert "There is no Cd" in cv.solve("sphere", velocity=[0, 1], **ball).warnings[0]


def test_heat_flux_implies_a_uniform_flux():
    station = {"fluid": "water", "diameter": 0.005, "velocity": 0.2, "T_fluid": 300}
    assert cv.solve("pipe", heat_flux=100, **station).Nu == pytest.approx(4.36, abs=0.005)
    assert cv.solve("pipe", T_surface=300.2, **station).Nu == pytest.approx(3.66, abs=0.005)


@pytest.mark.parametrize(
    ("T_outlet", "why"), [(370, "never reaches"), (360, "never reaches"), (280, "towards")]
)
def test_an_outlet_that_the_wall_cannot_give(T_outlet, why):
    with pytest.raises(cv.NoSolutionError, match=why):
        cv.solve(
            "pipe",
            **WATER_PIPE | {"length": None},
            T_inlet=290,
            T_outlet=T_outlet,
            T_surface=360,
            find="length",
        )


def test_a_heat_rate_that_no_temperature_gives():
    question = STEAM_PIPE | {"fluid": "air", "T_surface": None}
    with pytest.raises(cv.NoSolutionError, match="absolute zero"):
        cv.solve("cylinder", heat_rate=-1e5, **question | {"fluid": cv.Fluid(nu=2e-5, k=0.03, Pr=0.7)})
    with pytest.warns(cv.ConvectaWarning, match=r"At 1 of 2 points, first at \[1\]: There is no answer"):
        result = cv.solve(
            "cylinder", heat_rate=[1, -1e5], **question | {"fluid": cv.Fluid(nu=2e-5, k=0.03, Pr=0.7)}
        )
    assert np.isnan(result.T_surface).tolist() == [False, True]
    assert result.correlation.tolist() == ["cylinder.churchill-bernstein", ""]


class TestFind:
    def test_it_says_what_the_most_is(self):
        with pytest.raises(cv.NoSolutionError, match="the most that any gives is about 1385 W"):
            cv.solve("cylinder", fluid="air", heat_rate=1500, find="emissivity", **STEAM_PIPE)

    def test_in_groups(self):
        result = cv.best("pipe", Nu=437.84, Pr=5, find="Re", using="pipe.dittus-boelter")
        assert result.Re == pytest.approx(1e5, rel=1e-4)

    def test_next_to_an_impossible_shape(self):
        annulus = {"fluid": "water", "inner_diameter": 0.05, "length": 2, "mass_flow": 0.5, "T_inlet": 300}
        lost = cv.solve("annulus", outer_diameter=0.0531, **annulus).pressure_drop
        found = cv.solve("annulus", pressure_drop=lost, find="outer_diameter", **annulus)
        assert found.outer_diameter == pytest.approx(0.0531)

    def test_of_several_flows_the_turbulent_one_and_a_warning(self):
        heated = WATER_PIPE | {"T_inlet": 290, "T_surface": 360}
        T_outlet = cv.solve("pipe", **heated).T_outlet
        with pytest.warns(cv.InputWarning, match="not the only solution"):
            found = cv.solve("pipe", **heated | {"mass_flow": None}, T_outlet=T_outlet, find="mass_flow")
        assert found.mass_flow == pytest.approx(0.2)

    @pytest.mark.parametrize(
        ("change", "message"),
        [
            ({"velocity": None, "find": "velocity"}, "give one result"),
            ({"length": None, "h": 30, "find": "length"}, "does not depend on length"),
            ({"h": 30, "find": "velocity"}, "both given and to be found"),
            ({"h": 30, "find": "velosity"}, "Did you mean 'velocity'"),
            ({"velocity": None, "h": 30, "Re": 1e4, "find": "velocity"}, "one result"),
        ],
    )
    def test_a_question_that_fixes_nothing(self, change, message):
        with pytest.raises(cv.InputError, match=message):
            cv.solve("cylinder", fluid="air", **STEAM_PIPE | change)


class TestPhase:
    ROD = {"diameter": 0.01, "velocity": 1}  # noqa: RUF012

    def test_water_on_a_hot_wall_stays_liquid(self):
        with pytest.warns(cv.PhysicsWarning, match="boiling"):
            result = cv.solve("cylinder", fluid="water", T_fluid=363, T_surface=420, **self.ROD)
        assert result.rho == pytest.approx(944.4, rel=0.003)  # Saturated liquid at the film's 391.5 K.

    def test_water_at_100_celsius_is_a_liquid(self):
        assert cv.solve("cylinder", fluid="water", T_fluid="100 degC", T_surface=360, **self.ROD).rho > 950
        assert cv.properties("water", "100 degC").rho > 950 > 1 > cv.properties("steam", "100 degC").rho

    @pytest.mark.filterwarnings("ignore:.*boiling point")
    @pytest.mark.parametrize("T_surface", [290, 390])
    def test_an_unknown_bulk_temperature_stays_in_the_liquid(self, T_surface):
        rod, T_fluid = {"fluid": "water", "T_surface": T_surface, **self.ROD}, np.linspace(291, 372, 28)
        heat_flux = cv.solve("cylinder", T_fluid=T_fluid, **rod).heat_flux
        assert cv.solve("cylinder", heat_flux=heat_flux, **rod).T_fluid == pytest.approx(T_fluid)

    def test_a_cold_wall_does_not_liquefy_the_air_of_a_gap(self):
        with pytest.warns(cv.PhysicsWarning, match="meets 77 K.*Condensation"):
            assert cv.solve("enclosure", **WINDOW | {"T_cold": "77 K"}).rho < 3

    def test_a_refrigerant_with_no_pressure_may_be_meant_as_a_liquid(self):
        question = {"fluid": "R134a", "T_fluid": 280, "T_surface": 300, **self.ROD}
        with pytest.warns(cv.InputWarning, match="taken as vapour"):
            cv.solve("cylinder", **question)
        assert cv.solve("cylinder", pressure=1e5, **question).warnings == ()

    def test_a_wall_or_a_bulk_past_the_data_is_named(self):
        with pytest.warns(cv.PhysicsWarning, match="The wall, at 435 K, is past"):
            cv.solve("pipe", fluid="engine-oil", diameter=0.02, velocity=1, T_fluid=400, T_surface=435)
        with pytest.raises(cv.OutOfRangeError, match="engine-oil as a liquid at 520 K"):
            cv.solve("cylinder", fluid="engine-oil", T_fluid=520, T_surface=300, **self.ROD)

    def test_near_a_critical_point(self):
        with pytest.warns(cv.PhysicsWarning, match="near a critical point"):
            cv.solve("cylinder", fluid="co2", pressure=7.5e6, T_fluid=295, T_surface=320, **self.ROD)
        with pytest.warns(cv.PhysicsWarning, match="the heat rate may be well off"):
            cv.solve("pipe", **WATER_PIPE | {"fluid": "co2"}, pressure=1e7, T_inlet=280, T_outlet=330)

    def test_ice_is_refused_and_a_freezing_wall_warns(self):
        with pytest.raises(cv.OutOfRangeError, match="solid"):
            cv.solve("cylinder", fluid="water", T_fluid=260, T_surface=320, **self.ROD)
        with pytest.warns(cv.PhysicsWarning, match="Freezing"):
            cv.solve("cylinder", fluid="water", T_fluid=275, T_surface=260, **self.ROD)

    def test_water_that_is_vapour_says_so(self):
        with pytest.warns(cv.PhysicsWarning, match="taken as vapour"):
            assert cv.solve("cylinder", fluid="water", T_fluid=400, T_surface=420, **self.ROD).rho < 1
        assert cv.solve("cylinder", fluid="steam", T_fluid=400, T_surface=420, **self.ROD).warnings == ()

    def test_a_wall_below_the_dew_point_warns(self):
        with pytest.warns(cv.PhysicsWarning, match="Condensation"):
            assert cv.solve("cylinder", fluid="steam", T_fluid=400, T_surface=300, **self.ROD).rho < 1

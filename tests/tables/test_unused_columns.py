"""No input takes its default in silence beside a column that may hold it."""

import shlex

import dask.dataframe as dd
import pandas as pd
import pytest

import convecta as cv

STILL = "fluid=air diameter=5cm T_fluid=20degC T_surface=80degC"
WINDY = f"{STILL} velocity=10"


@pytest.mark.parametrize(
    ("geometry", "common", "header", "cell", "name", "value"),
    [
        ("sphere", STILL, "Wind speed (m/s)", "10", "velocity", "10"),
        ("sphere", STILL, "Anemometer [km/h]", "36", "velocity", "10"),
        ("sphere", STILL, "anemometer_kmh", "36", "velocity", "10"),
        ("sphere", STILL, "reading", "36 km/h", "velocity", "10"),
        ("sphere", STILL, "V", "10", "velocity", "10"),
        ("sphere", STILL, "AirSpeed", "10", "velocity", "10"),
        ("sphere", STILL, "velocty", "10", "velocity", "10"),
        ("sphere", STILL, "eps", "0.9", "emissivity", "0.9"),
        ("sphere", f"{STILL} emissivity=0.9", "Room walls (°C)", "10", "T_surroundings", "283.15"),
        ("cylinder", WINDY, "P (bar)", "7", "pressure", "7e5"),
        ("cylinder", WINDY, "PT-101 (barg)", "7", "pressure", "801325"),
        ("cylinder", WINDY, "Gauge pressure (bar)", "7", "pressure", "801325"),
        ("sphere", STILL, "Wind (km/h) mean", "36", "velocity", "10"),
        ("sphere", STILL, "wind_kmh_mean", "36", "velocity", "10"),
        ("pipe", WINDY, "k (mm)", "0.2", "roughness", "2e-4"),
    ],
)
def test_the_column_the_default_and_the_option_are_named_once(
    batch, geometry, common, header, cell, name, value
):
    table = f"using,{header}\n" + f",{cell}\n" * 5000
    (notice,) = [
        line for line in batch(table, geometry=geometry, common=common).stderr.splitlines() if header in line
    ]
    assert f"{name} takes its default" in notice
    option = shlex.split(notice[notice.index("--column") : -1])
    mapped = batch(table, *option, geometry=geometry, common=common)
    stated = batch("using,run\n,1\n", geometry=geometry, common=f"{common} {name}={value}")
    assert "is not used" not in mapped.stderr
    assert mapped.rows[0]["heat_flux (W/m^2)"] == stated.rows[0]["heat_flux (W/m^2)"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *((header, "1") for header in ("time (s)", "t", "run", "Nu", "h", "V (V)", "P (W)", "RH (%)")),
        ("wind", "gusty"),
        ("date", "2024-05-01"),
    ],
)
def test_other_columns_pass_in_silence(batch, header, cell):
    table = f"T_surface (degC),{header}\n80,{cell}\n"
    assert batch(table, geometry="sphere", common="fluid=air diameter=5cm T_fluid=20degC").stderr == ""


def test_nothing_is_said_of_an_input_that_is_given_or_a_column_that_is_set_aside(batch):
    table, common = "T_surface (degC),gust (m/s)\n80,10\n", "fluid=air diameter=5cm T_fluid=20degC"
    assert batch(table, geometry="sphere", common=f"{common} velocity=2").stderr == ""
    assert batch(table, "--column", "gust=", geometry="sphere", common=common).stderr == ""


@pytest.mark.parametrize("as_given", [lambda table: table, lambda table: dd.from_pandas(table, 2)])
def test_python_is_told_in_its_own_words(as_given):
    table = as_given(pd.DataFrame({"diameter": [0.05, 0.1], "wind (m/s)": [3, 4]}))
    with pytest.warns(cv.InputWarning, match=r"columns=\{'wind \(m/s\)': 'velocity'\}") as caught:
        cv.batch("sphere", table, fluid="air", T_fluid=293, T_surface=353)
    assert len(caught) == 1


def test_a_column_of_an_inputs_own_words_is_pointed_out(batch):
    assert "--column 'Shape=geometry'" in batch("Shape,velocity\nsphere,10\n", common=STILL).stderr

"""Other libraries' values are read with their units and labels, or refused."""

import astropy.units
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pint
import pytest
import unyt
import xarray as xr

import convecta as cv

PINT = pint.UnitRegistry()
USUAL = {"fluid": "air", "diameter": 0.1, "velocity": 2, "T_fluid": 300, "T_surface": 350}
PROPERTIES = {"mu": 2e-5, "k": 0.03, "cp": 1e3}
TEN_CENTIMETRES = [10 * PINT.cm, 10 * unyt.cm, 10 * astropy.units.cm]


def h(**changes):
    return cv.solve("cylinder", **USUAL | changes).h


def objects(*cells):
    column = np.empty(len(cells), object)
    for place, cell in enumerate(cells):
        column[place] = cell
    return pd.Series(column, dtype=object)


def with_units(table, units):
    table.attrs["units"] = units
    return table


@pytest.mark.parametrize(
    "changes",
    [
        *({"diameter": each} for each in TEN_CENTIMETRES),
        {"diameter": TEN_CENTIMETRES},
        {"diameter": objects(*TEN_CENTIMETRES)},
        {"diameter": np.array([100.0]) * unyt.mm},
        {"diameter": xr.DataArray(np.array([10.0]) * PINT.cm, dims="run")},
        {"diameter": xr.DataArray([10.0], dims="run", attrs={"units": "cm"})},
        {"diameter": xr.DataArray(np.array([10.0]) * unyt.cm, dims="run")},
        {"diameter": xr.DataArray(np.array([10.0]) * astropy.units.cm, dims="run")},
        {"diameter": with_units(pd.Series([10.0]), "cm")},
        {"T_fluid": unyt.unyt_quantity(26.85, "degC")},
        {"T_fluid": 26.85 * astropy.units.deg_C},
        {"velocity": 7.2 * astropy.units.km / astropy.units.h},
        {"velocity": xr.DataArray(2.0, attrs={"units": "m s-1"})},
    ],
)
def test_a_unit_is_converted(changes):
    assert h(**changes) == pytest.approx(h())


def test_a_unit_that_cannot_be_read_or_does_not_fit_is_refused():
    class Length(float):
        unit = "cm"

    for value in (Length(10), 10 * unyt.kg, xr.DataArray([10.0], attrs={"units": "smoots"})):
        with pytest.raises(cv.InputError, match="diameter"):
            h(diameter=value)


GRID = xr.DataArray([[1.0, 2.0], [3.0, 4.0]], dims=("x", "y"))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"velocity": GRID, "diameter": GRID.T}, "dimensions"),
        ({"velocity": GRID[0], "diameter": GRID[:, 0]}, "dimensions"),
        ({"velocity": GRID.assign_coords(x=[0, 1]), "diameter": GRID.assign_coords(x=[1, 0])}, "indexes"),
        (
            {"velocity": pd.Series([1, 2]), "fluid": cv.Fluid(rho=pd.Series([1, 2], [1, 0]), **PROPERTIES)},
            "indexes",
        ),
    ],
)
def test_labels_that_disagree_are_refused(changes, cause):
    with pytest.raises(cv.InputError, match=cause):
        h(**changes)


def test_labels_are_checked_in_a_fluid_a_lookup_and_a_sum():
    one, other = pd.Series([300.0, 310.0]), pd.Series([1e5, 2e5], [1, 0])
    for call in (
        lambda: cv.Fluid(rho=one, cp=other),
        lambda: cv.properties("air", T=one, pressure=other),
        lambda: cv.exchanger(T_inlet=one, T_surface=400, UA=9, mass_flow=1, fluid=cv.Fluid(cp=other)),
    ):
        with pytest.raises(cv.InputError, match="indexes"):
            call()


@pytest.mark.parametrize(
    "table",
    [
        pd.DataFrame({"diameter": objects(*TEN_CENTIMETRES, 0.1)}),
        pd.DataFrame({"diameter": objects(10 * unyt.cm, 100 * unyt.mm)}),
        with_units(pd.DataFrame({"diameter": [10.0]}), {"diameter": "cm"}),
        dd.from_pandas(with_units(pd.DataFrame({"diameter": [10.0]}), {"diameter": "cm"}), 1),
    ],
)
def test_a_table_keeps_its_units(table):
    assert list(cv.batch("cylinder", table, **USUAL | {"diameter": None}).h) == pytest.approx(
        [h()] * len(table)
    )


def test_a_header_and_an_attribute_must_agree():
    table = with_units(pd.DataFrame({"diameter (mm)": [10.0]}), {"diameter (mm)": "cm"})
    with pytest.raises(cv.InputError, match="in mm, but in cm"):
        cv.batch("cylinder", table, **USUAL | {"diameter": None})


def test_a_fluids_arrays_go_with_a_tables_rows():
    rho, table = [1.0, 2.0, 3.0, 4.0], pd.DataFrame({"length": [1, None, 1, None]})

    def answered(table, rho):
        return cv.batch("cylinder", table, **USUAL | {"fluid": cv.Fluid(rho=rho, **PROPERTIES)}).h

    assert list(answered(table, rho)) == pytest.approx(h(fluid=cv.Fluid(rho=rho, **PROPERTIES)))
    for given in ((table, rho[:2]), (table, pd.Series(rho)[::-1]), (dd.from_pandas(table, 1), rho)):
        with pytest.raises(cv.InputError, match="rho"):
            answered(*given)

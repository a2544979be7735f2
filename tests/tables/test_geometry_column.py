"""A column `geometry` sets the geometry by row."""

from pathlib import Path

import dask.dataframe as dd
import pandas as pd
import pytest

import convecta as cv

AIR = {"fluid": "air", "T_fluid": 293.15, "T_surface": 353.15}
COMMON = "fluid=air T_fluid=20degC T_surface=80degC"
TABLE = "Geometry,diameter (mm),velocity,height\ncylinder,10,5,\nSphere,10,5,\nvertical plate,,,0.5\n,20,5,\n"


@pytest.fixture(scope="module")
def expected():
    return [
        cv.solve("cylinder", diameter=0.01, velocity=5, **AIR).h,
        cv.solve("sphere", diameter=0.01, velocity=5, **AIR).h,
        cv.solve("vertical-plate", height=0.5, **AIR).h,
        cv.solve("cylinder", diameter=0.02, velocity=5, **AIR).h,
    ]


def test_each_row_has_its_own_and_a_blank_has_the_commands(batch, expected):
    result = batch(TABLE, common=COMMON)
    assert (result.h, result.stderr) == (pytest.approx(expected), "")


def test_the_command_needs_no_geometry_then(run, expected):
    Path("runs.csv").write_text(TABLE)
    result = run(f"batch runs.csv {COMMON}")
    assert result.h[:3] == pytest.approx(expected[:3])
    assert "names no geometry" in result.rows[3]["error"]
    Path("runs.csv").write_text("diameter\n1\n")
    assert "Name a geometry" in run(f"batch runs.csv {COMMON}").stderr


def test_a_mistyped_one_spoils_its_row(batch, expected):
    result = batch(TABLE.replace("Sphere", "sphre"), common=COMMON)
    assert result.h[:2] == [pytest.approx(expected[0]), None]
    assert "Did you mean 'sphere'" in result.rows[1]["error"]


def test_what_a_rows_geometry_does_not_take_is_named(batch):
    said = batch(TABLE.replace("plate,,", "plate,7,"), common=f"{COMMON} length=1m").stderr
    assert "length is not used in the rows of sphere" in said
    assert "diameter is not an input of vertical-plate" in said


def test_a_labs_own_labels_pass_through_with_a_notice(batch, expected):
    result = batch("geometry,diameter,velocity\nrig A,0.01,5\n", common=COMMON)
    assert result.h == pytest.approx(expected[:1])
    assert "'rig A' is no geometry" in result.stderr


@pytest.mark.filterwarnings("ignore::convecta.InputWarning")
def test_pandas_and_dask_agree(expected):
    table = pd.DataFrame({"geometry": ["cylinder", "sphere", "banana"], "diameter": 0.01, "velocity": 5})
    for given in (table, dd.from_pandas(table, 3)):
        assert list(cv.batch("cylinder", given, **AIR).h) == pytest.approx(
            [*expected[:2], float("nan")], nan_ok=True
        )
    assert list(cv.batch(None, table[:2], **AIR).h) == pytest.approx(expected[:2])
    assert "h" in cv.batch(None, table[:0], **AIR)

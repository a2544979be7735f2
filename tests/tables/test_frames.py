import os
import subprocess
import sys
from importlib.metadata import entry_points

import numpy as np
import pandas as pd
import pytest

import convecta as cv
from convecta.plugin import Correlation, Reference, assumed, between, register


@pytest.fixture
def runs():
    table = {"diameter (mm)": [100, 25.4], "velocity": [8, 2.5], "T_fluid": [283.15, 267.65], "Ts": [110, 60]}
    return pd.DataFrame(table | {7: [{"any": "thing"}, None]}, index=pd.Index(["x", "x"], name="rig"))


def answer(table, **more):
    return cv.batch("cylinder", table, columns={"Ts": "T_surface:degC"}, **{"fluid": "air"} | more)


@pytest.mark.filterwarnings("error")
def test_the_index_and_own_columns_are_kept(runs, clean_h):
    before = runs.copy()
    answered = answer(runs)
    assert list(answered.h) == clean_h
    assert list(answered.columns[-4:]) == ["correlation", "in_range", "warnings", "error"]
    assert list(answered.error) == ["", ""]
    pd.testing.assert_frame_equal(answered.iloc[:, :5], before)
    pd.testing.assert_frame_equal(runs, before)


def test_an_index_named_after_an_input_is_read(runs, clean_h):
    indexed = runs.set_index(["velocity", "diameter (mm)"], append=True)
    assert list(answer(indexed).h) == clean_h
    assert answer(indexed).index.equals(indexed.index)
    assert list(answer(runs.set_index("velocity", drop=False)).h) == clean_h


def test_no_rows_give_the_same_columns(runs):
    pd.testing.assert_series_equal(answer(runs[:0]).dtypes, answer(runs).dtypes)


def test_cells_may_mix_numbers_units_and_fluids(runs, clean_h):
    runs["velocity"] = pd.array(["28.8 km/h", 2.5], object)
    assert list(answer(runs).h) == clean_h
    own = cv.Fluid(k=0.02808, nu=1.896e-5, Pr=0.7202)
    runs["fluid"] = pd.array([own, "air"], object)
    assert answer(runs, fluid=None).h.iloc[0] == pytest.approx(34.8, rel=0.005)  # Çengel, Example 7-5


def test_a_bad_row_warns_once_and_raises_nothing():
    table = pd.DataFrame({"Re": pd.array([100, -1, None, 10**9, 10**10], "Int64")})
    with pytest.warns(cv.ConvectaWarning) as caught:
        answered = cv.batch("cylinder", table, Pr=0.7)
    assert [each.category for each in caught] == [cv.InputWarning, cv.OutOfRangeWarning]
    assert list(answered.error != "") == list(answered.Nu.isna()) == [False, True, True, False, False]


def test_a_bare_temperature_is_kelvin_and_a_low_one_is_doubted(runs):
    with pytest.warns(cv.ConvectaWarning, match="Celsius"):
        answer(runs.assign(T_fluid=[283.15, 150]), fluid=cv.Fluid(k=0.03, nu=2e-5, Pr=0.7))


def test_faults_of_the_whole_table_raise(runs):
    with pytest.raises(cv.InputError, match="DataFrame"):
        answer([1, 2])
    with pytest.raises(cv.InputError, match="Make it a column"):
        answer(runs, length=[1, 2])
    with pytest.raises(cv.InputError, match="columns="), pytest.warns(cv.InputWarning, match="T_surface"):
        cv.batch("cylinder", runs.rename(columns={"T_fluid": "Ta"}), fluid="air")


def test_an_array_result_is_a_frame_too():
    result = cv.best("pipe", "f_darcy", Re=np.array([100, 1000]))
    assert list(result.to_frame().f_darcy) == pytest.approx([0.64, 0.064])


def test_dask_stays_lazy(runs):
    dd = pytest.importorskip("dask.dataframe")

    def never(_):
        raise AssertionError("a partition was computed")

    meta = runs.iloc[:0, :4]
    lazy = answer(dd.from_map(never, [1, 2], meta=meta))
    assert isinstance(lazy, dd.DataFrame)
    assert list(lazy.columns) == list(answer(meta).columns)


@pytest.mark.parametrize("geometry", ["pipe", "sphere", "enclosure", "fin-array"])
def test_dask_foresees_the_columns_that_pandas_finds(geometry):
    dd = pytest.importorskip("dask.dataframe")
    example = next(each.example for each in cv.geometries() if each.name == geometry)
    table = pd.DataFrame([dict(example)] * 2).convert_dtypes(dtype_backend="pyarrow")
    lazy = cv.batch(geometry, dd.from_pandas(table, npartitions=2))
    pd.testing.assert_frame_equal(lazy.compute(scheduler="synchronous"), cv.batch(geometry, table))


def test_dask_rows_differ_in_their_unknown():
    dd = pytest.importorskip("dask.dataframe")
    table = pd.DataFrame({"T_surface": [350, None], "heat_rate": [None, 20]})
    common = {"fluid": "air", "diameter": 0.1, "length": 1, "velocity": 5, "T_fluid": 300}
    single = cv.batch("cylinder", table, **common)
    lazy = cv.batch("cylinder", dd.from_pandas(table, npartitions=2), **common)
    pd.testing.assert_frame_equal(lazy.compute(scheduler="synchronous")[single.columns], single)


def test_a_worker_with_other_plugins_refuses(runs):
    dd = pytest.importorskip("dask.dataframe")

    @Correlation.declare(
        "cylinder.rig",
        gives="Nu",
        domain=[between("Re", 1, 1e6)],
        uncertainty=assumed(0.1),
        reference=Reference("Rig"),
    )
    def rig(Re):
        return Re**0.5

    with register(rig):
        lazy = answer(dd.from_pandas(runs.iloc[:, :4], npartitions=1))
    with pytest.raises(cv.PluginError, match=r"cylinder\.rig"):
        lazy.compute(scheduler="synchronous")


PLUGIN = """
from convecta.plugin import Correlation, Reference, assumed, between, hookimpl

@Correlation.declare(
    "cylinder.rig", gives="Nu", domain=[between("Re", 1e3, 2e4)], standing="recommended",
    uncertainty=assumed(0.01), reference=Reference("A test rig"),
)
def rig(Re):
    return 0.5 * Re**0.5

@hookimpl
def convecta_correlations():
    return [rig]
"""
CLUSTER = """
import os, warnings
import dask.dataframe as dd, numpy as np, pandas as pd
from distributed import Client, LocalCluster
import convecta as cv

warnings.simplefilter("ignore", cv.ConvectaWarning)
table = pd.DataFrame({"velocity": np.linspace(-1, 30, 400), "T_surface (degC)": 60.0}, np.arange(400) * 3)
common = dict(fluid="air", diameter="2 cm", length=1, T_fluid="20 degC")
single = cv.batch("cylinder", table, **common)
options = dict(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
with LocalCluster(**options) as cluster, Client(cluster) as client:
    assert len({os.getpid(), *client.run(os.getpid).values()}) == 3
    lazy = cv.batch("cylinder", dd.from_pandas(table, npartitions=8), **common)
    pd.testing.assert_frame_equal(lazy.compute(), single)
assert set(single.correlation) == {"", "cylinder.rig", "cylinder.churchill-bernstein"}
rig = single[single.correlation == "cylinder.rig"]
np.testing.assert_allclose(rig.Nu, 0.5 * rig.Re**0.5)
"""


def test_two_worker_processes_with_an_installed_plugin_match_one_process(tmp_path):
    pytest.importorskip("distributed")
    # What `pip install --target` leaves, without the seconds that it takes.
    (tmp_path / "convecta_rig.py").write_text(PLUGIN)
    (record := tmp_path / "convecta_rig-1.0.dist-info").mkdir()
    (record / "METADATA").write_text("Metadata-Version: 2.1\nName: convecta-rig\nVersion: 1.0\n")
    (record / "entry_points.txt").write_text("[convecta]\nrig = convecta_rig\n")
    others = [each.name for each in entry_points(group="convecta") if each.dist.name != "convecta"]
    path = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    environment = os.environ | {"PYTHONPATH": path, "CONVECTA_DISABLE": ",".join(others)}
    done = subprocess.run(
        [sys.executable, "-c", CLUSTER], env=environment, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stderr


def test_dask_settles_the_decimal_mark_over_all_partitions():
    dd = pytest.importorskip("dask.dataframe")
    air = {"fluid": "air", "diameter": 0.1, "T_fluid": 300, "T_surface": 350}

    def lazily(cells):
        return cv.batch("cylinder", dd.from_pandas(pd.DataFrame({"velocity": cells}), 2), **air).compute()

    assert list(lazily(["1,234", "2,5"]).h) == pytest.approx(
        cv.solve("cylinder", velocity=[1.234, 2.5], **air).h
    )
    with pytest.raises(cv.InputError, match="two ways"):
        lazily(["1.234", "2,5"])

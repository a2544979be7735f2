import subprocess
import sys

import pytest

import convecta as cv
from convecta.tables.sweeps import is_sweep

PIPE_IN_WIND = "cylinder diameter=0.1 T_fluid=10degC"


@pytest.mark.parametrize("value", ["1..30:50", "-10..80degC:4", ".5..2:3", "air,water", "1..30"])
def test_a_sweep_is_told(value):
    assert is_sweep({"length": "1", "name": value})


@pytest.mark.parametrize("value", ["1.5", "10 degC", "air", "../oil.csv", 3.0])
def test_a_single_value_is_no_sweep(value):
    assert not is_sweep({"name": value})


def test_telling_a_sweep_loads_no_table_library():
    script = "import sys, convecta.cli.batch; print({'pandas', 'pyarrow'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


@pytest.mark.parametrize("command", ["solve", "batch"])
def test_the_grid_has_every_pair_with_the_last_varying_fastest(run, command):
    result = run(f"{command} {PIPE_IN_WIND} T_surface=40degC fluid=air,water velocity=1..2:3")
    grid = [(row["fluid"], float(row["velocity (m/s)"])) for row in result.rows]
    assert grid == [(fluid, velocity) for fluid in ("air", "water") for velocity in (1, 1.5, 2)]
    fixed = {"diameter": 0.1, "T_fluid": 283.15, "T_surface": 313.15}
    assert result.h == pytest.approx([cv.solve("cylinder", fluid=f, velocity=v, **fixed).h for f, v in grid])


@pytest.mark.parametrize(
    "sweep", ["40..80degC:2", "40degC..80degC:2", "40,80degC", "104degF,353.15K", "313.15,353.15"]
)
def test_units_in_a_sweep(run, sweep):
    one = cv.solve(
        "cylinder", fluid="air", diameter=0.1, velocity=8, T_fluid=283.15, T_surface=[313.15, 353.15]
    )
    assert run(f"solve {PIPE_IN_WIND} fluid=air velocity=8 T_surface={sweep}").h == pytest.approx(one.h)


def test_a_bare_temperature_that_may_be_celsius_is_warned_of(run):
    fluid = "rho=1 mu=2e-5 k=0.03 cp=1000"  # Air this cold would load CoolProp, which takes seconds.
    rows = run(f"solve cylinder {fluid} diameter=0.1 velocity=8 T_fluid=600 T_surface=150..190:2").rows
    assert ["Celsius" in row["warnings"] for row in rows] == [True, True]


def test_a_logarithmic_sweep_of_groups(run):
    rows = run("best pipe f_darcy Re=10..1000:3:log").rows
    assert [(float(row["Re"]), float(row["f_darcy"])) for row in rows] == [
        (10, 6.4),
        (100, 0.64),
        (1000, 0.064),
    ]


def test_a_sweep_repeats_each_row_of_a_table(batch, clean):
    rows = batch(clean, common="fluid=air length=1,2").rows
    assert [(row["run"], row["length (m)"]) for row in rows] == [
        ("A", "1"),
        ("A", "2"),
        ("B", "1"),
        ("B", "2"),
    ]
    assert float(rows[1]["heat_rate (W)"]) == pytest.approx(2 * float(rows[0]["heat_rate (W)"]))


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ("Re=1..30 Pr=1", "FIRST..LAST:POINTS"),
        ("Re=1..30:1 Pr=1", "two points"),
        ("Re=0..30:5:log Pr=1", "above zero"),
        ("Re=1,234 Pr=1", "one number or a list"),
        ("Re=100 Pr=0,7", "one number or a list"),
        ("Re=1,,2 Pr=1", "empty item"),
        ("Re=1..2kg:3 Pr=1", "not a unit"),
        ("Re=1..2:99999999999999999999999 Pr=1", "10,000,000 points"),
        ("Re=1..2:10000 Pr=1..2:10000", "10,000,000 points"),
        ("Ree=1..2:3 Pr=1", "'Re'"),
    ],
)
def test_a_bad_sweep_is_refused(run, values, cause):
    result = run(f"best cylinder {values}")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_sweep_says_how_to_take_in_a_piped_table(run, clean):
    assert "give - as its name" in run("batch cylinder fluid=air,nitrogen", stdin=clean).stderr
    assert len(run("batch cylinder - fluid=air,nitrogen", stdin=clean).rows) == 4


@pytest.mark.parametrize(
    ("line", "other"),
    [
        ("best pipe Pr=3 Re=12,500", "Re=12500"),
        ("best pipe Pr=3 Re=12,500.5", "Re=12500.5"),
        ("best pipe Re=1e4 Pr=2,5", "Pr=2.5"),
        ("solve cylinder fluid=air velocity=2 T_fluid=300 T_surface=350 diameter=25,4mm", "diameter=25.4mm"),
        ("exchanger T_inlet=300 T_surface=350 capacity_rate=100 UA=12,5", "UA=12.5"),
    ],
)
def test_a_list_that_may_be_one_number_names_that_number(run, line, other):
    result = run(line)
    assert len(result.rows) >= 2
    assert other in result.stderr


@pytest.mark.parametrize("values", ["Pr=0.7,7", "Pr=1,2,3", "Pr=2.0,5"])
def test_a_plain_list_is_quiet(run, values):
    assert run(f"best pipe Re=1e4 {values}").stderr == ""


def test_a_sweep_takes_the_trades_units(run):
    line = "solve pipe fluid=air T_fluid=300 diameter=1/2,3/4in pressure=1..3barg:2 volume_flow=10,20,30scfm"
    result = run(line)
    last = cv.solve(
        "pipe", fluid="air", T_fluid=300, diameter=0.01905, pressure=401325, volume_flow="30 scfm"
    )
    assert result.h[-1] == pytest.approx(last.h)
    assert (result.stderr.count("gauge"), result.stderr.count("standard volume")) == (1, 1)

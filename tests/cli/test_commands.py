import json
import os
import re
import shlex
import subprocess
import sys

import pytest
from click.testing import CliRunner

import convecta as cv
from convecta.cli import COMMANDS, main

FIRST = "solve cylinder fluid=air diameter=10cm length=1m velocity=8m/s T_fluid=10degC T_surface=110degC"
PIPE = "solve pipe fluid=water diameter=2cm mass_flow=0.2 T_inlet=290 T_surface=360"


def run(line):
    return CliRunner().invoke(main, shlex.split(line), catch_exceptions=False)


def test_the_first_answer_is_plain_and_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "convecta", *FIRST.split()]
    done = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}
    )
    assert done.returncode == 0
    for line in (
        r"heat_rate +111[56] W",
        r"in range +yes",
        r"uncertainty +30 %",
        r"cite +Churchill and Bernstein",
    ):
        assert re.search(line, done.stdout)
    assert "\x1b" not in done.stdout
    assert not re.search(r"\| +(CoolProp|pint|scipy|pandas|matplotlib|pyarrow)\b", done.stderr)


def test_us_units():
    assert re.search(
        r"h +6\.25\d Btu/\(h\*ft\^2\*degF\)\nheat_rate +380\d Btu/h", run(f"{FIRST} --units us").stdout
    )


def test_json_is_the_results_own_and_warnings_stay_out_of_it():
    done = run("best pipe f_darcy Re=1e9 relative_roughness=1e-4 --json")
    with pytest.warns(cv.OutOfRangeWarning):
        assert (
            json.loads(done.stdout) == cv.best("pipe", "f_darcy", Re=1e9, relative_roughness=1e-4).to_dict()
        )
    assert done.exit_code == 0
    assert done.stderr.count("out of range") == 1


def test_options():
    assert "Not chosen" in run("best pipe Re=5e4 Pr=3 --explain").stdout
    assert re.search(
        r"Nu +372\.8", run("best pipe Re=1e5 Pr=5 heating=no --using pipe.dittus-boelter").stdout
    )
    assert run(f"{PIPE} T_outlet=320 --find length").stdout.startswith("length")


@pytest.mark.parametrize(
    ("line", "code", "message"),
    [
        ("best pipe Re=1e9 Pr=3 --strict", 1, "out of range"),
        (f"{PIPE} T_outlet=370 --find length", 1, "never reaches"),
        ("solve cylindre", 2, "Did you mean 'cylinder'"),
        (FIRST.replace("10cm", "10 cm"), 2, "'cm' is not of the form name=value"),
        (FIRST.replace("10cm", "3kg"), 2, "diameter"),
        (f"{FIRST} length=2m", 2, "given twice"),
        (f"{FIRST} strict=true", 2, "the option --strict"),
        ("properties water temperature=300", 2, "takes T and pressure"),
        ("list pipes", 2, "Did you mean 'pipe'"),
        ("show pipe.gnielinsky", 2, "Did you mean 'pipe.gnielinski'"),
        ("slove", 2, "Did you mean 'solve'"),
    ],
)
def test_exit_codes(line, code, message):
    done = run(line)
    assert (done.exit_code, done.stdout) == (code, "")
    assert message in done.stderr


def test_list_and_show():
    assert re.search(r"tube-bank +\d+", run("list").stdout)
    assert re.search(r"pipe\.dittus-boelter +Nu +alternative", run("list pipe").stdout)
    assert "0.62 * sqrt(Re)" in run("show cylinder.churchill-bernstein").stdout
    assert "m/s" in run("show velocity").stdout
    assert len(json.loads(run("list --json").stdout)) == len(cv.geometries())


@pytest.mark.parametrize(
    "name", ["7-35", "cengel 7-35", "'Çengel eq. 7-35'", "cengel:7-35", "thirumaleshwar 9.90"]
)
def test_show_takes_an_equation_number(name):
    assert [each["id"] for each in json.loads(run(f"show {name} --json").stdout)] == [
        "cylinder.churchill-bernstein"
    ]


@pytest.mark.parametrize("geometry", cv.geometries(), ids=lambda each: each.name)
def test_the_examples_that_show_prints_run(geometry):
    for line in json.loads(run(f"show {geometry.name} --json").stdout)["examples"]:
        assert re.search("in range +yes", run(line.removeprefix("convecta ")).stdout)


def test_properties():
    assert re.search(r"rho +983\.\d kg/m\^3", run("properties WATER T=60degC").stdout)
    assert "engine-oil" in run("properties").stdout


def test_a_fluid_from_the_users_table(tmp_path):
    (table := tmp_path / "oil.csv").write_text(
        "T (degC),nu,k,Pr\n0,1.896e-5,0.02808,0.7202\n200,1.896e-5,0.02808,0.7202\n"
    )
    assert re.search(r"heat_rate +1098 W", run(FIRST.replace("=air", f"={table}")).stdout)


@pytest.mark.parametrize("name", COMMANDS)
def test_each_help_shows_an_example(name):
    done = run(f"{name} --help")
    assert f"convecta {name}" in done.stdout.partition("\n")[2]
    assert "--load" in done.stdout


@pytest.mark.parametrize("name", ["solve", "best", "list", "show", "properties"])
def test_the_examples_in_the_help_run(name):
    examples = re.findall(r"^ {4}convecta (.*)", run(f"{name} --help").stdout, re.MULTILINE)
    assert examples
    assert [run(line).exit_code for line in examples] == [0] * len(examples)


INTERRUPTED = """
import runpy, signal, sys

class Interrupter:
    def find_spec(self, name, path=None, target=None):
        if name == module:
            try:
                signal.raise_signal(signal.SIGINT)
            except KeyboardInterrupt:
                if way == "as-another-error":
                    raise ImportError("Reinstall it.") from None
                raise

signal.signal(signal.SIGINT, signal.default_int_handler)
sys.meta_path.insert(0, Interrupter())
module, way = sys.argv[1:]
sys.argv[1:] = ["solve", "cylinder", "fluid=air"]
runpy.run_module("convecta", run_name="__main__")
"""


@pytest.mark.parametrize(
    ("module", "way"), [("click", "as-it-is"), ("numpy", "as-it-is"), ("numpy", "as-another-error")]
)
def test_ctrl_c_during_start_up_shows_no_traceback(module, way):
    child = subprocess.run([sys.executable, "-c", INTERRUPTED, module, way], capture_output=True, text=True)
    assert (child.returncode, child.stderr.strip()) == (1, "Aborted!")

"""Plugins in files and in installed packages: how they are found, switched off and skipped."""

import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import convecta as cv
from convecta import registry

ASK = "best cylinder Re=1e4 Pr=0.7 --json"
BUILT_IN = "cylinder.churchill-bernstein"
HOOKED = """
@hookimpl
def convecta_correlations():
    yield declare("cylinder.rig")
"""


def chosen(done):
    assert done.exit_code == 0, done.stderr
    return json.loads(done.stdout)["correlation"]


@pytest.mark.parametrize(
    "line", [f"--load rig.py {ASK}", f"{ASK} --load rig.py", f"--load rig.py {ASK} --load ./rig.py"]
)
@pytest.mark.parametrize(
    "text",
    ["rig = declare('cylinder.rig')", "register(declare('cylinder.rig'))", HOOKED, f"{HOOKED}print('Hello')"],
)
def test_a_file_is_loaded_for_one_command(run, write, line, text):
    write("rig.py", text)
    assert chosen(run(line)) == "cylinder.rig"
    assert cv.best("cylinder", Re=1e4, Pr=0.7).correlation == BUILT_IN
    assert [each.name for each in Path().iterdir()] == ["rig.py"]


def test_the_environment_names_files_for_python_too(write, monkeypatch):
    files = (
        write("a.py", "__version__ = '3.1'; a = declare('cylinder.a')"),
        write("b.py", "b = declare('pipe.b')"),
    )
    monkeypatch.setenv("CONVECTA_LOAD", os.pathsep.join(map(str, files)))
    registry.configure()
    assert cv.best("cylinder", Re=1e4, Pr=0.7).plugins["a"] == "3.1"
    assert cv.best("pipe", Re=1e4, Pr=0.7).correlation == "pipe.b"


def test_an_edit_is_seen_at_once_and_changes_the_version(run, write):
    answers = []
    for constant in (4, 5):
        write("rig.py", f"rig = declare('cylinder.rig', lambda Re: {constant})")
        answers.append(json.loads(run(f"{ASK} --load rig.py").stdout))
    assert [each["values"]["Nu"] for each in answers] == [4, 5]
    assert answers[0]["plugins"]["rig"] != answers[1]["plugins"]["rig"]


def test_a_file_may_import_a_neighbour_and_build_on_a_built_in(run, write):
    write("lab/constants.py", "GAIN = 2")
    write(
        "lab/rig.py",
        """
        import convecta as cv
        from constants import GAIN
        base = cv.correlation("cylinder.churchill-bernstein")
        rig = declare("cylinder.rig", lambda Re: GAIN * base.formula(Re, 0.7))
        register(rig)
        print(cv.best("cylinder", Re=1e4, using="cylinder.rig"))
        """,
    )
    path = list(sys.path)
    doubled = json.loads(run(f"{ASK} --load lab/rig.py").stdout)["values"]["Nu"]
    assert doubled == pytest.approx(2 * cv.best("cylinder", Re=1e4, Pr=0.7).value)
    assert sys.path == path


def test_a_package_that_builds_on_a_built_in_may_be_imported_first(install, capsys):
    install("acme", f"import convecta as cv\nbase = cv.correlation('{BUILT_IN}')\n{HOOKED}")
    importlib.import_module("acme")
    assert cv.best("cylinder", Re=1e4, Pr=0.7).plugins["acme"] == "2.5"
    assert not capsys.readouterr().err


@pytest.mark.parametrize("name", ["gone.py", ".", "notes.txt", "x" * 5000])
def test_what_is_no_python_file_is_bad_input(run, name):
    Path("notes.txt").touch()
    done = run(f"{ASK} --load {name}")
    assert done.exit_code == 2
    assert name in done.stderr


@pytest.mark.parametrize("start", [["-m", "convecta"], ["-c", "from convecta.cli import main; main()"]])
def test_nothing_is_loaded_from_the_working_folder_unasked(write, install, start):
    install("convecta-stray", f"open('ran', 'w')\n{HOOKED}", into=Path.cwd())
    for name in ("convecta_rig.py", "plugins/rig.py", "conftest.py"):
        write(name, f"open('ran', 'w')\n{HOOKED}")
    subprocess.run([sys.executable, *start, *ASK.split()], check=True, capture_output=True)
    assert not Path("ran").exists()


@pytest.mark.parametrize("text", [HOOKED, "rig = declare('cylinder.rig')"])
def test_an_installed_plugin_is_named_in_the_result(run, install, text):
    install("convecta-acme", text)
    assert json.loads(run(ASK).stdout)["plugins"]["convecta-acme"] == "2.5"
    assert "convecta-acme 2.5" in run(ASK.removesuffix("--json")).stdout


@pytest.mark.parametrize("name", ["convecta-acme", "Convecta_Acme", "acme", "all", "banks,acme"])
def test_a_plugin_that_is_off_is_not_even_imported(run, install, monkeypatch, name):
    install("convecta-acme", HOOKED)
    assert chosen(run(f"--disable {name} {ASK}")) == BUILT_IN
    monkeypatch.setenv("CONVECTA_DISABLE", name)
    assert chosen(run(ASK)) == BUILT_IN
    assert "convecta_acme" not in sys.modules


def test_all_leaves_out_the_environments_files_but_not_one_asked_for(run, write, monkeypatch):
    monkeypatch.setenv("CONVECTA_LOAD", str(write("rig.py")))
    assert chosen(run(f"{ASK} --disable all")) == chosen(run(f"{ASK} --disable rig.py")) == BUILT_IN
    assert chosen(run(f"{ASK} --disable all --load rig.py")) == "cylinder.rig"


def test_a_mistyped_name_to_disable_is_not_passed_over(run, install, monkeypatch):
    install("acme", HOOKED)
    refused = run(f"{ASK} --disable acne")
    assert (refused.exit_code, "Did you mean 'acme'" in refused.stderr) == (2, True)
    monkeypatch.setenv("CONVECTA_DISABLE", "acne")
    assert "Did you mean 'acme'" in run(ASK).stderr


def test_no_third_party_loads_in_these_tests():
    assert os.environ["CONVECTA_DISABLE"] == "all"
    assert all(plugin.built_in for plugin in registry.current().plugins)


FAULTS = {
    "import no_such_module": "No module named 'no_such_module' (",
    "def broken(:": "SyntaxError",
    "raise SystemExit(0)": "SystemExit",
    "@hookimpl\ndef convecta_geometries(): return 1 / 0": "ZeroDivisionError: division by zero (",
    "@hookimpl\ndef convecta_property_providers(): yield 'oil'": "must yield PropertyProvider",
    "@hookimpl\ndef convecta_validation_cases(): yield {}['x']": "KeyError",
    "@hookimpl\ndef convecta_validation_cases(): return 'cases.toml'": "Cases or ExactSolution",
    "@hookimpl\ndef convecta_geometries(): pass": "gives nothing back",
    "@hookimpl\ndef convecta_geometries(registry): return []": "takes no arguments",
    "@hookimpl\ndef convecta_geometry(): return []": "Did you mean 'convecta_geometries'",
    "def convecta_geometries(): return []": "Put @hookimpl",
    "CONVECTA_HOOK_VERSION = 2": "written for version 2 of the hooks",
    "from convecta.plugin import Future\nCONVECTA_HOOK_VERSION = 3": "written for version 3 of the hooks",
    "CONVECTA_HOOK_VERSION = '1.0'": "a whole number",
    "@hookimpl(specname='convecta_correlations')\ndef more(): yield declare('nowhere.a')": "unknown geometry",
    "declare('cylinder.b', reference=None)": "has no reference",
}


@pytest.mark.parametrize("installed", [False, True])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_plugin_is_named_and_skipped_whole(run, write, install, fault, installed):
    (install if installed else write)("bad" if installed else "bad.py", f"{HOOKED}\n{fault}")
    write("good.py", "good = declare('cylinder.sound', uncertainty=stated(0.02))")
    done = run(f"{ASK} --load good.py" + " --load bad.py" * (not installed))
    assert chosen(done) == "cylinder.sound"
    assert done.stderr.count("plugin 'bad' is skipped") == 1
    assert FAULTS[fault] in done.stderr
    assert "Traceback" not in done.stderr


def test_a_file_that_declares_nothing_fails_validation_with_advice(run, write):
    write("rig.py", "def nusselt(Re): return Re")
    done = run("validate --load rig.py --plugin rig")
    assert (done.exit_code, "@Correlation.declare" in done.stderr) == (1, True)


def test_two_plugins_with_one_id_are_both_named_whatever_the_order(run, write, install):
    install("acme", HOOKED)
    write("rig.py")
    for line in (ASK, "list", "plugins"):
        done = run(f"{line} --load rig.py")
        assert done.exit_code == 1
        assert "'cylinder.rig' is declared by plugin 'acme' and by plugin 'rig'" in done.stderr
    assert run("best pipe Re=1e4 Pr=3 --load rig.py").exit_code == 0
    assert chosen(run(f"{ASK} --load rig.py --disable acme")) == "cylinder.rig"


@pytest.mark.parametrize(
    ("text", "question"),
    [
        (
            "g = Geometry(name='pipe', summary='', balance='body', flow='forced', inputs='x', length='x')",
            "show pipe",
        ),
        ("p = PropertyProvider(name='fits', fluids=(), find={}.get)", "properties air T=300"),
    ],
)
def test_a_built_ins_geometry_or_provider_is_never_replaced(run, write, text, question):
    write("rig.py", text)
    done = run(f"{question} --load rig.py")
    assert (done.exit_code, "and by plugin 'rig'" in done.stderr) == (1, True)


def test_load_order_makes_no_difference(run, write):
    write("a.py", "a = [declare('wire.z'), declare('cylinder.z')]")
    shape = "Geometry(name='wire', summary='', balance='body', flow='forced', inputs='x', length='x')"
    write("z.py", f"z = [declare('wire.a'), declare('cylinder.a'), {shape}]")
    for question in ("best wire Re=1e4 --json", ASK):
        ahead, back = (run(f"{question} --load {one}.py --load {two}.py") for one, two in ("az", "za"))
        assert ahead.stdout == back.stdout
        assert chosen(ahead).endswith(".a")


def test_an_imported_record_stays_its_authors(run, install):
    install("zeta", "rig = declare('cylinder.rig')")
    install("alpha", "from zeta import rig\nmine = declare('pipe.mine')")
    assert {"alpha", "zeta"} & set(json.loads(run(ASK).stdout)["plugins"]) == {"zeta"}


def test_a_third_party_cannot_hide_behind_a_taken_name(run, write, install):
    write("external.py")
    assert "external.py crc-" in run("best cylinder Re=1e4 Pr=0.7 --load external.py").stdout
    install("acme", HOOKED, entry="external")
    assert json.loads(run(ASK).stdout)["plugins"]["acme"] == "2.5"
    write("lab/external.py", "other = declare('pipe.other')")
    listed = json.loads(run("plugins --json --disable acme --load external.py --load lab/external.py").stdout)
    assert len({each["name"] for each in listed["plugins"]}) == len(listed["plugins"])


def test_a_file_may_import_a_neighbour_inside_a_function(run, write):
    write("lab/late_constants.py", "GAIN = 7.0")
    write(
        "lab/rig.py",
        """
        def formula(Re):
            from late_constants import GAIN
            return GAIN + 0 * Re
        rig = declare("cylinder.rig", formula)
        """,
    )
    assert json.loads(run(f"{ASK} --load lab/rig.py").stdout)["values"]["Nu"] == 7
    write("lab/for_the_lab_alone.py", "")
    with pytest.raises(ImportError):
        import for_the_lab_alone  # noqa: F401


def test_an_entry_point_may_name_extras(run, install):
    site = install("rig", "rig = declare('cylinder.rig')")
    (site / "rig-2.5.dist-info" / "entry_points.txt").write_text("[convecta]\nrig = rig [plots, fast]\n")
    assert json.loads(run(ASK).stdout)["correlation"] == "cylinder.rig"

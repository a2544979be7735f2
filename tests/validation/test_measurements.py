"""Correlations against files of measurements, and against exact solutions."""

import json

import numpy as np
import pytest
from click.testing import CliRunner

from convecta import properties
from convecta.cli import main
from convecta.errors import InputError, InputWarning
from convecta.plugin import assumed, between, measured, where
from convecta.validation import validate

RE = np.geomspace(10, 5000, 12)
COMPARISON = """
[[comparison]]
about = "The root law"
geometry = "wire"
exact = "root-law"
grid = { Re = [4, 40, 400, 4000] }
"""


def write(folder, Nu, Re=RE):
    rows = "".join(f"wire,{a},{b}\n" for a, b in zip(Re, Nu, strict=True))
    (folder / "rig.csv").write_text(f"geometry,Re,Nu\n{rows}")
    return folder


def figures(report):
    return {fit.correlation: (fit.points, fit.bias, fit.rms, fit.worst) for fit in report.data_sets[0].fits}


def test_each_correlation_is_measured_on_the_points_in_its_domain(rig, declare, tmp_path):
    low = declare("low", domain=[between("Re", 1, 200)])
    flux = declare("flux", domain=[between("Re", 1, 1e4), where("wall", "uniform-flux")])
    with rig("", declare(), low, flux):
        report = validate(data=write(tmp_path, [5 / 1.03, 10 / 0.96], Re=[100, 400]))
    found = figures(report)
    assert found["wire.root"] == found["best"] == pytest.approx((2, -0.005, 0.035355, -0.04), abs=1e-6)
    assert found["wire.low"] == pytest.approx((1, 0.03, 0.03, 0.03))
    assert "wire.flux" not in found
    assert report.correlations["wire.root"].evidence == ("measured",)


@pytest.mark.parametrize(
    ("rival", "points", "passes"), [(0.54, 12, False), (0.54, 4, True), (0.51, 12, True)]
)
def test_a_recommended_correlation_must_not_be_clearly_beaten(rig, declare, tmp_path, rival, points, passes):
    with rig("", declare(standing="recommended"), declare("rival", lambda Re: rival * Re**0.5)):
        report = validate(data=write(tmp_path, 0.54 * RE[:points] ** 0.5, RE[:points]))
    assert report.passed is passes
    assert passes or "wire.rival clearly beats it on 12 points of 'rig.csv'" in report.failures[0]


@pytest.mark.parametrize(
    ("declared", "passes"),
    [(measured(0.02), False), (measured(0.1), True), (measured(0.5), False), (assumed(0.02), True)],
)
def test_a_measured_uncertainty_must_agree_with_the_data(rig, declare, tmp_path, declared, passes):
    with rig('[[data]]\nname = "rig.csv"\nabout = "Our rig"', declare(uncertainty=declared)):
        assert validate(data=write(tmp_path, 0.5 * RE**0.5 / 1.1)).passed is passes


def test_a_note_leaves_rows_out_and_says_so(rig, tmp_path):
    with rig('[[data]]\nname = "rig.csv"\nabout = "Our rig"\nonly = "Re > 4000"\nbecause = "It leaked."'):
        (found,) = validate(data=write(tmp_path, RE)).data_sets
    assert found.observed.size == 1
    assert found.notes == ("11 of 12 rows are left out. It leaked.",)


def test_a_rig_may_give_its_own_readings_in_its_own_units(rig, tmp_path):
    air = properties("air", T=303.15)
    h = 0.5 * (0.002 * 3 / air.nu) ** 0.5 * air.k / 0.002
    (tmp_path / "rig.csv").write_text(
        "run;fluid;diameter (mm);velocity;T_fluid (degC);T_surface (degC);h\n"
        + f"A;air;2,0;3;20;40;{h / 1.02:.5f}\nB;air;2,0;4;20;40;\n".replace(".", ",")
    )
    with rig():
        report = validate(data=tmp_path / "rig.csv", geometry="wire")
    assert figures(report)["wire.root"] == pytest.approx((1, 0.02, 0.02, 0.02), abs=1e-5)
    assert report.data_sets[0].notes == ("The column 'run' is not used.",)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Re,Nu\n100,5\n", "needs a column 'geometry'"),
        ("geometry,Re,Nu\n", "no rows"),
        ("geometry,Re,Nu\nwyre,100,5\n", "Did you mean 'wire'?"),
        ("geometry,Re,Pr\nwire,100,5\n", "nothing that the correlations of 'wire' give"),
        ("geometry,Re,Nu\nwire,100,5\nwire,many,5\n", "Row 2: The column 'Re' has 'many'"),
        ("geometry,Re,Nu\nwire,100,0\n", "A measured Nu of 0"),
        ("geometry,Re,Nu\nwire,-100,5\n", "Re = -100 is impossible"),
        ("geometry,Pr,Nu\nwire,1,5\n", "Re"),
        ("", "empty"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(rig, tmp_path, text, message):
    (tmp_path / "rig.csv").write_text(text)
    with rig():
        (error,) = validate(data=tmp_path).errors
    assert "rig.csv" in error
    assert message in error


def test_a_missing_or_empty_folder_is_refused(rig, tmp_path):
    for folder, message in ((tmp_path / "none", "There is no folder"), (tmp_path, "holds no table")):
        with rig(), pytest.raises(InputError, match=message):
            validate(data=folder)


@pytest.mark.parametrize(("constant", "passes"), [(0.54, True), (0.56, False)])
def test_an_exact_solution_holds_a_correlation_to_its_uncertainty(rig, declare, constant, passes):
    with rig(COMPARISON, declare("mine", lambda Re: constant * Re**0.5)):
        report = validate()
    assert figures(report)["wire.mine"][:2] == pytest.approx((4, 2 * constant - 1))
    assert report.correlations["wire.mine"].evidence == ("exact solution",)
    assert report.passed is passes


def test_a_comparison_that_no_correlation_reaches_fails(rig, declare):
    with rig(COMPARISON, declare(domain=[between("Re", 1e5, 1e6)])):
        assert "No correlation holds" in validate().failures[0]


def h_of_wire(velocity, pressure=101325):
    air = properties("air", T=303.15, pressure=pressure)
    return 0.5 * (0.002 * velocity / air.nu) ** 0.5 * air.k / 0.002


def test_a_labs_own_file_is_read_with_columns_and_constants(rig, tmp_path):
    rows = f"3;40;1,000;{h_of_wire(3, 201325) / 1.02:.5f}\n4;40;;{h_of_wire(4) / 1.02:.5f}\n".replace(
        ".", ","
    )
    (tmp_path / "rig.txt").write_text(
        f"Rig 3\nV;Ts;pressure (barg);alpha gemessen\n{rows}", encoding="utf-16"
    )
    line = "validate -q --json --geometry wire fluid=air diameter=2mm T_fluid=20degC --column V=velocity"
    more = ["--column", "Ts=T_surface:degC", "--column", "4=h", "--data", str(tmp_path / "rig.txt")]
    with rig():
        result = CliRunner().invoke(main, [*line.split(), *more])
        with pytest.warns(InputWarning):
            report = validate(
                data=tmp_path / "rig.txt",
                geometry="wire",
                columns={"V": "velocity", "Ts": "T_surface:degC", 4: "h"},
                fluid="air",
                diameter="2 mm",
                T_fluid="20 degC",
            )
    assert figures(report)["wire.root"] == pytest.approx((2, 0.02, 0.02, 0.02), abs=1e-5)
    assert json.loads(result.stdout)["data_sets"][0]["fits"] == report.to_dict()["data_sets"][0]["fits"]
    assert "gauge" in result.stderr


def test_a_default_beside_an_unused_column_is_warned_of(rig, tmp_path):
    (tmp_path / "rig.csv").write_text("velocity,P (bar),t (s),h\n3,7,0,300\n")
    common = {"fluid": "air", "diameter": 0.002, "T_fluid": 293, "T_surface": 313}
    with rig(), pytest.warns(InputWarning, match=r"'P \(bar\)' is not used.*pressure takes its default"):
        assert not validate(data=tmp_path, geometry="wire", **common).errors


def test_rows_too_empty_to_ask_are_counted(rig, tmp_path):
    with rig(), pytest.warns(InputWarning, match="1 of 2 rows are left out"):
        assert figures(validate(data=write(tmp_path, [5, 5], Re=[100, ""])))["wire.root"][0] == 1


def test_reading_options_need_data():
    with pytest.raises(InputError, match="fluid is for a file of measurements"):
        validate(fluid="air")

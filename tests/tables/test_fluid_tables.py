from pathlib import Path

import pytest

import convecta as cv
from convecta.tables import read_fluid_table

OIL = "T (degC),rho,mu [mPa s],k,cp (kJ/kg K)\n20,888,800,0.145,1.88\n60,864,50,0.140,2.05\n"
GERMAN = "Öl Nr. 3\n\nTemperature;Density;mu;k;CP\n°C;kg/m³;cP;W/mK;J/kgK\n"
GERMAN += "60;864;50;0,14;2050\n20;888;800;0,145;1880\n"
QUESTION = "cylinder diameter=0.05 velocity=1 T_fluid=30degC T_surface=50degC"


@pytest.mark.filterwarnings("ignore::convecta.InputWarning")
@pytest.mark.parametrize("content", [OIL.encode(), GERMAN.encode("cp1252")])
def test_properties_come_in_si(tmp_path, content):
    (tmp_path / "oil.csv").write_bytes(content)
    oil = read_fluid_table(tmp_path / "oil.csv")
    cold = cv.properties(oil, T="20 degC")
    assert (cold.rho, cold.mu, cold.k, cold.cp) == pytest.approx((888, 0.8, 0.145, 1880))
    assert cv.properties(oil, T="40 degC").mu == pytest.approx((0.8 * 0.05) ** 0.5)


def test_a_cold_table_in_kelvin_is_taken_as_stated(tmp_path):
    (tmp_path / "nitrogen.csv").write_text("T (K),rho\n70,839\n80,794\n")
    assert list(read_fluid_table(tmp_path / "nitrogen.csv").T) == [70, 80]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (OIL.replace(" (degC)", ""), "has no unit"),
        (OIL.replace("T (degC)", "Theta"), "needs the column 'T"),
        (OIL.replace("888", "n/a"), "'n/a'"),
        (OIL.replace("888", ""), "one rho for each"),
        (OIL.replace("mPa s", "mm"), "not 'mm'"),
        (OIL.replace("1.88", '"1,880"'), "two ways"),
    ],
)
def test_a_bad_table_is_refused_by_name(tmp_path, content, cause):
    (tmp_path / "oil.csv").write_text(content)
    with pytest.raises(cv.InputError, match=rf"oil\.csv.*{cause}"):
        read_fluid_table(tmp_path / "oil.csv")


@pytest.mark.parametrize("command", ["solve", "batch -"])
def test_a_mistyped_property_is_warned_of(run, command):
    Path("oil.csv").write_text(
        OIL.replace("\n", ",betta\n", 1).replace("88\n", "88,1\n").replace("05\n", "05,1\n")
    )
    name, *table = command.split()
    result = run(f"{name} {QUESTION} fluid=oil.csv", *table, stdin="length\n1\n")
    assert "Did you mean 'beta'?" in result.stderr


def test_batch_takes_the_file_as_a_fluid_and_never_replaces_it(run):
    Path("oil.csv").write_text(OIL)
    oil = cv.FluidTable(T=[293.15, 333.15], rho=[888, 864], mu=[0.8, 0.05], k=[0.145, 0.14], cp=[1880, 2050])
    h = cv.solve("cylinder", fluid=oil, diameter=0.05, velocity=1, T_fluid=303.15, T_surface=323.15).h
    assert run(f"batch {QUESTION} - fluid=oil.csv", stdin="length\n1\n").h == pytest.approx([h])
    assert run(f"batch {QUESTION} fluid=water,oil.csv").h[1] == pytest.approx(h)
    assert run(f"batch {QUESTION} fluid=water,oil.csv --out oil.csv --force").exit_code == 2
    assert Path("oil.csv").read_text() == OIL


SHEET = "Temperature (°C),Density (kg/m3),{},Thermal Conductivity (W/m°C),Specific Heat (kJ/kg°C)\n"
SHEET += "20,870,{},0.134,1.9\n60,845,{},0.131,2.05\n"


@pytest.mark.parametrize(
    "viscosity",
    [("Viscosity (cP)", 75, 15), ("mu (mpa.s)", 75, 15), ("Viscosity (cSt)", 75 / 0.87, 15 / 0.845)],
)
def test_a_data_sheet_is_read_as_it_is_printed(run, viscosity):
    Path("oil.csv").write_text(SHEET.format(*viscosity), encoding="utf-8")
    assert "478.6" in run(f"solve {QUESTION} fluid=oil.csv").stdout


def test_a_column_that_may_be_a_missing_property_is_named(run):
    Path("oil.csv").write_text(SHEET.format("Zähigkeit (mPa s)", 75, 15), encoding="utf-8")
    said = run(f"solve {QUESTION} fluid=oil.csv").stderr
    assert "Did you mean 'mu'?" in said
    assert "also needs nu (or mu and rho)" in said


def test_properties_that_contradict_each_other_are_refused_and_rounded_ones_pass():
    table = {
        "T": [293, 333],
        "rho": [870, 845],
        "mu": [0.075, 0.015],
        "k": [0.134, 0.131],
        "cp": [1900, 2050],
    }
    with pytest.raises(cv.InputError, match="nu contradicts mu and rho"):
        cv.FluidTable(**table, nu=[86.2, 17.8])
    with pytest.warns(cv.InputWarning, match="Pr is"):
        cv.properties(cv.FluidTable(**table, Pr=[106, 23]), T=300)
    assert cv.properties(cv.FluidTable(**table, nu=[8.6e-5, 1.8e-5], Pr=[1100, 230]), T=300).warnings == ()

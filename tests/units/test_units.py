"""One reader serves typed values, headers, cells, number formats and `convert`."""

import runpy
from pathlib import Path

import openpyxl
import pandas as pd
import pyarrow as pa
import pytest
from click.testing import CliRunner
from CoolProp.CoolProp import PropsSI

import convecta as cv
from convecta.cli import main
from convecta.records.glossary import GLOSSARY
from convecta.tables.cells import NumberColumn
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.headers import Vocabulary
from convecta.tables.reading import open_table
from convecta.values import read_number

SPELLINGS = runpy.run_path(str(Path(__file__).with_name("spellings.py")))
READ = [(name, unit, value) for name, value, units in SPELLINGS["READ"] for unit in units.split("|")]
STANDARD = [(unit, *state) for units, *state in SPELLINGS["STANDARD"] for unit in units.split("|")]
TWO_READINGS = [
    (name, unit, both) for name, units, both in SPELLINGS["TWO_READINGS"] for unit in units.split("|")
]
NO_UNIT = [(name, unit) for name, units in SPELLINGS["NO_UNIT"] for unit in units.split("|")]
VOCABULARY = Vocabulary(GLOSSARY, "")
PIPE = {"fluid": "air", "diameter": 0.05, "T_fluid": 350}


def typed(name, text):
    return read_number(text, GLOSSARY[name])[0]


def in_table(header, cells):
    name, unit = VOCABULARY.meaning(header)
    values = NumberColumn.of(header, GLOSSARY[name], unit, {}).read(pa.array(cells), DecimalMark())
    if values.faults:
        raise cv.InputError(values.faults[0])
    return values.numbers[0]


def readers(name, unit):
    return [
        lambda: typed(name, f"2{unit}" if unit[0] != "1" else f"2 {unit}"),
        lambda: in_table(f"{name} ({unit})", [2.0]),
        lambda: in_table(name, [f"2 {unit}"]),
    ]


def test_the_list_is_long():
    assert len({unit for _, unit, _ in READ}) > 300


@pytest.mark.parametrize(("name", "unit", "value"), READ)
def test_a_spelling_has_one_value_wherever_it_stands(name, unit, value):
    found = [read() for read in readers(name, unit)]
    if name not in ("delta_T", "pressure_drop"):  # convert cannot know that they are differences.
        found.append(cv.convert(2, unit, GLOSSARY[name].unit or "dimensionless"))
    assert found == pytest.approx([value] * len(found), rel=2e-6)


def test_every_spelling_in_a_number_format(tmp_path):
    book, cases = openpyxl.Workbook(), [case for case in READ if '"' not in case[1]]
    book.active.append(["diameter"])
    for _, unit, _ in cases:
        book.active.append([2])
        book.active.cell(book.active.max_row, 1).number_format = f'0.0 "{unit}"'
    book.save(tmp_path / "units.xlsx")
    with open_table(tmp_path / "units.xlsx", VOCABULARY, sheet=None, encoding=None, notify=print) as table:
        cells = next(table.blocks).cells(0).to_pylist()
    found = [in_table(name, [cell]) for (name, _, _), cell in zip(cases, cells, strict=True)]
    assert found == pytest.approx([value for _, _, value in cases], rel=2e-6)


@pytest.mark.parametrize(("name", "text", "value"), SPELLINGS["NUMBERS"])
def test_fractions_and_powers(name, text, value):
    assert [typed(name, text), in_table(name, [text])] == pytest.approx([value] * 2)


@pytest.mark.parametrize("text", ["1/2", "1/2 mm", "11/2 in", "3/5 in", "70/50", "1-2 in", "5'13\""])
def test_what_may_be_no_fraction_of_an_inch_is_refused(text):
    for read in (lambda: typed("diameter", text), lambda: in_table("diameter", [text])):
        with pytest.raises(cv.InputError):
            read()


def test_a_column_in_inches_takes_bare_fractions():
    assert in_table("diameter (in)", ["1-1/2"]) == pytest.approx(0.0381)


@pytest.mark.parametrize(("name", "unit", "both"), TWO_READINGS)
def test_both_readings_are_named(name, unit, both):
    for read in readers(name, unit):
        with pytest.raises(cv.InputError, match="two readings") as refusal:
            read()
        assert all(word in str(refusal.value) for word in both)


@pytest.mark.parametrize(("name", "unit"), NO_UNIT)
def test_what_nobody_means_is_refused(name, unit):
    for read in readers(name, unit):
        with pytest.raises(cv.InputError, match=name):
            read()


@pytest.mark.filterwarnings("ignore::convecta.ConvectaWarning")
@pytest.mark.parametrize(("unit", "volume", "T"), STANDARD)
def test_a_standard_volume_is_a_mass_whatever_the_pressure(unit, volume, T):
    count = 0.05 / volume
    expected = 0.05 * PropsSI("D", "T", T, "P", 101325, "Air")
    result = cv.solve("pipe", **PIPE, pressure=8e5, volume_flow=f"{count} {unit}")
    assert result.mass_flow == pytest.approx(expected, rel=1e-3)
    assert "assumed to be at" in result.warnings[0]
    for table in ({f"volume_flow ({unit})": [count]}, {"volume_flow": [f"{count:e} {unit}"]}):
        assert cv.batch("pipe", pd.DataFrame(table), **PIPE, pressure=8e5).h[0] == pytest.approx(result.h)


def test_a_standard_volume_needs_a_named_gas():
    for fluid, cause in (("water", "not a gas"), (cv.Fluid(rho=1, mu=1e-5, k=0.03, cp=1e3), "by name")):
        with pytest.raises(cv.InputError, match=cause):
            cv.solve("pipe", **PIPE | {"fluid": fluid}, volume_flow="100 Nm3/h")


def test_a_gauge_pressure_shows_its_atmosphere_each_time():
    for _ in range(2):
        result = cv.solve("pipe", **PIPE, velocity=10, pressure="7 barg")
        assert result.pressure == pytest.approx(801325)
        assert "101325 Pa" in result.warnings[0]
    assert "101325 Pa" in cv.properties("air", T=300, pressure="100 psig").warnings[0]
    assert "101325 Pa" in CliRunner().invoke(main, ["convert", "7barg", "bar"]).stderr


@pytest.mark.parametrize(
    ("unit", "to", "value"),
    [
        ("Btu/lb-F", "J/kg-K", 4186.8),
        ("Btu/lb°F", "kJ/kg°C", 4.1868),
        ("Btu/lb*degF", "J/kg*K", 4186.8),
        ("kg/m2s", "lb/ft2h", 737.338),
        ("kgh", "gs", 1 / 3.6),
        ("m/s*kg", "ft/s*lb", 7.23301),
        ("W/(mK)", None, 1),
        ("mPas", None, 1e-3),
        ("m3h", None, 1 / 3600),
        ("Btu/hr-ft2-F", None, 5.678263),
    ],
)
def test_convert_takes_the_reading_that_is_in_use(unit, to, value):
    assert cv.convert(f"1 {unit}", to) == pytest.approx(value, rel=1e-5)


def test_with_no_unit_to_go_by_two_kinds_are_both_named():
    with pytest.raises(cv.InputError, match="two readings"):
        cv.convert("1 cms")


@pytest.mark.parametrize(
    ("header", "value"),
    [("volume_flow_lpm", 2e-3 / 60), ("volume_flow_m3h", 2 / 3600), ("pressure_barg", 301325), ("k_W_mK", 2)],
)
def test_a_unit_may_end_a_name(header, value):
    assert in_table(header, [2.0]) == pytest.approx(value)


@pytest.mark.parametrize(
    "header", ["T_surface_R", "pressure_at", "velocity_ind", "mass_flow_th", "diameter_rod"]
)
def test_a_label_may_end_one_too(header):
    assert VOCABULARY.meaning(header) is None

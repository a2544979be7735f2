"""Files as people save them give the clean file's result, or a refusal that names the cause."""

import zipfile

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet
import pytest

from convecta.tables import limits

HEADER = "run,diameter (mm),velocity,T_fluid (°C),T_surface (°C)\n"
BODY = "A,100,8,10,110\nB,25.4,2.5,-5.5,60\n"
CLEAN = HEADER + BODY
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BARE = "run,diameter,velocity,T_fluid,T_surface\n"

SAVED = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")},
    "words above the units": BARE + "Run,Outer size,Speed,Air,Wall\n,mm,m/s,°C,°C\n" + BODY,
    "run-together unit": CLEAN.replace("velocity", "velocity_ms"),
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "decimal commas": GERMAN,
    "quoted decimal commas": HEADER + 'A,100,8,10,110\nB,"25,4","2,5","-5,5",60\n',
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.rstrip(),
    "padded": CLEAN.replace(",", " ,  "),
    "padded quotes": HEADER + '"A", "100", "8", "10", "110"\n "B" , "25.4" , "2.5" , "-5.5" , "60"\n',
    "all quoted": "".join('"' + line.replace(",", '","') + '"\n' for line in CLEAN.splitlines()),
    "line break in a cell": CLEAN.replace("A,", '"first\nrun",'),
    "title": "Wind tunnel, March\n\n" + CLEAN,
    "preamble": "Logger;X2\ndiameter;0,1\nsep=;\n\n" + GERMAN,
    "empty rows": "\n" + CLEAN.replace("\nB", "\n\n,,,,\n , ,\nB") + ",,,,\n\n",
    "trailing separators": CLEAN.replace("\n", ",,\n"),
    "letter case": "Run,DIAMETER (MM),Velocity [m/s],t fluid [°c],T SURFACE (deg C)\n" + BODY,
    "unit suffixes": "run,diameter_mm,velocity_m_s,T_fluid_C,T_surface_degC\n" + BODY,
    "units row": BARE + ",mm,m/s,°C,°C\n" + BODY,
    "bracketed units row": BARE + "[-],[mm],[m/s],[degC],[degC]\n" + BODY,
    "units in cells": BARE + "A,10 cm,8,50 °F,110degC\nB,1in,9 km/h,\N{MINUS SIGN}5.5 °C,333.15 K\n",
    "other units": "diameter (cm),Velocity [km/h],T fluid [°F],T_surface (K)\n"
    "10,28.8,50,383.15\n2.54,9,22.1,333.15",
}


@pytest.mark.parametrize("table", SAVED.values(), ids=SAVED)
def test_a_saved_file_gives_the_clean_result(batch, clean_h, table):
    result = batch(table)
    assert (result.exit_code, result.h) == (0, clean_h)


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("cp1251", "Первый опыт на стенде"),
        ("cp932", "実験"),
        ("gbk", "实验"),
        ("cp949", "실험"),
        ("cp950", "實驗"),
        ("cp850", "Düse"),
        ("mac_roman", "Düse"),
    ],
)
def test_a_code_page_keeps_its_words(batch, clean_h, page, words):
    result = batch(CLEAN.replace("A,", f"{words},").encode(page))
    assert (result.rows[0]["run"], result.h) == (words, clean_h)


def test_the_encoding_can_be_stated(batch):
    table = CLEAN.replace("A,", "Łódź,").encode("cp1250")
    assert batch(table, "--encoding", "cp1250").rows[0]["run"] == "Łódź"


@pytest.mark.parametrize("table", ["", "-"])
def test_standard_input(run, clean_h, table):
    assert run(f"batch cylinder {table} fluid=air", stdin=CLEAN.encode("utf-16")).h == clean_h


REFUSED = {
    "no unit": (BARE + BODY, "--column 'T_fluid=T_fluid:degC'"),
    "other units further down": (CLEAN + ",in,m/s,°C,°C\n" + BODY, "second header further down, 'in'"),
    "a part for a unit": (CLEAN.replace("(mm)", "(rod)"), "not 'rod'"),
    "a part for a suffix": (CLEAN.replace(" (mm)", "_rod"), "not used: 'run', 'diameter_rod'"),
    "a side for a suffix": (CLEAN.replace("T_fluid (°C)", "T_fluid_R"), "'T_fluid_R' is not used"),
    "a head of water": ("pressure (inH2O)," + HEADER + "2,A,100,8,10,110\n", "two readings"),
    "two readings": (HEADER + 'A,"1,234",8,10,110\n', "'1,234' in the column 'diameter (mm)'"),
    "two readings beside points": (CLEAN + 'C,"1,234",8,10,110\n', "two ways"),
    "two readings among commas": (GERMAN + "C;1.234;8;10;110\n", "two ways"),
    "two columns": ("diameter,Diameter (mm),velocity\n0.1,100,8\n", "'diameter' and 'Diameter (mm)'"),
    "column and value": ("length," + HEADER + "1,A,100,8,10,110\n", "length is given twice"),
    "wrong unit": (CLEAN.replace("(mm)", "(kg)"), "not 'kg'"),
    "lab names": ("Ts,Ta,m\n110,10,8\n", "--column 'Ts=T_surface:degC'"),
    "some lab names": ("diameter,velocity,Ts,Ta\n0.1,8,110,10\n", "not used: 'Ts', 'Ta'"),
    "second header": (CLEAN + HEADER.replace("(mm)", "(in)") + BODY, "second header"),
    "open quote": (HEADER + '"A,100,8,10,110\nB,25.4,2.5,-5.5,60\n', "never closed"),
    "empty": ("", "empty"),
    "old workbook": (b"\xd0\xcf\x11\xe0" + bytes(100), "Save it as XLSX"),
    "broken workbook": (b"PK\x03\x04" + bytes(100), "XLSX"),
    "broken parquet": (b"PAR1" + bytes(100), "Parquet"),
    "too wide": ("velocity" + ",x1" * limits.COLUMNS + "\n1\n", "2,000 columns"),
    "huge cell": (CLEAN.replace("A,", "a" * 200_000 + ","), "100,000 characters"),
}


@pytest.mark.parametrize(("table", "cause"), REFUSED.values(), ids=REFUSED)
def test_what_would_need_a_guess_is_refused(batch, table, cause):
    result = batch(table)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


@pytest.mark.parametrize(("mark", "millimetres"), [("point", "1234"), ("comma", "1.2340")])
def test_the_decimal_mark_can_be_stated(batch, mark, millimetres):
    expected = batch(f"{HEADER}A,{millimetres},8,10,110\n").h
    assert batch(HEADER + 'A,"1,234",8,10,110\n', "--decimal", mark).h == expected


def test_other_decimal_commas_settle_a_doubtful_one(batch):
    assert batch(GERMAN.replace("25,4", "25,400")).h == batch(CLEAN).h


def test_a_lone_column_may_have_decimal_commas(batch):
    assert [row["Re"] for row in batch("Re\n1,5\n200,5\n", common="Pr=0.7").rows] == ["1,5", "200,5"]


def test_a_row_that_may_have_slipped_is_warned_of(batch):
    rows = batch("Re,Pr,note\n1,234,0.7,\n500,0.7,\n", common="").rows
    assert ["slipped" in row["warnings"] for row in rows] == [True, False]


def test_columns_are_mapped_by_their_exact_names(batch, clean_h):
    table = "TS,D,m,Ta,Ts\n" + BODY
    mappings = ["Ts=T_surface:degC", "Ta=T_fluid:degC", "D=diameter:mm", "m=velocity"]
    assert batch(table, *(f"--column={each}" for each in mappings)).h == clean_h
    assert "no column 'Tw'" in batch(table, "--column=Tw=T_surface:K").stderr


def test_a_mapped_column_takes_the_unit_that_ends_its_header(batch, clean_h):
    result = batch(CLEAN.replace("diameter (mm)", "D_mm"), "--column", "D_mm=diameter")
    assert (result.h, result.stderr) == (clean_h, "")


@pytest.mark.parametrize(
    ("header", "mapping", "told"),
    [("D_in", "D_in=diameter", "read in m. If it is in in"), ("D (cm)", "D=diameter:mm", "If it is in cm")],
)
def test_a_mapped_column_that_shows_another_unit_is_warned_of(batch, header, mapping, told):
    assert told in batch(CLEAN.replace("diameter (mm)", header), "--column", mapping).stderr


def test_a_bare_temperature_among_units_spoils_only_its_row(batch, clean_h):
    result = batch(BARE + "A,0.1,8,10 degC,110 degC\nB,0.1,8,300,110 degC\nC,25.4 mm,2.5,-5.5 C,60 C\n")
    assert (result.exit_code, result.h[::2], result.h[1]) == (2, clean_h, None)
    assert "'300', a temperature with no unit" in result.rows[1]["error"]


def test_a_preamble_that_names_an_input_is_no_header(batch):
    common = "fluid=air diameter=0.1 T_fluid=10degC T_surface=110degC"
    assert batch("Fluid,air\n\nvelocity,note\n8,a\n", common=common).h == batch(CLEAN).h[:1]


def test_a_first_row_with_a_dash_is_no_row_of_units(batch):
    common = "diameter=0.1 velocity=8 T_fluid=10degC T_surface=60degC"
    rows = batch("fluid,emissivity\nair,-\nair,0.9\n", common=common).rows
    assert [bool(row["error"]) for row in rows] == [True, False]


def test_a_column_can_be_left_unused(batch, clean_h):
    result = batch(CLEAN.replace("run", "pressure"), "--column", "pressure=")
    assert (result.h, result.stderr) == (clean_h, "")


@pytest.mark.parametrize("header", ["emisivity", "presure (bar)", "presure_bar", "surroundings temp (C)"])
def test_a_mistyped_input_draws_a_warning(batch, header):
    assert f"'{header}' is not used. Did you mean" in batch(CLEAN.replace("run", header)).stderr


@pytest.mark.parametrize(
    "header", ["note", "t", "x", "date", "time (s)", "velocity_error", "Nu", "h (W/m2K)"]
)
def test_an_extra_column_passes_in_silence(batch, clean_h, header):
    result = batch(f"{header},{HEADER}1,A,100,8,10,110\n2,B,25.4,2.5,-5.5,60\n")
    assert (result.h, result.stderr) == (clean_h, "")
    assert [row[header] for row in result.rows] == ["1", "2"]


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)


ROWS = [HEADER.strip().split(","), ["A", 100, 8, 10, 110], [], ["B", 25.4, "2.5", -5.5, 60]]


def test_a_workbook_is_read_from_the_sheet_with_inputs_or_the_one_named(run, clean_h):
    workbook(
        "runs.xlsx",
        notes=[["Read me"], ["fluid", "air"], ["pressure", 1e5]],
        log=[["t"], [1]],
        runs=[["Title"], *ROWS],
        first=ROWS[:2],
    )
    assert run("batch cylinder runs.xlsx fluid=air").h == clean_h
    assert len(run("batch cylinder runs.xlsx fluid=air --sheet First").rows) == 1
    assert "It has: notes, log, runs, first" in run("batch cylinder runs.xlsx fluid=air --sheet other").stderr


def test_the_numbers_of_a_workbook_have_one_reading(run, batch):
    workbook("runs.xlsx", runs=[ROWS[0], ["A", 1.234, "8,5", 10, 110]])
    expected = batch(HEADER + "A,1.234,8.5,10,110\n").h
    assert run("batch cylinder runs.xlsx fluid=air").h == expected
    assert run("batch cylinder runs.xlsx fluid=air --decimal comma").h == expected


@pytest.mark.parametrize(
    ("header", "value", "shown"),
    [
        ("emissivity (%)", 0.9, "0%"),
        ("emissivity", 0.9, "0.0%"),
        ("emissivity (%)", 90, "General"),
        ("emissivity", 90, r"0\ \%"),
        ("emissivity", 90, 'General" %";-General" %"'),
    ],
)
def test_a_cell_is_read_in_the_unit_that_it_shows(run, header, value, shown):
    book = openpyxl.Workbook()
    for row in ([header, *ROWS[0]], [value, *ROWS[1]]):
        book.active.append(row)
    book.active["A2"].number_format = shown
    book.save("runs.xlsx")
    (row,) = run("batch cylinder runs.xlsx fluid=air length=1").rows
    radiated = 0.9 * 5.670374e-8 * (383.15**4 - 283.15**4) * 0.3141593
    assert float(row["heat_rate_radiation (W)"]) == pytest.approx(radiated)


def test_a_value_merged_over_rows_holds_for_each(run):
    workbook("runs.xlsx", runs=[["Title"], [], ["Re", "Pr"], [100, 7], [200], [300]])
    book = openpyxl.load_workbook("runs.xlsx")
    book.active.merge_cells("B4:B5")
    book.save("runs.xlsx")
    assert [row["Pr"] for row in run("batch cylinder runs.xlsx").rows] == ["7", "7", ""]


def test_a_formula_never_calculated_is_not_taken_for_an_empty_cell(run):
    workbook("runs.xlsx", runs=[[*ROWS[0], "pressure"], [*ROWS[1], "=2*101325"]])
    assert "=2*101325" in run("batch cylinder runs.xlsx fluid=air").rows[0]["error"]


def test_a_workbook_is_refused_by_its_unpacked_size(run, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 1_000_000)
    workbook("runs.xlsx", runs=ROWS)
    with zipfile.ZipFile("runs.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(1_000_000))
    result = run("batch cylinder runs.xlsx fluid=air")
    assert result.exit_code == 2
    assert "1,000,000 bytes" in result.stderr


def test_parquet(run, clean_h):
    columns = [["A", "B"], pa.array([100, 25.4], pa.float32()), [8, 2.5], [10, -5.5], [110, 60]]
    pyarrow.parquet.write_table(pa.table(columns, names=ROWS[0]), "runs.parquet")
    assert run("batch cylinder runs.parquet fluid=air").h == clean_h


def test_a_cell_that_drops_its_headers_gauge_is_warned_of(batch):
    assert "not in barg" in batch("pressure (barg)," + HEADER + "7 bar,A,100,8,10,110\n").rows[0]["warnings"]


@pytest.mark.parametrize("saved_by", ["pandas", "arrow"])
def test_a_unit_in_parquet_metadata_is_not_passed_over(run, clean_h, saved_by):
    table = pa.table(
        {"diameter": [100.0]}, pa.schema([pa.field("diameter", pa.float64(), metadata={"units": "mm"})])
    )
    if saved_by == "pandas":
        frame = pd.DataFrame({"diameter": [100.0]})
        frame.attrs["units"] = {"diameter": "mm"}
        frame.to_parquet("runs.parquet")
    else:
        pyarrow.parquet.write_table(table, "runs.parquet")
    line = "batch cylinder runs.parquet fluid=air velocity=8 T_fluid=10degC T_surface=110degC"
    assert "--column 'diameter=diameter:mm'" in run(line).stderr
    assert run(line, "--column", "diameter=diameter:mm").h == pytest.approx(clean_h.expected[:1])

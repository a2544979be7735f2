"""Files with no header, with spaces between their columns, or with one header twice."""

import pytest

BY_POSITION = [f"--column={each}" for each in ("2=diameter:mm", "3=velocity", "4=T_fluid:C", "5=T_surface:C")]
ROWS = "A,100,8,10,110\nB,25.4,2.5,-5.5,60\n"


@pytest.mark.parametrize(
    "table",
    [
        ROWS,
        "Exported by the logger\n\n" + ROWS,
        ROWS.replace(",", ";").replace(".", ","),
        ROWS.replace(",", "\t"),
        ROWS.replace(",", "   "),
        "Rate,10\nrun,D,V,Ta,Ts\n" + ROWS,
        "run\tD,[mm]\tV,[m/s]\tT,[C]\tT,[C]\n" + ROWS.replace(",", "\t").replace(".", ","),
    ],
)
def test_columns_go_by_position(batch, clean_h, table):
    result = batch(table, *BY_POSITION)
    assert (result.exit_code, result.h) == (0, clean_h)


def test_a_file_with_no_header_keeps_its_first_row_even_if_that_is_bad(batch):
    assert "'n/a'" in batch(ROWS.replace("100", "n/a"), *BY_POSITION).rows[0]["error"]


@pytest.mark.parametrize(
    "table",
    [
        "diameter_mm velocity T_fluid_C T_surface_C\n100 8 10 110\n25.4 2.5 -5.5 60\n",
        "# diameter (mm) velocity [m/s] T_fluid (°C) T_surface(°C)\n  100 8 10 110\n 25.4 2.5 -5.5 60\n",
        "diameter  velocity  T fluid (°C)  T surface (°C)\n100 mm  8  10  110\n1 in  2.5   -5.5  60\n",
        'n diameter velocity T_fluid T_surface\n- mm m/s degC °C\n"a b" 100 8 10 110\nc 25.4 2.5 -5.5 60\n',
    ],
)
def test_spaces_part_columns(batch, clean_h, table):
    assert batch(table).h == clean_h


def test_spaces_never_part_a_unit_from_its_number_or_hide_a_missing_cell(batch, clean_h):
    common = "fluid=air T_fluid=10degC T_surface=110degC"
    assert batch("diameter mm\n100 mm\n", common=f"{common} velocity=8").h == pytest.approx(
        clean_h.expected[:1]
    )
    assert batch("diameter mm velocity m/s\n100 mm 8 m/s\n", common=common).exit_code == 2
    assert (
        "which are missing"
        in batch("diameter velocity pressure\n0.1 8 1e5\n8 1e5\n", common=common).rows[1]["error"]
    )


def test_a_position_picks_one_of_two_like_columns(batch, clean_h):
    table = "TIME,T_surface (degC),,TIME,T_surface (degC)\n0,40,,0,110\n"
    common = "fluid=air diameter=0.1 velocity=8 T_fluid=10degC"
    assert "--column '2=T_surface'" in batch(table, common=common).stderr
    assert batch(table, "--column", "5=T_surface", common=common).h == pytest.approx(clean_h.expected[:1])


@pytest.mark.parametrize(
    ("table", "options", "cause"),
    [
        ("0.1,8\n0.2,8\n", [], "by position"),
        ("0.1,8\n0.2,8\n", ["--column", "3=velocity"], "no column 3"),
        ("note\n" * 1200 + "velocity\n8\n", [], "1,000 lines above the header"),
        ("\n" * 1200 + "velocity\n8\n", [], "1,000 lines above the header"),
        ("t,[s]\tT,[C]\n0\t70\n", [], "'t,[s]', 'T,[C]'"),
        ("time  Tavg\n0  70\n", [], "'time', 'Tavg'"),
    ],
    ids=range(6),
)
def test_a_file_that_cannot_be_read_says_why(batch, table, options, cause):
    assert cause in batch(table, *options).stderr


@pytest.mark.parametrize(
    ("last", "other", "warns"), [("Comment", "", False), ("Comment", ",hot", False), ("RH", ",45", True)]
)
def test_a_short_row_warns_only_if_a_number_may_have_slipped(batch, last, other, warns):
    common = "fluid=air diameter=0.1 T_fluid=10degC"
    result = batch(f"velocity,T_surface (degC),{last}\n8,50\n8,60{other}\n", common=common)
    assert bool(result.rows[0]["warnings"]) is warns

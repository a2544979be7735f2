"""What a workbook's cell shows, where that is not what it holds."""

import openpyxl
import pytest
import xlsxwriter

import convecta as cv

COMMAND = "batch cylinder runs.xlsx fluid=air diameter=0.1 T_fluid=20degC"


def h_at(velocity=10, T_surface=353.15):
    return cv.solve(
        "cylinder", fluid="air", diameter=0.1, velocity=velocity, T_fluid=293.15, T_surface=T_surface
    ).h


def formatted(header, cells):
    book = openpyxl.Workbook()
    book.active.append([header])
    for row, (value, number_format) in enumerate(cells, 2):
        book.active.cell(row, 1, value).number_format = number_format
    book.save("runs.xlsx")


def test_a_unit_is_found_in_any_number_format(run):
    formats = [
        *('0.0 "km/h"', '0.0 "km/h"_)', '[Blue]0.0 "km/h"', '_(* #,##0.0 "km/h"_)', 'General" km/h"'),
        *(
            r"0.0\ \k\m\/\h",
            '"km/h "0',
            '"v = "0.00" km/h"',
            '0.00E+00" km/h"',
            '0.0" km/h";[Red]-0.0" km/h";"-";@',
        ),
        *('[>100]0" mph";0" km/h"', "0.0 [$km/h]", '[$-409]0" km/h"', '# ?/?" km/h"'),
    ]
    plain = ["0.0", "#,##0.00_);(#,##0.00)", "[Red]0", '"v="0', '0.0,"k"', "@", "0.00E+00"]
    formatted(
        "velocity", [*((36, each) for each in formats), *((10, each) for each in plain), (10, '0.000,"km/s"')]
    )
    assert run(f"{COMMAND} T_surface=80degC").h == pytest.approx([h_at()] * (len(formats) + len(plain) + 1))


def test_a_negative_number_has_its_unit_too(run):
    formatted("T_surface", [(-5, '0" °C";(0" °C")'), (-5, '0" °C";-0'), (0, '0" °C";-0" °C";"-"')])
    assert run(f"{COMMAND} velocity=10").h == pytest.approx(
        [h_at(T_surface=T) for T in (268.15, 268.15, 273.15)]
    )


def test_a_format_with_a_word_that_is_no_unit_is_refused(run):
    formatted("velocity", [(3, '[Blue]0" Beaufort"')])
    assert "Beaufort" in run(f"{COMMAND} T_surface=80degC").rows[0]["error"]


def test_formulas_that_were_never_calculated_are_refused_by_row(run):
    with xlsxwriter.Workbook("runs.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["T_surface (degC)", 0, "=20+60"])
        sheet.write_formula(3, 0, "=20+60", None, 80)
        sheet.write_array_formula(4, 0, 5, 0, "{=B1:B2+60}")
    result = run(f"{COMMAND} velocity=10")
    assert result.h == [pytest.approx(h_at(T_surface=273.15)), None, pytest.approx(h_at()), None, None]
    assert all("never calculated" in result.rows[row]["error"] for row in (1, 3, 4))


def test_a_workbook_saved_without_calculating_is_warned_of(run):
    with xlsxwriter.Workbook("runs.xlsx") as book:
        book.set_calc_mode("manual")
        sheet = book.add_worksheet()
        sheet.write(0, 0, "T_surface (degC)")
        sheet.write_formula(1, 0, "=20+60", None, 70)
    assert "out of date" in run(f"{COMMAND} velocity=10").stderr

"""A malformed case is an error that names the file and the key."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from convecta.cli import main
from convecta.errors import InputError
from convecta.validation import validate
from convecta.validation.expressions import evaluate
from convecta.validation.reading import read

GOOD = """format = 1
source = "A book"
[[table]]
place = "Table 1"
about = "One point"
best = "wire"
given = { Re = 4 }
printed.Nu = "1.00"
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1\n", "", "key 'format' is missing"),
        ("format = 1", "format = 2", "key 'format' is 2"),
        ('source = "A book"\n', "", "key 'source' is missing"),
        ("[[table]]", "[[tabel]]", "key 'tabel' does not belong here. Did you mean 'table'?"),
        ("[[table]]", "[table]", "key 'table' must be a list of tables"),
        ("[[table]]", "[[table]", "is not valid TOML"),
        ("about", "abuot", "key 'about' is missing. Is 'abuot' meant"),
        ("given", "givne", "key 'givne' does not belong here. Did you mean 'given'?"),
        ("{ Re = 4 }", "4", "key 'given' must be a table"),
        ("{ Re = 4 }", '{ Re = "=2 *" }', "key 'given' holds '=2 *', which is no expression"),
        ('best = "wire"', 'best = "wire"\nsolve = "wire"', "key 'best' cannot share a step"),
        ('best = "wire"\n', "", "A step needs one of"),
        ('printed.Nu = "1.00"\n', "", "key 'printed' is missing: the case checks nothing"),
        ('"1.00"', '"one"', "key 'printed.Nu' must be a value"),
        ('"1.00"', "nan", "key 'printed.Nu' must be a value"),
        ('"1.00"', '"1.00"\ntolerance = 0.02', "key 'because' is missing"),
        ('"1.00"', '"1.00"\ntolerance = 2', "key 'tolerance' must be a fraction"),
        ('"1.00"', '"1.00"\noutputs = ["Nu"]\nrows = "1 2"', "key 'rows' needs 1 cells"),
        ("[[table]]", "[[erratum]]", "key 'right' is missing"),
        (
            GOOD[GOOD.index("[[") : GOOD.index(' = "wire')],
            '[[example]]\nplace = "1"\nabout = "x"\nsolve',
            "key 'as_user' is missing",
        ),
    ],
)
def test_a_malformed_case_names_its_file_and_key(tmp_path, old, new, message):
    path = tmp_path / "mine.toml"
    path.write_text(GOOD.replace(old, new))
    with pytest.raises(InputError) as raised:
        list(read(path, "rig"))
    assert str(path) in str(raised.value)
    assert message in str(raised.value)


def test_a_malformed_file_is_bad_input_and_the_others_still_run(rig, tmp_path):
    (tmp_path / "good.toml").write_text(GOOD)
    (tmp_path / "bad.toml").write_text(GOOD.replace("given", "givne"))
    (tmp_path / "binary.toml").write_bytes(b"\xff\xfe\x00")
    with rig():
        run = CliRunner().invoke(main, ["validate", str(tmp_path)])
    assert run.exit_code == 2
    assert "bad.toml, table 1 (Table 1): key 'givne'" in run.stderr
    assert "binary.toml cannot be read" in run.stderr
    assert "points        1 " in run.stdout


def test_a_folder_without_cases_does_not_pass(rig, tmp_path):
    with rig(), pytest.raises(InputError, match="There is no case in"):
        validate(tmp_path)


def test_a_hook_that_yields_something_else_is_named(rig, declare):
    with rig("", declare(), "cases.toml"):
        (error,) = validate().errors
    assert "plugin 'rig'" in error
    assert "must yield Cases or ExactSolution" in error


def test_the_samples_in_the_manual_run(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "validation.md").read_text(encoding="utf-8")
    for number, (kind, text) in enumerate(re.findall(r"```(toml|csv)\n(.*?)```", manual, re.DOTALL)):
        (tmp_path / f"sample{number}.{kind}").write_text(text, encoding="utf-8")
    report = validate(tmp_path, data=tmp_path)
    assert report.failures == ()
    assert [report.summary[key] for key in ("examples", "points", "measured_points")] == [1, 2, 3]


@pytest.mark.parametrize(
    ("text", "value"), [("=10^5", 1e5), ("=2*3^2+1", 19), ("=10^-2", 0.01), ("='a^b'", "a^b")]
)
def test_a_caret_is_a_power(text, value):
    assert evaluate(text, {}) == value

"""The output is whole or absent, replaces nothing unasked, and holds no formula."""

import datetime
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from convecta.tables import files, progress

H = "h (W/(m^2*K))"
COMMAND = [sys.executable, "-c", "from convecta.cli import main; main()", "batch", "cylinder", "Pr=0.7"]
READERS = {
    "csv": pd.read_csv,
    "tsv": lambda path: pd.read_csv(path, sep="\t"),
    "xlsx": pd.read_excel,
    "parquet": pd.read_parquet,
    "json": pd.read_json,
}
FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-2+3", " =1", "{=1}", "<r><t>x</t></r>", "http://example.com"]


def names_here():
    return sorted(path.name for path in Path().iterdir())


@pytest.mark.parametrize("suffix", READERS)
def test_each_format_reads_back(batch, clean, clean_h, suffix):
    result = batch(clean, "--out", f"out.{suffix}")
    assert (result.exit_code, result.stdout) == (0, "")
    table = READERS[suffix](f"out.{suffix}")
    assert list(table[H]) == clean_h
    assert (list(table["T_fluid (°C)"]), list(table["in_range"])) == ([10, -5.5], [True, True])
    assert names_here() == [f"out.{suffix}", "runs.csv"]


@pytest.mark.parametrize("suffix", ["xlsx", "parquet"])
def test_decimal_commas_become_numbers_and_labels_stay_text(batch, suffix):
    batch("run;Re;Pr\n007;100;0,7\n010;200;7\n", "--out", f"out.{suffix}", common="")
    table = pd.read_excel("out.xlsx", dtype=object) if suffix == "xlsx" else pd.read_parquet("out.parquet")
    assert (list(table["run"]), list(table["Pr"])) == (["007", "010"], [0.7, 7])


def test_parquet_keeps_its_index_and_types(run):
    own = {"fluid": pd.Categorical(["air", "air"]), "velocity": pd.array([8, 9], "Int8")}
    table = pd.DataFrame(own | {"took": pd.to_timedelta([90, 1], "s")}, pd.Index(["a", "b"], name="run"))
    table.to_parquet("runs.parquet")
    line = "batch cylinder runs.parquet diameter=0.1 T_fluid=300 T_surface=350"
    run(line, "--out", "out.parquet")
    pd.testing.assert_frame_equal(pd.read_parquet("out.parquet")[table.columns], table)
    assert "01:30" in run(line).rows[0]["took"]


def test_a_name_that_cannot_be_written_is_bad_input(batch, clean):
    result = batch(clean, "--out", "a" * 300 + ".csv")
    assert (result.exit_code, "could not be written" in result.stderr) == (2, True)


def test_a_negative_number_with_its_thousands_parted_stays_a_number(batch, clean):
    rows = batch(clean.replace("A,", "-1 234.5,").replace("B,", "-1 or 2,")).rows
    assert [row["run"] for row in rows] == ["-1 234.5", "'-1 or 2"]


def test_a_workbook_keeps_its_types(run):
    book, cells = openpyxl.Workbook(), [datetime.datetime(2024, 2, 1, 9, 30), "12", True, 1000, 0.7]
    book.active.append(["when", "label", "checked", "Re", "Pr"])
    book.active.append(cells)
    book.save("runs.xlsx")
    run("batch cylinder runs.xlsx --out out.xlsx")
    assert [cell.value for cell in openpyxl.load_workbook("out.xlsx").active[2][:5]] == cells


def test_text_never_becomes_a_formula(batch):
    table = "=note,Re,Pr\n" + "".join(f"{text},100,0.7\n" for text in [*FORMULAS, "-5.5"])
    notes = [row["'=note"] for row in batch(table, common="").rows]
    assert notes == [*(f"'{text}" for text in FORMULAS[:6]), *FORMULAS[6:], "-5.5"]
    batch(table, "--out", "out.xlsx", common="")
    cells = [(cell.value, cell.data_type) for cell in openpyxl.load_workbook("out.xlsx").active["A"]]
    assert cells == [*((text, "s") for text in ["=note", *FORMULAS]), (-5.5, "n")]


def test_a_file_is_replaced_only_by_force(batch, clean):
    Path("out.csv").write_text("mine")
    result = batch(clean, "--out", "out.csv")
    assert (result.exit_code, Path("out.csv").read_text()) == (2, "mine")
    assert "--force" in result.stderr
    assert batch(clean.replace(" (°C)", ""), "--out", "out.csv", "--force").exit_code == 2
    assert Path("out.csv").read_text() == "mine"
    assert batch(clean, "--out", "out.csv", "--force").exit_code == 0
    assert H in Path("out.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("out", ["runs.csv", "link.csv", "none/out.csv", "out.xls", "loop.csv"])
def test_the_input_is_never_replaced_and_a_bad_name_is_refused(batch, clean, out):
    Path("link.csv").symlink_to("runs.csv")
    Path("loop.csv").symlink_to("loop.csv")
    assert batch(clean, "--out", out, "--force").exit_code == 2
    assert Path("runs.csv").read_text(encoding="utf-8") == clean


@pytest.mark.parametrize(
    ("step", "suffix"),
    [("answer_block", "csv"), *(("write_table", suffix) for suffix in ("csv", "xlsx", "parquet"))],
)
def test_a_full_disk_leaves_nothing(run, monkeypatch, step, suffix):
    resource = pytest.importorskip("resource")
    limit, usual = resource.getrlimit(resource.RLIMIT_FSIZE), getattr(files, step)

    def with_no_room(*arguments, **options):
        resource.setrlimit(resource.RLIMIT_FSIZE, (5_000, limit[1]))
        return usual(*arguments, **options)

    monkeypatch.setattr(files, step, with_no_room)
    try:
        result = run(f"batch cylinder Pr=0.7 Re=10..1e5:1000 --out out.{suffix}")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limit)
    assert (result.exit_code, names_here()) == (1, [])
    assert f"'out.{suffix}' could not be written" in result.stderr


def heed_hangups():
    """The tests themselves may run under nohup."""
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_being_stopped_leaves_nothing(run, name):
    line = [*COMMAND, "Re=10..1e5:200000", "--out", "out.xlsx"]
    with subprocess.Popen(line, stderr=subprocess.PIPE, text=True, preexec_fn=heed_hangups) as child:
        while child.poll() is None and not list(Path().glob(".convecta-*/*")):
            time.sleep(0.02)
        time.sleep(0.1)
        child.send_signal(getattr(signal, name))
        assert "Traceback" not in child.communicate()[1]
    assert (child.returncode, names_here()) == (128 + getattr(signal, name), [])


def test_ctrl_c_leaves_nothing(run, monkeypatch):
    def until_interrupted(blocks):
        yield next(blocks)
        raise KeyboardInterrupt

    monkeypatch.setattr(files, "paced", until_interrupted)
    assert run("batch cylinder Pr=0.7 Re=10..1e5:100 --out out.csv").exit_code != 0
    assert names_here() == []


def test_a_long_run_shows_progress(run, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    result = run("batch cylinder Pr=0.7 Re=10..1e5:5000")
    assert "100%" in result.stderr
    assert len(result.rows) == 5000

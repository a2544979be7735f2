"""Properties that other sources dispute are warned of, from a table that a script makes."""

import csv
from pathlib import Path

import pytest

import convecta as cv
from convecta_fluids import make_weak_models, weak_models
from convecta_fluids.coolprop_models import listed


@pytest.fixture(scope="module")
def compared():
    subjects = list(make_weak_models.subjects())
    return subjects, [row for subject in subjects for row in make_weak_models.rows_of(subject)]


def test_the_table_and_the_manual_are_what_the_script_makes(compared):
    subjects, rows = compared
    with weak_models.TABLE.open(encoding="utf-8", newline="") as file:
        kept = list(csv.DictReader(file))
    spans = [(row["fluid"], row["phase"], row["property"], row["outcome"]) for row in kept]
    assert spans == [(row.fluid, row.phase, row.property, row.outcome) for row in rows]
    for end in ("T_from", "T_to"):
        assert [float(row[end]) for row in kept] == pytest.approx(
            [getattr(row, end) for row in rows], abs=0.11
        )
    manual = (Path(__file__).parents[2] / "docs" / "fluids.md").read_text(encoding="utf-8")
    assert make_weak_models.summary(subjects, rows) in manual


def test_only_coolprops_models_need_a_warning():
    """The other providers do not read the table, so a row for one of their fluids would go unsaid."""
    warned = {
        name
        for name, rows in weak_models.rows_by_fluid().items()
        if any(r["outcome"] == "warn" for r in rows)
    }
    own = {name for name in warned if not name.startswith("INCOMP::")} - set(listed("FluidsList"))
    assert own | (warned & {"Air", "Water"}) == set()


@pytest.mark.parametrize(
    ("fluid", "T", "name"),
    [
        ("calcium-chloride-15%", 283.15, "expansion"),
        ("pentane", 150, "viscosity"),
        ("INCOMP::HFE2", 298.15, "viscosity"),
    ],
)
def test_a_doubtful_property_warns_wherever_it_is_used(fluid, T, name):
    values = {"fluid": fluid, "diameter": 0.02, "T_fluid": f"{T} K", "T_surface": f"{T + 4} K"}
    for ask in (
        lambda: cv.properties(fluid, T=f"{T} K"),
        *[lambda: cv.solve("horizontal-cylinder", **values)] * 2,
    ):
        with pytest.warns(cv.PhysicsWarning, match=f"{name}.* is doubtful"):
            ask()


def test_a_doubtful_beta_does_not_matter_to_forced_flow():
    assert (
        cv.solve("pipe", fluid="calcium-chloride-15%", diameter=0.02, velocity=2, T_fluid=283.15).warnings
        == ()
    )


@pytest.mark.parametrize(
    "fluid",
    [
        "air",
        "water",
        "nitrogen",
        "co2",
        "helium",
        "seawater",
        "ethanol",
        "ethylene-glycol-30%",
        "propylene-glycol-40%",
    ],
)
def test_everyday_fluids_are_quiet(fluid):
    assert cv.properties(fluid, T=[280, 300, 340]).warnings == ()

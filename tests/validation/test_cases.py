"""Every case, comparison and correlation of `convecta validate`, one test each."""

import re
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

from convecta.registry import current
from convecta.tables.files import Source
from convecta.tables.request import Request
from convecta.validation import Report
from convecta.validation.cases import Case, Comparison, DataNote
from convecta.validation.comparisons import compare
from convecta.validation.library import Library
from convecta.validation.measurements import files_in, measure
from convecta.validation.runner import Runner
from convecta.validation.verdicts import verdicts

CATALOGUE = current()
LIBRARY = Library.of(CATALOGUE)
CASES, COMPARISONS = LIBRARY.all(Case), LIBRARY.all(Comparison)
RUNNER = Runner(CATALOGUE, LIBRARY.solutions)


def name(entry):
    return f"{entry.book}/{Path(entry.file).stem}: {entry.place or entry.about[:50]}"


@cache
def outcome(index):
    return RUNNER.run(CASES[index])


@cache
def compared(index):
    return compare(CATALOGUE, COMPARISONS[index], LIBRARY.solutions)


def exact_sets(geometry):
    return [compared(index) for index, each in enumerate(COMPARISONS) if each.geometry == geometry]


@cache
def assessed(correlation):
    geometry = correlation.geometry
    indices = [
        index for index, case in enumerate(CASES) if geometry in case.geometries or not case.geometries
    ]
    return RUNNER.assess(correlation, [*map(outcome, indices)], exact_sets(geometry), mutate=True)


def test_every_file_can_be_read():
    assert LIBRARY.errors == []


@pytest.mark.parametrize("index", range(len(CASES)), ids=map(name, CASES))
def test_case(index):
    assert outcome(index).faults == ()


@pytest.mark.parametrize("index", range(len(COMPARISONS)), ids=map(name, COMPARISONS))
def test_comparison(index):
    assert compared(index).faults == ()
    assert set(COMPARISONS[index].leave_out) <= {each.id for each in CATALOGUE.correlations()}


@pytest.mark.parametrize("correlation", CATALOGUE.correlations(), ids=lambda each: each.id)
def test_correlation(correlation):
    found = assessed(correlation)
    assert found.faults == ()
    assert found.sweep.branches_reached == found.sweep.branches


def whole_report(measured=()):
    """What `validate` reports, from the outcomes that the tests above have left."""
    cases, sets = tuple(map(outcome, range(len(CASES)))), (*map(compared, range(len(COMPARISONS))), *measured)
    tried = {fit.correlation for each in measured for fit in each.fits}
    correlations = {
        each.id: RUNNER.assess(each, cases, sets, mutate=True) if each.id in tried else assessed(each)
        for each in CATALOGUE.correlations()
    }
    return Report(cases=cases, data_sets=sets, correlations=correlations, errors=(), plugins={})


@pytest.fixture(scope="module")
def manual():
    return " ".join((Path(__file__).parents[2] / "docs/validation.md").read_text(encoding="utf-8").split())


def test_the_harness_covers_the_books_and_notices_a_scaled_formula():
    report = whole_report()
    assert report.summary["examples"] == 53
    assert report.summary["points"] > 300
    assert report.summary["errata"] >= 40
    assert report.share_noticed >= 0.9


def test_the_manual_counts_the_cases_truly(manual):
    report = whole_report()
    count, origins = report.summary, Counter(case.origin for case in CASES)
    own_sums = {(case.book, case.place) for case in CASES if case.kind == "example" and case.own_arithmetic}
    said = [
        "| Worked examples | {examples} | {examples_as_user} also",
        f"{len(own_sums)} do some sums",
        "| Table and chart points | {points} | None is transcription: {transcription} such",
        "(#known-differences) | {known_differences} |",
        f"| Errata | {{errata}} | {origins['book']} the book's, {origins['scan']} the scan's, "
        f"{origins['unknown']} of unknown origin; {{doubtful_errata}} doubtful",
        "| Values from outside the books | {checks} |",
        "| Points of exact solutions | {exact_points} |",
        "| Failed | {failed} |",
    ]
    assert [text for each in said if (text := each.format_map(count)) not in manual] == []
    by_source = manual.partition("| Ours against it |")[2].partition("###")[0]
    assert sum(map(int, re.findall(r"\| (\d+) \|", by_source))) == count["known_differences"]


def test_the_manual_counts_the_evidence_truly(manual, data_dir):
    report = whole_report(public(data_dir))
    every = report.correlations.values()
    strongest = Counter(each.evidence[0] if each.evidence else "none" for each in every)
    recommended = [each for each in every if each.standing == "recommended"]
    said = [
        "| {noticed} of {correlations} | {noticed_by_copy} only by".format_map(report.summary),
        "a measurement for {measured} correlations, an exact solution for {exact solution}, a worked example "
        "for {worked example}, a cross-check for {cross-check}, and none for {none}.".format_map(strongest),
        f"Of the {len(recommended)} recommended, {sum(not each.evidence for each in recommended)} have none",
    ]
    assert [each for each in said if each not in manual] == []


@cache
def public(folder):
    notes = {note.name: note for note in LIBRARY.all(DataNote)}
    request = Request(geometry=None)
    return [
        each
        for file in files_in(folder)
        for each in measure(CATALOGUE, Source(file), request, notes[file.name])
    ]


def test_the_public_measurements_bear_out_each_standing_and_measured_uncertainty(data_dir):
    sets = public(data_dir)
    assert [each.name for each in sets if each.faults or len(each.fits) < 2] == []
    for correlation in CATALOGUE.correlations():
        own = [*exact_sets(correlation.geometry), *sets]
        assert list(verdicts(correlation, own)) == [], correlation.id
        if correlation.uncertainty.basis == "measured":
            assert any(fit.correlation == correlation.id for each in own for fit in each.fits), correlation.id

"""The report of one run of validation."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from attrs import fields, frozen, has

from convecta.validation.cases import Case, Kind
from convecta.validation.outcomes import Assessment, CaseOutcome, DataSet

SHARE_NOTICED = 0.9


@frozen(kw_only=True, repr=False)
class Report:
    """Every outcome. Print it for a summary, or see `failures`."""

    cases: tuple[CaseOutcome, ...]
    data_sets: tuple[DataSet, ...]
    """The exact solutions, then the files of measurements."""
    correlations: Mapping[str, Assessment]
    errors: tuple[str, ...]
    """Why a file of cases or of measurements could not be read."""
    plugins: Mapping[str, str]
    mutated: bool = False
    """Whether a correlation that could be 5 % off unnoticed counts as a failure."""

    @property
    def failures(self) -> tuple[str, ...]:
        """One text for each case, data set or correlation that fails."""
        return (*self.errors, *(f"{who}: {' '.join(faults)}" for who, faults in self._faults() if faults))

    @property
    def warnings(self) -> tuple[str, ...]:
        """How the user's own files of measurements were read, where that may not be what was meant."""
        own = (each for each in self.data_sets if not each.source)
        return tuple(dict.fromkeys(f"{each.name}: {sentence}" for each in own for sentence in each.warnings))

    def _faults(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        yield from ((f"{each.case.title} ({each.case.file})", each.faults) for each in self.cases)
        yield from ((each.name, each.faults) for each in self.data_sets)
        yield from ((f"Correlation '{id}'", each.faults) for id, each in self.correlations.items())
        if self.mutated and self.share_noticed < SHARE_NOTICED:
            yield "Mutation", (f"Only {self.share_noticed:.0%} of the correlations are noticed, not 90%.",)

    @property
    def passed(self) -> bool:
        """Whether nothing fails."""
        return not self.failures

    @property
    def share_noticed(self) -> float:
        """The share of correlations that validation catches when they are scaled by 5 %."""
        noticed = [each.noticed for each in self.correlations.values()]
        return sum(noticed) / len(noticed) if noticed else 1.0

    @property
    def summary(self) -> dict[str, int]:
        """The counts. An example counts once. Transcription and known differences are not among `points`."""
        examples = self._of("example")
        asked = [each for each in examples if each.as_user]
        return {
            "examples": len({(each.case.book, each.case.place) for each in examples}),
            "examples_as_user": len({(each.case.book, each.case.place) for each in asked}),
            "points": _matched(each for each in self._of("table") if not each.case.transcription),
            "transcription": _matched(each for each in self.cases if each.case.transcription),
            "known_differences": sum(len(each.known_differences) for each in self.cases),
            "errata": len(self._of("erratum")),
            "doubtful_errata": sum(each.case.doubtful for each in self.cases),
            "checks": _matched(each for each in self._of("check") if not each.case.transcription),
            "exact_points": sum(each.observed.size for each in self.data_sets if each.kind != "measured"),
            "measured_points": sum(each.observed.size for each in self.data_sets if each.kind == "measured"),
            "correlations": len(self.correlations),
            "noticed": sum(each.noticed for each in self.correlations.values()),
            "noticed_by_copy": sum(each.noticed_by_copy for each in self.correlations.values()),
            "without_evidence": sum(not each.evidence for each in self.correlations.values()),
            "failed": len(self.failures),
        }

    def _of(self, kind: Kind) -> list[CaseOutcome]:
        return [each for each in self.cases if each.case.kind == kind]

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints. It is strict JSON: a value that is not finite is null."""
        return {
            "summary": self.summary | {"share_noticed": self.share_noticed},
            "failures": list(self.failures),
            "plugins": dict(self.plugins),
            "cases": [_case(each) for each in self.cases],
            "data_sets": [_plain(each) | {"points": each.observed.size} for each in self.data_sets],
            "correlations": [
                _plain(each) | {"evidence": [*(each.evidence or ("none",))]}
                for each in self.correlations.values()
            ],
        }

    def __repr__(self) -> str:
        return f"<Report: {', '.join(f'{count} {name}' for name, count in self.summary.items())}>"

    def __str__(self) -> str:
        from convecta.validation.text import as_text

        return as_text(self)


def _matched(outcomes: Iterable[CaseOutcome]) -> int:
    return sum(len(each.values) - len(each.known_differences) for each in outcomes)


def _case(outcome: CaseOutcome) -> dict[str, Any]:
    found: dict[str, Any] = _plain(outcome)
    case: Case = outcome.case
    extra = {"own_arithmetic": case.own_arithmetic, "passed": not outcome.faults, "spread": outcome.spread}
    return {**found.pop("case"), **extra, **found}


def _plain(value: Any) -> Any:
    """Records as JSON has them, less the fields that they hide: the steps, and arrays of points."""
    if has(type(value)):
        return {each.name: _plain(getattr(value, each.name)) for each in fields(type(value)) if each.repr}
    if isinstance(value, Mapping):
        return {name: _plain(each) for name, each in value.items()}
    if isinstance(value, tuple | list):
        return [_plain(each) for each in value]
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not math.isfinite(value) else value

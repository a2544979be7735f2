"""What validation finds, as plain records."""

from collections.abc import Mapping
from typing import Literal, Self

import numpy as np
from attrs import field, frozen

from convecta.records.formula import Array
from convecta.validation.cases import Case

Evidence = Literal["measured", "exact solution", "worked example", "cross-check"]


@frozen(kw_only=True)
class Value:
    """One computed value beside what a text says, all in the text's unit."""

    step: str
    name: str
    unit: str
    at: Mapping[str, float | str | bool]
    """The inputs of its row, in a table."""
    printed: str | None
    right: str | None
    """Given with `printed`, it corrects a misprint."""
    computed: float
    difference: float
    """Relative to the right value, or else the printed one; absolute where that is zero."""
    tolerance: float
    because: str
    differs: str
    """The reason for a known difference, which lies past the tolerance and counts apart."""
    fault: str
    """Empty if it passes."""


@frozen(kw_only=True)
class UserValue:
    """One result with real properties and our own choice of correlation, beside the book's, in SI."""

    step: str
    name: str
    book: float
    computed: float
    difference: float
    """Relative; for a temperature, to the temperature difference that drives it."""
    uncertainty: float
    correlation: str
    in_range: bool
    explanation: str
    fault: str


@frozen(kw_only=True)
class Rival:
    """What another correlation or property provider gives for one step of a case."""

    step: str
    kind: Literal["correlation", "provider"]
    id: str
    name: str
    """What is compared."""
    difference: float
    """Relative to the case's own answer; in a table, at the row where it is largest."""
    in_range: bool


@frozen(kw_only=True)
class CaseOutcome:
    """One case, replayed."""

    case: Case
    values: tuple[Value, ...] = ()
    as_user: tuple[UserValue, ...] = ()
    rivals: tuple[Rival, ...] = ()
    correlations: tuple[str, ...] = ()
    """Those that a checked value depends on."""
    notices: tuple[str, ...] = ()
    """Those of them that would make it fail if they were 5 % too high."""
    faults: tuple[str, ...] = ()

    @property
    def known_differences(self) -> tuple[Value, ...]:
        """The values that are recorded as differing from their source."""
        return tuple(each for each in self.values if each.differs)

    @property
    def spread(self) -> float:
        """The largest distance of a rival that is in its range."""
        return max((abs(rival.difference) for rival in self.rivals if rival.in_range), default=0.0)


@frozen(kw_only=True)
class Fit:
    """How one correlation meets the points of a data set that lie in its domain."""

    correlation: str
    """An id, or "best" for whichever is chosen at each point."""
    points: int
    bias: float
    rms: float
    worst: float
    predicted: Array = field(repr=False, eq=False)
    """One value for each point of the set; NaN outside the domain."""

    @classmethod
    def of(cls, correlation: str, predicted: Array, observed: Array) -> Self:
        """The figures of predicted over observed, less one."""
        errors = (predicted / observed - 1)[~np.isnan(predicted)]
        return cls(
            correlation=correlation,
            points=errors.size,
            bias=float(errors.mean()),
            rms=float(np.sqrt(np.mean(errors**2))),
            worst=float(errors[np.argmax(np.abs(errors))]),
            predicted=predicted,
        )


@frozen(kw_only=True)
class DataSet:
    """Measured or exact values of one quantity of one geometry, and how each correlation meets them."""

    name: str
    kind: Literal["measured", "exact solution"]
    source: str = ""
    """To whom the values are owed; empty for a file that no plugin describes."""
    computed: bool = False
    """Whether a file holds the results of simulations, which count as a cross-check."""
    geometry: str
    quantity: str
    given: Mapping[str, Array] = field(repr=False, eq=False)
    """The inputs, each with one value for each point."""
    observed: Array = field(repr=False, eq=False)
    accuracy: float = 0.0
    """The error of an exact solution."""
    fits: tuple[Fit, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    """Those of the notes that say how its file was read, and what was assumed."""
    faults: tuple[str, ...] = ()
    """Why it could not be run. What it shows against a correlation is in that one's assessment."""

    @property
    def evidence(self) -> Evidence:
        return "cross-check" if self.computed else self.kind


@frozen(kw_only=True)
class Sweep:
    """What a sweep of one correlation's domain shows."""

    points: int = 0
    lowest: float | None = None
    highest: float | None = None
    branches: int = 0
    """Those of np.where, np.select and np.searchsorted in its own formula."""
    branches_reached: int = 0
    step: float = 0.0
    """The largest relative jump inside its domain."""
    step_at: str = ""
    nearest_rival: str = ""
    """Empty where no rival shares any of its domain."""
    distance: float | None = None
    """The median ratio to whichever rival is nearest, the larger over the smaller, less one."""


@frozen(kw_only=True)
class Assessment:
    """All that validation knows of one correlation."""

    id: str
    plugin: str
    standing: str
    evidence: tuple[Evidence, ...]
    """The strongest first. Empty means none."""
    cases: tuple[str, ...]
    """The titles of the cases and data sets that test it."""
    sweep: Sweep
    noticed: bool
    """Whether validation fails when its output is scaled by 5 %."""
    noticed_by_copy: bool = False
    """Whether only transcription or an erratum notices it, which would share a misprint in its source."""
    faults: tuple[str, ...]

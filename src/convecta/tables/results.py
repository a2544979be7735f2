"""The columns that follow the user's own."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np
import pyarrow as pa
from attrs import frozen

from convecta import units
from convecta.records.term import Term
from convecta.tables.answering import Answers
from convecta.tables.request import Request
from convecta.tables.rows import rounded


@frozen
class Layout:
    """Which results a table shows, and how."""

    terms: Mapping[str, Term]
    has_explanations: bool
    system: str | None
    """That of the units in the headers. None is for SI under the bare names."""
    digits: int | None = None

    @classmethod
    def of(
        cls,
        requests: Sequence[Request],
        found: Collection[str],
        system: str | None = None,
        digits: int | None = None,
    ) -> "Layout":
        """For the names that some row got, of any geometry. The one asked for is there even if none did."""
        outputs = [name for each in requests if each.geometry for name in each.outputs()]
        terms = {name: term for each in reversed(requests) for name, term in each.terms.items()}
        names = [name for name in (*outputs, *sorted(found)) if name in found] or outputs[:1]
        return cls({name: terms[name] for name in names}, requests[0].explain, system, digits)

    def headers(self, own: Sequence[str]) -> list[str]:
        """One that the user's table has already takes `_result`."""
        labels = {name: self._label(term) for name, term in self.terms.items()}
        labels |= dict.fromkeys(["uncertainty", "correlation", "in_range", "warnings", "error"], "")
        labels |= {"explanation": ""} if self.has_explanations else {}
        headers = []
        for name, label in labels.items():
            while name + label in own:
                name += "_result"
            headers.append(name + label)
        return headers

    def columns(self, answers: Answers) -> list[pa.Array]:
        notes: list[Mapping[int, object]] = [answers.warnings, answers.errors]
        notes += [answers.explanations] if self.has_explanations else []
        return [
            *(self._numbers(answers, name) for name in (*self.terms, "uncertainty")),
            answers.correlation.to_arrow(),
            pa.array(answers.in_range, mask=answers.failed()),
            *map(answers.sentences, notes),
        ]

    def _label(self, term: Term) -> str:
        label = units.from_si(1.0, term, self.system)[1] if self.system else ""
        return f" ({label})" if label else ""

    def _numbers(self, answers: Answers, name: str) -> pa.Array:
        values, term = answers.values.get(name), self.terms.get(name)
        if values is None:
            values = np.full(answers.size, np.nan)
        if term and self.system:
            values = units.from_si(values, term, self.system)[0]
        missing = np.isnan(values)
        column = pa.array(
            rounded(values, self.digits) if self.digits else values, mask=missing if missing.any() else None
        )
        return column.cast(pa.bool_()) if term and term.kind == "flag" else column

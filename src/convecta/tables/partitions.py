"""Answering a Dask DataFrame a partition at a time, as pandas would answer it whole."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from convecta.errors import PluginError
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.foresight import foreseen, foreseen_notices, records_behind
from convecta.tables.frame_reader import FrameReader, joined
from convecta.tables.plan import Plan
from convecta.tables.rows import is_text

_SURVEY = pd.DataFrame({"mark": "", "doubt": "", "names_geometries": False}, index=range(0))


def answered_lazily(frame: Any, reader: FrameReader, notify: Callable[[str], None]) -> Any:
    """`notify` is told all that is known before any row is seen. The rest goes into the rows' warnings."""
    sample, plans = frame._meta, reader.plans
    columns = reader.block(frame._meta_nonempty, {}).columns
    plans.note(*foreseen_notices(plans, columns))
    plans.announce(notify)
    task = _Partition(reader)
    whole = []
    if plans.geometries.place is not None or any(is_text(columns[place]) for place in task.number_places):
        # What a text means may show only in another partition, so all are looked through first.
        whole.append(
            frame.map_partitions(task.survey, meta=_SURVEY, enforce_metadata=False).repartition(npartitions=1)
        )
    return frame.map_partitions(
        task, *whole, meta=task(sample), enforce_metadata=False, align_dataframes=False
    )


class _Partition:
    """The task of a Dask worker, which must have the plugins that the caller has."""

    def __init__(self, reader: FrameReader) -> None:
        self._reader = reader
        self._possible = reader.plans.possible()
        self._layout = foreseen(reader.plans)
        self._records = _records(self._possible)
        self.number_places = {
            each.place for plan in self._possible for each in plan.inputs.values() if each.numbers
        }

    def survey(self, frame: pd.DataFrame) -> pd.DataFrame:
        """What one partition shows of the decimal mark, and of the column `geometry`."""
        plans, marks = self._reader.plans.copy(), DecimalMark(can_state=False)
        block = self._reader.block(frame, {})
        for rows, plan in plans.split(block):
            for source in plan.inputs.values() if isinstance(plan, Plan) else ():
                if source.numbers and is_text(column := block.cells(source.place)):
                    source.numbers.read(column.take(rows), marks)
        found = [("", ""), *((mark, "") for mark in marks.shown), *marks.doubtful.items()]
        return pd.DataFrame([(*each, plans.geometries.is_used) for each in found], columns=_SURVEY.columns)

    def __call__(self, frame: pd.DataFrame, survey: pd.DataFrame = _SURVEY) -> pd.DataFrame:
        if differing := sorted(self._records ^ _records(self._possible)):
            raise PluginError(
                f"A Dask worker and the caller differ in {', '.join(differing[:3])}, so their answers might "
                "too. Install the same plugins on both, or name a plugin's file in CONVECTA_LOAD on both."
            )
        reader, marks = self._reader.copy(), DecimalMark(can_state=False)
        reader.plans.geometries.is_used |= bool(survey["names_geometries"].any())
        for mark, doubt in zip(survey["mark"], survey["doubt"], strict=True):
            if doubt:
                marks.doubtful.setdefault(mark, doubt)
            elif mark:
                marks.shown.add(mark)
        answers = reader.answers(frame, marks)
        for name in sorted(answers.found.keys() - self._layout.terms.keys()):
            for row in np.concatenate(answers.found[name]).tolist():
                answers.warn(row, f"{name} was found, but has no column. Give such rows a table without it.")
        if len(frame):
            reader.plans.announce(lambda notice: answers.warn(0, notice))
        return joined(frame, answers, self._layout)


def _records(plans: list[Plan]) -> set[str]:
    return {record for plan in plans for record in records_behind(plan.request.geometry)}

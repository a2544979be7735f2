"""Tables from Python: a pandas DataFrame, or a Dask one a partition at a time."""

import warnings
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypeVar, cast

import numpy as np
import pandas as pd

from convecta.errors import ConvectaWarning, InputError, InputWarning, OutOfRangeWarning
from convecta.labels import labels_of, shared_index
from convecta.tables.answering import Answers
from convecta.tables.foresight import foreseen
from convecta.tables.frame_reader import FrameReader, joined
from convecta.tables.headers import mappings_from
from convecta.tables.partitions import answered_lazily
from convecta.tables.request import Request
from convecta.tables.results import Layout
from convecta.tables.tally import Tally

Frame = TypeVar("Frame")


def batch(
    geometry: str | None,
    table: Frame,
    *,
    quantity: str | None = None,
    columns: Mapping[str, str | None] | None = None,
    using: str | Iterable[str] = (),
    strict: bool = False,
    find: str | None = None,
    **common: Any,
) -> Frame:
    """Answer each row of a pandas or Dask DataFrame, and return a new one with the results after its columns.

    Columns are inputs, and the keywords in `common` hold for all rows. `columns={"Ts": "T_surface:degC"}`
    maps a column and gives its unit. A table of dimensionless groups goes through `best`, for `quantity`.
    A column `geometry` sets the geometry by row, and the first argument may then be None.
    Results are in SI. A bad row raises nothing: its message is in `error`. A Dask DataFrame stays lazy.
    """
    is_lazy = hasattr(table, "map_partitions") and hasattr(table, "columns")
    if not is_lazy and not isinstance(table, pd.DataFrame):
        raise InputError(f"batch takes a pandas or Dask DataFrame, not {type(table).__name__}.")
    frame: Any = table
    if frame.columns.nlevels > 1:
        raise InputError("The table has several levels of headers. Join them, as in 'T_fluid (degC)'.")
    request = Request(
        geometry=geometry,
        common={name: value for name, value in common.items() if value is not None},
        mapped=mappings_from(columns or {}),
        quantity=quantity,
        using=(using,) if isinstance(using, str) else tuple(using),
        strict=strict,
        find=find,
        in_python=True,
        kelvin=True,
    )
    notices: list[str] = []
    request = request.checked(notices.append, None if is_lazy else len(frame))
    if not is_lazy:
        shared_index(labels_of({"the table": frame.index.to_series(), "fluid": common.get("fluid")}))
    reader = FrameReader(request, frame._meta if is_lazy else frame)
    try:
        if is_lazy:
            return cast(Frame, answered_lazily(frame, reader, notices.append))
        answers = reader.answers(frame)
    finally:
        reader.plans.announce(notices.append)
        for notice in notices:
            warnings.warn(notice, InputWarning, stacklevel=2)
    tally = Tally()
    tally.add(answers)
    tally.refuse_shared_fault(reader.plans)
    for warning in _summary(answers, frame.index):
        warnings.warn(warning, stacklevel=2)
    layout = Layout.of(reader.plans.requests, answers.found.keys()) if len(frame) else foreseen(reader.plans)
    return cast(Frame, joined(frame, answers, layout))


def _summary(answers: Answers, index: "pd.Index[Any]") -> Iterable[ConvectaWarning]:
    """One warning of each kind for the whole call."""

    def first(by_row: Mapping[int, object], rows: list[int]) -> str:
        label: Hashable = index[rows[0]]
        return f"{len(rows):,} of {answers.size:,} rows. The first, at {label}: {by_row.get(rows[0], '')}"

    if answers.errors:
        yield InputWarning(f"There is an error in {first(answers.errors, sorted(answers.errors))}")
    outside = ~answers.in_range & ~answers.failed()
    if outside.any():
        yield OutOfRangeWarning(f"Out of range: {first(answers.warnings, np.flatnonzero(outside).tolist())}")
    if others := sorted(row for row in answers.warnings if not outside[row]):
        yield ConvectaWarning(f"There is a warning in {first(answers.warnings, others)}")

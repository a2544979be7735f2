"""Answering a block of rows. Those that ask the same kind of question are asked together, as arrays."""

from collections.abc import Collection, Mapping
from itertools import product
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from convecta.errors import ConvectaError, InputError
from convecta.fluid import Fluid
from convecta.solving import Answer, ask
from convecta.solving.question import Kind
from convecta.tables.cells import Numbers
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.geometry_plans import Plans
from convecta.tables.inputs import Inputs, Rows, Words
from convecta.tables.plan import Plan
from convecta.tables.request import Request
from convecta.tables.rows import Block
from convecta.tables.unused_columns import unused_notices
from convecta.values import InSI


class Answers:
    """The results of a block, in SI. A row with an error has no other result."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.values: dict[str, Numbers] = {}
        self.found: dict[str, list[Rows]] = {}
        """Each name that some rows did not give, and got."""
        self.has_own_outcome = False
        """Whether any row made a question that could be put, or had a fault of its own cells."""
        self.correlation = Words(np.zeros(size, np.intp), [""])
        self.in_range = np.zeros(size, bool)
        self.warnings: dict[int, str] = {}
        self.errors: dict[int, ConvectaError] = {}
        self.explanations: dict[int, str] = {}

    def failed(self) -> NDArray[np.bool_]:
        failed = np.zeros(self.size, bool)
        failed[list(self.errors)] = True
        return failed

    def record(self, rows: Rows, answer: Answer, wanted: Collection[str], given: Collection[str]) -> None:
        result, self.has_own_outcome = answer.result, True
        where = slice(None) if len(rows) == self.size else rows
        values = {name: value for name, value in result.values.items() if name in wanted}
        for name in values.keys() - given:
            self.found.setdefault(name, []).append(rows)
        for name, value in (values | {"uncertainty": result.uncertainty}).items():
            if name not in self.values:
                self.values[name] = np.full(self.size, np.nan)
            self.values[name][where] = value
        self.in_range[where] = result.in_range
        ids = pa.array(np.atleast_1d(result.correlation), pa.string()).dictionary_encode()
        self.correlation.codes[where] = ids.indices.to_numpy() + len(self.correlation.words)
        self.correlation.words.extend(ids.dictionary.to_pylist())
        for position, sentences in answer.warnings().items():
            self.warn(int(rows[position]), " ".join(sentences))
        self.errors |= {int(rows[position]): error for position, error in answer.errors().items()}

    def warn(self, row: int, sentence: str) -> None:
        self.warnings[row] = f"{self.warnings[row]} {sentence}" if row in self.warnings else sentence

    def clear_failed(self) -> None:
        if self.errors:
            failed = self.failed()
            for values in self.values.values():
                values[failed] = np.nan
            self.correlation.codes[failed] = 0

    def sentences(self, by_row: Mapping[int, object]) -> pa.Array:
        codes = np.zeros(self.size, np.intp)
        codes[list(by_row)] = np.arange(1, len(by_row) + 1)
        return Words(codes, ["", *map(str, by_row.values())]).to_arrow()


def answer_block(plans: Plans, block: Block, marks: DecimalMark, fluids: Mapping[str, Any]) -> Answers:
    """`fluids` holds the user's own, by the words that stand for them."""
    answers = Answers(len(block))
    for rows, plan in plans.split(block):
        if isinstance(plan, InputError):
            answers.errors |= dict.fromkeys(rows.tolist(), plan)
            continue
        part = block if len(rows) == len(block) else block.take(rows)
        kinds = _answer_rows(plan, Inputs(plan, part, marks), rows, fluids, answers)
        plans.note(*unused_notices(plan, part.columns, kinds, plans.settled))
    answers.clear_failed()
    return answers


def _answer_rows(
    plan: Plan, inputs: Inputs, places: Rows, fluids: Mapping[str, Any], answers: Answers
) -> list[Kind]:
    """Record the answers at these places of the block, and return the kinds of question that were put."""
    request, kinds = plan.request, []
    answers.errors |= {int(places[row]): error for row, error in inputs.errors.items()}
    answers.has_own_outcome |= bool(inputs.errors)
    for row, doubt in inputs.doubts:
        answers.warn(int(places[row]), doubt)
    readable = np.delete(np.arange(len(places)), list(inputs.errors))
    for group in inputs.groups(readable, fluids, in_groups=bool(request.quantity)):
        rows = places[group.rows]
        for name, row in product(group.passed_over, rows):
            answers.warn(int(row), f"{name} is not used, since the fluid has its own.")
        wanted = {*request.outputs(), group.words.get("find", "")}
        try:
            answer = _ask(request, group.values(plan, fluids), rows)
            answers.record(rows, answer, wanted, [*group.numbers, *request.common])
        except ConvectaError as error:
            answers.errors |= dict.fromkeys(rows.tolist(), error)
            continue
        kinds.append(answer.kind)
        for position, row in enumerate(rows.tolist() if request.explain else ()):
            if row not in answers.errors:
                answers.explanations[row] = _ask(
                    request, group.values(plan, fluids, position), row
                ).result.explain()
    return kinds


def _ask(request: Request, values: dict[str, Any], rows: Rows | int) -> Answer:
    if isinstance(fluid := values.get("fluid"), Fluid) and any(
        np.size(each) > 1 for each in fluid.values.values()
    ):
        if "fluid" not in request.common:
            raise InputError("A fluid in a cell has one value of each property.")
        own = {name: InSI(each[rows] if np.size(each) > 1 else each) for name, each in fluid.values.items()}
        values["fluid"] = Fluid(name=fluid.name, **own)
    using, find = values.pop("using", request.using), values.pop("find", request.find)
    return ask(
        request.geometry, values, quantity=request.quantity, using=using, strict=request.strict, find=find
    )

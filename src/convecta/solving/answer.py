"""Running a plan on a question's numbers, and sorting its points into answered, doubtful and failed."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve

from convecta.errors import (
    ConvectaError,
    ConvectaWarning,
    InputError,
    InputWarning,
    OutOfRangeError,
    OutOfRangeWarning,
    PluginError,
)
from convecta.records.formula import Array
from convecta.records.rules import Check
from convecta.records.term import Term
from convecta.selection.choice import NONE, Choice
from convecta.selection.graph import Column, Derived, Node, Points, diagnose, scalar, take
from convecta.solving.evaluation import BLOCK, evaluate
from convecta.solving.plan import Plan
from convecta.solving.question import Kind, Question, doubtful_below
from convecta.solving.remarks import Fault, Remark, for_points, maybe_other_unit, message_of, warn
from convecta.solving.result import Result
from convecta.solving.working import Deferred, Working, leaf_values
from convecta.values import impossible, why_impossible

_HARMLESS = ("Pr", "heating")
"""Given by habit with the other groups, and no surprise where a quantity does without them."""
_SAMPLED = 12
"""How many of an array's failed points are looked into at once, to tell a plugin's fault from the user's."""


def _lacks_value(*values: Array) -> Array:
    if all(math.isfinite(np.sum(value)) for value in values):
        return np.False_
    return ~np.logical_and.reduce(np.broadcast_arrays(*map(np.isfinite, values)))


class Answer:
    """A result, with what went wrong at each point. It raises only for a plugin's fault."""

    def __init__(self, plan: Plan, question: Question, *, strict: bool, lazy: bool = False) -> None:
        self._plan, self._question, self._strict = plan, question, strict
        self._size = math.prod(question.shape)
        deferred = plan.steps if lazy and self._size > BLOCK else ()
        self._outputs = {name: node for name, node in plan.outputs.items() if name not in deferred}
        self._faults = list(self._impossible())
        present = self._present()
        self._run(None if present.all() else np.flatnonzero(present))
        self._answered = present
        for fault in self._failures(present):
            # A point has one cause, the first: in an impossible shape, no formula is to blame.
            if fault.mask.any() and (mask := fault.mask & self._answered).any():
                self._faults.append(Fault(mask, fault.error))
                self._answered = self._answered & ~mask
        self._remarks = [
            Remark(each.category, mask, each.sentence, each.nodes)
            for each in self._doubts()
            if (mask := each.mask if self._answered.all() else each.mask & self._answered).any()
        ]
        self.said = list(self._summaries())
        """Each sentence of the result's warnings, with its category."""
        self.result = self._result()

    @property
    def kind(self) -> Kind:
        """All of the question but its numbers."""
        return self._question.kind

    def errors(self) -> dict[int, ConvectaError]:
        """Why each point that failed has no answer, by its flat position."""
        errors: dict[int, ConvectaError] = {}
        for fault in self._faults:
            for position in self._positions(fault.mask):
                if position not in errors:
                    errors[position] = self._error(fault, position)
        return errors

    @np.errstate(all="ignore")
    def warnings(self) -> dict[int, list[str]]:
        """The sentences for each answered point that has any, by its flat position."""
        sentences: dict[int, list[str]] = {}
        for remark in self._remarks:
            positions = self._positions(remark.mask)
            points = self._working.points(np.array(positions))
            for node in remark.nodes:
                points[node]
            for place, position in enumerate(positions):
                sentences.setdefault(position, []).append(remark.sentence(points.one(place)))
        return sentences

    def told(self) -> Result:
        """The result as a user gets it. An array keeps its other points where one merely has no solution."""
        for fault in self._faults:
            error = self._error(fault, int(np.argmax(fault.mask)))
            if self._strict or not self._question.shape or isinstance(error, InputError):
                position = int(np.argmax(fault.mask))
                warn((InputWarning, doubt) for doubt in self._doubtful_units(position))
                raise type(error)(for_points(str(error), fault.mask, self._question.shape))
        warn(self.said)
        return self.result

    def _positions(self, mask: Array) -> list[int]:
        return list(np.flatnonzero(np.broadcast_to(mask, self._size)).tolist())

    @np.errstate(all="ignore")
    def _error(self, fault: Fault, position: int) -> ConvectaError:
        if isinstance(error := fault.error(position), PluginError):
            raise error
        return type(error)(" ".join([str(error), *self._doubtful_units(position)]))

    def _doubtful_units(self, position: int) -> Iterator[str]:
        """The likeliest cause of a state that no provider has."""
        for name in self._question.bare:
            term, value = self._question.terms[name], take(self._question.numbers[name], position)
            if 0 < value < doubtful_below(term):
                yield maybe_other_unit(term, value)

    def _impossible(self) -> Iterator[Fault]:
        for name, value in self._question.numbers.items():
            term = self._question.terms[name]
            if isinstance(value, np.ndarray) and (wrong := impossible(value, term)).any():
                yield Fault(wrong, lambda at, value=value, term=term: why_impossible(float(value[at]), term))  # type: ignore[misc]

    def _present(self) -> Array:
        present: Array = np.True_
        for value in self._question.numbers.values():
            if isinstance(value, np.ndarray) and math.isnan(value.min(initial=0)):
                present = present & ~np.isnan(value)
        for fault in self._faults:
            present = present & ~fault.mask
        return present

    def _run(self, positions: Array) -> None:
        plan = self._plan
        codes = [Column("code", None, choice, 1) for choice in plan.choices]
        inside = [Column("in_range", None, choice, 2) for choice in plan.choices]
        kept = {node: [Column(node.name, None, node, part) for part in (0, 1)] for node in plan.solved}
        self._vital = [*(parts[0] for parts in kept.values()), *plan.graph.needed]
        self._vital += [node for name, node in plan.outputs.items() if name == "heat_rate"]
        broken = Derived("broken", None, _lacks_value, self._vital, "")
        partial_ = Derived("partial", None, _lacks_value, set(self._outputs.values()) - set(self._vital), "")
        blanks: dict[Node, Any] = {
            node: False if plan.terms[name].kind == "flag" else math.nan
            for name, node in self._outputs.items()
        }
        blanks |= {part: math.nan for parts in kept.values() for part in parts}
        blanks |= dict.fromkeys([*codes, *(kept[root][1] for root in plan.graph.roots)], np.int16(NONE))
        blanks |= dict.fromkeys([*inside, *(node for _, node in plan.tests), broken, partial_], False)
        done = evaluate(blanks, leaf_values(plan, self._question.numbers), self._size, positions)
        self._done, self._broken, self._partial = done, done[broken], done[partial_]
        self._inside = dict(zip(plan.choices, (done[node] for node in inside), strict=True))
        self._working = working = Working(plan, self._question.numbers, tuple(done[node] for node in codes))
        working.shape, working.index = self._question.shape, self._question.index
        working.solved = {node: tuple(done[part] for part in parts) for node, parts in kept.items()}

    def _failures(self, present: Array) -> Iterator[Fault]:
        for check, node in self._plan.tests:
            if issubclass(check.raises, ConvectaError):
                yield Fault(self._done[node], partial(self._refusal, check, node))
        yield Fault(self._broken, self._breakdown)
        for choice, inside in self._inside.items():
            if self._strict:
                yield Fault(present & ~inside, partial(self._strict_refusal, choice))
        for check, node in self._plan.tests:
            if self._strict and check.out_of_range:
                yield Fault(
                    self._done[node], partial(self._refusal, evolve(check, raises=OutOfRangeError), node)
                )

    def _refusal(self, check: Check, node: Node, position: int) -> ConvectaError:
        error = check.raises(message_of(check, node, self._working.point(position)))
        assert isinstance(error, ConvectaError)
        return error

    def _breakdown(self, position: int) -> ConvectaError:
        point = self._working.point(position)
        lost = [node for node in self._vital if not math.isfinite(scalar(point[node]))]
        return diagnose((lost or self._vital)[0], point)

    def _strict_refusal(self, choice: Choice, position: int) -> ConvectaError:
        return OutOfRangeError(_complaint(choice, self._working.point(position)))

    def _doubts(self) -> Iterator[Remark]:
        plan = self._plan
        for note in self._question.notes:
            yield Remark(None, np.True_, partial(_as_it_is, note))
        for name in self._question.bare:
            low = np.less(self._question.numbers[name], doubtful_below(plan.terms[name]))
            yield Remark(InputWarning, low, partial(_doubtful_unit, plan.terms[name], plan.given[name]))
        for name in plan.ignored:
            yield Remark(None if name in _HARMLESS else InputWarning, np.True_, partial(_ignored, name))
        for (choice, inside), codes in zip(self._inside.items(), self._working.codes, strict=True):
            if not inside.all():
                for code in np.unique(np.broadcast_to(codes, np.shape(inside))[~inside]):
                    mask = ~inside & (codes == code)
                    yield Remark(OutOfRangeWarning, mask, partial(_complaint, choice), (choice,))
        for check, node in plan.tests:
            if issubclass(check.raises, ConvectaWarning):
                yield Remark(check.raises, self._done[node], partial(message_of, check, node), node.needs)
        for name, codes in plan.passed_over.items():
            mask = np.isin(self._working.codes[0], codes) & (self._question.numbers[name] != 1)
            yield Remark(None, mask, partial(_passed_over, name, plan.choices[0]), plan.choices[:1])
        if (found := plan.found) is not None:
            value, other = self._working.solved[found]
            yield Remark(InputWarning, ~np.isnan(other), partial(_another, found))
            if found.term and found.term.kind == "count":
                yield Remark(None, np.abs(value - np.round(value)) > 1e-6, partial(_not_whole, found))
        # A quantity that does not apply, such as the drag coefficient at rest, is simply not there. Only in
        # an array does it leave a NaN to explain.
        both = zip(self._inside.values(), self._working.codes, strict=True)
        if self._question.shape or not any(inside and code == NONE for inside, code in both):
            yield Remark(None, self._partial, self._left_out)

    def _left_out(self, point: Points) -> str:
        lost = {name: node for name, node in self._plan.outputs.items() if not np.isfinite(point[node])}
        if not lost:
            return "An output overflows."
        if isinstance(error := diagnose(next(iter(lost.values())), point), PluginError):
            raise error
        return f"There is no {' or '.join(lost)}. {error}"

    def _summaries(self) -> Iterator[tuple[type[ConvectaWarning] | None, str]]:
        shape = self._question.shape
        for remark in self._remarks if self._size else ():
            with np.errstate(all="ignore"):
                sentence = remark.sentence(self._working.point(int(np.argmax(remark.mask))))
            yield remark.category, for_points(sentence, remark.mask, shape)
        for fault in self._faults if shape and self._size else ():
            positions = np.flatnonzero(np.broadcast_to(fault.mask, self._size))
            errors = [self._error(fault, int(each)) for each in positions[:: -(-len(positions) // _SAMPLED)]]
            category = OutOfRangeWarning if isinstance(errors[0], OutOfRangeError) else ConvectaWarning
            yield (
                category,
                for_points(f"There is no answer, so the results are NaN. {errors[0]}", fault.mask, shape),
            )

    def _result(self) -> Result:
        plan, working, answered = self._plan, self._working, self._answered
        flat = {name: self._done[node] for name, node in self._outputs.items()}
        in_range = answered
        for inside in self._inside.values():
            in_range = in_range & inside
        for check, node in plan.tests:
            if check.out_of_range and self._done[node].any():
                in_range = in_range & ~self._done[node]
        if self._faults or self._partial.any():
            flat = {
                name: np.where(answered & np.isfinite(value), value, np.nan) for name, value in flat.items()
            }
            working.codes = tuple(np.where(answered, codes, NONE)[()] for codes in working.codes)
        if not answered.all():
            working.answered = np.flatnonzero(np.broadcast_to(answered, self._size))
        elif not working.shape:
            working.left_out = tuple(name for name, value in flat.items() if math.isnan(value))
        flat |= {name: working.inputs[node] for name, node in plan.given.items()}
        working.in_range = working.shaped(in_range)
        working.warnings = tuple(sentence for _, sentence in self.said)
        names = [name for name in plan.terms if name not in working.left_out]
        values = {**plan.words, **{name: working.shaped(value) for name, value in flat.items()}}
        if len(self._outputs) < len(plan.outputs):
            return Result(Deferred(working, values), working)
        return Result({name: values[name] for name in names}, working)


def _complaint(choice: Choice, point: Points) -> str:
    # A point on the very edge of a range may fall inside when it is worked out alone.
    return " ".join(choice.complaints(point)) or f"{choice.name} is at the edge of its correlation's range."


def _as_it_is(sentence: str, point: Points) -> str:
    return sentence


def _doubtful_unit(term: Term, node: Node, point: Points) -> str:
    return maybe_other_unit(term, scalar(point[node]))


def _ignored(name: str, point: Points) -> str:
    return f"{name} is ignored: nothing in this answer depends on it."


def _passed_over(name: str, choice: Choice, point: Points) -> str:
    candidate = choice.chosen(point)
    return f"{name} is ignored: {candidate.correlation.id if candidate else choice.name} does not take it."


def _another(found: Node, point: Points) -> str:
    value, other = point[found]
    return (
        f"{found.name} = {found.show(value)} is not the only solution: the furthest is {found.show(other)}."
    )


def _not_whole(found: Node, point: Points) -> str:
    return f"{found.name} = {found.show(point[found][0])} is not a whole number. Round it, and solve again."

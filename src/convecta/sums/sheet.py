"""The calculation sheet of one sum: its inputs in SI, its results, and what there is to say about them."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, ParamSpec

import numpy as np

from convecta.errors import ConvectaError, ConvectaWarning, InputError, InputWarning, suggestion
from convecta.labels import Axis, labels_of, shared_index
from convecta.records.formula import Array
from convecta.records.reference import Reference
from convecta.records.term import Term
from convecta.solving import Result
from convecta.solving.question import doubtful_below, flatten
from convecta.solving.remarks import for_points, maybe_other_unit, warn
from convecta.sums.account import SumAccount
from convecta.values import normal_word, read_number, refuse_impossible

Numbers = Mapping[str, Array]
"""Flat arrays of one length, by name. A single point is an array of one."""

_Arguments = ParamSpec("_Arguments")

SOUGHT = object()
"""Stands for the value of the input that `find` names."""


class Sheet:
    """Read the inputs, `settle` them, `put` the results, and take the `result`."""

    def __init__(self, name: str, *, strict: bool) -> None:
        self.name, self.strict = name, strict
        self.terms: dict[str, Term] = {}
        self.numbers: dict[str, Array] = {}
        self.words: dict[str, str] = {}
        self.sought = ""
        self.shape: tuple[int, ...] = ()
        self.answered: Array = np.ones(1, bool)
        self.in_range: Array = np.True_
        self.said: list[tuple[type[ConvectaWarning] | None, str]] = []
        self.films: dict[str, Result] = {}
        """The answers of `solve` behind this one, by the suffix of their names."""
        self.references: list[Reference] = []
        self.plugins: dict[str, str] = {}
        """With `references`, what the sum rests on beside its films."""
        self.given: dict[str, Any] = {}
        self.labels: dict[str, tuple[Axis, ...]] = {}
        self.notes: list[str] = []
        """What reading the units assumed."""
        self._index: Any = None
        self._assumed: list[str] = []
        self._least: dict[str, float] = {}
        """For each number with no unit, the value below which it may well be in another than SI's."""

    def __contains__(self, name: str) -> bool:
        return name in self.terms

    def read(self, value: Any, term: Term, named: Mapping[str, float] | None = None) -> None:
        """Take one number as the user gives it."""
        self.terms[term.name] = term
        if value is SOUGHT:
            self.sought = term.name
            return
        self.given[term.name] = value
        self.numbers[term.name], bare = read_number(value, term, named or {}, self.notes)
        if bare:
            self._least[term.name] = doubtful_below(term)

    def read_all(self, values: Mapping[str, Any], inputs: Mapping[str, Term]) -> None:
        """Take numbers by name, and refuse a name that is not among the inputs."""
        for name, value in values.items():
            if name not in inputs:
                raise unknown_name(self.name, name, inputs)
            self.read(value, inputs[name])

    def state(self, word: str, term: Term) -> None:
        """Put a word among the values."""
        self.terms[term.name], self.words[term.name] = term, word

    def assume(self, term: Term, value: float) -> None:
        """Take a default, where the user gave nothing."""
        if term.name not in self:
            self.terms[term.name], self.numbers[term.name] = term, value
            self._assumed.append(term.name)

    def require(self, *names: str) -> None:
        """Refuse the question unless all these are given."""
        if missing := [name for name in names if name not in self]:
            raise InputError(f"{self.name} needs {' and '.join(missing)}.")

    def settle(self) -> None:
        """Refuse what is impossible, and make each number a flat array."""
        self._index = shared_index(labels_of(self.given) | self.labels)
        numbers, self.shape = flatten(self.numbers, self.terms)
        self.said += [(None, note) for note in self.notes]
        self.answered = np.ones(math.prod(self.shape), bool)
        for name, value in numbers.items():
            refuse_impossible(value, self.terms[name])
            self.numbers[name] = np.broadcast_to(value, self.answered.shape)
            self.answered &= ~np.isnan(value)
        for name, least in self._least.items():
            self.warn(InputWarning, self.numbers[name] < least, functools.partial(self._doubt, name))

    def _doubt(self, name: str, at: int) -> str:
        return maybe_other_unit(self.terms[name], self.numbers[name][at])

    def put(self, term: Term, value: Array) -> None:
        """Note a result. What the user gave stands as given."""
        if term.name not in self.numbers:
            self.terms[term.name] = term
            self.numbers[term.name] = np.broadcast_to(value, self.answered.shape)

    def shaped(self, flat: Array) -> Any:
        """Flat values in the inputs' shape, or as a Python value for a single point."""
        return np.broadcast_to(flat.reshape(self.shape), self.shape) if self.shape else flat.item()

    def kept(self, flat: Array) -> Array:
        """The values, with NaN at each point that has no answer."""
        return np.where(self.answered, flat, np.nan)

    def show(self, name: str, at: int, digits: int = 4) -> str:
        """One value at one point, with its unit."""
        return self.terms[name].show(float(self.numbers[name][at]), digits)

    def warn(
        self, category: type[ConvectaWarning] | None, mask: Array, sentence: Callable[[int], str]
    ) -> None:
        """Say a sentence for the answered points of a mask. With no category it draws no Python warning."""
        if (mask := mask & self.answered).any():
            self.said.append((category, for_points(sentence(int(np.argmax(mask))), mask, self.shape)))

    def fail(self, mask: Array, error: Callable[[int], ConvectaError]) -> None:
        """Raise, unless the points are some of an array's that merely have no solution."""
        if not (mask := mask & self.answered).any():
            return
        cause = error(at := int(np.argmax(mask)))
        doubts = [
            self._doubt(name, at) for name, least in self._least.items() if self.numbers[name][at] < least
        ]
        if self.strict or not self.shape or isinstance(cause, InputError):
            raise type(cause)(for_points(" ".join([str(cause), *doubts]), mask, self.shape))
        self.warn(ConvectaWarning, mask, lambda _: f"There is no answer, so the results are NaN. {cause}")
        self.answered = self.answered & ~mask

    def result(
        self,
        quantity: str,
        shown: Iterable[str],
        working: Callable[[int], Iterable[str]],
        *,
        weights: Mapping[str, Array] | None = None,
    ) -> Result:
        """Give the warnings, and the result. `weights` says how much each film matters."""
        inputs = {*self.given, *self._assumed}
        numbers = {name: v if name in inputs else self.kept(v) for name, v in self.numbers.items()}
        values = {name: self.shaped(value) for name, value in numbers.items()} | self.words
        in_range = self.answered & self.in_range
        for film in self.films.values():
            in_range = in_range & np.ravel(film.in_range)
        self.said = list(dict.fromkeys(self.said))
        warn(self.said)
        account = SumAccount(
            geometry=self.name,
            quantity=quantity,
            terms={name: self.terms[name] for name in values},
            shown=tuple(name for name in dict.fromkeys([self.sought, *shown]) if name in values),
            in_range=self.shaped(in_range),
            warnings=tuple(sentence for _, sentence in self.said),
            index=self._index if self.shape else None,
            films=self.films,
            weights={suffix: self.shaped(each) for suffix, each in (weights or {}).items()},
            own_references=tuple(self.references),
            own_plugins=self.plugins,
            lines=lambda: self._explanation(working),
        )
        return Result(values, account)

    def _explanation(self, working: Callable[[int], Iterable[str]]) -> Iterator[str]:
        if not self.answered.any():
            yield "No point has an answer."
            return
        at = int(np.argmax(self.answered))
        yield self.name + (f": the point at position {at} of {self.answered.size}" if self.shape else "")
        stated = [f"{name} = {word}" for name, word in self.words.items()]
        sections = {
            "Given": [*stated, *(f"{name} = {self.show(name, at, 6)}" for name in self.given)],
            "Assumed": [f"{name} = {self.show(name, at, 6)}" for name in self._assumed],
            "Found": [f"{self.sought} = {self.show(self.sought, at, 6)}"] if self.sought else [],
            "Working": list(working(at)),
            **{
                f"Film {suffix.replace('_', ' ').strip()}".strip(): film.explain()
                .partition("\n\nWarnings")[0]
                .splitlines()
                for suffix, film in self.films.items()
            },
            "Warnings": [sentence for _, sentence in self.said],
        }
        for title, body in sections.items():
            if body:
                yield from ("", title, *(f"  {line}".rstrip() for line in body))


def quietly(sum_: Callable[_Arguments, Result]) -> Callable[_Arguments, Result]:
    """Silence NumPy in a sum. Its own decorator would draw our warnings to NumPy's line, from the user's."""

    @functools.wraps(sum_)
    def quiet(*arguments: _Arguments.args, **values: _Arguments.kwargs) -> Result:
        with np.errstate(all="ignore"):
            return sum_(*arguments, **values)

    return quiet


def stated(values: Mapping[str, Any]) -> dict[str, Any]:
    """The values that are not None."""
    return {name: value for name, value in values.items() if value is not None}


def with_sought(values: Mapping[str, Any], find: str | None, inputs: Iterable[str]) -> dict[str, Any]:
    """The stated values, with the input that `find` names marked as sought."""
    values, inputs = stated(values), list(inputs)
    if not find:
        return values
    if find not in inputs:
        hint = suggestion(str(find), inputs) or f" These are: {', '.join(inputs)}."
        raise InputError(f"find takes one numeric input, not {find!r:.60}.{hint}")
    if find in values:
        raise InputError(f"{find} is both given and to be found. Leave its value out.")
    return values | {find: SOUGHT}


def unknown_name(owner: str, name: Any, known: Iterable[str]) -> InputError:
    """The error for a name that a sum, or a part of one, does not take."""
    name, known = str(name)[:60], list(known)
    return InputError(
        f"{owner} has no input '{name}'.{suggestion(name, known)} It takes: {', '.join(known)}."
    )


def one_of(value: Any, name: str, allowed: Iterable[str]) -> str:
    """A word, which must be among those allowed."""
    word, allowed = normal_word(str(value)[:60]), list(allowed)
    if word not in allowed:
        raise InputError(
            f"{name} cannot be '{word}'.{suggestion(word, allowed)} Use one of: {', '.join(allowed)}."
        )
    return word


def subset(numbers: Numbers, positions: Array) -> dict[str, Array]:
    """The numbers at some of their points."""
    return {name: value[positions] for name, value in numbers.items()}

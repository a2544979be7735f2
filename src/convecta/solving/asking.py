"""Putting a question: by the shortcut where a single point allows, and by the array engine otherwise."""

from collections.abc import Mapping
from typing import Any

from convecta.records.term import Term
from convecta.registry import current, on_change
from convecta.solving.answer import Answer
from convecta.solving.plan import plan_for
from convecta.solving.question import read_question
from convecta.solving.result import Result
from convecta.solving.shortcut import Shortcut, shortcut_for
from convecta.solving.vocabulary import check_quantity, inputs_of, outputs_of

_MOST_CALLS = 1024

_calls: dict[tuple[Any, ...], tuple[tuple[str, ...], dict[tuple[Any, ...], Shortcut]]] = {}
"""By a call as it is spelled: the names of its words, and a shortcut for each set of them met so far."""
on_change(_calls.clear)


def result_for(
    geometry: str, quantity: str | None, using: Any, strict: bool, find: str | None, values: dict[str, Any]
) -> Result:
    """The result, with errors raised and warnings given."""
    call = (geometry, quantity, using, find, *values)
    try:
        words, shortcuts = _calls[call]
        if (
            result := shortcuts[tuple([values[name] for name in words]) if words else ()](values)
        ) is not None:
            return result
    except (KeyError, TypeError):
        pass
    question = read_question(geometry, values, quantity, using, find)
    plan = plan_for(question.kind)
    if not question.shape and not question.notes and (shortcut := shortcut_for(plan)):
        _remember(call, values, question.numbers, shortcut)
        if (result := shortcut(question.numbers)) is not None:
            return result
    return Answer(plan, question, strict=strict, lazy=True).told()


def _remember(
    call: tuple[Any, ...], values: Mapping[str, Any], numbers: Mapping[str, Any], shortcut: Shortcut
) -> None:
    """Let the next call that is spelled the same go past the door. Only plain text can stand for a word."""
    words = {name: value for name, value in values.items() if name not in numbers}
    using = call[2] if isinstance(call[2], tuple) else (call[2],)
    if numbers.keys() <= values.keys() and all(
        each is None or type(each) is str for each in (*words.values(), *using)
    ):
        if len(_calls) > _MOST_CALLS:
            _calls.clear()
        names, shortcuts = _calls.setdefault(call, (tuple(words), {}))
        if names == tuple(words) and len(shortcuts) < _MOST_CALLS:
            shortcuts[tuple(words.values())] = shortcut


def ask(
    geometry: str,
    values: Mapping[str, Any],
    *,
    quantity: str | None = None,
    using: Any = (),
    strict: bool = False,
    find: str | None = None,
    only: tuple[str, ...] = (),
    bulk_on_trial: bool = False,
) -> Answer:
    """Like `solve`, or `best` given a quantity, but what goes wrong at a point stays with that point."""
    question = read_question(geometry, values, quantity, using, find)
    kind = question.kind._replace(only=only, bulk_on_trial=bulk_on_trial)
    return Answer(plan_for(kind), question, strict=strict)


def accepted(geometry: str, quantity: str | None = None) -> dict[str, Term]:
    """The names that `solve` takes, or `best` given a quantity."""
    catalogue = current()
    if quantity is not None:
        check_quantity(catalogue, catalogue.geometry(geometry), quantity)
    return dict(inputs_of(catalogue, catalogue.geometry(geometry), quantity))


def reported(geometry: str, quantity: str | None = None) -> dict[str, Term]:
    """Every name that a result may hold: the outputs, the most wanted first, and then the inputs."""
    inputs, catalogue = accepted(geometry, quantity), current()
    return outputs_of(catalogue, catalogue.geometry(geometry), quantity) | inputs

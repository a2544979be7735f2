"""What there is to say about some of a question's points: a warning, or why they have no answer."""

import sys
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np
from attrs import frozen

from convecta.errors import ConvectaError, ConvectaWarning
from convecta.records.formula import Array, parameters_of
from convecta.records.rules import Check
from convecta.records.term import Term
from convecta.selection.graph import Node, Points, scalar

_PACKAGE = str(Path(__file__).parent.parent / "_")[:-1]


@frozen
class Remark:
    """A sentence for each point of a mask."""

    category: type[ConvectaWarning] | None
    """None for a note that goes into the result, and draws no Python warning."""
    mask: Array
    sentence: Callable[[Points], str]
    nodes: tuple[Node, ...] = ()
    """What the sentences read, which is cheaper to work out for all their points at once."""


@frozen
class Fault:
    """An error for each point of a mask."""

    mask: Array
    error: Callable[[int], ConvectaError]
    """From a point's position."""


def message_of(check: Check, node: Node, point: Points) -> str:
    """A check's message, with the values at one point put in."""
    needs = dict(zip(parameters_of(check.formula), node.needs, strict=True))
    return filled(check, lambda name: scalar(point[needs[name]]), lambda name, value: needs[name].show(value))


def filled(check: Check, value_of: Callable[[str], Any], show: Callable[[str, Any], str]) -> str:
    """A check's message, given how to get and to show each of its inputs."""
    message, names = check.message, parameters_of(check.formula)
    for name in names:
        if f"{{{name}}}" in message:
            message = message.replace(f"{{{name}}}", show(name, value_of(name)))
    return f"{message} {check.details(*map(value_of, names))}".strip() if check.details else message


def maybe_celsius(name: str, value: float) -> str:
    """The sentence for a temperature that is low, and came with no unit."""
    advice = f"If it is Celsius write '{value:g} degC', or else '{value:g} K'."
    return f"{name} = {value:g} is taken as kelvin. {advice}"


def maybe_other_unit(term: Term, value: float) -> str:
    """The sentence for a temperature or a pressure that is low, and came with no unit."""
    if term.unit == "K":
        return maybe_celsius(term.name, value)
    return (
        f"{term.name} = {value:g} is taken as pascals. Write '{value:g} kPa' or '{value:g} Pa' to be clear."
    )


def for_points(sentence: str, mask: Array, shape: tuple[int, ...]) -> str:
    """The sentence for the first point of a mask, saying how many points it stands for."""
    if not shape or np.ndim(mask) == 0:
        return sentence
    place = ", ".join(str(each) for each in np.unravel_index(np.argmax(mask), shape))
    return f"At {np.count_nonzero(mask)} of {len(mask)} points, first at [{place}]: {sentence}"


def warn(raised: Iterable[tuple[type[ConvectaWarning] | None, str]]) -> None:
    """One Python warning of each category, pointing at the user's own line."""
    by_category: dict[type[ConvectaWarning], list[str]] = {}
    for category, sentence in raised:
        if category is not None:
            by_category.setdefault(category, []).append(sentence)
    frame, level = sys._getframe(), 1
    while by_category and frame.f_back and frame.f_code.co_filename.startswith(_PACKAGE):
        frame, level = frame.f_back, level + 1
    for category, sentences in by_category.items():
        warnings.warn(" ".join(sentences), category, stacklevel=level)

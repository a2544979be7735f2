"""The few sums that a case may do itself. They are evaluated by simpleeval, never by Python."""

import ast
import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

import simpleeval

from convecta.errors import InputError, suggestion

_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("exp", "log", "log10", "sqrt", "sin", "cos", "tan", "tanh")},
    **{function.__name__: function for function in (abs, min, max, round)},
}
# simpleeval's own power refuses a base as large as a Rayleigh number. One of floats cannot run away either.
_OPERATORS = {**simpleeval.DEFAULT_OPERATORS, ast.Pow: math.pow}
_STRING_OR_CARET = re.compile(r"""("[^"]*"|'[^']*')|\^""")


class Named:
    """One step's values, as `step.name` reads them."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        vars(self).update(values)


@lru_cache(maxsize=4096)
def _parsed(expression: str) -> ast.expr:
    # A spreadsheet's power. To Python it is a bitwise operator, which binds less tightly than a sum.
    text = _STRING_OR_CARET.sub(lambda match: match[1] or "**", expression.removeprefix("=").strip())
    return ast.parse(text, mode="eval").body


def is_expression(value: object) -> bool:
    """Whether a value in a case is to be worked out."""
    return isinstance(value, str) and value.startswith("=")


def expressions_in(value: object) -> Iterator[str]:
    """Every expression in a value, however deep in lists and tables."""
    if isinstance(value, Mapping | list | tuple):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from expressions_in(each)
    elif is_expression(value):
        yield str(value)


def names_in(expression: str) -> set[str]:
    """The names that an expression reads, with or without a step before them. It may raise SyntaxError."""
    nodes = list(ast.walk(_parsed(expression)))
    plain = {node.id for node in nodes if isinstance(node, ast.Name)}
    return plain | {node.attr for node in nodes if isinstance(node, ast.Attribute)}


def evaluate(expression: str, names: Mapping[str, Any]) -> Any:
    """The value of an expression, with or without its "="."""
    evaluator = simpleeval.SimpleEval(_OPERATORS, _FUNCTIONS, {"pi": math.pi, **names})
    try:
        return evaluator.eval(expression, _parsed(expression))
    except simpleeval.NameNotDefined as error:
        raise InputError(
            f"'{expression}' has no value for '{error.name}'.{suggestion(error.name, names)}"
        ) from None
    except (simpleeval.InvalidExpression, ArithmeticError, LookupError, TypeError, ValueError) as error:
        raise InputError(f"'{expression}' cannot be worked out: {error}.") from None


def number_from(expression: str, names: Mapping[str, Any]) -> float:
    """The value of an expression that must give one number."""
    value = evaluate(expression, names)
    try:
        return float(value)
    except (TypeError, OverflowError, ValueError):
        raise InputError(f"'{expression}' does not give one number.") from None

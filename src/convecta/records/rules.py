"""How one name follows from others, and what makes a set of values impossible or doubtful."""

from collections.abc import Callable, Mapping

from attrs import field, frozen

from convecta.errors import ConvectaError, ConvectaWarning, InputError, PhysicsWarning
from convecta.records.formula import Formula


@frozen(eq=False)
class Rule:
    """A formula for a name. Of several for one name, the first whose inputs are there is used."""

    gives: str
    formula: Formula
    words: Mapping[str, str | tuple[str, ...]] = field(factory=dict)
    """The words that must hold for it to apply."""


@frozen(eq=False)
class Borrowed:
    """A name that is another geometry's quantity, chosen in turn at groups that this geometry derives."""

    gives: str
    geometry: str
    quantity: str
    groups: Mapping[str, str]
    """The other geometry's names, each with the name here that supplies it. One not there is left out."""
    words: Mapping[str, str] = field(factory=dict)
    """Words fixed for the other geometry."""


@frozen(eq=False)
class Check:
    """A test that is true where something is wrong.

    It is skipped if its inputs are not there, or if it takes a quantity that the answer does not use.
    """

    formula: Formula
    message: str
    """A sentence. `{name}` stands for the value of one of the test's inputs, with its unit."""
    raises: type[ConvectaError] | type[ConvectaWarning]
    out_of_range: bool = field(default=False, kw_only=True)
    """Whether the warning means that the number cannot be used, so that `in_range` is false."""
    details: Callable[..., str] | None = field(default=None, kw_only=True)
    """From the test's inputs at one point, text that follows the message."""


def gives(name: str, **words: str | tuple[str, ...]) -> Callable[[Formula], Rule]:
    """Declare a rule for `name`, if need be for some words only: `@gives("area", section="ellipse")`."""
    return lambda formula: Rule(name, formula, words)


def refuses(message: str) -> Callable[[Formula], Check]:
    """Declare a test that is true where the inputs are impossible, such as tubes that overlap."""
    return lambda formula: Check(formula, message, InputError)


def warns(message: str) -> Callable[[Formula], Check]:
    """Declare a test that is true where the answer leaves out something that matters."""
    return lambda formula: Check(formula, message, PhysicsWarning)

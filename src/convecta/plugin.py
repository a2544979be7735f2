"""All that the author of a plugin imports."""

from convecta.discovery import declared_in
from convecta.errors import InputError
from convecta.hooks import HOOK_VERSION, hookimpl
from convecta.records.cases import Cases, ExactSolution
from convecta.records.correlation import Correlation
from convecta.records.domain import above, at_least, at_most, below, between, where
from convecta.records.fluids import DoubtfulRange, FluidModel, FluidState, PropertyProvider
from convecta.records.formula import Array
from convecta.records.geometry import Geometry
from convecta.records.interval import ANY, FRACTION, NOT_NEGATIVE, POSITIVE, Interval
from convecta.records.reference import Reference, assumed, measured, stated
from convecta.records.rules import Borrowed, gives, refuses, warns
from convecta.records.term import Term
from convecta.registry import register

__all__ = [
    "ANY",
    "FRACTION",
    "HOOK_VERSION",
    "NOT_NEGATIVE",
    "POSITIVE",
    "Array",
    "Borrowed",
    "Cases",
    "Correlation",
    "DoubtfulRange",
    "ExactSolution",
    "FluidModel",
    "FluidState",
    "Geometry",
    "InputError",
    "Interval",
    "PropertyProvider",
    "Reference",
    "Term",
    "above",
    "assumed",
    "at_least",
    "at_most",
    "below",
    "between",
    "declared_in",
    "gives",
    "hookimpl",
    "measured",
    "refuses",
    "register",
    "stated",
    "warns",
    "where",
]

"""A single-stream exchanger: one stream changes its temperature, and what it meets does not."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

import numpy as np
from attrs import frozen

from convecta.errors import ConvectaError, InputError, NoSolutionError
from convecta.named_fluid import NamedFluid
from convecta.records.formula import Array, Formula
from convecta.solving import Result
from convecta.solving.standard_flow import with_mass_flow
from convecta.sums.names import TERMS, or_zero, terms_of
from convecta.sums.sheet import Numbers, Sheet, quietly, stated, with_sought
from convecta.sums.stream_fluid import put_properties, take_fluid

_RESULTS = (
    *("T_outlet", "heat_rate", "UA", "U", "area", "mass_flow", "T_inlet", "T_surface"),
    *("delta_T_log_mean", "NTU", "effectiveness"),
)
_INPUTS = terms_of(
    *_RESULTS,
    "cp",
    "capacity_rate",
    "delta_T_inlet",
    "delta_T_outlet",
    "heat_flux",
    "pressure",
    "volume_flow",
    "rho",
) | or_zero("NTU", "UA", "U", "area")
_OF_ANY_EXCHANGER = {
    "delta_T_inlet",
    "delta_T_outlet",
    "delta_T_log_mean",
    "heat_rate",
    "heat_flux",
    "UA",
    "U",
    "area",
}
"""Given nothing else, nothing is said of a stream. So the two differences may be a counterflow's."""


@frozen
class _Relation:
    gives: str
    takes: tuple[str, ...]
    formula: Formula
    text: str


def _log_mean(inlet: Array, outlet: Array) -> Array:
    mean = np.where(outlet / inlet > 0, (inlet - outlet) / np.log1p((inlet - outlet) / outlet), np.nan)
    return np.where(inlet == outlet, inlet, mean)


def _mean_of_decay(inlet: Array, NTU: Array) -> Array:
    return inlet * np.where(NTU == 0, 1, -np.expm1(-NTU) / NTU)


def _transfer_units(end: Array, log_mean: Array, *, at_inlet: bool) -> Array:
    """The root other than 0, which Lambert's W gives on one branch for each end."""
    from scipy.special import lambertw

    ratio = end / log_mean
    root = ratio + lambertw(-ratio * np.exp(-ratio), 0 if at_inlet else -1).real
    NTU = root if at_inlet else -root
    return np.where((ratio > 0) & ((ratio > 1) == at_inlet) & (ratio != 1), NTU, np.nan)


_SUMS = (
    ("T_surface", "T_inlet", "delta_T_inlet"),
    ("T_surface", "T_outlet", "delta_T_outlet"),
    ("T_outlet", "T_inlet", "rise"),
    ("delta_T_inlet", "delta_T_outlet", "rise"),
)
_PRODUCTS = (
    ("capacity_rate", "mass_flow", "cp"),
    ("mass_flow", "rho", "volume_flow"),
    ("UA", "U", "area"),
    ("UA", "NTU", "capacity_rate"),
    ("heat_rate", "capacity_rate", "rise"),
    ("heat_rate", "UA", "delta_T_log_mean"),
    ("heat_rate", "heat_flux", "area"),
    ("heat_flux", "U", "delta_T_log_mean"),
    ("rise", "effectiveness", "delta_T_inlet"),
    ("rise", "NTU", "delta_T_log_mean"),
)
_ENDS = ("delta_T_inlet", "delta_T_outlet")
_ROOT = "that which takes {} to {}"
# The first that applies is taken. Divisions come last, so that none is by zero if there is another way.
_RELATIONS = (
    *(_Relation(a, (b, c), np.add, "{} + {}") for a, b, c in _SUMS),
    *(_Relation(b, (a, c), np.subtract, "{} - {}") for a, *two in _SUMS for b, c in (two, two[::-1])),
    _Relation("effectiveness", ("NTU",), lambda NTU: -np.expm1(-NTU), "1 - exp(-{})"),
    _Relation("NTU", ("effectiveness",), lambda share: -np.log1p(-share), "-ln(1 - {})"),
    _Relation("delta_T_log_mean", (_ENDS[0], "NTU"), _mean_of_decay, "{0} (1 - exp(-{1})) / {1}"),
    _Relation("delta_T_log_mean", ("rise", "NTU"), np.divide, "{} / {}"),
    _Relation("delta_T_log_mean", _ENDS, _log_mean, "({0} - {1}) / ln({0} / {1})"),
    _Relation("delta_T_inlet", (_ENDS[1], "NTU"), lambda outlet, NTU: outlet * np.exp(NTU), "{} * exp({})"),
    *(_Relation(a, (b, c), np.multiply, "{} * {}") for a, b, c in _PRODUCTS),
    *(_Relation(b, (a, c), np.divide, "{} / {}") for a, *two in _PRODUCTS for b, c in (two, two[::-1])),
    *(
        _Relation("NTU", (end, "delta_T_log_mean"), partial(_transfer_units, at_inlet=end == _ENDS[0]), _ROOT)
        for end in _ENDS
    ),
)


@quietly
def exchanger(*, strict: bool = False, find: str | None = None, **values: Any) -> Result:
    """All that follows for a stream that passes a wall, or a condensing or boiling fluid, at `T_surface`.

    Give any sufficient few of `T_inlet`, `T_outlet`, `T_surface`, `mass_flow` with `cp` or a `fluid`, `U` and
    `area` or `UA`, `heat_rate`, `NTU` and `effectiveness`. `volume_flow`, at the inlet, may stand for
    `mass_flow` beside a `fluid` or `rho`. `delta_T_inlet` and `delta_T_outlet` alone give the log-mean
    difference of any exchanger. `find` names the result that is wanted as its `value`.
    """
    sheet, values = Sheet("exchanger", strict=strict), stated(values)
    with_sought(values, find, _INPUTS)
    values = dict(with_mass_flow(values, sheet.notes))
    properties = ("cp", "rho") if "volume_flow" in (*values, find) else ("cp",)
    fluid = take_fluid(sheet, values, properties)
    sheet.read_all(values, _INPUTS)
    given = [*(name for name in values if name != "pressure"), *(properties if fluid else ())]
    if "rho" in properties and "rho" not in given:
        raise InputError("volume_flow needs the density at the inlet. Give a fluid, or rho.")
    steps = _steps(given)
    _refuse_too_many(given)
    found = [step.gives for step in steps]
    shown = [name for name in ([find] if find else []) + list(_RESULTS) if name in found]
    if not shown or (find and find not in found):
        raise InputError(
            f"These inputs are too few for {find or 'any result'}. Give mass_flow, cp and UA with two "
            "temperatures, or the three temperatures with mass_flow and cp, or with cp and UA."
        )
    if isinstance(fluid, NamedFluid):
        sheet.assume(TERMS["pressure"], 101325.0)
    sheet.settle()
    if fluid:
        put_properties(sheet, fluid, properties, partial(_follow, steps))
    numbers = _follow(steps, sheet.numbers)
    for step in steps:
        value, term = numbers[step.gives], TERMS[step.gives]
        possible = np.isfinite(value) & (term.bounds.holds(value) | ((value == 0) & (term.unit != "K")))
        sheet.fail(~possible, lambda at, step=step: _impossible(sheet, step, at))  # type: ignore[misc]
        sheet.put(term, value + 0.0)
    return sheet.result(shown[0], shown, lambda at: _working(sheet, steps, at, looked_up=bool(fluid)))


def _steps(given: Collection[str]) -> list[_Relation]:
    """The relations that apply, in their order."""
    known, steps = set(given), []
    relations = [r for r in _RELATIONS if r.gives in _OF_ANY_EXCHANGER or not known <= _OF_ANY_EXCHANGER]
    while step := next((r for r in relations if r.gives not in known and known.issuperset(r.takes)), None):
        known.add(step.gives)
        steps.append(step)
    return steps


def _refuse_too_many(given: list[str]) -> None:
    spare = [name for name in given if name in (s.gives for s in _steps([n for n in given if n != name]))]
    if spare:
        raise InputError(
            f"Too much is given, since the rest gives any one of {', '.join(spare)}. Leave one out."
        )


def _follow(steps: list[_Relation], given: Numbers) -> dict[str, Array]:
    numbers = dict(given)
    for step in steps:
        numbers[step.gives] = step.formula(*(numbers[name] for name in step.takes))
    return numbers


def _impossible(sheet: Sheet, step: _Relation, at: int) -> ConvectaError:
    inputs = " and ".join(f"{name} = {sheet.show(name, at)}" for name in step.takes)
    why = ""
    if step.gives in ("delta_T_log_mean", "effectiveness", "NTU"):
        why = " A stream only moves towards the temperature that it meets, and never reaches or passes it."
    return NoSolutionError(f"No {step.gives} is possible with {inputs}.{why}")


def _working(sheet: Sheet, steps: list[_Relation], at: int, *, looked_up: bool) -> Iterator[str]:
    if looked_up:
        yield f"cp = {sheet.show('cp', at)}, at the mean of inlet and outlet"
        yield from [f"rho = {sheet.show('rho', at)}, at the inlet"] if "rho" in sheet else []
    for step in steps:
        yield f"{step.gives} = {step.text.format(*step.takes)} = {sheet.show(step.gives, at)}"

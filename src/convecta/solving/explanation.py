"""The working of one point, as a textbook would show it."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from convecta.named_fluid import NamedFluid
from convecta.records.formula import parameters_of
from convecta.records.glossary import GLOSSARY
from convecta.records.interval import number
from convecta.selection.choice import Choice
from convecta.selection.graph import Column, Constant, Derived, Node, Points, scalar, trace
from convecta.solving.finding import Found
from convecta.solving.notation import steps_of
from convecta.solving.properties import State
from convecta.solving.roots import Root

if TYPE_CHECKING:
    from convecta.solving.working import Working

_TEMPERATURES = {"film": "film", "fluid": "fluid's", "surface": "wall's", "inlet": "inlet"}
_AT_A_PLACE = r"(rho|mu|cp|beta|Pr|k)_(fluid|film|inlet|surface)|own_\w+"
_PHASE = ("liquid", "boundaries", "T_state", "T_wall_state")
"""The line on the properties says all that these do."""


@np.errstate(all="ignore")
def explanation_of(working: "Working") -> str:
    """What was given and assumed, each step, the choice with its rivals, and the warnings."""
    plan = working.plan
    answered = range(working.size) if working.answered is None else working.answered
    if not len(answered):
        return "No point has an answer."
    point = working.point(answered[0])
    outputs = [*plan.solved, plan.graph.lead, *(n for n in plan.outputs.values() if np.isfinite(point[n]))]
    nodes = list(trace(outputs, point))
    lines = [f"{working.geometry}: {plan.graph.kind.geometry.summary}"]
    if working.shape:
        lines.append(f"This is the point at position {answered[0]} of {working.size}.")
    silent = () if "h_radiation" in plan.outputs else ("heat_flux_radiation", "heat_rate_radiation")
    stated = [f"{name} = {word}" for name, word in plan.graph.kind.words]
    sections = {
        "Given": [*stated, *(f"{name} = {node.show(point[node], 6)}" for name, node in plan.given.items())],
        "Assumed": list(dict.fromkeys(_assumptions(working, nodes, point))),
        "Working": [line for node in nodes if node.name not in silent for line in _step(node, point)],
        "Balance": [line for root in plan.graph.roots for line in _balance(working, root, point)],
        "Not chosen": [] if working.shape else list(_rivals(working)),
        "Warnings": list(working.warnings),
    }
    for title, body in sections.items():
        if body:
            lines += ["", title, *(f"  {line}" for line in body)]
    return "\n".join(lines)


def _assumptions(working: "Working", nodes: list[Node], point: Points) -> Iterator[str]:
    resolver = working.plan.graph.resolver
    chosen = [candidate for node in nodes if isinstance(node, Choice) and (candidate := node.chosen(point))]
    words = [resolver.node(item.name) for each in chosen for item in each.correlation.conditions]
    for node in (*nodes, *words):
        if isinstance(node, Constant) and node.assumed:
            yield f"{node.name} = {node.show(node.value, 6)}"
    if any(isinstance(node, State) for node in nodes) and not resolver.node("delta_T"):
        yield "the wall is at the fluid's temperature, since nothing says otherwise"


def _step(node: Node, point: Points) -> Iterator[str]:
    if isinstance(node, State):
        yield from _properties(node, point)
    elif isinstance(node, Choice):
        yield from _choice(node, point)
    elif isinstance(node, Root):
        yield f"{node.name} = {node.show(point[node][0], 6)}, solved for; see the balance below"
    elif isinstance(node, Found):
        aim = f"{node.target.name} = {node.target.show(point[node.target], 6)}"
        yield f"{node.name} = {node.show(point[node][0], 6)}, found so that {aim}"
    elif isinstance(node, Derived) and not isinstance(node, Column) and node.name not in _PHASE:
        yield from _formula(node, point)


def _properties(state: State, point: Points) -> Iterator[str]:
    where, fluid = [scalar(point[need]) for need in state.needs], state.fluid
    if np.isnan(point[state][0]):
        return
    temperature = state.needs[0]
    while temperature.name in _PHASE:
        temperature = temperature.needs[0]
    at = f"at {temperature.name} = {temperature.show(point[temperature])}"
    if isinstance(fluid, NamedFluid):
        if where[0] != scalar(point[temperature]):
            at = f"at {temperature.show(where[0])}, the nearest known state to {temperature.name},"
        provider, _ = next(fluid.answering(*(np.asarray(each)[()] for each in where)))
        phase = "liquid" if where[2] else "gas"
        pressure = state.needs[1].show(where[1], 6)
        yield f"{fluid.name} ({phase}) {at} and {pressure}, from provider {provider.name}:"
    else:
        yield f"{fluid.name or 'the fluid'} {at}, from its table:"
    values = zip(fluid.gives, point[state], strict=True)
    yield "    " + ", ".join(f"{name} = {GLOSSARY[name].show(scalar(value))}" for name, value in values)


def _choice(choice: Choice, point: Points) -> Iterator[str]:
    if (candidate := choice.chosen(point)) is None:
        return
    correlation, frame = candidate.correlation, candidate.frame
    breaches = "; ".join(candidate.breaches(point))
    why = "pinned" if choice.pinned else "the nearest" if breaches else "the best in range"
    yield f"{choice.name} is from {correlation.id}, {why}: {correlation.summary}"
    details = [f"standing {correlation.standing}; uncertainty {correlation.uncertainty}"]
    if frame.length:
        details.append(
            f"properties at the {_TEMPERATURES[frame.properties_at]} temperature; on {frame.length}"
        )
    details.append(f"holds for {', '.join(map(str, correlation.domain))}")
    details += [f"out of range: {breaches}"] if breaches else []
    details += [f"not checked, for want of inputs: {item}" for item in candidate.unchecked]
    yield from (f"    {line}" for line in (*details, *_formula(candidate.value, point)))


def _balance(working: "Working", root: Root, point: Points) -> Iterator[str]:
    imbalance = working.plan.graph.resolver.node(root.imbalance.name)
    if isinstance(imbalance, Derived) and (steps := _source(imbalance, point)):
        yield f"{root.name} is such that {steps[-1][1]} = 0:"
        yield f"    {steps[-1][2]} = 0"


def _rivals(working: "Working") -> Iterator[str]:
    lead = working.plan.graph.lead
    for each in working.alternatives:
        value = f"{lead.name} = {lead.show(each.value)}; " if np.isfinite(each.value) else ""
        yield f"{each.correlation}: {value}{each.reason}"


def _formula(node: Derived, point: Points) -> Iterator[str]:
    """The formula in names, then in numbers if it is short, then its value."""
    value = node.show(point[node], 5 if node.term and node.term.unit == "K" else 4)
    steps = _source(node, point)
    inputs = ", ".join(f"{need.name} = {need.show(point[need])}" for need in node.needs)
    if not steps or not node.needs:
        yield f"{node.name} = {value}" + (f", from {inputs}" if inputs else "")
    elif len(steps) == 1 and len(steps[0][1]) < 70:
        yield " = ".join(dict.fromkeys([node.name, *steps[0][1:], value]))
    else:
        yield from (f"{name} = {text}" for name, text, _ in steps)
        yield f"    = {value}, with {inputs}"


def _source(node: Derived, point: Points) -> list[tuple[str, str, str]]:
    """Each assignment of a formula: its name, its expression, and that with numbers put in."""
    if not steps_of(node.formula):
        return []
    pairs = dict(zip(parameters_of(node.formula), node.needs, strict=True))
    # A parameter such as rho_inlet says more than its node's name, and T_first says less.
    names = {name: need.name for name, need in pairs.items() if not re.fullmatch(_AT_A_PLACE, name)}
    numbers = {name: _bare(scalar(point[need])) for name, need in pairs.items()}
    both = zip(steps_of(node.formula, names), steps_of(node.formula, numbers), strict=True)
    return [(name or node.name, in_names, in_numbers) for (name, in_names), (_, in_numbers) in both]


def _bare(value: Any) -> str:
    if isinstance(value, bool | str):
        return str(value).lower()
    return number(value, 5) if value >= 0 else f"({number(value, 5)})"

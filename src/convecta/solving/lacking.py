"""What to tell the user when a question gives too little."""

from collections.abc import Callable, Iterable

from convecta.errors import InputError
from convecta.fluid import CONSTANTS, FluidTable
from convecta.solving.balances import BALANCES
from convecta.solving.balances.balance import listed
from convecta.solving.posing import Graph, graph_of, leaves
from convecta.solving.question import Kind
from convecta.solving.vocabulary import added_inputs, inputs_of

_PROPERTIES = ("k", "nu", "Pr", "rho", "beta")


def lacking(kind: Kind, names: Iterable[str], answers: Callable[[Graph], object]) -> list[str] | None:
    """The fewest inputs to add so that the graph `answers`; None if no input would do."""
    names = set(names)
    inputs = inputs_of(kind.catalogue, kind.geometry, kind.quantity)
    pool = list(inputs)
    if kind.quantity is None:
        own = BALANCES[kind.geometry.balance](kind.geometry).completion(names)
        pool = [*kind.geometry.inputs, *own, *(() if kind.fluid else _PROPERTIES)]
        # The last is the first to be done without, and such a geometry is still unless told otherwise.
        pool.sort(key=lambda name: name == "velocity" and kind.geometry.flow == "mixed")
        pool += added_inputs(kind.catalogue, kind.geometry)
        if "area" in inputs and all(rule.gives != "area" for rule in kind.geometry.rules):
            pool.append("area")
    stated = names | {name for name, _ in kind.words}
    pool = [name for name in dict.fromkeys(pool) if name not in stated]
    choices = kind.geometry.choices
    pool = [name for name in pool if inputs[name].kind != "word" or name in choices]
    pool = [name for name in pool if inputs[name].default is None and name not in kind.geometry.defaults]

    def enough(added: list[str]) -> bool:
        words = tuple((name, choices[name][0]) for name in added if name in choices)
        fuller = kind._replace(words=kind.words + words)
        try:
            graph = graph_of(fuller, leaves(fuller, names | set(added) - set(choices)))
        except InputError:
            return True
        return graph is not None and bool(answers(graph))

    if not enough(pool):
        return None
    for name in reversed(pool):
        if enough(fewer := [each for each in pool if each != name]):
            pool = fewer
    return pool


def too_little(kind: Kind, names: Iterable[str], answers: Callable[[Graph], object] = bool) -> InputError:
    """The error that names what is missing."""
    names = set(names)
    subject = listed([each.id for each in kind.pinned] or [kind.geometry.name])
    if kind.quantity is None and not kind.pinned:
        wanted = lacking(kind, names, lambda graph: graph.resolver.node("h") and answers(graph))
    else:
        wanted = None
    if not (wanted := wanted or lacking(kind, names, answers)):
        if kind.pinned:
            gives = listed(dict.fromkeys(each.gives for each in kind.pinned))
            return InputError(f"{subject} gives {gives}, and cannot be used in this question.")
        table = kind.fluid
        if isinstance(table, FluidTable) and (
            wanted := lacking(kind._replace(fluid=None), {*names, *table.gives}, answers)
        ):
            return InputError(
                f"{subject} also needs {describe(kind, table.gives, wanted)}. "
                f"The fluid's table has {listed(table.gives)}."
            )
        words = listed([f"{name} is {word}" for name, word in kind.words] or ["these inputs are given"])
        return InputError(f"No correlation of {subject} gives {kind.quantity or 'h'} where {words}.")
    return InputError(f"{subject} also needs {describe(kind, names, wanted)}.")


def describe(kind: Kind, names: Iterable[str], wanted: list[str]) -> str:
    """Missing inputs, with what may stand in for each."""
    if kind.quantity is None and not set(names) & set(CONSTANTS):
        wanted = list(dict.fromkeys("fluid" if name in CONSTANTS else name for name in wanted))
    others = {name: f"one of {', '.join(words)}" for name, words in kind.geometry.choices.items()}
    if kind.quantity is None:
        others |= {"nu": "or mu and rho", "Pr": "or cp", "T_surface": "or heat_rate or heat_flux"}
        others |= {"beta": "1/T for an ideal gas"}
        if kind.geometry.balance == "stream":
            others |= {"velocity": "or mass_flow or volume_flow", "T_inlet": "or T_fluid for one station"}
    return listed(f"{name} ({others[name]})" if name in others else name for name in wanted)

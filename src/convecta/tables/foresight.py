"""What a lazy table must know before it has seen a row."""

from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa

from convecta.errors import InputError
from convecta.fluid import Fluid
from convecta.registry import current
from convecta.solving import Answer, accepted, ask
from convecta.tables.geometry_plans import Plans
from convecta.tables.plan import Plan
from convecta.tables.results import Layout
from convecta.tables.unused_columns import unused_notices

_ANY_FLUID = Fluid(rho=1, mu=1, k=1, cp=1, beta=1)


def foreseen(plans: Plans) -> Layout:
    """The results of a row with every cell filled. Where no such row can be asked, all that a row may get."""
    possible = plans.possible()
    return Layout.of(
        [plan.request for plan in possible], {name for plan in possible for name in _foreseen(plan)}
    )


def _foreseen(plan: Plan) -> set[str]:
    request = plan.request
    possible = set(request.outputs()) - request.common.keys()
    if "find" in plan.inputs:
        inputs = accepted(request.geometry, request.quantity)
        possible |= {name for name, term in inputs.items() if term.kind in ("number", "count")}
    if (answer := _full_row(plan)) is None:
        return possible
    return (possible & answer.result.values.keys()) - plan.inputs.keys()


def foreseen_notices(plans: Plans, columns: Sequence[pa.Array]) -> Iterator[str]:
    """What there is to say of the unused columns, from columns of the right types."""
    if plans.geometries.place is None:
        plan = plans.plan_for(plans.request.geometry)
        if answer := _full_row(plan):
            yield from unused_notices(plan, columns, [answer.kind])


def _full_row(plan: Plan) -> Answer | None:
    """The answer to a row with every cell filled, where its words cannot change the question."""
    request = plan.request
    if any(source.numbers is None for name, source in plan.inputs.items() if name != "fluid"):
        return None
    row = {name: _ANY_FLUID if name == "fluid" else np.array([np.nan]) for name in plan.inputs}
    try:
        values = {**request.common, **row}
        return ask(
            request.geometry, values, quantity=request.quantity, using=request.using, find=request.find
        )
    except InputError:
        return None


def records_behind(geometry: str) -> list[str]:
    """The records that may take part in an answer, each with its plugin and version."""
    catalogue = current()
    owners = {each.name: catalogue.owner(each) for each in catalogue.providers()}
    if any(each.name == geometry for each in catalogue.geometries()):
        owners[geometry] = catalogue.owner(catalogue.geometry(geometry))
        owners |= {each.id: catalogue.owner(each) for each in catalogue.correlations(geometry)}
    return [f"{name} (plugin {plugin.name} {plugin.version})" for name, plugin in owners.items()]

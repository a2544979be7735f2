"""From a table's headers: which columns are inputs, whether `solve` or `best` answers, and with what."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence

from attrs import evolve, frozen

from convecta.errors import ConvectaError, InputError
from convecta.fluid import CONSTANTS, Fluid
from convecta.registry import current
from convecta.solving import accepted, reported
from convecta.tables.cells import NumberColumn
from convecta.tables.grids import Axis
from convecta.tables.headers import Meaning, listed, no_inputs
from convecta.tables.matching import by_name
from convecta.tables.request import GEOMETRY, OPTIONS, Request
from convecta.tables.spelling import are_one_unit, is_numeric, is_unit_of


@frozen
class Input:
    place: int
    numbers: NumberColumn | None
    """None for a column of words."""
    is_bare: bool = False
    """Whether it is a temperature with no unit, which may be Celsius."""


@frozen
class Plan:
    """How the rows of one geometry are read."""

    request: Request
    """Its quantity is None for `solve`."""
    inputs: Mapping[str, Input]
    headers: Sequence[str]
    unused: Sequence[int]
    """The places of the columns that only pass through, and that the user has not set aside."""

    def refusal(self, error: ConvectaError) -> ConvectaError:
        """An error that all rows share. An input that they lack may be there under another name."""
        request = self.request
        lacking = accepted(request.geometry, request.quantity).keys() - {*self.inputs, *request.common}
        if not self.unused or lacking.isdisjoint(re.findall(r"\w+", str(error))):
            return error
        return type(error)(
            f"{error} These columns are not used: {listed([self.headers[place] for place in self.unused])}. "
            f"To use one, map it as in {request.mapping_example}."
        )


def make_plan(
    request: Request,
    headers: Sequence[str],
    notify: Callable[[str], None],
    axes: Sequence[Axis] = (),
    *,
    is_one_of_several: bool = False,
) -> Plan:
    """The axes of a sweep follow the table's own columns.

    Where a column names the geometry, what is given for all rows may be meant for the other geometries.
    """
    mapped = request.vocabulary.mapped_places(headers)
    named = request.vocabulary.meanings(headers)
    stated = [*request.common, *(axis.term.name for axis in axes)]
    names = {*stated, *(meaning.name for meaning in named.values())}
    request = evolve(request, quantity=_quantity(request, names))
    taken = _taken(request, has_find=bool(request.find) or "find" in names)
    refused = [
        name for name in (*stated, *(named[p].name for p in mapped & named.keys())) if name not in taken
    ]
    if is_one_of_several:
        for name in (name for name in refused if name in stated):
            notify(f"{name} is not used in the rows of {request.geometry}, which has no such input.")
        request = evolve(request, common={name: v for name, v in request.common.items() if name in taken})
        mapped = {place for place in mapped if place not in named or named[place].name in taken}
    elif refused:
        raise request.unknown(refused[0])
    if "fluid" in stated and not request.quantity and not isinstance(request.common.get("fluid"), Fluid):
        # A named fluid has all its properties, so such columns are only the lab's own record of them.
        taken = [name for name in taken if name not in CONSTANTS]
    used = {place: meaning for place, meaning in named.items() if meaning.name in taken or place in mapped}
    if headers and not (used or axes or is_one_of_several):
        raise no_inputs(headers, request.vocabulary)
    inputs = inputs_for(request, headers, used, stated, notify)
    for place, axis in enumerate(axes, len(headers)):
        if (name := axis.term.name) not in refused:
            inputs[name] = _input(request, place, axis.header, Meaning(name, axis.unit), kelvin=True)
    notify_of_units(inputs, notify)
    spare = [place for place in range(len(headers)) if place not in used and place not in mapped]
    unused = [place for place in spare if place not in named or named[place].name != GEOMETRY.name]
    return Plan(request, inputs, headers, unused)


def inputs_for(
    request: Request,
    headers: Sequence[str],
    used: Mapping[int, Meaning],
    stated: Collection[str],
    notify: Callable[[str], None],
) -> dict[str, Input]:
    """How to read each of these columns. None may give what is `stated` for all rows."""
    places = by_name(used, headers, request.mapping)
    for name in places.keys() & {*stated, *(name for name in OPTIONS if getattr(request, name))}:
        raise InputError(
            f"{name} is given twice: for all rows, and in the column '{headers[places[name]]}'. Drop one."
        )
    for place in sorted(request.vocabulary.mapped_places(headers) & used.keys()):
        if notice := _other_unit(request, headers[place], used[place]):
            notify(notice)
    return {
        name: _input(request, place, headers[place], used[place], kelvin=request.kelvin)
        for name, place in places.items()
    }


def notify_of_units(inputs: Mapping[str, Input], notify: Callable[[str], None]) -> None:
    """Say what atmosphere or standard state each header's unit takes."""
    for source in inputs.values():
        if source.numbers and source.numbers.assumption:
            notify(source.numbers.assumption)


def _quantity(request: Request, names: set[str]) -> str | None:
    """Groups go through `best`, unless they only stand beside a fluid and a size."""
    if request.quantity:
        return request.quantity
    geometry = current().geometry(request.geometry)
    terms = current().terms(geometry.name)
    has_fluid = any(name in names and (name == "fluid" or terms[name].unit) for name in ("fluid", *CONSTANTS))
    has_size = any(name in names and terms[name].unit == "m" for name in geometry.inputs)
    if (has_fluid and has_size) or all(each.gives != "Nu" for each in current().correlations(geometry.name)):
        return None
    groups = accepted(geometry.name, "Nu").keys() - accepted(geometry.name).keys()
    return "Nu" if groups & names else None


def _taken(request: Request, *, has_find: bool) -> Collection[str]:
    """The names that are read as inputs. A measured result passes through, unless it is a target."""
    return [*(reported if has_find else accepted)(request.geometry, request.quantity), *OPTIONS]


def _input(request: Request, place: int, header: str, meaning: Meaning, *, kelvin: bool) -> Input:
    """`kelvin` says whether a temperature may come with no unit."""
    term = request.term(meaning.name)
    if not is_numeric(term):
        return Input(place, None)
    named = current().geometry(request.geometry).named_values.get(term.name, {})
    is_bare = kelvin and meaning.unit is None and term.unit == "K"
    return Input(place, NumberColumn.of(header, term, "K" if is_bare else meaning.unit, named), is_bare)


def _other_unit(request: Request, header: str, meaning: Meaning) -> str | None:
    """A mapped column is read as the user says, whatever its header seems to say."""
    term, shown = request.term(meaning.name), request.vocabulary.unit_in(header, meaning.name)
    read = meaning.unit or term.unit_label
    if not (shown and read and is_unit_of(term, shown) and is_unit_of(term, read)):
        return None
    if are_one_unit(term, shown, read):
        return None
    return f"The column '{header}' is read in {read}. If it is in {shown}, map it to '{term.name}:{shown}'."

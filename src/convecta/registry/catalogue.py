"""A fixed set of plugins, indexed for look-up."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

from convecta.errors import InputError, PluginError, suggestion
from convecta.records.correlation import STANDINGS, Correlation
from convecta.records.fluids import PropertyProvider
from convecta.records.geometry import Geometry
from convecta.records.glossary import GLOSSARY
from convecta.records.term import Term
from convecta.registry.plugins import Plugin, Record


class Catalogue:
    """What a set of plugins holds. It never changes, so whatever is worked out from it may be kept."""

    def __init__(
        self,
        plugins: Iterable[Plugin],
        skipped: Iterable[tuple[Plugin, str]] = (),
        disabled: Iterable[Plugin] = (),
    ) -> None:
        self.plugins = tuple(plugins)
        self.skipped = tuple(skipped)
        """Each plugin that is faulty, with the reason."""
        self.disabled = tuple(disabled)
        self._owners: dict[Record, Plugin] = {}
        for plugin in self.plugins:
            for record in plugin.records:
                # A record that one plugin imported from another stays its author's.
                owner = self._owners.setdefault(record, plugin)
                if owner is not plugin and not owner.built_in and plugin.wrote(_module_of(record)):
                    self._owners[record] = plugin
        self._geometries = {each.name: each for each in self._owners if isinstance(each, Geometry)}
        self._providers = [each for each in self._owners if isinstance(each, PropertyProvider)]
        self._correlations: dict[str, list[Correlation]] = defaultdict(list)
        for correlation in sorted((c for c in self._owners if isinstance(c, Correlation)), key=name_of):
            self._correlations[correlation.geometry].append(correlation)

    @cached_property
    def clashes(self) -> dict[Record, str]:
        """Each record that claims another's name, with a message that names both owners."""
        namesakes: dict[tuple[str, str], list[Record]] = defaultdict(list)
        for record in self._owners:
            namesakes[_kind_of(record), name_of(record)].append(record)
        found = [(f"The {kind} '{name}'", each) for (kind, name), each in namesakes.items() if len(each) > 1]
        found += self._disputed_terms()
        return {record: self._clash(what, records) for what, records in found for record in records}

    def _disputed_terms(self) -> Iterator[tuple[str, list[Record]]]:
        for geometry, correlations in self._correlations.items():
            meanings: dict[str, dict[object, Record]] = defaultdict(dict)
            for correlation in correlations:
                for term in correlation.terms:
                    meanings[term.name][term.unit, term.kind, term.default] = correlation
            for name, claims in meanings.items():
                if len(claims) > 1:
                    yield (
                        f"The name '{name}' of {geometry}, with other units or defaults,",
                        [*claims.values()],
                    )

    def _clash(self, what: str, records: list[Record]) -> str:
        owners = sorted({self._owners[each] for each in records}, key=lambda p: (not p.built_in, p.name))
        if len(owners) == 1:
            return f"{what} is declared more than once by plugin '{owners[0].name}'. Rename all but one."
        who = " and by ".join(f"{'built-in ' * each.built_in}plugin '{each.name}'" for each in owners)
        if owners[0].built_in and isinstance(records[0], Correlation):
            return (
                f"{what} is declared by {who}. A built-in is never replaced: give the other a new id. It is "
                'then chosen where it is pinned, or has standing="recommended" and the smaller uncertainty.'
            )
        return f"{what} is declared by {who}. Rename one, or switch a plugin off with --disable NAME."

    def refuse_clashes(self, scope: str | None = None) -> None:
        """Raise if one name has two owners: anywhere, or in one geometry ("" for the providers)."""
        for record, message in self.clashes.items():
            if scope in (None, "" if isinstance(record, PropertyProvider) else name_of(record).split(".")[0]):
                raise PluginError(message)

    @property
    def geometry_names(self) -> list[str]:
        """The name of every geometry, in order, whether or not it is in dispute."""
        return sorted(self._geometries)

    def geometries(self) -> list[Geometry]:
        """Every geometry, by name."""
        self.refuse_clashes()
        return [self._geometries[name] for name in self.geometry_names]

    @staticmethod
    def usual_name(name: str) -> str:
        """A geometry's name as it is registered, from any letter case and with spaces or underscores."""
        return name.strip().lower().replace("_", "-").replace(" ", "-")

    def geometry(self, name: str) -> Geometry:
        """The geometry of this name, in any letter case."""
        if not isinstance(name, str):
            raise InputError(f"A geometry is given by its name, such as 'pipe', not {name!r}.")
        key = self.usual_name(name)
        if key not in self._geometries:
            hint = suggestion(name, self._geometries) or f" Known: {', '.join(self.geometry_names)}."
            raise InputError(f"Unknown geometry '{name[:60]}'.{hint}")
        self.refuse_clashes(key)
        return self._geometries[key]

    def correlations(self, geometry: str | None = None) -> list[Correlation]:
        """The correlations of one geometry or of all, by quantity and then best first."""
        geometries = self.geometries() if geometry is None else [self.geometry(geometry)]
        return [
            correlation
            for each in geometries
            for correlation in sorted(self._correlations.get(each.name, ()), key=lambda c: (c.gives, c.rank))
        ]

    def correlation(self, id: str) -> Correlation:
        """The correlation with this id."""
        wanted = str(id).strip().lower()
        self.refuse_clashes(geometry := wanted.partition(".")[0])
        for correlation in self._correlations.get(geometry, ()):
            if correlation.id == wanted:
                return correlation
        known = [each.id for group in self._correlations.values() for each in group]
        raise InputError(f"Unknown correlation '{id!s:.100}'.{suggestion(str(id), known)}")

    def providers(self) -> list[PropertyProvider]:
        """The property providers, in the order in which they are asked."""
        self.refuse_clashes("")
        return sorted(self._providers, key=lambda each: (STANDINGS.index(each.standing), each.name))

    def owner(self, record: Record) -> Plugin:
        """The plugin that registered a record."""
        return self._owners[record]

    def terms(self, geometry: str | None = None) -> dict[str, Term]:
        """The glossary, with the names that one geometry and its correlations add, or that all do."""
        terms = dict(GLOSSARY)
        if geometry is not None:
            terms |= {term.name: term for term in self._geometries[geometry].terms}
        # A correlation may add a name, but not change what a name means to its rivals.
        for name in self.geometry_names if geometry is None else [geometry]:
            owners: list[Geometry | Correlation] = [self._geometries[name], *self._correlations.get(name, ())]
            for term in (term for owner in owners for term in owner.terms):
                terms.setdefault(term.name, term)
        return terms

    def undisputed(self, name: str) -> Geometry | None:
        """The geometry of this name, unless there is none or there are several."""
        geometry = self._geometries.get(name)
        return None if geometry in self.clashes else geometry


def name_of(record: Record) -> str:
    """A correlation's id, or another record's name."""
    return record.id if isinstance(record, Correlation) else record.name


def _kind_of(record: Record) -> str:
    if isinstance(record, PropertyProvider):
        return "property provider"
    return "geometry" if isinstance(record, Geometry) else "correlation"


def _module_of(record: Record) -> str:
    if isinstance(record, Geometry):
        function = getattr(record.rules[0], "formula", None) if record.rules else None
    else:
        function = record.formula if isinstance(record, Correlation) else record.find
    return getattr(function, "__module__", None) or ""

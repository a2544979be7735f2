"""The pages to look things up in: equation numbers, fluids, the glossary and the bibliography."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from attrs import evolve

from convecta.errors import ConvectaError
from convecta.named_fluid import NamedFluid
from convecta.records.fluids import PropertyProvider
from convecta.records.glossary import GLOSSARY
from convecta.records.interval import ANY, number
from convecta.records.reference import Reference
from convecta.records.term import Term
from convecta.site.markup import badge, code, inequality, sentence, slug, table, text
from convecta.site.pages import parts
from convecta.site.pages.cases import in_order
from convecta.site.source import Source
from convecta.site.typeset.symbols import symbols_for
from convecta.sums.names import TERMS as OF_SUMS

_EQUATION = r"[A-Z]*\.?\d[\w.-]*"
_COLUMNS = ("Name", "Symbol", "Meaning", "Unit")
_KINDS: dict[str, Callable[[Term], bool]] = {
    "Quantities that correlations give": lambda term: term.kind == "quantity",
    "Values with a unit": lambda term: bool(term.unit),
    "Groups, ratios and counts": lambda term: term.kind in ("number", "count") and not term.unit,
    "Words and flags": lambda term: term.kind in ("word", "flag"),
}


def equations(source: Source) -> str:
    """From a book's equation number to our correlation."""
    books: dict[str, dict[str, list[str]]] = {}
    for correlation in source.correlations.values():
        for each in correlation.reference.sources:
            places = re.split(", | and ", each.place)
            for place in places if all(re.fullmatch(_EQUATION, place) for place in places) else [each.place]:
                books.setdefault(each.text.entry, {}).setdefault(place, []).append(correlation.id)
    blocks = []
    for book, found in sorted(books.items(), key=lambda pair: -len(pair[1])):
        order = sorted(found, key=lambda place: (not re.fullmatch(_EQUATION, place), in_order(place)))
        rows = [(text(place) or "not noted", "<br>".join(map(source.link, found[place]))) for place in order]
        blocks += [f"## {text(book)}", table(("Equation or place", "Correlation"), rows)]
    lead = "Where each relation was read. `convecta show` takes an equation's number too."
    return source.write("reference/equations.md", "# Equation numbers", lead, *blocks)


def fluids(source: Source) -> str:
    """Each provider's fluids, with their ranges."""
    blocks = []
    for provider in source.catalogue.providers():
        plugin = source.catalogue.owner(provider)
        blocks += [
            f"## {text(provider.name)}",
            f"{badge(provider.standing)} {sentence(provider.summary)} From the plugin {code(plugin.name)}.",
            table(("Fluid", "From, K:", "To, K:", "Up to, bar:", "Source"), _ranges(provider)),
        ]
        if doubts := list(_doubts(provider)):
            blocks += [
                "An answer warns where it uses one of these values.",
                table(("Fluid", "Property", "Why it is doubtful"), doubts),
            ]
    lead = "The first provider that covers the state answers. One may know more fluids than it lists here."
    return source.write("reference/fluids.md", "# Fluids and their ranges", lead, *blocks)


def _ranges(provider: PropertyProvider) -> Iterator[tuple[str, ...]]:
    before = None
    for name in provider.fluids:
        try:
            model = NamedFluid(name, [provider]).first
        except ConvectaError as error:
            yield code(name), "", "", "", text(error)
            continue
        low, high, pressure = *model.T_range, model.pressure_range[1]
        most = number(pressure / 1e5) if pressure < math.inf else "any"
        cited = "The same" if model.reference == before else parts.cited(model.reference)
        yield code(name), number(low, 5), number(high, 5), most, cited
        before = model.reference


def _doubts(provider: PropertyProvider) -> Iterator[tuple[str, ...]]:
    for name in provider.fluids:
        with suppress(ConvectaError):
            for doubt in NamedFluid(name, [provider]).first.doubtful:
                yield code(name), f"{code(doubt.name)} of the {doubt.phase}", text(doubt.reason)


def glossary(source: Source) -> str:
    """Every name, with its meaning, unit and bounds."""
    terms = source.catalogue.terms()
    blocks = []
    for heading, belongs in _KINDS.items():
        rows = [_entry(terms[name]) for name in sorted(terms, key=str.casefold) if belongs(terms[name])]
        blocks += [f"## {heading}", table(_COLUMNS, rows)]
    rows = [_entry(term) for name, term in sorted(OF_SUMS.items()) if name not in GLOSSARY]
    blocks += ["## Names of the sums", table(_COLUMNS, rows)]
    lead = "One name serves in Python, on the command line, in a table's header and in a validation case."
    return source.write("reference/glossary.md", "# Glossary", lead, *blocks)


def _entry(term: Term) -> tuple[str, ...]:
    bounded = term.kind in ("number", "count") and term.bounds != ANY
    bounds = inequality(term.bounds.describe(term.name)) if bounded else ""
    default = "" if term.default is None else f"{text(term.show(term.default))} by default"
    notes = "; ".join(filter(None, (bounds, default)))
    return (
        code(term.name),
        f"<math>{symbols_for([term.name], {term.name: term})[term.name].markup}</math>"
        if term.symbol
        else "",
        text(term.meaning) + (f'<span class="domain">{notes}</span>' if notes else ""),
        parts.unit(term),
    )


def bibliography(source: Source) -> str:
    """Every work that a correlation cites, and every text in which one was read."""
    works: dict[Reference, list[str]] = {}
    texts: set[Reference] = set()
    for correlation in source.correlations.values():
        works.setdefault(evolve(correlation.reference, sources=()), []).append(correlation.id)
        texts |= {each.text for each in correlation.reference.sources}

    def order(work: Reference) -> tuple[str, str]:
        return slug(work.entry), work.entry

    listed = sorted(works, key=order)
    return source.write(
        "reference/bibliography.md",
        "# Bibliography",
        "Each correlation's page has its BibTeX, and says in which text its formula was read.",
        "## Texts that were read",
        "\n".join(f"- {parts.cited(each)}" for each in sorted(texts, key=order)),
        "## Works that correlations are credited to",
        "\n".join(
            f"- {parts.cited(w)}<br><small>{', '.join(map(source.link, works[w]))}</small>" for w in listed
        ),
    )

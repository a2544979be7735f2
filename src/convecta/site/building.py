"""Building the site: validate, write plain Markdown, and hand that to MkDocs."""

import json
import logging
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import click
from mkdocs.commands.build import build as run_mkdocs
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

import convecta
import convecta.plugin
from convecta.errors import ConvectaError
from convecta.registry import current
from convecta.site import folder
from convecta.site.markup import WIDE
from convecta.site.pages import correlation, geometry, interface, lookups, report, which
from convecta.site.source import Navigation, Source, correlation_page, geometry_page
from convecta.site.workers import run_all
from convecta.validation import validate

_HERE = Path(__file__).parent
_GUIDE = (
    *("first-answer", "choosing", "how-to", "units", "fluids", "tables", "sums", "validation"),
    *("plugins", "from-ht", "limits", "speed", "architecture"),
)
"""The order of the written pages. Any other follows them."""


def build(out: Path, commands: click.Group, data: Path | None = None) -> int:
    """Build the site of all that is registered into `out`, and return the number of pages."""
    folder.check(out)
    _say("Validating")
    found = validate(data=data, progress=sys.stderr.isatty())
    if found.failures:
        print(
            f"Warning: the report will show failures of validation: {len(found.failures)}.", file=sys.stderr
        )
    with tempfile.TemporaryDirectory(prefix="convecta-site-") as name:
        work = Path(name)
        shutil.copytree(_written(), work / "docs", copy_function=shutil.copyfile)
        shutil.copytree(_HERE / "assets", work / "docs" / "assets", copy_function=shutil.copyfile)
        navigation = _write(Source(work / "docs", current(), found), commands)
        pages = len(list(work.rglob("*.md")))
        _say(f"Rendering {pages} pages")
        _render(work, navigation)
        folder.fill(out, work / "site")
    return pages


def _say(stage: str) -> None:
    print(f"{stage}...", file=sys.stderr, flush=True)


def _written() -> Path:
    """The written pages: beside this module in a wheel, or at the top of a checkout."""
    return _HERE / "written" if (_HERE / "written").is_dir() else _HERE.parents[2] / "docs"


def _write(source: Source, commands: click.Group) -> Navigation:
    written = {path.stem for path in source.folder.glob("*.md")} - {"index"}
    guide = [f"{name}.md" for name in (*_GUIDE, *sorted(written - set(_GUIDE))) if name in written]
    home = (source.folder / "index.md").read_text(encoding="utf-8")
    geometries = _geometries(source)
    _say("Writing the report and the reference")
    way_in, overview = which.write(source)
    lead = "All of these come from `import convecta as cv`."
    for_authors = "All that a plugin imports, from `convecta.plugin`."
    reference = [
        lookups.equations(source),
        lookups.fluids(source),
        lookups.glossary(source),
        lookups.bibliography(source),
        interface.api(source, convecta, "reference/python.md", "Python interface", lead),
        interface.api(source, convecta.plugin, "reference/plugin.md", "Plugin interface", for_authors),
        interface.commands(source, commands),
    ]
    return [
        {"Home": source.write("index.md", WIDE, *_home(source, home))},
        {"Which correlation?": way_in},
        {"Geometries": [overview, *geometries]},
        {"Guide": guide},
        {"Validation": report.write(source)},
        {"Reference": reference},
    ]


def _home(source: Source, written: str) -> Iterator[str]:
    yield written
    yield "## The handbook"
    yield (
        f"{len(source.correlations)} correlations, each with its formula, domain, evidence and citation. "
        f"Pick your shape below, or start from [your situation](/{which.WHICH}) or from "
        "[a book's equation number](/reference/equations.md)."
    )
    yield from which.galleries(source, "###")


def _geometries(source: Source) -> Navigation:
    """Each geometry's page, with those of its correlations under it."""
    every = source.catalogue.geometries()
    _say(f"Drawing {len(every)} geometries and {len(source.correlations)} correlations")
    jobs = [partial(geometry.write, source, each) for each in every]
    run_all([*jobs, *(partial(correlation.write, source, each) for each in source.correlations.values())])
    sections: dict[str, Navigation] = {each.name: [geometry_page(each.name)] for each in every}
    for id in sorted(source.correlations):
        name, _, authors = id.partition(".")
        sections[name].append({authors: correlation_page(id)})
    return [{name: pages} for name, pages in sections.items()]


def _render(work: Path, navigation: Navigation) -> None:
    # JSON is YAML, so the navigation needs no quoting of our own.
    settings = (_HERE / "mkdocs.yml").read_text(encoding="utf-8") + f"nav: {json.dumps(navigation)}\n"
    (work / "mkdocs.yml").write_text(settings, encoding="utf-8")
    with _warnings_shown():
        try:
            config: Any = load_config(str(work / "mkdocs.yml"))
            run_mkdocs(config)
        except MkDocsException as error:
            raise ConvectaError(f"The site was not built. {error.message}") from None


@contextmanager
def _warnings_shown() -> Iterator[None]:
    """A strict build fails on MkDocs' warnings, which only its own command would print."""
    logger, handler = logging.getLogger("mkdocs"), logging.StreamHandler(sys.stderr)
    handler.setLevel(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)

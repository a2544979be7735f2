"""Where plugins come from, and which of them are switched off. Nothing here runs one."""

import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib.metadata import distributions
from pathlib import Path

from attrs import evolve

from convecta.errors import InputError, suggestion
from convecta.registry.plugins import Plugin, normal_name

SCRIPT = "script"
"""The name of the plugin that holds what `register` was given."""


def sources(load: Sequence[str | Path], disable: Iterable[str]) -> tuple[list[Plugin], list[Plugin]]:
    """The plugins to load, built-ins first, and those switched off. None has its records yet."""
    asked, standing = _names(disable), _names([os.environ.get("CONVECTA_DISABLE", "")])
    named = {_file(each, "--load") for each in load}
    usual = {
        _file(each, "CONVECTA_LOAD") for each in os.environ.get("CONVECTA_LOAD", "").split(os.pathsep) if each
    }
    files = [Plugin(name=path.stem, version="", file=path) for path in named | usual]
    everyone = sorted(_told_apart([*installed(), *files]), key=lambda each: (not each.built_in, each.name))
    for name in dict.fromkeys((*asked, *standing)):
        if name != "all" and not any(plugin.is_called(name) for plugin in everyone):
            known = [plugin.name for plugin in everyone]
            hint = suggestion(name, known) or f" There are: {', '.join(known)}."
            if name in asked:
                raise InputError(f"There is no plugin '{name}' to disable.{hint}")
            print(f"convecta: CONVECTA_DISABLE names '{name}', which is no plugin.{hint}", file=sys.stderr)

    def is_off(plugin: Plugin) -> bool:
        if any(map(plugin.is_called, (*asked, *standing))):
            return True
        # "all" gives way to a file that is asked for as directly.
        if plugin.file is not None:
            return "all" in asked and plugin.file not in named
        return "all" in (*asked, *standing) and not plugin.built_in

    return [each for each in everyone if not is_off(each)], [each for each in everyone if is_off(each)]


def installed() -> Iterator[Plugin]:
    """A plugin for each entry point."""
    seen = set()
    # In a notebook the path holds "", which is whatever folder the user happens to be in.
    for distribution in distributions(path=[each for each in sys.path if each]):
        try:
            if not (points := distribution.entry_points.select(group="convecta")):
                continue
            about = distribution.metadata
            name, version = about["Name"], about["Version"]
        except Exception:  # Any package at all may have broken metadata.
            continue
        if name and normal_name(name) not in seen:
            seen.add(normal_name(name))
            for point in points:
                module = re.sub(r"\s|\[.*", "", point.value)  # It may name extras, as in "mod [extra]".
                yield Plugin(name=point.name, version=version, distribution=name, module=module)


def _names(texts: Iterable[str]) -> list[str]:
    parts = (part.strip() for text in texts for part in text.split(","))
    return [name for part in parts for name in ([part] if part.endswith(".py") else part.lower().split())]


def _file(text: str | Path, asker: str) -> Path:
    path = Path(os.path.expanduser(text))  # noqa: PTH111, as Path's own raises for an unknown user
    if not os.path.exists(path):  # noqa: PTH110, as Path's own raises for a name that is too long
        raise InputError(f"{asker} names '{text}', and there is no such file.")
    if not path.is_file() or path.suffix != ".py":
        raise InputError(f"{asker} takes a file ending in .py, not '{text}'. Install a package with pip.")
    return path.resolve()


def _told_apart(plugins: list[Plugin]) -> list[Plugin]:
    """A result names the plugins that answered, so a third party whose name is taken gets a longer one."""
    for attempt in range(2):
        taken = Counter(["all", "convecta", SCRIPT, *(normal_name(each.name) for each in plugins)])
        plugins = [
            each
            if each.built_in or taken[normal_name(each.name)] == 1
            else evolve(each, name=_longer_names(each)[attempt])
            for each in plugins
        ]
    return plugins


def _longer_names(plugin: Plugin) -> tuple[str, str]:
    if plugin.file is not None:
        return plugin.file.name, str(plugin.file)
    return plugin.distribution, f"{plugin.distribution}:{plugin.module}"

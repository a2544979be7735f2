"""Running one plugin, to get its records."""

import linecache
import pkgutil
import re
import sys
import traceback
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from types import ModuleType, UnionType
from typing import Any

import pluggy
from attrs import evolve

from convecta import hooks
from convecta.discovery import declared_in
from convecta.errors import ConvectaError, PluginError, suggestion
from convecta.records.cases import Cases, ExactSolution
from convecta.records.correlation import Correlation
from convecta.records.fluids import PropertyProvider
from convecta.records.geometry import Geometry
from convecta.registry.neighbours import beside
from convecta.registry.plugins import Plugin

_CASES = "convecta_validation_cases"
HOOKS: Mapping[str, type | UnionType] = {
    "convecta_geometries": Geometry,
    "convecta_correlations": Correlation,
    "convecta_property_providers": PropertyProvider,
    _CASES: Cases | ExactSolution,
}
"""Each hook, with the records that it yields."""
KINDS = (Geometry, Correlation, PropertyProvider, Cases, ExactSolution)

_STATED_VERSION = re.compile(r"CONVECTA_HOOK_VERSION\b[^=\n]*=\s*(\d+)")


def built_in(named: Plugin) -> Plugin:
    """A plugin that came with convecta. Its cases wait until they are needed, since they import SciPy."""
    manager = _manager(pkgutil.resolve_name(named.module))
    plugin = named.holding(record for name in HOOKS if name != _CASES for record in _yielded(manager, name))
    return evolve(plugin, cases=partial(_yielded, manager, _CASES))


def third_party(named: Plugin, registered: Mapping[object, object]) -> Plugin:
    """Run a package or a file, and all its hooks. `registered` fills with what it passes to `register`."""
    # What it prints must not spoil a command's JSON or table.
    with redirect_stdout(sys.stderr), beside(named.file):
        if named.file is None:
            module = pkgutil.resolve_name(named.module)
        else:
            named, module = _run(named, named.file)
        manager = _manager(module)
        records = [record for name in HOOKS for record in _yielded(manager, name)]
        if isinstance(module, ModuleType) and (named.file or not manager.get_hookcallers(module)):
            records += [record for kind in KINDS for record in declared_in(module.__name__, kind)]
    if named.file is None and any(each not in records for each in registered.values()):
        raise PluginError("it calls register, which is for scripts. Yield its records from hooks.")
    if not (records := [*records, *registered.values()]):
        raise PluginError(
            "it declares nothing. Put a correlation at its top level, under @Correlation.declare(...), or "
            "yield records from a hook."
        )
    return named.holding(records)


def reason_for(error: BaseException, named: Plugin) -> str:
    """Why a plugin did not load, with the line of its own at which that happened."""
    frames = [
        (frame.f_code.co_filename, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if Path(frame.f_code.co_filename) == named.file or named.wrote(frame.f_globals.get("__name__", ""))
    ]
    # One for a later version may fail on a name that is not here yet, before it has stated its version.
    for text in linecache.getlines(frames[0][0]) if frames else ():
        if (stated := _STATED_VERSION.match(text)) and (refusal := _too_new(int(stated[1]))):
            return refusal
    where = f" ({frames[-1][0]}, line {frames[-1][1]})" if frames else ""
    if isinstance(error, ConvectaError):
        return f"{error}{where}"
    return f"{''.join(traceback.format_exception_only(error)).strip()}{where}"


def _run(named: Plugin, file: Path) -> tuple[Plugin, ModuleType]:
    """Not by import, whose cache would litter the folder and miss an edit made within the second."""
    source = file.read_bytes()
    module = ModuleType(f"_convecta_file_{zlib.crc32(bytes(file)):08x}")
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    linecache.checkcache(str(file))
    exec(compile(source, file, "exec", dont_inherit=True), vars(module))
    version = getattr(module, "__version__", f"crc-{zlib.crc32(source):08x}")
    return evolve(named, version=str(version), module=module.__name__), module


def _too_new(wanted: int) -> str:
    if wanted <= hooks.HOOK_VERSION:
        return ""
    return (
        f"it was written for version {wanted} of the hooks, and this convecta has version "
        f"{hooks.HOOK_VERSION}. Upgrade convecta, or install an earlier release of the plugin."
    )


def _manager(module: object) -> pluggy.PluginManager:
    """Each plugin has a manager of its own, so that one fault spoils no other."""
    wanted = getattr(module, "CONVECTA_HOOK_VERSION", 1)
    if not isinstance(wanted, int):
        raise PluginError(f"CONVECTA_HOOK_VERSION is {wanted!r}. Make it a whole number, such as 1.")
    if refusal := _too_new(wanted):
        raise PluginError(refusal)
    manager = pluggy.PluginManager("convecta")
    manager.add_hookspecs(hooks)
    for name in dir(module):
        if (options := manager.parse_hookimpl_opts(module, name)) is None:
            if name in HOOKS:
                raise PluginError(f"{name} is not marked as a hook. Put @hookimpl on the line above it.")
        elif (options.get("specname") or name) not in HOOKS and not options.get("optionalhook"):
            hint = suggestion(name, HOOKS) or f" The hooks are: {', '.join(HOOKS)}."
            raise PluginError(f"there is no hook '{name}'.{hint}")
    try:
        manager.register(module, "plugin")
    except pluggy.PluginValidationError as error:
        raise PluginError(f"a hook takes no arguments. Remove them: {' '.join(str(error).split())}") from None
    return manager


def _yielded(manager: pluggy.PluginManager, name: str) -> list[Any]:
    hook, kind = getattr(manager.hook, name), HOOKS[name]
    if len(results := hook()) < len(hook.get_hookimpls()):
        raise PluginError(f"{name} gives nothing back. Yield its records, or return a list of them.")
    records = [record for result in results for record in flattened(result)]
    for record in records:
        if not isinstance(record, kind):
            kinds = " or ".join(each.__name__ for each in KINDS if issubclass(each, kind))
            raise PluginError(
                f"{name} must yield {kinds} records, and gave {record!r:.80}. Declare it as one."
            )
    return records


def flattened(given: object) -> Iterator[object]:
    """One record, or those in a collection, as an author may give them."""
    if isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping):
        for each in given:
            yield from each if isinstance(each, list | tuple) else [each]
    else:
        yield given

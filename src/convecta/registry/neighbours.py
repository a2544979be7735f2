"""Letting a plugin's file import its neighbours as a script may, while none hides an installed package."""

import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path


class _NeighbourFinder:
    """For imports inside functions, which run after the file has loaded. It serves only its folder."""

    def __init__(self) -> None:
        self.folders: set[Path] = set()

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: object = None
    ) -> ModuleSpec | None:
        files = (frame.f_code.co_filename for frame, _ in traceback.walk_stack(sys._getframe(1)))
        importer = Path(next((file for file in files if "importlib" not in file), ""))
        # An environment may lie inside the folder, and its packages are no neighbours.
        is_installed = "site-packages" in importer.parts
        folders = [str(folder) for folder in self.folders if folder in importer.parents and not is_installed]
        return PathFinder.find_spec(name, sorted(folders, reverse=True)) if folders and path is None else None


_FINDER = _NeighbourFinder()


@contextmanager
def beside(file: Path | None) -> Iterator[None]:
    """Put the file's folder last on the path while it loads, and keep it open to the file afterwards."""
    added = [str(file.parent)] if file is not None and str(file.parent) not in sys.path else []
    if file is not None:
        _FINDER.folders = _FINDER.folders | {file.parent}
        if _FINDER not in sys.meta_path:
            sys.meta_path.append(_FINDER)
    sys.path += added
    try:
        yield
    finally:
        sys.path[:] = [each for each in sys.path if each not in added]

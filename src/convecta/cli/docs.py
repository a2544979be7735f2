"""`convecta docs`."""

import contextlib
import importlib.util
import signal
import tempfile
from pathlib import Path

import click

from convecta.cli.signals import tidy_when_terminated
from convecta.errors import ConvectaError, InputError

_EXTRA = ("mkdocs", "material", "latex2mathml")

_data_option = click.option(
    "--data",
    type=click.Path(exists=True, path_type=Path),
    help="Measurements for the validation report, as for `convecta validate`.",
)


@click.group("docs")
def command() -> None:
    """Build or show the reference site, with every installed plugin in it.

    \b
    Examples:
      convecta docs build --out site
      convecta docs serve
    """


@command.command()
@click.option(
    "--out",
    required=True,
    type=click.Path(path_type=Path),
    help="A new or empty folder, or an earlier build.",
)
@_data_option
def build(out: Path, data: Path | None) -> None:
    """Build the site from a fresh validation run.

    In the folder of an earlier build, only that build's own files are replaced.
    """
    with tidy_when_terminated():
        pages = _build(out, data)
    click.echo(
        f"Built {pages} pages. Open {out / 'index.html'}, or for search too: convecta docs serve --site {out}"
    )


@command.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free one."
)
@click.option(
    "--site",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Show an earlier build, and make no new one.",
)
@_data_option
def serve(port: int, site: Path | None, data: Path | None) -> None:
    """Build the site in a temporary folder, and show it on this machine alone."""
    from convecta.site.serving import server_for

    if site and data:
        raise InputError("--data goes into a new build, and --site shows an earlier one. Give one of them.")
    if site and not (site / "index.html").is_file():
        raise InputError(f"{site} holds no site. Make one with: convecta docs build --out {site}")
    with tidy_when_terminated(), contextlib.ExitStack() as stack:
        folder = site or Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="convecta-")))
        # The port is taken first, so that a busy one is refused before the build and not after it.
        server = stack.enter_context(server_for(folder, port))
        if site is None:
            _build(folder, data)
        # Being told to stop is like Ctrl+C, and leaves no folder behind.
        stack.callback(
            signal.signal, signal.SIGTERM, signal.signal(signal.SIGTERM, signal.default_int_handler)
        )
        with contextlib.suppress(KeyboardInterrupt):
            click.echo(f"Serving at http://127.0.0.1:{server.server_port}/ until Ctrl+C")
            server.serve_forever()


def _build(out: Path, data: Path | None) -> int:
    if not all(map(importlib.util.find_spec, _EXTRA)):
        raise ConvectaError(
            'The site needs the extra convecta[docs]. In a clone of convecta, run: pip install ".[docs]"'
        )
    from convecta.site.building import build

    root = click.get_current_context().find_root().command
    assert isinstance(root, click.Group)
    try:
        return build(out, root, data)
    except OSError as error:
        raise ConvectaError(f"The site could not be written: {error}") from None

"""The start of the `convecta` command, and of `python -m convecta`."""

import signal
import sys


def run() -> None:
    """Run the command. Ctrl-C shows no traceback, even while the libraries load."""
    was_interrupted = False

    def interrupt(number: int, frame: object) -> None:
        nonlocal was_interrupted
        was_interrupted = True
        raise KeyboardInterrupt

    is_heeded = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    try:
        if is_heeded:
            signal.signal(signal.SIGINT, interrupt)
        from convecta.cli import main

        main(prog_name="convecta")
    except (KeyboardInterrupt, Exception):
        # An interrupted import may raise anything, such as NumPy's advice to reinstall it.
        if not was_interrupted:
            raise
        sys.exit("Aborted!")
    finally:
        if is_heeded:
            signal.signal(signal.SIGINT, signal.SIG_DFL)


if __name__ == "__main__":
    from pathlib import Path

    # Python puts the working folder first on the path, and nothing there was asked for.
    if not sys.flags.safe_path and Path(sys.path[0]).resolve() == Path.cwd():
        del sys.path[0]
    run()

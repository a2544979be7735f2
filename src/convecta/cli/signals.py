"""Stopping on a signal with no scratch file left behind."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class _Terminated(BaseException):
    """Not SystemExit, which a plugin's guard would take for that plugin's own."""


@contextmanager
def tidy_when_terminated() -> Iterator[None]:
    """Make a plain `kill` or a closed terminal unwind as Ctrl-C does, so that no scratch file is left."""

    def stop(number: int, frame: object) -> None:
        # A closed terminal may send its signal twice, and the second must not cut the tidying short.
        for each in earlier:
            signal.signal(each, signal.SIG_IGN)
        raise _Terminated(number)

    is_main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGQUIT") if hasattr(signal, name)]
    # One that is ignored, as under nohup, stays so.
    earlier = {
        each: signal.getsignal(each)
        for each in numbers
        if is_main and signal.getsignal(each) != signal.SIG_IGN
    }
    try:
        for each in earlier:
            signal.signal(each, stop)
        yield
    except _Terminated as signalled:
        sys.exit(128 + signalled.args[0])
    finally:
        for each, handler in earlier.items():
            signal.signal(each, handler)

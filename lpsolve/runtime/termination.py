"""Remove an unfinished file when the process is told to end.

By default SIGTERM ends Python at once, and no `finally` block runs. Schedulers send it at the end
of a job's time.
"""

import ctypes
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_unfinished: dict[Path, int] = {}  # each with the process that writes it, for a fork inherits this


@contextmanager
def removed_at_sigterm(path: Path) -> Iterator[None]:
    """The process still ends by the signal. A handler of the program's own is left in its place.

    Only the main thread can set a handler.
    """
    is_main = threading.current_thread() is threading.main_thread()
    ours = [number for number in _SIGNALS if is_main and _is_default(number)]
    try:
        _unfinished[path] = os.getpid()
        for number in ours:
            signal.signal(number, _remove_and_end)
        yield
    finally:
        _unfinished.pop(path, None)
        for number in ours:
            signal.signal(number, signal.SIG_DFL)


def _is_default(number: int) -> bool:
    """`signal.getsignal` does not see a handler that C code has set, as MPI and uWSGI do."""
    handler_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))
    return not handler_of(number)


def _remove_and_end(number: int, _frame: object) -> None:
    for path, writer in list(_unfinished.items()):
        if writer == os.getpid():
            with suppress(OSError):
                path.unlink()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)

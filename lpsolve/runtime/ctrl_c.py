"""Ctrl-C ends one solve. In a loop over many, the user means the loop too."""

import math
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

SOON = 5.0  # seconds
_last = -math.inf
_is_handled = ContextVar("is_handled", default=False)


@contextmanager
def handled_by_caller() -> Iterator[None]:
    """Within this block the status `interrupted` is enough, for the caller acts on it."""
    token = _is_handled.set(True)
    try:
        yield
    finally:
        _is_handled.reset(token)


def warn_or_raise() -> None:
    """Warn that a solve was interrupted, or raise if the one before was, a moment ago."""
    global _last
    if _is_handled.get():
        return
    before, _last = _last, time.monotonic()
    if _last - before < SOON:
        _last = -math.inf
        raise KeyboardInterrupt
    message = f"Ctrl-C ended this solve early; press it again within {SOON:g} s to stop the program"
    warnings.warn(message, RuntimeWarning, stacklevel=3)

"""A child process that makes calls for us, so that a crash or a hang costs only that call."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any, Self, TypeVar

Value = TypeVar("Value")


class CallFailed(Exception):
    """The call raised an error, or its process died."""


class Worker:
    """Starts its process at the first call, and again after one that killed it.

    Unlike a process pool, it can stop a call that is under way, it does not import the caller's
    script, and its process ends when the caller's does.
    """

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stop()

    def call(self, seconds: float, function: Callable[..., Value], *arguments: object) -> Value:
        """`function(*arguments)`, or `TimeoutError` after `seconds`, or `CallFailed`."""
        process = self._process = self._process or _start()
        assert process.stdin and process.stdout
        alarm = threading.Timer(min(seconds, threading.TIMEOUT_MAX), process.kill)
        alarm.daemon = True  # wherever Ctrl-C lands, the exit must not wait for the alarm
        try:
            alarm.start()
            pickle.dump((function, arguments), process.stdin)
            process.stdin.flush()
            error, value = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            alarm_rang = _has_rung(alarm)
            self._stop()
            if alarm_rang:
                raise TimeoutError(f"stopped after {seconds:g} s") from None
            raise CallFailed(f"the process died with status {process.returncode}") from None
        finally:
            alarm.cancel()
        if error:
            raise CallFailed(error)
        return value  # type: ignore[no-any-return]

    def _stop(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(OSError), process:
                process.kill()
            process.wait()


def _has_rung(alarm: threading.Timer) -> bool:
    return alarm.finished.wait(0.2)  # it is set just after the kill


def child_environment() -> dict[str, str]:
    """With this, `python -P` imports the same modules as we do."""
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=child_environment(),
    )


def serve() -> None:
    """The child's loop."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints stays out of the replies
    with contextlib.suppress(EOFError, BrokenPipeError), replies:
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            pickle.dump(_reply(function, arguments), replies)
            replies.flush()


def _reply(function: Callable[..., Any], arguments: tuple[object, ...]) -> tuple[str, Any]:
    try:
        return "", function(*arguments)
    except Exception as error:
        return f"{type(error).__name__}: {error}", None

"""A child process that makes calls for us, so that a crash or a hang costs only that call.

It is a fresh interpreter, which exchanges pickles with us over its standard input and output.
The workers of `multiprocessing` will not do: they either fork a process that has BLAS threads or
run the user's script again, and a call that is under way cannot be stopped.
"""

import contextlib
import math
import os
import pickle
import queue
import re
import signal
import subprocess
import sys
import threading
import weakref
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, BinaryIO, Self, TypeVar

Value = TypeVar("Value")

_SAID_BY_PARENT = "ignore:lpsolve is running uncompiled"
_PYTHON = re.compile(r"python[\d.]*[a-z_]{0,2}(\.exe)?", re.IGNORECASE)
_children: weakref.WeakSet["Child"] = weakref.WeakSet()


class CallFailed(ChildProcessError):
    """The call raised an error, or its process died."""


class Child:
    """Starts its process at the first call, and again if it has died. It ends when ours does.

    `variables` are added to its environment. One thread may call, and any thread may `close`.
    """

    def __init__(self, variables: Mapping[str, str] | None = None) -> None:
        self._variables = dict(variables or {})
        self._process: subprocess.Popen[bytes] | None = None
        self._is_closed = False
        self._lock = threading.Lock()
        _children.add(self)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def call(self, seconds: float, function: Callable[..., Value], *arguments: object) -> Value:
        """`function(*arguments)`, or `TimeoutError` after `seconds`, or `CallFailed`."""
        request = pickle.dumps((function, arguments))
        process, is_late = self._running(), threading.Event()
        assert process.stdin and process.stdout

        def stop() -> None:
            is_late.set()
            process.kill()

        alarm = threading.Timer(min(seconds, threading.TIMEOUT_MAX), stop)
        alarm.daemon = True  # wherever Ctrl-C lands, the exit must not wait for the alarm
        try:
            if seconds < math.inf:
                alarm.start()
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            error, value = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):  # the pipe broke or closed
            self._end()
            if is_late.is_set():
                raise TimeoutError(f"stopped after {seconds:g} s") from None
            raise CallFailed(_cause_of_death(process.wait())) from None
        finally:
            alarm.cancel()
        if error:
            raise CallFailed(error)
        return value  # type: ignore[no-any-return]

    def close(self) -> None:
        """End the process at once, whatever it is doing, and start no other."""
        self._is_closed = True
        self._end()

    def _running(self) -> subprocess.Popen[bytes]:
        if (idle := self._process) and idle.poll() is not None:
            self._end()
        with self._lock:
            if self._is_closed:
                raise CallFailed("the worker process has been shut down")
            if self._process is None:
                self._process = _start(self._variables)
            return self._process

    def _end(self) -> None:
        with self._lock:
            process, self._process = self._process, None
            if process:
                with contextlib.suppress(OSError), process:  # closes the pipes, and waits
                    process.kill()

    def _disown(self) -> None:
        """In a fork: the process belongs to the parent, and our copies of its pipes must go.

        A thread that was not copied may hold a buffer's lock, so the files under them are closed.
        """
        process, self._process, self._lock = self._process, None, threading.Lock()
        if process:
            process.returncode = 0  # nothing to wait for
            for pipe in process.stdin, process.stdout:
                pipe.raw.close()  # type: ignore[union-attr]


def _disown_all() -> None:
    for child in _children:
        child._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)


def python() -> str | None:
    """An interpreter like ours that can be started, or None.

    In an application that embeds Python, such as uWSGI or QGIS, `sys.executable` is the
    application. A frozen one, as from PyInstaller, has no interpreter beside it either.
    """
    if hasattr(sys, "frozen"):
        return None
    name = f"python{sys.version_info.major}.{sys.version_info.minor}"
    beside = Path(sys.exec_prefix, "bin", name), Path(sys.exec_prefix, "python.exe")
    for path in Path(sys.executable or ""), *beside:
        if _PYTHON.fullmatch(path.name) and os.access(path, os.X_OK):
            return str(path)
    return None


def child_environment() -> dict[str, str]:
    """With this, `python -P` imports the same modules as we do."""
    return os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}


def _start(variables: dict[str, str]) -> subprocess.Popen[bytes]:
    if (interpreter := python()) is None:
        raise CallFailed(f"no worker process can be started: {sys.executable} is not Python")
    program = f"from {__name__} import serve; serve()"
    return subprocess.Popen(
        [interpreter, "-P", "-W", _SAID_BY_PARENT, "-c", program],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=child_environment() | variables,
        start_new_session=True,  # the terminal's Ctrl-C is for the parent, which then ends us
    )


def _cause_of_death(code: int) -> str:
    if code < 0:
        return f"the worker process was killed by signal {-code}; it may have run out of memory"
    return f"the worker process ended with status {code}"


def serve() -> None:
    """The child's whole life: answer each request, until the parent goes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Windows, Ctrl-C reaches us in any case
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints stays out of the replies
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    source = os.fdopen(os.dup(0), "rb")
    threading.Thread(target=_listen, args=(source, requests), daemon=True).start()
    with contextlib.suppress(BrokenPipeError):
        while True:
            pickle.dump(_reply(requests.get()), replies)
            replies.flush()


def _listen(source: BinaryIO, requests: queue.SimpleQueue[bytes]) -> None:
    """Runs beside the call, so that a child whose parent was killed does not work on alone."""
    try:
        while True:
            requests.put(pickle.load(source))
    finally:
        os._exit(0)


def _reply(request: bytes) -> tuple[str, Any]:
    """The text of the call's error, which is empty if there was none, and its value."""
    try:
        function, arguments = pickle.loads(request)
        return "", function(*arguments)
    except Exception as error:
        return f"{type(error).__name__}: {error}", None

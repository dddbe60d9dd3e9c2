"""Local worker processes that fail one at a time.

`ProcessPoolExecutor` will not do: one dead process breaks the whole pool, and its workers either
fork a process that has BLAS threads or run the user's script again. Here each worker is a fresh
interpreter that exchanges pickles with one thread of ours over its standard input and output.
"""

import atexit
import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import Any, BinaryIO

_THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
_SAID_BY_PARENT = "ignore:lpsolve is running uncompiled"


class Processes(Executor):
    """Up to `jobs` processes of `threads` threads each, started when they are first needed."""

    def __init__(self, jobs: int, threads: int) -> None:
        self._jobs, self._threads = jobs, threads
        self._workers: list[_Worker] = []
        self._calls: queue.SimpleQueue[tuple[Future[Any], bytes] | None] = queue.SimpleQueue()
        atexit.register(self.kill)  # a program that ends must not wait for answers nobody wants

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        self._calls.put((future, pickle.dumps((function, args, kwargs))))
        if len(self._workers) < self._jobs:
            self._workers.append(_Worker(self._threads))
            threading.Thread(target=self._feed, args=self._workers[-1:], daemon=True).start()
        return future

    def kill(self) -> None:
        """End the workers at once, whatever they are doing."""
        atexit.unregister(self.kill)
        while self._workers:
            self._workers.pop().retire()
            self._calls.put(None)

    def _feed(self, worker: "_Worker") -> None:
        for future, request in iter(self._calls.get, None):
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(worker.call(request))
                except Exception as error:
                    future.set_exception(error)


class _Worker:
    """One process, which is replaced by the next call if it dies."""

    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._process: subprocess.Popen[bytes] | None = None
        self._retired = False
        self._lock = threading.Lock()

    def call(self, request: bytes) -> Any:
        process = self._running()
        assert process.stdin and process.stdout
        try:
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self._end()
            raise ChildProcessError(_obituary(process.returncode)) from None

    def retire(self) -> None:
        self._retired = True
        self._end()

    def _running(self) -> subprocess.Popen[bytes]:
        if (idle := self._process) and idle.poll() is not None:
            self._end()
        with self._lock:
            if self._retired:
                raise ChildProcessError("the workers have been shut down")
            if self._process is None:
                self._process = _start(self._threads)
            return self._process

    def _end(self) -> None:
        with self._lock:
            process, self._process = self._process, None
            if process:
                with contextlib.suppress(OSError), process:  # closes the pipes, and waits
                    process.kill()


def _start(threads: int) -> subprocess.Popen[bytes]:
    environment = os.environ | dict.fromkeys(_THREAD_VARIABLES, str(threads))
    environment["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, sys.path))
    return subprocess.Popen(
        [
            sys.executable,
            "-P",
            "-W",
            _SAID_BY_PARENT,
            "-c",
            f"from {__name__} import serve; serve()",
        ],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=environment,
        start_new_session=True,  # Ctrl-C is for the parent, which then ends the workers
    )


def _obituary(code: int) -> str:
    if code < 0:
        return f"the worker process was killed by signal {-code}; it may have run out of memory"
    return f"the worker process ended with status {code}"


def serve() -> None:
    """A worker's whole life: answer each request, until the parent goes."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a stray print must not get among the replies
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    source = os.fdopen(os.dup(0), "rb")
    threading.Thread(target=_listen, args=(source, requests), daemon=True).start()
    while True:
        function, args, kwargs = pickle.loads(requests.get())
        pickle.dump(function(*args, **kwargs), replies)
        replies.flush()


def _listen(source: BinaryIO, requests: queue.SimpleQueue[bytes]) -> None:
    """Runs beside the solve, so that a worker whose parent was killed does not solve on alone."""
    try:
        while True:
            requests.put(pickle.load(source))
    finally:
        os._exit(0)

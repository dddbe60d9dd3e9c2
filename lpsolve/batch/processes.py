"""An executor on local worker processes, which fail one at a time.

In a `ProcessPoolExecutor`, one dead process breaks the whole pool. Here each worker is a `Child`,
which is replaced if it dies, and one thread of ours feeds it with calls.
"""

import atexit
import math
import pickle
import queue
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from typing import Any

from lpsolve.runtime.child import Child

_THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


class Processes(Executor):
    """Up to `jobs` processes of `threads` threads each, started when they are first needed."""

    def __init__(self, jobs: int, threads: int) -> None:
        self._jobs, self._threads = jobs, threads
        self._workers: list[Child] = []
        self._calls: queue.SimpleQueue[tuple[Future[Any], bytes] | None] = queue.SimpleQueue()
        atexit.register(self.kill)  # a program that ends must not wait for answers nobody wants

    def submit(self, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        request = pickle.dumps((function, args, kwargs))
        if len(self._workers) < self._jobs:
            self._add_worker()
        self._calls.put((future, request))
        return future

    def _add_worker(self) -> None:
        """The system may refuse a thread, as under `ulimit -u`. Then fewer workers will do."""
        worker = Child(dict.fromkeys(_THREAD_VARIABLES, str(self._threads)))
        try:
            threading.Thread(target=self._feed, args=[worker], daemon=True).start()
        except RuntimeError:
            if not self._workers:
                raise
        else:
            self._workers.append(worker)

    def kill(self) -> None:
        """End the workers at once, whatever they are doing."""
        atexit.unregister(self.kill)
        while self._workers:
            self._workers.pop().close()
            self._calls.put(None)

    def _feed(self, worker: Child) -> None:
        for future, request in iter(self._calls.get, None):
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(worker.call(math.inf, _run, request))
                except Exception as error:
                    future.set_exception(error)


def _run(request: bytes) -> Any:
    """A call is pickled when it is submitted, since the caller may then change its arguments."""
    function, args, kwargs = pickle.loads(request)
    return function(*args, **kwargs)

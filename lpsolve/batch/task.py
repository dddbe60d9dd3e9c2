"""One LP's way to a worker and back."""

import os
import pickle
import warnings
from concurrent.futures import CancelledError, Executor, Future
from pathlib import Path
from typing import Any, NamedTuple

from lpsolve.batch.dask import sent_ahead
from lpsolve.batch.failure import Failure
from lpsolve.formats import reading
from lpsolve.formats.errors import FormatWarning
from lpsolve.problem import LinearProgram
from lpsolve.result import Result
from lpsolve.runtime import ctrl_c
from lpsolve.solver import solve

Problem = LinearProgram | str | os.PathLike[str]
Reply = tuple[Result | Failure, list[str]]  # the answer, and the reader's warnings


class Parcel(NamedTuple):
    """A pickled LP, or the bytes of a file, so that workers need not share a disk with us."""

    content: bytes
    file: str | None = None


class Task:
    """Starts when it is made. Whatever goes wrong with this LP comes back as a `Failure`."""

    def __init__(
        self, executor: Executor, problem: Problem, max_bytes: int, options: dict[str, Any]
    ) -> None:
        self._executor, self._process = executor, os.getpid()
        self._was_sent_ahead = False
        try:
            self._parcel, self._settings = _pack(problem, max_bytes), (max_bytes, options)
            self.future = self._submit()
        except Exception as error:
            self.future = Future()
            self.future.set_result((Failure(error), []))

    def wait(self) -> Result | Failure:
        if self._process != os.getpid():
            raise RuntimeError("a fork cannot collect its parent's answers: call solve_many there")
        try:
            answer, doubts = self._reply()
        except CancelledError:
            return Failure(CancelledError("the executor dropped this LP: it may have shut down"))
        except Exception as error:
            return Failure(error)
        for doubt in doubts:
            warnings.warn(doubt, FormatWarning, stacklevel=2)
        return answer

    def cancel(self) -> None:
        if self._process == os.getpid():  # a fork has no say in its parent's work
            self.future.cancel()

    def _submit(self) -> Future[Reply]:
        content = sent_ahead(self._executor, self._parcel.content)
        self._was_sent_ahead = content is not self._parcel.content
        return self._executor.submit(solve_parcel, content, self._parcel.file, *self._settings)

    def _reply(self) -> Reply:
        """`solve_parcel` raises nothing, so an error is a lost worker, and earns one more try.

        Dask cancels a task if the worker that held its content is lost.
        """
        try:
            is_lost = self.future.exception() is not None
        except CancelledError:
            is_lost = self._was_sent_ahead
        if is_lost:
            self.future = self._submit()
        return self.future.result()


def _pack(problem: Problem, max_bytes: int) -> Parcel:
    """A snapshot, for a sweep may edit its LP or rewrite its file before a worker is free."""
    if isinstance(problem, LinearProgram):
        return Parcel(pickle.dumps(problem))
    if not isinstance(problem, str | os.PathLike):
        raise TypeError(f"expected a LinearProgram or a path, not {type(problem).__name__}")
    name = os.fsdecode(problem)
    if name != "-" and os.path.isfile(name):
        return Parcel(Path(name).read_bytes(), name)
    return _pack(reading.read(name, max_bytes=max_bytes), max_bytes)  # a pipe, or an error


def solve_parcel(
    content: bytes, file: str | None, max_bytes: int, options: dict[str, Any]
) -> Reply:
    """What a worker runs."""
    doubts: list[str] = []
    try:
        if file is None:
            lp = pickle.loads(content)
        else:
            lp, doubts = reading.parse(content, file, max_bytes)
        with ctrl_c.handled_by_caller():  # a pool's workers get the terminal's Ctrl-C too
            return solve(lp, **options), doubts
    except Exception as error:
        return Failure(error), doubts

"""Solve many LPs at once, on local processes or on any executor."""

from collections.abc import Generator, Iterable
from contextlib import closing
from typing import Any

from lpsolve.batch.dispatching import Answers, dispatch
from lpsolve.batch.failure import Failure
from lpsolve.batch.task import Problem
from lpsolve.formats.source import MAX_BYTES
from lpsolve.result import Result

__all__ = ["Failure", "solve_many"]


def solve_many(
    problems: Iterable[Problem],
    executor: Any = None,
    *,
    jobs: int | None = None,
    max_bytes: int = MAX_BYTES,
    **options: Any,
) -> Generator[Result | Failure, None, None]:
    """Yield a `Result` for each LP or path, in order, or a `Failure` in its place.

    `executor` is any `concurrent.futures.Executor` or a Dask client, and is left open. Without
    one, `jobs` local processes do the work, by default one for each core. At most four LPs for
    each job are taken ahead from `problems`, which may be endless. `max_bytes` goes to `read`,
    and `options` go to `solve`.
    """
    return _unnumbered(dispatch(problems, executor, jobs, max_bytes, options, in_order=True))


def _unnumbered(answers: Answers) -> Generator[Result | Failure, None, None]:
    with closing(answers):
        yield from (answer for _, answer in answers)

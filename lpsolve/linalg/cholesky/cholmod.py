"""The CHOLMOD engine, through scikit-sparse."""

import ctypes
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

import numpy as np
import scipy.sparse as sp

from lpsolve.linalg.cholesky import scikit_sparse
from lpsolve.linalg.cholesky.engine import Engine
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import (
    CHOLMOD_FIRST_CALL_MARGIN,
    CHOLMOD_FIRST_SHIFT,
    CHOLMOD_GRACE_SECONDS,
    CHOLMOD_LATER_CALL_MARGIN,
    CHOLMOD_SHIFT_GROWTH,
    FLOP_NS,
)
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.errors import NumericalError
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team
from lpsolve.runtime.threads import libraries

TOO_LATE = "a call of CHOLMOD cannot be interrupted, and the next might pass the time limit"
INDEFINITE = "the matrix of the normal equations is not positive definite"


def warn_of_fallback(reason: str) -> None:
    message = f"CHOLMOD was asked for, but the embedded engine is used: {reason}"
    warnings.warn(message, RuntimeWarning, stacklevel=1)


def first_call_seconds(tree: EliminationTree) -> float:
    """A pessimistic estimate, for use before any call has been timed."""
    return CHOLMOD_FIRST_CALL_MARGIN * FLOP_NS * 1e-9 * tree.flops


def ends_in_time(seconds: float, clock: Clock) -> bool:
    return seconds < clock.remaining() + CHOLMOD_GRACE_SECONDS


class Cholmod(Engine):
    """For positive definite matrices. It gets them already in our order.

    A call cannot be interrupted. If the next might end well past the time limit, the embedded
    engine takes over.
    """

    name = "CHOLMOD"

    def __init__(self, tree: EliminationTree, clock: Clock, team: Team) -> None:
        self._tree, self._clock, self._team = tree, clock, team
        self._seconds = first_call_seconds(tree)  # that the next call may take
        self._successor: Supernodal | None = None
        graph = tree.graph
        self._order, position = np.asarray(tree.order), np.asarray(tree.position)
        node = position.repeat(np.diff(graph.start))
        neighbour = position[np.asarray(graph.neighbour)]
        below = neighbour > node
        slots = np.concatenate([np.asarray(graph.slot)[below], graph.diagonal])
        rows = np.concatenate([neighbour[below], position])
        columns = np.concatenate([node[below], position])
        pattern = sp.csc_matrix((slots, (rows, columns)), shape=(graph.size, graph.size))
        self._slots = pattern.data
        self._matrix = pattern.astype(np.float64)
        if tree.nonzeros > 2**30:  # with padding, its indices might not fit in 32 bits
            self._matrix.indices = self._matrix.indices.astype(np.int64)
            self._matrix.indptr = self._matrix.indptr.astype(np.int64)
        with _translated_errors():
            self._factor = scikit_sparse.analyse(self._matrix)
        self._shift = CHOLMOD_FIRST_SHIFT

    def factorize(self, values: Floats) -> None:
        if self._successor is None and not self._factorize_in_time(values):
            warn_of_fallback(TOO_LATE)
            del self._factor, self._matrix, self._slots
            self._successor = Supernodal(self._tree, self._clock, self._team)
        if self._successor is not None:
            self._successor.factorize(values)

    def _factorize_in_time(self, values: Floats) -> bool:
        """If a pivot is not positive, raise the diagonal further and start again."""
        data, diagonal = self._matrix.data, self._matrix.indptr[:-1]
        np.take(values, self._slots, out=data)
        unshifted = np.where(data[diagonal] > 0, data[diagonal], 1e100)  # skips an empty row
        while self._shift < 1:
            data[diagonal] = unshifted * (1 + self._shift)
            try:
                with BLAS.lent_to_cholmod(self._team.threads), _without_openmp():
                    if not ends_in_time(self._seconds, self._clock):
                        return False
                    began = self._clock.elapsed()
                    with _translated_errors():
                        self._factor.factorize(self._matrix)
                self._seconds = CHOLMOD_LATER_CALL_MARGIN * (self._clock.elapsed() - began)
                return True
            except NumericalError:
                self._shift *= CHOLMOD_SHIFT_GROWTH
        raise NumericalError(INDEFINITE)

    def solve(self, v: Floats) -> None:
        if self._successor is not None:
            self._successor.solve(v)
            return
        with BLAS.lent_to_cholmod(1), _translated_errors():
            v = np.asarray(v)
            v[self._order] = self._factor.solve(v[self._order])


@contextmanager
def _translated_errors() -> Iterator[None]:
    errors = scikit_sparse.load()
    try:
        yield
    except errors.CholmodNotPositiveDefiniteError as error:
        raise NumericalError(INDEFINITE) from error
    except errors.CholmodOutOfMemoryError as error:
        raise MemoryError("CHOLMOD ran out of memory for the factor") from error


@contextmanager
def _without_openmp() -> Iterator[None]:
    """CHOLMOD's own threads fight those of BLAS, and it fixes their number in its source."""
    with ExitStack() as restore:
        for library in libraries().lib_controllers:
            runtime: ctypes.CDLL = library.dynlib
            if library.user_api == "openmp" and hasattr(runtime, "omp_set_max_active_levels"):
                levels = runtime.omp_get_max_active_levels()
                restore.callback(runtime.omp_set_max_active_levels, levels)
                runtime.omp_set_max_active_levels(0)
        yield

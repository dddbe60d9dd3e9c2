"""The embedded engine on a team of threads. Teams may be larger than the machine."""

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.minimum_degree import minimum_degree_order
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock, OutOfTime
from lpsolve.runtime.narrowing import BLAS
from lpsolve.runtime.team import Team


def grid(rng):
    line = sp.diags_array([-1.0, 2.1, -1.0], offsets=[-1, 0, 1], shape=(90, 90))
    return sp.kronsum(line, line)


def dense(rng):
    B = rng.normal(size=(500, 500))
    return B @ B.T + 50 * np.eye(500)


def bordered(rng):
    K = sp.coo_array(rng.normal(size=(6000, 30)) * (rng.random((6000, 30)) < 0.9))
    return sp.block_array([[sp.eye_array(6000), K], [K.T, -sp.eye_array(30)]])


def scattered(rng):
    B = sp.random_array((1500, 1500), density=0.002, rng=rng)
    return B @ B.T + sp.eye_array(1500)


def analysed(M):
    lower = sp.tril(sp.csc_array(M), format="csc")
    lower.sort_indices()
    graph = Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))
    return EliminationTree(graph, minimum_degree_order(graph, Clock())), lower.data


@pytest.mark.parametrize("threads", [1, 2, 16])
@pytest.mark.parametrize("make", [grid, dense, bordered, scattered])
def test_a_team_gives_the_right_answer_and_always_the_same_bits(make, threads):
    rng = np.random.default_rng(0)
    M = make(rng)
    tree, values = analysed(M)
    x, answers = rng.normal(size=M.shape[0]), set()
    with BLAS.narrowed():
        for _ in range(2):
            engine = Supernodal(tree, Clock(), Team(threads))
            for _ in range(3):
                v = M @ x
                engine.factorize(values)
                engine.solve(v)
                answers.add(v.tobytes())
    assert len(answers) == 1
    np.testing.assert_allclose(v, x, atol=1e-9)


@pytest.mark.parametrize("threads", [1, 3])
def test_the_time_limit_ends_a_factorisation_and_the_next_one_is_whole(threads):
    size, clock = 1500, Clock()
    M = np.eye(size) + 1 / size
    tree, values = analysed(M)
    with BLAS.narrowed():
        engine, clock.limit = Supernodal(tree, clock, Team(threads)), 0.0
        with pytest.raises(OutOfTime):
            engine.factorize(values)
        clock.limit, v = np.inf, M @ np.ones(size)
        engine.factorize(values)
        engine.solve(v)
    np.testing.assert_allclose(v, 1)

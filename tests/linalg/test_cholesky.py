"""Orders, the symbolic analysis and both engines, against dense arithmetic."""

from importlib.util import find_spec

import numpy as np
import pytest
import scipy.sparse as sp

from lpsolve.linalg.cholesky import cholmod, supernodal
from lpsolve.linalg.cholesky.dissection import dissection_order, has_metis
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.minimum_degree import minimum_degree_order
from lpsolve.linalg.cholesky.supernodal import Supernodal
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.environment import COMPILED
from lpsolve.runtime.team import Team

needs_cholmod = pytest.mark.skipif(not find_spec("sksparse"), reason="it needs scikit-sparse")
needs_metis = pytest.mark.skipif(not has_metis(), reason="pymetis is not installed")
ENGINES = [
    pytest.param(lambda tree: Supernodal(tree, Clock(), Team(1)), id="embedded"),
    pytest.param(
        lambda tree: cholmod.Cholmod(tree, Clock(), Team(1)), id="cholmod", marks=needs_cholmod
    ),
]


def definite(size, density, seed):
    B = sp.random_array((size, size), density=density, rng=np.random.default_rng(seed))
    return (B @ B.T).toarray() + np.eye(size)


def grid(side):
    line = sp.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(side, side))
    return sp.kronsum(line, line)


def triangle(M):
    """The graph of a symmetric matrix, and the values of its lower triangle."""
    lower = sp.tril(sp.csc_array(M), format="csc")
    lower.sort_indices()
    return Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32)), lower.data


def analysed(M):
    graph, values = triangle(M)
    return EliminationTree(graph, minimum_degree_order(graph, Clock())), values


def filled(M, order):
    """The pattern of L, by eliminating one node at a time."""
    pattern = M[np.ix_(order, order)] != 0
    for k in range(len(M)):
        below = k + np.flatnonzero(pattern[k:, k])
        pattern[np.ix_(below, below)] = True
    return np.tril(pattern)


@pytest.mark.parametrize("seed", range(20))
def test_the_tree_predicts_the_factor_of_any_order(seed):
    M = definite(1 + 3 * seed, 0.04, seed)
    order = np.random.default_rng(seed).permutation(len(M)).astype(np.int32)
    tree = EliminationTree(triangle(M)[0], order)
    L = filled(M, tree.order)
    assert list(tree.count) == L.sum(axis=0).tolist()
    assert tree.nonzeros == filled(M, order).sum()
    below = np.tril(L, -1)
    assert list(tree.parent) == np.where(below.any(axis=0), below.argmax(axis=0), -1).tolist()


@pytest.mark.parametrize("seed", range(20))
def test_minimum_degree_orders_every_node_once(seed):
    M = definite(10 * seed + 1, 0.002 * seed, seed)
    M[0, :] = M[:, 0] = 1.0  # in the larger ones this node counts as dense
    assert sorted(analysed(M)[0].order) == list(range(len(M)))


def test_minimum_degree_leaves_no_fill_in_a_tree():
    rng, M = np.random.default_rng(0), np.eye(300)
    for node in range(1, len(M)):
        parent = rng.integers(node)
        M[node, parent] = M[parent, node] = 1.0
    assert analysed(M)[0].nonzeros == 2 * len(M) - 1


@pytest.mark.parametrize(
    "order", [pytest.param(dissection_order, marks=needs_metis), minimum_degree_order]
)
def test_both_orders_halve_the_fill_of_a_grid(order):
    graph, _ = triangle(grid(40))
    natural = EliminationTree(graph, np.arange(graph.size, dtype=np.int32))
    assert EliminationTree(graph, order(graph, Clock())).nonzeros < natural.nonzeros / 2


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("size", "density"), [(1, 1), (9, 0), (40, 0.05), (300, 0.01), (150, 0.3)])
def test_an_engine_refactorises_in_place(engine, size, density):
    M, x = definite(size, density, size), np.arange(1.0, size + 1)
    tree, values = analysed(M)
    factor = engine(tree)
    for scale in 1.0, 1e-20, 1e20:
        factor.factorize(scale * values)
        v = scale * M @ x
        factor.solve(v)
        assert v == pytest.approx(x, rel=1e-8)


@pytest.mark.parametrize("engine", ENGINES)
def test_an_engine_solves_a_singular_but_consistent_system(engine):
    rng = np.random.default_rng(1)
    B = rng.integers(-2, 3, (30, 60)) * (rng.random((30, 60)) < 0.2)
    B = np.vstack([B, B[:5] + B[5:10], B[:3]]).astype(float)
    M = B @ B.T
    tree, values = analysed(M)
    factor, b = engine(tree), M @ rng.random(len(M))
    factor.factorize(values)
    v = b.copy()
    factor.solve(v)
    assert np.abs(M @ v - b).max() < 1e-7 * np.abs(b).max()


def test_the_embedded_engine_takes_a_quasi_definite_matrix():
    K = sp.random_array((60, 40), density=0.1, rng=np.random.default_rng(2)).toarray()
    M = np.block([[definite(60, 0.03, 2), K], [K.T, -np.eye(40)]])
    tree, values = analysed(M)
    factor, v = Supernodal(tree, Clock(), Team(1)), M @ np.ones(100)
    factor.factorize(values)
    factor.solve(v)
    assert v == pytest.approx(np.ones(100))


@pytest.mark.parametrize("seed", range(5))
def test_nodes_with_long_lists_are_ordered_well_though_they_wait(seed):
    """Chains hang between pairs of hubs. With the hubs last, only they fill in."""
    rng, hubs, chains = np.random.default_rng(seed), 12, 700
    middle = hubs + 2 * np.arange(chains)
    tails = np.concatenate([middle, middle + 1, middle + 1])
    heads = np.concatenate([rng.integers(hubs, size=2 * chains), middle])
    size = hubs + 2 * chains
    M = sp.coo_array((np.ones(3 * chains), (tails, heads)), shape=(size, size)) + sp.eye_array(size)
    graph, _ = triangle(M)
    order = minimum_degree_order(graph, Clock())
    assert sorted(order) == list(range(size))
    assert EliminationTree(graph, order).nonzeros <= 6 * chains + hubs * (hubs + 1) / 2


def test_an_order_is_given_up_only_on_true_bounds():
    graph, bounds = triangle(grid(150))[0], []
    order = minimum_degree_order(graph, Clock(), too_costly=lambda *so_far: bounds.append(so_far))
    tree = EliminationTree(graph, order)
    assert 0 < bounds[-1][0] <= tree.nonzeros
    assert 0 < bounds[-1][1] <= tree.flops
    assert minimum_degree_order(graph, Clock(), too_costly=lambda *_: True) is None


@pytest.mark.parametrize("width", range(1, 14))
@pytest.mark.parametrize("below", [1, 2, 7, 45])
def test_blocks_of_every_width_with_and_without_gaps_in_their_rows(width, below):
    """Two cliques update a third: one on a run of its rows, the other on every second one."""
    rng, size = np.random.default_rng(width), 2 * width + 2 * below + 3
    top, M = np.arange(2 * width, size), np.eye(size)
    first, second = np.arange(2 * width).reshape(2, width)
    for clique in np.r_[first, top[1 : below + 1]], np.r_[second, top[::2]], top:
        B = rng.normal(size=(len(clique), 3))
        M[np.ix_(clique, clique)] += B @ B.T
    graph, values = triangle(M)
    factor = Supernodal(EliminationTree(graph, np.arange(size, dtype=np.int32)), Clock(), Team(1))
    x = rng.normal(size=size)
    factor.factorize(values)
    factor.solve(v := M @ x)
    assert v == pytest.approx(x, abs=1e-9)


@pytest.mark.parametrize("tiles", [False, True], ids=["blas", "tiles"])
@pytest.mark.parametrize("seed", range(24 if COMPILED else 1))
def test_large_updates_with_any_gaps_in_their_rows(monkeypatch, tiles, seed):
    """Cliques of random widths update a last one, each on a random share of its rows."""
    if tiles and COMPILED and not supernodal.USES_TILES:
        pytest.skip("it needs AVX-512")
    monkeypatch.setattr(supernodal, "USES_TILES", tiles)
    rng = np.random.default_rng(seed)
    widths = rng.integers(1, 70 if COMPILED else 20, 5)
    top = widths.sum() + np.arange(rng.integers(50, 400 if COMPILED else 60))
    shares = [1.0, 0.9, 0.5, 0.25, 0.1]
    own = np.split(np.arange(widths.sum()), widths.cumsum()[:-1])
    cliques = [np.r_[own[k], top[rng.random(len(top)) < shares[k]]] for k in range(5)]
    M = np.eye(top[-1] + 1)
    for clique in *cliques, top:
        B = rng.normal(size=(len(clique), 3))
        M[np.ix_(clique, clique)] += B @ B.T
    graph, values = triangle(M)
    factor = Supernodal(EliminationTree(graph, np.arange(len(M), dtype=np.int32)), Clock(), Team(1))
    x = rng.normal(size=len(M))
    factor.factorize(values)
    factor.solve(v := M @ x)
    assert v == pytest.approx(x, abs=1e-8)


@pytest.mark.parametrize("subdivided", [False, True])
def test_the_long_side_of_a_complete_bipartite_graph_goes_first(subdivided):
    """With a node on each edge, it is the graph of a facility location model."""
    few, many = 60, 240
    B = sp.coo_array(np.ones((few, many)))
    M = sp.block_array([[None, B], [B.T, None]])
    if subdivided:
        ends = sp.coo_array((np.ones(2 * B.nnz), (np.r_[B.row, few + B.col], [*range(B.nnz)] * 2)))
        M = sp.block_array([[None, ends], [ends.T, None]])
    tree = analysed(M + sp.eye_array(M.shape[0]))[0]
    assert tree.nonzeros == subdivided * 3 * B.nnz + many * (few + 1) + few * (few + 1) // 2


def test_late_nodes_come_after_the_rest():
    graph, late = triangle(grid(21))[0], np.arange(441) // 21 == 10
    order = minimum_degree_order(graph, Clock(), late=late)
    assert sorted(order) == list(range(441))
    assert np.asarray(EliminationTree(graph, order).count).max() >= 21
    assert np.flatnonzero(late[order]).min() > 300  # one with no fill left may go a little early

"""The nodes that are ordered first or last, whatever orders the rest."""

import numpy as np
import pytest
import scipy.sparse as sp
from linalg.test_cholesky import grid, triangle
from scipy.sparse.csgraph import connected_components

from lpsolve.linalg.cholesky.core import Core
from lpsolve.linalg.cholesky.dense_nodes import degree_below_gap, outlying_degree
from lpsolve.linalg.cholesky.minimum_degree import minimum_degree_order
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.runtime.clock import Clock


def with_hubs(M, degrees):
    """The graph of M, and after it a node of each of these degrees."""
    rng, size = np.random.default_rng(0), M.shape[0]
    neighbours = np.concatenate([rng.choice(size, each, replace=False) for each in degrees])
    hubs = np.arange(len(degrees)).repeat(degrees)
    links = sp.coo_array((np.ones(len(hubs)), (hubs, neighbours)), shape=(len(degrees), size))
    return triangle(sp.block_array([[M, None], [links, sp.eye_array(len(degrees))]]))[0]


def degrees_above(graph, cut):
    degrees = np.diff(graph.start)
    return sorted(degrees[degrees > cut])


def test_the_cut_is_at_the_widest_gap_and_not_at_a_fixed_degree():
    graph = with_hubs(grid(100), [60, 70, 80, 800, 900])
    assert degrees_above(graph, degree_below_gap(graph, 100)) == [800, 900]
    assert degrees_above(graph, outlying_degree(graph, 100)) == [60, 70, 80, 800, 900]
    assert degrees_above(graph, outlying_degree(graph, 3)) == [80, 800, 900]


@pytest.mark.parametrize("degrees", [[5], [5000]], ids=["no outlier", "one that is surely dense"])
def test_no_cut_is_proposed_that_would_change_nothing(degrees):
    graph = with_hubs(grid(100), degrees)
    assert degree_below_gap(graph, 100) is None and outlying_degree(graph, 100) is None


def test_dense_nodes_come_last_and_do_not_sway_the_order_of_the_rest():
    alone = minimum_degree_order(triangle(grid(12))[0], Clock())
    order = minimum_degree_order(with_hubs(grid(12), [30, 40, 50]), Clock(), dense_degree=20)
    assert list(order[:144]) == list(alone) and sorted(order[144:]) == [144, 145, 146]


@pytest.mark.parametrize("seed", range(5))
def test_the_core_has_the_edges_that_elimination_leaves(monkeypatch, seed):
    monkeypatch.setattr("lpsolve.linalg.cholesky.core.MIN_LEAF_SHARE", 0.0)
    B = sp.random_array((150, 150), density=0.015, rng=np.random.default_rng(seed))
    graph = with_hubs(B + B.T + sp.eye_array(150), [60])
    core = Core(EliminationTree(graph, minimum_degree_order(graph, Clock())), dense_degree=30)
    assert len(core.first) and len(core.nodes) and list(core.last) == [150]
    assert sorted(core.whole_order(np.arange(len(core.nodes)))) == list(range(151))

    def pattern(graph):
        entries = np.ones(2 * graph.edges, bool), graph.neighbour, graph.start
        return sp.csr_array(entries, shape=(graph.size, graph.size)).toarray()

    left = pattern(graph)
    for v in core.first:
        left |= np.outer(left[v], left[v])
        left[v] = left[:, v] = False
    np.fill_diagonal(left, False)
    assert (pattern(core.graph()) == left[np.ix_(core.nodes, core.nodes)]).all()


def test_a_few_nodes_with_few_neighbours_stay_in_the_core():
    tails = sp.eye_array(400, 30)
    graph = triangle(sp.block_array([[grid(20) @ grid(20), None], [tails.T, sp.eye_array(30)]]))[0]
    core = Core(EliminationTree(graph, minimum_degree_order(graph, Clock())), dense_degree=30)
    assert len(core.nodes) == 430


def test_the_separators_of_a_dissection_leave_only_small_parts():
    graph = triangle(grid(63) @ grid(63))[0]
    tree = EliminationTree(graph, minimum_degree_order(graph, Clock()))
    rest = np.flatnonzero(~Core(tree, dense_degree=30).separators(tree))
    parts = connected_components((grid(63) @ grid(63)).tocsr()[rest][:, rest])[1]
    assert len(rest) > graph.size / 3 and np.bincount(parts).max() <= graph.size / 32

"""The core of a graph: what is left for nested dissection once the obvious nodes are ordered.

A dense node is best eliminated last. In a tall LP, most nodes have very few neighbours and cause
little of the work, so they would spoil the balance of a dissection. These are eliminated first.
Where such nodes are the minority, they stay, since eliminating them would only hide separators.
"""

from typing import Any

import cython
import numpy as np
import scipy.sparse as sp

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.cholesky.subtrees import subtree_sums
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import MAX_LEAF_COLUMN, MIN_LEAF_SHARE, MULTISECTION_PARTS

if not cython.compiled:
    from lpsolve.runtime.arrays import Ints


class Core:
    """The nodes in `first` are eliminated, and those in `last` are left out. `nodes` remain.

    `first` are the subtrees of a minimum-degree order whose columns are all short.
    """

    def __init__(self, tree: EliminationTree, dense_degree: int) -> None:
        self._whole = tree.graph
        order, degrees = np.asarray(tree.order), np.diff(tree.graph.start)
        roots = np.empty(len(order), np.int32)
        _find_roots(tree.parent, tree.count, roots)
        if (roots >= 0).mean() < MIN_LEAF_SHARE:
            roots[:] = -1
        self.first, self._roots = order[roots >= 0], roots[roots >= 0]
        rest = np.sort(order[roots < 0])
        is_dense = degrees[rest] > dense_degree
        self.nodes, self.last = rest[~is_dense], rest[is_dense]
        self.least_edges = max(int(degrees[self.nodes].sum()) - tree.graph.edges, 0)

    def graph(self) -> Graph:
        """The edges between `nodes`, with those that eliminating `first` adds.

        Each of its subtrees joins all the nodes that it touches.
        """
        whole, count = self._whole, len(self.first)
        if len(self.nodes) == whole.size:
            return whole
        entries = np.ones(2 * whole.edges, bool), whole.neighbour, whole.start
        edges = sp.csr_array(entries, shape=(whole.size, whole.size))[:, self.nodes]
        members = np.ones(count, bool), (self._roots, self.first)
        touched = sp.csr_array(members, shape=(whole.size, whole.size)) @ edges
        diagonal = sp.eye_array(len(self.nodes), dtype=bool)
        lower = sp.tril(edges[self.nodes] + touched.T @ touched + diagonal, format="csc")
        lower.sort_indices()
        return Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))

    def whole_order(self, order: Any) -> Any:
        """The order of the whole graph, given one of the core's."""
        return np.concatenate([self.first, self.nodes[order], self.last])

    def separators(self, dissected: EliminationTree) -> Any:
        """Flags for the nodes at the top of a dissection, which cut the core into small parts."""
        in_core = np.zeros(self._whole.size)
        in_core[self.nodes] = 1
        sizes = subtree_sums(np.asarray(dissected.parent), in_core[np.asarray(dissected.order)])
        return sizes[np.asarray(dissected.position)] > len(self.nodes) / MULTISECTION_PARTS


@cython.cfunc
def _find_roots(parent: Ints, count: Ints, root: Ints) -> cython.void:
    """For each column, the root of the largest subtree of short columns that holds it, or -1."""
    longest: cython.int = MAX_LEAF_COLUMN
    j: cython.Py_ssize_t
    root[:] = 0
    for j in range(len(root)):
        root[j] = -1 if root[j] < 0 or count[j] > longest else j
        if root[j] < 0 and parent[j] >= 0:
            root[parent[j]] = -1
    for j in range(len(root) - 1, -1, -1):
        if parent[j] >= 0 and root[parent[j]] >= 0:
            root[j] = root[parent[j]]

"""Cut the elimination tree into groups of whole subtrees, and the *top* that lies above them.

No group needs anything from another, so threads can take one each.
"""

from typing import Any

import cython
import numpy as np

from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import (
    FACTOR_ENTRY_NS,
    FLOP_NS,
    GROUP_ENTRIES_PER_TOP_ROW,
    GROUPS_PER_THREAD,
    MAX_GROUP_IMBALANCE,
    MIN_SHARED_FACTOR_NS,
    NODE_ENTRIES,
    SINGLE_COLUMN_NS,
)

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats, Ints


def is_worth_sharing(tree: EliminationTree) -> cython.bint:
    overhead: cython.double = FACTOR_ENTRY_NS * tree.nonzeros + SINGLE_COLUMN_NS * tree.graph.size
    return FLOP_NS * tree.flops + overhead >= MIN_SHARED_FACTOR_NS


def grouped(tree: EliminationTree, head: Any, threads: int) -> tuple[Any, Any]:
    """The columns' new places, with the top's last, and the places at which groups start.

    `head` is the last column of each column's supernode. The top starts where the groups end.
    """
    groups, parent = GROUPS_PER_THREAD * threads, np.asarray(tree.parent)
    entries = np.add(tree.count, NODE_ENTRIES, dtype=np.float64)
    flops = entries * entries
    solving = subtree_sums(parent, entries)
    in_top = solving > MAX_GROUP_IMBALANCE * entries.sum() / groups
    in_top |= subtree_sums(parent, flops) > MAX_GROUP_IMBALANCE * flops.sum() / groups
    in_top = in_top[head]
    below, top = np.flatnonzero(~in_top), np.flatnonzero(in_top)
    moved = np.empty_like(parent)
    moved[np.concatenate([below, top])] = np.arange(len(moved), dtype=np.int32)
    if not len(below):
        return moved, np.zeros(2, np.int32)

    # A group ends at the root of a subtree. In a solve, each has its own copy of the top's rows.
    roots = np.flatnonzero(np.append(in_top, True)[parent[below]])
    so_far = solving[below[roots]].cumsum()
    groups = min(
        groups, 2 + int(so_far[len(roots) - 1] / (GROUP_ENTRIES_PER_TOP_ROW * len(top) + 1))
    )
    wanted = so_far[len(roots) - 1] * np.arange(1, groups) / groups
    nearest = np.rint(np.interp(wanted, so_far, np.arange(len(roots)))).astype(np.intp)
    starts = np.unique(np.concatenate([[0], roots[nearest] + 1, [len(below)]]))
    return moved, starts.astype(np.int32)


def subtree_sums(parent: Ints, weight: Any) -> Any:
    """The sum of `weight` over each column and its descendants."""
    sums = weight.copy()
    total: Floats = sums
    j: cython.Py_ssize_t
    for j in range(len(parent)):
        if parent[j] >= 0:
            total[parent[j]] += total[j]
    return sums

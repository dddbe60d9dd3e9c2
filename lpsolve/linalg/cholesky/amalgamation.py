"""Join columns in supernodes, where a few stored zeros cost less than another block would.

A supernode's last column is its *head*. Its rows are its own columns, and those below the head.
"""

import cython

from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.linalg.parameters import (
    FLOP_NS,
    FREE_ZEROS,
    MAX_SUPERNODE_WIDTH,
    MAX_ZERO_SHARE,
    ROWS_PER_WIDE_COLUMN,
    SCATTER_NS,
    SINGLE_COLUMN_NS,
    STORED_ENTRY_NS,
    SUPERNODE_NS,
    SUPERNODE_ROW_NS,
    WIDE_SUPERNODE,
)

if not cython.compiled:
    from lpsolve.linalg.cholesky.tree import renumbered
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints


def amalgamated(tree: EliminationTree, head: Ints) -> EliminationTree:
    """The tree with each supernode's columns together. Fills in the head of each one's supernode.

    Every subtree of supernodes is still contiguous.
    """
    heads: Ints = _heads(tree.parent, tree.count)
    moved: Ints = _positions(tree.parent, heads)
    head[:] = renumbered(heads, moved)
    return tree.rearranged(moved)


def _heads(parent: Ints, count: Ints) -> Ints:
    """From the leaves up, each column takes in children's supernodes: first the tallest."""
    n: cython.Py_ssize_t = len(parent)
    head: Ints = allocate.range_ints(n)
    width: Ints = allocate.full_ints(n, 1)
    entries: Floats = allocate.empty_floats(n)
    first_child: Ints = allocate.full_ints(n, -1)
    sibling: Ints = allocate.full_ints(n, -1)
    j: cython.Py_ssize_t
    child: cython.Py_ssize_t
    with cython.nogil:
        for j in range(n):
            entries[j], child = count[j], first_child[j]
            while child >= 0:
                _try_joining(child, j, count, width, entries, head)
                child = sibling[child]
            if parent[j] >= 0:
                child = first_child[parent[j]]
                if child < 0 or count[j] >= count[child]:
                    sibling[j], first_child[parent[j]] = child, j
                else:
                    sibling[j], sibling[child] = sibling[child], j
        for j in range(n - 1, -1, -1):
            head[j] = head[head[j]]
    return head


def _try_joining(
    child: cython.Py_ssize_t,
    j: cython.Py_ssize_t,
    count: Ints,
    width: Ints,
    entries: Floats,
    head: Ints,
) -> cython.void:
    """Join the child's supernode to j's, if that is cheaper and wastes little memory."""
    joint: cython.double = width[child] + width[j]
    below: cython.double = count[j] - 1
    nonzeros: cython.double = entries[child] + entries[j]
    zeros: cython.double = joint * ((joint + 1) / 2 + below) - nonzeros
    widest: cython.double = max(
        WIDE_SUPERNODE, min(below / ROWS_PER_WIDE_COLUMN, MAX_SUPERNODE_WIDTH)
    )
    if joint > widest or zeros > FREE_ZEROS + MAX_ZERO_SHARE * nonzeros:
        return
    if _cost(joint, below) < _cost(width[child], count[child] - 1) + _cost(width[j], below):
        head[child] = j
        width[j] += width[child]
        entries[j] = nonzeros


def _cost(width: cython.double, below: cython.double) -> cython.double:
    flops: cython.double = width * (below * (below + width) + width * width / 3)
    overhead: cython.double = SINGLE_COLUMN_NS if width == 1 else SUPERNODE_NS
    cost: cython.double = overhead + below * (SUPERNODE_ROW_NS + SCATTER_NS * below / 2)
    return cost + STORED_ENTRY_NS * width * ((width + 1) / 2 + below) + FLOP_NS * flops


def _positions(parent: Ints, head: Ints) -> Ints:
    """Each column's place in a postorder of the supernodes."""
    n: cython.Py_ssize_t = len(parent)
    size: Ints = allocate.zero_ints(n)  # of a head's subtree
    own: Ints = allocate.zero_ints(n)  # a head's width; then the last unused place in its block
    free: Ints = allocate.empty_ints(n + 1)  # the last unused place under a head, or under none
    position: Ints = allocate.empty_ints(n)
    j: cython.Py_ssize_t
    for j in range(n):
        own[head[j]] += 1
        size[head[j]] += 1
        if head[j] == j and parent[j] >= 0:
            size[head[parent[j]]] += size[j]
    free[n] = n - 1
    for j in range(n - 1, -1, -1):
        if head[j] == j:
            above: cython.Py_ssize_t = head[parent[j]] if parent[j] >= 0 else n
            free[j], own[j] = free[above] - own[j], free[above]
            free[above] -= size[j]
        position[j] = own[head[j]]
        own[head[j]] -= 1
    return position

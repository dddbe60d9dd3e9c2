"""The ways to split A's columns, which are sorted by length, into eliminated and dense ones.

In the graph of the matrix that is factorised, an eliminated column joins all its rows to each
other. A column that is kept as dense adds a node instead, with an edge for each of its entries.
The split that leaves the fewest edges mostly gives the smallest factor too.
"""

from typing import NamedTuple

import cython

from lpsolve.ipm.parameters import (
    FEW_PRODUCTS,
    MAX_COUNTED_ENTRIES_PER_SQUARE,
    MAX_COUNTED_PRODUCTS_PER_ENTRY,
    MAX_PRODUCTS,
    MIN_SAMPLED_ROWS,
    ROW_LENGTHS_PER_SHORT_COLUMN,
    SAMPLED_PRODUCTS,
    SPLIT_LENGTHS,
)
from lpsolve.ipm.standard_form import StandardForm

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Floats, Ints, Longs


class Split(NamedTuple):
    """The first `split` columns are eliminated, and `kept` others stay."""

    split: int
    kept: int
    products: int  # of two entries of an eliminated column
    kept_entries: int
    edges: float


def splits(form: StandardForm, longest: int | None = None) -> list[Split]:
    """Those that are worth weighing, or the one that eliminates the columns up to this length."""
    pairs: Longs = _products_before(form)
    entries: cython.longlong = len(form.row)
    cut: cython.Py_ssize_t
    if longest is None and pairs[form.n] < FEW_PRODUCTS:
        return [Split(form.n, 0, pairs[form.n], 0, float(pairs[form.n]))]
    cuts = _cuts(form, pairs, SPLIT_LENGTHS if longest is None else [longest])
    # Edges are not counted where they are few in any case, or the products by far too many.
    is_counted = len(cuts) > 1 and MAX_COUNTED_ENTRIES_PER_SQUARE * form.m * form.m > entries
    last: cython.Py_ssize_t = 0
    for cut in cuts:
        if is_counted and pairs[cut] <= MAX_COUNTED_PRODUCTS_PER_ENTRY * entries:
            last = cut
    thinning = min(pairs[last] // (SAMPLED_PRODUCTS + entries // 2), form.m // MIN_SAMPLED_ROWS)
    sparsity = int(thinning).bit_length()  # one row in 2 ** sparsity is sampled
    new_edges: Floats = _new_edges(form, last, (1 << sparsity) - 1)
    found = []
    for cut in cuts:
        products, kept_entries = pairs[cut], entries - form.start[cut]
        edges = new_edges[cut] if cut <= last else min(products, 0.5 * form.m * form.m)
        found.append(Split(cut, form.n - cut, products, kept_entries, edges + kept_entries))
    return _with_short_columns_eliminated(form, found)


def _with_short_columns_eliminated(form: StandardForm, found: list[Split]) -> list[Split]:
    """A split that keeps columns far shorter than the rows gets the edges that they will make."""
    short = len(form.row) / max(form.m, 1) / ROW_LENGTHS_PER_SHORT_COLUMN
    for k in range(len(found) - 1, 0, -1):
        last: cython.Py_ssize_t = found[k].split - 1
        if form.start[last + 1] - form.start[last] <= short:
            floor = found[k].edges
            return [each._replace(edges=max(each.edges, floor)) for each in found[:k]] + found[k:]
    return found


def _products_before(form: StandardForm) -> Longs:
    pairs: Longs = allocate.zero_longs(form.n + 1)
    j: cython.Py_ssize_t
    for j in range(form.n):
        length: cython.longlong = form.start[j + 1] - form.start[j]
        pairs[j + 1] = pairs[j] + length * (length + 1) // 2
    return pairs


def _cuts(form: StandardForm, pairs: Longs, lengths: list[int]) -> list[int]:
    """How many columns have up to each length, and not too many products. No number comes twice."""
    cuts: list[int] = []
    j: cython.Py_ssize_t = 0
    length: cython.longlong
    most: cython.longlong = MAX_PRODUCTS
    for length in lengths:
        while j < form.n and form.start[j + 1] - form.start[j] <= length and pairs[j + 1] <= most:
            j += 1
        if j not in cuts:
            cuts.append(j)
        if j == form.n:
            break
    return cuts


def _new_edges(form: StandardForm, last: cython.Py_ssize_t, mask: cython.Py_ssize_t) -> Floats:
    """The edges that the first j columns make, for each j, from one row in `mask + 1`.

    An edge counts at its end with fewer entries, so that no row has much weight in the sample.
    """
    by_row: Ints = allocate.zero_ints(form.m + 2)
    size: Ints = allocate.zero_ints(form.m)
    column: Ints = allocate.empty_ints(form.start[last])
    seen: Ints = allocate.full_ints(form.m, -1)
    made: Floats = allocate.zero_floats(last + 1)
    i: cython.Py_ssize_t
    j: cython.Py_ssize_t
    e: cython.Py_ssize_t
    k: cython.Py_ssize_t
    with cython.nogil:
        for k in range(form.start[last]):
            size[form.row[k]] += 1
        for i in range(form.m):
            by_row[i + 2] = by_row[i + 1] + size[i] * _is_sampled(i, mask)
        for j in range(last):
            for k in range(form.start[j], form.start[j + 1]):
                if _is_sampled(form.row[k], mask):
                    column[by_row[form.row[k] + 1]] = j
                    by_row[form.row[k] + 1] += 1
        for i in range(form.m):
            for e in range(by_row[i], by_row[i + 1]):
                j = column[e]
                new: cython.Py_ssize_t = 0
                for k in range(form.start[j], form.start[j + 1]):
                    r: cython.Py_ssize_t = form.row[k]
                    new += (seen[r] != i) & (size[r] + (r > i) > size[i])
                    seen[r] = i
                made[j + 1] += new * (mask + 1)
        for j in range(last):
            made[j + 1] += made[j]
    return made


def _is_sampled(i: cython.Py_ssize_t, mask: cython.Py_ssize_t) -> cython.bint:
    """By the golden ratio, which falls in step with no pattern of the rows."""
    turns: cython.longlong = cython.cast(cython.longlong, i) * 1327217885
    fraction: cython.longlong = turns & 0x7FFFFFFF
    return fraction * (mask + 1) >> 31 == 0

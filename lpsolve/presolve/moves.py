# cython: infer_types=True
"""Sequences of the model's operations that several rules share."""

import cython

if not cython.compiled:
    from lpsolve.presolve.model import Model
    from lpsolve.presolve.parameters import INF, ROUNDING, TIE, VIOLATION


def is_violation(model: Model, i: cython.int, excess: float, size: float) -> cython.bint:
    """Whether row i, with terms as large as `size`, misses a limit by more than rounding."""
    violated: cython.bint = excess > VIOLATION * (1 + size + model.rows.magnitude[i])
    return violated


def row_to_bounds(model: Model, i: cython.int) -> cython.void:
    """Replace a row of one entry by bounds on its column."""
    rows, columns = model.rows, model.columns
    j, a = rows.index[rows.start[i]], rows.value[rows.start[i]]
    old_lower, old_upper = columns.lower[j], columns.upper[j]
    lower, upper = rows.limit(i, -a) / a, rows.limit(i, a) / a
    if is_violation(model, i, abs(a) * (lower - old_upper), abs(a * lower)):
        model.prove_infeasible(i, 1 / a)
        return
    if is_violation(model, i, abs(a) * (old_lower - upper), abs(a * upper)):
        model.prove_infeasible(i, -1 / a)
        return
    raises: cython.bint = lower > old_lower
    lowers: cython.bint = upper < old_upper
    noise = ROUNDING * rows.magnitude[i] / abs(a)
    if raises and lower >= old_upper - noise - TIE * abs(lower):
        model.set_bounds(j, old_upper, old_upper)
    elif lowers and upper <= old_lower + noise + TIE * abs(upper):
        model.set_bounds(j, old_lower, old_lower)
    elif raises or lowers:
        model.set_bounds(j, max(lower, old_lower), min(upper, old_upper))
    model.drop_row(i, raises if a > 0 else lowers, lowers if a > 0 else raises)


def force_row(model: Model, i: cython.int, direction: float) -> cython.void:
    """Drop row i, and fix its columns where its activity is greatest (1) or least (-1)."""
    rows = model.rows
    start, end = rows.start[i], rows.end[i]
    model.drop_row(i, direction > 0, direction < 0)
    for p in range(start, end):
        j = rows.index[p]
        model.fix_column(j, model.columns.limit(j, direction * rows.value[p]))


def make_tight(model: Model, i: cython.int, direction: float) -> cython.void:
    """Make row i an equation at its limit in this direction."""
    limit = model.rows.limit(i, direction)
    model.set_limits(i, limit, limit)


def isolate(model: Model, i: cython.int, j: cython.int) -> cython.void:
    """Use equation i to take column j out of every other row and out of the objective."""
    columns = model.columns
    while columns.size[j] > 1:
        last = columns.end[j] - 1
        model.cancel(columns.index[last if columns.index[last] != i else last - 1], i, j)
    model.price_row(i, j)


def substitute(model: Model, i: cython.int, j: cython.int) -> cython.void:
    """Solve row i for column j, whose bounds cannot bind, and remove them both."""
    model.set_bounds(j, -INF, INF)
    isolate(model, i, j)
    model.remove_slack(j)
    model.drop_row(i)


def substitute_slack(model: Model, i: cython.int, j: cython.int) -> cython.void:
    """Replace column j, whose bounds cannot bind, by the slack of row i, and remove the row."""
    model.set_bounds(j, -INF, INF)
    model.shift_column(j, i)
    row_to_bounds(model, i)


def absorb_row(model: Model, i: cython.int, j: cython.int) -> cython.void:
    """Remove row i with its singleton column j, whose bounds cannot bind.

    The column's cost drives the row to one of its limits, or shows an improving ray.
    """
    if model.cost[j] != 0:
        gainful = -1.0 if model.cost[j] > 0 else 1.0
        direction = gainful * model.entry(i, j)
        if abs(model.rows.limit(i, direction)) == INF:
            model.prove_improving(j, gainful)
            return
        make_tight(model, i, direction)
    substitute(model, i, j)

# cython: infer_types=True
"""Each variable's status in a basis, as a small number, and passes over all the variables."""

from typing import Any

import cython
import numpy as np

from lpsolve.result import BASIS_WORDS

if not cython.compiled:
    from lpsolve.runtime import allocate
    from lpsolve.runtime.arrays import Flags, Floats, Ints
    from lpsolve.simplex.form import largest_size
    from lpsolve.simplex.parameters import RAY_DROP_TOLERANCE
    from lpsolve.simplex.tableau import FALL, RISE, Tableau

    BASIC, UPPER, LOWER, ZERO, UNKNOWN = range(5)

LETTERS = BASIS_WORDS.view(np.int32)
STATUS, WEIGHT = np.dtype(np.uint8), np.dtype(np.float32)


def statuses_of(tableau: Tableau, leave_fixed: cython.bint = False) -> Any:
    """If a variable's two bounds are equal, its reduced cost chooses one.

    With `leave_fixed` it is ZERO instead, which names no bound.
    """
    statuses = np.empty(len(tableau.value), STATUS)
    status: Flags = statuses
    lower, upper = tableau.form.lower_view, tableau.form.upper_view
    value, reduced, place = tableau.value, tableau.reduced, tableau.place
    for j in range(len(status)):  # by sums, since branches would be taken at random
        is_upper: cython.int = value[j] >= upper[j]
        if_free: cython.int = ZERO - (value[j] <= lower[j]) * (1 - is_upper) - 2 * is_upper
        if_fixed: cython.int = ZERO if leave_fixed else LOWER - (reduced[j] < 0)
        is_fixed: cython.int = lower[j] == upper[j]
        status[j] = (place[j] < 0) * (if_free + is_fixed * (if_fixed - if_free))
    return statuses


def from_words(words: Any) -> Any:
    """Any word that is no status is UNKNOWN."""
    words = np.asarray(words, str).ravel()
    if words.dtype != BASIS_WORDS.dtype:
        words = np.where(np.isin(words, BASIS_WORDS), words, "").astype(BASIS_WORDS.dtype)
    letters: Ints = (words if words.flags.writeable else words.copy()).view(np.int32)
    known: Ints = LETTERS
    statuses = np.empty(len(words), np.uint8)
    status: Flags = statuses
    for j in range(len(status)):
        guess = 0
        while guess < ZERO and letters[5 * j] != known[5 * guess]:
            guess += 1
        differences: cython.int = 0
        for k in range(5):
            differences += letters[5 * j + k] != known[5 * guess + k]
        status[j] = UNKNOWN if differences else guess
    return statuses


def rest(status: Flags, value: Floats, lp: Any) -> None:
    """Put each nonbasic value on the limit of `lp` that its status names, in the user's units.

    If there is no such limit, the value stays as near as it can to where it is.
    """
    n: cython.Py_ssize_t = len(lp.c)
    _rest(status[:n], value[:n], lp.col_lower, lp.col_upper)
    _rest(status[n:], value[n:], lp.row_lower, lp.row_upper)


def _rest(status: Flags, value: Floats, lower: Floats, upper: Floats) -> None:
    for j in range(len(lower)):
        if status[j] == LOWER and lower[j] > -1e300:
            value[j] = lower[j]
        elif status[j] == UPPER and upper[j] < 1e300:
            value[j] = upper[j]
        elif status[j] != BASIC:
            value[j] = min(max(value[j], lower[j]), upper[j])


def values_of(tableau: Tableau) -> Any:
    """In the user's units."""
    return _times(tableau.value, tableau.form.value_unit_view)


def multipliers_of(tableau: Tableau) -> Any:
    """The reduced costs in the user's units, which are z and then y."""
    return _times(tableau.reduced, tableau.form.cost_unit_view)


def _times(scaled: Floats, unit: Floats) -> Any:
    products = np.empty(len(unit))
    product: Floats = products
    for j in range(len(unit)):
        product[j] = scaled[j] * unit[j] + 0.0  # adding 0 turns -0.0 into 0.0
    return products


def weights_of(tableau: Tableau) -> Any:
    weights = np.empty(len(tableau.edge_weight), WEIGHT)
    weight: cython.float[::1] = weights  # type: ignore[name-defined]
    for j in range(len(weight)):
        weight[j] = min(tableau.edge_weight[j], 1e30)
    return weights


def set_weights(tableau: Tableau, weights: Any) -> None:
    weight: cython.float[::1] = weights  # type: ignore[name-defined]
    for j in range(len(tableau.edge_weight)):
        tableau.edge_weight[j] = weight[j]


def set_values(tableau: Tableau, value: Floats) -> None:
    """From the user's units."""
    unit = tableau.form.value_unit_view
    for j in range(len(unit)):
        tableau.value[j] = value[j] / unit[j]


def mark_basic(tableau: Tableau, status: Flags) -> None:
    """Say which variables `refactorise` is to make a basis of."""
    tableau.is_factorised = tableau.values_stand = tableau.prices_stand = False
    for j in range(len(tableau.place)):
        tableau.place[j] = 0 if status[j] == BASIC else -1


def has_basis(tableau: Tableau, status: Flags) -> bool:
    differences: cython.Py_ssize_t = 0
    for j in range(len(tableau.place)):
        differences += (tableau.place[j] >= 0) != (status[j] == BASIC)
    return differences == 0


def rest_at(tableau: Tableau, status: Flags, value: Floats, lp: Any) -> None:
    """Take the limits of `lp`, and these values once they `rest` on them."""
    rest(status, value, lp)
    tableau.values_stand = False
    _rescale(tableau, value, lp)


def _rescale(tableau: Tableau, value: Floats, lp: Any) -> None:
    unit = tableau.form.value_unit_view
    before = unit[0] if len(unit) else 1.0
    tableau.form.scale_limits(lp, largest_size(value))
    if len(unit) and unit[0] != before:  # they all change by one factor
        tableau.values_stand = False
    set_values(tableau, value)


def move_limits(tableau: Tableau, lp: Any) -> None:
    """Take the limits of `lp`, in the same units unless many have changed."""
    form = tableau.form
    form.has_crossed_limits = False
    _move_some(tableau, 0, lp.col_lower, lp.col_upper)
    _move_some(tableau, form.columns, lp.row_lower, lp.row_upper)
    if form.changes_left < 0:
        value = allocate.empty_floats(len(tableau.value))
        for j in range(len(value)):
            value[j] = tableau.value[j] * form.value_unit_view[j]
        _rescale(tableau, value, lp)


def _move_some(tableau: Tableau, first: cython.Py_ssize_t, lower: Floats, upper: Floats) -> None:
    form = tableau.form
    old_lower, old_upper, unit = form.lower_view, form.upper_view, form.value_unit_view
    is_crossed: cython.bint = False
    for k in range(len(lower)):
        j = first + k
        is_crossed |= lower[k] > upper[k]
        if lower[k] != old_lower[j] * unit[j] or upper[k] != old_upper[j] * unit[j]:
            new_lower, new_upper = lower[k] / unit[j], upper[k] / unit[j]
            form.changes_left -= (new_lower != old_lower[j]) + (new_upper != old_upper[j])
            if tableau.place[j] < 0:
                _follow_bounds(tableau, j, new_lower, new_upper)
            old_lower[j], old_upper[j] = new_lower, new_upper
    form.has_crossed_limits |= is_crossed


def _follow_bounds(
    tableau: Tableau, j: cython.Py_ssize_t, lower: cython.double, upper: cython.double
) -> None:
    """A nonbasic variable with no reduced cost moves with its bound.

    Any other stays as near as it can to where it was. Whether it should go on to a bound that has
    moved away is for `opening.py` to judge.
    """
    value = tableau.value[j]
    old_lower, old_upper = tableau.form.lower_view[j], tableau.form.upper_view[j]
    if tableau.reduced[j] == 0 and old_lower != old_upper:
        bound = upper if value >= old_upper else lower if value <= old_lower else value
        value = bound if abs(bound) < 1e300 else value
    value = min(max(value, lower), upper)
    tableau.values_stand &= value == tableau.value[j]
    tableau.value[j] = value


def ray_of(scaled: Floats, unit: Floats) -> Any:
    """A ray's first entries, in the user's units and without rounding noise."""
    largest: cython.double = 0.0
    for j in range(len(scaled)):
        largest = max(largest, abs(scaled[j]))
    entries = np.zeros(len(unit))
    entry: Floats = entries
    for j in range(len(unit)):
        if abs(scaled[j]) > RAY_DROP_TOLERANCE * largest:
            entry[j] = scaled[j] * unit[j]
    return entries


def max_infeasibilities(tableau: Tableau) -> tuple[float, float]:
    """The largest primal infeasibility of any variable, and the largest dual one."""
    primal: cython.double = 0.0
    dual: cython.double = 0.0
    for j in range(len(tableau.value)):
        primal = max(primal, tableau.primal_infeasibility(j))
        dual = max(dual, tableau.dual_infeasibility(j))
    return primal, dual


def superbasic(tableau: Tableau) -> Any:
    """The variables that are nonbasic, yet neither on a bound nor free and at zero."""
    variables = np.empty(len(tableau.value), np.int32)
    found: Ints = variables
    count = 0
    for j in range(len(found)):
        if _is_superbasic(tableau, j):
            found[count] = j
            count += 1
    return variables[:count]


def has_superbasic(tableau: Tableau) -> bool:
    for j in range(len(tableau.value)):  # noqa: SIM110, a generator would not be compiled to a loop
        if _is_superbasic(tableau, j):
            return True
    return False


def _is_superbasic(tableau: Tableau, j: cython.Py_ssize_t) -> cython.bint:
    """The tableau's `moves` must be up to date."""
    is_superbasic: cython.bint = tableau.moves[j] == RISE + FALL and (
        tableau.value[j] != 0 or min(-tableau.lower[j], tableau.upper[j]) < 1e300
    )
    return is_superbasic


def make_complementary(tableau: Tableau, negligible: cython.double) -> Any:
    """Of each variable's distance from its bound and its reduced cost, zero the smaller.

    A variable that keeps its reduced cost is fixed on its bound until `release`, since moving it
    would worsen the objective. Returns the variables that are off their bounds.
    """
    variables = np.empty(len(tableau.value), np.int32)
    inside: Ints = variables
    count = 0
    for j in range(len(inside)):
        lower, upper, reduced = tableau.lower[j], tableau.upper[j], tableau.reduced[j]
        value, bound = min(max(tableau.value[j], lower), upper), lower if reduced > 0 else upper
        if abs(reduced) > max(abs(value - bound), negligible):
            tableau.value[j] = tableau.lower[j] = tableau.upper[j] = bound
            continue
        tableau.reduced[j] = 0.0
        if min(value - lower, upper - value) <= negligible:
            tableau.value[j] = lower if value - lower <= upper - value else upper
        else:
            tableau.value[j], inside[count] = value, j
            count += 1
    return variables[:count]


def release(tableau: Tableau) -> None:
    """Free the variables that `make_complementary` fixed, each exactly on its bound."""
    for j in range(len(tableau.value)):
        if tableau.reduced[j] != 0:
            tableau.value[j] = tableau.lower[j]
    tableau.set_bounds(tableau.form.lower, tableau.form.upper)


def snap(tableau: Tableau, distance: cython.double) -> None:
    """Put basic values that are within `distance` of a bound on it, and reduced costs on zero."""
    lower, upper = tableau.form.lower_view, tableau.form.upper_view
    for j in range(len(lower)):
        if tableau.place[j] >= 0:
            if abs(tableau.value[j] - lower[j]) < distance:
                tableau.value[j] = lower[j]
            elif abs(tableau.value[j] - upper[j]) < distance:
                tableau.value[j] = upper[j]
    snap_reduced_costs(tableau, distance)


def snap_reduced_costs(tableau: Tableau, distance: cython.double) -> None:
    reduced = tableau.reduced
    for j in range(len(reduced)):
        reduced[j] = 0.0 if abs(reduced[j]) < distance else reduced[j]

# cython: infer_types=True
"""Each variable's status in a basis, as a small number, and passes over all the variables."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Flags, Floats, Ints
    from lpsolve.simplex.parameters import RAY_DROP_TOLERANCE
    from lpsolve.simplex.tableau import Tableau

    BASIC, UPPER, LOWER, ZERO, UNKNOWN = range(5)

WORDS = np.array(["basic", "upper", "lower", "zero"])
LETTERS = WORDS.view(np.int32)


def statuses_of(tableau: Tableau, leave_fixed: cython.bint = False) -> Any:
    """If a variable's two bounds are equal, its reduced cost chooses one.

    With `leave_fixed` it is ZERO instead, which names no bound.
    """
    lower: Floats = tableau.form.lower
    upper: Floats = tableau.form.upper
    statuses = np.empty(len(lower), np.uint8)
    status: Flags = statuses
    for j in range(len(status)):
        if tableau.place[j] >= 0:
            status[j] = BASIC
        elif lower[j] == upper[j]:
            status[j] = ZERO if leave_fixed else UPPER if tableau.reduced[j] < 0 else LOWER
        elif tableau.value[j] >= upper[j]:
            status[j] = UPPER
        else:
            status[j] = LOWER if tableau.value[j] <= lower[j] else ZERO
    return statuses


def from_words(words: Any) -> Any:
    """Any word that is no status is UNKNOWN."""
    words = np.asarray(words, str).ravel()
    if words.dtype != WORDS.dtype:
        words = np.where(np.isin(words, WORDS), words, "").astype(WORDS.dtype)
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
    n = len(lp.c)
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
    return _times(tableau.value, tableau.form.value_unit)


def multipliers_of(tableau: Tableau) -> Any:
    """The reduced costs in the user's units, which are z and then y."""
    return _times(tableau.reduced, tableau.form.cost_unit)


def _times(scaled: Floats, unit: Floats) -> Any:
    products = np.empty(len(unit))
    product: Floats = products
    for j in range(len(unit)):
        product[j] = scaled[j] * unit[j] + 0.0  # adding 0 turns -0.0 into 0.0
    return products


def weights_of(tableau: Tableau) -> Any:
    weights = np.empty(len(tableau.edge_weight), np.float32)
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
    unit: Floats = tableau.form.value_unit
    for j in range(len(unit)):
        tableau.value[j] = value[j] / unit[j]


def mark_basic(tableau: Tableau, status: Flags) -> None:
    """Say which variables `refactorise` is to make a basis of."""
    tableau.is_factorised = False
    for j in range(len(tableau.place)):
        tableau.place[j] = 0 if status[j] == BASIC else -1


def has_basis(tableau: Tableau, status: Flags) -> bool:
    differences: cython.Py_ssize_t = 0
    for j in range(len(tableau.place)):
        differences += (tableau.place[j] >= 0) != (status[j] == BASIC)
    return differences == 0


def hold_back(tableau: Tableau, earlier: Floats) -> None:
    """Let each variable that has a reduced cost stay as near as it can to its `earlier` value.

    Whether it should go on to a bound that has moved away is for `opening.py` to judge.
    """
    lower: Floats = tableau.form.lower
    upper: Floats = tableau.form.upper
    unit: Floats = tableau.form.value_unit
    for j in range(len(unit)):
        if tableau.reduced[j] != 0:
            tableau.value[j] = min(max(earlier[j] / unit[j], lower[j]), upper[j])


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
        lower, value, upper = tableau.lower[j], tableau.value[j], tableau.upper[j]
        is_between: cython.bint = tableau.place[j] < 0 and lower < value < upper
        if is_between and (value != 0 or min(-lower, upper) < 1e300):
            found[count] = j
            count += 1
    return variables[:count]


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
    lower: Floats = tableau.form.lower
    upper: Floats = tableau.form.upper
    for j in range(len(lower)):
        if tableau.place[j] >= 0:
            if abs(tableau.value[j] - lower[j]) < distance:
                tableau.value[j] = lower[j]
            elif abs(tableau.value[j] - upper[j]) < distance:
                tableau.value[j] = upper[j]
        elif abs(tableau.reduced[j]) < distance:
            tableau.reduced[j] = 0.0

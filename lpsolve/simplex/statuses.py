# cython: infer_types=True
"""Each variable's status in a basis, as a small number, and passes over all the variables."""

from typing import Any

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.runtime.arrays import Flags, Floats, Ints
    from lpsolve.simplex.tableau import Tableau

    BASIC, UPPER, LOWER, ZERO, UNKNOWN = range(5)

WORDS = np.array(["basic", "upper", "lower", "zero"])
LETTERS = WORDS.view(np.int32)


def statuses_of(tableau: Tableau) -> Any:
    """If a variable's two bounds are equal, the sign of its reduced cost chooses."""
    lower: Floats = tableau.form.lower
    upper: Floats = tableau.form.upper
    statuses = np.empty(len(lower), np.uint8)
    status: Flags = statuses
    for j in range(len(status)):
        if tableau.place[j] >= 0:
            status[j] = BASIC
        elif tableau.value[j] >= upper[j] and (lower[j] < upper[j] or tableau.reduced[j] < 0):
            status[j] = UPPER
        else:
            status[j] = LOWER if tableau.value[j] <= lower[j] or lower[j] == upper[j] else ZERO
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


def resting_values(status: Flags, lower: Floats, upper: Floats) -> Any:
    """Each nonbasic variable on the bound that its status names, or else the nearest to zero."""
    values = np.zeros(len(status))
    value: Floats = values
    for j in range(len(status)):
        near, far = (upper[j], lower[j]) if status[j] == UPPER else (lower[j], upper[j])
        if abs(far) < abs(near) and (status[j] >= ZERO or abs(near) > 1e300):
            near = far
        if status[j] != BASIC and abs(near) < 1e300:
            value[j] = near
    return values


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


def restore(tableau: Tableau) -> None:
    """Undo all shifts. A nonbasic variable that is on a widened bound follows it back."""
    cost: Floats = tableau.form.cost
    tableau.cost[:] = cost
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

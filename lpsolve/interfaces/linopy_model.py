"""A linopy model as a `LinearProgram`."""

import itertools
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY
from lpsolve.problem import LinearProgram
from lpsolve.runtime.arrays import Floats


def refuse_all_but_lps(model: Any) -> None:
    for kind, components in (
        ("binary", model.binaries),
        ("integer", model.integers),
        ("semi-continuous", model.semi_continuous),
        ("a special ordered set", model.variables.sos),
        ("an indicator constraint", model.indicator_constraints),
    ):
        for name in components:
            raise ValueError(f"{name} is {kind}: {CONTINUOUS_ONLY}")
    if model.is_quadratic:
        raise ValueError(f"the objective is quadratic: {CONTINUOUS_ONLY}")


def as_lp(model: Any, matrices: Any) -> LinearProgram:
    return LinearProgram(
        matrices.c,
        sp.csc_array((0, len(matrices.vlabels))) if matrices.A is None else matrices.A,
        row_lower=np.where(matrices.sense == "<", -np.inf, matrices.b),
        row_upper=np.where(matrices.sense == ">", np.inf, matrices.b),
        col_lower=matrices.lb,
        col_upper=matrices.ub,
        maximize=model.objective.sense == "max",
        row_names=_names(model.constraints, matrices.clabels),
        col_names=_names(model.variables, matrices.vlabels),
    )


def _label_count(components: Any) -> int:
    """linopy numbers the elements of its arrays in one run. Masked ones have no row or column."""
    return max((int(component.range[1]) for _, component in components.items()), default=0)


def _names(components: Any, labels: Any) -> list[str]:
    """Such as `flow[north, 3]`, so that a message says which elements are to blame."""
    names = np.empty(_label_count(components), dtype=object)
    for name, component in components.items():
        array = component.labels
        axes = [list(map(_text, array.get_index(dimension))) for dimension in array.dims]
        elements = [f"{name}[{', '.join(at)}]" if at else name for at in itertools.product(*axes)]
        present = array.values.ravel() >= 0
        names[array.values.ravel()[present]] = np.array(elements, dtype=object)[present]
    return list(names[labels])


def _text(label: Any) -> str:
    """A label of a MultiIndex, such as PyPSA's period and time step, is a tuple."""
    return ", ".join(map(str, label)) if isinstance(label, tuple) else str(label)


def by_label(components: Any, labels: Any, values: Floats | None) -> Floats:
    """Values by row or by column, put at the places of their labels. NaN is for masked ones."""
    if values is None:
        return np.empty(0)
    spread = np.full(_label_count(components), np.nan)
    spread[labels] = values
    return spread

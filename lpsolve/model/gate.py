"""The check that the attributes of an LP pass together, before any solve may trust them."""

import math
import operator
from typing import Any

import scipy.sparse as sp

from lpsolve.model import inputs, labels
from lpsolve.model.exact_numbers import NUMERIC, StandIns, are_floats

COLUMN_VECTORS = "c", "col_lower", "col_upper"
ROW_VECTORS = "row_lower", "row_upper"
VECTORS = COLUMN_VECTORS + ROW_VECTORS
_numeric_parts = operator.itemgetter(*NUMERIC)


def check_parts(parts: dict[str, Any], is_new: bool) -> None:
    """Replace each attribute in `parts` by its checked form. The vectors are always copied."""
    if are_floats(*_numeric_parts(parts)):
        _convert(parts, is_new)
        return
    second, stand_ins = dict(parts), StandIns()
    _convert(parts, is_new)
    second.update({key: stand_ins.put_in(second[key]) for key in NUMERIC})
    if stand_ins.numbers:
        _convert(second, is_new)
        parts["_given"] = (parts.get("_given") or {}) | stand_ins.find(parts, second)


def _convert(parts: dict[str, Any], is_new: bool) -> None:
    for key in "row_names", "col_names":
        if parts[key] is not None and type(parts[key]) is not list:
            parts[key] = inputs.as_names(key, parts[key])
    vectors = map(parts.get, VECTORS)
    if type(parts["A"]) is not sp.csc_array or labels.may_be_labelled(*vectors):
        _align(parts, is_new)
    parts["A"] = inputs.as_matrix(parts["A"], parts["c"], copy=is_new)
    rows, columns = parts["A"].shape
    row_names, col_names = parts["row_names"], parts["col_names"]
    inputs.check_count("row_names", row_names, rows)
    inputs.check_count("col_names", col_names, columns)
    parts["c"] = inputs.as_costs(parts["c"], columns, col_names, "A")
    for key, size, unit, no_limit, names in (
        ("row_lower", rows, "rows", -math.inf, row_names),
        ("row_upper", rows, "rows", math.inf, row_names),
        ("col_lower", columns, "columns", -math.inf, col_names),
        ("col_upper", columns, "columns", math.inf, col_names),
    ):
        parts[key] = inputs.as_limits(key, parts[key], size, unit, no_limit, names, "A")
    parts["offset"] = inputs.as_offset(parts["offset"])
    parts["maximize"] = inputs.as_flag("maximize", parts["maximize"])


def _align(parts: dict[str, Any], is_new: bool) -> None:
    """Put labelled arguments in one order, and take from them the names that are not given.

    The order is that of `A`. An LP that has names keeps its order when it is given another `A`.
    """
    A = labels.split(parts["A"])
    if len(A.axes) == 1:
        raise ValueError("A must have two dimensions: give a DataFrame, not a Series or a dict")
    for kind, own, keys in (
        ("row", "row_names", ROW_VECTORS),
        ("column", "col_names", COLUMN_VECTORS),
    ):
        arguments = {"A": A} | {key: labels.split(parts[key]) for key in keys}
        if any(argument.axes for argument in arguments.values()):
            if is_new or parts[own] is None:
                parts[own] = labels.aligned_with_matrix(arguments, kind, parts[own])
            else:
                labels.aligned_with_names(arguments, kind, parts[own])
            parts.update({key: argument.values for key, argument in arguments.items()})
            A = arguments["A"]

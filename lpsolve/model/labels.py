"""Put labelled arguments, such as pandas tables and dicts, in one order. pandas is not imported."""

import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp

from lpsolve.model.names import REPEATED, names_of, places_of

_UNLABELLED = {np.ndarray, list, tuple, float, int, type(None)}


class Labelled(NamedTuple):
    """An argument's values, and for each axis its labels as names, or None."""

    values: Any
    axes: tuple[list[str] | None, ...]


def may_be_labelled(*arguments: Any) -> bool:
    return not _UNLABELLED.issuperset(map(type, arguments))


def split(argument: Any) -> Labelled:
    """A dict, a pandas or xarray object, or a Polars table has labels. Other values have none."""
    if isinstance(argument, Mapping) and not sp.issparse(argument):  # a dok_array is a dict
        return Labelled(np.fromiter(argument.values(), object), (names_of(argument),))
    if _is_from("xarray", "DataArray", argument) and argument.ndim in (1, 2):
        argument = argument.to_pandas()
    if _is_from("pandas", "Series", argument) or _is_from("pandas", "DataFrame", argument):
        return Labelled(argument.to_numpy(), tuple(map(names_of, argument.axes)))
    if _is_from("polars", "DataFrame", argument):
        return Labelled(argument.to_numpy(), (None, argument.columns))
    return Labelled(argument, ())


def aligned(
    arguments: dict[str, Labelled], kind: str, names: list[str] | None, renames: bool
) -> list[str] | None:
    """Put the rows or the columns of `arguments` in one order, in place, and give their names.

    The order is that of `names`, or else of the first argument with labels. If `renames`, then
    `names` may also be new names for the labels, in that argument's order.
    """
    labels = {
        key: found
        for key, argument in arguments.items()
        if (found := _labels(argument, kind)) is not None
    }
    if not labels:
        return names
    source = next((key for key in labels if not _is_numbering(labels[key])), None)
    if names is not None and not (renames and _is_renaming(names, labels[source or min(labels)])):
        source, order = f"the LP's {kind}s", names
    elif source is None:
        return names
    else:
        order = labels[source]
    for key, given in labels.items():
        if _is_numbering(given) and set(given).isdisjoint(order):
            continue  # pandas numbers what the user has not labelled
        places = _places(key, given, source, order)
        values, axes = arguments[key]
        arguments[key] = Labelled(np.take(values, places, _axis(arguments[key], kind)), axes)
    return order if names is None else names


def _is_from(library: str, kind: str, argument: Any) -> bool:
    return isinstance(argument, getattr(sys.modules.get(library), kind, ()))


def _axis(argument: Labelled, kind: str) -> int:
    return int(kind == "column" and len(argument.axes) == 2)


def _labels(argument: Labelled, kind: str) -> list[str] | None:
    return argument.axes[_axis(argument, kind)] if argument.axes else None


def _is_numbering(labels: Sequence[str]) -> bool:
    """Whether the labels are the numbers 0, 1, 2, ..."""
    return all(getattr(name, "label", None) == k for k, name in enumerate(labels))


def _is_renaming(names: list[str], labels: list[str]) -> bool:
    """Whether `names` can be taken by position, since none of them is another place's label."""
    known = set(labels)
    return len(names) == len(labels) and all(
        name == label or name not in known for name, label in zip(names, labels, strict=True)
    )


def _places(key: str, labels: list[str], source: str, order: list[str]) -> list[int]:
    places = places_of(labels)
    for owner, found in (key, places), (source, places_of(order)):
        if repeated := [name for name, place in found.items() if place == REPEATED]:
            raise ValueError(f"labels must be distinct, but {_some(repeated)} repeats in {owner}")
    faults = []
    if missing := [name for name in order if name not in places]:
        faults.append(f"it lacks {_some(missing)}")
    if len(labels) + len(missing) > len(order):
        known = set(order)
        faults.append(f"it also has {_some([name for name in labels if name not in known])}")
    if faults:
        raise ValueError(f"{key} must have the labels of {source}: {', and '.join(faults)}")
    return [places[name] for name in order]


def _some(names: list[str], most: int = 4) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(map(repr, names[:most])) + more

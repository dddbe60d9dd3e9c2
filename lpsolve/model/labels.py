"""Put labelled arguments, such as pandas tables and dicts, in the order of A.

docs/tables.md gives the rules. pandas is not imported.
"""

import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp

from lpsolve.model.doubts import warn
from lpsolve.model.names import PREFIXES, REPEATED, label_of, names_of, places_of

_UNLABELLED = {np.ndarray, list, tuple, float, int, type(None)}


class Labelled(NamedTuple):
    """An argument's values, and for each axis its labels as names, or None."""

    values: Any
    axes: tuple[list[str] | None, ...]
    is_dict: bool = False


def may_be_labelled(*arguments: Any) -> bool:
    return not _UNLABELLED.issuperset(map(type, arguments))


def split(argument: Any) -> Labelled:
    """A dict, a pandas or xarray object, or a Polars table has labels. Other values have none."""
    if isinstance(argument, Mapping) and not sp.issparse(argument):  # a dok_array is a dict
        return Labelled(np.fromiter(argument.values(), object), (names_of(argument),), True)
    if is_from("xarray", "DataArray", argument) and argument.ndim in (1, 2):
        argument = argument.to_pandas()
    if is_from("pandas", "Series", argument) or is_from("pandas", "DataFrame", argument):
        return Labelled(argument.to_numpy(), tuple(map(names_of, argument.axes)))
    if is_from("polars", "DataFrame", argument):
        return Labelled(argument.to_numpy(), (None, argument.columns))
    return Labelled(argument, ())


def aligned_with_matrix(
    arguments: dict[str, Labelled], kind: str, names: list[str] | None
) -> list[str] | None:
    """Put `arguments`, in place, in the order of the rows or columns of `arguments["A"]`.

    Returns the names of those: `names` if they are given, or else the labels.
    """
    A, vectors = arguments["A"], [key for key in arguments if key != "A"]
    own = _labels(A, kind)
    if own is None or _is_numbering(own):
        shape = getattr(A.values, "shape", None) or np.shape(np.array(A.values, object))
        order = _Order(kind, is_numbered=own is not None, has_entries=bool(shape) and all(shape))
        if len(shape) == 2:
            order.size = shape[kind == "column"]
    else:
        order = _Order(kind)
        order.know("A", own)
        if names is not None and len(names) == len(own) and not _is_renaming(names, own):
            _places("A", own, f"the LP's {kind}s", names)
            warn(
                f"the {kind} names are the labels of A in another order, so they are ignored: "
                "give A.reindex(...) to reorder A, or A.to_numpy() to rename it"
            )
            names = own
    if names is not None:
        order.know(f"the LP's {kind}s", names, renames=True)
    for key in vectors:
        arguments[key] = order.applied(key, arguments[key])
    return order.names() if names is None else names


def aligned_with_names(arguments: dict[str, Labelled], kind: str, names: Sequence[str]) -> None:
    """Put `arguments`, in place, in the order of an LP's rows or columns, which have `names`."""
    order = _Order(kind)
    order.know(f"the LP's {kind}s", names_of(names))
    for key, argument in arguments.items():
        arguments[key] = order.applied(key, argument)


class _Known(NamedTuple):
    """Labels that are taken to be in the order of A, and the argument that they came from."""

    source: str
    labels: list[str]
    is_certain: bool  # A's own labels and the names are; a vector's are only assumed to be
    renames: bool = False  # new names, which the other labels need not match


class _Order:
    """What is known of the order of the rows, or of the columns. Each argument may add to it."""

    def __init__(self, kind: str, is_numbered: bool = False, has_entries: bool = True) -> None:
        self.kind, self.is_numbered, self.has_entries = kind, is_numbered, has_entries
        self.size: int | None = None
        self._known: list[_Known] = []
        self._numbers: list[str] | None = None  # the names, unless an argument has better ones

    def know(self, source: str, labels: list[str], renames: bool = False) -> None:
        if self.size is None:
            self.size = len(labels)
        if not _is_numbering(labels):
            self._known.append(_Known(source, labels, True, renames))

    def names(self) -> list[str] | None:
        return self._known[0].labels if self._known else self._numbers

    def applied(self, key: str, argument: Labelled) -> Labelled:
        labels = _labels(argument, self.kind)
        if labels is None or (places := self._places(key, labels, argument.is_dict)) is None:
            return argument
        values = np.take(argument.values, places, _axis(argument, self.kind))
        return argument._replace(values=values)

    def _places(self, key: str, labels: list[str], is_dict: bool) -> list[int] | None:
        """Where each row or column is in the argument. None means that it is taken by position."""
        if any(labels == known.labels for known in self._known):
            return None
        size = len(labels) if self.size is None else self.size
        if not self._known and len(labels) == size and _is_numbering(labels):
            return None  # the usual case, which needs none of the sets below
        distinct = set(labels)
        if len(distinct) < len(labels):
            if is_dict or len(labels) != size:
                _refuse_repeats(key, labels)
            self._warn_if_labelled(f"{key} repeats a label")
            return None
        for known in self._known:
            if distinct == set(known.labels):
                self._warn_if_assumed(key, known)
                return _places(key, labels, known.source, known.labels)
        if not self._is_labelled():
            for form in "{}", "{}.0", PREFIXES[self.kind] + "{}":
                if form.format(0) in distinct and distinct == set(
                    positions := _numbers(size, form)
                ):
                    return self._from_positions(key, labels, positions, is_dict)
        self._check_new_labels(key, labels, is_dict, size)
        if not _is_numbering(labels):
            self._warn_if_labelled(f"{key} has no label in common")
            self._known.append(_Known(key, labels, False))
        return None

    def _from_positions(
        self, key: str, labels: list[str], positions: list[str], is_dict: bool
    ) -> list[int] | None:
        """For labels that are 0, 1, 2, ... or the default names, in any order."""
        if labels == positions:
            if not _is_numbering(labels):
                self._numbers = labels
            return None
        if is_dict:
            places = _places(key, labels, "A", positions)
            self._numbers = [labels[k] for k in places]
            return places
        warn(
            f"{key} is taken by position, though its labels are {_some(labels)}: give "
            f"{key}.to_numpy() to mean positions, or {key}.to_dict() to mean labels"
        )
        if not self.is_numbered:
            self._numbers = self._numbers or labels
        return None

    def _check_new_labels(self, key: str, labels: list[str], is_dict: bool, size: int) -> None:
        """Refuse labels that match known ones in part, and a dict that matches none."""
        distinct, is_numbering = set(labels), _is_numbering(labels)
        for known in self._known:
            if known.renames and _is_renaming(known.labels, labels):
                continue
            if is_numbering and not known.is_certain:
                continue
            is_unplaced = len(labels) != size or (is_dict and not is_numbering)
            if is_unplaced or not distinct.isdisjoint(known.labels):
                _places(key, labels, known.source, known.labels)
        if is_dict and not self._is_labelled() and not distinct.isdisjoint(_numbers(size)):
            if self.is_numbered or len(labels) != size:
                _places(key, labels, "A", _numbers(size))
            if labels != _numbers(size + 1)[1:]:  # counting from 1 leaves no doubt of the order
                warn(
                    f"the keys of {key} are not the positions 0 to {size - 1}, so they are taken "
                    f"as the names of the {self.kind}s, in the order given: {_some(labels)}"
                )

    def _is_labelled(self) -> bool:
        return any(known.is_certain and not known.renames for known in self._known)

    def _warn_if_labelled(self, fault: str) -> None:
        if self._is_labelled():
            warn(
                f"{fault}, so it is not matched with {self._known[0].source} but taken by "
                "position: give it the same labels, or use .to_numpy() to mean positions"
            )

    def _warn_if_assumed(self, key: str, known: _Known) -> None:
        if not known.is_certain and self.has_entries:
            warn(
                f"{key} has the labels of {known.source} in another order, and A's {self.kind}s "
                f"are taken to be in the order of {known.source}: label A or give the names"
            )


def is_from(library: str, kind: str, argument: Any) -> bool:
    return isinstance(argument, getattr(sys.modules.get(library), kind, ()))


def _axis(argument: Labelled, kind: str) -> int:
    return int(kind == "column" and len(argument.axes) == 2)


def _labels(argument: Labelled, kind: str) -> list[str] | None:
    return argument.axes[_axis(argument, kind)] if argument.axes else None


def _numbers(size: int, form: str = "{}") -> list[str]:
    return list(map(form.format, range(size)))


def _is_numbering(labels: Sequence[str]) -> bool:
    """Whether the labels are the numbers 0, 1, 2, ..., which pandas gives to what has none."""
    numbers = map(label_of, labels)
    return all(isinstance(number, int | float) and number == k for k, number in enumerate(numbers))


def _is_renaming(names: list[str], labels: list[str]) -> bool:
    """Whether `names` can be taken by position, since none of them is another place's label."""
    known = set(labels)
    return len(names) == len(labels) and all(
        name == label or name not in known for name, label in zip(names, labels, strict=True)
    )


def _refuse_repeats(owner: str, labels: list[str]) -> None:
    if repeated := [name for name, place in places_of(labels).items() if place == REPEATED]:
        raise ValueError(f"labels must be distinct, but {_some(repeated)} repeats in {owner}")


def _places(key: str, labels: list[str], source: str, order: list[str]) -> list[int]:
    """Where each of `order` is in `labels`. Raises ValueError unless they match one to one."""
    _refuse_repeats(key, labels)
    _refuse_repeats(source, order)
    places, faults = places_of(labels), []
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

"""The rows, or the columns, of an LP that is being changed: their vectors and their names."""

import math
from collections.abc import Iterable
from typing import Any

import cython
import numpy as np

from lpsolve.model import labels
from lpsolve.model.inputs import check_count
from lpsolve.model.names import PREFIXES, REPEATED, Places, or_default, places_of, unused

if not cython.compiled:
    from lpsolve.model.inputs import as_costs, as_limits
    from lpsolve.model.screening import first_outside
    from lpsolve.runtime.arrays import Floats, Longs

NAMES = {"row": "row_names", "column": "col_names"}
VECTORS = {"row": ("row_lower", "row_upper"), "column": ("c", "col_lower", "col_upper")}

_LONG = np.dtype(np.int64)
_UNITS = {"row": "rows", "column": "columns"}
_ONE_NAME = str, bytes, tuple, frozenset
_NO_LIMIT = {"c": 0.0, "row_lower": -math.inf, "col_lower": -math.inf}
_NO_LIMIT |= {"row_upper": math.inf, "col_upper": math.inf}


class Axis:
    """The vectors have room to grow, so that an addition seldom copies them.

    A removal shifts positions, so each row or column also has a *number*: its position at the
    last `renumber`, or for one that was added since, the next that was unused.
    """

    def __init__(self, kind: str, parts: dict[str, Any]) -> None:
        """`parts` are the attributes of a checked LP. They are copied."""
        self.kind = kind
        self._vectors = {key: parts[key].copy() for key in VECTORS[kind]}
        self.size = self.numbers_used = parts["A"].shape[kind == "column"]
        if kind == "column" and getattr(parts.get("integer"), "shape", None) == (self.size,):
            self._vectors["integer"] = np.array(parts["integer"], bool)
        names = parts[NAMES[kind]]
        self.names: list[str] | None = None if names is None else list(names)
        self._numbers: Any = None  # until a removal, they are the positions
        self._places: Places | None = None
        self._changed: set[str] = set()

    def places(self) -> Places:
        if self._places is None:
            self._places = Places(self.names, self.kind, self.size)
        return self._places

    def positions(self, chosen: Any) -> Any:
        """A NumPy array of integers gives positions. Anything else is one name, or several."""
        if isinstance(chosen, np.ndarray):
            if chosen.dtype.kind in "iu":
                return self._within(chosen)
            if chosen.dtype.kind == "b":
                raise TypeError(f"a mask chooses no {self.kind}s: give np.flatnonzero(mask)")
            chosen = chosen.tolist()
        if isinstance(chosen, _ONE_NAME) or not isinstance(chosen, Iterable):
            chosen = [chosen]
        return np.array(list(map(self.places().of, chosen)), np.int64)

    def _within(self, chosen: Any) -> Any:
        if chosen.ndim > 1:
            raise ValueError(f"the {self.kind}s have shape {chosen.shape}: give a vector")
        at = chosen.astype(_LONG).ravel()
        if (k := first_outside(at, self.size)) >= 0:
            there = f"the LP has {self.size} {self.kind}s, counted from 0"
            raise IndexError(f"there is no {self.kind} at position {chosen.flat[k]}: {there}")
        return at

    def numbers(self, at: Any = None) -> Any:
        """Of those at some positions, or of all."""
        if self._numbers is None:
            return np.arange(self.size, dtype=np.int32) if at is None else at
        return self._numbers[: self.size] if at is None else self._numbers[at]

    def renumber(self) -> None:
        self._numbers, self.numbers_used = None, self.size
        self._changed.clear()

    def changed_parts(self) -> dict[str, Any]:
        """Copies of the LP's attributes that have changed since `renumber`."""
        parts: dict[str, Any] = {}
        for key in self._changed:
            if key in self._vectors:
                parts[key] = self._vectors[key][: self.size].copy()
            elif self.names is not None:
                parts[key] = self.names.copy()
        return parts

    def set(self, chosen: Any, vectors: dict[str, Any]) -> None:
        """Give new values to the `chosen`. A vector that is `...` stays as it is."""
        at = self.positions(chosen)
        for values in vectors.values():
            if type(values) is not np.ndarray and type(values) is not float:
                vectors = self._aligned(vectors, at)
                break
        names = _NamesAt(self.names, at) if self.names else None
        for key, values in self._checked(vectors, len(at), names, "the change").items():
            self._changed.add(key)
            _write(self._vectors[key], at, values)

    def _aligned(self, vectors: dict[str, Any], at: Any) -> dict[str, Any]:
        """Those that are not `...`, in the order of the chosen if they have labels."""
        vectors = {key: values for key, values in vectors.items() if values is not ...}
        if not labels.may_be_labelled(*vectors.values()):
            return vectors
        arguments = {key: labels.split(values) for key, values in vectors.items()}
        if not any(argument.axes for argument in arguments.values()):
            return vectors
        names = [str(k) if self.names is None else self.names[k] for k in at.tolist()]
        labels.aligned_with_names(arguments, self.kind, names)
        return {key: argument.values for key, argument in arguments.items()}

    def append(
        self, count: cython.Py_ssize_t, vectors: dict[str, Any], names: list[str] | None
    ) -> None:
        check_count(NAMES[self.kind], names, count)
        vectors = self._checked(vectors, count, names, "A")
        names = self._new_names(names, count)
        if "integer" in self._vectors:
            vectors["integer"] = np.zeros(count)
        for key, values in vectors.items():
            self._vectors[key] = _extended(self._vectors[key], self.size, values)
        if self._numbers is not None:
            new = np.arange(self.numbers_used, self.numbers_used + count)
            self._numbers = _extended(self._numbers, self.size, new)
        self._append_names(names)
        self._changed.update(vectors)
        self.size, self.numbers_used = self.size + count, self.numbers_used + count

    def remove(self, chosen: Any) -> None:
        if not len(at := self.positions(chosen)):
            return
        stays = np.ones(self.size, bool)
        stays[at] = False
        kept = stays.nonzero()[0]
        vectors = {key: vector[kept] for key, vector in self._vectors.items()}
        numbers = self.numbers()[kept]
        names = self.names and list(map(self.names.__getitem__, kept.tolist()))
        self._changed.update(vectors, [NAMES[self.kind]])
        self._vectors, self._numbers, self.names = vectors, numbers, names
        self.size, self._places = len(kept), None

    def _checked(
        self, vectors: dict[str, Any], count: cython.Py_ssize_t, names: Any, owner: str
    ) -> dict[str, Any]:
        unit, checked = _UNITS[self.kind], {}
        for key, values in vectors.items():
            if key == "c":
                checked[key] = as_costs(values, count, names, owner)
            else:
                no_limit = _NO_LIMIT[key]
                checked[key] = as_limits(key, values, count, unit, no_limit, names, owner)
        return checked

    def _new_names(self, names: list[str] | None, count: cython.Py_ssize_t) -> list[str] | None:
        """If either the old or the new have names, the others are named by their positions."""
        if names is None and self.names is None:
            return None
        taken = set(or_default(None, self.kind, self.size)) if self.names is None else self.places()
        if names is None:
            new = range(self.size, self.size + count)
            return [unused(f"{PREFIXES[self.kind]}{k}", taken) for k in new]
        for name, place in places_of(names).items():
            if name in taken or place == REPEATED:
                two = f"there would be two {self.kind}s named {name!r}"
                raise ValueError(f"{two}: choose another name")
        return names

    def _append_names(self, names: list[str] | None) -> None:
        if names is None or self.names is None:
            self._places = None
        if names is not None:
            if self.names is None:
                self.names = list(or_default(None, self.kind, self.size))
            self.names += names
            self._changed.add(NAMES[self.kind])
            if self._places is not None:
                self._places.extend(names)


class _NamesAt:
    """The names at some positions, which only the message about a fault asks for."""

    def __init__(self, names: Any, at: Any) -> None:
        self._names, self._at = names, at

    def __getitem__(self, k: Any) -> Any:
        return self._names[self._at[k]]


def _write(vector: Floats, at: Longs, values: Floats) -> None:
    k: cython.Py_ssize_t
    for k in range(len(at)):
        vector[at[k]] = values[k]


def _extended(vector: Any, used: int, values: Any) -> Any:
    """`vector`, or one of twice the length that it needs, with `values` after those `used`."""
    end = used + len(values)
    if end > len(vector):
        old, vector = vector, np.empty(2 * end, vector.dtype)
        vector[:used] = old[:used]
    vector[used:end] = values
    return vector

"""The names of rows and columns. A name is text, but users may give and ask for any label."""

import re
from collections.abc import Container, Iterable, Sequence
from itertools import count
from typing import Any, Self

import numpy as np

from lpsolve.model.doubts import warn

PREFIXES = {"row": "r", "column": "x"}  # of those that have no names
REPEATED = -1
MOST_COMPARED = 10_000  # names that are searched for a near miss, so that an error comes promptly


class Name(str):
    """The text of a label such as a year or a tuple. Tables are indexed by the `label` itself."""

    __slots__ = ("label",)
    label: Any

    def __new__(cls, label: Any) -> Self:
        name = super().__new__(cls, label)
        name.label = label
        return name

    def __reduce__(self) -> tuple[Any, ...]:
        if _is_builtin(self.label):
            return Name, (self.label,)
        return str, (str(self),)  # so that a stored LP never needs the label's library


def name_of(label: Any) -> str:
    if type(label) is str or type(label) is Name:
        return label
    return str(label) if isinstance(label, str) else Name(_plain(label))


def label_of(name: str) -> Any:
    return name.label if isinstance(name, Name) else name


def names_of(labels: Iterable[Any]) -> list[str]:
    listed = list(labels)
    return listed if set(map(type, listed)) <= {str} else list(map(name_of, listed))


def or_default(names: Sequence[str] | None, kind: str, size: int) -> Sequence[str]:
    """`names`, or `r0`, `r1`, ... for rows and `x0`, `x1`, ... for columns that have none."""
    return [f"{PREFIXES[kind]}{k}" for k in range(size)] if names is None else names


def places_of(names: Sequence[str]) -> dict[str, int]:
    """The place of each name, or REPEATED."""
    places = dict(zip(names, count()))
    if len(places) < len(names):
        for k, name in enumerate(names):
            if places[name] != k:
                places[name] = REPEATED
    return places


class Places:
    """Finds the rows, or the columns, of an LP by their names.

    A default name such as `x0` finds its place unless another has that name. So does a whole
    number, if there are no names.
    """

    def __init__(self, names: Sequence[str] | None, kind: str, size: int) -> None:
        self._names = None if names is None else names_of(names)
        self._kind, self._size = kind, size
        self._places = places_of(self._names or [])

    def __contains__(self, name: object) -> bool:
        return name in self._places

    def extend(self, names: list[str]) -> None:
        """Append new and distinct names to those that there are."""
        assert self._names is not None
        self._places.update(zip(names, count(self._size)))
        self._names += names
        self._size += len(names)

    def of(self, label: Any) -> int:
        """Raises KeyError if none has the name, and ValueError if several do."""
        name = name_of(label)
        place = self._places.get(name)
        if place == REPEATED:
            raise ValueError(f"several {self._kind}s are named {name!r}: give them distinct names")
        return self._by_position(name) if place is None else place

    def of_each(self, owner: str, labels: Iterable[Any]) -> list[int]:
        """The places of the labels of a dict or a Series, which may not give any twice."""
        found: dict[int, Any] = {}
        for label in labels:
            if (place := self.of(label)) in found:
                both = f"{name_of(found[place])!r} and {name_of(label)!r}"
                raise ValueError(f"{owner} gives one {self._kind} twice, as {both}")
            found[place] = label
        return list(found)

    def _by_position(self, name: str) -> int:
        prefix = PREFIXES[self._kind]
        optional = "?" if self._names is None else ""
        match = re.fullmatch(f"{prefix}{optional}(0|[1-9][0-9]{{0,9}})", name)
        if match is None or (place := int(match[1])) >= self._size:
            raise KeyError(f"no {self._kind} is named {name!r}{self._hint(name)}")
        if self._names and re.fullmatch(f"{prefix}[0-9]+", real := self._names[place]):
            warn(f"no {self._kind} is named {name!r}: it is taken as position {place}, {real!r}")
        return place

    def _hint(self, name: str) -> str:
        from difflib import get_close_matches

        names = or_default(self._names, self._kind, min(self._size, MOST_COMPARED))
        close = get_close_matches(name, names[:MOST_COMPARED], n=1, cutoff=0.75)
        return f"; did you mean {close[0]!r}?" if close else ""


def unused(stem: str, *taken: Container[str]) -> str:
    """`stem`, with a number after it if it is taken."""
    candidates = (f"{stem}_{k}" if k else stem for k in count())
    return next(name for name in candidates if not any(name in names for names in taken))


def _plain(label: Any) -> Any:
    """Without NumPy's scalars, which a tuple would print as `np.int64(1)`."""
    if isinstance(label, tuple):
        return tuple(map(_plain, label))
    return label.item() if isinstance(label, np.integer | np.float64 | np.str_) else label


def _is_builtin(label: Any) -> bool:
    if type(label) is tuple:
        return all(map(_is_builtin, label))
    return type(label) in (str, int, float, bool) or type(label).__module__ == "datetime"

"""The names of rows and columns. A name is text, but users may give and ask for any label."""

from collections.abc import Collection, Iterable, Sequence
from itertools import count
from typing import Any, Self

import numpy as np

PREFIXES = {"row": "r", "column": "x"}  # of those that have no names
REPEATED = -1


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


def place_of(label: Any, places: dict[str, int], kind: str) -> int:
    """Where the row or column is. Raises KeyError if none has the name, ValueError if many do."""
    name = name_of(label)
    if name not in places:
        from difflib import get_close_matches

        close = get_close_matches(name, list(places)[:10_000], n=1, cutoff=0.75)
        hint = f"; did you mean {close[0]!r}?" if close else ""
        raise KeyError(f"no {kind} is named {name!r}{hint}")
    if places[name] == REPEATED:
        raise ValueError(f"several {kind}s are named {name!r}: give them distinct names")
    return places[name]


def unused(stem: str, *taken: Collection[str]) -> str:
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

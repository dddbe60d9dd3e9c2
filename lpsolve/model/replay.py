"""Make one change of an LP, and keep track of the numbers that its floats only approximate.

For those the change is made a second time, with the stand-ins of `exact_numbers.py`.
"""

from collections.abc import Callable, Sequence
from typing import Any

from lpsolve.model.editor import Editor
from lpsolve.model.exact_numbers import StandIns, are_floats

Change = Callable[..., None]  # a method of `Editor`

_NUMERIC_ARGUMENTS = {  # of each change; its other arguments are names, which may be numbers too
    "set_cost": (1,),
    "set_bounds": (1, 2),
    "set_limits": (1, 2),
    "set_entries": (2,),
    "add_rows": (0, 1, 2),
    "add_columns": (0, 1, 2, 3),
}


def changed_parts(lp: dict[str, Any], change: Change, arguments: Sequence[Any]) -> dict[str, Any]:
    """The attributes that a change replaces, among those of a checked `lp`."""
    parts, given = _edited(lp, change, arguments), lp.get("_given")
    numeric = _NUMERIC_ARGUMENTS.get(change.__name__, ())
    if given or not are_floats(*(arguments[k] for k in numeric)):
        stand_ins = StandIns()
        second = [stand_ins.put_in(a) if k in numeric else a for k, a in enumerate(arguments)]
        if given or stand_ins.numbers:
            before = stand_ins.put_back(lp, given or {})
            after = before | _edited(before, change, second)
            parts["_given"] = stand_ins.find(lp | parts, after) or None
    return parts


def _edited(parts: dict[str, Any], change: Change, arguments: Sequence[Any]) -> dict[str, Any]:
    editor = Editor(parts)
    change(editor, *arguments)
    return editor.changed_parts()

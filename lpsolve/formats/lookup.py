"""Find a model's rows and columns by the names that a solution or basis file gives them."""

import re
from collections.abc import Callable

from lpsolve.formats.errors import counted, quoted
from lpsolve.formats.lp import stand_ins
from lpsolve.formats.naming import encodable, written_names
from lpsolve.problem import LinearProgram
from lpsolve.runtime.text import printable

_MADE_UP = re.compile(r"(HiGHS_R|R|r|r\.|c|cons)([0-9]{1,10})")
# How a solution may spell a name of the model's file, by a character that such a name holds.
_RESPELLINGS: dict[str, Callable[[str], str]] = {
    # COPT's LP files have `_10` for the name `10`.
    "_": lambda name: name[1:] if name[:1] == "_" and name[1:2].isdigit() else name,
    # Xpress's have `buy@2D2030` for `buy-2030`.
    "@": lambda name: re.sub("@([0-7][0-9A-F])", lambda code: chr(int(code[1], 16)), name),
    # Many solvers write a blank as `_`.
    " ": lambda name: name.replace(" ", "_"),
}


class Lookup:
    """`names` and `places` are by kind: "row" or "column"."""

    def __init__(self, lp: LinearProgram) -> None:
        row_names, col_names, _ = written_names(lp, encodable, encodable)
        self.names = {"row": row_names, "column": col_names}
        self.places: dict[str, dict[str, int]] = {"row": {}, "column": {}}
        self._unknown: list[str] = []
        text = "".join(row_names + col_names)
        for sign, respell in _RESPELLINGS.items():
            if sign in text:
                self.allow(list(map(respell, row_names)), list(map(respell, col_names)))
        if not text.isprintable():
            self.allow(*written_names(lp, printable, printable)[:2])
        self.allow(row_names, col_names)

    def allow(self, row_names: list[str], col_names: list[str]) -> None:
        """Take these spellings too, before any earlier ones."""
        for kind, names in ("row", row_names), ("column", col_names):
            self.places[kind].update(zip(names, range(len(names)), strict=True))

    def name_at(self, kind: str, place: int, name: str) -> str:
        """Our name for what another solver lists at `place` as `name`.

        Each program has its own names for rows that the model's file leaves unlabelled or labels
        alike. Some count from 0 and some from 1, and GLPK's `r.7` counts the file's lines.
        """
        if kind == "column" or not 0 <= place < len(self.names[kind]):
            return name
        ours = self.names[kind][place]
        made_up = _MADE_UP.fullmatch(name)
        if made_up and (made_up[1] == "r." or int(made_up[2]) - place in (0, 1)):
            is_ours_made_up = ours in (f"R{place + 1}", f"r{place}")
            return ours if is_ours_made_up or name not in self.places[kind] else name
        stem, _, number = ours.rpartition("_")
        return ours if stem == name and number.isdecimal() else name

    def find(self, kind: str, name: str) -> int | None:
        """The place of this name. One that the model lacks is noted for `warnings`."""
        if name not in self.places[kind]:
            self._unknown.append(name)
        return self.places[kind].get(name)

    def warnings(self) -> list[str]:
        names = [name for name in dict.fromkeys(self._unknown) if not is_stand_in(name)]
        if not names:
            return []
        what = f"{counted(len(names), 'name')} (first {quoted(names[0])})"
        return [f"passed over {what} that the model does not have"]


def is_stand_in(name: str) -> bool:
    """Other solvers list what we write into a CPLEX-LP file for them, and we fold it back."""
    return name.startswith(stand_ins.PREFIXES)

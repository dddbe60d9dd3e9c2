"""Which LPs an experiment runs on, and their reference answers."""

import bz2
import csv
import difflib
import gzip
import hashlib
import lzma
import math
import re
import zlib
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import Any, Protocol, TypeVar

from lpsolve.experiment.records import Reference

SETS = ("netlib", "kennington", "infeasible", "modern")
LARGEST_FILE = 2**27  # bytes; several times any file of the public sets
_OPENERS: dict[bytes, Callable[..., Any]] = {
    b"BZ": bz2.open,
    b"\x1f\x8b": gzip.open,
    b"\xfd7": lzma.open,
}
_LP_SUFFIX = re.compile(r"(?<=.)\.(mps|lp)(\.(gz|bz2|xz))?$", re.IGNORECASE)
_COMPRESSION_SUFFIX = re.compile(r"\.(gz|bz2|xz)$", re.IGNORECASE)


@dataclass(frozen=True)
class Case:
    """An LP file to solve. `missing` says why there is no file, if there is none."""

    name: str
    path: Path
    reference: Reference | None = None
    missing: str = ""


@dataclass(frozen=True)
class Entry:
    """An LP of a public set. `sha256` is that of its expanded text."""

    name: str
    reference: Reference
    sha256: str
    repository: str
    path: str


def catalogue(name: str) -> list[Entry]:
    """The LPs of one of the public `SETS`."""
    if name not in SETS:
        raise ValueError(f"there is no set {name!r}; the sets are {', '.join(SETS)}")
    text = resources.files(__package__).joinpath(f"{name}.csv").read_text(encoding="utf-8")
    return [
        Entry(row["name"], _reference(row), row["sha256"], row["repository"], row["path"])
        for row in csv.DictReader(text.splitlines())
    ]


def from_folder(folder: str | Path, only: Sequence[str] | None = None) -> list[Case]:
    """The LP files in `folder`, or `only` those named.

    References come from the folder's `expected.csv`, or else from the public sets, for a file
    whose name and text are those of one of their LPs.
    """
    folder = Path(folder)
    if not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    expected = _expected(folder / "expected.csv")
    public = [entry for name in SETS for entry in catalogue(name)]
    paths = _lp_files(folder, also={*expected, *(entry.name for entry in public)})
    if not paths:
        raise ValueError(f"{folder} holds no LP file (.mps or .lp, plain, .gz, .bz2 or .xz)")
    uses = Counter(map(_stem, paths))
    cases = [Case(_stem(path) if uses[_stem(path)] == 1 else path.name, path) for path in paths]
    return [
        Case(case.name, case.path, expected.get(case.path.name) or _recognised(case.path, public))
        for case in select(sorted(cases, key=lambda case: case.name), only)
    ]


class _Named(Protocol):
    @property
    def name(self) -> str: ...


Item = TypeVar("Item", bound=_Named)


def select(items: Sequence[Item], only: Sequence[str] | None) -> list[Item]:
    """The items that `only` names, with or without a file's suffix; all of them for None."""
    if only is None:
        return list(items)
    names = {item.name for item in items}
    wanted = {name if name in names else _stem(Path(name)) for name in only}
    for unknown in sorted(wanted - names):
        close = difflib.get_close_matches(unknown.lower(), names)
        hint = f"; did you mean {' or '.join(map(repr, close))}?" if close else ""
        raise ValueError(f"there is no LP named {unknown!r}{hint}")
    return [item for item in items if item.name in wanted]


def _stem(path: Path) -> str:
    return _COMPRESSION_SUFFIX.sub("", _LP_SUFFIX.sub("", path.name))


def _lp_files(folder: Path, also: set[str]) -> list[Path]:
    visible = (path for path in folder.iterdir() if not path.name.startswith("."))
    return [
        path
        for path in visible
        if path.is_file() and (_LP_SUFFIX.search(path.name) or also & {path.name, _stem(path)})
    ]


def _recognised(path: Path, public: list[Entry]) -> Reference | None:
    namesakes = {e.sha256: e.reference for e in public if e.name == _stem(path).lower()}
    if not namesakes:
        return None
    try:
        return namesakes.get(hashlib.sha256(expanded(path)).hexdigest())
    except OSError:
        return None  # the run reports a file that cannot be read


def expanded(path: Path) -> bytes:
    """The exact bytes that a file of a public set expands to. A damaged file gives others."""
    with path.open("rb") as file:
        opener = _OPENERS.get(file.read(2), open)
    try:
        with opener(path, "rb") as file:
            return bytes(file.read(LARGEST_FILE))
    except (OSError, EOFError, zlib.error, lzma.LZMAError):
        return b""


def _expected(path: Path) -> dict[str, Reference]:
    if not path.exists():
        return {}
    with path.open(newline="", encoding="utf-8-sig", errors="surrogateescape") as file:
        rows = csv.DictReader(file, restval="", skipinitialspace=True)
        try:
            if not {"file", "status"} <= set(rows.fieldnames or ()):
                raise ValueError("it needs the columns file, status and objective")
            return {row["file"].strip(): _reference(row) for row in rows if row["status"].strip()}
        except (ValueError, csv.Error) as error:
            raise ValueError(f"{path}, line {rows.line_num}: {error}") from None


def _reference(row: dict[str, str]) -> Reference:
    text = row.get("objective", "").strip()
    objective = float(text) if text else math.nan
    return Reference(row["status"].strip().lower(), objective if math.isfinite(objective) else None)

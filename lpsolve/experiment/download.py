"""Fetch the public sets into the user's cache, each file checked against its SHA-256."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from lpsolve.experiment.datasets import LARGEST_FILE, Case, Entry, expanded
from lpsolve.experiment.network import DownloadError, LongWait, get

HOST = "https://raw.githubusercontent.com"
COMMITS = {
    "lpoo/PCx": "9051cb87d17a87efa9c3dac7f71e7b9c5eb0442f",
    "ozy4dm/lp-data-netlib": "56257eea85b433ce6aa67d26156b36385318fd6f",
    "zrjer/LP-TEST-PROBLEM-FROM-NETLIB": "e9904ea66c45f0ac91fb4f53d14d674ed4f8428b",
    "coin-or-tools/Data-Infeas": "3ca0be650e150a55c9551c1479610f44384e285b",
    "ERGO-Code/HiGHS": "d63ec3cfc1c3a1f28badd4c8360fa5fcffba3677",
    "iagoac/miplib_solver": "1b6d206d0c9b41d72ef2d547e240660da51f445c",
    "jump-dev/open-energy-modeling-benchmarks": "48713653e92e0eba483676d2b12ef50c684aefe0",
}
OUTAGES_IN_A_ROW = 3  # after so many files that fail by the host's fault, it counts as unreachable
_ADVICE = "If you have the LP files, name their folder with --data DIR; that needs no network."


def address(entry: Entry) -> str:
    host = (os.environ.get("LPSOLVE_MIRROR") or HOST).rstrip("/")
    return f"{host}/{entry.repository}/{COMMITS[entry.repository]}/{entry.path}"


def cache_folder(name: str) -> Path:
    """Where the files of the set `name` are kept, expanded."""
    return Path(os.environ.get("LPSOLVE_CACHE") or _user_cache(), name)


def _user_cache() -> Path:
    if sys.platform == "win32":
        local = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
        return Path(local, "lpsolve", "lpsolve", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "lpsolve"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "lpsolve")


def fetch(
    entries: Sequence[Entry],
    folder: Path,
    track: Callable[[Sequence[Entry]], Iterable[Entry]] = iter,
) -> list[Case]:
    """A case for each entry, downloaded unless `folder` has it whole.

    A file that cannot be had becomes a `missing` case. If none can, or the host does not answer,
    or it asks for a long wait, that is an `OSError`.
    """
    folder.mkdir(parents=True, exist_ok=True)
    cases, outages = [], 0
    for entry in track(entries):
        path, missing = folder / f"{entry.name}.mps", ""
        try:
            if not (path.is_file() and _is_intact(path.read_bytes(), entry)):
                _download(entry, path)
            outages = 0
        except DownloadError as error:
            missing = f"cannot download {address(entry)}: {error}"
            outages = outages + 1 if error.is_outage else 0
            if outages == OUTAGES_IN_A_ROW or isinstance(error, LongWait):
                raise OSError(f"{missing}. {_ADVICE}") from None
        cases.append(Case(entry.name, path, entry.reference, missing))
    if cases and all(case.missing for case in cases):
        raise OSError(f"{cases[0].missing}. {_ADVICE}")
    return cases


def _is_intact(text: bytes, entry: Entry) -> bool:
    return hashlib.sha256(text).hexdigest() == entry.sha256


def _download(entry: Entry, path: Path) -> None:
    """The recorded hash is that of the expanded text. Only a file that has it reaches `path`."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        file = Path(folder, path.name)
        file.write_bytes(get(address(entry), LARGEST_FILE))
        text = expanded(file)
        if not _is_intact(text, entry):
            raise DownloadError("the file is corrupt (it does not have the recorded SHA-256)")
        file.write_bytes(text)
        file.replace(path)

"""The public sets of LPs behind the figures in the docs, from a folder or else downloaded."""

from collections.abc import Sequence
from pathlib import Path

from lpsolve.cli import display
from lpsolve.experiment import datasets, download
from lpsolve.experiment.datasets import Case

LEFT_OUT = ("qap8", "qap12", "qap15")  # of NETLIB: their time would outweigh all the others'
# The engine of HiGHS 1.16 that was fastest on each LP of `modern`. On the others it was simplex.
_FASTEST = {
    "IPX": "comp07-2idx ex9 opm2-z10-s4 qap10 rail01 rmine11 satellites2-40 trento1 uccase9",
    "HiPO": "brazil3 chromaticindex512-7 genx-policies genx-three-zones irish-electricity "
    "rmatr200-p5 sing326",
}


def public(name: str, folder: Path | None, only: Sequence[str] | None = None) -> list[Case]:
    """The LPs of the set `name`. Other files in `folder` are passed over."""
    entries = datasets.select(datasets.catalogue(name), only)
    entries = [entry for entry in entries if only or entry.name not in LEFT_OUT]
    if folder is None:
        cases = download.fetch(entries, download.cache_folder(name))
    else:
        found = {case.name: case for case in datasets.from_folder(folder)}
        cases = [
            found.get(entry.name) or Case(entry.name, folder, None, f"{folder} lacks {entry.name}")
            for entry in entries
        ]
    for case in cases:
        if case.missing:
            display.warn(case.missing)
    if all(case.missing for case in cases):
        raise ValueError(f"none of the LPs asked for from {name} is in {folder}")
    return [case for case in cases if not case.missing]


def fastest_engines(name: str | None) -> dict[str, str]:
    """By the LP's name, where that is known."""
    if name != "modern":
        return {}
    known = {lp: engine for engine, lps in _FASTEST.items() for lp in lps.split()}
    return {entry.name: known.get(entry.name, "simplex") for entry in datasets.catalogue(name)}

"""Any bytes give an LP or a FormatError. LPSOLVE_FUZZ_ROUNDS makes the run longer."""

import gzip
import os
import random
import re

import pytest
from model_files import CASES, highs_with, workshop

import lpsolve
from lpsolve.formats import source
from lpsolve.formats.reading import parse
from lpsolve.formats.solution import read_solution, write_solution
from lpsolve.problem import checked

ROUNDS = int(os.environ.get("LPSOLVE_FUZZ_ROUNDS", 2000))
PIECES = [
    *b'$ * \\ : [ ] { } , " -> <= = - + . e 1e999 -1e30 nan inf'.split(),
    *b"'MARKER' ENDATA end \0 \xff".split(),
    *[b"\n", b"\r", b"\t", b" " * 9, b"9" * 400, "é".encode(), b"null", b"1e308"],
]

pytestmark = pytest.mark.filterwarnings("error", "ignore::lpsolve.FormatWarning")


def mutated(rng, samples):
    split = re.compile(rng.choice([rb"(?s).", rb"\S+|\s+", rb"[^\n]*\n|[^\n]+"])).findall
    parts, donors = split(rng.choice(samples)), split(rng.choice(samples)) + PIECES
    for _ in range(rng.randint(1, 3)):
        at = rng.randint(0, len(parts))
        new = rng.choice([[], [rng.choice(donors)], [rng.choice(PIECES)], [rng.randbytes(1)]])
        parts[at : at + rng.choice([0, 1, 1, 1, 2, 999])] = new
    return b"".join(parts)


@pytest.mark.parametrize("format", ["mps", "lp"])
def test_models(monkeypatch, tmp_path, format):
    rng = random.Random(format)
    lpsolve.write(workshop(), tmp_path / f"ours.{format}")
    paths = [*sorted(CASES.glob(f"*.{format}")), tmp_path / f"ours.{format}"]
    samples = [path.read_bytes() for path in paths]
    samples.append(gzip.compress(samples[-1], mtime=0))
    models = 0
    for _ in range(ROUNDS):
        monkeypatch.setattr(source, "BLOCK", rng.choice([16, 4096]))
        try:
            lp, _ = parse(mutated(rng, samples), f"model.{format}")
        except lpsolve.FormatError as error:
            assert str(error).isprintable()
        else:
            assert len(set(checked(lp).row_names)) == lp.A.shape[0]
            models += 1
    assert ROUNDS / 50 < models < ROUNDS


def test_solutions(tmp_path):
    rng, lp = random.Random(0), workshop()
    lpsolve.write(lp, tmp_path / "model.mps")
    highs = highs_with(tmp_path / "model.mps")
    highs.run()
    for style in 0, 1, 4:
        highs.writeSolution(str(tmp_path / f"solution{style}"), style)
    for name in "solution.csv", "solution.json":
        write_solution(lp, lpsolve.solve(lp), tmp_path / name)
    samples = [path.read_bytes() for path in sorted(tmp_path.glob("solution*"))]
    samples += [b"# Objective value = 1\nchairs 2\ntables 3\n", b'{"x": [1, 2, 3, 4, 5, 6, 7]}']
    results = 0
    for _ in range(ROUNDS // 2):
        (tmp_path / "fuzzed").write_bytes(mutated(rng, samples))
        try:
            result = read_solution(lp, tmp_path / "fuzzed")
        except lpsolve.FormatError as error:
            assert str(error).isprintable()
        else:
            assert result.x is None or result.x.shape == (7,)
            results += 1
    assert results > ROUNDS / 100

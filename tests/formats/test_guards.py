"""What would cost too much to read, and LPs that were edited into nonsense, are refused."""

import gzip

import pytest
from model_files import workshop

import lpsolve
from lpsolve.formats import source
from lpsolve.formats.basis import write_basis
from lpsolve.formats.solution import read_solution, write_solution
from lpsolve.formats.start import read_start


@pytest.mark.parametrize("read", [read_solution, read_start])
def test_a_solution_may_not_expand_beyond_its_models_needs(tmp_path, read):
    (tmp_path / "s.csv.gz").write_bytes(gzip.compress(b"chairs,1\n" * 2**20, 1))
    with pytest.raises(lpsolve.FormatError, match=r"past the limit of .*decompress it first"):
        read(workshop(), tmp_path / "s.csv.gz")


def test_a_model_may_not_expand_as_only_repeated_text_does(tmp_path):
    megabyte = gzip.compress(b"\n" * 2**20)
    (tmp_path / "m.mps.gz").write_bytes(megabyte * (source.MODEL_EXPANSION.size // 2**20 + 1))
    with pytest.raises(lpsolve.FormatError, match="decompress it first"):
        lpsolve.read(tmp_path / "m.mps.gz")


@pytest.mark.parametrize("form", ["{}/7", "-7/{}", "{}"])
def test_a_fraction_has_a_limit(tmp_path, form):
    fraction = form.format("3" * 10**6)
    (tmp_path / "s.csv").write_text(f"name,value,exact_value\nchairs,1,{fraction}\n")
    with pytest.raises(lpsolve.FormatError, match=r"line 2: .*1,000,000 digits.* is 100,300"):
        read_solution(workshop(), tmp_path / "s.csv")


@pytest.mark.parametrize(
    "use",
    [
        lambda lp, result, path: write_solution(lp, result, path),
        lambda lp, result, path: write_basis(lp, result.basis, path),
        lambda lp, result, path: lpsolve.write(lp, path, format="mps"),
        lambda lp, result, path: read_solution(lp, path),
        lambda lp, result, path: read_start(lp, path),
    ],
)
def test_an_edited_lp_is_checked(tmp_path, use):
    lp, path = workshop(), tmp_path / "s.csv"
    result = lpsolve.solve(lp, vertex=True)
    write_solution(lp, result, path)
    stored = path.read_text()
    lp.A.indices[0] = 10**9
    with pytest.raises(ValueError, match=r"\bA\b"):
        use(lp, result, path)
    assert path.read_text() == stored

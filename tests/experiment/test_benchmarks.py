"""That the benchmarks run and count rightly. What they measure is not tested."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def benchmarks(*arguments):
    command = [sys.executable, "-m", "benchmarks", "--markdown", *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)


@pytest.mark.compiled_only
def test_every_section_runs_and_every_solver_agrees(data):
    small = "--only", "a", "--nonzeros", "1000", "--flux-model", "textbook"
    done = benchmarks("--data", data, *small)
    assert done.returncode == 0, done.stderr
    for solver in "lpsolve", "IPX", "simplex", "HiPO", "best HiGHS", "PIQP", "IPX with crossover":
        assert f"| {solver} | 1 |" in done.stdout
    for title in (
        "Presolve",
        "COBRApy on textbook",
        "Memory",
        "Growth from 1,000 to 10,000 nonzeros",
    ):
        assert f"## {title}" in done.stdout
    assert "failed" not in done.stdout


def test_a_wrong_answer_costs_the_time_limit(data):
    (data / "expected.csv").write_text("file,status,objective\na.mps,optimal,5\n")
    done = benchmarks("speed", "--data", data, "--only", "a", "--no-piqp", "--time-limit", "7")
    assert done.returncode == 1
    assert "| a | ?7000 |" in done.stdout
    assert "a: wrong objective" in done.stderr


@pytest.fixture
def module(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    return lambda name: import_module(f"benchmarks.{name}")


def test_the_generated_set_needs_no_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("LPSOLVE_TEST_LPS", str(tmp_path))
    done = benchmarks("speed", "--set", "generated", "--nonzeros", "1000", "--best-only")
    assert done.returncode == 0, done.stderr
    assert "| lpsolve | 15 |" in done.stdout and "| best HiGHS | 15 |" in done.stdout


def test_the_generated_lps_are_seeded_and_of_about_the_size_asked_for(module):
    generated = module("generated")
    for name in generated.KINDS:
        lp, twin = (generated.made(name, 200_000) for _ in range(2))
        assert lp.A.nnz == pytest.approx(200_000, rel=0.12), name
        assert (lp.A != twin.A).nnz == 0 and (lp.c == twin.c).all()


def test_a_folder_gives_the_lps_that_a_download_would(module, tmp_path, mps, capsys):
    for name in "qap10", "fba-recon2":
        (tmp_path / f"{name}.mps").write_text(mps(3))
    assert [case.name for case in module("sets").public("modern", tmp_path)] == ["qap10"]
    assert "lacks ex9" in capsys.readouterr().err


def test_the_page_lists_every_lp(module):
    page = (ROOT / "docs" / "benchmark-lps.md").read_text()
    names = [*module("sets").fastest_engines("modern"), *module("generated").KINDS]
    assert len(names) == 38 + 15 and all(f"`{name}`" in page for name in names)


def test_the_families_have_the_size_asked_for(monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    for family in import_module("benchmarks.families").FAMILIES.values():
        assert family(20_000).A.nnz == pytest.approx(20_000, rel=0.02)

"""What users stored with a release opens, whole, in this one."""

import dataclasses
import json
import pickle
import pkgutil
import runpy
import shutil
from pathlib import Path

import pytest

import lpsolve
from lpsolve import experiment
from lpsolve.cli import main

RELEASES = sorted((Path(__file__).parents[1] / "cases" / "releases").iterdir())


def stored(*patterns):
    paths = [path for release in RELEASES for each in patterns for path in release.glob(each)]
    return pytest.mark.parametrize("path", sorted(paths), ids=lambda p: f"{p.parent.name}/{p.name}")


@stored("*.pickle")
def test_a_pickled_problem_and_result_still_prove_their_status(path):
    lp, result = pickle.loads(path.read_bytes())
    assert lpsolve.verify(lp, dataclasses.replace(result))
    assert lpsolve.solve(lp).status == result.status
    assert str(result.status) in str(result) and lp.integer is None
    for part in result, result.details, result.timings, result.verification:
        assert all(hasattr(part, field.name) for field in dataclasses.fields(part))


@stored("labels-*.pickle")
def test_pickled_labels_are_still_labels(path):
    lp, result = pickle.loads(path.read_bytes())
    assert result.value(("windows", 2)) == 6 and result.dual(2021) == 1.5
    assert lpsolve.solve(lp).column_table().index.tolist() == [("doors", 1), ("windows", 2)]


@stored("*-*.csv", "*-*.json")
def test_a_solution_file_still_passes_the_check(path):
    model = path.parent / "models" / f"{path.name.partition('.')[0]}.mps"
    assert main(["check", str(model), str(path)]) == 0


@stored("first.bas")
def test_a_basis_file_still_starts_a_solve(path, capsys):
    main(
        ["solve", str(path.parent / "models" / "maximise-with-constant.mps"), "--start", str(path)]
    )
    assert "the start was used" in capsys.readouterr().out


@stored("results.jsonl")
def test_an_experiment_still_gives_its_report(path, tmp_path):
    shutil.copy(path, tmp_path)
    experiment.write_report(experiment.load(tmp_path), tmp_path)
    report = (tmp_path / "report.md").read_text()
    assert all(model.stem in report for model in (path.parent / "models").iterdir())


PROGRAMS = {
    f"{release.name}/{name}": program
    for release in RELEASES
    for name, program in runpy.run_path(str(release / "programs.py")).items()
    if name.startswith("program_")
}


@pytest.mark.filterwarnings("ignore:.*by position")
@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_written_against_a_release_still_runs(name):
    PROGRAMS[name]()


def test_way_is_a_keyword_of_every_method_of_a_record():
    record = experiment.load(RELEASES[0]).records[0]
    for method in record.fault, record.total, record.speed_up:
        assert method(way="all") == method(rule_set="all") == method("all")
    with pytest.raises(TypeError, match="rule_set"):
        record.total("all", way="none")


@stored("surface.json")
def test_every_public_name_is_still_there(path):
    for name in json.loads(path.read_text())["names"]:
        assert pkgutil.resolve_name(name) is not None


@pytest.mark.parametrize(
    "name",
    [
        "verification:Verification",
        "presolve.presolved:Presolved",
        "presolve.presolved:RuleStats",
        "vertex.ranges:Ranges",
        "vertex.conflicts:Conflict",
    ],
)
def test_the_classes_that_old_pickles_name_are_found(name):
    assert isinstance(pkgutil.resolve_name(f"lpsolve.{name}"), type)

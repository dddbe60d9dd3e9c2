import json
from dataclasses import asdict
from pathlib import Path

import pytest

from lpsolve.experiment import Settings, load, report, store, write_report

ENVIRONMENT = {"engine": "one"}


@pytest.fixture
def saved(tmp_path, record):
    records = [record("a", 1, 2, 3), record("b\n\udcff", 1, None, 3)]
    store.begin(tmp_path, Settings(), ENVIRONMENT, restart=False)
    for each in records:
        store.append(tmp_path, each)
    return records


def test_records_come_back_exactly(tmp_path, saved):
    assert load(tmp_path).records == saved


def test_a_kill_at_any_byte_loses_only_the_last_record(tmp_path, saved):
    path = tmp_path / store.FILE_NAME
    whole = path.read_bytes()
    for end in range(whole.rindex(b"\n", 0, -1) + 1, len(whole), 41):
        path.write_bytes(whole[:end])
        assert store.begin(tmp_path, Settings(), ENVIRONMENT, restart=False) == saved[:1]
        store.append(tmp_path, saved[1])
        assert path.read_bytes() == whole


@pytest.mark.parametrize(
    ("settings", "environment", "change"),
    [
        (Settings(repeat=3), ENVIRONMENT, "repeat was 1, is 3"),
        (Settings(time_limit=5), ENVIRONMENT, "time_limit was 300"),
        (Settings(rule_sets=["paper", "all"]), ENVIRONMENT, "rule_sets was"),
        (Settings(method="textbook"), ENVIRONMENT, "method was ipm, is textbook"),
        (Settings(), {"engine": "two"}, "engine was one, is two"),
    ],
)
def test_other_conditions_are_never_mixed_in(tmp_path, saved, settings, environment, change):
    with pytest.raises(ValueError, match=change):
        store.begin(tmp_path, settings, environment, restart=False)
    assert load(tmp_path).records == saved
    assert store.begin(tmp_path, settings, environment, restart=True) == []
    assert load(tmp_path).settings == settings


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version": 3', '"version": 4', "line 1.*version 4"),
        ('"samples": [1,', '"samples": [0,', "line 2.*not positive"),
        ('"name": "a"', '"name": a', "line 2"),
        ('"paper":', '"other":', "line 2.*'paper' is missing"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused_and_kept(tmp_path, saved, old, new, cause):
    path = tmp_path / store.FILE_NAME
    path.write_text(text := path.read_text().replace(old, new))
    with pytest.raises(ValueError, match=cause):
        store.begin(tmp_path, Settings(), ENVIRONMENT, restart=False)
    assert path.read_text() == text


RELEASES = Path(__file__).parents[1] / "cases" / "releases"


@pytest.mark.parametrize(
    ("release", "version", "settings", "absent"),
    [("996723b", 1, {"repeat_time": 0}, {"flops": None, "samples": ()}), ("7b7881a", 2, {}, {})],
)
def test_each_earlier_version_loads_whole(release, version, settings, absent):
    text = (RELEASES / release / store.FILE_NAME).read_text()
    header, *lines = map(json.loads, text.splitlines())
    experiment = load(RELEASES / release)
    assert header["version"] == version
    assert experiment.settings == Settings(**header["settings"], **settings, method="ipm")
    assert experiment.environment == header["environment"]
    lines.sort(key=lambda line: line["name"])
    for line, record in zip(lines, experiment.records, strict=True):
        for run in line["runs"].values():
            run.update(absent, lost="", samples=tuple(run.get("samples", ())))
            run["reduced"]["slacks"] = None
        line["size"]["slacks"] = None
        assert asdict(record) == line


def test_an_earlier_version_claims_nothing_that_it_did_not_measure(tmp_path, monkeypatch):
    monkeypatch.setattr(report, "can_plot", lambda: False)
    write_report(load(RELEASES / "996723b"), tmp_path)
    page = (tmp_path / "report.md").read_text()
    assert "this may be noise" in page
    assert "| faster |" not in page and "| slower |" not in page
    experiment = load(RELEASES / "7b7881a")
    experiment.environment["clock"] = "processor time"
    experiment.records[0].runs["all"].recovery.append("no presolve")
    write_report(experiment, tmp_path)
    page = (tmp_path / "report.md").read_text()
    assert "stages by the wall clock" in page and "whether an invalid rule was the cause" in page
    with pytest.raises(ValueError, match="did not count slack columns"):
        write_report(experiment, tmp_path, slacks=True)


def test_loading_runs_no_file_that_the_results_name(tmp_path):
    rule = tmp_path / "rule.py"
    rule.write_text("raise SystemExit")
    store.begin(tmp_path, Settings(rule_sets=["all", f"mine={rule}:f"]), {}, restart=False)
    assert load(tmp_path).rule_sets == ["all", "mine"]

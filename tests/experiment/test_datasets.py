import bz2
import csv
import gzip
import shutil

import pytest

from lpsolve.experiment import datasets, download
from lpsolve.experiment.records import Reference


def names(cases):
    return [case.name for case in cases]


@pytest.mark.parametrize(
    ("name", "count"), [("netlib", 98), ("kennington", 15), ("infeasible", 29), ("modern", 38)]
)
def test_each_set_is_complete_and_pinned(name, count):
    entries = datasets.catalogue(name)
    assert len(set(names(entries))) == len({entry.sha256 for entry in entries}) == count
    for entry in entries:
        assert len(download.COMMITS[entry.repository]) == 40
        assert (entry.reference.objective is None) == (name == "infeasible")


def test_the_modern_list_agrees_with_the_test_lps(lp_folder):
    table = lp_folder / "modern" / "expected.csv"
    rows = {row["file"]: row for row in csv.DictReader(table.read_text().splitlines())}
    for entry in datasets.catalogue("modern"):
        row = rows[f"{entry.name}.mps.gz"]
        assert download.address(entry).endswith("{source}/{version}/{path}".format(**row))
        assert entry.reference == Reference(row["status"], float(row["objective"]))


@pytest.mark.parametrize("name", ["netlib", "kennington", "infeasible"])
def test_the_lists_agree_with_the_test_lps(lp_folder, name):
    entries = {entry.name: entry for entry in datasets.catalogue(name)}
    for row in csv.DictReader((lp_folder / name / "expected.csv").read_text().splitlines()):
        entry = entries[row["file"].split(".mps")[0]]
        objective = float(row["objective"]) if row["objective"] else None
        assert entry.sha256 == row["sha256"]
        assert entry.reference == Reference(row["status"], objective)


def test_a_folder_yields_its_lp_files_only(tmp_path):
    for name in "A.MPS", "b.lp.gz", "c.d.mps.xz", "twin.lp", "twin.mps", "afiro", "README", ".x.lp":
        (tmp_path / name).touch()
    (tmp_path / "folder.mps").mkdir()
    cases = datasets.from_folder(tmp_path)
    assert names(cases) == ["A", "afiro", "b", "c.d", "twin.lp", "twin.mps"]
    assert all(case.reference is None for case in cases)


def test_only_takes_names_or_file_names(data):
    assert names(datasets.from_folder(data, ["c", "a.mps", "c"])) == ["a", "c"]
    with pytest.raises(ValueError, match="no LP named 'afro'; did you mean 'afiro'"):
        datasets.select(datasets.catalogue("netlib"), ["afro"])


def test_references_may_cover_part_of_a_folder(data):
    text = (
        "\ufefffile,status,objective\r\na.mps,optimal,4\r\nb.mps,Infeasible,\r\ngone.mps,optimal,1"
    )
    (data / "expected.csv").write_text(text, encoding="utf-8")
    references = [case.reference for case in datasets.from_folder(data)]
    assert references == [Reference("optimal", 4.0), Reference("infeasible"), None]


@pytest.mark.parametrize(
    ("text", "cause"),
    [("name;value\n", "needs the columns"), ("file,status,objective\na.mps,optimal,x\n", "line 2")],
)
def test_bad_references_are_refused(data, text, cause):
    (data / "expected.csv").write_text(text)
    with pytest.raises(ValueError, match=cause):
        datasets.from_folder(data)


def test_a_public_lp_is_recognised_by_its_text_not_its_name(lp_folder, tmp_path):
    source = lp_folder / "netlib" / "afiro.mps.bz2"
    (tmp_path / "afiro.mps.gz").write_bytes(gzip.compress(bz2.decompress(source.read_bytes())))
    shutil.copy(source, tmp_path / "blend.mps.bz2")
    afiro, impostor = datasets.from_folder(tmp_path)
    assert afiro.reference.objective == pytest.approx(-464.753142857)
    assert impostor.reference is None

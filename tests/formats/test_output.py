"""Whole files or none, inert cells, and the algebra for display."""

import os

import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_files import workshop

from lpsolve.formats.cells import as_text, from_text
from lpsolve.formats.output import atomic_write, check_writable
from lpsolve.model import algebra


def test_an_interrupted_write_keeps_the_old_file(tmp_path):
    (tmp_path / "kept").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_write(tmp_path / "kept") as file:
        file.write(b"new")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_links_and_permissions_survive(tmp_path):
    (tmp_path / "real").touch(mode=0o600)
    (tmp_path / "link").symlink_to("real")
    with atomic_write(tmp_path / "link") as file:
        file.write(b"new")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_text() == "new"
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


def test_a_pipe_is_written_and_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with open(os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        with atomic_write(tmp_path / "pipe") as file:
            file.write(b"through")
        assert reader.read() == b"through"


@pytest.mark.parametrize("name", ["absent/file", ".", "folder/", "n" * 300])
def test_a_bad_path_is_reported_by_its_own_name(tmp_path, name):
    with pytest.raises(OSError) as caught:
        check_writable(f"{tmp_path}/{name}")
    assert caught.value.filename == f"{tmp_path}/{name}"


def test_checking_leaves_nothing(tmp_path):
    check_writable(tmp_path / "file")
    assert list(tmp_path.iterdir()) == []


@given(st.text("'=+-@ \ta1"))
def test_cells_are_inert_and_come_back(name):
    assert from_text(as_text(name)) == name
    assert not as_text(name).lstrip(" ").startswith(tuple("=+-@\t"))


def test_algebra():
    lp = workshop()
    assert algebra.row_text(lp, 3) == "band: -1 <= chairs - tables + rent + loss <= 4.5"
    assert algebra.row_text(lp, 4, most_terms=1) == "total: chairs + ... (3 more) free"
    assert algebra.objective_text(lp).startswith("minimise -3 chairs - 2 tables + trade")
    assert algebra.objective_text(lp).endswith("loss + 7.5")

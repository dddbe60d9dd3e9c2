"""Whole files or none, inert cells, and the algebra for display."""

import os
import signal

import pytest
from hypothesis import given
from hypothesis import strategies as st
from model_files import workshop
from runtime.scripts import forks, run, started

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


WRITING = """
import time
from lpsolve.formats.output import atomic_write

with atomic_write(sys.argv[1]) as file:
    file.write(b"half")
    print("writing", flush=True)
    for _ in range(600):
        time.sleep(0.1)
"""
needs_root = pytest.mark.skipif(
    not hasattr(os, "getuid") or os.getuid() != 0, reason="only root can make others' files"
)


@forks
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_process_that_is_told_to_end_leaves_no_part(tmp_path, name):
    (tmp_path / "kept").write_text("old")
    default = f"signal.signal(signal.{name}, signal.SIG_DFL)"  # even under nohup
    with started(default + WRITING, tmp_path / "kept") as writer:
        assert writer.stdout.readline() == "writing\n"
        writer.send_signal(getattr(signal, name))
        assert writer.wait(60) == -getattr(signal, name)
    assert os.listdir(tmp_path) == ["kept"] and (tmp_path / "kept").read_text() == "old"


@pytest.mark.parametrize("handler", [signal.SIG_DFL, signal.SIG_IGN, print])
def test_the_programs_own_handler_of_sigterm_stays(tmp_path, handler):
    before = signal.signal(signal.SIGTERM, handler)
    try:
        with atomic_write(tmp_path / "new"):
            assert handler == signal.SIG_DFL or signal.getsignal(signal.SIGTERM) == handler
        assert signal.getsignal(signal.SIGTERM) == handler
    finally:
        signal.signal(signal.SIGTERM, before)


@needs_root
def test_a_file_keeps_its_owner_and_group(tmp_path):
    (tmp_path / "theirs").write_text("old")
    os.chown(tmp_path / "theirs", 1234, 5678)
    with atomic_write(tmp_path / "theirs") as file:
        file.write(b"new")
    after = (tmp_path / "theirs").stat()
    assert (after.st_uid, after.st_gid, (tmp_path / "theirs").read_text()) == (1234, 5678, "new")


@needs_root
def test_a_colleagues_file_keeps_its_owner_and_outlasts_a_full_disk():
    run("""
import tempfile
from pathlib import Path
from lpsolve.formats import output

def write(path, content):
    with output.atomic_write(path) as file:
        file.write(content)

def full(source, file):
    file.write(source.read(2))
    raise OSError(28, "No space left on device")

with tempfile.TemporaryDirectory(dir="/tmp") as folder:
    path = Path(folder, "theirs")
    path.write_bytes(b"the old one")
    os.chown(path, 1234, 5678), os.chmod(path, 0o666), os.chmod(folder, 0o777)

    def as_a_colleague():
        os.setuid(65534)
        for content in b"longer than the old one", b"short":
            write(path, content)
            assert path.read_bytes() == content
            assert (path.stat().st_uid, path.stat().st_gid) == (1234, 5678)
        output.shutil.copyfileobj = full
        try:
            write(path, b"more than there is room for")
        except OSError as error:
            assert error.filename == str(path)
        assert path.read_bytes() == b"short" and os.listdir(folder) == ["theirs"]

    in_a_fork(as_a_colleague)
""")

"""Every download here is from a server on loopback that the test starts."""

import bz2
import hashlib
import os
import socket
import threading
import time
from dataclasses import replace
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler, HTTPServer
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest

from lpsolve.cli import main
from lpsolve.experiment import datasets, download, load
from lpsolve.experiment.records import Reference


@pytest.fixture
def text(mps):
    return mps(3).encode()


@pytest.fixture
def entry(text):
    def make(name):
        sha256 = hashlib.sha256(text).hexdigest()
        return datasets.Entry(name, Reference("optimal", 4.0), sha256, "lpoo/PCx", f"mps/{name}")

    return make


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    """The waits between tries, which are noted and not taken."""
    noted = []
    clock = SimpleNamespace(sleep=noted.append, time=time.time)
    monkeypatch.setattr("urllib3.util.retry.time", clock)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)  # nothing may leave this machine
    return noted


@pytest.fixture
def requested(monkeypatch, text):
    """Serves each file as its name says, and lists the paths that were asked for."""
    paths, packed = [], bz2.compress(text)
    bodies = {"plain": text, "corrupt": bz2.compress(text + b"*"), "damaged": packed[:-20]}

    waits = {"seconds": "7", "nonsense": "soon", "hour": "3600"}
    waits["date"] = formatdate(time.time() + 60, usegmt=True)

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            paths.append(self.path)
            name = self.path.rpartition("/")[2]
            if name.endswith("-once"):
                name = name.removesuffix("-once") if paths.count(self.path) == 1 else "packed"
            if name == "absent":
                self.send_error(404)
            elif name == "busy" or name in waits:
                self.send_response(503 if name == "busy" else 429)
                if name in waits:
                    self.send_header("Retry-After", waits[name])
                self.end_headers()
            elif name != "dropped":
                body = bodies.get(name, packed)
                self.send_response(200)
                self.send_header("Content-Length", str(len(body)))
                self.end_headers()
                self.wfile.write(body[:20] if name == "broken" else body)

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        monkeypatch.setenv("LPSOLVE_MIRROR", f"http://127.0.0.1:{server.server_port}/")
        yield paths
        server.shutdown()


def test_files_are_expanded_and_fetched_once(requested, entry, text, tmp_path):
    for _ in range(2):
        cases = download.fetch([entry("packed"), entry("plain")], tmp_path)
        assert [case.path.read_bytes() for case in cases] == [text, text]
    pinned = f"/lpoo/PCx/{download.COMMITS['lpoo/PCx']}/mps/"
    assert requested == [pinned + "packed", pinned + "plain"]


def test_a_damaged_cache_is_fetched_again(requested, entry, text, tmp_path):
    (tmp_path / "packed.mps").write_text("damaged")
    assert download.fetch([entry("packed")], tmp_path)[0].path.read_bytes() == text


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("corrupt", "SHA-256"),
        ("damaged", "corrupt"),
        ("absent", "answered 404"),
        ("busy", "answered 503"),
        ("broken", "connection broke"),
        ("dropped", "no connection"),
    ],
)
def test_a_bad_download_is_named_and_not_kept(requested, entry, tmp_path, name, cause):
    bad, good = download.fetch([entry(name), entry("packed")], tmp_path)
    assert cause in bad.missing
    assert not good.missing
    assert [path.name for path in tmp_path.iterdir()] == ["packed.mps"]
    with pytest.raises(OSError, match=f"{cause}.*--data"):
        download.fetch([entry(name)], tmp_path)


@pytest.mark.parametrize(
    ("name", "waits"),
    [
        *((name, []) for name in ("busy", "broken", "dropped", "nonsense")),
        ("seconds", [7]),
        ("date", [pytest.approx(45, abs=15)]),
    ],
)
def test_a_passing_fault_is_tried_again(requested, entry, text, pauses, tmp_path, name, waits):
    (case,) = download.fetch([entry(f"{name}-once")], tmp_path)
    assert case.path.read_bytes() == text
    assert pauses == waits


def test_a_host_that_stays_busy_is_left_alone(requested, entry, pauses, tmp_path):
    with pytest.raises(OSError, match="503"):
        download.fetch([entry("busy")] * 10, tmp_path)
    assert pauses == [1, 2] * download.OUTAGES_IN_A_ROW
    assert len(requested) == 4 * download.OUTAGES_IN_A_ROW


def test_a_long_wait_ends_the_download(requested, entry, pauses, tmp_path):
    with pytest.raises(OSError, match="wait of 3600 s"):
        download.fetch([entry("hour"), entry("packed")], tmp_path)
    assert (len(requested), pauses) == (1, [])


def test_a_tls_failure_is_called_one(requested, entry, pauses, monkeypatch, tmp_path):
    monkeypatch.setenv("LPSOLVE_MIRROR", os.environ["LPSOLVE_MIRROR"].replace("http", "https"))
    with pytest.raises(OSError, match=r"TLS failed: \[SSL"):
        download.fetch([entry("packed")], tmp_path)
    assert pauses == []


def test_the_system_s_proxy_is_used_unless_the_host_is_exempt(
    requested, entry, monkeypatch, tmp_path
):
    """The test's server is its own proxy. A proxy is asked for the whole address."""
    monkeypatch.setenv("http_proxy", os.environ["LPSOLVE_MIRROR"])
    download.fetch([entry("packed")], tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    download.fetch([entry("plain")], tmp_path)
    assert [path.startswith("http://127.0.0.1") for path in requested] == [True, False]


def test_a_file_that_is_too_long_is_refused(requested, entry, monkeypatch, tmp_path):
    monkeypatch.setattr(download, "LARGEST_FILE", 10)
    with pytest.raises(OSError, match="too long"):
        download.fetch([entry("plain")], tmp_path)


def test_offline_the_message_points_to_data(monkeypatch, capsys, tmp_path):
    with socket.socket() as deaf:  # bound, so the port is ours, but not listening
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.setenv("LPSOLVE_MIRROR", f"http://127.0.0.1:{deaf.getsockname()[1]}")
        assert main(["netlib", "--out", str(tmp_path / "out")]) == 2
    message = capsys.readouterr().err
    assert "--data DIR" in message
    assert f"{download.OUTAGES_IN_A_ROW + 1}/98" not in message


def test_the_benchmarks_download_a_set_that_is_in_no_folder(requested, entry, monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2])
    first = datasets.catalogue("modern")[0]
    served = replace(entry("plain"), repository=first.repository)
    monkeypatch.setattr(datasets, "catalogue", lambda name: [served, entry("absent")])
    (case,) = import_module("benchmarks.sets").public("modern", None)
    assert case.path.is_file() and case.path.parent.name == "modern"
    assert requested[0] == f"/{first.repository}/{download.COMMITS[first.repository]}/mps/plain"


def test_a_missing_file_is_a_failure_that_the_next_run_retries(
    requested, entry, monkeypatch, tmp_path
):
    monkeypatch.setattr(datasets, "catalogue", lambda name: [entry("absent"), entry("packed")])
    monkeypatch.setattr("lpsolve.experiment.report.can_plot", lambda: False)
    for _ in range(2):
        assert main(["netlib", "--set", "kennington", "--out", str(tmp_path / "out")]) == 0
    absent, packed = load(tmp_path / "out").records
    assert "404" in absent.runs["all"].message
    assert packed.right("none", "paper", "all")
    assert [path.rpartition("/")[2] for path in requested] == ["absent", "packed", "absent"]
    assert (tmp_path / "cache" / "kennington" / "packed.mps").exists()

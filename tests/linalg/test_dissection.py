"""METIS's process: signals, the time limit, and an installation without it."""

import subprocess
import sys

import numpy as np
import pytest
import scipy.sparse as sp
from runtime.scripts import linux_only, started

from lpsolve.linalg.cholesky import dissection
from lpsolve.linalg.cholesky.dissection import dissection_order, has_metis
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.runtime.clock import Clock, OutOfTime

needs_metis = pytest.mark.skipif(not has_metis(), reason="pymetis is not installed")

SIGNALLED = """
import os, signal, subprocess, sys
from concurrent.futures import ThreadPoolExecutor
import numpy as np, scipy.sparse as sp
from lpsolve.linalg.cholesky.dissection import dissection_order
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.runtime.clock import Clock

line = sp.diags_array([1.0, 1.0], offsets=[-1, 0], shape=(150, 150))
lower = sp.kronsum(line, line, format="csc")
lower.sort_indices()
graph = Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))
handled = []
signal.signal(signal.SIGTERM, lambda *_: handled.append(True))
sender = f"import os, time\\nwhile True: os.kill({os.getpid()}, 15); time.sleep(0.005)"
with subprocess.Popen([sys.executable, "-c", sender]) as child:
    try:
        while not handled:
            signal.pause()
        orders = [dissection_order(graph, Clock())]
        orders.append(ThreadPoolExecutor().submit(dissection_order, graph, Clock()).result())
    finally:
        child.kill()
assert len(handled) > 1
assert all(sorted(order) == list(range(graph.size)) for order in orders)
"""


def path(size=50):
    lower = sp.diags_array([1.0, 1.0], offsets=[-1, 0], shape=(size, size), format="csc")
    lower.sort_indices()
    return Graph(lower.indptr.astype(np.int32), lower.indices.astype(np.int32))


@needs_metis
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_sigterm_reaches_the_users_handler_whichever_thread_orders():
    command = [sys.executable, "-c", SIGNALLED]
    done = subprocess.run(command, capture_output=True, text=True, check=False, timeout=120)
    assert done.returncode == 0, done.stderr


@needs_metis
def test_the_time_limit_ends_the_process(monkeypatch):
    monkeypatch.setattr(dissection, "PROGRAM", "import time; time.sleep(1000)")
    with pytest.raises(OutOfTime):
        dissection_order(path(), Clock(0.01))


BUSY = """
from lpsolve.linalg.cholesky import dissection
from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.runtime.clock import Clock

# In place of METIS: hold the test's pipe open for 20 s, and say so at both ends.
dissection.PROGRAM = f'''
import time
with open("/proc/{os.getpid()}/fd/1", "w") as pipe:
    print("began", file=pipe, flush=True)
    time.sleep(20)
    print("outlived its parent", file=pipe)
'''
dissection.dissection_order(Graph(np.int32([0, 1]), np.int32([0])), Clock())
"""


@needs_metis
@linux_only
def test_the_process_ends_with_its_parent():
    with started(BUSY) as parent:
        assert parent.stdout.readline() == "began\n"
        parent.terminate()
        assert parent.stdout.read() == ""


@pytest.mark.parametrize("program", ["raise MemoryError", "print(199 * 'x')"])
def test_a_process_that_fails_gives_no_order(monkeypatch, program):
    monkeypatch.setattr(dissection, "PROGRAM", program)
    assert dissection_order(path(), Clock()) is None


def test_without_pymetis_there_is_no_order(monkeypatch):
    monkeypatch.setitem(sys.modules, "pymetis", None)
    assert dissection_order(path(), Clock()) is None

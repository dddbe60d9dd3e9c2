"""A fill-reducing order by nested dissection, from METIS, which runs in a process of its own.

In ours it would hold the GIL, run past the time limit, and take over the handler of SIGTERM.
A `Child` does not fit: importing lpsolve there would take longer than most orderings do, and its
thread that watches the parent would wait for the GIL. On Linux, the kernel ends METIS with us.
"""

import os
import subprocess
import sys
from contextlib import suppress
from importlib.util import find_spec
from tempfile import TemporaryFile

import numpy as np

from lpsolve.linalg.cholesky.graph import Graph
from lpsolve.linalg.parameters import METIS_POLL_SECONDS
from lpsolve.runtime.arrays import Ints
from lpsolve.runtime.child import python
from lpsolve.runtime.clock import Clock

PROLOGUE = """
import os, signal, sys
if sys.platform == "linux":
    import ctypes
    ctypes.CDLL(None).prctl(1, signal.SIGKILL, 0, 0, 0)  # PR_SET_PDEATHSIG
os.write(1, b".")  # this fails if the parent has gone already
"""
PROGRAM = """
import array, sys, pymetis
numbers = memoryview(sys.stdin.buffer.read()).cast("q")
adjacency = pymetis.CSRAdjacency(numbers[1 : numbers[0] + 2], numbers[numbers[0] + 2 :])
sys.stdout.buffer.write(array.array("i", pymetis.nested_dissection(adjacency)[0]))
"""


def has_metis() -> bool:
    return find_spec("pymetis") is not None and python() is not None


def dissection_order(graph: Graph, clock: Clock) -> Ints | None:
    """None if METIS is not installed, or fails."""
    if has_metis():
        with suppress(OSError):
            answer = _ask_metis(graph, clock)
            if len(answer) == 4 * graph.size:
                order = np.frombuffer(answer, np.int32).copy()
                if np.array_equal(np.sort(order), np.arange(graph.size)):
                    return order
    return None


def _ask_metis(graph: Graph, clock: Clock) -> bytes:
    with TemporaryFile() as question:
        for part in [graph.size], graph.start, graph.neighbour:
            question.write(np.asarray(part, np.int64).data)
        question.seek(0)
        with subprocess.Popen(
            [str(python()), "-S", "-P", "-c", PROLOGUE + PROGRAM],
            stdin=question,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": _where_to_import()},
        ) as child:
            try:
                while True:
                    with suppress(subprocess.TimeoutExpired):
                        return child.communicate(timeout=METIS_POLL_SECONDS)[0][1:]
                    clock.check()
            finally:
                child.kill()


def _where_to_import() -> str:
    """Our own path, without the working directory."""
    return os.pathsep.join(each for each in map(str, sys.path) if os.path.isabs(each))

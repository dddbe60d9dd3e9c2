"""Run a script in a process of its own, where limits, forks and signals can harm no other test."""

import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from lpsolve.runtime.environment import COMPILED

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux")
forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork")
compiled_only = pytest.mark.skipif(not COMPILED, reason="it needs the compiled loops")

PRELUDE = """
import os, signal, sys, traceback
import numpy as np, scipy.sparse as sp
import lpsolve

def dense(rows, columns):
    rng = np.random.default_rng(0)
    A = rng.uniform(size=(rows, columns))
    b = A @ rng.uniform(size=columns)
    return lpsolve.LinearProgram(rng.uniform(size=columns), A, b, b)

def long(columns=2500):
    rng = np.random.default_rng(0)
    return lpsolve.LinearProgram(*rng.uniform(1, 2, (1, columns)), np.ones((1, columns)), 1, 5)

def in_a_fork(function):
    if (pid := os.fork()) == 0:
        signal.alarm(30)
        try:
            function()
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    assert os.waitpid(pid, 0)[1] == 0
"""


@contextmanager
def started(script, *arguments, first=""):
    """The running script, with its output on a pipe. Its BLAS has two threads.

    `first` runs before lpsolve is imported.
    """
    with subprocess.Popen(
        [sys.executable, "-c", first + PRELUDE + script, *map(str, arguments)],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "2"},
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def run(script, *arguments, first=""):
    """What the script prints. It must succeed."""
    with started(script, *arguments, first=first) as process:
        printed = process.communicate(timeout=120)[0]
    assert process.returncode == 0
    return printed

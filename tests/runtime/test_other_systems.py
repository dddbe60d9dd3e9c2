"""The ways round what only Linux has, tried by taking it away. No other system is run here."""

import pytest
from runtime.scripts import run

# What lpsolve imports is loaded first, for it may rely on the real system.
REMOVE = """
import concurrent.futures.thread, os, secrets, signal, subprocess, sys, tempfile
import scipy.linalg, scipy.sparse.linalg, threadpoolctl

found = threadpoolctl.ThreadpoolController()
missing = ["sched_getaffinity", "getxattr", "setxattr"]
if sys.argv[1] == "darwin":
    found = found.select(user_api="none")  # Accelerate is not among the libraries that it knows
else:
    missing += ["fork", "register_at_fork", "sysconf", "chown", "getuid"]
    sys.modules["resource"] = None
    for name in "SIGHUP", "SIGALRM":  # subprocess still needs SIGKILL here
        vars(signal).pop(name, None)
for name in missing:
    vars(os).pop(name, None)
threadpoolctl.ThreadpoolController.__init__ = lambda self: vars(self).update(vars(found))

def no_proc(event, arguments):
    if event == "open" and str(arguments[0]).startswith(("/proc", "/sys")):
        raise FileNotFoundError(arguments[0])

sys.addaudithook(no_proc)
"""

USE = """
from lpsolve.runtime import environment, memory, threads
from lpsolve.solver import installation

system, path = sys.argv[1:]
real, sys.platform = sys.platform, system
assert threads.available_cores() == os.cpu_count()
assert memory.address_space_left() == np.inf
if system == "darwin":
    assert memory.available_memory() == os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
else:
    assert memory.available_memory() == np.inf
sys.platform = real

assert environment.processor() and installation.describe()
lp = dense(120, 150) if environment.COMPILED else dense(4, 6)
assert lpsolve.solve(lp, presolve=False, vertex=True, engine="embedded").status == "optimal"
for _ in range(2):  # a new file, and then over it
    lpsolve.write(dense(2, 3), path)
assert [each.status for each in lpsolve.solve_many([path], jobs=1)] == ["optimal"]
"""


@pytest.mark.parametrize("system", ["darwin", "win32"])
def test_solving_writing_and_workers_do_without_what_the_system_lacks(system, tmp_path):
    run(USE, system, tmp_path / "model.mps", first=REMOVE)

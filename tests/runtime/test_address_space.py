"""Under `ulimit -v` or `-d`, a solve gives its answer or a MemoryError. It never hangs."""

import pytest
from runtime.scripts import compiled_only, linux_only, run

pytestmark = [linux_only, compiled_only]

LIMITED = """
import resource
from lpsolve.linalg.cholesky import supernodal

supernodal.USES_TILES = False  # they need no buffer
os.environ.pop("LPSOLVE_ENGINE", None)
kind, field = getattr(resource, sys.argv[1]), sys.argv[2]

def leave(mebibytes):
    words = open("/proc/self/status").read().split()
    limit = 1024 * int(words[words.index(field) + 1]) + mebibytes * 2**20
    resource.setrlimit(kind, (limit, resource.getrlimit(kind)[1]))

def attempt(spare, solve):
    leave(spare)
    try:
        result = solve()
    except MemoryError:
        print("MemoryError", flush=True)
    else:
        print(result.status, result.objective.hex(), flush=True)
"""
LIMITS = [("RLIMIT_AS", "VmSize:"), ("RLIMIT_DATA", "VmData:")]


@pytest.mark.parametrize("limit", LIMITS, ids=["-v", "-d"])
def test_no_room_for_the_buffer_of_blas(limit):
    script = f"""{LIMITED}
lp = dense(400, 500)
lpsolve.solve(dense(3, 4))
signal.alarm(30)
for spare in 28, 1000:
    attempt(spare, lambda: lpsolve.solve(lp, presolve=False, threads=1))
"""
    tight, ample = run(script, *limit).splitlines()
    assert tight in ("MemoryError", ample) and ample.startswith("optimal")


def test_no_room_for_the_buffer_of_lapack_in_the_simplex_method():
    script = f"""{LIMITED}
lp = dense(60, 80)
start = lpsolve.Basis(np.repeat(["basic", "lower"], [60, 20]), np.repeat(["lower"], 60))
signal.alarm(30)
for spare in 16, 1000:
    attempt(spare, lambda: lpsolve.solve(lp, start=start, threads=1))
"""
    tight, ample = run(script, *LIMITS[0]).splitlines()
    assert tight.startswith(("MemoryError", "optimal")) and ample.startswith("optimal")


def test_with_room_for_one_buffer_the_caller_factorises_alone_to_the_same_bits():
    script = f"""{LIMITED}
lp = dense(400, 500)
signal.alarm(60)
lpsolve.solve(lp, presolve=False, threads=1, max_iterations=1)
for spare in 30, 4000:
    attempt(spare, lambda: lpsolve.solve(lp, presolve=False, threads=2))
"""
    tight, ample = run(script, *LIMITS[0]).splitlines()
    assert tight == ample and ample.startswith("optimal")

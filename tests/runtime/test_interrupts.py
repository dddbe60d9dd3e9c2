"""Ctrl-C at every place where a solve calls a Python function, which is where Python notices it."""

import pytest
from runtime.scripts import compiled_only, run

EVERYWHERE = """
import inspect, threadpoolctl, warnings
from lpsolve.runtime import ctrl_c, narrowing

narrowing.MIN_SHARED_ENTRIES = 0  # so that a small LP takes the way of a large one
os.environ.pop("LPSOLVE_ENGINE", None)
found = threadpoolctl.ThreadpoolController().select(user_api="blas").lib_controllers
blas = lambda: [each.get_num_threads() for each in found]
lp = dense(3, 6)
infeasible = lpsolve.LinearProgram(lp.c, lp.A, -lp.row_lower - [0, 1, 2], lp.row_upper * [1, -1, 1])
start = lpsolve.solve(dense(3, 6), vertex=True)
solve = {
    "vertex": lambda: lpsolve.solve(lp, presolve=False, vertex=True),
    "warm": lambda: lpsolve.solve(lp, start=start),
    "infeasible": lambda: lpsolve.solve(infeasible, presolve=False),
}[sys.argv[1]]
solve()
visited, sent, swallowed, before = set(), [], [], blas()
sys.unraisablehook = swallowed.append

def interrupt_at_a_new_place(frame, event, _):
    if event == "call" and not frame.f_code.co_flags & inspect.CO_GENERATOR:
        place = frame.f_code, frame.f_back.f_code, frame.f_back.f_lasti
        is_ours = any("lpsolve" in f.f_code.co_filename for f in (frame, frame.f_back))
        if is_ours and place not in visited:
            visited.add(place)
            sent.append("".join(traceback.format_stack(frame, 3)))
            raise KeyboardInterrupt

warnings.filterwarnings("error", "Ctrl-C")
while True:
    sent.clear()
    try:
        sys.setprofile(interrupt_at_a_new_place)
        solve()
        sys.setprofile(None)
        assert not sent, f"nobody was told of the interrupt at {sent[0]}"
        break
    except (KeyboardInterrupt, RuntimeWarning):
        assert not swallowed and blas() == before, sent[0]
print(len(visited))
"""


@compiled_only
@pytest.mark.parametrize("solve", ["vertex", "warm", "infeasible"])
def test_no_interrupt_is_swallowed_and_none_leaves_blas_narrowed(solve):
    assert int(run(EVERYWHERE, solve)) > 20

"""Peak memory of reading and solving an LP, each solver in a fresh process."""

import subprocess
import sys
import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import lpsolve
from benchmarks import solvers
from benchmarks.timing import PATIENCE, each_lp, timed
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.tables import Table
from lpsolve.runtime.child import child_environment

# Each program imports no more than a user of that solver would.
_HIGHS = """
import highspy
solver = highspy.Highs()
options = dict(output_flag=False, solver="{}", run_crossover="off", threads={})
for option in options.items():
    solver.setOptionValue(*option)
solver.readModel(path)
solver.run()
"""
_PROGRAMS = {
    "lpsolve": "import lpsolve; lpsolve.solve(lpsolve.read(path))",
    **{
        label: _HIGHS.format(engine, solvers.CORES)
        for label, engine in solvers.HIGHS_ENGINES.items()
    },
    "PIQP": "import lpsolve, benchmarks.piqp_solver as p; p.solve(lpsolve.read(path))",
}
# On Linux, ru_maxrss would start from the size of the parent.
_PRINT_PEAK = """
if sys.platform == "linux":
    print(int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) / 2**10)
else:
    import resource
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)
"""


def largest(cases: Sequence[Case], count: int) -> list[Case]:
    def size(case: Case) -> int:
        A = lpsolve.read(case.path).A
        return 4 * sum(A.shape) + A.nnz  # a row or a column costs several vectors

    return sorted(cases, key=size)[-count:]


def table(cases: Sequence[Case], limit: float, with_piqp: bool) -> Table:
    programs = {name: code for name, code in _PROGRAMS.items() if with_piqp or name != "PIQP"}

    def row(name: str, lp: lpsolve.LinearProgram) -> list[str]:
        with tempfile.TemporaryDirectory() as folder:
            lpsolve.write(lp, path := Path(folder, "model.mps"))
            cells, allowed = [name, str(lp.A.nnz)], limit
            for label, code in programs.items():
                seconds, mebibytes = timed(partial(peak, code, path, allowed))
                cells.append(mebibytes)
                if label == "IPX":
                    allowed = min(limit, PATIENCE * seconds + 4)
            return cells

    rows = [row("(a tiny LP)", lpsolve.LinearProgram([1, 2], [[1, 1], [1, 3]], 1, 4))]
    rows += [row(case.name, lp) for case, lp in each_lp("memory", cases)]
    note = (
        "Peak resident MiB of a whole process that reads an MPS file and solves it. The first row "
        "is the cost of Python and the imports. PIQP has no reader, and uses ours. "
        f"Solvers after IPX are stopped at {PATIENCE} times its time plus 4 s."
    )
    return Table("Memory", note, ["LP", "nonzeros", *programs], rows)


def peak(program: str, path: Path, limit: float) -> str:
    code = f"import sys\npath = sys.argv[1]\n{program}\n{_PRINT_PEAK}"
    command = [sys.executable, "-P", "-W", "ignore", "-c", code, str(path)]
    try:
        output = subprocess.check_output(command, env=child_environment(), timeout=limit)
    except subprocess.TimeoutExpired:
        return "stopped"
    except subprocess.CalledProcessError:
        return "failed"
    return f"{float(output.split()[-1]):.0f}"

"""One stochastic LP across machines, by Benders' method on Dask.

A firm chooses the capacities of its plants. Then a scenario of demands and freight rates comes
true, and the firm ships what it can. The whole LP has a transport problem for each scenario, but
nobody builds it: each worker builds its own scenarios and keeps a `Solver` for each. In a round,
only the capacities go out, and only a cost and its slopes come back.

    python benders.py --scenarios 2000 --workers 2         # processes on this machine
    python benders.py --scheduler tcp://SCHEDULER:8786     # a cluster
"""

import argparse
import time
from contextlib import ExitStack

import numpy as np
import scipy.sparse as sp
from distributed import Client, LocalCluster

import lpsolve

PLANTS, TOWNS = 4, 120
CAPACITY_COST = np.linspace(0.1, 0.2, PLANTS)
MOST_CAPACITY = 1000.0
SHORTAGE_COST = 3.0  # demand may go unmet at this price, so all capacities are feasible
GAP = 1e-6  # relative, between the bounds on the optimum


def scenario(number):
    """A transport problem. Its first rows hold each plant to its capacity, for now 0."""
    places = np.random.default_rng(0).random((PLANTS + TOWNS, 2))
    distances = np.linalg.norm(places[:PLANTS, None] - places[PLANTS:], axis=2).ravel()
    rng = np.random.default_rng([1, number])
    freight = distances * rng.uniform(0.7, 1.3, len(distances))
    demand = rng.uniform(1, 9, TOWNS) * rng.uniform(0.6, 1.4)
    shipped = sp.kron(sp.eye_array(PLANTS), np.ones((1, TOWNS)))
    received = sp.kron(np.ones((1, PLANTS)), sp.eye_array(TOWNS))
    return lpsolve.LinearProgram(
        c=np.concatenate([freight, np.full(TOWNS, SHORTAGE_COST)]),
        A=sp.block_array([[shipped, None], [received, sp.eye_array(TOWNS)]]),
        row_lower=np.concatenate([np.full(PLANTS, -np.inf), demand]),
        row_upper=np.concatenate([np.zeros(PLANTS), demand]),
    )


def build(numbers):
    """Runs on a worker, and the answer stays there. Dask runs it again if that worker is lost."""
    return [lpsolve.Solver(scenario(number), threads=1) for number in numbers]


def evaluate(solvers, capacities):
    """Runs where the solvers are. Gives their total cost, and its slope in each capacity."""
    cost, slopes = 0.0, np.zeros(PLANTS)
    for solver in solvers:
        solver.set_limits(np.arange(PLANTS), upper=capacities)
        result = optimum(solver)
        cost += result.objective
        slopes += result.y[:PLANTS]
    return cost, slopes


def optimum(solver):
    result = solver.solve()
    if result.status != "optimal":
        raise RuntimeError(f"{result.status}: {result.message}")
    return result


def rounds(client, scenarios):
    """Yields a lower and an upper bound on the least expected cost, and the best capacities."""
    workers = list(client.nthreads())

    def submit(k, *call):
        """To worker k while it lives. Left to itself, Dask would move the solvers about."""
        return client.submit(*call, workers=[workers[k]], allow_other_workers=True, pure=False)

    shares = [submit(k, build, range(k, scenarios, len(workers))) for k in range(len(workers))]
    # The master's last column stands for the mean cost of shipping, and each cut holds it up.
    bounds = {"col_upper": [MOST_CAPACITY] * PLANTS + [None]}
    master = lpsolve.Solver(lpsolve.LinearProgram([*CAPACITY_COST, 1], **bounds))
    upper, best = np.inf, None
    plan = optimum(master)
    while plan.objective < (1 - GAP) * upper:
        capacities = plan.x[:PLANTS].clip(0)
        tasks = [submit(k, evaluate, share, capacities) for k, share in enumerate(shares)]
        cost, slopes = (sum(parts) / scenarios for parts in zip(*client.gather(tasks), strict=True))
        if (total := CAPACITY_COST @ capacities + cost) < upper:
            upper, best = total, capacities
        # The cost of shipping is convex in the capacities, so it lies above this tangent.
        master.add_rows([*-slopes, 1], lower=cost - slopes @ capacities)
        plan = optimum(master)
        yield plan.objective, upper, best


def local_cluster(workers):
    """Processes of one thread each, which only this machine can reach."""
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--scenarios", type=int, default=20)
    parser.add_argument("--workers", type=int, default=2, help="processes on this machine")
    parser.add_argument("--scheduler", help="the address of a Dask scheduler, to use its workers")
    options = parser.parse_args()
    with ExitStack() as stack:
        cluster = options.scheduler or stack.enter_context(local_cluster(options.workers))
        client = stack.enter_context(Client(cluster))
        client.wait_for_workers(1 if options.scheduler else options.workers)
        started = time.perf_counter()
        history = list(rounds(client, options.scenarios))
        seconds = time.perf_counter() - started
    lower, upper, capacities = history[-1]
    print(f"after {len(history)} rounds in {seconds:.1f} s,")
    print(f"the least expected cost is between {lower:.5f} and {upper:.5f},")
    print(f"with the capacities {capacities.round(1)}")


if __name__ == "__main__":
    main()

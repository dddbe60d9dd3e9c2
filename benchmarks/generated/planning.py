"""Investment, production, location and covering."""

from math import isqrt

import numpy as np
from numpy.random import Generator
from scipy.signal import lfilter

from benchmarks.generated.builder import Builder, distances
from lpsolve import LinearProgram


def two_stage_stochastic(nonzeros: int, rng: Generator) -> LinearProgram:
    """Stock 12 parts now. In each scenario, assemble them into 16 products as demand allows."""
    lp, scenarios = Builder(), nonzeros // 104
    price = rng.uniform(1, 5, 12)
    parts = np.array([rng.permutation(12)[:5] for _ in range(16)])
    amounts = rng.integers(1, 4, parts.shape)
    revenue = rng.uniform(1.2, 2, 16) * (amounts * price[parts]).sum(axis=1)
    demand = rng.gamma(3, 30, (scenarios, 16))
    sold = lp.columns(demand.shape, -revenue / scenarios, upper=demand)
    used = lp.equations((scenarios, 12))
    lp.put(used[:, parts], sold[:, :, None], amounts)
    lp.put(used, lp.columns(used.shape, -0.3 * price / scenarios))  # left over, and sold off
    lp.put(used, lp.columns(12, price), -1)
    return lp.problem()


def capacity_expansion(nonzeros: int, rng: Generator) -> LinearProgram:
    """Build wind, solar, gas and storage in four regions in a line, and run them hour by hour."""
    lp, hours = Builder(), nonzeros // 72
    shape, years = (hours, 4), hours / 8760
    sun = np.sin(2 * np.pi * np.arange(hours) / 24)[:, None]
    wind = 0.35 + lfilter([0.06], [1, -0.97], rng.normal(size=shape), axis=0)
    balance = lp.equations(shape, rng.uniform(5, 20, 4) * (1 + 0.25 * sun))  # in GW

    def limited(yearly_cost: float, running_cost: float, available: object = 1.0) -> np.ndarray:
        """Hourly amounts, up to a share of a capacity that has to be built."""
        amount, limit = lp.columns(shape, running_cost), lp.rows(shape, upper=0)
        lp.put(limit, amount)
        lp.put(limit, lp.columns(4, years * yearly_cost), np.negative(available))
        return amount

    lp.put(balance, limited(120, 0, wind.clip(0.01, 1)))
    lp.put(balance, limited(50, 0, (sun * rng.uniform(0.3, 1, shape)).clip(0)))
    lp.put(balance, limited(55, 0.12))
    level, stored = limited(12, 0), lp.equations(shape)
    lp.put(stored, level, -1)
    lp.put(stored, np.roll(level, 1, axis=0))
    for into_grid, into_store in (-1, 0.92), (1, -1.08):
        power = lp.columns(shape, 1e-4)
        lp.put(balance, power, into_grid)
        lp.put(stored, power, into_store)
    trade = lp.columns((hours, 3), 0, -3, 3)
    lp.put(balance[:, :-1], trade, -1)
    lp.put(balance[:, 1:], trade)
    return lp.problem()


def production_planning(nonzeros: int, rng: Generator) -> LinearProgram:
    """Make, store or buy each item in each of 52 weeks. An item takes time on three machines."""
    lp, items = Builder(), nonzeros // (52 * 7)
    shape, machines = (52, items), 3 + items // 25
    demand, cost = rng.poisson(rng.uniform(10, 200, items), shape), rng.uniform(5, 50, items)
    made = lp.columns(shape, cost * rng.uniform(0.9, 1.1, shape))
    stock, balance = lp.columns(shape, 0.01 * cost), lp.equations(shape, demand)
    lp.put(balance, made)
    lp.put(balance, lp.columns(shape, 2 * cost))
    lp.put(balance, stock, -1)
    lp.put(balance[1:], stock[:-1])
    machine, time = rng.integers(machines, size=(items, 3)), rng.uniform(0.1, 1, (items, 3))
    needed = np.bincount(machine.ravel(), (time * demand.mean(axis=0)[:, None]).ravel(), machines)
    busy = lp.rows((52, machines), upper=needed * rng.uniform(0.8, 1.3, (52, machines)))
    lp.put(busy[:, machine], made[:, :, None], time)
    return lp.problem()


def set_covering(nonzeros: int, rng: Generator) -> LinearProgram:
    """Cover each job with fractions of shifts. A shift holds eight jobs that lie near in time."""
    lp, shifts = Builder(), nonzeros // 8
    jobs = shifts // 12
    gaps = rng.integers(1, max(2, min(40, jobs // 8)), (shifts, 8))
    held = (np.arange(shifts)[:, None] + gaps.cumsum(axis=1) - gaps[:, :1]) % jobs
    chosen = lp.columns(shifts, 100 + gaps.sum(axis=1) + rng.integers(50, size=shifts), upper=1)
    lp.put(lp.rows(jobs, lower=1)[held], chosen[:, None])
    return lp.problem()


def facility_location(nonzeros: int, rng: Generator) -> LinearProgram:
    """The strong relaxation: no customer takes more from a site than the site is open."""
    lp, sites = Builder(), isqrt(nonzeros // 9)
    shape = 3 * sites, sites
    served = lp.columns(shape, distances(rng, *shape) * rng.integers(10, 100, (shape[0], 1)))
    lp.put(lp.equations((shape[0], 1), 1), served)
    link = lp.rows(shape, upper=0)
    lp.put(link, served)
    lp.put(link, lp.columns(sites, rng.uniform(100, 200, sites), upper=1), -1)
    return lp.problem()


KINDS = (
    two_stage_stochastic,
    capacity_expansion,
    production_planning,
    set_covering,
    facility_location,
)

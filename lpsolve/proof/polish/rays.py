"""Polish a Farkas vector or an improving ray, which a method gives with errors of its own."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy.sparse as sp

from lpsolve.proof.polish.correction import Correction
from lpsolve.proof.polish.inequalities import Inequalities
from lpsolve.proof.polish.relaxation import Relaxation
from lpsolve.proof.sums import Product, two_sum
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock

# Choices, which trade work against the chance that the check passes.
CANCELLATION = 1e-8  # a sum this small beside its terms is meant to be zero
NEAR_ZERO = 1e-13  # and one this small is made so
MAX_MULTIPLE = 200
ROUNDS = 30  # of taking the bounded part out of a diverging iterate


def polished_rays(
    system: Inequalities, ray: Floats, clock: Clock
) -> Iterator[tuple[Product, bool]]:
    """Rays near this one that meet the `system`, and whether each needs the data's rounding."""
    ray = normalised(np.clip(ray, system.lower, system.upper))
    core = _without_bounded_part(system, ray)
    for start in (core,) if np.array_equal(core, ray) else (core, ray):
        product = Relaxation(system, _product(system, normalised(start))).run()
        if product.vector.any() and not _wrong_sums(system, product).any():
            for needs_rounding in False, True:
                if corrected := Correction(system, product, needs_rounding, clock).run():
                    yield corrected, needs_rounding
                if corrected := _with_zeros(system, product, needs_rounding, clock):
                    yield corrected, needs_rounding


def multiples(ray: Product) -> Iterator[tuple[Floats, Floats]]:
    """Odd multiples with their corrections. In one of them, its fractions may all turn whole."""
    high = (2**27 + 1) * ray.vector
    high -= high - ray.vector  # Veltkamp's split: a small multiple of either half is exact
    low, correction = ray.vector - high, 0.0 if ray.correction is None else ray.correction
    for k in range(1, MAX_MULTIPLE, 2):
        total, error = two_sum(k * high, k * low)
        yield two_sum(total, error + k * correction)


def is_all_but_met(system: Inequalities, ray: Floats) -> bool:
    """Whether this ray meets the system but for its last digits."""
    product = _product(system, ray)
    has_signs = np.array_equal(ray, np.clip(ray, system.lower, system.upper))
    is_met = product.is_valid and not _wrong_sums(system, product, NEAR_ZERO).any()
    return bool(has_signs and is_met and ray.any())


def normalised(ray: Floats) -> Floats:
    largest = np.abs(ray).max(initial=0.0)
    return ray / largest if 0 < largest < np.inf else np.zeros_like(ray)


def _product(system: Inequalities, ray: Floats) -> Product:
    return Product(system.A, ray, None, system.has_prices)


def _wrong_sums(system: Inequalities, product: Product, share: float = CANCELLATION) -> Any:
    sums = np.asarray(product.sums.high)
    excess = np.abs(sums - np.clip(sums, system.sum_lower, system.sum_upper))
    return excess > share * np.asarray(product.sums.terms)


def _without_bounded_part(system: Inequalities, ray: Floats) -> Floats:
    """A diverging iterate is a ray plus a bounded part. Zero the terms of each wrong sum."""
    ray, by_sums = ray.copy(), None
    for _ in range(ROUNDS):
        wrong = _wrong_sums(system, _product(system, ray))
        if not wrong.any():
            return ray
        if by_sums is None:
            by_sums = system.A if system.has_prices else sp.csc_array(system.A.T)
        ray[by_sums.indices[np.repeat(wrong, np.diff(by_sums.indptr))]] = 0.0
    return np.zeros_like(ray)


def _with_zeros(system: Inequalities, product: Product, trusts_rounding: bool, clock: Clock) -> Any:
    """Make zero every sum that cancels: times a huge finite bound, its rounding may spoil a ray."""
    cancels = np.abs(product.sums.high) <= NEAR_ZERO * np.asarray(product.sums.terms)
    sums = np.where(cancels, 0.0, system.sum_lower), np.where(cancels, 0.0, system.sum_upper)
    entries = system.lower, system.upper
    narrower = Inequalities(system.A, system.has_prices, system.origin, sums, entries)
    return Correction(narrower, product, trusts_rounding, clock).run()

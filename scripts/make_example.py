"""Write examples/factory.lp, the invented model that `make run` solves.

It plans a year's production and shipping. It is written as modellers write, with limits
stated as rows, defining equations and repeated rules, so presolve has much to remove.
"""

import random
import sys
from itertools import product
from pathlib import Path

PLANTS = "north", "south", "east", "west"
MARKETS = "city", "coast", "hills"
GOODS = "chair", "table", "desk", "shelf", "bench", "stool"
MONTHS = range(1, 13)
CLOSED = {("north", 1), ("south", 8), ("west", 12)}  # for maintenance

dice = random.Random(1995)
HOURS = {good: dice.randint(2, 9) for good in GOODS}
WOOD = {good: dice.randint(3, 20) for good in GOODS}
COST = {(plant, good): 6 * HOURS[good] + dice.randint(0, 15) for plant in PLANTS for good in GOODS}
FREIGHT = {(plant, market): dice.randint(2, 14) for plant in PLANTS for market in MARKETS}


def name(*parts):
    return "_".join(map(str, parts))


def total(terms):
    """Pairs of a coefficient and a variable as a sum, four to a line."""
    words = [f"{value:+g} {variable}" for value, variable in terms]
    return "\n   ".join(" ".join(words[k : k + 4]) for k in range(0, len(words), 4))


def row(label, terms, limit):
    return f" {label}: {total(terms)} {limit}"


def plant_rows(plant, month):
    at = name(plant, month)
    work = [(HOURS[good], name("make", good, at)) for good in GOODS]
    minutes = [(60 * hours, variable) for hours, variable in work]
    wood = [(WOOD[good], name("make", good, at)) for good in GOODS]
    bought = [(-1, name(supplier, at)) for supplier in ("mill", "dealer")]
    open_hours = 0 if (plant, month) in CLOSED else 1500
    yield row(name("hours", at), work, f"<= {open_hours}")
    yield row(name("minutes", at), minutes, "<= 100000")
    yield row(name("wood", at), wood + bought, "= 0")
    yield row(name("mill_quota", at), [(1, name("mill", at))], "<= 2500")
    for good in GOODS:
        kept = [(1, name("stock", good, plant, month - 1)), (-1, name("stock", good, at))]
        sent = [(-1, name("send", good, plant, market, month)) for market in MARKETS]
        yield row(name("balance", good, at), [(1, name("make", good, at)), *kept, *sent], "= 0")
        yield row(name("room", good, at), [(1, name("stock", good, at))], "<= 80")


def market_rows(market, month):
    for good in GOODS:
        at = name(good, market, month)
        sent = [(1, name("send", good, plant, market, month)) for plant in PLANTS]
        yield row(name("arrival", at), [*sent, (-1, name("arrive", at))], "= 0")
        yield row(name("breakage", at), [(0.98, name("arrive", at)), (-1, name("sell", at))], "= 0")
        yield row(name("demand", at), [(1, name("sell", at))], f"<= {dice.randint(20, 110)}")


def profit_row(month):
    terms = [(-1, name("profit", month))]
    for good, market in product(GOODS, MARKETS):
        price = 12 * HOURS[good] + 4 * WOOD[good] + dice.randint(10, 40)
        terms.append((price, name("sell", good, market, month)))
    for plant in PLANTS:
        terms += [(-2, name("mill", plant, month)), (-3, name("dealer", plant, month))]
        for good in GOODS:
            terms.append((-COST[plant, good], name("make", good, plant, month)))
            terms.append((-1.5, name("stock", good, plant, month)))
            terms += [(-FREIGHT[plant, m], name("send", good, plant, m, month)) for m in MARKETS]
    return row(name("accounts", month), terms, "= 0")


def lines():
    yield "\\ A year's plan for four furniture plants. Made by scripts/make_example.py."
    yield "Maximize"
    yield " profit: " + total((1, name("profit", month)) for month in MONTHS)
    yield "Subject To"
    for month in MONTHS:
        yield profit_row(month)
        for plant in PLANTS:
            yield from plant_rows(plant, month)
        for market in MARKETS:
            yield from market_rows(market, month)
    yield "Bounds"
    yield from (f" {name('profit', month)} free" for month in MONTHS)
    yield from (f" {name('stock', good, plant, 0)} = 20" for good in GOODS for plant in PLANTS)
    yield "End"


if __name__ == "__main__":
    default = Path(__file__).resolve().parents[1] / "examples" / "factory.lp"
    target = Path(sys.argv[1]) if sys.argv[1:] else default
    target.write_text("\n".join(lines()) + "\n", newline="\n")

"""The tables that perf/results.py reruns. perf/measure/results/cells.py has what a cell can hold."""
import hashlib
import re

from measure.results.cells import (Row, Table, best_known, best_objective, deviation, first_on_disk, gap,
                                   hits, holder, killed, mean_gap, objective, peak_memory, retried, summary,
                                   tally, whole, work_rate)
from measure.results.published import BUILT_IN, read_best_known
from measure.results.runs import Runs

CORRELATED, SIMILAR, UNCORRELATED = "bounded-strongly-corr", "uncorr-similar-weights", "uncorr"


def city_count(name: str) -> int:
    """The name of a TSPLIB problem ends in it."""
    return int(re.sub(r"\D", "", name.split("_")[0]))


def benchmark(cities: str, items_per_city: int, items: str, capacity: int) -> str:
    """The name of an instance of the 2014 benchmark."""
    return f"{cities}_n{(city_count(cities) - 1) * items_per_city}_{items}_{capacity:02}"


def trio(cities: str) -> list[str]:
    return [benchmark(cities, 1, CORRELATED, 1), benchmark(cities, 5, SIMILAR, 5),
            benchmark(cities, 10, UNCORRELATED, 10)]


def short(name: str) -> str:
    return "_".join(name.split("_")[:2])


def shuffled(names: list[str], salt: str) -> list[str]:
    return sorted(names, key=lambda name: hashlib.sha256(f"{salt} {name}".encode()).digest())


def drawn(count: int, most_cities: int) -> dict[str, list[str]]:
    """A fixed sample of the built-in instances, by their cities, without the two that tuning used."""
    names = [name for name in read_best_known(BUILT_IN) if city_count(name) <= most_cities]
    for salt in ("sweep", "tune"):
        names = shuffled(names, salt)[count:]
    families: dict[str, list[str]] = {}
    for name in sorted(names[:count], key=lambda name: (city_count(name), name)):
        families.setdefault(name.split("_")[0], []).append(name)
    return families


SWEEP = drawn(400, 2103)
SWEEP["All"] = [name for names in SWEEP.values() for name in names]
MIDDLE = [benchmark("d493", 1, UNCORRELATED, 3), benchmark("u1060", 1, SIMILAR, 2),
          benchmark("d1291", 1, UNCORRELATED, 1), benchmark("d1655", 3, SIMILAR, 3),
          benchmark("d2103", 1, UNCORRELATED, 2), benchmark("d2103", 3, CORRELATED, 5)]
# Others on such ground, which are kept out of tuning.
UNSEEN = [benchmark("d657", 5, UNCORRELATED, 4), benchmark("d493", 3, SIMILAR, 6),
          benchmark("u1060", 3, CORRELATED, 4), benchmark("d1291", 5, SIMILAR, 4),
          benchmark("d1655", 1, CORRELATED, 6), benchmark("d2103", 5, UNCORRELATED, 3)]
SMALL = trio("a280")
LARGE = trio("fnl4461") + trio("pla33810")
LONG = [benchmark("fnl4461", 1, CORRELATED, 1), benchmark("pla33810", 5, SIMILAR, 5)]
LITERATURE = ["eil76", "kroA100", "ch130", "u159", "a280", "u574", "u724", "dsj1000", "rl1304", "fl1577",
              "d2103", "pcb3038", "fnl4461", "pla7397", "rl11849", "usa13509", "brd14051", "d15112", "d18512",
              "pla33810"]
MCGA = [benchmark(cities, per_city, items, capacity) for cities in ("rat195", "rat783", "pcb3038")
        for per_city in (3, 10) for items in (CORRELATED, SIMILAR, UNCORRELATED) for capacity in (3, 7)]
TINY = "eil51_n[12][0-9]_m*"
LARGEST = [benchmark("pla85900", 3, CORRELATED, 3), benchmark("pla85900", 10, SIMILAR, 3),
           benchmark("pla85900", 10, UNCORRELATED, 7)]
HARD = [benchmark("berlin52", 1, UNCORRELATED, 1), benchmark("berlin52", 3, SIMILAR, 3),
        benchmark("u159", 10, CORRELATED, 2), benchmark("fl417", 3, CORRELATED, 3),
        benchmark("d1291", 10, CORRELATED, 10)]
MOMENTS = [5, 10, 20, 60, 120, 300, 600]
RANDOM_CITIES = [85_000, 850_000]

# Instances that 'thief generate' makes, with its options.
GENERATED = {f"random{count}": ["--random", str(count), "--seed", "1"] for count in RANDOM_CITIES}


def beside_earlier(name: str, title: str, instances: list[str]) -> Table:
    columns = [[Runs(instance, seconds, 5, earlier) for instance in instances]
               for seconds, earlier in [(10, False), (50, True), (60, False)]]
    return Table(name, title, ["Instance", ">10 s", ">1.0, 50 s", ">60 s"],
                 [*([row[0].instance, *map(gap, row)] for row in zip(*columns)),
                  ["Mean", *map(mean_gap, columns)]])


def large_beside_earlier() -> Table:
    columns = [[Runs(name, 30, 5) for name in LARGE], [Runs(name, 60, 5, earlier=True) for name in LARGE]]
    rows: list[Row] = [[short(row[0].instance), *map(gap, row), *map(work_rate, row)]
                       for row in zip(*columns)]
    return Table("large", "The six large ones, beside 1.0",
                 ["Instance", ">30 s", ">1.0, 60 s", ">Million units of work a second", ">1.0"],
                 [*rows, ["Mean", *map(mean_gap, columns), "", ""]])


TABLES = [
    Table("competition", "The nine competition instances",
          ["Instance", ">Best known", "By", ">12 s", ">60 s", ">Deviation at 60 s", ">600 s",
           ">Gap of the longest"],
          [[short(name), best_known(name), holder(name), objective(Runs(name, 12, seeds=5)) if large else "",
            objective(Runs(name, 60, seeds=5)), deviation(Runs(name, 60, seeds=5)),
            objective(Runs(name, 600, seeds=3)) if large else "",
            gap(Runs(name, 600, seeds=3) if large else Runs(name, 60, seeds=5))]
           for name in SMALL + LARGE for large in [name in LARGE]]),
    large_beside_earlier(),
    Table("long", "Long runs", ["Instance", ">1.0, the best of three at 600 s", ">An hour"],
          [[short(name), best_objective(Runs(name, 600, 3, earlier=True)), objective(Runs(name, 3600))]
           for name in LONG]),
    Table("sweep", "Wins, ties and losses against the published values",
          ["Cities", ">1 s", ">10 s", ">Losers that still lose at 60 s"],
          [[family, *(tally([Runs(name, seconds) for name in names]) for seconds in (1, 10)),
            retried([Runs(name, seconds) for name in names for seconds in (1, 10)], 60)]
           for family, names in SWEEP.items()]),
    beside_earlier("middle", "Drilled and clustered ground", MIDDLE),
    beside_earlier("unseen", "Other instances on such ground", UNSEEN),
    Table("hard", "Small instances with deceptive optima, at 2 s",
          ["Instance", ">Best known", ">Seeds that reach it", ">Mean gap"],
          [[name, best_known(name), hits(runs), gap(runs)]
           for name in HARD for runs in [Runs(name, 2, seeds=10)]]),
    Table("literature", "The literature set, at 20 s",
          ["Cities", ">1 item a city, bounded strongly correlated, capacity 1", ">Gap",
           ">5 items, similar weights, capacity 5", ">Gap", ">10 items, uncorrelated, capacity 10", ">Gap"],
          [[cities, *(cell for name in trio(cities) for runs in [Runs(name, 20)]
                      for cell in (objective(runs), gap(runs)))]
           for cities in LITERATURE],
          note=summary([Runs(name, 20) for cities in LITERATURE for name in trio(cities)])),
    Table("other", "Other sets", ["Set", "Limit", "Result"],
          [["The MCGA paper's instances", "20 s", summary([Runs(name, 20) for name in MCGA])],
           ["Tiny instances of 10 to 20 cities, against their optima", "0.4 s", summary([Runs(TINY, 0.4)])]]),
    Table("size", "At 60 s on 85,900 cities", ["Instance", ">Best known", ">Ours", ">Gap", ">Peak memory"],
          [[name, best_known(name), objective(runs), gap(runs), peak_memory(runs)]
           for name in LARGEST for runs in [Runs(name, 60)]]),
    Table("random", "Random cities with one item each, at 12 s",
          [">Cities", ">First solution on disk", ">First packed tour", ">Peak memory"],
          [[whole(count), first_on_disk(runs), first_on_disk(runs, packed=True), peak_memory(runs)]
           for count in RANDOM_CITIES for runs in [Runs(f"random{count}", 12)]]),
    Table("anytime", "A 600 s run killed at time t, against a run of t / 10",
          ["Instance", *(f">t = {moment} s" for moment in MOMENTS)],
          [[short(name), *(killed(Runs(name, 600), moment, Runs(name, moment / 10)) for moment in MOMENTS)]
           for name in LARGE]),
]

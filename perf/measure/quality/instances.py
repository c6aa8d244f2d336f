"""Makes the instances of the quality suite, from a kind of ground and a kind of items.

The bytes must be the same everywhere. So the only source of chance is Random.random(), whose sequence Python
keeps from release to release, and nothing here calls the C library's logarithm, power or sine.
"""
import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from measure.scorer import Instance, Item, Point, distance

SPACING = 100  # about the distance between neighbours
Goods = list[tuple[int, int]]  # profit and weight


def between(random: Random, low: int, high: int) -> int:
    return low + int(random.random() * (high - low + 1))


def bell(random: Random, deviation: float) -> int:
    """Nearly normal: three uniform draws have a mean of 1.5 and a deviation of 0.5."""
    return round(2 * deviation * (random.random() + random.random() + random.random() - 1.5))


def side_for(count: int) -> int:
    return SPACING * math.isqrt(count)


# Grounds.

def uniform(random: Random, count: int) -> list[Point]:
    side = side_for(count)
    return [(between(random, 0, side), between(random, 0, side)) for _ in range(count)]


def clustered(random: Random, count: int) -> list[Point]:
    """Towns of unequal width, and a tenth of the cities in the country between them."""
    side = side_for(count)
    towns = [(between(random, 0, side), between(random, 0, side), SPACING * (0.5 + 2 * random.random()))
             for _ in range(math.isqrt(count) // 2 + 1)]
    cities: list[Point] = [(between(random, 0, side), between(random, 0, side)) for _ in range(count // 10)]
    while len(cities) < count:
        x, y, width = towns[between(random, 0, len(towns) - 1)]
        cities.append((x + bell(random, width), y + bell(random, width)))
    return cities


def drilled(random: Random, count: int) -> list[Point]:
    """A circuit board: pairs of rows of holes on a grid, so that many distances are equal."""
    pitch = SPACING // 2
    side = side_for(count) // pitch
    holes: dict[Point, None] = {}  # a set that keeps its order
    while len(holes) < count:
        x, y = between(random, 0, side), between(random, 0, side)
        pins, gap, upright = between(random, 4, 20), between(random, 1, 4), random.random() < 0.5
        for along, across in ((pin, row) for row in (0, gap) for pin in range(pins)):
            dx, dy = (across, along) if upright else (along, across)
            holes[pitch * (x + dx), pitch * (y + dy)] = None
    return list(holes)[:count]


def islands(random: Random, count: int) -> list[Point]:
    """A few dense towns, very far apart."""
    towns = [(between(random, 0, 100_000), between(random, 0, 100_000)) for _ in range(14)]
    return [(x + between(random, 0, 600), y + between(random, 0, 600))
            for x, y in (towns[number % len(towns)] for number in range(count))]


def remote(random: Random, count: int) -> list[Point]:
    """Uniform but for one city, which lies farther off than a tour of all the others is long."""
    return uniform(random, count - 1) + [(5 * SPACING * count, 0)]


def stacked(random: Random, count: int) -> list[Point]:
    """About twenty cities at each address, so that a city's nearest neighbours are all its twins."""
    addresses = uniform(random, count // 20 + 1)
    return [addresses[between(random, 0, len(addresses) - 1)] for _ in range(count)]


# Items. The first three are the types of the 2014 benchmark.

def uncorrelated(random: Random, count: int) -> Goods:
    return [(between(random, 1, 1000), between(random, 1, 1000)) for _ in range(count)]


def similar(random: Random, count: int) -> Goods:
    return [(between(random, 1, 1000), between(random, 1000, 1009)) for _ in range(count)]


def correlated(random: Random, count: int) -> Goods:
    """Bundles of one to four copies, each copy worth its weight and 100."""
    bundles = [(between(random, 1, 1000), between(random, 1, 4)) for _ in range(count)]
    return [(copies * (weight + 100), copies * weight) for weight, copies in bundles]


def tied(random: Random, count: int) -> Goods:
    """One ratio of profit to weight, so that no threshold tells the items apart."""
    return [(3 * weight, weight) for weight in (between(random, 1, 1000) for _ in range(count))]


def huge(random: Random, count: int) -> Goods:
    """Small items, and three rich ones that together weigh as much as all of those."""
    goods = uncorrelated(random, count)
    weight = sum(weight for _, weight in goods) // 3
    for third in range(3):
        row = between(random, third * count // 3, (third + 1) * count // 3 - 1)
        goods[row] = (weight * between(random, 15, 30) // 10, weight)
    return goods


def heavy_tailed(random: Random, count: int) -> Goods:
    """One item in k weighs over k times the least, and is worth a half to twice its weight."""
    weights = [int(20 / (1 - random.random())) for _ in range(count)]
    return [(weight * between(random, 50, 200) // 100, weight) for weight in weights]


def along_hilbert_curve(cities: list[Point], axis: int = 0, backward: bool = False,
                        downward: bool = False) -> list[Point]:
    """Splits at medians, so that it follows any density."""
    if len(cities) < 2:
        return cities

    def halves(part: list[Point], by: int, reverse: bool) -> tuple[list[Point], list[Point]]:
        part = sorted(part, key=lambda city: city[by], reverse=reverse)
        return part[:len(part) // 2], part[len(part) // 2:]

    first, second = halves(cities, axis, backward)
    a, b = halves(first, 1 - axis, downward)
    c, d = halves(second, 1 - axis, not downward)
    return (along_hilbert_curve(a, 1 - axis, downward, backward)
            + along_hilbert_curve(b, axis, backward, downward)
            + along_hilbert_curve(c, axis, backward, downward)
            + along_hilbert_curve(d, 1 - axis, not downward, not backward))


def break_even_rent(instance: Instance) -> float:
    """The benchmark's rule, roughly: the best knapsack, filled evenly along a short tour, pays its rent."""
    room, profit = instance.capacity, 0.0
    for item in sorted(instance.items, key=lambda item: -item.profit / item.weight):
        if item.weight <= room:
            room -= item.weight
            profit += item.profit
    curve = along_hilbert_curve(instance.cities)
    length = 0.7 * sum(map(distance, curve, curve[1:] + curve[:1]))  # a short tour saves about 30 %
    speed_lost = instance.max_speed - instance.min_speed
    time = math.fsum(length / 100 / (instance.max_speed - speed_lost * (k + 0.5) / 100) for k in range(100))
    return profit / time


@dataclass(frozen=True)
class Case:
    name: str  # which also seeds the instance
    ground: Callable[[Random, int], list[Point]]
    cities: int
    goods: Callable[[Random, int], Goods]
    per_city: int  # items in each city but the first
    capacity: int  # in elevenths of the items' weight
    work: int  # the limit of one run
    rent: float = 1  # in break-even rents
    min_speed: float = 0.1

    def instance(self) -> Instance:
        random = Random(self.name)
        cities = self.ground(random, self.cities)
        stores = self.cities - 1
        items = [Item(profit, weight, 2 + row % stores)
                 for row, (profit, weight) in enumerate(self.goods(random, stores * self.per_city))]
        capacity = self.capacity * sum(item.weight for item in items) // 11
        instance = Instance(cities, items, capacity, self.min_speed, 1, 0)
        instance.renting_ratio = float(f"{self.rent * break_even_rent(instance):.3g}")
        return instance

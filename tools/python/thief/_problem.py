"""An instance, and all that can be done with one."""
import difflib
import os
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _native, _program, _stored
from ._arguments import Indices, Parameters, Path, Reals
from ._catalogue import OfficialInstance, official_instances
from ._errors import Error, unless_raised
from ._results import Front, Proof, Solution, Trace
from ._watch import Watch

Rounding: TypeAlias = Literal["ceil", "nearest", "none"]
Start: TypeAlias = Solution | Path | tuple[ArrayLike, ArrayLike] | ArrayLike
_ROUNDINGS: tuple[Rounding, ...] = get_args(Rounding)


class Problem:
    """An instance of the Travelling Thief Problem. Make one with `from_file`, `from_arrays` or their kin.

    It never changes, so threads may share it, and it can be pickled. Its searches release the GIL.
    """

    def __init__(self, native: _native.Problem, source: bytes | None = None) -> None:
        if not isinstance(native, _native.Problem):
            raise TypeError("make a Problem with Problem.from_file, from_text, from_arrays or official")
        self._native = native
        self._source = source

    @classmethod
    def from_file(cls, path: Path) -> "Problem":
        """Reads a .ttp file, which may be gzipped."""
        source = _arguments.existing("path", path)
        return cls(_native.Problem.from_file(source), source if os.path.isfile(source) else None)

    @classmethod
    def from_text(cls, text: str | bytes) -> "Problem":
        """Reads the content of a .ttp file."""
        if not isinstance(text, (str, bytes)):
            raise Error(f"text must be a str or bytes, not {type(text).__name__}")
        return cls(_native.Problem.from_text(text.encode(errors="replace") if isinstance(text, str)
                                             else text))

    @classmethod
    def from_arrays(cls, coordinates: ArrayLike, profits: ArrayLike, weights: ArrayLike,
                    item_cities: ArrayLike,
                    capacity: int, renting_ratio: float, min_speed: float = 0.1, max_speed: float = 1,
                    rounding: Rounding = "ceil") -> "Problem":
        """From n × 2 coordinates, and for each item a profit, a whole weight and the index of its city."""
        xy = _coordinates("coordinates", coordinates)
        profits = _arguments.reals("profits", profits, 1)
        weights = _arguments.wholes("weights", weights, 1)
        item_cities = _arguments.wholes("item_cities", item_cities, 1)
        for name, array in (("weights", weights), ("item_cities", item_cities)):
            if len(array) != len(profits):
                raise Error(f"{name} has {len(array)} values, but profits has {len(profits)}")
        _arguments.within("profits", profits, -_native.MAX_MAGNITUDE, _native.MAX_MAGNITUDE)
        _arguments.within("weights", weights, 0, _native.MAX_TOTAL_WEIGHT)
        _arguments.within("item_cities", item_cities, 0, len(xy) - 1)
        max_speed = _arguments.real("max_speed", max_speed, _native.MIN_SPEED, _native.MAX_MAGNITUDE)
        return cls(_native.Problem.from_arrays(
            xy, profits, weights, item_cities,
            _arguments.whole("capacity", capacity, 0, _native.MAX_TOTAL_WEIGHT),
            _arguments.real("renting_ratio", renting_ratio, 0, _native.MAX_MAGNITUDE),
            _arguments.real("min_speed", min_speed, _native.MIN_SPEED, max_speed), max_speed,
            _rounding_number(rounding)))

    @classmethod
    def official(cls, name: str, cities: Path | ArrayLike) -> "Problem":
        """Makes one of `thief.official_instances()` from its TSPLIB problem: a file, or n × 2 coordinates."""
        name = _arguments.word("name", name).removesuffix(".ttp")
        known = official_instances()
        if name not in known:
            hints = [f"; did you mean {close}?" for close in difflib.get_close_matches(name, known, 1)]
            raise Error(f"name {name!r} is not in thief.official_instances(){''.join(hints)}")
        if isinstance(cities, (str, os.PathLike)):
            path = _arguments.existing("cities", cities)
            return cls(_native.Problem.make_official(name, np.column_stack(_native.read_cities(path)), path))
        return cls(_native.Problem.make_official(name, _coordinates("cities", cities), b"cities"))

    def with_rounding(self, rounding: Rounding) -> "Problem":
        """The same data with distances rounded in another way. The competitions use "ceil"."""
        return Problem(self._native.with_rounding(_rounding_number(rounding)), self._source)

    def save(self, path: Path, *, force: bool = False) -> None:
        """Writes a .ttp file, which loses nothing but a rounding of "none": that reads back as "nearest"."""
        text = self._native.text(self.name or "unnamed")
        _native.write_instance(_arguments.writable("path", path), text, bool(force), "")

    @property
    def city_count(self) -> int:
        return self._native.city_count

    @property
    def item_count(self) -> int:
        return self._native.item_count

    @cached_property
    def _arrays(self) -> dict[str, NDArray[Any]]:
        arrays = self._native.arrays()
        arrays["coordinates"] = np.column_stack((arrays.pop("x"), arrays.pop("y")))
        for array in arrays.values():
            array.flags.writeable = False
        return arrays

    @property
    def coordinates(self) -> Reals:
        """n × 2. Like the other arrays, it is read-only."""
        return self._arrays["coordinates"]

    @property
    def profits(self) -> Reals:
        return self._arrays["profits"]

    @property
    def weights(self) -> Indices:
        return self._arrays["weights"]

    @property
    def item_cities(self) -> Indices:
        return self._arrays["item_cities"]

    @property
    def capacity(self) -> int:
        return self._native.capacity

    @property
    def renting_ratio(self) -> float:
        return self._native.renting_ratio

    @property
    def min_speed(self) -> float:
        return self._native.min_speed

    @property
    def max_speed(self) -> float:
        return self._native.max_speed

    @property
    def rounding(self) -> Rounding:
        return _ROUNDINGS[self._native.rounding]

    @cached_property
    def _official(self) -> OfficialInstance | None:
        fields = self._native.official()
        return None if fields is None else OfficialInstance(*fields)

    @property
    def name(self) -> str | None:
        """The official instance that has exactly this data, if there is one."""
        return None if self._official is None else self._official.name

    @property
    def best_known(self) -> float | None:
        """The highest published objective, if this is an official instance."""
        return None if self._official is None else self._official.best_known

    def distance(self, a: ArrayLike, b: ArrayLike) -> Any:
        """The rounded distance between two cities, or an array of them for arrays that broadcast."""
        ends = [_arguments.wholes(name, end, *range(9)).reshape(np.shape(end)) for name,
                end in zip("ab", (a, b))]
        for name, end in zip("ab", ends):
            _arguments.within(name, end, 0, self.city_count - 1)
        try:
            starts, stops = np.broadcast_arrays(*ends)
        except ValueError:
            shapes = f"a has the shape {ends[0].shape}, and b {ends[1].shape}"
            raise Error(f"{shapes}, which do not broadcast") from None
        return self._native.distances(starts.flatten(), stops.flatten()).reshape(starts.shape)[()]

    def evaluate(self, tour: ArrayLike, items: ArrayLike | set[int] = ()) -> Solution:
        """Scores a tour, which may start anywhere, with items given as indices or as a boolean for each.

        A solution that is too heavy is scored too, and is not `feasible`.
        """
        return self._evaluate(tour, items, "")

    def pack(self, tour: ArrayLike) -> Solution:
        """The best packing found for a tour, in its direction."""
        return self._solution(self._native.pack(_arguments.wholes("tour", tour, 1)))

    def objectives(self, tours: ArrayLike, plans: ArrayLike) -> Reals:
        """Scores a population: k × n indices and k × m booleans give k objectives, and -inf where too heavy.

        One tour, or one plan, serves for all k. The values are those of `evaluate` to the last bit.
        Contiguous arrays of int32 or int64, and of bool, are not copied.
        """
        cities, picks = _arguments.rows_of_wholes("tours", tours), _arguments.rows_of_bits("plans", plans)
        score = self._native.objectives32 if cities.itemsize == 4 else self._native.objectives64
        return score(cities, picks)

    def read_solution(self, path: Path) -> Solution:
        """Reads any file that `thief check` reads, or a bare tour. Of several solutions it gives the best."""
        return _best_of(solution for solution, _ in self._read("path", path))

    def read_front(self, path: Path, reference_time: float | None = None) -> Front:
        """Reads a file of solutions, such as the competition's .x, and scores it from scratch."""
        solutions = [solution for solution, _ in self._read("path", path)]
        points = [(each.travel_time, each.profit) for each in solutions if each.feasible]
        return Front(solutions, *_native.hypervolume(points, _reference_time(reference_time)))

    def solve(self, seconds: float | None = None, *, work: int | None = None, seed: int = 1,
              algorithm: str = "anneal", parameters: Parameters | None = None, initial: Start | None = None,
              on_solution: Callable[[Solution], object] | None = None,
              should_stop: Callable[[], object] | None = None, progress: bool = False,
              output: Path | None = None, checkpoint: Path | None = None, force: bool = False) -> Solution:
        """Searches, and returns the best solution found. Ctrl-C raises `Interrupted`, which holds it.

        Args:
            seconds: The time limit. At least one of the two limits is needed.
            work: Units of about a microsecond. Under this limit alone, the result repeats exactly.
            seed: Of the random numbers.
            algorithm: One of `thief.algorithms()`.
            parameters: The algorithm's, by name.
            initial: Where to go on from: a `Solution`, a file, a pair of tour and items, or a tour.
            on_solution: Called with each new best solution. What it raises comes out of this call.
            should_stop: Asked 25 times a second; a true value ends the search.
            progress: Whether to draw a bar on stderr.
            output: A file that holds the best solution throughout. By default, CHECKPOINT.sol or none.
            checkpoint: A file from which `thief.resume`, or the command `thief resume`, can go on.
            force: Whether these two may replace other kinds of file, or an unfinished run.
        """
        seconds, work, seed = _limits(seconds, work, seed)
        algorithm = _arguments.word("algorithm", algorithm)
        spelled = _arguments.parameters(parameters)
        starts = [] if initial is None else [_best_of(self._starts(initial))]
        _arguments.callback("on_solution", on_solution)
        watch = Watch(should_stop, progress)
        if output is not None or checkpoint is not None:
            words = _program.options({"time-limit": seconds, "work-limit": work, "seed": seed,
                                      "algorithm": algorithm, "force": bool(force)})
            words += [f"--set={name}={value}" for name, value in spelled.items()]
            return _stored.search(self, Solution, words, _stored.Files(self._source, output, checkpoint),
                                  starts,
                                  on_solution, should_stop, progress)

        fields, trace, raised = self._native.solve(
            seconds, work, seed, algorithm, spelled, _pairs(starts), watch.poll,
            None if on_solution is None else lambda found: on_solution(self._solution(found)))
        best = self._solution(fields, trace=Trace(*trace))
        watch.finish(best.objective, best.stop_reason)
        return unless_raised(best, raised)

    def solve_front(self, seconds: float | None = None, *, work: int | None = None, seed: int = 1,
                    solutions: int | None = None, reference_time: float | None = None,
                    initial: Front | Solution | Path | list[Start] | None = None,
                    should_stop: Callable[[], object] | None = None, progress: bool = False,
                    output: Path | None = None, checkpoint: Path | None = None, force: bool = False) -> Front:
        """Searches for solutions that trade travel time against profit. The renting ratio plays no part.

        Args:
            solutions: The most to return. By default, what the competitions allow at that size.
            reference_time: Where the hypervolume ends. By default, at the richest solution found.
            initial: A front, a solution, a file, or a list of what `solve` takes.
            output: The prefix of the .x and .f files that hold the front throughout.

        The other arguments are those of `solve`.
        """
        seconds, work, seed = _limits(seconds, work, seed)
        if solutions is not None:
            solutions = _arguments.whole("solutions", solutions, 1, _native.MAX_FRONT_SOLUTIONS)
        reference_time = _reference_time(reference_time)
        given = initial if isinstance(initial, (list, tuple)) else [initial]
        starts = [start for each in given if each is not None for start in self._starts(each)]
        watch = Watch(should_stop, progress)
        if output is not None or checkpoint is not None:
            words = _program.options({"time-limit": seconds, "work-limit": work, "seed": seed,
                                      "force": bool(force),
                                      "solutions": solutions, "reference-time": reference_time})
            return _stored.search(self, Front, words, _stored.Files(self._source, output, checkpoint), starts,
                                  None, should_stop, progress)

        fields, _, raised = self._native.solve_front(seconds, work, seed, solutions, reference_time,
                                                     _pairs(starts), watch.poll)
        front = Front([self._solution(each) for each in fields.pop("solutions")], **fields)
        watch.finish(front.hypervolume, front.stop_reason)
        return unless_raised(front, raised)

    def prove(self, seconds: float | None = None, *, work: int | None = None, seed: int = 1,
              tour: ArrayLike | None = None, memory_limit: int = 4000, search: bool = True,
              initial: Start | None = None, on_solution: Callable[[Solution], object] | None = None,
              should_stop: Callable[[], object] | None = None, progress: bool = False,
              output: Path | None = None, checkpoint: Path | None = None, force: bool = False) -> Proof:
        """Searches, bounds the optimum from above, and closes the gap if the limits allow.

        Args:
            tour: Only the packings of this tour count, in its direction.
            memory_limit: In MB, for the proof's tables and lists.
            search: Whether to search for better solutions, besides those that the proof itself finds.

        The other arguments are those of `solve`.
        """
        seconds, work, seed = _limits(seconds, work, seed)
        memory_limit = _arguments.whole("memory_limit", memory_limit, 1, _native.MAX_MEGABYTES)
        if tour is not None and initial is not None:
            raise Error("tour and initial exclude each other")
        starts = [] if initial is None else [_best_of(self._starts(initial))]
        starts += [] if tour is None else [self.evaluate(tour)]
        _arguments.callback("on_solution", on_solution)
        watch = Watch(should_stop, progress)
        if output is not None or checkpoint is not None:
            words = _program.options({"time-limit": seconds, "work-limit": work, "seed": seed,
                                      "memory-limit": memory_limit, "no-search": not search,
                                      "force": bool(force)})
            return _stored.search(self, Proof, words, _stored.Files(self._source, output, checkpoint), starts,
                                  on_solution, should_stop, progress, "initial" if tour is None else "tour")

        fields, trace, raised = self._native.prove(
            seconds, work, seed, _pairs(starts), tour is not None, memory_limit, bool(search), watch.poll,
            None if on_solution is None else lambda found: on_solution(self._solution(found)))
        proof = Proof(self._solution(fields.pop("solution"), trace=Trace(*trace)), **fields)
        watch.finish(proof.objective, proof.stop_reason)
        return unless_raised(proof, raised)

    def __reduce__(self) -> tuple[Any, ...]:
        data = (self.coordinates, self.profits, self.weights, self.item_cities, self.capacity,
                self.renting_ratio,
                self.min_speed, self.max_speed, self.rounding)
        return type(self).from_arrays, data, {"_source": self._source}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and self._native.fingerprint() == other._native.fingerprint()

    def __hash__(self) -> int:
        return hash(self._native.fingerprint())

    def __repr__(self) -> str:
        return (f"<thief.Problem {self.name + ': ' if self.name else ''}{self.city_count} cities, "
                f"{self.item_count} items, capacity={self.capacity}, renting_ratio={self.renting_ratio:g}>")

    def _solution(self, fields: dict[str, Any], trace: Trace | None = None) -> Solution:
        return Solution(**fields, item_count=self.item_count, best_known=self.best_known, trace=trace)

    def _evaluate(self, tour: object, items: object, owner: str) -> Solution:
        return self._solution(self._native.evaluate(
            _arguments.wholes(owner + "tour", tour, 1),
            _arguments.items(owner + "items", items, self.item_count),
            owner))

    def _read(self, name: str, path: Path) -> list[tuple[Solution, bool]]:
        read = self._native.read_solutions(_arguments.existing(name, path))
        return [(self._solution(fields), is_bare_tour) for fields, is_bare_tour in read]

    def _starts(self, initial: object) -> list[Solution]:
        """The feasible solutions in it. A bare tour is turned its better way round, as the program does."""
        def of_tour(tour: object) -> Solution:
            cities = _arguments.wholes("initial", tour, 1)
            return self.evaluate(self._native.better_direction(cities, "initial"))

        if isinstance(initial, (str, os.PathLike)):
            starts = [of_tour(each.tour) if bare else each for each, bare in self._read("initial", initial)]
        elif isinstance(initial, (Solution, Front)):
            given = [initial] if isinstance(initial, Solution) else initial.solutions
            starts = [self._evaluate(each.tour, each.items, "initial ") for each in given]
        elif isinstance(initial, tuple) and len(initial) == 2 and isinstance(initial[0], Iterable):
            starts = [self._evaluate(initial[0], initial[1], "initial ")]
        else:
            starts = [of_tour(initial)]
        if not any(start.feasible for start in starts):
            raise Error(f"initial holds no solution that is within the capacity of {self.capacity}")
        return [start for start in starts if start.feasible]


def _pairs(solutions: list[Solution]) -> list[tuple[Indices, Indices]]:
    return [(solution.tour, solution.items) for solution in solutions]


def _best_of(solutions: Iterable[Solution]) -> Solution:
    return max(solutions, key=lambda solution: (solution.feasible, solution.objective))


def _coordinates(name: str, given: object) -> Reals:
    xy = _arguments.reals(name, given, 2)
    if xy.shape[1] != 2 or not 1 <= len(xy) <= _native.MAX_CITIES:
        raise Error(f"{name} must have the shape (n, 2) with n from 1 to {_native.MAX_CITIES}, "
                    f"not {xy.shape}")
    _arguments.within(name, xy, -_native.MAX_COORDINATE, _native.MAX_COORDINATE)
    return xy


def _rounding_number(rounding: Rounding) -> int:
    if not isinstance(rounding, str) or rounding not in _ROUNDINGS:
        raise Error(f"rounding is {rounding!r}, but must be one of {_ROUNDINGS}")
    return _ROUNDINGS.index(rounding)


def _reference_time(given: float | None) -> float | None:
    return None if given is None else _arguments.real("reference_time", given, 1e-300, 1e100)


def _limits(seconds: float | None, work: int | None, seed: int) -> tuple[float | None, int | None, int]:
    if seconds is None and work is None:
        raise Error("set a limit: seconds, work or both")
    return (None if seconds is None else _arguments.real("seconds", seconds, 1e-9, _native.MAX_SECONDS),
            None if work is None else _arguments.whole("work", work, 1, _native.MAX_WORK),
            _arguments.whole("seed", seed, 0, 2**64 - 1))

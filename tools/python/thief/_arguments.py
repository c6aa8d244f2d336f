"""Brings what callers pass to the types that the native module takes, or says what is wrong with it."""
import errno
import math
import numbers
import os
import reprlib
from collections.abc import Mapping
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import NDArray

from ._errors import Error

Path: TypeAlias = str | os.PathLike[str]
Reals: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]
Parameters: TypeAlias = Mapping[str, str | float | bool]

_INDEX_TYPES = (np.dtype(np.int64), np.dtype(np.int32))
_BIT_TYPES = (np.dtype(np.bool_),)


def _numbers(name: str, given: object, dimensions: tuple[int, ...]) -> NDArray[Any]:
    try:
        array = np.asarray(given)
        if array.dtype == object:  # such as a table's column, or whole numbers beyond 64 bits
            if not all(isinstance(value, numbers.Real) for value in array.flat):
                raise TypeError
            array = array.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        raise Error(f"{name} must be an array of numbers with rows of one length, "
                    f"not {reprlib.repr(given)}") from None
    if array.dtype.kind not in "biuf":
        raise Error(f"{name} must hold real numbers, not {array.dtype.name}")
    if array.ndim not in dimensions:
        raise Error(f"{name} must have {' or '.join(map(str, dimensions))} dimension(s), "
                    f"but has the shape {array.shape}")
    return array


def require(name: str, array: NDArray[Any], good: NDArray[np.bool_], demand: str) -> None:
    """Names the first element that is not good."""
    if not good.all():
        place = tuple(int(index) for index in np.argwhere(~good)[0])
        raise Error(f"{name}{list(place) if place else ''} is {array[place]}, but must be {demand}")


def within(name: str, array: NDArray[Any], low: float, high: float) -> None:
    require(name, array, (array >= low) & (array <= high), f"from {low:.15g} to {high:.15g}")


def reals(name: str, given: object, *dimensions: int) -> Reals:
    with np.errstate(over="ignore"):
        return np.ascontiguousarray(_numbers(name, given, dimensions), np.float64)


def wholes(name: str, given: object, *dimensions: int) -> Indices:
    array = _numbers(name, given, dimensions)
    if array.dtype.kind == "f":
        require(name, array, np.isfinite(array) & (array == np.floor(array)), "a whole number")
    if not np.can_cast(array.dtype, np.int64):
        require(name, array, np.abs(array.astype(np.longdouble)) < 2.0**63, "within 64 bits")
    return np.ascontiguousarray(array, np.int64)


def _is_table(given: object, dtypes: tuple[np.dtype[Any], ...]) -> TypeGuard[NDArray[Any]]:
    """One that needs no conversion. NumPy's own checks would take as long as scoring dozens of solutions."""
    return (type(given) is np.ndarray and given.ndim == 2 and given.dtype in dtypes
            and given.flags.c_contiguous)


def rows_of_wholes(name: str, given: object) -> NDArray[Any]:
    """Of int32 or int64."""
    return given if _is_table(given, _INDEX_TYPES) else np.atleast_2d(wholes(name, given, 1, 2))


def rows_of_bits(name: str, given: object) -> NDArray[np.bool_]:
    if _is_table(given, _BIT_TYPES):
        return given
    array = _numbers(name, given, (1, 2))
    if array.dtype != np.bool_:
        require(name, array, (array == 0) | (array == 1), "0 or 1")
    return np.atleast_2d(np.ascontiguousarray(array, np.bool_))


def items(name: str, given: object, item_count: int) -> Indices:
    """From indices, a set of them, or a boolean for each item."""
    array = _numbers(name, list(given) if isinstance(given, (set, frozenset)) else given, (1,))
    if array.dtype != np.bool_:
        return wholes(name, array, 1)
    if len(array) != item_count:
        raise Error(f"{name} has {len(array)} booleans, but the problem has {item_count} items")
    return np.flatnonzero(array).astype(np.int64, copy=False)


def real(name: str, given: object, low: float, high: float) -> float:
    value = given[()] if isinstance(given, np.ndarray) else given
    if not _is_real(value) or not low <= _exact(value) <= high:
        raise Error(f"{name} is {reprlib.repr(given)}, but must be a number from {low:.15g} to {high:.15g}")
    return float(value)


def whole(name: str, given: object, low: int, high: int) -> int:
    value = given[()] if isinstance(given, np.ndarray) else given
    if not _is_real(value) or not low <= _exact(value) <= high or _exact(value) % 1:
        raise Error(f"{name} is {reprlib.repr(given)}, but must be a whole number from {low} to {high}")
    return math.floor(_exact(value))


def _is_real(value: object) -> TypeGuard[numbers.Real]:
    """NumPy counts a duration as an integer."""
    return isinstance(value, numbers.Real) and not isinstance(value, np.timedelta64)


def _exact(number: numbers.Real) -> float:
    """Python's own numbers compare without overflow."""
    return int(number) if isinstance(number, numbers.Integral) else float(number)


def word(name: str, given: object) -> str:
    if not isinstance(given, str) or not given.isprintable() or not given:
        raise Error(f"{name} must be a printable string, not {reprlib.repr(given)}")
    return given


def parameters(given: Parameters | None) -> dict[str, str]:
    """As the command line spells them."""
    def spelled(name: str, value: object) -> str:
        if isinstance(value, (bool, np.bool_)):
            return str(int(value))
        return repr(_exact(value)) if isinstance(value, numbers.Real) else word(f"parameters[{name!r}]",
                                                                                value)

    if given is not None and not isinstance(given, Mapping):
        raise Error(f"parameters must be a dict from names to values, not {reprlib.repr(given)}")
    return {word("a name in parameters", name).replace("_", "-"): spelled(name, value)
            for name, value in (given or {}).items()}


def callback(name: str, given: object) -> None:
    if given is not None and not callable(given):
        raise Error(f"{name} must be a function, not {reprlib.repr(given)}")


def path(name: str, given: Path) -> bytes:
    """Absolute, so that it is neither an option nor standard input."""
    try:
        encoded = os.fsencode(given)
    except (TypeError, UnicodeError):
        encoded = b""
    if not encoded or b"\0" in encoded:
        raise Error(f"{name} must be the path of a file, not {reprlib.repr(given)}")
    return os.path.join(os.getcwdb(), encoded)


def existing(name: str, given: Path) -> bytes:
    """Fails as `open` would, but does not open it: it may be a pipe."""
    encoded = path(name, given)
    os.stat(given)
    for fault, code in ((os.path.isdir(given), errno.EISDIR), (not os.access(given, os.R_OK), errno.EACCES)):
        if fault:
            raise OSError(code, os.strerror(code), os.fspath(given))
    return encoded


def writable(name: str, given: Path) -> bytes:
    encoded = path(name, given)
    os.stat(os.path.dirname(os.fsdecode(encoded)))
    return encoded

"""The vertices of a file that names them: their ids, labels and coordinates."""

import re
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from math import isfinite, nan
from operator import eq
from typing import Any

from certify._core.names import MOST_ID_DIGITS

_LABELS = ("label", "name")
_COORDINATES = {"longitude": "latitude", "lon": "lat", "lng": "lat", "long": "lat", "x": "y"}
_POINTS = ("pos", "position", "coordinates", "coords")

Point = tuple[float, float]


class Numbering(dict[Any, int]):
    """From an id to its vertex. Looking up a new id gives it the next number."""

    def __missing__(self, name: Hashable) -> int:
        v = self[name] = len(self)
        return v


class Positions(Sequence[Point | None]):
    """A point or None for each vertex, in a sixth of the memory of a list of pairs."""

    def __init__(self, n: int, points: Iterable[tuple[int, float, float]]) -> None:
        self._xy = array("d", [nan]) * (2 * n)
        for v, x, y in points:
            self._xy[2 * v], self._xy[2 * v + 1] = x, y

    def __len__(self) -> int:
        return len(self._xy) // 2

    def __getitem__(self, v: Any) -> Any:
        x, y = self._xy[2 * v], self._xy[2 * v + 1]
        return (x, y) if isfinite(x) else None


def describe(attributes: Mapping[Any, Any]) -> tuple[str | None, Point | None]:
    """The label and the position among a vertex's attributes, whose names are in any case."""
    label_keys, place_keys = _useful(tuple(attributes))
    label = None
    for key in label_keys:
        if not label and type(attributes[key]) in (str, int):
            label = str(attributes[key]).strip()
    if not place_keys:
        return label, None
    return label, _position({key.lower(): attributes[key] for key in place_keys})


@lru_cache(maxsize=256)
def _useful(keys: tuple[Any, ...]) -> tuple[list[str], list[str]]:
    """The keys that may hold a label, best first, and those that may hold a position."""
    texts = [key for key in keys if isinstance(key, str)]
    places = {*_COORDINATES, *_COORDINATES.values(), *_POINTS, "graphics"}
    labels = [key for name in _LABELS for key in texts if key.lower() == name]
    return labels, [key for key in texts if key.lower() in places]


def point(x: Any, y: Any, downwards: bool = False) -> Point | None:
    """Two finite coordinates, or None: a bad one costs only its place in a picture."""
    try:
        x, y = float(x), float(y)
    except (TypeError, ValueError, OverflowError):
        return None
    return (x, -y if downwards else y) if isfinite(x) and isfinite(y) else None


def _position(found: dict[str, Any]) -> Point | None:
    for x, y in _COORDINATES.items():
        if x in found and y in found:
            return point(found[x], found[y])
    if isinstance(screen := found.get("graphics"), dict):
        return point(screen.get("x"), screen.get("y"), downwards=True)
    value = next((found[key] for key in _POINTS if key in found), None)
    if isinstance(value, str):
        value = re.split(r"[\s,]+", value.strip("()[]! "))
    if isinstance(value, dict):
        return point(value.get("x"), value.get("y"))
    try:
        return None if value is None else point(value[0], value[1])
    except (TypeError, LookupError):
        return None


def as_integers(names: Sequence[Any]) -> list[int] | None:
    """The integers that all the names spell in the usual way (007 does not), or None."""
    try:
        numbers = list(map(int, names))
    except ValueError:
        return None
    is_usual = all(map(eq, map(str, numbers), names))
    return numbers if is_usual and max(map(len, names), default=0) <= MOST_ID_DIGITS else None


def compact(ids: Sequence[Any]) -> Sequence[Hashable]:
    """A range in place of consecutive integers."""
    if ids and set(map(type, ids)) == {int}:
        consecutive = range(ids[0], ids[0] + len(ids))
        if all(map(int.__eq__, ids, consecutive)):
            return consecutive
    return ids

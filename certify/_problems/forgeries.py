"""Forgeries that fit any problem. Each is certainly invalid, and leaves the original alone."""

from collections.abc import Iterator
from fractions import Fraction
from random import Random
from typing import Any

from certify_checkers.exact import to_json
from certify_checkers.model import Json

FALSE_ANSWER = "false answer"
SPOILED_WITNESS = "spoiled witness"
CHANGED_INSTANCE = "changed instance"

Forgeries = Iterator[tuple[str, Json]]


def edited(data: Any, *route_and_value: Any) -> Any:
    """A copy with one place changed: ``edited(certificate, "answer", "value", 7)``."""
    key, *rest = route_and_value
    changed = data.copy()
    changed[key] = rest[0] if len(rest) == 1 else edited(data[key], *rest)
    return changed


def plus(number: int | str, change: int | Fraction) -> int | str:
    """Add to a number of a certificate."""
    return to_json(Fraction(number) + change)


def common(certificate: Json, rng: Random) -> Forgeries:
    """Wrong answers, missing witnesses, and broken or blocked paths."""
    for key, value in certificate["answer"].items():
        if key == "feasible":
            yield FALSE_ANSWER, edited(certificate, "answer", key, not value)
        elif value == "inf":
            yield FALSE_ANSWER, edited(certificate, "answer", key, 10**30)
        elif key in ("value", "length"):
            for change in (1, -1):
                yield FALSE_ANSWER, edited(certificate, "answer", key, plus(value, change))
    yield SPOILED_WITNESS, edited(certificate, "witness", None)
    yield SPOILED_WITNESS, edited(certificate, "witness", {})

    paths = certificate["witness"].get("paths", [])
    if paths:
        yield SPOILED_WITNESS, edited(certificate, "witness", "paths", paths[1:])
    with_edges = [i for i, path in enumerate(paths) if path["edges"]]
    if with_edges:
        yield from _about_path(certificate, rng.choice(with_edges), rng)


def _about_path(certificate: Json, i: int, rng: Random) -> Forgeries:
    instance, paths = certificate["instance"], certificate["witness"]["paths"]
    vertices, edges = paths[i]["vertices"], paths[i]["edges"]
    step = rng.randrange(len(edges))
    e, place = edges[step], ("witness", "paths", i)
    negative_alias = e - len(instance["edges"])  # which Python would take for the same edge
    yield SPOILED_WITNESS, edited(certificate, *place, "edges", step, negative_alias)
    yield SPOILED_WITNESS, edited(certificate, *place, "vertices", step, vertices[step + 1])
    if len(paths) > 1 and "amount" not in paths[i]:
        yield SPOILED_WITNESS, edited(certificate, "witness", "paths", i - 1, paths[i])
    yield CHANGED_INSTANCE, edited(certificate, "instance", "edges", e, [vertices[step]] * 2)


def with_edges(certificate: Json, edges: list[list[int]]) -> Json:
    """The same certificate about a graph with more edges, each of capacity and length 1."""
    instance = dict(certificate["instance"])
    instance["edges"] = [*instance["edges"], *edges]
    for key in ("capacities", "lengths"):
        if instance.get(key) is not None:
            instance[key] = [*instance[key], *[1] * len(edges)]
    return {**certificate, "instance": instance}

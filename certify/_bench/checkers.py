"""The checkers' pace on each problem's `slow_certificates`, and what those are built from."""

import json
from collections.abc import Callable

from certify._bench.measure import best_time
from certify._problems import graphs, parts
from certify_checkers.certificate import check
from certify_checkers.model import Json

Parts = tuple[Json, Json, Json]  # instance, answer, witness
Builder = Callable[[int], Parts]  # given about how many edges


def builders() -> dict[str, Builder]:
    """Every problem's certificates, by name."""
    return {
        f"{problem}: {name}": build
        for problem, module in parts("slow_certificates")
        for name, build in module.BUILDERS.items()
    }


def pace(build: Builder, m: int) -> float:
    """Nanoseconds of checking per byte of the certificate, at about `m` edges."""
    instance, answer, witness = build(m)
    certificate = {"format": 2, "instance": instance, "answer": answer, "witness": witness}
    return best_time(lambda: check(certificate))[0] * 1e9 / len(json.dumps(certificate))


def instance_of(problem: str, n: int, edges: graphs.Edges, **question: object) -> Json:
    """An instance as JSON."""
    return {"problem": problem, "n": n, "edges": edges, **question}


def colliding_ids(count: int) -> tuple[list[int], int]:
    """Ids below n, and n. In CPython's set of them, a search for n - 1 meets every one.

    An integer is its own hash, so these are the slots that the search tries, in their order.
    """
    size = 8
    while 5 * count >= 3 * (size - 1):  # as the set's table grows
        size *= 4 if size < 2**17 else 2
    slot, perturbation, found = 2, size + 2, dict[int, None]()
    while len(found) < count:
        found |= dict.fromkeys(range(slot, slot + 10) if slot + 10 <= size else [slot])
        perturbation >>= 5
        slot = (5 * slot + 1 + perturbation) % size
    return list(found), size + 3

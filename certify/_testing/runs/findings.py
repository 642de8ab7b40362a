"""What a shard finds. Findings are JSON, so that they can be saved, sent and added up."""

from collections import Counter
from collections.abc import Iterable
from operator import itemgetter

from certify_checkers.model import Json

_LISTS = ("failures", "witnesses", "zoo", "timings", "examined")
_KEPT = 3  # of the failures that are alike
_KEPT_CASES = 100  # of those on a user's own cases, each of which the user wants named


class Findings:
    """Counts, each under a route such as (problem, "instances", "small"), and lists of records."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, ...]] = Counter()
        self.failures: list[Json] = []
        self.witnesses: list[Json] = []
        self.zoo: list[Json] = []
        self.timings: list[Json] = []
        self.accepted: list[tuple[str, Json]] = []  # certificates and their origins; not saved
        self.examined: list[Json] = []  # records of the examinations of a subject

    def fail(self, failure: Json) -> None:
        """Record a failure, in which only `problem`, `kind`, `evidence` and `message` must be."""
        blank = dict.fromkeys(("algorithm", "origin", "case", "certificate", "forgery"))
        self.failures.append(blank | failure)
        self.counts[failure["problem"], "failures", failure["kind"]] += 1

    def add(self, saved: Json) -> None:
        """Add findings that `to_json` wrote."""
        for *route, number in saved["counts"]:
            self.counts[tuple(route)] += number
        for key in _LISTS:
            getattr(self, key).extend(saved.get(key, ()))

    def to_json(self) -> Json:
        """Every count, but only the smallest few of the failures that are alike."""
        counts = [[*route, number] for route, number in sorted(self.counts.items())]
        lists = {key: getattr(self, key) for key in _LISTS}
        return {"counts": counts, **lists, "failures": _smallest(self.failures), "restarts": 0}


def _smallest(failures: Iterable[Json]) -> list[Json]:
    """The smallest of each sort, then the second smallest of each, and so on."""

    def size(failure: Json) -> int:
        instance = failure["case"]["instance"] if failure["case"] else {}
        n, edges = instance.get("n"), instance.get("edges")
        return n + len(edges) if isinstance(n, int) and isinstance(edges, list) else 0

    seen: Counter[tuple[object, ...]] = Counter()
    kept = []
    for failure in sorted(failures, key=size):
        is_case = failure["evidence"] == "case"
        culprit = None if failure["forgery"] else failure["algorithm"]
        alike = failure["problem"], culprit, failure["kind"], is_case
        seen[alike] += 1
        if seen[alike] <= (_KEPT_CASES if is_case else _KEPT):
            kept.append((seen[alike], failure))
    return [failure for _, failure in sorted(kept, key=itemgetter(0))]

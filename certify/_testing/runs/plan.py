"""The test of our own algorithms, cut into shards. What one finds depends on it alone."""

import pickle
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from math import ceil
from random import Random
from typing import Any, NamedTuple

from certify._core import proved
from certify._problems import PROBLEMS
from certify._testing.runs import environment, inputs
from certify._testing.runs.inputs import Input
from certify._testing.zoo import zoo
from certify_checkers.model import Json

DEFAULT_CASES = 300
CASES_BESIDE_FILES = 20
DEFAULT_TIME_LIMIT = 10.0

_SMALL_SHARDS = 8  # per problem
_RANDOM_PER_SHARD = 30
_MOST_RANDOM_SHARDS = 5000  # per problem; beyond it the shards grow
_CASES_PER_SHARD = 20
_EDGES_PER_SHARD = 1000
_TIMED_EDGES = (100, 300, 1000, 3000, 10_000, 30_000, 100_000)


@dataclass(frozen=True)
class Settings:
    """Beside the files, everything that decides what a run finds."""

    seed: int
    cases: int
    problems: Sequence[str]
    zoo_seeds: int
    time_limit: float

    @property
    def share(self) -> float:
        """How much of the fixed work a run does: all of it, from `DEFAULT_CASES` up."""
        return min(self.cases, DEFAULT_CASES) / DEFAULT_CASES


class Shard(NamedTuple):
    """A piece of work. `work` has one function for each `kind`, which takes the `load`."""

    kind: str
    problem: str
    seed: int
    time_limit: float
    load: tuple[Any, ...] = ()


def shards(settings: Settings, files: Sequence[Input], networks: Sequence[str]) -> list[Shard]:
    """Every shard, in a fixed order. `networks` are the keys of those that TopoHub has."""
    chosen = Random(settings.seed).sample(networks, _network_count(settings, networks))
    named = _batches([graph for file in files for graph in file.graphs])
    packaged = _batches([inputs.topohub_network(key) for key in chosen])
    planned = []
    for problem in settings.problems:
        shard = partial(Shard, problem=problem, seed=settings.seed, time_limit=settings.time_limit)
        cases = [c for file in files for c in file.cases if c[1].instance["problem"] == problem]
        for i in range(0, len(cases), _CASES_PER_SHARD):
            planned.append(shard("case", load=(cases[i : i + _CASES_PER_SHARD],)))
        planned += [shard("graph", load=(batch,)) for batch in named]
        planned += [shard("network", load=(batch,)) for batch in packaged]
        if settings.cases:
            planned += [shard(kind, load=load) for kind, load in _generated(settings)]
        for name in zoo(problem) if settings.zoo_seeds else ():
            planned += [
                shard("zoo", load=(name, settings.seed + i)) for i in range(settings.zoo_seeds)
            ]
    return planned


def _network_count(settings: Settings, networks: Sequence[str]) -> int:
    """How many of TopoHub's networks a run tries."""
    return ceil(settings.share * len(networks))


def _generated(settings: Settings) -> Iterator[tuple[str, tuple[Any, ...]]]:
    share, cases = settings.share, settings.cases
    yield "showcase", ()
    parts = ceil(_SMALL_SHARDS * share)
    for part in range(parts):
        yield "small", (part, parts, share)
    step = max(_RANDOM_PER_SHARD, cases // _MOST_RANDOM_SHARDS)
    for start in range(0, cases, step):
        yield "random", (range(start, min(start + step, cases)),)
    most = max(1000, share * share * _TIMED_EDGES[-1])
    yield "timing", ([m for m in _TIMED_EDGES if m <= most],)


def _batches(graphs: Sequence[bytes]) -> list[list[bytes]]:
    """Group packed graphs so that each group is a few seconds' work at most, where it can be."""
    batches: list[list[bytes]] = []
    room = 0
    for graph in graphs:
        if room <= 0:
            batches.append([])
            room = _EDGES_PER_SHARD
        batches[-1].append(graph)
        room -= 1 + len(pickle.loads(graph).json["edges"])
    return batches


def about(settings: Settings, files: Sequence[Input], networks: Sequence[str]) -> Json:
    """What the record of such a run has from the start."""
    return {
        "settings": {**asdict(settings), "files": [file.summary() for file in files]},
        "trusted_base": environment.trusted_base(),
        "proved_checker": proved.find() is not None,
        "topohub": {"has": len(networks), "tried": _network_count(settings, networks)},
        "problems": {name: _describe(name) for name in PROBLEMS},
        "witnesses": [],
        "zoo": [],
    }


def _describe(name: str) -> Json:
    problem = PROBLEMS[name]
    return {
        "theorem": problem.theorem,
        "small_scope": problem.small_scope,
        "algorithms": {a.name: {"source": a.source, "bound": a.bound} for a in problem.algorithms},
        "counts": {},
    }

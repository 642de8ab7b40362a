"""Where Hypothesis comes in: the feed of ``certify fuzz``, and instances that it can shrink."""

from collections.abc import Iterator
from itertools import count
from random import Random
from tempfile import TemporaryDirectory

import hypothesis
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from certify._problems import graphs
from certify._testing import edits, generate
from certify._testing.scope import Scope, testing
from certify_checkers.model import Json

_GO, _CONTRACT, _WEIGH_ONE = range(3)  # fates, of 256; any other is "stay"
_BATCH = 50


def feed(label: str) -> Iterator[Random]:
    """Chance from seeds that Hypothesis draws. The label varies its first, which is all zeros."""
    for batch in count():
        yield from (Random(f"{label} {batch} {seed.hex()}") for seed in _seeds(f"{label} {batch}"))


def _seeds(label: str) -> list[bytes]:
    """Hypothesis mixes in constants from whatever modules are loaded, but not into booleans."""
    found: list[bytes] = []

    @hypothesis.seed(label)
    @hypothesis.settings(
        max_examples=_BATCH,
        phases=[hypothesis.Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(st.tuples(*[st.booleans()] * 24))
    def keep(bits: tuple[bool, ...]) -> None:
        found.append(bytes(bits))

    with TemporaryDirectory(prefix="certify-fuzz-") as folder:
        set_hypothesis_home_dir(folder)  # even without a database, it keeps caches there
        try:
            keep()
        finally:
            set_hypothesis_home_dir(None)
    return found


@st.composite
def shrinkable_instances(draw: st.DrawFn, scope: Scope) -> Json:
    """Instances that Hypothesis can shrink, which it cannot do by way of a seed.

    Each edge also gets a fate, nearly always "stay". Shrinking turns it into "go" or "contract".
    """
    instance = generate.drawn([scope], Random(draw(st.binary(min_size=4, max_size=4))))
    m = len(instance["edges"])
    fated = scope.trimmed(_fated(instance, draw(st.binary(min_size=m, max_size=m))))
    fated = testing(scope.problem).mended(fated)
    return fated if scope.admits(fated) else instance


def _fated(instance: Json, fates: bytes) -> Json:
    """Each edge meets its fate. If any goes, so do the vertices that have no edge."""
    m = len(instance["edges"])
    instance = instance | {
        key: [1 if fates[e] == _WEIGH_ONE else x for e, x in enumerate(instance[key])]
        for key in graphs.present(instance, edits.keys(instance).per_edge)
    }
    contracted = [instance["edges"][e] for e in range(m) if fates[e] == _CONTRACT]
    instance = graphs.with_edges(instance, (e for e in range(m) if fates[e] != _GO))
    while contracted:
        u, v = sorted(contracted.pop())
        if smaller := edits.merged(instance, u, v):
            instance = smaller
            contracted = [[u if w == v else w - (w > v) for w in edge] for edge in contracted]
    return edits.without_isolated(instance) if _GO in fates else instance

"""Invalid pendant-pair certificates, made from valid ones."""

from random import Random

from certify._problems.forgeries import (
    CHANGED_INSTANCE,
    FALSE_ANSWER,
    SPOILED_WITNESS,
    Forgeries,
    common,
    edited,
    with_edges,
)
from certify_checkers.model import Json


def forge(certificate: Json, rng: Random) -> Forgeries:
    """The common forgeries, and those that aim at the pair and its degrees."""
    yield from common(certificate, rng)
    (s, t), paths = certificate["witness"]["pair"], certificate["witness"]["paths"]
    yield SPOILED_WITNESS, edited(certificate, "witness", "pair", [s, s])
    if paths:  # a consistent story with one path too few, or one too many
        for listed in (paths[1:], [*paths, paths[0]]):
            story = edited(certificate, "answer", "value", len(listed))
            yield FALSE_ANSWER, edited(story, "witness", "paths", listed)
    n = certificate["instance"]["n"]  # a new vertex, which raises both degrees
    grown = edited(with_edges(certificate, [[s, n], [t, n]]), "instance", "n", n + 1)
    grown["instance"].pop("labels", None)
    yield CHANGED_INSTANCE, grown

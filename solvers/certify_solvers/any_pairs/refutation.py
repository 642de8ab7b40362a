"""The witness: the nogoods that the contradiction rests on, and only the facts that they name."""

from typing import Any

from librt.vecs import vec
from mypy_extensions import i32, i64, u8

from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_solvers.any_pairs.proof import Proof
from certify_solvers.any_pairs.search import Search
from certify_solvers.graph import Graph
from certify_solvers.vectors import filled, flags, to_list


def witness(search: Search, instance: Paths, g: Graph, pace: int) -> Json:
    """The refutation, for a checker that takes up to `pace` steps for each number it reads."""
    proof, is_needed = search.proof, _needed(search.proof, search.contradiction)
    needed = [c for c in range(len(is_needed)) if is_needed[c]]
    order = [c for c in needed if proof.rules[c]] + [c for c in needed if not proof.rules[c]]
    new_nogood, new_fact = filled(len(is_needed), -1), filled(search.facts.count, -1)
    found: Json = {"facts": [], "rules": [], "lemmas": []}
    facts: list[list[int]] = found["facts"]
    for number, c in enumerate(order):
        new_nogood[c] = i32(number)
        literals = proof.literals[proof.begin(c) : proof.end(c)]
        for i in range(len(literals)):
            fact = i64(literals[i]) >> 1
            if new_fact[fact] < 0:
                new_fact[fact] = i32(len(facts))
                facts.append([fact // search.facts.items, fact % search.facts.items])
            literals[i] = 2 * new_fact[fact] + (literals[i] & 1)
        rule: Any = proof.rules[c]
        if rule:
            found["rules"].append([rule[0], to_list(literals), rule[1]])
        else:
            hints = vec[i32]([new_nogood[i64(h)] for h in proof.hints_of(c)])
            found["lemmas"].append([to_list(literals), to_list(hints)])
    lacking = _overdraft(found, instance, g, pace) - pace * (search.facts.items + 2 * len(facts))
    facts += [facts[0].copy() for _ in range(0, lacking, 2 * pace)]  # idle, but read
    return {"refutation": found}


def _needed(proof: Proof, contradiction: i64) -> vec[u8]:
    """Hints only point back, so one pass from the end finds all that is cited."""
    is_needed = flags(contradiction + 1)
    is_needed[contradiction] = 1
    for c in range(contradiction, -1, -1):
        if is_needed[c]:
            for h in proof.hints_of(c):
                is_needed[i64(h)] = 1
    return is_needed


def _overdraft(found: Json, instance: Paths, g: Graph, pace: int) -> int:
    """At least the work of checking that the rules and lemmas do not pay for by their own size.

    It is nothing, unless the hints are very long or the degrees very high.
    """
    touches = [2] * g.m
    for e in [e for group in instance.groups for e in group]:
        touches[e] += 1
    most_touches, overdraft = max(touches, default=0), 0
    sizes: list[int] = []
    for name, literals, details in found["rules"]:
        sizes.append(len(literals))
        if name == "touch":
            overdraft += max(0, most_touches - 2 * pace)
        elif name in ("degree", "cut"):
            side: list[int] = details[2] if name == "cut" else details[2:]
            overdraft += max(0, sum(g.degree(v) - pace for v in side))
    for literals, given in found["lemmas"]:
        sizes.append(len(literals))
        hints: list[int] = given
        overdraft += max(0, sum(sizes[h] - pace for h in hints))
    return overdraft

"""A refutation: rules that any disjoint paths obey, and lemmas that end in a contradiction.

A *fact* says that a path uses a vertex, an edge or a group. *Literal* 2f asserts fact f, and
2f + 1 denies it. Each rule and each lemma lists literals that cannot all hold: a rule for a reason
in `rules`, and a lemma because of the earlier lists that its *hints* name. The last lemma lists
none, so it says that there are no disjoint paths at all.
"""

from certify_checkers.errors import Rejected
from certify_checkers.paths.allowance import Allowance
from certify_checkers.paths.question import Paths
from certify_checkers.paths.rules import Claim, Rules
from certify_checkers.witness import fields, ids, items


def check(instance: Paths, given: object) -> None:
    """Raise `Rejected` unless this refutes the instance."""
    proof = fields(given, "the refutation", ("facts", "rules", "lemmas"))
    size = instance.graph.n + instance.graph.m + len(instance.groups)  # how many items there are
    meaning: list[Claim] = []  # of each literal
    for fact in items(proof["facts"], "the list of facts"):
        pair, item = items(fact, "a fact", 2)
        ids([pair], len(instance.pairs), "a fact's pair")
        ids([item], size, "a fact's item")
        meaning += Claim(pair, item, True), Claim(pair, item, False)
    allowance = Allowance(size + len(meaning))
    rules, impossible = Rules(instance, size, allowance), []
    for i, rule in enumerate(items(proof["rules"], "the list of rules")):
        name, literals, details = items(rule, "a rule", 3)
        claims = [meaning[x] for x in ids(literals, len(meaning), "a rule's list of literals")]
        if not rules.forbid(name, claims, details):
            raise Rejected(f"rule {i} does not apply")
        impossible.append(literals)
    holds_in = [-1] * len(meaning)  # the latest lemma under whose assumptions a literal holds
    for i, lemma in enumerate(items(proof["lemmas"], "the list of lemmas")):
        literals, hints = items(lemma, "a lemma", 2)
        ids(literals, len(meaning), "a lemma's list of literals")
        cited = [impossible[h] for h in ids(hints, len(impossible), "a lemma's list of hints")]
        allowance.spend(len(cited), sum(map(len, cited)))
        if not _follows(literals, cited, holds_in, i):
            raise Rejected(f"lemma {i} does not follow from its hints")
        impossible.append(literals)
    if impossible[-1:] != [[]]:
        raise Rejected("the refutation does not end in a contradiction")


def _follows(assumed: list[int], cited: list[list[int]], holds_in: list[int], now: int) -> bool:
    """Where all of a cited list but one literal hold, that one is false; until all of one hold."""
    for x in assumed:
        holds_in[x] = now
    for literals in cited:
        left = [x for x in literals if holds_in[x] != now]
        if len(left) != 1:
            return not left
        holds_in[left[0] ^ 1] = now
    return False

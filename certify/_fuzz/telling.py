"""Findings and counts in words."""

import json
from collections.abc import Iterable, Mapping

import certify
from certify._core.words import count, printable
from certify._fuzz.faults import Fault, Outcome
from certify._fuzz.judge import clipped, exactly
from certify._fuzz.search import Search
from certify._problems import PROBLEMS
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

_LINES_OF_OUTPUT = 6
_ASIDES = {
    Outcome.PROVED: "witness checked",
    Outcome.UNCONFIRMED: "oracle undecided",
    Outcome.DECLINED: "not supported",
    Outcome.UNCERTIFIED: "no certified answer",
}


def tally(seen: Search) -> str:
    """Such as "950 right; not supported: 50"."""
    if seen.failure is not None:
        return f"{seen.failure[1].kind} in case {seen.cases}"
    counts = seen.outcomes.copy()
    counts[Outcome.PROVED] += counts[Outcome.UNCONFIRMED]
    asides = [
        f"{words}: {counts[outcome]}" for outcome, words in _ASIDES.items() if counts[outcome]
    ]
    return "; ".join([f"{seen.compared} right", *asides])


def finding(
    name: str, instance: Json, fault: Fault, certificate: Json | None, more: Mapping[str, str]
) -> str:
    """The instance, what went wrong, the right answer and its proof, and then `more`."""
    size = (
        f"{count(instance['n'], 'vertex', 'vertices')} and {count(len(instance['edges']), 'edge')}"
    )
    rows: dict[str, Iterable[str]] = {
        "instance": [json.dumps(instance, default=str)],
        "returned": [fault.returned],
        "fault": [fault.detail],
        "printed": map(clipped, fault.output.strip().splitlines()[-_LINES_OF_OUTPUT:]),
    }
    if certificate is not None:
        rows |= {"correct": [json.dumps(certificate["answer"])], "proof": _proof(certificate)}
    rows |= {key: [text] for key, text in more.items()}
    lines = [printable(f"{fault.kind.capitalize()} from {name}, on {size}:")]
    for key, texts in rows.items():
        for i, text in enumerate(filter(None, texts)):
            lines.append(f"  {'' if i else key:<8}  {printable(text)}")
    return "\n".join(lines)


def _proof(certificate: Json) -> list[str]:
    """The witness in words, once the checker has accepted the certificate as it will be saved."""
    certify.check(certificate)
    instance, answer = read_instance(exactly(certificate["instance"])), certificate["answer"]
    if "at_least" in answer:
        answer = {"value": answer["at_least"]}
    return PROBLEMS[instance.problem].explain(instance, answer, certificate["witness"], str)

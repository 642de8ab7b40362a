"""Counterexamples and verdicts in words."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from textwrap import indent

import certify
from certify._core import shell
from certify._core.words import count, printable
from certify._problems import PROBLEMS
from certify._report.summary import counted
from certify._report.verdicts import SHOWN_EDGES, Verdicts
from certify._testing.calling import Convention, clipped, exactly
from certify._testing.faults import Fault, Kind
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

NOTHING_COMPARED = "Nothing was compared, so this is not a pass."
_LINES_OF_OUTPUT = 6
_ASIDES = {
    "PROVED": "witness checked",
    "UNCONFIRMED": "oracle undecided",
    "DECLINED": "not supported",
    "UNCERTIFIED": "no certified answer",
}


def sort(fault: Fault) -> str:
    """What makes two failures the same: their kind, and the part or the exception."""
    raised = re.match(r"\w*", fault.detail) if fault.kind is Kind.EXCEPTION else None
    return f"{fault.kind} {raised[0] if raised else fault.part}".strip()


def counterexample(
    convention: Convention | None, instance: Json, fault: Fault, proof: Json | None
) -> Json:
    """All that a report says of a failure, given a certificate of the right answer or None."""
    test = None
    if convention is not None and proof is not None:
        test = convention.regression(instance, proof["answer"], fault)._asdict()
        proof = proof | {"instance": convention.labelled(instance)}  # in the subject's numbering
    n, m = instance["n"], len(instance["edges"])
    kind = f"wrong {fault.part}" if fault.kind is Kind.WRONG_PART and fault.part else fault.kind
    printed = fault.output.strip().splitlines()[-_LINES_OF_OUTPUT:]
    return {
        "kind": str(fault.kind),
        "sort": sort(fault),
        "what": kind.capitalize(),
        "size": f"{counted(n, 'vertex', 'vertices')} and {counted(m, 'edge')}",
        "detail": fault.detail,
        "call": "" if convention is None or convention.is_native else convention.call(instance),
        "returned": fault.returned,
        "output": "\n".join(map(clipped, printed)),
        "correct": proof and proof["answer"],
        "proof": _in_words(proof) if proof else [],
        "vertices": n,
        "edges": m,
        "instance": instance,
        "certificate": proof,
        "test": test,
        "origin": "",
        "recurs": True,
        "threshold": None,
    }


def finding(name: str, found: Json, is_brief: bool = False, **more: str) -> str:
    """The instance, what went wrong, the right answer and its proof, and then `more`."""
    is_shown = not found["call"] and found["edges"] + found["vertices"] <= 2 * SHOWN_EDGES
    rows: dict[str, Iterable[str]] = {
        "from": [found["origin"]],
        "instance": [json.dumps(found["instance"], default=str)]
        if is_shown and found["instance"]
        else [],
        "call": found["call"].splitlines(),
        "returned": [found["returned"]],
        "fault": [found["detail"]],
        "printed": found["output"].splitlines(),
        "correct": [json.dumps(found["correct"])] if found["correct"] and not found["call"] else [],
        "proof": found["proof"][: 1 if is_brief else None],
        **{key: [text] for key, text in more.items()},
    }
    lines = [printable(f"{found['what']} from {name}, on {found['size']}:")]
    for key, texts in rows.items():
        for i, text in enumerate(filter(None, texts)):
            lines.append(f"  {'' if i else key:<8}  {printable(text)}")
    return "\n".join(lines)


def outcome(verdicts: Verdicts, out: Path | None) -> Iterator[str]:
    """The table, each counterexample, and the verdict. Files are named if they are in `out`."""
    width = max(len(solver["label"]) for solver in verdicts.solvers)
    for solver in verdicts.solvers:
        if solver["is_whole"]:
            yield printable(_line(solver, width))
            continue
        if len(verdicts.solvers) > 1:
            yield "\n" + printable(f"{solver['name']}, {solver['problem']}:")
        for name, trait in solver["traits"].items():
            verdict = trait["verdict"].upper() if trait["fails"] else trait["verdict"]
            yield printable(f"  {name:<15}  {verdict:<14}  {trait['summary']}")
    for solver in verdicts.solvers:
        for name, trait in solver["traits"].items():
            for found in trait["counterexamples"]:
                text = finding(solver["name"], found, not trait["fails"], **_files(found, out))
                yield f"\n{text}" if solver["is_whole"] else f"\n[{name}] {text}"
                if out is None and trait["fails"] and found["test"] and found["test"]["text"]:
                    yield "\n" + indent(found["test"]["text"], "    ").rstrip()
    yield from (printable(f"certify itself failed: {error}") for error in verdicts.errors)
    if not all(solver["is_whole"] for solver in verdicts.solvers) or verdicts.unfinished:
        yield f"\n{verdicts.verdict}: {verdicts.gist}"
    elif faults := sum(trait["fails"] for trait in verdicts.traits):
        yield f"\nFound {counted(faults, 'fault')}."
    elif verdicts.compared:
        yield f"\nNo fault in {count(verdicts.compared, 'comparison')} with a certified answer."
    else:
        yield f"\n{NOTHING_COMPARED}"
    if not verdicts.compared and any(trait["outcomes"]["DECLINED"] for trait in verdicts.traits):
        yield "Say what the solver supports with --problem, --disjoint, --directed or --simple."


def _line(solver: Json, width: int) -> str:
    """Of a subject that was searched as a whole."""
    traits = solver["traits"].values()
    counts = sum((trait["outcomes"] for trait in traits), Counter[str]())
    counts["PROVED"] += counts["UNCONFIRMED"]
    right = counts["AGREED"] + counts["PROVED"]
    asides = [f"{words}: {counts[key]}" for key, words in _ASIDES.items() if counts[key]]
    status, tally = "ok" if right else "-", "; ".join([f"{right} right", *asides])
    for found in (found for trait in traits for found in trait["counterexamples"]):
        status, tally = "FAULT", f"{found['kind']} in case {found['case']}"
    return f"  {status:<5}  {solver['label']:<{width}}  {tally}"


def _files(found: Json, out: Path | None) -> dict[str, str]:
    rows = {"note": found["note"]}
    if out is not None:
        path = out / found["file"]
        if found["correct"] is None:
            rows["saved"] = f"{path} (the instance alone: no algorithm gave a certified answer)"
        else:
            rows["check"] = shell.command("certify", "check", path)
        rows["test"] = str(out / found["test"]["file"]) if found["test"] else ""
        rows["replay"] = found["replay"]
    return rows


def _in_words(certificate: Json) -> list[str]:
    """The witness, once the checker has accepted the certificate as it will be saved."""
    certify.check(certificate)
    instance = read_instance(exactly(certificate["instance"]))
    answer, names = certificate["answer"], certificate["instance"].get("labels")
    if "at_least" in answer:
        answer = {"value": answer["at_least"]}
    explain = PROBLEMS[instance.problem].explain
    return explain(
        instance, answer, certificate["witness"], lambda v: str(names[v] if names else v)
    )

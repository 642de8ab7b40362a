"""The two things that ``certify fuzz`` does: search, and replay."""

import shlex
from collections.abc import Sequence
from typing import Any, Literal

from click import echo

from certify._core.words import count, printable
from certify._fuzz import telling
from certify._fuzz.campaign import Finding, Target, examine_once, fuzz
from certify._fuzz.faults import Fault, Outcome
from certify._fuzz.saving import Folder
from certify._fuzz.scope import usual_disjoint
from certify._fuzz.search import Search
from certify_checkers import jsonfile
from certify_checkers.errors import InputError
from certify_checkers.exact import to_json, weight
from certify_checkers.instance import read_instance
from certify_checkers.model import Json

Verdict = Literal["pass", "fault", "nothing compared"]

_UNREPEATED = (
    "a new process did not fail on this instance alone, so the fault depends on earlier calls, "
    "on time or on chance"
)


def search_all(
    targets: Sequence[Target],
    cases: int,
    seed: int,
    folder: Folder,
    solver_options: Sequence[str],
    run_options: Sequence[str],
) -> Verdict:
    """Print a line for each target, then the findings. The options go into replay commands."""
    width = max(len(target.label) for target in targets)
    searches, reports = [], []
    for target in targets:
        seen, found = fuzz(target, cases, seed)
        searches.append(seen)
        status = "FAULT" if found else "ok" if seen.compared else "-"
        echo(f"  {status:<5}  {target.label:<{width}}  {telling.tally(seen)}")
        if found is not None:
            reports.append(_saved(target, found, folder, solver_options, run_options))
    for report in reports:
        echo(f"\n{report}")
    return _concluded(searches, len(reports))


def replay(targets: Sequence[Target], file: str) -> Verdict:
    """Ask each target that admits it about the instance in a file. Nothing is saved."""
    instance = _read_instance(file)
    verdict: Verdict = "nothing compared"
    for target in (target for target in targets if target.admits(instance)):
        outcome = examine_once(target, instance)
        if isinstance(outcome, Fault):
            verdict = "fault"
            echo(telling.finding(target.name, instance, outcome, target.prove(instance), {}))
            continue
        echo(printable(f"No fault from {target.name}: {outcome.value}."))
        if verdict != "fault" and outcome not in (Outcome.DECLINED, Outcome.UNCERTIFIED):
            verdict = "pass"
    if verdict == "nothing compared":
        echo("Nothing was compared, so this is not a pass.")
    return verdict


def _saved(
    target: Target,
    found: Finding,
    folder: Folder,
    solver_options: Sequence[str],
    run_options: Sequence[str],
) -> str:
    """Save a finding at once, and return its report."""
    certificate = target.prove(found.instance)
    file = folder.save(found.instance, certificate)
    path = f"./{file}" if str(file).startswith("-") else str(file)
    more = {} if found.recurs else {"note": _UNREPEATED}
    if certificate is None:
        more["saved"] = f"{path} (the instance alone: no algorithm gave a certified answer)"
    else:
        more["check"] = shlex.join(["certify", "check", path])
    options = ["--replay", path] if found.recurs else run_options
    more["replay"] = shlex.join(["certify", "fuzz", *solver_options, *options])
    return telling.finding(target.name, found.instance, found.fault, certificate, more)


def _concluded(searches: Sequence[Search], faults: int) -> Verdict:
    compared = sum(seen.compared for seen in searches)
    if faults:
        echo(f"\nFound {count(faults, 'fault')}.")
        return "fault"
    if compared:
        echo(f"\nNo fault in {count(compared, 'comparison')} with a certified answer.")
        return "pass"
    echo("\nNothing was compared, so this is not a pass.")
    if any(seen.outcomes[Outcome.DECLINED] for seen in searches):
        echo("Say what the solver supports with --problem, --disjoint, --directed or --simple.")
    return "nothing compared"


def _read_instance(file: str) -> Json:
    """The one instance in a file, bare or in a certificate or case, in the form of a drawn one."""
    (place, data), *more = jsonfile.read(file)
    if more:
        raise InputError(f"{file} holds {len(more) + 1} JSON values; --replay takes one")
    instance: Any = data.get("instance", data) if isinstance(data, dict) else data
    try:
        read_instance(instance)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
    found: Json = {key: x for key, x in instance.items() if x is not None}
    found.setdefault("disjoint", usual_disjoint(found["problem"]))
    found.setdefault("directed", False)
    for key in found.keys() & {"capacities", "lengths"}:
        found[key] = [to_json(weight(x)) for x in found[key]]
    return found

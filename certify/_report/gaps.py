"""What a report's runs did not cover, or left undecided."""

from collections.abc import Iterator

from certify._report.summary import Summary, counted


def gaps(summary: Summary) -> list[str]:
    """One sentence for each, the gravest first."""
    return [*_undecided(summary), *_untried(summary), *_beyond_the_oracle(summary)]


def _undecided(s: Summary) -> Iterator[str]:
    if s.unfinished:
        yield f"The run is unfinished: {counted(s.unfinished, 'shard')} did not run."
    if s.escaped:
        yield f"The fuzzer did not catch, with every seed: {', '.join(s.escaped)}."
    if where := _by_problem(s, "outcomes", "not certified"):
        yield f"No algorithm certified an answer to some instances: {where}."
    if where := _by_problem(s, "cases", "unconfirmed"):
        yield f"Some stated answers were neither confirmed nor refuted: {where}."
    for what, sentence in (
        ("uncertified", "Answers with no witness count as no evidence: {}."),
        ("timed out", "Some calls ran out of time, and count as no evidence: {}."),
        ("skipped", "After a hang or a crash, a shard skips that code's further calls: {}."),
    ):
        found = [
            f"{n:,} of {name} ({problem})"
            for problem, about in s.problems.items()
            for name in about["algorithms"]
            if (n := s.count(problem, "algorithms", name, what))
        ]
        if found:
            yield sentence.format(", ".join(found))


def _untried(s: Summary) -> Iterator[str]:
    if left_out := [problem for problem in s.problems if problem not in s.tried]:
        yield f"Problems left out: {', '.join(left_out)}."
    idle = []
    for problem in s.tried:
        rows = s.rows(problem)
        unused = [row.name for row in rows if not (any(row.answers) or row.open or row.failed)]
        if unused:
            idle.append(f"{'any' if len(unused) == len(rows) else ', '.join(unused)} of {problem}")
    if idle:
        yield f"Algorithms that met no instance: {'; '.join(idle)}."
    if partly := [p for p in s.tried if not is_exhaustive(s, p)]:
        if not any(s.count(p, "instances", "small") for p in partly):
            yield f"No small instances were enumerated for {', '.join(partly)}."
        else:
            yield f"The small instances were sampled, not exhausted, for {', '.join(partly)}."
    if not s.total("instances", "random"):
        yield "No random instances were tried."
    has, tried = (max(run["topohub"][key] for run in s.runs) for key in ("has", "tried"))
    if not has:
        yield "TopoHub's networks were not tried, as the topohub package was not installed."
    elif tried < has:
        yield f"A run tried {tried or 'none'} of TopoHub's {has} real networks."
    if not s.zoo:
        yield "The zoo of wrong solvers was not run."
    if any(run["build"] != "compiled" for run in s.runs):
        yield "The solvers ran uncompiled, so the timings do not show their speed."


def _beyond_the_oracle(s: Summary) -> Iterator[str]:
    if where := _by_problem(s, "oracle", "undecided"):
        yield f"The oracle was undecided on some questions, which is not agreement: {where}."
    if where := _by_problem(s, "oracle", "too large"):
        yield f"Instances too large for the oracle rest on the checker alone: {where}."


def is_exhaustive(summary: Summary, problem: str) -> bool:
    """Whether some finished run tried every one of a problem's small instances."""
    for run in summary.runs:
        counts = run["problems"].get(problem, {}).get("counts", {})
        in_scope = counts.get("small", {}).get("in scope")
        is_finished = run["shards"]["finished"] == run["shards"]["planned"]
        if is_finished and in_scope and counts.get("instances", {}).get("small") == in_scope:
            return True
    return False


def _by_problem(s: Summary, *route: str) -> str:
    return ", ".join(f"{n:,} of {p}" for p in s.problems if (n := s.count(p, *route)))

"""Runs on somebody's solver, added up: a verdict for each trait, and the files to go with it."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from math import log
from pathlib import Path, PurePath

from certify._core import shell
from certify._report import saved
from certify._report.summary import counted, digest, distinct
from certify_checkers.model import Json

_GRAVEST_FIRST = ("fault", "limit", "pass", "not-applicable")
_SAME_SOLVER = ("name", "problem", "instances")
_FAULTS_IN = ("small", "files")
SHOWN_EDGES = 200  # a larger instance is left to its file
_SHOWN_TEXT = 20_000  # characters of a regression test
_FEWEST = 5  # right replies, for a pass beside a fault that hides other replies
_MOST_SHOWN = 3  # counterexamples for one trait
_UNREPEATED = (
    "a new process did not fail on this instance alone, so the fault depends on earlier calls, "
    "on time or on chance"
)


class Verdicts:
    """Everything that a report in the folder `out` says. `files` go with it, by name."""

    def __init__(self, runs: Sequence[Json], out: Path) -> None:
        self.runs, self._out = distinct(runs), out
        self.files: dict[str, str] = {}
        self.strict = any(run["settings"]["strict"] for run in self.runs)
        self.unfinished = sum(r["shards"]["planned"] - r["shards"]["finished"] for r in self.runs)
        self.errors = [failure["message"] for run in self.runs for failure in run["failures"]]
        gathered: dict[str, tuple[list[Json], list[Json]]] = {}
        for run in self.runs:
            for i, subject in enumerate(run["subjects"]):
                key = json.dumps([subject[key] for key in _SAME_SOLVER])
                mine = [r | {"subject": subject} for r in run["examined"] if r["subject"] == i]
                subjects, records = gathered.setdefault(key, ([], []))
                subjects.append(subject)
                records += mine
        self.solvers = [self._solver(*pair) for pair in gathered.values()]
        self.traits = [trait for solver in self.solvers for trait in solver["traits"].values()]
        self.compared = sum(_compared(trait["outcomes"]) for trait in self.traits)
        self.failed = any(trait["fails"] for trait in self.traits)
        self.passed = self.compared > 0 and not (self.failed or self.unfinished or self.errors)

    @property
    def verdict(self) -> str:
        """One word."""
        if self.failed:
            return "Failed"
        return "Passed" if self.passed else "Unfinished" if self.unfinished else "Undecided"

    @property
    def gist(self) -> str:
        """One sentence."""
        faults, limits = (sum(t["verdict"] == v for t in self.traits) for v in ("fault", "limit"))
        if not (self.compared or faults or limits):
            return "nothing was compared, so this is not a pass."
        found = f"{counted(faults, 'fault')} and {counted(limits, 'limit')}"
        return (
            f"{found}; {counted(self.compared, 'reply', 'replies')} agreed with a certified answer."
        )

    def to_json(self) -> Json:
        """The contents of ``report.json``."""
        gravest: Json = {}
        for solver in self.solvers:
            for name, trait in solver["traits"].items():
                gravest[name] = min(gravest.get(name, trait), trait, key=_gravity)
        return {
            **saved.STAMP,
            "format": saved.SOLVER_FORMAT,
            "passed": self.passed,
            "verdict": self.verdict,
            "gist": self.gist,
            "strict": self.strict,
            "traits": gravest,
            "solvers": self.solvers,
            "runs": self.runs,
        }

    def _solver(self, subjects: Sequence[Json], records: Sequence[Json]) -> Json:
        """One solver on one kind of instance, as several runs may have had it."""
        curves = {(c["family"], c["axis"]): c for record in records for c in record["timings"]}
        timings = [c | {"growth": _growth(c["points"])} for c in curves.values() if c["points"]]
        tries = {name: words for subject in subjects for name, words in subject["tries"].items()}
        is_whole = all(subject["is_whole"] for subject in subjects)
        traits = {
            name: self._trait(name, records, is_whole) | {"tries": words}
            for name, words in tries.items()
        }
        if sized := [c for c in timings if c["axis"] == "edges" and c["growth"] is not None]:
            traits["time"] |= _figure(max(sized, key=lambda c: c["growth"]), traits["time"])
        about = {key: subjects[0][key] for key in (*_SAME_SOLVER, "label", "convention")}
        return about | {"is_whole": is_whole, "traits": traits, "timings": timings}

    def _trait(self, name: str, records: Sequence[Json], is_whole: bool) -> Json:
        """Any examination may have found a counterexample that is this trait's."""
        own = [record for record in records if record["trait"] == name]
        outcomes = sum((Counter(record["outcomes"]) for record in own), Counter[str]())
        every = [x | {"subject": r["subject"]} for r in records for x in r["counterexamples"]]
        found = [one for one in every if one["trait"] == name]
        faults = {
            one["sort"] for one in every if one["trait"] == "small" and name not in _FAULTS_IN
        }
        if name == "time":  # whose instances add nothing but size, and seldom shrink far
            found = [one for one in found if one["kind"] == "hang" or one["sort"] not in faults]
        shown = list(map(self._shown, found[:1] if is_whole else _best(found)))
        if shown:
            is_fault = name in _FAULTS_IN and not all(one.get("is_limit") for one in shown)
            verdict = "fault" if is_fault else "limit"
            summary = shown[0].get("summary") or shown[0]["title"].lower()
            summary += "; perhaps the fault in small" * (shown[0]["sort"] in faults)
        else:
            verdict, summary = _unrefuted(own, outcomes, any(r["is_final"] for r in records))
        return {
            "verdict": verdict,
            "summary": summary or ("no file was named" if name == "files" else "not tried"),
            "cases": outcomes.total(),
            "outcomes": outcomes,
            "fails": verdict == "fault" or any(name in x["subject"]["claims"] for x in found),
            "threshold": shown[0]["threshold"] if shown else None,
            "growth": None,
            "counterexamples": shown,
        }

    def _shown(self, found: Json) -> Json:
        """A counterexample as the pages have it, with its files added to `files`."""
        subject = (found := dict(found)).pop("subject")
        number = 1 + sum("/" not in name for name in self.files)
        stem = "unproved" if found["certificate"] is None else "counterexample"
        file = f"{stem}.json" if number == 1 else f"{stem}-{number}.json"
        self.files[file] = json.dumps(found["certificate"] or found["instance"]) + "\n"
        if test := found["test"]:
            name, text = PurePath(test["name"]), test["text"]
            stem, suffix = (re.sub(r"\W", "_", x)[:60] for x in (name.stem, name.suffix[1:]))
            test = test | {"file": f"failures/{stem}_{digest(text)}.{suffix}"}
            self.files[test["file"]] = text
            test["text"] = text if len(text) <= _SHOWN_TEXT else None
        replay = [*subject["replay"], "--replay", self._out / file]
        replay += ["--strict"] * (found["kind"] == "changed input")
        large = {"instance": None, "certificate": None} if found["edges"] > SHOWN_EDGES else {}
        return (
            found
            | large
            | {
                "title": f"{found['what']} on {found['size']}",
                "note": "" if found["recurs"] else _UNREPEATED,
                "test": test,
                "file": file,
                "replay": shell.command(*(replay if found["recurs"] else subject["repeat"])),
            }
        )


def _best(found: Sequence[Json]) -> list[Json]:
    """The smallest of each sort. One that was met by the way counts only if there is no other."""
    sorts: dict[str, Json] = {}
    sought = [one for one in found if not one.get("is_spare")]
    for one in sorted(sought or found, key=lambda one: (one["edges"], one["vertices"])):
        sorts.setdefault(one["sort"], one)
    return list(sorts.values())[:_MOST_SHOWN]


def _unrefuted(own: Sequence[Json], outcomes: Counter[str], is_cut_short: bool) -> tuple[str, str]:
    """The verdict and summary of a trait that has no counterexample."""
    remark = next((record["remark"] for record in own if record["remark"]), "")
    right, hidden = _compared(outcomes), sum(record["hidden"] for record in own)
    if right >= (_FEWEST if hidden else 1):
        tally = f"{right:,} right"
        tally = f"nothing new: {tally}, and {hidden} met the fault in small" if hidden else tally
        return "pass", "; ".join(filter(None, (tally, remark)))
    if hidden or outcomes["FAILED"] or (is_cut_short and not remark):
        return "not-applicable", "hidden by the fault in small"
    return "not-applicable", remark or ("it declined them all" if outcomes["DECLINED"] else "")


def _figure(worst: Json, trait: Json) -> Json:
    """The steepest growth, which is also the summary unless there is a limit to tell of."""
    edges, seconds = worst["points"][-1]
    summary = (
        f"grows as edges^{worst['growth']:.1f} at worst, on “{worst['family']}”: "
        f"{seconds:.2g} s for {edges:,} edges"
    )
    return {"growth": worst["growth"]} | (
        {"summary": summary} if trait["verdict"] == "pass" else {}
    )


def _compared(outcomes: Counter[str]) -> int:
    return outcomes["AGREED"] + outcomes["PROVED"] + outcomes["UNCONFIRMED"]


def _gravity(trait: Json) -> tuple[int, bool]:
    return _GRAVEST_FIRST.index(trait["verdict"]), not trait["fails"]


def _growth(points: Sequence[Sequence[float]]) -> float | None:
    """The exponent over the last few sizes, if they took clearly longer than the quickest."""
    floor = min(seconds for _, seconds in points)
    clear = [(x, seconds - floor / 2) for x, seconds in points if seconds > max(2 * floor, 1e-4)]
    (x, t), (last_x, last_t) = clear[-4:][:1] + clear[-1:] or [(1, 1)] * 2
    return round(log(last_t / t) / log(last_x / x), 1) if last_x > 1.3 * x else None

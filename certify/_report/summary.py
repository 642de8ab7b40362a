"""Runs added up: the verdict, the table of evidence, and each failure with its replay command."""

import json
import re
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from certify._core import shell
from certify._report import saved
from certify_checkers.model import Json

# The table's columns: the counts that each adds up. First answers, then tests of those answers.
ANSWERS = {
    "Small": ("small", "showcase"),
    "Random": ("random",),
    "Networks": ("network", "graph"),
    "Cases": ("case",),
}
TESTS = {
    "Oracle agrees": ("oracle",),
    "Known answer": ("stated",),
    "Cross-checks": ("cross-check",),
    "Forgeries rejected": ("forgery",),
}
OPEN = ("uncertified", "timed out", "skipped")


class Row(NamedTuple):
    """One algorithm's line of the table."""

    name: str
    source: str
    bound: str
    answers: list[int]
    tests: list[int]
    open: int
    failed: int


class Summary:
    """Everything that a report says, for a report in the folder `out`."""

    def __init__(self, runs: Sequence[Json], out: Path) -> None:
        self.runs = distinct(runs)
        self.problems: dict[str, Json] = {}
        self._counts: Counter[tuple[str, ...]] = Counter()
        for run in self.runs:
            for name, problem in run["problems"].items():
                known = self.problems.setdefault(name, {**problem, "algorithms": {}})
                known["algorithms"].update(problem["algorithms"])
                self._add(name, problem["counts"])
        self.failures = [
            _with_replay(failure, i, run["settings"], out)
            for i, run in enumerate(self.runs)
            for failure in run["failures"]
        ]
        self.unfinished = sum(r["shards"]["planned"] - r["shards"]["finished"] for r in self.runs)
        self.certified = self.total("outcomes", "certified")
        self.failure_count = max(len(self.failures), sum(self.breakdown("failures").values()))
        self.passed = not self.failure_count and not self.unfinished and self.certified > 0

    def count(self, problem: str, *route: str) -> int:
        """One count of one problem."""
        return self._counts[problem, *route]

    def total(self, *route: str) -> int:
        """One count, over every problem."""
        return sum(self.count(problem, *route) for problem in self.problems)

    def breakdown(self, group: str, problem: str | None = None) -> Counter[str]:
        """The counts of a group such as "families" by their last key, for one problem or all."""
        found: Counter[str] = Counter()
        for (name, first, *_, last), number in self._counts.items():
            if first == group and problem in (None, name):
                found[last] += number
        return found

    def rows(self, problem: str) -> list[Row]:
        """The table's lines for a problem."""
        rows = []
        for name, about in self.problems[problem]["algorithms"].items():
            answers, tests, (undecided, failed) = (
                [sum(self.count(problem, "algorithms", name, k) for k in keys) for keys in columns]
                for columns in (ANSWERS.values(), TESTS.values(), (OPEN, ("failed",)))
            )
            rows.append(
                Row(name, about["source"], about["bound"], answers, tests, undecided, failed)
            )
        return rows

    @property
    def tried(self) -> list[str]:
        """The problems that some run was asked to try."""
        return [p for p in self.problems if any(p in r["settings"]["problems"] for r in self.runs)]

    @property
    def totals(self) -> dict[str, int]:
        """The headline figures."""
        everyone = self.breakdown("algorithms")
        return {
            "instances": sum(self.breakdown("instances").values()),
            "witnesses_accepted": sum(everyone[k] for keys in ANSWERS.values() for k in keys),
            "oracle_agreements": everyone["oracle"],
            "forgeries_rejected": everyone["forgery"],
            "failures": self.failure_count,
        }

    @property
    def zoo(self) -> list[Json]:
        """Each wrong solver, with the `cases` that it took for each seed (None: it escaped)."""
        solvers: dict[str, Json] = {}
        for hunt in (hunt for run in self.runs for hunt in run["zoo"]):
            entry = solvers.setdefault(hunt["name"], {**hunt, "cases": {}})
            entry["cases"][hunt["seed"]] = hunt["cases"]
        return list(solvers.values())

    @property
    def escaped(self) -> list[str]:
        """The wrong solvers that some seed did not catch."""
        return [solver["name"] for solver in self.zoo if None in solver["cases"].values()]

    @property
    def verdict(self) -> str:
        """One word."""
        if self.failure_count:
            return "Failed"
        return "Passed" if self.passed else "Unfinished" if self.unfinished else "Undecided"

    @property
    def gist(self) -> str:
        """One sentence."""
        t = self.totals
        return (
            f"{counted(t['failures'], 'failure')} on {counted(t['instances'], 'instance')}; "
            f"{counted(t['witnesses_accepted'], 'witness', 'witnesses')} accepted, "
            f"{t['oracle_agreements']:,} confirmed by the oracle, "
            f"{counted(t['forgeries_rejected'], 'forgery', 'forgeries')} rejected."
        )

    @property
    def second_opinion(self) -> str:
        """What the proved checker did, in a sentence. Runs of release 1.0.0 knew of none."""
        if any(run.get("proved_checker") for run in self.runs):
            proved = counted(self.total("outcomes", "proved"), "certificate")
            return f"The checker that is proved sound in Coq also proved {proved}."
        return "The checker that is proved sound in Coq was absent; “make proof” builds it."

    @property
    def reservations(self) -> list[str]:
        """What a reader of the verdict must know at once."""
        said = []
        if self.unfinished:
            said.append(f"{counted(self.unfinished, 'shard')} did not run.")
        if missed := self.total("outcomes", "not certified"):
            said.append(f"{counted(missed, 'instance')} got no certified answer.")
        if unconfirmed := self.total("cases", "unconfirmed"):
            said.append(f"{counted(unconfirmed, 'stated answer')} could not be confirmed.")
        if self.escaped:
            said.append(f"{counted(len(self.escaped), 'wrong solver')} of the zoo escaped.")
        return said

    @staticmethod
    def title(failure: Json) -> str:
        """Whose failure it is."""
        culprit = "the checker" if failure["forgery"] else failure["algorithm"]
        return ", ".join(filter(None, (failure["problem"], culprit)))

    @property
    def files(self) -> dict[str, str]:
        """The file that replays each failure, by name."""
        return {failure["file"]: case_file(failure) for failure in self.failures if failure["file"]}

    def to_json(self, gaps: Sequence[str]) -> Json:
        """The contents of ``report.json``."""
        return {
            **saved.STAMP,
            "passed": self.passed,
            "totals": self.totals,
            "not_covered": gaps,
            "failures": self.failures,
            "runs": [{key: x for key, x in run.items() if key != "failures"} for run in self.runs],
        }

    def _add(self, problem: str, counts: Json) -> None:
        for group, entries in counts.items():
            for key, entry in entries.items():
                if isinstance(entry, int):
                    self._counts[problem, group, key] += entry
                else:
                    self._counts.update({(problem, group, key, k): n for k, n in entry.items()})


def counted(number: int, noun: str, plural: str = "") -> str:
    """Such as "1 case" or "12,000 cases"."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def case_file(failure: Json) -> str:
    """The text of the file that replays a failure: a case."""
    case = {key: value for key, value in failure["case"].items() if value is not None}
    return json.dumps({**case, "why": f"{Summary.title(failure)}: {failure['message']}"}) + "\n"


def digest(text: str) -> str:
    """The end of a failure file's name, by which we know that nobody has edited it."""
    return sha256(text.encode()).hexdigest()[:10]


def distinct(runs: Sequence[Json]) -> list[Json]:
    """A run that was made twice is one piece of evidence: keep the copy that got furthest."""
    kept: dict[str, Json] = {}
    for run in runs:
        same = [run["settings"], run["code"], run["versions"], run["failures"]]
        same += [run.get("source"), run.get("proved_checker")]
        key = json.dumps(same, sort_keys=True)
        if key not in kept or run["shards"]["finished"] > kept[key]["shards"]["finished"]:
            kept[key] = run
    return list(kept.values())


def _with_replay(failure: Json, run: int, settings: Json, out: Path) -> Json:
    if failure["case"] is None:  # there is no instance, so the problem's whole run is replayed
        file = None
        words = ["--problem", failure["problem"], "--cases", settings["cases"]]
        words += ["--zoo-seeds", settings["zoo_seeds"]]
    else:
        stem = re.sub(r"[^a-z0-9]+", "-", f"{failure['problem']} {failure['kind']}".lower())
        file = f"failures/{stem[:60]}-{digest(case_file(failure))}.json"
        words = [out / file, "--cases", 0]
    words += ["--seed", settings["seed"]]
    if failure["kind"] == "hang":
        words += ["--time-limit", f"{settings['time_limit']:g}"]
    replay = shell.command("certify", "verify", *words, "--out", out / "replay")
    return {key: failure[key] for key in saved.FAILURE} | {
        "run": run,
        "file": file,
        "replay": replay,
    }

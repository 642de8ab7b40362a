"""A whole run: plan it, run the shards that are not yet saved, and add up their findings."""

import sys
import time
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import closing, suppress
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path

from tqdm import tqdm

from certify._core.installation import build
from certify._harness import environment, inputs, plan
from certify._harness.findings import Findings
from certify._harness.journal import Journal
from certify._harness.pool import Finished, Numbered
from certify._problems import PROBLEMS
from certify_checkers.model import Json

Runner = Callable[[Iterable[Numbered]], Generator[Finished, None, None]]

_LOG_SECONDS = 10  # between lines of progress, where there is no terminal to draw a bar on


class Campaign:
    """The shards of a run, and its record before any of them has ended."""

    def __init__(self, settings: plan.Settings, files: Sequence[inputs.Input]) -> None:
        networks = inputs.topohub_keys()
        self.shards = plan.shards(settings, files, networks)
        self.blank: Json = {
            "settings": {**asdict(settings), "files": [file.summary() for file in files]},
            "code": environment.code(),
            "build": build(),
            "versions": environment.versions(),
            "machine": environment.machine(),
            "trusted_base": environment.trusted_base(),
            "shards": {"planned": len(self.shards), "finished": 0},
            "topohub": {"has": len(networks), "tried": plan.network_count(settings, networks)},
            "problems": {name: _describe(name) for name in PROBLEMS},
            "witnesses": [],
            "zoo": [],
            "measured": {
                "started": datetime.now(UTC).isoformat(timespec="seconds"),
                "seconds": 0.0,
                "restarts": 0,
                "timings": [],
            },
        }

    def is_same_as(self, run: Json) -> bool:
        """Whether a saved run has these very shards."""
        keys = "settings", "code", "topohub", "shards"
        return all(run[key] == self.blank[key] for key in keys)

    def run(self, journal: Journal, finished: dict[int, Json], runner: Runner) -> Json:
        """Run the shards that are not `finished`, until the last or Ctrl-C. Return the record."""
        pending = [(i, shard) for i, shard in enumerate(self.shards) if i not in finished]
        began = time.monotonic()
        with (
            suppress(KeyboardInterrupt),
            closing(_Progress(len(self.shards), finished)) as progress,
            closing(runner(pending)) as results,
        ):
            for number, findings in results:
                journal.save(number, findings)
                finished[number] = findings
                progress.advance(findings)
        record = _add_up(self.blank, finished)
        record["measured"]["seconds"] = round(time.monotonic() - began, 1)
        return record


def unfinished(out: Path) -> Json | None:
    """The record so far of the unfinished run in a folder, if there is one."""
    journal = Journal(out)
    begun = journal.plan()
    return None if begun is None else _add_up(begun["run"], journal.finished())


def _describe(name: str) -> Json:
    problem = PROBLEMS[name]
    return {
        "theorem": problem.theorem,
        "small_scope": problem.small_scope,
        "algorithms": {a.name: {"source": a.source, "bound": a.bound} for a in problem.algorithms},
        "counts": {},
    }


def _add_up(blank: Json, finished: dict[int, Json]) -> Json:
    total = Findings()
    for number in sorted(finished):  # the order in which they ended must not show
        total.add(finished[number])
    found = total.to_json()
    problems = {name: {**row, "counts": {}} for name, row in blank["problems"].items()}
    for name, *route, last, number in found["counts"]:
        counts = problems[name]["counts"]
        for key in route:
            counts = counts.setdefault(key, {})
        counts[last] = number
    restarts = sum(findings["restarts"] for findings in finished.values())
    return {
        **blank,
        "shards": {**blank["shards"], "finished": len(finished)},
        "problems": problems,
        **{key: found[key] for key in ("failures", "witnesses", "zoo")},
        "measured": {**blank["measured"], "restarts": restarts, "timings": found["timings"]},
    }


class _Progress:
    """A bar on a terminal; elsewhere, a line now and then."""

    def __init__(self, total: int, finished: dict[int, Json]) -> None:
        tqdm.monitor_interval = 0  # no thread, as the workers are forked
        self._total, self._done, self._logged = total, len(finished), float("-inf")
        self._failing = sum(bool(findings["failures"]) for findings in finished.values())
        self._bar = tqdm(total=total, initial=self._done, unit="shard", leave=False, disable=None)

    def advance(self, findings: Json) -> None:
        """Count one more shard."""
        self._done += 1
        self._failing += bool(findings["failures"])
        failing = f"{self._failing} with failures" if self._failing else ""
        self._bar.set_postfix_str(failing, refresh=False)
        self._bar.update()
        if self._bar.disable and time.monotonic() - self._logged >= _LOG_SECONDS:
            self._logged = time.monotonic()
            done = f"{self._done} of {self._total} shards done"
            print(", ".join(filter(None, (done, failing))), file=sys.stderr, flush=True)

    def close(self) -> None:
        """Take the bar away."""
        self._bar.close()

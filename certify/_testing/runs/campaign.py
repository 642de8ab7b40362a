"""A whole run: run the shards that are not yet saved, and add up their findings."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path

from tqdm import tqdm

from certify._core.installation import build
from certify._core.words import printable
from certify._testing.runs import environment, pool
from certify._testing.runs.findings import Findings
from certify._testing.runs.journal import Journal
from certify._testing.runs.plan import Shard
from certify_checkers.errors import InputError
from certify_checkers.model import Json

Runner = Callable[[Iterable[pool.Numbered]], pool.Results]

_LOG_SECONDS = 5  # between lines of progress, where there is no terminal to draw a bar on


class Campaign:
    """The shards of a run, and its record before any of them has ended."""

    def __init__(self, shards: Sequence[Shard], about: Json) -> None:
        self.shards = shards
        self.blank: Json = {
            "code": environment.code(),
            "build": build(),
            "versions": environment.versions(),
            "machine": environment.machine(),
            "shards": {"planned": len(shards), "finished": 0},
            "measured": {
                "started": datetime.now(UTC).isoformat(timespec="seconds"),
                "seconds": 0.0,
                "restarts": 0,
                "timings": [],
            },
            **about,
        }

    def run(self, runner: Runner, journal: Journal | None = None) -> Json:
        """Run what the journal lacks, until the last shard or Ctrl-C. Return the record."""
        finished, began = journal.finished() if journal else {}, time.monotonic()
        with (
            suppress(KeyboardInterrupt),
            closing(_Progress(len(self.shards), finished)) as progress,
            closing(runner(self._pending(finished))) as results,
        ):
            for result in results:
                if result is not None:
                    if "refusal" in result[1]:
                        raise InputError(result[1]["refusal"])
                    if journal:
                        journal.save(*result)
                    finished[result[0]] = result[1]
                progress.show(result and result[1])
            self.follow_up(finished)
        record = add_up(self.blank, finished)
        record["measured"]["seconds"] = round(time.monotonic() - began, 1)
        return record

    def is_needless(self, shard: Shard, finished: dict[int, Json]) -> bool:
        """Whether what has been found leaves nothing for a shard to show."""
        return False

    def follow_up(self, finished: dict[int, Json]) -> None:
        """Add to the findings, once all are in."""

    def _pending(self, finished: dict[int, Json]) -> Iterator[pool.Numbered]:
        for number, shard in enumerate(self.shards):
            if number not in finished and self.is_needless(shard, finished):
                finished[number] = Findings().to_json()
            if number not in finished:
                yield number, shard


def unfinished(out: Path) -> Json | None:
    """The record so far of the unfinished run in a folder, if there is one."""
    journal = Journal(out)
    begun = journal.plan()
    return None if begun is None else add_up(begun["run"], journal.finished())


def add_up(blank: Json, finished: dict[int, Json]) -> Json:
    """The record of a run with these shards' findings."""
    total = Findings()
    for number in sorted(finished):  # the order in which they ended must not show
        total.add(finished[number])
    found = total.to_json()
    restarts = sum(findings["restarts"] for findings in finished.values())
    elsewhere = [findings["versions"] for findings in finished.values() if "versions" in findings]
    record = blank | {
        "versions": environment.joined(blank["versions"], elsewhere),
        "shards": {**blank["shards"], "finished": len(finished)},
        "measured": {**blank["measured"], "restarts": restarts, "timings": found["timings"]},
        "failures": found["failures"],
    }
    if "subjects" in blank:
        return record | {"examined": [x | {"hidden": len(x["hidden"])} for x in found["examined"]]}
    problems = {name: {**row, "counts": {}} for name, row in blank["problems"].items()}
    for name, *route, last, number in found["counts"]:
        counts = problems[name]["counts"]
        for key in route:
            counts = counts.setdefault(key, {})
        counts[last] = number
    return record | {"problems": problems, "witnesses": found["witnesses"], "zoo": found["zoo"]}


class _Progress:
    """A bar on a terminal; elsewhere, a line now and then, and one at each finding."""

    def __init__(self, total: int, finished: dict[int, Json]) -> None:
        tqdm.monitor_interval = 0  # no thread, as the workers are forked
        self._finished, self._logged = finished, time.monotonic()
        self._troubles = dict.fromkeys(x for found in finished.values() for x in _troubles(found))
        self._total, self._began = total, self._logged
        self._bar = tqdm(total=total, unit="shard", leave=False, disable=None, miniters=0)

    def show(self, findings: Json | None) -> None:
        """After a shard has ended, or a moment has passed."""
        new = [x for x in _troubles(findings) if x not in self._troubles] if findings else []
        self._troubles |= dict.fromkeys(new)
        so_far = printable(", ".join(list(self._troubles)[-3:]))
        if not self._bar.disable:
            self._bar.set_postfix_str(so_far, refresh=False)
            self._bar.update(len(self._finished) - self._bar.n)
        elif len(self._finished) < self._total and (
            new or time.monotonic() - self._logged >= _LOG_SECONDS
        ):
            self._logged = time.monotonic()
            done = f"{len(self._finished)} of {self._total} shards done"
            done += f" after {self._logged - self._began:.0f} s"
            print("; found: ".join(filter(None, (done, so_far))), file=sys.stderr, flush=True)

    def close(self) -> None:
        """Take the bar away."""
        self._bar.close()


def _troubles(findings: Json) -> Iterator[str]:
    yield from (f"{failure['kind']} ({failure['problem']})" for failure in findings["failures"])
    for record in findings.get("examined", ()):
        yield from (f"{found['kind']} ({found['trait']})" for found in record["counterexamples"])

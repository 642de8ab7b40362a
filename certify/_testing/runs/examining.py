"""The run of ``certify fuzz``, and of ``certify verify`` on a user's solver: a shard a trait."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from math import inf
from pathlib import Path

from certify._testing import generate
from certify._testing.examination import FILES, SMALL, UNCHANGED, Task
from certify._testing.runs import pool
from certify._testing.runs.campaign import Campaign
from certify._testing.runs.inputs import Input
from certify._testing.runs.plan import Shard
from certify._testing.subjects import SHAPE, Request, Subject
from certify._testing.traits import TRAITS
from certify_checkers.errors import InputError
from certify_checkers.model import Json

CASES = 1000  # ordinary ones, by default; the other traits get a share of that
BUILT_IN_CASES = 300  # for each of a library's calls, or of our problems
PROGRAM_CASES = 400  # where each takes a new process
TIME_LIMIT, OUR_TIME_LIMIT = 5.0, 60.0
_SECONDS = {SMALL: 8.0}  # after which a slow solver gets fewer cases, unless their number is given
_OTHER_SECONDS = 1.5
_GRAPHS_PER_SHARD = 50


@dataclass(frozen=True)
class Settings(Request):
    """Beside the files, everything that decides what a run finds."""

    mode: str = "verify"  # or "fuzz", whose instances Hypothesis draws
    seed: int = 0
    cases: int | None = None
    time_limit: float | None = None
    strict: bool = False

    @property
    def seconds(self) -> float:
        """For one reply."""
        return self.time_limit or (OUR_TIME_LIMIT if self.is_ours else TIME_LIMIT)


class Examining(Campaign):
    """Each subject meets each trait.

    But ``certify fuzz`` takes a library, our algorithms, and a solver of our own instances that is
    asked in our own words, as a whole: all that is in scope is searched at once, for one fault.
    """

    def __init__(self, settings: Settings, files: Sequence[Input], out: Path) -> None:
        self.settings, self._files = settings, files
        self.subjects = settings.subjects(settings.seconds)
        is_native = all(s.convention and s.convention.is_native for s in self.subjects)
        self.is_whole = settings.is_ours or (
            settings.mode == "fuzz"
            and (settings.is_library or (is_native and not settings.has_field_word))
            and not (files or settings.strict)
        )
        shards = [
            _shard(settings, i, task)
            for i, subject in enumerate(self.subjects)
            for task in self._tasks(subject)
        ]
        stated = {f.name: getattr(settings, f.name) for f in fields(settings)}
        stated |= {"solver": settings.solver and settings.name, "time_limit": settings.seconds}
        about = {
            "settings": stated | {"files": [file.summary() for file in files]},
            "source": settings.source_digest(),
            "subjects": [self._about(subject, out) for subject in self.subjects],
        }
        super().__init__(shards, about)

    @property
    def heading(self) -> str:
        """The first line of the output: what was understood."""
        s, (first, *_) = self.settings, self.blank["subjects"]
        if self.is_whole or s.is_built_in:
            kinds = {scope.described() for subject in self.subjects for scope in subject.scopes}
            verb = "Fuzzing" if s.mode == "fuzz" else "Testing"
            kind = f": {kinds.pop()}" if len(kinds) == 1 else ""
            return f"{verb} {s.title} with seed {s.seed}{kind}"
        words = ", ".join(subject.word for subject in self.subjects)
        return f"{first['convention']} [{words}: {first['instances']}; seed {s.seed}]"

    def is_needless(self, shard: Shard, finished: dict[int, Json]) -> bool:
        """After its subject's last word."""
        records = (record for found in finished.values() for record in found["examined"])
        return any(record["is_final"] and record["subject"] == shard.load[0] for record in records)

    def follow_up(self, finished: dict[int, Json]) -> None:
        """A failure that another trait met on an ordinary instance is a fault, if none is known."""
        for i, subject in enumerate(self.subjects):
            mine = [
                r for _, x in sorted(finished.items()) for r in x["examined"] if r["subject"] == i
            ]
            hidden = [instance for record in mine for instance in record["hidden"]]
            if hidden and not any(c["trait"] == SMALL for r in mine for c in r["counterexamples"]):
                task = self._task(subject, SMALL, 0, hidden[:5])
                for result in filter(None, pool.run_here([(0, _shard(self.settings, i, task))])):
                    finished[0]["examined"] += result[1]["examined"]

    def _tasks(self, subject: Subject) -> Iterator[Task]:
        s, problem = self.settings, subject.scopes[0].problem
        is_program = subject.convention is not None and subject.convention.can.process_each
        usual = BUILT_IN_CASES if s.is_built_in else PROGRAM_CASES if is_program else CASES
        cases = usual if s.cases is None else s.cases
        given = [item for file in self._files for item in file.packed(problem)]
        batches = [
            given[i : i + _GRAPHS_PER_SHARD] for i in range(0, len(given), _GRAPHS_PER_SHARD)
        ]
        shares = [min(CASES, cases - start) for start in range(0, cases, CASES)]
        for trait in [SMALL, FILES] if self.is_whole else TRAITS:
            parts: list[tuple[int, object]] = [(share, None) for share in shares]
            if trait == FILES:
                parts = [(0, batch) for batch in batches]
            elif fixed := TRAITS[trait].parts:
                parts = [(share, part) for share in shares[:1] for part in range(fixed)]
            yield from (self._task(subject, trait, *part, i) for i, part in enumerate(parts))

    def _task(self, subject: Subject, trait: str, cases: int, load: object, part: int = 0) -> Task:
        s = self.settings
        is_timed = s.cases is None and not self.is_whole
        seconds = _SECONDS.get(trait, _OTHER_SECONDS) if is_timed else inf
        label, feed = f"{s.seed} {trait} {part}", generate.FEEDS[s.mode]
        return Task(subject, trait, label, feed, cases, s.seconds, seconds, self.is_whole, load)

    def _about(self, subject: Subject, out: Path) -> Json:
        s, convention = self.settings, subject.convention
        names = ["certify", "fuzz", *s.words("solver", "command", "time_limit")]
        if convention is not None and not s.is_built_in and not self.is_whole:
            names += ["--problem", subject.word, *s.words("disjoint", "directed", "variants")]
            names += ["--capacities"] * bool(s.capacities or s.max_capacity)
            names += ["--takes", convention.takes, *s.words("returns")]
        repeat = s.words("solver", "command", "time_limit", "problems", "takes", "returns", *SHAPE)
        repeat += [*s.words("cases", "seed", "strict"), "--out", str(out)]
        kinds = dict.fromkeys(scope.described(self.is_whole) for scope in subject.scopes)
        claims = list(TRAITS) if s.strict else ["large-numbers"] * bool(s.max_capacity)
        traits = [SMALL, *[FILES] * bool(self._files)] if self.is_whole else TRAITS
        return {
            "name": subject.name,
            "label": subject.label,
            "problem": subject.word,
            "instances": "; ".join(kinds) if len(kinds) <= 2 else f"{len(kinds)} kinds",
            "convention": convention.line if convention else "every algorithm that applies",
            "is_whole": self.is_whole,
            "tries": {name: TRAITS[name].tries for name in traits},
            "claims": claims,
            "replay": names,
            "repeat": ["certify", s.mode, *repeat],
        }


def replay(settings: Settings, instance: Json) -> Iterator[tuple[Subject, Json]]:
    """Ask each subject that admits it about one instance. Each gives the record of that."""
    for subject in settings.subjects_for(instance, settings.seconds):
        trait = UNCHANGED if settings.strict else SMALL
        task = Task(subject, trait, "", generate.planned, 1, settings.seconds, inf, True, instance)
        for _, findings in filter(None, pool.run([(0, _shard(settings, 0, task))], 1)):
            if refusal := findings.get("refusal"):
                raise InputError(refusal)
            yield from ((subject, record) for record in findings["examined"])


def _shard(settings: Settings, subject: int, task: Task) -> Shard:
    problem = task.subject.scopes[0].problem
    return Shard("trait", problem, settings.seed, settings.seconds, (subject, task))

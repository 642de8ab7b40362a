"""From what a call returned in its trials to the parts of its result.

A part is recognised if some reading of it is right in a good share of the easy trials, so a solver
with a fault is recognised too. A part that is never right is judged only where its name or its
shape leaves no doubt; anything else is left unjudged, and the user is told so.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from certify._testing.calling.call import Part, Unreadable
from certify._testing.calling.dialect import Posed, Reading
from certify._testing.calling.subjects import Returned
from certify._testing.faults import Fault
from certify_checkers.model import Json

_SHARE, _SHARE_IF_SMALL = 0.4, 0.5  # of the easy trials; small answers are more often met by chance
_PRINTED_SHARE = 0.75  # for a part that is picked out of much text, where chance has more room
_LONE_NUMBER = 0.15  # less, for a number that is all that was printed
_TELLING = 6  # a number that is seldom met by chance
_HINTS = {"cut": "cut|side|partition|reach", "matching": "match|mate|pair", "paths": "path|route"}
_MEMBER = re.compile(r"(.*)(\[\d+\]|\[['\"].*\]|\.\w+)")


class Trial(NamedTuple):
    """One question, and what came of it."""

    instance: Json
    answer: Json
    is_easy: bool
    q: Posed
    outcome: Returned | Fault
    is_excused: bool  # there was nothing to return, and it said so


class Score(NamedTuple):
    """How one reading of one place fared."""

    part: Part
    right: frozenset[int]  # trials, with those that say nothing about it
    hits: int  # trials in which it was judged, and right
    is_recognised: bool
    is_readable: bool  # whenever the call returned
    is_perfect: bool


def score(part: Part, trials: Sequence[Trial]) -> Score:
    """Judge one part in every trial."""
    right, judged, unreadable = set(), [], 0
    for i, trial in enumerate(trials):
        if trial.is_excused or not part.applies(trial.q):
            right.add(i)
            continue
        judged.append(i)
        if isinstance(trial.outcome, Returned):
            try:
                part.judge(trial.outcome, trial.q)
                right.add(i)
            except Fault as fault:
                unreadable += isinstance(fault, Unreadable)
    easy = [i for i in judged if trials[i].is_easy]
    hits = [trials[i] for i in easy if i in right]
    is_enough = len(hits) >= len(easy) * (_SHARE if _are_telling(trials) else _SHARE_IF_SMALL)
    is_enough |= not part.reading.check and _are_telling(hits)
    is_varied = len({str(t.answer) for t in hits}) > 1 and len({_found(part, t) for t in hits}) > 1
    is_recognised = is_enough and is_varied
    has_returned = any(isinstance(trials[i].outcome, Returned) for i in judged)
    is_readable, is_perfect = has_returned and not unreadable, len(right) == len(trials)
    count = len(right.intersection(judged))
    return Score(
        part, frozenset(right), count, is_recognised, is_readable, is_perfect and is_recognised
    )


def _found(part: Part, trial: Trial) -> str:
    return str(isinstance(trial.outcome, Returned) and trial.outcome.values[part.expression])


def _are_telling(trials: Sequence[Trial]) -> bool:
    """Whether they have three different answers, and not only small ones."""
    values = {trial.q.cost or trial.q.value or 0 for trial in trials}
    return len(values) >= 3 and max(values) >= _TELLING


class Fit:
    """The parts of a result, chosen from some readings."""

    def __init__(self, trials: Sequence[Trial], readings: Sequence[Reading]) -> None:
        self.trials, self._readings = trials, readings
        self.results = [t.outcome for t in trials if isinstance(t.outcome, Returned)]
        self._places = list(dict.fromkeys(p for result in self.results for p in result.places))
        self._read = {expression for result in self.results for expression in result.values}
        self._scores: dict[str, list[Score]] = {}
        self.chosen: list[Score] = []
        self.unjudged: list[str] = []

    def scores(self, place: str) -> list[Score]:
        """Each reading of a place, the best first."""
        if place not in self._scores:
            read = [Part(place, reading) for reading in self._readings]
            found = [score(part, self.trials) for part in read if part.expression in self._read]
            self._scores[place] = sorted(found, key=lambda s: (-s.hits, not s.is_readable))
        return self._scores[place]

    @property
    def best(self) -> Score | None:
        """Of all readings of all places."""
        found = [s for place in self._places for s in self.scores(place)[:1]]
        return max(found, key=lambda s: s.hits, default=None)

    @property
    def rank(self) -> tuple[int, int, int]:
        """The better of two calls has the greater."""
        if not self.chosen:
            return 0, 0, 0
        right = [s.right for s in self.chosen]
        return max(map(len, right)), len(frozenset.intersection(*right)), len(right)

    @property
    def is_perfect(self) -> bool:
        """Whether no other call could do better."""
        return self.rank[1] == len(self.trials) > 0 and not self.unjudged

    def choose(self, is_offered: bool) -> None:
        """Take each member of the result that is recognised, and then those that are plain.

        Small numbers agree by chance, so of those only one of a kind is taken. What
        the subject has not `offered`, such as its attributes, gets no benefit of the doubt.
        """
        found, rest = self._within("result")
        for s in sorted(found, key=lambda s: -s.hits):
            is_needless = not _are_telling(self.trials) and not s.part.reading.check
            is_needless |= "." in s.part.place and not _is_hinted(s.part)
            if not (is_needless and self._has(s.part.reading.kind)):
                self.chosen.append(s)
        for place in rest if self.chosen and is_offered else ():
            plain = [s for s in self.scores(place) if s.is_readable and self._is_plain(s.part)]
            self.chosen += plain[:1]
            self.unjudged += [] if plain or "." in place else [place]
        self.chosen.sort(key=lambda s: self._places.index(s.part.place))

    def choose_printed(self) -> None:
        """Places in printed text overlap, so each kind is taken once, and with more care."""
        found = [s for place in self._places for s in self.scores(place) if s.is_recognised]
        is_short = all(sum(map(len, x.values.get("result", ()))) <= 1 for x in self.results)
        share = _SHARE if _are_telling(self.trials) else _PRINTED_SHARE
        lone = [s for s in found if is_short and not s.part.reading.check]
        # Without capacities, nearly any few vertices are a least cut of an easy instance.
        sure = [s for s in found if s.is_perfect or share == _SHARE or s.part.reading.kind != "cut"]
        shares = [len(s.right) / len(self.trials) + _LONE_NUMBER * (s in lone) for s in sure]
        if max(shares, default=0) < share:
            return
        for s in sorted(found, key=lambda s: -s.hits):
            is_second = s.part.reading.check and any(x.part.reading.check for x in self.chosen)
            if not self._has(s.part.reading.kind) and (s.is_perfect or not is_second):
                self.chosen += [] if self._repeats(s.part) else [s]
        for place in self._places[:2] if self.chosen else ():
            numbers = [s for s in self.scores(place) if s.is_readable and self._is_plain(s.part)]
            if all(not s.part.reading.check for s in self.chosen):
                self.chosen += [s for s in numbers if not self._repeats(s.part)][:1]

    def choose_stated(self, words: Sequence[str]) -> None:
        """One part for each word, right or not. Several words are the members of a tuple."""
        for i, word in enumerate(words):
            root = f"result[{i}]" if len(words) > 1 and f"result[{i}]" in self._places else "result"
            places = [place for place in self._places if place.startswith(root) or root == "result"]
            found = [
                s
                for place in places
                for s in self.scores(place)
                if word in (s.part.reading.name, s.part.reading.kind)
                if s.is_recognised or s.is_readable
            ]
            if not found and word != "_":
                self.chosen = []
                return
            self.chosen += sorted(found, key=lambda s: -s.hits)[:1]

    def _within(self, place: str) -> tuple[list[Score], list[str]]:
        """What is recognised in a place, as a whole or else in its members; and what is not."""
        counts = Counter(
            tuple(p for p in result.places if (m := _MEMBER.fullmatch(p)) and m[1] == place)
            for result in self.results
        )
        members, count = counts.most_common(1)[0] if counts else ((), 0)
        inner = [self._within(p) for p in members] if count >= 0.7 * len(self.results) else []
        found = [s for some, _ in inner for s in some]
        for s in self.scores(place):
            is_sure = s.is_perfect or not _is_named(place) or _is_hinted(s.part)
            if s.is_recognised and is_sure and all(s.hits >= other.hits for other in found):
                return [s], []
        return (found, [p for _, rest in inner for p in rest]) if found else ([], [place])

    def _has(self, kind: str) -> bool:
        return any(s.part.reading.kind == kind for s in self.chosen)

    def _repeats(self, part: Part) -> bool:
        """Whether a part that has been chosen is always the same."""
        return any(
            all(
                x.values.get(part.expression) == x.values.get(s.part.expression)
                for x in self.results
            )
            for s in self.chosen
        )

    def _is_plain(self, part: Part) -> bool:
        """Whether a part that is seldom right can still only be meant this way."""
        is_meant = _is_hinted(part) if _is_named(part.place) else part.reading.is_plain
        if part.reading.check:
            return is_meant
        is_whole = all(type(x.values.get(part.expression)) is not float for x in self.results)
        return is_meant and is_whole and not self._has(part.reading.kind)


def _is_named(place: str) -> bool:
    return bool(re.search(r"[.'\"]", place))


def _is_hinted(part: Part) -> bool:
    """Whether the name of its key or attribute says what it is."""
    kind, name = part.reading.kind, part.place.removeprefix("result").lower()
    hint = _HINTS.get(kind, kind) if part.reading.check else f"{kind}|^.{{0,6}}(flow|size)\\W*$"
    return bool(re.search(hint, name)) and not re.search("augment|initial|history|trace", name)

"""The caller's names for vertices: finding a vertex by id or label, and naming it back."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from difflib import get_close_matches
from functools import cached_property
from itertools import compress, count
from numbers import Integral
from typing import Any, Literal
from unicodedata import normalize

from certify._core.words import printable, some
from certify_checkers.errors import InputError, show

# Answers use the style in which the question named its vertices.
Style = Literal["id", "id as text", "label"]

MOST_ID_DIGITS = 30  # a longer id in a file stays text
_MOST_COMPARED = 50_000  # names, in the search for one like a misspelt name
_MOST_SCANS = 16
_INTEGER = re.compile(rf"0|-?[1-9][0-9]{{0,{MOST_ID_DIGITS}}}")


class Names:
    """Each vertex has a distinct id (by default its number) and perhaps a label."""

    def __init__(
        self,
        n: int,
        ids: Sequence[Hashable] | None = None,
        labels: Sequence[str | int] | None = None,
    ) -> None:
        self.ids: Sequence[Hashable] = range(n) if ids is None else ids
        self.labels = labels
        self._has_own_ids = ids is not None

    @property
    def default_style(self) -> Style:
        """The style for an answer to a question that names no vertex."""
        return "id" if self.labels is None else "label"

    def namer(self, style: Style) -> Callable[[int], Hashable]:
        """A function from a vertex to its name. A shared label gets its id: ``Paris (id:7)``."""
        if style == "label":
            return self._distinct_labels.__getitem__
        return self.ids.__getitem__ if style == "id" else lambda v: str(self.ids[v])

    def for_certificate(self) -> list[str | int] | None:
        """The instance's `labels`: None if the vertices have no names but their numbers."""
        if self.labels is not None:
            return list(self._distinct_labels)
        if self.ids == range(len(self.ids)):
            return None
        return [_for_json(name) for name in self.ids]

    def knows(self, name: object) -> bool:
        """Whether a name fits at least one vertex."""
        return bool(self._candidates(name))

    def find(self, name: object) -> tuple[int, Style]:
        """The one vertex with this id or label. ``id:`` or ``label:`` in front says which."""
        if type(name) is int and self.labels is None and (same := self._identified(name)):
            return same.popitem()  # a short cut, as a question may name most of the vertices
        found = self._candidates(name)
        if len(found) == 1:
            return found.popitem()
        if found:
            raise InputError(
                f"{show(name)} is ambiguous; name one of: {some(sorted(found), self._in_full)}"
            )
        raise InputError(f"no vertex is named {show(name)}{self._hint(name)}")

    def _candidates(self, name: object) -> dict[int, Style]:
        """The vertices that fit best: the name as it is, else 7 for "7" or "7" for 7."""
        if isinstance(name, Integral) and not isinstance(name, bool):
            name = int(name)
        labelled, identified = self._labelled(name), self._identified(name)
        if (labelled or identified) and not self._has_own_ids:
            return labelled | identified  # beside mere positions, "7" is a label and 7 a position
        if isinstance(name, str):
            found = self._labelled_by_text(name) | (identified or self._identified_by_text(name))
            return found or self._prefixed(name) or self._in_other_form(name)
        if type(name) is int and name.bit_length() < 100:
            labelled = labelled or self._labelled(str(name))
            identified = identified or self._identified(str(name))
        return labelled | identified

    def _prefixed(self, text: str) -> dict[int, Style]:
        kind, _, rest = text.partition(":")
        if kind == "id":
            return self._identified_by_text(rest)
        return self._labelled_by_text(rest) if kind == "label" else {}

    def _in_other_form(self, text: str) -> dict[int, Style]:
        """An accented letter is one character to some systems, and two to others."""
        for other in (normalize("NFC", text), normalize("NFD", text)):
            if found := self._labelled(other) | self._identified(other):
                return found
        return {}

    def _identified(self, name: object) -> dict[int, Style]:
        if isinstance(self.ids, range):
            return {self.ids.index(name): "id"} if type(name) is int and name in self.ids else {}
        return dict.fromkeys(self._by_id.find(name), "id")

    def _identified_by_text(self, text: str) -> dict[int, Style]:
        found = self._identified(text) or self._identified(_integer(text))
        if not found and text.startswith("(") and text in self._by_tuple_text:
            return {self._by_tuple_text[text]: "id as text"}
        return dict.fromkeys(found, "id as text")

    def _labelled(self, name: object) -> dict[int, Style]:
        if self.labels is None or not (isinstance(name, str) or type(name) is int):
            return {}
        return dict.fromkeys(self._sharing.get(name) or self._by_label.find(name), "label")

    def _labelled_by_text(self, text: str) -> dict[int, Style]:
        return self._labelled(text) or self._labelled(_integer(text))

    def _in_full(self, v: int) -> str:
        label = "" if self.labels is None else f" ({printable(self.labels[v])})"
        return f"id:{printable(self.ids[v])}{label}"

    def _hint(self, name: object) -> str:
        if not self.ids:
            return "; the graph has no vertices"
        if isinstance(self.ids, range) and self.labels is None:
            return f"; the vertices are {self.ids[0]} to {self.ids[-1]}"
        names = [*(self.labels or ()), *(() if isinstance(self.ids, range) else self.ids)]
        wanted = (name if isinstance(name, str) else show(name))[:100].strip().casefold()
        folded = {str(known).casefold(): known for known in names}
        near = [text for text in folded if text == wanted] or (
            get_close_matches(wanted, list(folded)[:_MOST_COMPARED])
            or [text for text in folded if wanted and wanted in text][:3]
        )
        if near:
            return f"; did you mean {' or '.join(repr(folded[text])[:100] for text in near)}?"
        return f"; the names include {', '.join(map(show, names[:3]))}"

    @cached_property
    def _by_id(self) -> "_Index":
        return _Index(self.ids)

    @cached_property
    def _by_tuple_text(self) -> dict[str, int]:
        """So that a command line can name the vertex (0, 1)."""
        ids = () if isinstance(self.ids, range) else self.ids
        return {str(name): v for v, name in enumerate(ids) if isinstance(name, tuple)}

    @cached_property
    def _by_label(self) -> "_Index":
        return _Index(self._distinct_labels)

    @cached_property
    def _sharing(self) -> dict[object, list[int]]:
        """The vertices of each label that several have."""
        uses = Counter(self.labels)
        vertices: dict[object, list[int]] = {}
        for v, label in enumerate(self.labels or ()):
            if uses[label] > 1:
                vertices.setdefault(label, []).append(v)
        return vertices

    @cached_property
    def _distinct_labels(self) -> list[str | int]:
        return [
            f"{label} (id:{self.ids[v]})" if label in self._sharing else label
            for v, label in enumerate(self.labels or ())
        ]


class _Index:
    """Finds a name in a list. Most questions name few vertices, so a table is built only late."""

    def __init__(self, names: Sequence[Hashable]) -> None:
        self._names = names
        self._scans = 0

    def find(self, name: object) -> list[int]:
        """The place of the name, if it has one."""
        try:
            wanted = {name}
        except TypeError:
            return []
        if self._scans >= _MOST_SCANS:
            return [self._table[name]] if name in self._table else []
        self._scans += 1
        return list(compress(count(), map(wanted.__contains__, self._names)))[-1:]

    @cached_property
    def _table(self) -> dict[object, int]:
        return {name: v for v, name in enumerate(self._names)}


def _for_json(name: Any) -> str | int:
    is_integer = type(name) is int or (isinstance(name, Integral) and not isinstance(name, bool))
    return int(name) if is_integer else str(name)


def _integer(text: str) -> int | str:
    """The integer that `text` spells in the usual way, or else the text."""
    return int(text) if _INTEGER.fullmatch(text) else text

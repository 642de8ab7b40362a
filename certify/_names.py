"""The caller's names for vertices: finding a vertex by id or label, and naming it back."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from difflib import get_close_matches
from functools import cached_property
from numbers import Integral
from typing import Literal

from certify._words import printable, some
from checkers.errors import InputError, show

# Answers use the style in which the question named its vertices.
Style = Literal["id", "id as text", "label"]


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
        return [name if type(name) is int else str(name) for name in self.ids]

    def knows(self, name: object) -> bool:
        """Whether a name fits at least one vertex."""
        return bool(self._candidates(name))

    def find(self, name: object) -> tuple[int, Style]:
        """The one vertex with this id or label. ``id:`` or ``label:`` in front says which."""
        found = self._candidates(name)
        if len(found) == 1:
            return found.popitem()
        if found:
            raise InputError(
                f"{show(name)} is ambiguous; name one of: {some(sorted(found), self._in_full)}"
            )
        raise InputError(f"no vertex is named {show(name)}{self._hint(name)}")

    def _candidates(self, name: object) -> dict[int, Style]:
        if isinstance(name, Integral) and not isinstance(name, bool):
            name = int(name)
        found = self._labelled(name) | self._identified(name)
        if found:
            return found
        if type(name) is int and name.bit_length() < 64:
            return self._labelled(str(name)) | self._identified(str(name))
        if not isinstance(name, str):
            return {}
        if name.startswith("id:"):
            return self._identified_by_text(name[3:])
        if name.startswith("label:"):
            return self._labelled_by_text(name[6:])
        return self._labelled_by_text(name) | self._identified_by_text(name)

    def _identified(self, name: object) -> dict[int, Style]:
        if isinstance(self.ids, range):
            return {self.ids.index(name): "id"} if type(name) is int and name in self.ids else {}
        try:
            return {self._by_id[name]: "id"}
        except (KeyError, TypeError):
            return {}

    def _identified_by_text(self, text: str) -> dict[int, Style]:
        found = self._identified(text) or self._identified(integer(text))
        return dict.fromkeys(found, "id as text")

    def _labelled(self, name: object) -> dict[int, Style]:
        if self.labels is None or not (isinstance(name, str) or type(name) is int):
            return {}
        return dict.fromkeys(self._by_label.get(name, ()), "label")

    def _labelled_by_text(self, text: str) -> dict[int, Style]:
        return self._labelled(text) or self._labelled(integer(text))

    def _in_full(self, v: int) -> str:
        label = "" if self.labels is None else f" ({printable(self.labels[v])})"
        return f"id:{printable(self.ids[v])}{label}"

    def _hint(self, name: object) -> str:
        texts = [*(self.labels or ()), *(() if isinstance(self.ids, range) else self.ids)]
        by_folded = {str(text).casefold(): text for text in texts[:100_000]}
        wanted = name if isinstance(name, str) else show(name)
        near = get_close_matches(wanted[:100].casefold(), by_folded)
        if near:
            return f"; did you mean {' or '.join(repr(by_folded[text]) for text in near)}?"
        if not self.ids:
            return "; the graph has no vertices"
        if isinstance(self.ids, range) and self.labels is None:
            return f"; the vertices are {self.ids[0]} to {self.ids[-1]}"
        return f"; the names include {', '.join(map(show, texts[:3]))}"

    @cached_property
    def _by_id(self) -> dict[object, int]:
        return {name: v for v, name in enumerate(self.ids)}

    @cached_property
    def _by_label(self) -> dict[object, list[int]]:
        vertices: dict[object, list[int]] = {}
        for v, (label, distinct) in enumerate(
            zip(self.labels or (), self._distinct_labels, strict=True)
        ):
            for name in {label, distinct}:
                vertices.setdefault(name, []).append(v)
        return vertices

    @cached_property
    def _distinct_labels(self) -> list[str | int]:
        uses = Counter(self.labels)
        return [
            label if uses[label] == 1 else f"{label} (id:{self.ids[v]})"
            for v, label in enumerate(self.labels or ())
        ]


def integer(text: str) -> int | str:
    """The integer that `text` spells in the usual way, or else the text."""
    return int(text) if re.fullmatch(r"0|-?[1-9][0-9]{0,30}", text) else text

"""An answer that a checker has accepted, in the caller's own names."""

import json
import marshal
import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from certify._core.files import write_whole
from certify._core.graph import Graph
from certify._core.names import Style
from certify._core.numbers import Value, from_json, public
from certify._core.words import printable
from certify._problems import PROBLEMS
from certify._problems.row import Problem, View
from certify_checkers.instance import read_question
from certify_checkers.model import Instance, Json


class Edge(tuple[Any, ...]):
    """`(u, v)`, or `(u, v, key)` in a NetworkX multigraph. Its `id` tells parallel edges apart."""

    id: int  # its position among the graph's edges


class Result:
    """What every solving function returns. A property that the problem lacks is None.

    Numbers are exact: an `int`, a `Fraction` or `math.inf`. Printing a result explains it in words.
    """

    _remark = ""  # on where the question came from, or what of it was not used
    _seconds = 0.0, 0.0  # of processor time, to solve and to check

    def __init__(
        self,
        graph: Graph,
        question: Json,
        instance: Instance,
        style: Style,
        algorithm: str,
        answer: Json,
        witness: Json | None,
    ) -> None:
        self._graph = graph
        self._question = question
        self._instance = instance
        self._style: Style = style
        self._algorithm = algorithm
        self._answer = answer
        self._witness = witness

    @property
    def answer(self) -> Json:
        """The answer as the certificate states it, such as ``{"value": 3}``."""
        return dict(self._answer)

    @property
    def algorithm(self) -> str:
        """The name of the algorithm that found it."""
        return self._algorithm

    @property
    def certified(self) -> bool:
        """False only for a "no" from the CP-SAT fall-back, which has no witness."""
        return self._witness is not None

    @property
    def value(self) -> Value | None:
        """The number of paths, the amount of flow or the connectivity."""
        return self._number("value")

    @property
    def length(self) -> Value | None:
        """With `shortest`: the least total length."""
        return self._number("length")

    @property
    def at_least(self) -> Value | None:
        """A proved lower bound: the value itself, unless the answer is `approximate`."""
        return self._number("at_least" if "at_least" in self._answer else "value")

    @property
    def at_most(self) -> Value | None:
        """The upper bound that goes with `at_least`."""
        return self._number("at_most" if "at_most" in self._answer else "value")

    @property
    def feasible(self) -> bool | None:
        """Whether disjoint paths join the given pairs."""
        return self._answer.get("feasible")

    @property
    def terminals(self) -> list[Any]:
        """The vertices that the answer is about; for `pendant_pair`, the pair."""
        return self._named(self._view.terminals)

    @property
    def paths(self) -> list[list[Any]]:
        """The paths, as lists of vertices. A flow is split into paths on first use."""
        return [self._named(path["vertices"]) for path in self._paths]

    @property
    def amounts(self) -> list[Value]:
        """How much each of `paths` carries."""
        return [from_json(path.get("amount", 1)) for path in self._paths]

    @property
    def cut(self) -> list[Any] | None:
        """What to remove to leave no path: first vertices, then edges as pairs of vertices."""
        view, g = self._view, self._instance.graph
        if not view.has_cut:
            return None
        edges = [tuple(self._named((g.tail[e], g.head[e]))) for e in view.cut_edges]
        return [*self._named(view.cut_vertices), *edges]

    @property
    def cut_vertices(self) -> list[Any] | None:
        """The vertices of the cut."""
        return self._named(self._view.cut_vertices) if self._view.has_cut else None

    @property
    def cut_edges(self) -> list[Edge] | None:
        """The edges of the cut, each from the first of the `sides` to the second."""
        view, g = self._view, self._instance.graph
        if not view.has_cut:
            return None
        side = set(view.side)
        return [self._edge(e, not g.directed and g.head[e] in side) for e in view.cut_edges]

    @property
    def sides(self) -> tuple[set[Any], set[Any]] | None:
        """The two sides of the cut, the source's first. A cut vertex is on neither."""
        view = self._view
        if not view.has_cut:
            return None
        removed = set(view.cut_vertices)
        near = set(view.side) - removed
        far = [v for v in range(self._graph.n) if v not in near and v not in removed]
        return set(self._named(near)), set(self._named(far))

    @property
    def path_edges(self) -> list[list[Edge]]:
        """The edges of each of `paths`, in its direction."""
        return [[self._edge(*step) for step in self._steps(path)] for path in self._paths]

    @property
    def flow(self) -> dict[Edge, Value] | None:
        """The amount on each edge that carries any, keyed in the flow's direction.

        Parallel edges that have no keys of their own are added up.
        """
        if self._loads is None:
            return None
        flow: dict[Edge, Value] = {}
        for step, amount in self._loads.items():
            edge = self._edge(*step)
            flow[edge] = flow[edge] + amount if edge in flow else amount
        return flow

    @property
    def certificate(self) -> Json:
        """The self-contained proof, as a new JSON object."""
        return self._certificate(*marshal.loads(marshal.dumps((self._question, self._witness), 2)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the certificate to a file, which ``certify check`` reads."""
        write_whole(path, self._json_line())

    def draw(self, path: str | os.PathLike[str]) -> None:
        """Write a picture of the witness to an SVG file."""
        write_whole(path, self._repr_svg_())

    def __str__(self) -> str:
        if self._witness is None:
            return f"{self._row.unproved} UNCERTIFIED: there is no witness."
        lines = self._row.explain(self._instance, self._answer, self._witness, self._text)
        lines += filter(None, [self._remark])
        lines.append(f"Certified: the checker accepted the witness from {self._algorithm}.")
        return "\n".join(lines)

    def __repr__(self) -> str:
        status = "certified" if self.certified else "uncertified"
        return f"<certify.Result: {self._instance.problem} {self._answer}, {status}>"

    def __reduce__(self) -> tuple[Any, ...]:
        solution = self._algorithm, self._answer, self._witness
        return _unpickle, (self._graph, self._question, self._style, *solution)

    def _repr_svg_(self) -> str:
        from certify._draw import picture

        caption = str(self).partition("\n")[0]
        return picture(
            self._instance, self._view, self._text, self._graph._origin.positions, caption
        )

    def _certificate(self, question: Json, witness: Json | None) -> Json:
        return {
            "format": self._row.format(self._instance, witness),
            "instance": {"problem": question["problem"], **self._graph._json(), **question},
            "answer": self.answer,
            "witness": witness,
            "algorithm": self._algorithm,
        }

    def _json_line(self) -> str:
        uncopied = self._certificate(self._question, self._witness)
        return json.dumps(uncopied, separators=(",", ":")) + "\n"

    def _number(self, key: str) -> Value | None:
        return from_json(self._answer[key]) if key in self._answer else None

    def _edge(self, e: int, backwards: bool = False) -> Edge:
        g, keys = self._instance.graph, self._graph._origin.edge_keys
        ends = self._named((g.head[e], g.tail[e]) if backwards else (g.tail[e], g.head[e]))
        edge = Edge(ends if keys is None else (*ends, keys[e]))
        edge.id = e
        return edge

    def _steps(self, path: Json) -> Iterator[tuple[int, bool]]:
        """Each edge of a path, and whether it is taken backwards."""
        tail = self._instance.graph.tail
        return ((e, tail[e] != v) for e, v in zip(path["edges"], path["vertices"], strict=False))

    @cached_property
    def _loads(self) -> dict[tuple[int, bool], Value] | None:
        """The amount that takes each step."""
        if self._view.flow is not None:
            return {(e, x < 0): public(max(x, -x)) for e, x in self._view.flow.items() if x}
        if not self._view.paths and "paths" not in (self._witness or ()):
            return None
        loads: dict[tuple[int, bool], Value] = {}
        for path, amount in zip(self._paths, self.amounts, strict=True):
            for step in self._steps(path):
                loads[step] = loads.get(step, 0) + amount
        return loads

    def _named(self, vertices: Iterable[int]) -> list[Any]:
        return list(map(self._graph._names.namer(self._style), vertices))

    def _text(self, v: int) -> str:
        return printable(self._graph._names.namer(self._style)(v))

    @property
    def _row(self) -> Problem[Any]:
        return PROBLEMS[self._instance.problem]

    @cached_property
    def _view(self) -> View:
        if self._witness is None:
            return self._row.bare_view(self._instance)
        return self._row.view(self._instance, self._witness)

    @cached_property
    def _paths(self) -> Sequence[Json]:
        return self._view.paths if self._view.split is None else self._view.split()


if TYPE_CHECKING:

    class ValuedResult(Result):
        """Tells a type checker that this problem's answer always has a value."""

        @property
        def value(self) -> Value: ...

else:
    ValuedResult = Result


def _unpickle(graph: Graph, question: Json, *rest: Any) -> Result:
    kind = PROBLEMS[question["problem"]].result or Result
    return kind(graph, question, read_question(graph._model, question), *rest)

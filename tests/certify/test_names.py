"""Finding a vertex by id or label, and naming it back."""

import numpy as np
import pytest

from certify import InputError
from certify._core.names import Names

CITIES = Names(4, range(1, 5), ["Paris", "Zürich", "Paris", "2"])


@pytest.mark.parametrize(
    ("names", "name", "expected"),
    [
        (CITIES, 1, (0, "id")),
        (CITIES, np.int32(1), (0, "id")),
        (CITIES, "1", (0, "id as text")),
        (CITIES, "Zürich", (1, "label")),
        (CITIES, "Zu\u0308rich", (1, "label")),
        (CITIES, "id:2", (1, "id as text")),
        (CITIES, "label:2", (3, "label")),
        (CITIES, "Paris (id:3)", (2, "label")),
        (Names(2, ["007", "7"]), "007", (0, "id")),
        (Names(2, ["007", "7"]), 7, (1, "id")),
        (Names(2, [1, "1"]), "1", (1, "id")),
        (Names(2, ["id:a", "a"]), "id:a", (0, "id")),
        (Names(2, [(0, 0), (0, 1)]), (0, 1), (1, "id")),
        (Names(2, [(0, 0), (0, 1)]), "(0, 1)", (1, "id as text")),
        (Names(2, None, ["1", "0"]), "1", (0, "label")),
        (Names(2, None, ["1", "0"]), 1, (1, "id")),
        (Names(2, None, [10, 20]), "20", (1, "label")),
    ],
)
def test_a_name_finds_its_vertex_and_comes_back_alike(names, name, expected):
    assert names.find(name) == expected
    v, style = expected
    if style == "label":
        assert names.namer(style)(v) == names.for_certificate()[v]
    else:
        assert names.namer(style)(v) == (names.ids[v] if style == "id" else str(names.ids[v]))


@pytest.mark.parametrize(
    ("names", "name", "message"),
    [
        (CITIES, "Paris", "'Paris' is ambiguous; name one of: id:1 (Paris), id:3 (Paris)"),
        (CITIES, "2", "'2' is ambiguous; name one of: id:2 (Zürich), id:4 (2)"),
        (CITIES, 2, "2 is ambiguous; name one of: id:2 (Zürich), id:4 (2)"),
        (CITIES, "Zurich", "no vertex is named 'Zurich'; did you mean 'Zürich'?"),
        (CITIES, "PARIS", "did you mean 'Paris'?"),
        (CITIES, "Oslo", "the names include 'Paris', 'Zürich'"),
        (Names(1, ["Frankfurt am Main"]), "main", "did you mean 'Frankfurt am Main'?"),
        (Names(3), "01", "the vertices are 0 to 2"),
        (Names(3), -1, "the vertices are 0 to 2"),
        (Names(3), True, "no vertex is named True"),
        (Names(3), 1.0, "no vertex is named 1.0"),
        (Names(1, ["a"]), ["a"], "no vertex is named ['a']"),
        (Names(0), 0, "the graph has no vertices"),
    ],
)
def test_a_name_that_fits_none_or_several(names, name, message):
    with pytest.raises(InputError) as caught:
        names.find(name)
    assert message in str(caught.value)


def test_the_hundredth_name_is_found_like_the_first():
    names = Names(100, [f"n{v}" for v in range(100)], [f"Site {v}" for v in range(100)])
    for v in range(100):
        assert (names.find(f"n{v}"), names.find(f"Site {v}")) == ((v, "id"), (v, "label"))
        assert not names.knows("n100")
        assert not names.knows((["unhashable"],))


def test_a_huge_number_is_no_name():
    with pytest.raises(InputError, match="a huge number"):
        CITIES.find(10**5000)


def test_names_for_a_certificate():
    assert CITIES.for_certificate() == ["Paris (id:1)", "Zürich", "Paris (id:3)", "2"]
    assert Names(2).for_certificate() is None
    assert Names(2, range(1, 3)).for_certificate() == [1, 2]
    assert Names(2, [(0, 1), np.int64(4)]).for_certificate() == ["(0, 1)", 4]

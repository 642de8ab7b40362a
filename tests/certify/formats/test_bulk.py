"""The quick way through a long file gives just what reading it line by line gives."""

from random import Random

import pytest

import certify
from certify._formats import bulk, direction, finish, source, unpacking

LAYOUTS = [  # a header, a row, and the column of weights
    ("", "{u} {v}", None),
    ("", "  {u}\t{v}  {w} ", "weight"),
    ("", "{u}\t{v}\t{w}.5", "weight"),
    ("", "{u}00000 {v}00000", None),
    ("", "{u}0000000000 {v}0000000000", None),
    ("", "{u} {v} {{'w': {w}, 'x': 0.5}}", "w"),
    ("", "n{u} n{v} {{}}", None),
    ("40 400\n", "{u} {v} {w}", "weight"),
    ("w,to,from\n", "{w},{u},{v}", "w"),
    ("from;to;w\n", 'Köln {u} ; "Köln {v}";{w},5', "w"),
    ("from,to,w,note\n", '"a, {u}","a, {v}",{w},', "w"),
    ("p max 40 400\nn 1 s\n", "a {u} {v} {w}", "weight"),
    ("p min 40 400\n", "a {u} {v} 0 {w} -{w}", "capacity"),
    ("p edge 40 400\n", "e {u} {v}", None),
    ("p tw 40 400\n", "{u} {v}", None),
    ("%%MatrixMarket matrix coordinate real general\n40 40 400\n", "{u} {v} {w}e-1", "weight"),
]
DAMAGE = [*' \t,;"#%0x-.\n{\x0b\xa0é', "", "", "\n\n", '""', "\n# c\n", "99"]


@pytest.fixture
def both_ways(read, monkeypatch):
    """What each way makes of a text: the graph and its note, or the refusal."""
    taken = []
    add_many = finish.Draft.add_many
    monkeypatch.setattr(finish.Draft, "add_many", lambda *a: taken.append(add_many(*a)))
    monkeypatch.setattr(unpacking, "CHUNK", 700)

    def outcome(text, **options):
        try:
            g = read(text, **options)
        except certify.InputError as error:
            return str(error)
        return g.labels, g.edges, g.capacities, g._origin.note

    def outcomes(text, **options):
        with monkeypatch.context() as patch:
            patch.setattr(source.Source, "offer", lambda self, shortcut: None)
            slow = outcome(text, **options)
        with monkeypatch.context() as patch:
            patch.setattr(finish, "MANY_EDGES", 1)
            patch.setattr(direction, "MANY_EDGES", 1)
            taken.clear()
            return slow, outcome(text, **options), bool(taken)

    return outcomes


@pytest.mark.parametrize(("header", "row", "weight"), LAYOUTS)
def test_both_ways_agree_on_a_file_and_on_any_damage_to_it(both_ways, header, row, weight):
    random = Random(row)
    numbers = ({key: random.randint(1, 40) for key in "uvw"} for _ in range(400))
    text = header + "".join(row.format(**each) + "\n" for each in numbers)
    slow, quick, is_taken = both_ways(text, capacity=weight)
    assert (quick, len(quick[1]) > 300, is_taken) == (slow, True, True)
    for patch in DAMAGE:
        at = random.randrange(len(text) // 2, len(text))
        damaged = text[:at] + patch + text[at + random.randint(not patch, 1) :]
        slow, quick, _ = both_ways(damaged, capacity=weight)
        assert quick == slow, repr(damaged[at - 30 : at + 30])


def test_both_ways_see_that_every_edge_is_mirrored(both_ways):
    slow, quick, _ = both_ways("".join(f"{v} {v + 1}\n{v + 1} {v}\n" for v in range(200)))
    assert slow == quick
    assert "in both directions" in quick


def test_cells_that_slip_from_one_line_to_the_next_are_not_regular():
    assert bulk.split("1 2\n3 4", " ", 2)
    assert bulk.split("1 2 3\n4", " ", 2) is bulk.split("1\n2,3,4", ",", 2) is None

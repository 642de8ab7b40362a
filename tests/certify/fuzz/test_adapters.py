"""Other libraries are asked only what they support, and their known faults are found."""

from importlib.metadata import version

import pytest

from certify._testing import subjects

FAULTY_VERSIONS = {"networkx": "3.6.1", "scipy": "1.17.1"}


def skip_unless_faulty(library):
    pytest.importorskip(library)
    if version(library) != FAULTY_VERSIONS[library]:
        pytest.skip(f"these faults are known in {library} {FAULTY_VERSIONS[library]}")


def test_a_run_on_networkx_proves_it_wrong(cli, saved, follow):
    skip_unless_faulty("networkx")
    options = "--problem", "menger", "--disjoint", "vertex", "--directed", "--cases", 60
    code, out, _ = cli("fuzz", "--solver", "networkx", *options)
    assert code == 1
    assert "vertex-disjoint, directed, with loops\n" in out
    assert "Wrong cut from networkx's minimum_node_cut(G, s, t), on 3 vertices" in out
    assert saved()["answer"] == {"value": 1}
    assert (follow(out, "check").code, follow(out, "replay").code) == (0, 1)


def test_a_missing_library_is_named_with_its_extra(cli, monkeypatch):
    monkeypatch.setattr(subjects, "find_spec", lambda name: None)
    code, _, err = cli("fuzz", "--solver", "igraph")
    assert code == 2
    assert "pip install 'certify-graphs[igraph]'" in err

"""The trusted reader refuses a text, or else reads it just as the Python checker does."""

import json
import subprocess
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from certify._core import proved
from certify._problems.forgeries import edited
from certify_checkers import exact, jsonfile
from certify_checkers.errors import InputError
from certify_checkers.instance import read_instance

GOOD = (
    '{"format":1,"instance":{"problem":"menger","n":2,"edges":[[0,1]],"source":0,"target":1,'
    '"capacities":[2]},"answer":{"value":2},'
    '"witness":{"flow":{"edges":[0],"amounts":[2]},"cut":{"side":[0]}}}'
)
SEEDS = [
    '{"a":[1,-0,0.25,-1.5e3,2E-2,123456789012345678901234567890],"b":{"a":null,"c":true}}',
    '["7/2","-14/004","+.5","5.","1e+2","inf","0x10","1_0"," 1","1/0","٣"] false',
    '{"é":"\\u00e9\\n\\"\\\\\\/","ab":"€😀","ac":[[],{}]}\n{"a":4611686018427387904}',
]
SCRAPS = [
    *(bytes([byte]) for byte in b'0019-+.eE/"\\,:[]{}abcu \n\r\t\f\0\x1f\x7f\x80\xc0\xed\xf4\xff'),
    *(b"NaN", b"Infinity", b"null", b"\\u0061", b"\\ud800", b'"a":1,', b"\xef\xbb\xbf"),
    *(b"\xed\xa0\x80", b"\xe0\x80\x80", b"\xf4\x90\x80\x80", b"\xc2\xa0"),
]


@pytest.fixture
def echo(program):
    built = Path(program).parent / "build" / "echo"
    return built if built.exists() else pytest.skip(f"{proved.PROGRAM} was not built here")


def run(program, text, *arguments):
    done = subprocess.run([program, *(arguments or "-")], input=text.encode(), capture_output=True)
    return done.returncode, done.stdout.decode().splitlines()


def as_echoed(value):
    if isinstance(value, list):
        return list(map(as_echoed, value))
    if isinstance(value, dict):
        return {key: as_echoed(x) for key, x in value.items()}
    if type(value) in (int, Decimal) or (isinstance(value, str) and is_number(value)):
        number = Fraction(value)
        return {"number": f"{number.numerator:b}/{number.denominator:b}"}
    return value


def is_number(text):
    try:
        exact.signed(text)
    except InputError as error:
        return "beyond the limit" in str(error)
    return True


def mutated(text, rng):
    for _ in range(rng.randint(1, 2)):
        at = rng.randrange(len(text))
        text = text[:at] + rng.choice([b"", *SCRAPS]) + text[at + rng.randrange(3) :]
    return text


def test_the_two_readers_of_json_agree(echo):
    rng, seeds = Random(0), [seed.encode() for seed in SEEDS]
    texts = seeds + [mutated(rng.choice(seeds), rng) for _ in range(10_000)]
    lines = "".join(f"{text.hex()}\n" for text in texts).encode()
    echoed = subprocess.run([echo], input=lines, capture_output=True, check=True).stdout
    readings = list(map(json.loads, echoed.splitlines()))
    assert None not in readings[: len(seeds)]
    assert 1000 < readings.count(None) < 9000
    for text, reading in zip(texts, readings, strict=True):
        if reading is not None:
            assert reading == [as_echoed(x) for _, x in jsonfile.values(text, "text")], text


def test_no_instance_is_read_that_python_refuses(program, genuine):
    rng = Random(0)
    everything = [one for certificates in genuine.values() for one in certificates]
    keys = sorted({key for one in everything for key in one["instance"]} | {"labels", "name"})
    small = [one for one in everything if one["instance"]["n"] < 5]
    values = [None, True, False, 0, 1, -1, 1.0, 2.5, "1", "vertex", [], [0], [0, 0], [[0, 1]], {}]
    changed = [
        edited(one, "instance", rng.choice(keys), rng.choice(values))
        for one in rng.choices(small, k=10_000)
    ]
    verdicts = proved.objections(program, changed)
    assert verdicts.count(None) > 100
    for certificate, objection in zip(changed, verdicts, strict=True):
        if objection is None:
            read_instance(certificate["instance"])


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ('"n":2', '"n":2,"n":3', "a key is repeated"),
        ('"n":2', '"n":2,"\\u006e":3', "a key has an escape"),
        ('"n":2', '"n":02', "not JSON: expected }"),
        ('"n":2', '"n":2.0', "an id is out of range"),
        ('"n":2', '"n":2,"k":1.0', "k must be a whole number"),
        ('"n":2', '"n":2,"terminals":[]', 'the key "terminals" does not apply'),
        ('"n":2', '"n":2,"disjoint":"vertex"', "capacities do not apply"),
        ('"n":2', '"n":2,"name":' + "[" * 200, "the JSON is nested too deeply"),
        ('"format":1', '"format":3', "unknown format"),
        ('"format":1', '"format":true', "unknown format"),
        ('"target":1', '"target":9223372036854775809', "an id is out of range"),
        ('"target":1', '"target":0', "a source is a target"),
        ('"capacities":[2]', '"capacities":[Infinity]', "not JSON"),
        ('"capacities":[2]', '"capacities":[-2]', "a capacity is negative"),
        ('"capacities":[2]', '"capacities":["2/0"]', '"2/0" is not a number'),
        ('"capacities":[2]', '"capacities":[2,2]', "capacities has the wrong length"),
        (
            '"capacities":[2]',
            '"capacities":[2.0000000000000000001]',
            "the witness does not prove the answer",
        ),
        ('"value":2', '"value":2,"length":2', 'the key "length" does not apply'),
        ('"edges":[0]', '"edges":[1]', "the witness is malformed"),
    ],
    ids=lambda text: text[:40],
)
def test_refusals(program, old, new, reason):
    assert run(program, GOOD.replace(old, new)) == (1, [f"not proved: {reason} (line 1)"])


@pytest.mark.parametrize("two", ["2", "2.00", "20e-1", '"2"', '"6/3"', '"+.2E1"'])
def test_ways_to_write_a_number(program, two):
    text = GOOD.replace('"capacities":[2]', f'"capacities":[{two}]')
    assert run(program, text) == (0, ["proved (line 1)"])


def test_each_certificate_gets_a_line_and_all_must_be_proved(program):
    code, lines = run(program, "\n".join([GOOD, "", GOOD.replace(":2}", ":3}"), GOOD, ""]))
    wrong = "not proved: the witness does not prove the answer (line 3)"
    assert (code, lines) == (1, ["proved (line 1)", wrong, "proved (line 4)"])


def test_a_certificate_may_span_lines_of_a_file(program, tmp_path):
    (tmp_path / "proof.json").write_text(json.dumps(json.loads(GOOD), indent=1))
    assert run(program, "", tmp_path / "proof.json")[0] == 0


def test_nothing_is_not_proved(program, tmp_path):
    assert run(program, " ") == (1, ["not proved: not JSON (line 1)"])
    assert run(program, "", tmp_path / "absent") == (2, [])
    assert run(program, "", tmp_path) == (2, [])


def test_a_batch_goes_on_after_text_that_cannot_be_read(program):
    good = json.loads(GOOD)
    batch = [good, edited(good, "algorithm", float("nan")), good]
    assert proved.objections(program, batch) == [None, "not JSON", None]

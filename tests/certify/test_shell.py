"""Printed commands work when pasted."""

import os
import subprocess
from pathlib import Path

from certify._core.shell import command
from certify._core.words import printable


def test_a_shell_gets_the_words_whatever_they_hold():
    words = [
        "a b",
        "it's",
        '"$HOME"',
        "`x`!",
        "Saint\xa0Denis/1",
        "-\x1b[2J%s\\n'",
        "a\nb",
        "",
        "*",
    ]
    words += ["\u202e7", "é\t", os.fsdecode(b"\xff")]
    line = command("printf", r"%s\000", *words, Path("-out"), "-k")
    assert printable(line) == line
    got = subprocess.run(["sh", "-c", line], capture_output=True, check=True).stdout
    assert os.fsdecode(got).split("\0")[:-1] == [*words, "./-out", "-k"]

"""The problems: one for each subfolder."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from certify_checkers.model import Instance

QUESTIONS: dict[str, type[Instance]] = {}
CHECKERS: dict[str, Callable[[Any, object, object], str]] = {}

for _file in sorted(Path(__file__).parent.glob("*/question.py")):
    _folder = f"certify_checkers.{_file.parent.name}"
    _question = import_module(f"{_folder}.question").QUESTION
    QUESTIONS[_question.problem] = _question
    CHECKERS[_question.problem] = import_module(f"{_folder}.check").check

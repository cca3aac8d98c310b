"""Marks as typed objects. docs/json.md gives the meaning of each field."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ._results import Json


@dataclass(frozen=True)
class Marks:
    """Of a proof, a set, or one exercise. str() gives the command's text."""

    name: str
    status: Literal["correct", "blank", "unfinished", "undecided", "faulty", "error"]
    # By the number of the line.
    faults: Mapping[int, str]
    hint: str | None
    # These two are of a set.
    student: str
    exercises: tuple[Marks, ...]
    json: Json = field(repr=False)
    text: str = field(repr=False)

    @classmethod
    def from_json(cls, json: Json, text: str) -> Marks:
        lines = json.get("lines", [])
        return cls(
            name=json["name"],
            status=json["status"],
            faults={line["number"]: line["fault"] for line in lines if "fault" in line},
            hint=json.get("hint", {}).get("text"),
            student=json.get("student", ""),
            exercises=tuple(
                cls.from_json(exercise, exercise["message"])
                for exercise in json.get("exercises", [])
            ),
            json=json,
            text=text,
        )

    def __bool__(self) -> bool:
        return self.status == "correct"

    def __str__(self) -> str:
        return self.text

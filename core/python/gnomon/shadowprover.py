"""ShadowProver's Python interface, without Java or Docker.

A script that began with `from interface import *` begins with `from gnomon.shadowprover import *`.
"""

from collections.abc import Iterable

from . import _prover

__all__ = ["prove", "start", "stop"]


def start() -> None:
    """Does nothing: there is no server to connect to."""


def stop() -> None:
    """Does nothing: there is no server to leave."""


def prove(assumptions: Iterable[str], goal: str) -> str:
    """The proof as text, or "FAILED" if there is none.

    A formula that cannot be read raises gnomon.InputError. ShadowProver gives the message as the
    result, which a test against "FAILED" would take for a proof.
    """
    result = _prover.prove(assumptions, goal, notation="shadowprover")
    return str(result) if result else "FAILED"

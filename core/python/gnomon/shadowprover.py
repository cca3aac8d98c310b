"""ShadowProver's Python interface, without Java or Docker.

A script that began with `from interface import *` begins with `from gnomon.shadowprover import *`.
"""

from collections.abc import Iterable

from . import _prover
from ._problem import InputError

__all__ = ["prove", "proveFromDescription", "start", "stop"]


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


def proveFromDescription(description: str) -> str:
    """As prove(), for the first problem in the text of one of ShadowProver's files."""
    result = _prover.prove_text(description)[0]
    if result.errors:
        faults = [f"line {error.line}: {error.message}" for error in result.errors]
        raise InputError("\n".join(faults))
    return str(result) if result else "FAILED"

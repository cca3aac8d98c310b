"""A theorem prover for a quantified modal logic of belief, obligation and ethics.

>>> import gnomon
>>> gnomon.prove(["B(a, t1, p)", "B(a, t1, p -> q)"], "B(a, t2, q)").status
'proved'
"""

from . import _core
from ._marks import Marks
from ._problem import InputError
from ._prover import check, find, mark, prove, prove_file, prove_text
from ._results import Answer, Diagnostic, Model, Proof, Result, Step, Verification

__version__ = _core.version()

__all__ = [
    "Answer",
    "Diagnostic",
    "InputError",
    "Marks",
    "Model",
    "Proof",
    "Result",
    "Step",
    "Verification",
    "check",
    "find",
    "mark",
    "prove",
    "prove_file",
    "prove_text",
]

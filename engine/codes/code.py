"""What a code is. Each is a folder of pierwise.clauses, and the `CODE` in code.py of its package in engine/facts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from typing import TYPE_CHECKING

from pierwise.engine.bridge.code_keys import CodeKeys
from pierwise.engine.ledger.declaring import Fact

if TYPE_CHECKING:
    from pierwise.engine.codes.analysis import Analysis


@dataclass(frozen=True)
class Code:
    """All that a code supplies besides its rules."""

    # What it adds to the bridge file.
    keys: CodeKeys
    # What its rules can name, besides the keys and the facts that every code shares.
    facts: Mapping[str, Fact]
    # Called only when a bridge is checked against it. Reading a file or a rule needs no analysis.
    load_analysis: Callable[[], "Analysis"]

    @cached_property
    def analysis(self) -> "Analysis":
        return self.load_analysis()


@cache
def code_named(name: str) -> Code:
    code: Code = import_module(f"pierwise.engine.facts.{name}.code").CODE
    return code


def analysis_of(name: str) -> "Analysis":
    return code_named(name).analysis

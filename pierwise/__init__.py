"""Checks bridges against BHRC Publication 170 and Caltrans SDC 1.2. The names here are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pierwise.api import (
        batch,
        calc,
        check,
        diff,
        docx_report,
        energy_method,
        history,
        html_report,
        import_model,
        junit_report,
        list_rules,
        load,
        missing,
        pdf_report,
        schema,
        section,
        single_mode_method,
        spectrum,
        suggest,
        xlsx_report,
    )
    from pierwise.engine.bridge.file import Bridge
    from pierwise.engine.result.result import Check, Result
    from pierwise.rules.problems import InputError

__all__ = [
    "Bridge",
    "Check",
    "InputError",
    "Result",
    "batch",
    "calc",
    "check",
    "diff",
    "docx_report",
    "energy_method",
    "history",
    "html_report",
    "import_model",
    "junit_report",
    "list_rules",
    "load",
    "missing",
    "pdf_report",
    "schema",
    "section",
    "single_mode_method",
    "spectrum",
    "suggest",
    "xlsx_report",
]


def __getattr__(name: str) -> object:
    """The engine loads on first use, so that the command line can set itself up before that."""
    if name not in __all__:
        raise AttributeError(f"module 'pierwise' has no attribute '{name}'")
    return getattr(import_module("pierwise.api"), name)


def __dir__() -> list[str]:
    return __all__

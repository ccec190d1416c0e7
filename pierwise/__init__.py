"""Checks bridges against BHRC Publication 170 and Caltrans SDC 1.2. The names here are the public API."""

from pierwise.api import (
    calc,
    check,
    energy_method,
    html_report,
    import_model,
    list_rules,
    load,
    schema,
    section,
    single_mode_method,
    spectrum,
)
from pierwise.engine.inputs.bridge import Bridge
from pierwise.engine.result import Check, Result
from pierwise.rules.problems import InputError

__all__ = [
    "Bridge",
    "Check",
    "InputError",
    "Result",
    "calc",
    "check",
    "energy_method",
    "html_report",
    "import_model",
    "list_rules",
    "load",
    "schema",
    "section",
    "single_mode_method",
    "spectrum",
]

"""The facts that analysis gives to rules, and the figures that it gives to reports."""

from importlib import import_module
from pkgutil import iter_modules

_PREFIXES = {"bhrc170": "bhrc_", "sdc12": "sdc_"}


def register(code: str) -> None:
    """Each module registers its own as it is imported. Those of another code are left out."""
    others = tuple(prefix for owner, prefix in _PREFIXES.items() if owner != code)
    for name in sorted(module.name for module in iter_modules(__path__)):
        if not name.startswith(others):
            import_module(f"{__name__}.{name}")

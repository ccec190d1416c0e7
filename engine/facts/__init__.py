"""The facts that analysis gives to rules, and the figures that it gives to reports."""

from importlib import import_module
from pkgutil import iter_modules


def register() -> None:
    """Each module registers its own as it is imported."""
    for name in sorted(module.name for module in iter_modules(__path__)):
        import_module(f"{__name__}.{name}")

"""Following a recorded value back to the keys of the file."""

from collections.abc import Iterable, Mapping

from pierwise.engine.result.result import Origin, Value


def sources_of(origin: Origin) -> list[str]:
    """The values that one rests on directly."""
    return [*origin.inputs, *(step.source for step in origin.steps if step.source)]


def keys_behind(values: Mapping[str, Value], names: Iterable[str]) -> list[str]:
    """The keys that these values come from by formulas and geometry. A whole analysis is not looked into.

    A default counts only where it is itself among `names`.
    """
    found: dict[str, None] = {}

    def visit(name: str, named: bool) -> None:
        origin = values[name].origin
        is_analysis = values[name].value == ""
        if origin.kind == "input" or (origin.kind == "default" and named and not origin.inputs):
            found[name] = None
        for source in () if is_analysis else sources_of(origin):
            visit(source, named and origin.kind == "default")

    for name in names:
        visit(name, True)
    return list(found)

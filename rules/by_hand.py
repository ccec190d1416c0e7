"""Applying a rule to values typed by hand: the rule's own examples, and `pierwise calc`."""

from collections.abc import Mapping

from pierwise.rules.chain import run_chain
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.expressions import Scalar
from pierwise.rules.kinds import Choice, Kind, Truth
from pierwise.rules.outcome import Calculation, Outcome, Step
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import read_quantity
from pierwise.rules.rulebook import Compiled
from pierwise.rules.units import UnitError


def read_value(raw: object, kind: Kind) -> Scalar:
    """A typed value of the given kind, in SI."""
    if isinstance(kind, Truth | Choice):
        options: list[Scalar] = [True, False] if isinstance(kind, Truth) else [*kind.words]
        for option in options:
            if str(option).lower() == str(raw).strip().lower():
                return option
        raise UnitError(f"'{raw}' is not one of the choices", f"write {kind}")
    return read_quantity(raw, kind)


def _read_given(compiled: Compiled, typed: Mapping[str, object]) -> dict[str, Scalar]:
    given = {}
    problems = []
    for word, raw in typed.items():
        name = compiled.rule.formerly.get(word, word)
        if name not in compiled.kinds:
            problems.append(Problem(f"{compiled.rule.id} has no such symbol", suggest(name, compiled.kinds), key=name))
            continue
        try:
            given[name] = read_value(raw, compiled.kinds[name])
        except UnitError as error:
            problems.append(Problem(error.cause, error.remedy, key=name))
    if problems:
        raise InputError(*problems)
    return given


def _conclude(compiled: Compiled, given: dict[str, Scalar]) -> Outcome:
    rule = compiled.rule
    chain = run_chain([rule], {name: value for name, value in given.items() if not isinstance(value, float)})
    steps = tuple(Step(symbol=name, value=value) for name, value in chain.facts.items())
    if chain.concluded_by:
        return Outcome(status="pass", steps=steps)
    if any(given.get(name, value) != value for name, value in rule.premises.items()):
        return Outcome(status="not_applicable", steps=steps)
    return Outcome(status="undetermined", steps=steps, needs=tuple(name for name in rule.premises if name not in given))


def calculate(compiled: Compiled, typed: Mapping[str, object], alternative: bool = False) -> Outcome:
    """The rule's outcome for `typed`. The rule is taken to apply, unless the values given rule it out.

    A formula or a conclusion has no verdict: `pass` then means only that it could be worked out.
    """
    given = _read_given(compiled, typed)
    if compiled.rule.role == "conclusion":
        return _conclude(compiled, given)
    symbols = {tree.value: symbol for symbol, tree in compiled.let.items() if tree.op == "name"}

    def absent(name: str) -> tuple[Scalar, str]:
        raise Undecided(needs=[symbols.get(name, name)])

    trial = Calculation(compiled, absent, given, alternative).judge()
    if trial.status == "not_applicable":
        return trial
    calculation = Calculation(compiled, absent, given, alternative)
    if not compiled.rule.defines:
        return calculation.decide()
    try:
        gather(calculation.value, compiled.rule.defines)
    except Undecided as cause:
        return calculation.undetermined(cause)
    return Outcome(status="pass", steps=calculation.steps())

"""One rule's steps as a checker would write them: the formula that applied, its numbers, and why it applied."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from markupsafe import Markup

from pierwise.engine.codes.notation import Notation
from pierwise.engine.language import tr
from pierwise.reports.book import maths
from pierwise.reports.book.branches import Branches
from pierwise.reports.book.choices import choice
from pierwise.reports.book.numbers import UnitSystem, number, quantity, unit_for
from pierwise.reports.book.phrases import brief, in_a_sentence
from pierwise.reports.book.words import Language, word
from pierwise.rules.evaluator import Undecided, evaluate
from pierwise.rules.expressions import COMPARISONS, Node
from pierwise.rules.outcome import Step
from pierwise.rules.typeset import SIGNS, already_set

# Stands among the formulas for what a check requires.
REQUIRED = ""


class _Forms(NamedTuple):
    in_symbols: Markup
    in_numbers: Markup


def _renamed(node: Node, names: Mapping[str, str]) -> Node:
    if node.op == "name":
        return Node("name", value=names.get(node.value, node.value))
    args = tuple(_renamed(arg, names) for arg in node.args)
    if node.op in ("min", "max"):
        args = tuple(dict.fromkeys(args))
        if len(args) == 1:
            return args[0]
    return Node(node.op, args, node.value)


def equation(*forms: Markup) -> Markup:
    """Joined by signs of equality, each form once."""
    return Markup(" = ").join({form.striptags(): form for form in forms}.values())


def _compared(op: str, sides: Iterable[Markup]) -> Markup:
    return Markup(" {} ").format(SIGNS[op]).join(sides)


class Working:
    """`formulas` holds the branch that each step took. `links` are the anchors of the values that steps name."""

    def __init__(
        self, steps: Sequence[Step], notation: Notation, lang: Language, units: UnitSystem, links: Mapping[str, str]
    ) -> None:
        self.notation = notation
        self.lang = lang
        self.units = units
        self.links = links
        self.branches = Branches(steps, lambda name: notation.truth(name, True) is not None, notation.is_inline)
        self.steps = self.branches.steps
        self.formulas: dict[str, Node] = {}
        self.grounds: dict[str, list[Node]] = {}
        # The step that is written under the name of another, which only repeated it.
        self.written_as: dict[str, str] = {}
        self.symbols: dict[str, str] = {}
        # The unit of the two sides of what is required.
        self.compared = ""
        for step in steps:
            if step.formula and isinstance(step.value, float):
                self._enter(step.symbol, step.formula)

    def _enter(self, name: str, formula: str) -> None:
        grounds: list[Node] = []
        with suppress(Undecided):
            self.formulas[name] = self.branches.taken(self.branches.tree(formula), grounds)
            self.grounds[name] = grounds

    def require(self, formula: str, unit: str) -> None:
        self.compared = unit
        self._enter(REQUIRED, formula)

    def without_repeats(self, roots: Sequence[str]) -> list[str]:
        """Drops each step that only names another, and gives the steps that now stand for `roots`."""
        for name in [name for name in self.formulas if name != REQUIRED]:
            tree = self.formulas[name]
            if tree.op != "name":
                continue
            original = tree.value
            grounds = self.grounds.pop(name)
            uses = Counter(used for formula in self.formulas.values() for used in formula.names())
            if uses[original] == 1 and original not in roots:
                self.written_as[original] = self.written_as.get(name, name)
            del self.formulas[name]
            self.grounds[original] = self.grounds.get(original, []) + grounds
            self._rename({name: original})
            roots = [original if root == name else root for root in roots]
        return list(roots)

    def _rename(self, names: Mapping[str, str]) -> None:
        self.formulas = {step: _renamed(formula, names) for step, formula in self.formulas.items()}
        for step, grounds in self.grounds.items():
            self.grounds[step] = [_renamed(ground, names) for ground in grounds]

    def behind(self, roots: Iterable[str]) -> list[str]:
        """The numbers that these rest on, and themselves, each after those that it rests on."""
        visited: dict[str, None] = {}

        def visit(name: str) -> None:
            if name in visited:
                return
            trees = [ground for ground in self.grounds.get(name, ()) if ground.args and self._is_telling(ground)]
            if name in self.formulas:
                trees.append(self.formulas[name])
            for tree in trees:
                for used in tree.names():
                    if used == name:
                        visited.setdefault(used)
                    else:
                        visit(used)
            visited[name] = None

        for root in roots:
            visit(root)
        return [name for name in visited if name in self.steps and isinstance(self.steps[name].value, float)]

    def written(self, name: str) -> str:
        """Its symbol. Two names that would share one differ by a star."""
        if name not in self.symbols:
            symbol = self.notation.symbol(self.written_as.get(name, name))
            while symbol in self.symbols.values():
                symbol += "*" if "_" in symbol else "_*"
            self.symbols[name] = symbol
        return self.symbols[name]

    def symbol(self, name: str) -> Markup:
        return maths.symbol(self.written(name))

    def meaning(self, name: str) -> str:
        names = (self.written_as.get(name, name), name)
        facts_first = sorted(names, key=lambda candidate: "." not in candidate)
        meaning = next(filter(None, map(self.notation.meaning, facts_first)), None)
        return brief(meaning, self.lang) if meaning else ""

    def names_a_key(self, name: str) -> bool:
        return self.notation.is_key(name)

    def shown(self, name: str) -> str:
        step = self.steps[name]
        return quantity(step.value, unit_for(self.written(name), step.unit), self.units)

    def value(self, name: str, shown: str | None = None) -> Markup:
        source = self.steps[name].source or ""
        return maths.value(shown or self.shown(name), self.links.get(source, ""), self.meaning(name))

    def _in_numbers(self, name: str, unit: float | None) -> Node:
        amount = self.steps[name].value if name in self.steps else None
        if not isinstance(amount, float):
            return already_set(self.symbol(name))
        shown = number(amount / unit) if unit else self.shown(name)
        return already_set(self.value(name, shown), shown)

    def forms(self, tree: Node) -> _Forms:
        in_symbols = maths.typeset(tree, lambda name, _: already_set(self.symbol(name)))
        return _Forms(in_symbols, maths.typeset(tree, self._in_numbers, self.units))

    def is_worked_out(self, name: str) -> bool:
        """Whether it has a formula that is more than a number."""
        return name in self.formulas and not maths.is_literal(self.formulas[name])

    def line(self, name: str) -> Markup:
        shown: Sequence[Markup] = ()
        if self.is_worked_out(name):
            forms = self.forms(self.formulas[name])
            shown = forms if any(self.formulas[name].names()) else [forms.in_numbers]
        return equation(self.symbol(name), *shown, self.value(name))

    def requirement(self) -> list[Markup]:
        """In symbols; and in numbers, with what each side comes to."""
        tree = self.formulas[REQUIRED]
        sides = []
        for side in tree.args:
            forms = [self.forms(side).in_numbers]
            with suppress(Undecided):
                total = quantity(evaluate(side, self.branches.value), self.compared, self.units)
                if side.op != "name":
                    forms.append(maths.value(total))
            sides.append(equation(*forms))
        return list(dict.fromkeys([self.forms(tree).in_symbols, _compared(tree.op, sides)]))

    def _is_telling(self, ground: Node) -> bool:
        names = (name for name in ground.names() if name in self.steps)
        return ground.op != "given" and not any(
            self.notation.is_obvious(name, self.steps[name].value) for name in names
        )

    def _comparison(self, ground: Node) -> Markup:
        left, right = ground.args
        if ground.op == "==" and right.op == "constant":
            return equation(*self.forms(left))
        sides = []
        for side in (left, right):
            forms = self.forms(side)
            sides.append(equation(*forms) if any(side.names()) else forms.in_numbers)
        return _compared(ground.op, sides)

    def in_words(self, ground: Node) -> Markup:
        if ground.op in (*COMPARISONS, "==", "!="):
            return Markup('<span class="math" dir="ltr">{}</span>').format(self._comparison(ground))
        name = next(ground.names())
        fact = self.steps[name].value if name in self.steps else None
        label = self.meaning(name) or name.replace("_", " ")
        if ground.op == "given":
            said = word("not_given" if fact is None else "is_given", self.lang)
        elif isinstance(fact, bool):
            if sentence := self.notation.truth(name, fact):
                return self._linked(name, sentence(self.lang))
            said = word("true" if fact else "false", self.lang)
        else:
            said = choice(fact, name, self.lang) if isinstance(fact, str) else self.shown(name)
        return self._linked(name, tr("{label}: {value}", label=in_a_sentence(label), value=said)(self.lang))

    def _linked(self, name: str, text: str) -> Markup:
        link = self.links.get(self.steps[name].source or "") if name in self.steps else None
        return Markup('<a class="said" href="#{}">{}</a>').format(link, text) if link else Markup.escape(text)

    def reasons(self, name: str) -> list[Markup]:
        """Why a step took its branch, less what goes without saying."""
        telling = filter(self._is_telling, self.grounds.get(name, ()))
        return list(dict.fromkeys(map(self.in_words, telling)))

    def decided_by(self, formula: str) -> list[Markup]:
        """Why a condition holds, or does not."""
        with suppress(Undecided):
            grounds = list(self.branches.grounds(self.branches.tree(formula)))
            telling = [ground for ground in grounds if ground.op != "given"] or grounds
            return list(dict.fromkeys(map(self.in_words, telling)))
        return []

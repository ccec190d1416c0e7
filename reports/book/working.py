"""One rule's steps as a checker would write them: the formula that applied, its numbers, and why it applied."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress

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


def _renamed(node: Node, names: Mapping[str, str]) -> Node:
    if node.op == "name":
        return Node("name", value=names.get(node.value, node.value))
    args = tuple(_renamed(arg, names) for arg in node.args)
    if node.op in ("min", "max") and len(args := tuple(dict.fromkeys(args))) == 1:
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
        self.notation, self.lang, self.units, self.links = notation, lang, units, links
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
            if (tree := self.formulas[name]).op != "name":
                continue
            other, grounds = tree.value, self.grounds.pop(name)
            uses = Counter(used for own in self.formulas.values() for used in own.names())
            if uses[other] == 1 and other not in roots:
                self.written_as[other] = self.written_as.get(name, name)
            del self.formulas[name]
            self.grounds[other] = self.grounds.get(other, []) + grounds
            self.formulas = {own: _renamed(formula, {name: other}) for own, formula in self.formulas.items()}
            self.grounds = {own: [_renamed(g, {name: other}) for g in found] for own, found in self.grounds.items()}
            roots = [other if root == name else root for root in roots]
        return list(roots)

    def behind(self, roots: Iterable[str]) -> list[str]:
        """The numbers that these rest on, and themselves, each after those that it rests on."""
        found: dict[str, None] = {}

        def visit(name: str) -> None:
            if name not in found:
                compared = [ground for ground in self.grounds.get(name, ()) if ground.args and self._is_telling(ground)]
                for tree in [*compared, *filter(None, [self.formulas.get(name)])]:
                    for used in tree.names():
                        found.setdefault(used) if used == name else visit(used)
                found[name] = None

        for root in roots:
            visit(root)
        return [name for name in found if name in self.steps and isinstance(self.steps[name].value, float)]

    def written(self, name: str) -> str:
        """Its symbol. Two names that would share one differ by a star."""
        if name not in self.symbols:
            own = self.notation.symbol(self.written_as.get(name, name))
            while own in self.symbols.values():
                own += "*" if "_" in own else "_*"
            self.symbols[name] = own
        return self.symbols[name]

    def symbol(self, name: str) -> Markup:
        return maths.symbol(self.written(name))

    def meaning(self, name: str) -> str:
        names = (self.written_as.get(name, name), name)
        found = next(filter(None, map(self.notation.meaning, sorted(names, key=lambda own: "." not in own))), None)
        return brief(found, self.lang) if found else ""

    def names_a_key(self, name: str) -> bool:
        return self.notation.is_key(name)

    def shown(self, name: str) -> str:
        step = self.steps[name]
        return quantity(step.value, unit_for(self.written(name), step.unit), self.units)

    def value(self, name: str, shown: str | None = None) -> Markup:
        source = self.steps[name].source or ""
        return maths.value(shown or self.shown(name), self.links.get(source, ""), self.meaning(name))

    def _in_numbers(self, name: str, unit: float | None) -> Node:
        if name not in self.steps or not isinstance(found := self.steps[name].value, float):
            return already_set(self.symbol(name))
        shown = number(found / unit) if unit else self.shown(name)
        return already_set(self.value(name, shown), shown)

    def forms(self, tree: Node) -> tuple[Markup, Markup]:
        """In symbols, and in numbers."""
        in_symbols = maths.typeset(tree, lambda name, _: already_set(self.symbol(name)))
        return in_symbols, maths.typeset(tree, self._in_numbers, self.units)

    def is_worked_out(self, name: str) -> bool:
        """Whether it has a formula that is more than a number."""
        return name in self.formulas and not maths.is_literal(self.formulas[name])

    def line(self, name: str) -> Markup:
        forms: Sequence[Markup] = self.forms(self.formulas[name]) if self.is_worked_out(name) else ()
        if forms and not any(self.formulas[name].names()):
            forms = forms[1:]
        return equation(self.symbol(name), *forms, self.value(name))

    def requirement(self) -> list[Markup]:
        """In symbols; and in numbers, with what each side comes to."""
        tree, sides = self.formulas[REQUIRED], []
        for side in tree.args:
            forms = [self.forms(side)[1]]
            with suppress(Undecided):
                total = quantity(evaluate(side, self.branches.value), self.compared, self.units)
                forms += [maths.value(total)] * (side.op != "name")
            sides.append(equation(*forms))
        return list(dict.fromkeys([self.forms(tree)[0], _compared(tree.op, sides)]))

    def _is_telling(self, ground: Node) -> bool:
        names = (name for name in ground.names() if name in self.steps)
        return ground.op != "given" and not any(self.notation.is_obvious(n, self.steps[n].value) for n in names)

    def in_words(self, ground: Node) -> Markup:
        if ground.op == "==" and ground.args[1].op == "constant":
            return Markup('<span class="math" dir="ltr">{}</span>').format(equation(*self.forms(ground.args[0])))
        if ground.op in (*COMPARISONS, "==", "!="):
            sides = (equation(*self.forms(side)) if any(side.names()) else self.forms(side)[1] for side in ground.args)
            return Markup('<span class="math" dir="ltr">{}</span>').format(_compared(ground.op, sides))
        name = next(ground.names())
        found, label = (
            self.steps[name].value if name in self.steps else None,
            self.meaning(name) or name.replace("_", " "),
        )
        if ground.op == "given":
            said = word("not_given" if found is None else "is_given", self.lang)
        elif isinstance(found, bool):
            if sentence := self.notation.truth(name, found):
                return self._linked(name, sentence(self.lang))
            said = word("true" if found else "false", self.lang)
        else:
            said = choice(found, name, self.lang) if isinstance(found, str) else self.shown(name)
        return self._linked(name, tr("{label}: {value}", label=in_a_sentence(label), value=said)(self.lang))

    def _linked(self, name: str, text: str) -> Markup:
        link = self.links.get(self.steps[name].source or "") if name in self.steps else None
        return Markup('<a class="said" href="#{}">{}</a>').format(link, text) if link else Markup.escape(text)

    def reasons(self, name: str) -> list[Markup]:
        """Why a step took its branch, less what goes without saying."""
        return list(dict.fromkeys(self.in_words(g) for g in self.grounds.get(name, ()) if self._is_telling(g)))

    def decided_by(self, formula: str) -> list[Markup]:
        """Why a condition holds, or does not."""
        with suppress(Undecided):
            grounds = list(self.branches.grounds(self.branches.tree(formula)))
            telling = [ground for ground in grounds if ground.op != "given"] or grounds
            return list(dict.fromkeys(map(self.in_words, telling)))
        return []

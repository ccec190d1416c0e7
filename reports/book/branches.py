"""The branches that a calculation took, and what decided each."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from pierwise.rules.evaluator import Undecided, chosen_branch, evaluate
from pierwise.rules.expressions import Node, Scalar, parse
from pierwise.rules.outcome import Step

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Branches:
    """A ground is a name whose truth or word decided a choice, a `given` of one, or a comparison that holds.

    `has_words` tells which truths are grounds themselves; the others are traced to their own. An `is_inline` step
    stands in the formulas that use it.
    """

    def __init__(
        self, steps: Sequence[Step], has_words: Callable[[str], bool], is_inline: Callable[[str], bool]
    ) -> None:
        self.steps = {step.symbol: step for step in steps}
        self.has_words = has_words
        self.is_inline = is_inline

    def value(self, name: str) -> Scalar:
        step = self.steps.get(name)
        if step is None or step.value is None:
            raise Undecided(needs=[name])
        return step.value

    def tree(self, formula: str) -> Node:
        return parse(formula, self.steps)

    def _definition(self, name: str) -> Node | None:
        step = self.steps.get(name)
        return self.tree(step.formula) if step and step.formula else None

    def taken(self, node: Node, grounds: list[Node]) -> Node:
        """With each choice replaced by its branch. Raises Undecided if one was left open."""
        if node.op in ("if", "table"):
            branch = chosen_branch(node, self.value)
            grounds += self.grounds(node.args[0])
            return self.taken(branch, grounds)
        definition = self._definition(node.value) if node.op == "name" and self.is_inline(node.value) else None
        if definition:
            return self.taken(definition, grounds)
        return Node(node.op, tuple(self.taken(arg, grounds) for arg in node.args), node.value)

    def _deciding(self, node: Node) -> Sequence[Node]:
        """One operand can settle an `and` or an `or`. Otherwise it took them all."""
        for arg in node.args:
            with suppress(Undecided):
                if evaluate(arg, self.value) is (node.op == "or"):
                    return [arg]
        return node.args

    def grounds(self, node: Node) -> Iterator[Node]:
        if node.op in ("not", "and", "or"):
            for arg in node.args if node.op == "not" else self._deciding(node):
                yield from self.grounds(arg)
        elif node.op in ("if", "table"):
            yield from self.grounds(node.args[0])
            yield from self.grounds(chosen_branch(node, self.value))
        elif node.op == "name":
            is_word = isinstance(self.value(node.value), str)
            definition = None if is_word or self.has_words(node.value) else self._definition(node.value)
            yield from self.grounds(definition) if definition else [node]
        elif node.op == "given":
            yield node
        elif node.op != "constant":
            yield from self._compared(node)

    def _compared(self, node: Node) -> Iterator[Node]:
        if node.op not in _OPPOSITE or not isinstance(evaluate(node.args[0], self.value), float):
            yield from (Node("name", value=name) for name in node.names())
            return
        inner: list[Node] = []
        sides = tuple(self.taken(arg, inner) for arg in node.args)
        yield from inner
        yield Node(node.op if evaluate(node, self.value) else _OPPOSITE[node.op], sides)

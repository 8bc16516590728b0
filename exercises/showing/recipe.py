"""How a step is calculated, in symbols and words. Unlike the worked solution, it reads no step's value."""

from dataclasses import dataclass, replace

from exercises.formula.closed_forms import inline_solvers
from exercises.formula.evaluation import evaluator
from exercises.formula.functions import ROUNDINGS
from exercises.formula.latex import Piece, symbol_latex, text_latex
from exercises.formula.roots import Equation
from exercises.formula.systems import Unknown
from exercises.formula.tree import Call, Constant, Name, Node, Operation, names_in, walk
from exercises.notation.richtext import escape_markdown
from exercises.showing.in_words import in_symbols, is_look_up, is_rounding, look_ups_said, rounding_said
from exercises.showing.sums import written_out
from exercises.variants.exercise import Variant
from exercises.variants.graph import Rule, Step
from solvers.text import Text

_SOLVE = Text("Lösen Sie diese Gleichung nach {name} auf:", "Solve this equation for {name}:")
_SOLVE_ALL = Text("Lösen Sie dieses Gleichungssystem nach {name} auf:", "Solve this system for {name}:")
_TEST = Text("Prüfen Sie, ob dies gilt:", "Check whether this holds:")
_CASES = Text("Unterscheiden Sie diese Fälle:", "Tell these cases apart:")
_FORMULA = Text("Die Formel lautet:", "The formula is:")
_NO_FORMULA = Text("Das wird nachgeschlagen oder ausprobiert:", "This is looked up, or found by trial:")
_TAKE = Text("Es ist der Wert von {name}.", "It is the value of {name}.")
_METHOD = Text("Verfahren: {methods}.", "Method: {methods}.")


def limits_of(rule: Rule) -> list[Node]:
    """The comparisons that a condition joins by `and`, less those that only say "a whole multiple"."""
    waiting, limits = [rule.formula.tree] if rule.formula else [], []
    for node in waiting:
        if isinstance(node, Operation) and node.operator == "and":
            waiting += node.operands
        elif not (
            isinstance(node, Operation) and node.operator == "==" and any(map(_divides, node.operands))
        ):
            limits.append(node)
    return limits


def _divides(node: Node) -> bool:
    return isinstance(node, Call) and node.function in ("mod", *ROUNDINGS)


@dataclass(frozen=True)
class Recipes:
    variant: Variant
    lang: str

    def of(self, step: Step) -> str:
        """As Markdown. Empty where the formula would be the answer itself."""
        lang, tree = self.lang, step.formula.tree
        if step.choice or not step.inputs:
            return ""
        if isinstance(tree, Call) and isinstance(tree.own, Equation):
            return self.told(_SOLVE.format(lang, name=self.mention(step.name)), tree.own.tree)
        if isinstance(step.formula, Unknown):
            return self.told(_SOLVE_ALL.format(lang, name=self.mention(step.name)), *step.formula.equations)
        methods = dict.fromkeys(n.solver.method[lang] for n, _ in walk(tree) if is_look_up(n) and n.solver)
        method = _METHOD.format(lang, methods=escape_markdown("; ".join(methods))) if methods else ""
        return "\n\n".join(filter(None, (self.formula(step, inline_solvers(tree)), method)))

    def formula(self, step: Step, tree: Node) -> str:
        lang = self.lang
        tree = written_out(self.for_this_task(tree, step))
        if is_look_up(tree):
            return f"{_NO_FORMULA[lang]} {self.look_ups(tree)}"
        if is_rounding(tree) and isinstance(only := tree.operands[0], Name) and names_in(only):
            return (
                f"{_TAKE.format(lang, name=self.mention(only.name))} {rounding_said(tree, lang, self.symbol)}"
            )
        if is_rounding(tree):
            return (
                f"{self.told(_FORMULA[lang], tree.operands[0])}\n\n{rounding_said(tree, lang, self.symbol)}"
            )
        if not step.is_calculated:
            is_cases = isinstance(tree, Operation) and tree.operator == "if"
            return self.told((_CASES if is_cases else _TEST)[lang], tree)
        symbol = step.symbol(lang)
        return self.told(_FORMULA[lang], tree, head=f"{symbol_latex(symbol)} = " if symbol else "")

    def is_a_given(self, step: Step) -> bool:
        """Whether it only renames one, directly or through steps that are not asked."""
        tree = self.for_this_task(inline_solvers(step.formula.tree), step)
        if step.choice or not isinstance(tree, Name):
            return False
        before = self.variant.exercise.steps.get(tree.name)
        if before is None:
            return tree.name in self.variant.exercise.givens
        return before.name not in self.variant.step_parts and self.is_a_given(before)

    def told(self, lead: str, *trees: Node, head: str = "") -> str:
        written = [inline_solvers(tree) for tree in trees]
        lines = [f"$${head}{in_symbols(tree, self.lang, self.symbol)}$$" for tree in written]
        return "\n\n".join(filter(None, (lead, *lines, *map(self.look_ups, written))))

    def look_ups(self, tree: Node) -> str:
        def key(node: Node) -> str | None:
            return self.mention(node.name) if isinstance(node, Name) and names_in(node) else None

        return " ".join(look_ups_said(tree, self.lang, self.symbol, key))

    def for_this_task(self, node: Node, step: Step) -> Node:
        """Without the cases that the task's wording rules out, and with options by their labels."""
        givens = self.variant.exercise.givens
        if isinstance(node, Operation) and node.operator == "if" and step.is_calculated:
            condition, then, otherwise = node.operands
            if all(name in givens and not givens[name].is_calculated for name in names_in(condition)):
                branch = then if evaluator(condition)(self.variant.si) else otherwise
                if names_in(branch):
                    return self.for_this_task(branch, step)
        if isinstance(node, Operation | Call):
            return replace(node, operands=tuple(self.for_this_task(inner, step) for inner in node.operands))
        if isinstance(node, Constant) and isinstance(node.value, str):
            quantities = (step, *(self.variant.exercise.quantities[name] for name in step.inputs))
            labels = (q.spec.options[node.value] for q in quantities if node.value in q.spec.options)
            return Constant(self.variant.fill(next(labels, Text.same(node.value)), self.lang))
        return node

    def symbol(self, name: str) -> Piece:
        quantity = self.variant.exercise.quantities[name]
        if symbol := quantity.symbol(self.lang):
            return Piece(symbol_latex(symbol))
        return Piece(text_latex(self.variant.fill(quantity.spec.label, self.lang) or name))

    def mention(self, name: str) -> str:
        """In running text: its symbol, or else what the task gives for it, or else its label."""
        quantity = self.variant.exercise.quantities[name]
        if symbol := quantity.symbol(self.lang):
            return f"${symbol_latex(symbol)}$"
        if name in self.variant.exercise.givens and isinstance(self.variant.si[name], str):
            return f"{self.label(name)} *{self.variant.fill(f'{{{name}}}', self.lang)}*".strip()
        return f"*{self.label(name) or escape_markdown(name)}*"

    def label(self, name: str) -> str:
        label = self.variant.exercise.quantities[name].spec.label
        return " ".join(self.variant.fill(label, self.lang).split())

    def titled(self, name: str) -> str:
        """Its symbol and its label."""
        has_both = self.variant.exercise.quantities[name].symbol(self.lang) and self.label(name)
        return f"{self.mention(name)} ({self.label(name)})" if has_both else self.mention(name)

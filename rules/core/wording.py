"""A rule's code as a formula in words. It is read from the source, so that the two cannot drift apart."""

import ast
import linecache
import math
import re
from collections.abc import Callable
from functools import cache
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

# How tightly a piece of text holds together. A looser one is bracketed inside a tighter one.
_CLAUSE, _PHRASE, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_SIGNS = {ast.Add: ("+", _SUM), ast.Sub: ("-", _SUM), ast.Mult: ("×", _PRODUCT), ast.Div: ("/", _PRODUCT)}
_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "is", ast.NotEq: "is not"}
_ROUNDINGS = {"to_step": "to the nearest", "up_to_step": "up to the next", "down_to_step": "down to the next"}
_ROUNDINGS |= {"ceil": "up to the next", "floor": "down to the next"}
_FORMULAS = {"radians": "{0} × π / 180", "degrees": "{0} × 180 / π"}
_FUNCTIONS = {"acos": "arccos", "asin": "arcsin", "atan": "arctan", "sin": "sin", "cos": "cos", "tan": "tan"}
_LONGEST_INLINED = 120


class _Text(NamedTuple):
    words: str
    hold: int = _ATOM

    def within(self, hold: int) -> str:
        return self.words if self.hold >= hold else f"({self.words})"


class _NoFormula(Exception):
    """A search, a loop or a look-up."""


@cache
def in_words(function: Callable[[Any], float]) -> str:
    """The result first, and then a line for each term that the rule names on its way."""
    if not isinstance(function, FunctionType) or not (tree := _tree(function)):
        return "by a rule of its own"
    reader = _Reader(function, {tree.args.args[0].arg: _Text("")})
    try:
        return "\n".join([reader.whole(tree, lines := []).words, *lines])
    except _NoFormula:
        return f"worked out from {_listed(reader.sizes_read(tree))}"


@cache
def _tree(function: FunctionType) -> ast.FunctionDef | None:
    """`inspect.getsource` takes five times as long."""
    lines = linecache.getlines(function.__code__.co_filename, function.__globals__)
    starts = (at for at in range(function.__code__.co_firstlineno - 1, len(lines)) if "def " in lines[at])
    if function.__name__ == "<lambda>" or (first := next(starts, None)) is None:
        return None
    indent, last = lines[first].index("def "), first + 1
    while last < len(lines) and lines[last][: indent + 1].strip() in ("", ")"):
        last += 1
    try:
        found = ast.parse("".join(line[indent:] or "\n" for line in lines[first:last])).body[0]
    except SyntaxError:
        return None
    return found if isinstance(found, ast.FunctionDef) else None


def _statements(tree: ast.FunctionDef) -> list[ast.stmt]:
    return [line for line in tree.body if not isinstance(line, ast.Expr | ast.Assert)]


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:]))) or "the other sizes"


def _spaced(name: str) -> str:
    return name.strip("_").replace("_", " ")


def _joined(owner: str, name: str) -> _Text:
    """As a parameter is named."""
    if name == "d" or (name == "engine" and not owner):
        return _Text("")
    return _Text(".".join(filter(None, (owner, name.lstrip("_")))))


class _Reader:
    """`terms` holds the text of each argument and local name."""

    def __init__(self, function: FunctionType, terms: dict[str, _Text]) -> None:
        self.known, self.terms = function.__globals__, terms
        self.host = self.known.get(function.__qualname__.partition(".")[0])

    def whole(self, tree: ast.FunctionDef, lines: list[str] | None = None) -> _Text:
        """With `lines`, the local terms keep their names and are explained there."""
        *steps, last = _statements(tree) or [None]
        for step in steps:
            self._assign(step, lines)
        if not isinstance(last, ast.Return) or last.value is None:
            raise _NoFormula
        return self.text(last.value)

    def sizes_read(self, node: ast.AST) -> list[str]:
        if isinstance(node, ast.Attribute):
            try:
                if re.fullmatch(r"[a-z][\w.]*", words := self.text(node).words):
                    return [words]
            except _NoFormula:
                pass
        children = list(ast.iter_child_nodes(node))
        if isinstance(node, ast.Call):
            children = [*ast.iter_child_nodes(node.func), *node.args]
        found = (name for child in children if not isinstance(child, ast.Raise) for name in self.sizes_read(child))
        return list(dict.fromkeys(found))

    def _assign(self, step: ast.stmt | None, lines: list[str] | None) -> None:
        if not isinstance(step, ast.Assign):
            raise _NoFormula
        target, value = step.targets[0], step.value
        pairs = [(target, value)]
        if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            pairs = list(zip(target.elts, value.elts, strict=True))
        for name, source in pairs:
            if not isinstance(name, ast.Name):
                raise _NoFormula
            text = self.terms[name.id] = self.text(source)
            if lines is not None and " " in text.words:
                self.terms[name.id] = _Text(name.id)
                lines.append(f"where {name.id} = {text.words}")

    def _constant(self, node: ast.expr) -> Any:
        """What a name of the module stands for; None for anything of the design's."""
        match node:
            case ast.Constant(value):
                return value
            case ast.Name(name) if name not in self.terms:
                return self.known.get(name)
            case ast.Attribute(owner, name) if isinstance(module := self._constant(owner), ModuleType):
                return getattr(module, name, None)
            case ast.Subscript(owner, ast.Constant(int(at))) if isinstance(row := self._constant(owner), tuple):
                return row[at]
        return None

    def text(self, node: ast.expr) -> _Text:
        if isinstance(value := self._constant(node), int | float):
            return _Text("π" if value == math.pi else f"{float(f'{value:.6g}'):.12g}")
        if isinstance(value, str):
            return _Text(value)
        match node:
            case ast.Name(name) if name in self.terms:
                return self.terms[name]
            case ast.Attribute(owner, name):
                of = self.text(owner)
                if " " in of.words:
                    return _Text(f"the {_spaced(name)} figure of {of.words}", _PHRASE)
                return _joined(of.words, name)
            case ast.Subscript(owner, ast.Constant(str(key))):
                return _Text(f"{key} of {self.text(owner).words}", _PHRASE)
            case ast.BinOp(left, ast.Pow(), right):
                power = self.text(right).within(_ATOM)
                return _Text(self.text(left).within(_ATOM) + {"2": "²", "3": "³"}.get(power, f"^{power}"), _POWER)
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                symbol, hold = _SIGNS[type(sign)]
                after = self.text(right).within(hold + (symbol in "-/"))
                return _Text(f"{self.text(left).within(hold)} {symbol} {after}", hold)
            case ast.UnaryOp(ast.USub(), operand):
                return _Text(f"-{self.text(operand).within(_POWER)}", _SUM)
            case ast.Compare(left, [sign], [right]) if type(sign) in _RELATIONS:
                return _Text(f"{self.text(left).words} {_RELATIONS[type(sign)]} {self.text(right).words}", _PHRASE)
            case ast.BoolOp(ast.And() | ast.Or() as sign, values):
                joint = " and " if isinstance(sign, ast.And) else " or "
                return _Text(joint.join(self.text(one).within(_PHRASE) for one in values), _CLAUSE)
            case ast.IfExp(test, then, otherwise):
                first, second = (self.text(one).within(_PHRASE) for one in (then, otherwise))
                return _Text(f"{first} when {self.text(test).words}, otherwise {second}", _CLAUSE)
            case ast.Call(callee, arguments, []):
                return self._call(callee, arguments)
        raise _NoFormula

    def _call(self, callee: ast.expr, arguments: list[ast.expr]) -> _Text:
        if not isinstance(callee, ast.Name | ast.Attribute) or getattr(callee, "attr", "") == "compute":
            raise _NoFormula
        name = callee.id if isinstance(callee, ast.Name) else callee.attr
        if name == "of":
            if not isinstance(group := getattr(self._constant(arguments[0]), "name", None), str):
                raise _NoFormula
            return _joined("", group)
        given = [self.text(argument) for argument in arguments]
        if name in ("value", "float") or (name == "round" and given[1:] and given[1].words in ("6", "9")):
            return given[0]
        if name == "round":
            return _Text(f"{given[0].words}, to {given[1].words if given[1:] else 0} decimal places", _CLAUSE)
        if name in _ROUNDINGS:
            return _Text(f"{given[0].words}, {_ROUNDINGS[name]} {given[1].words if given[1:] else 1}", _CLAUSE)
        if name in ("max", "min"):
            return _bounded(given, name == "max")
        if name == "sqrt":
            return _Text(f"√{given[0].within(_ATOM)}", _POWER)
        if name == "hypot":
            return _Text(f"√({' + '.join(f'{one.within(_ATOM)}²' for one in given)})", _POWER)
        if name in _FORMULAS:
            return _Text(_FORMULAS[name].format(given[0].within(_PRODUCT)), _PRODUCT)
        if name in _FUNCTIONS:
            return _Text(f"{_FUNCTIONS[name]} ({given[0].words})", _POWER)
        function = self._constant(callee)
        if function is None and isinstance(callee, ast.Name):
            raise _NoFormula
        if isinstance(callee, ast.Attribute) and function is None and getattr(callee.value, "id", "") == "self":
            inlined = _inlined(getattr(self.host, name, None), [self.terms["self"], *given])
        else:
            inlined = _inlined(function, given)
        if inlined:
            return inlined
        terms = [one.within(_SUM) for one in given if one.words]
        joint = " " if name.endswith(("_at", "_with", "_over", "_for")) else " for "
        return _Text(f"the {_spaced(name)}" + f"{joint}{_listed(terms)}" * bool(terms), _PHRASE)


def _bounded(given: list[_Text], greatest: bool) -> _Text:
    numbers = [one for one in given if re.fullmatch(r"[\d.]+", one.words)]
    others = [one for one in given if one not in numbers]
    if len(numbers) == 1 and others:
        value = others[0] if len(others) == 1 else _bounded(others, greatest)
        return _Text(f"{value.words}, at {'least' if greatest else 'most'} {numbers[0].words}", _CLAUSE)
    word = (("lesser", "greater"), ("least", "greatest"))[len(given) != 2][greatest]
    return _Text(f"the {word} of {_listed([one.within(_SUM) for one in given])}", _PHRASE)


def _inlined(function: object, given: list[_Text]) -> _Text | None:
    """A short formula says more than its name."""
    if not isinstance(function, FunctionType) or not (tree := _tree(function)):
        return None
    if (left_out := len(tree.args.args) - len(given)) not in range(len(defaults := function.__defaults__ or ()) + 1):
        return None
    given = [*given, *(_Text(str(value)) for value in defaults[len(defaults) - left_out :])]
    reader = _Reader(function, {argument.arg: text for argument, text in zip(tree.args.args, given, strict=True)})
    try:
        text = reader.whole(tree)
    except (_NoFormula, RecursionError):
        return None
    return text if len(text.words) <= _LONGEST_INLINED else None

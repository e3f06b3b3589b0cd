"""Reading a notebook's answers without running it, and telling whether running could give any others."""

import ast
import functools
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from nbformat import NotebookNode
from nbgrader import utils

from ...marking.assignment import ANSWERS_MIME, as_handed_in
from ...marking.key import NUMBERS_CELL, Key
from ...marking.reading.names import is_blank
from ...marking.script import NotRun
from ...marking.variants import normalize_id
from ..running.recovery import parsed, plain_pieces
from .restore import grade_id
from .sanitize import inert_outputs, is_test

_ID = "student_id"
_PROMPT = re.compile(r"^\s*(?:>>>|\.\.\.[ :]|In \[)", re.MULTILINE)  # IPython cuts these, even from inside a string
_MAY_SET_ANYTHING = re.compile(r"\b(?:exec|eval|globals|locals|vars|get_ipython)\b|import\s*\*|%(?:run|store|load)\b")
_ARITHMETIC = (ast.Constant, ast.Name, ast.BinOp, ast.UnaryOp, ast.Tuple, ast.List, ast.JoinedStr, ast.FormattedValue)
_SIGNS = (ast.operator, ast.unaryop, ast.expr_context)
_INERT_MODULES = {"math", "statistics", "numpy", "uncertainty_kit"}


@dataclass
class Typed:
    """`unrun` has the answers that only running would give. `code` is whatever the student wrote beyond answers."""

    needs_running: bool = False
    unrun: dict[str, NotRun] = field(default_factory=dict)
    code: list[str] = field(default_factory=list)


def read_typed(notebook: NotebookNode, key: Key) -> Typed:
    """Give a rebuilt notebook's cells the outputs that a run would, as far as they matter to the marker."""
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    ours = {name for cell in cells if utils.is_locked(cell) for name in _needed_by(cell.source)}
    reader, student_id = _Reader({_ID, *(make.__name__ for make in key.makers)}, ours - {_ID}), ""
    for place, cell in enumerate(cells):
        shown: list[dict] = []
        if not utils.is_locked(cell):
            reader.read(cell.source)
        elif is_test(cell):
            names = [make.__name__ for make in key.questions.get(str(grade_id(cell)), [])]
            answers = reader.hand_in({name: key.kinds[name] for name in names})
            shown = [{ANSWERS_MIME: {_ID: student_id, "answers": answers}}]
        elif grade_id(cell) != NUMBERS_CELL:
            if "Assignment(" in cell.source:
                student_id = "" if isinstance(typed := reader.values.get(_ID), NotRun) else normalize_id(typed)
            reader.give_up(reader.answers & _bound_by(_locked_tree(cell.source)), cell.source)
            documents = _documents_in(cell.source)
            reader.typed.needs_running |= documents is None  # or the feedback would lack the student's records
            if documents and student_id:
                text = "\n".join(document.format(**vars(key.job(student_id))) for document in documents)
                shown = [{"text/plain": text, "text/html": "uk-paperwork"}]
        cell.outputs = inert_outputs([{"output_type": "display_data", "data": data} for data in shown], cell)
        cell.execution_count = place + 1
    return reader.typed


class _Reader:
    """Follows the student's statements in order. `ours` are the names that the locked cells rely on."""

    def __init__(self, answers: set[str], ours: set[str]) -> None:
        self.answers, self._ours = answers, ours
        self.typed = Typed()
        self.values: dict[str, object] = {}
        self._defined = {"print"}
        self._set_elsewhere: dict[str, NotRun] = {}  # by a function, which any later line may call

    def hand_in(self, kinds: Mapping[str, str]) -> dict[str, object]:
        values = {name: (self.values | self._set_elsewhere).get(name) for name in kinds}
        self.typed.unrun |= {name: value for name, value in values.items() if isinstance(value, NotRun)}
        return {
            name: as_handed_in(value, kinds[name]) for name, value in values.items() if name not in self.typed.unrun
        }

    def give_up(self, names: set[str], code: str) -> None:
        self.typed.needs_running |= bool(names)
        self.values |= dict.fromkeys(names, NotRun(code.strip()[:2000]))

    def read(self, source: str) -> None:
        if (tree := parsed(source)) is not None and not _PROMPT.search(source):
            lines = re.split(r"\r\n?|\n", source)
            for statement in tree.body:
                self._follow(statement, "\n".join(lines[statement.lineno - 1 : statement.end_lineno]))
            return
        # It is a typing accident, or it has IPython's own syntax.
        self.typed.needs_running = True
        for piece, is_plain in plain_pieces(source):
            if is_plain and (tree := parsed(piece)):
                self._follow(tree.body[0], piece)
            else:
                rest = re.sub(r"#.*", "", piece)
                set_here = {name for name in self.answers if re.search(rf"\b{name}\b[^=\n]{{0,200}}=(?!=)", rest)}
                self.typed.code.append(piece)
                self.give_up(set_here | self._within_reach(rest), piece)

    def _follow(self, statement: ast.stmt, code: str) -> None:
        names = _bound_by(statement)
        if self._is_typed(statement):
            self.typed.needs_running |= bool(names & self._ours - self.answers)
        elif self._is_harmless(statement) and not names & (self.answers | self._ours):
            self.typed.code.append(code)
        else:
            self.typed.needs_running = True
            self.typed.code.append(code)
            self.give_up(names & self.answers | self._within_reach(code), code)
            shared = (name for node in ast.walk(statement) if isinstance(node, ast.Global) for name in node.names)
            self._set_elsewhere |= dict.fromkeys(shared, NotRun(code[:2000]))
        self._defined |= names

    def _is_typed(self, statement: ast.stmt) -> bool:
        """If it only gives names a literal value, they take it."""
        if not (isinstance(statement, ast.Assign) and all(isinstance(one, ast.Name) for one in statement.targets)):
            return False
        try:
            self.values |= dict.fromkeys(_bound_by(statement), ast.literal_eval(statement.value))
        except (ValueError, TypeError, ArithmeticError, RecursionError):
            return False
        return True

    def _is_harmless(self, statement: ast.stmt) -> bool:
        """Arithmetic, perhaps printed. An unknown name is not, since IPython may take it for a command."""
        if isinstance(statement, ast.Import):
            return {alias.name for alias in statement.names} <= _INERT_MODULES
        if not isinstance(statement, ast.Expr | ast.Assign):
            return isinstance(statement, ast.Pass)
        return (
            all(
                isinstance(node, (*_ARITHMETIC, *_SIGNS, ast.stmt)) or _is_call(node, "print")
                for node in ast.walk(statement)
            )
            and _names_in(statement) - _bound_by(statement) <= self._defined
        )

    def _within_reach(self, code: str) -> set[str]:
        """The answers that this code might change with no plain assignment."""
        mentioned = {name for name in self.answers - {_ID} if re.search(rf"\b{name}\b", code)}
        if _MAY_SET_ANYTHING.search(code):
            return mentioned | {name for name in self.answers - {_ID} if is_blank(self.values.get(name))}
        return {name for name in mentioned if isinstance(self.values.get(name), dict | list)}


@functools.cache
def _locked_tree(source: str) -> ast.Module:
    """Of a locked cell, less its magics."""
    return parsed(re.sub(r"^[%!].*", "", source, flags=re.MULTILINE)) or ast.Module([], [])


@functools.cache
def _needed_by(source: str) -> set[str]:
    tree = _locked_tree(source)
    functions = [one for one in tree.body if isinstance(one, ast.FunctionDef)]
    local = {name for one in functions for part in one.body for name in _bound_by(part)}
    return _names_in(tree) - local | {name for one in tree.body if one not in functions for name in _bound_by(one)}


@functools.cache
def _documents_in(source: str) -> list[str] | None:
    """What a locked cell passes to `job.show`. None if that is worked out, and not plain text."""
    calls = (node for node in ast.walk(_locked_tree(source)) if _is_call(node, "job.show"))
    texts = [getattr(one, "value", None) for call in calls for one in getattr(call, "args", [])]
    return [str(text) for text in texts] if all(isinstance(text, str) for text in texts) else None


def _is_call(node: ast.AST, function: str) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func) == function


def _names_in(tree: ast.AST) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}


def _bound_by(tree: ast.AST) -> set[str]:
    def names() -> Iterator[str]:
        for node in ast.walk(tree):
            if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
                yield node.id
            elif isinstance(name := getattr(node, "asname", None) or getattr(node, "name", None), str):
                yield name  # of an import, a function, a class, an exception or a pattern

    return set(names())

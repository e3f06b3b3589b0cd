"""Typing accidents in a cell, such as a lost quote: a sentence and the mended line, in place of a traceback.

Every kernel loads this when it starts, so it imports only the standard library and IPython.
When in doubt it says nothing, because advice to add quotes would hide a real mistake in a program.
"""

import ast
import keyword
import os
import re
import traceback
import warnings
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import groupby
from typing import Any

from IPython.core.getipython import get_ipython

_CURLY = str.maketrans(dict.fromkeys("“”„‟＂«»「」『』", '"') | dict.fromkeys("‘’‚＇", "'"))
_ASSIGNMENT = re.compile(r"\s*(?P<name>[^\W\d]\w*)\s*[=＝](?!=)\s*(?P<value>.*?)(?P<comment>\s+#[^\"”]*)?\s*")
_QUOTED = re.compile(r"""(?P<opening>(?:f(?=["']))?["']*)(?P<text>.*?)(?P<closing>["']*)""", re.DOTALL)
_CODE_LINE = re.compile(r"""\w+\s*=\s*f?["']|[\w.]+\(.*\)\s*$|#""")
_LONG_TEXT = re.compile(r'"""(?:(?!\n\w+ *= *f?").)*?"""', re.DOTALL)
_NUMBER = r"[-+−±]?\d[\d.,]*+(?:[eE][-+]?\d+)?+"
_UNIT = r"(?:[%°]|[^\W\d_])(?:[%°]|[^\W_]|[ ·*/^.-]+(?=[^\W_]|°))*"
_QUANTITY = re.compile(rf"{_NUMBER}\s*(?:{_UNIT}|(?:{_UNIT})?\s*(?:±|\+/-)\s*{_NUMBER}\s*(?:{_UNIT})?)")
_PROSE = re.compile(r"(?!True|False|None)[A-Z][a-z]+ [^\W\d_]+\b.*")
_LETTERS = re.compile(r"[a-hA-H](?:, ?[a-hA-H])*")

_INSIDE = "Put the whole answer between one pair of quotes, like this, and run the cell again:"
_STRAIGHT = "Python reads only straight quotes, so type it like this, and run the cell again:"
_THREE = 'Text on several lines needs three straight quotes (""") at each end, like this:'
_LAYOUT = "Start the line with the name and a plain = sign, with no space before the name, like this:"

_failed: dict[str, object] = {}  # each name, with the older value that it was left with


def failed_names() -> set[str]:
    """The variables that a failed cell was to set and did not, and that no cell has set since."""
    return set(_failed)


def watch() -> None:
    """Explain typing accidents in the running shell from now on. A marker's kernel is left as it is."""
    shell: Any = get_ipython()
    if shell is None or "NBGRADER_EXECUTION" in os.environ or hasattr(shell, "_accidents_watched"):
        return
    shell._accidents_watched = True
    _failed.clear()
    usual, cell = shell._showtraceback, ""

    def as_python(typed: str) -> str:
        with suppress(Exception):  # IPython reports the same error itself
            return shell.transform_cell(typed)
        return typed

    def before(info: Any) -> None:
        nonlocal cell
        cell = info.raw_cell

    def show(kind: type, error: BaseException, lines: list[str]) -> None:
        with suppress(Exception):  # a fault of ours must not hide the learner's error
            lines = _advice(as_python(cell), error, shell.user_ns) or lines
        usual(kind, error, lines)

    def after(result: Any) -> None:
        if result is not None:
            _record(as_python(result.info.raw_cell), result.error_before_exec or result.error_in_exec, shell.user_ns)

    # set_custom_exc would be the public way, but a kernel sends no error output for what it handles.
    shell._showtraceback = show
    shell.events.register("pre_run_cell", before)
    shell.events.register("post_run_cell", after)


def _tree(code: str) -> ast.Module | None:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(code)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _lines_reached(error: BaseException, namespace: Mapping[str, Any]) -> list[int]:
    """The line of the cell that failed, then that of each of the learner's functions on the way to the error."""
    return [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_globals is namespace]


def _names_set(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    elif not isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef | ast.Lambda | ast.comprehension):
        for child in ast.iter_child_nodes(node):
            yield from _names_set(child)


def _names_typed(cell: str) -> set[str]:
    """The variables that a cell seems to set, though it is not valid Python."""
    code, names = _LONG_TEXT.sub("", cell), set()
    for found in re.finditer(r"^([^\S\n]*)([^\W\d][\w, ]*)\s*[-+*/]?[=＝](?!=)", code, re.MULTILINE):
        is_argument = found[1] and code.count("(", 0, found.start()) > code.count(")", 0, found.start())
        if not is_argument:
            names |= {name.strip() for name in found[2].split(",")}
    return set(filter(str.isidentifier, names))


def _record(cell: str, error: BaseException | None, namespace: Mapping[str, Any]) -> None:
    tree = _tree(cell)
    done = {name for name, older in _failed.items() if namespace.get(name) is not older}
    undone = set() if tree else _names_typed(cell)
    stopped_at = next(iter(_lines_reached(error, namespace)), 0) if error else None
    for statement in tree.body if tree else []:
        if stopped_at is not None and (statement.end_lineno or 0) >= stopped_at:
            undone.update(_names_set(statement))
        elif not hasattr(statement, "body"):  # an `if` or a loop may set nothing
            done.update(_names_set(statement))
    for name in done:
        _failed.pop(name, None)
    _failed.update({name: namespace.get(name) for name in undone})


def _advice(cell: str, error: BaseException, namespace: Mapping[str, Any]) -> list[str]:
    """The lines to show, or none if the error is not plainly a typing accident."""
    mends = []
    if isinstance(error, SyntaxError) and _tree(cell) is None:
        mends = _mend_cell(cell, namespace)
    elif type(error) is NameError and len(reached := _lines_reached(error, namespace)) == 1:
        mends = _mend_bare_word(cell, reached[0], namespace)
    shown: list[str] = []
    for sentence, group in groupby(mends, key=lambda mend: mend[0]):
        shown += ["", sentence, "", *(mended for _, mended in group)]
    return shown[1:]


def _kind(name: str, namespace: Mapping[str, Any]) -> str:
    """The kind of answer that the notebook's assignment declares for a variable, if any."""
    if name == "student_id":
        return "id"
    questions = getattr(namespace.get("job"), "_questions", {})
    return next((kinds[name] for kinds in questions.values() if name in kinds), "")


def _mend_bare_word(cell: str, number: int, namespace: Mapping[str, Any]) -> list[tuple[str, str]]:
    """Only an id or a choice is mended. Any other unknown name may be misspelt, or set by a cell that has not run."""
    lines = cell.split("\n")
    found = _ASSIGNMENT.fullmatch(lines[number - 1]) if number <= len(lines) else None
    if not found or found[0][0].isspace():
        return []
    name, value, kind = found["name"], found["value"], _kind(found["name"], namespace)
    alone = "job" not in namespace and sum(line.strip()[:1] not in ("", "#") for line in lines) == 1
    is_id = kind == "id" and re.fullmatch(r"(?!job\b)\w[\w.@/ -]*", value)
    is_choice = (kind.startswith("choice") or (alone and "_" in name)) and _LETTERS.fullmatch(value)
    return [(_INSIDE, f'{name} = "{value}"')] if is_id or is_choice else []


def _mend_cell(cell: str, namespace: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A sentence and the mended text for each accident, if the whole cell is valid once they are mended."""
    rest, done, mends = cell.rstrip().split("\n"), "", []
    variables = {*namespace, *_names_typed(cell)}
    while rest:
        found = _ASSIGNMENT.fullmatch(rest[0])
        length, mend = 1, None
        in_a_block = rest[0][:1].isspace() and done.rstrip().rpartition("\n")[2][:1].isspace()
        if found and not in_a_block and _tree(done):
            length, mend = _mend_block(found, rest)
            if length == 1 and _tree(done + rest[0]) is None:
                mend = _mend_line(found, _kind(found["name"], namespace), variables)
        done += (mend[1] if mend else "\n".join(rest[:length])) + "\n"
        mends += [mend] if mend else []
        rest = rest[length:]
    return mends if _tree(done) else []


def _parts(value: str) -> tuple[str, str, str]:
    """The opening quotes, the text as it was typed, and the closing quotes."""
    found = _QUOTED.fullmatch(value.translate(_CURLY))
    assert found
    return found["opening"], value[slice(*found.span("text"))], found["closing"]


def _mend_block(found: re.Match[str], lines: list[str]) -> tuple[int, tuple[str, str] | None]:
    """Text or a table on several lines: how many lines it takes, and its mend if it needs one."""
    opening, text, closing = _parts(found["value"])
    if closing or (text and len(opening) < 3):
        return 1, None
    body: list[str] = []
    for line in lines[1:]:
        is_next_answer = len(opening) < 3 and not "".join(body).strip() and _ASSIGNMENT.fullmatch(line)
        if is_next_answer or _CODE_LINE.match(line.translate(_CURLY)):
            break
        body.append(line)
        if line.translate(_CURLY).rstrip().endswith(('"', "'''")):
            break
    whole = "\n".join([found["value"], *body]).rstrip()
    _, text, closing = _parts(whole)
    if max(len(opening), len(closing)) < 3 and "|" not in text and not (opening and closing):
        return 1, None
    if _tree("\n".join([lines[0], *body])):
        return 1 + len(body), None
    end = "\n" if not closing and "\n" in text else ""
    return 1 + len(body), (_THREE, f'{found["name"]} = {"f" * opening.startswith("f")}"""{text}{end}"""')


def _mend_line(found: re.Match[str], kind: str, variables: set[str]) -> tuple[str, str] | None:
    name, value = found["name"], found["value"]
    straight = value.translate(_CURLY)
    for sentence, mended in ((_LAYOUT, f"{name} = {value}"), (_STRAIGHT, f"{name} = {straight}")):
        if _tree(mended):
            return sentence, mended
    opening, text, _ = _parts(value)
    bare = "".join(letter for letter in text if letter.translate(_CURLY) != '"').strip()
    if bare != text.strip() and opening.startswith("f"):
        return None
    if opening.endswith("'") and text.count("'") == 1 and _QUANTITY.fullmatch(text.replace("'", "")):
        bare = text.replace("'", "")
    one_string = opening and bare == text.strip() and "'" not in re.sub(r"\w'\w", "", text)
    plain = one_string or _is_answer(bare, kind, set() if opening else variables, quoted=straight != bare)
    if not plain or "\\" in bare or any(bare.count(a) != bare.count(b) for a, b in ("()", "[]", "{}")):
        return None
    return _INSIDE, f'{name} = {"f" * opening.startswith("f")}"{bare}"'


def _is_answer(text: str, kind: str, variables: set[str], quoted: bool) -> bool:
    """Whether text outside quotes is plainly an answer, and not a part of a program."""
    if kind == "id":
        return bool(re.fullmatch(r"\w[\w.,@/'’ -]*", text))
    if kind.startswith("formula"):  # as it is written on paper, and not a call to SymPy
        return bool(re.fullmatch(r"(?!.*\.[^\W\d])[^,]*[\w)]", text))
    if quoted and re.fullmatch(rf"{_NUMBER}|[a-hA-H]", text):
        return True
    words = re.findall(r"[^\W\d]\w*", text)
    if _QUANTITY.fullmatch(text):  # but 2x and 2 pi r have lost a times sign
        return not any(
            word in variables or keyword.iskeyword(word) or re.fullmatch(r"[a-fi-kn-ru-z]|pi|np", word)
            for word in words
            if not (word == "e" and re.search(r"\de[-+]\d", text))
        )
    if kind.startswith("statement") and re.match(rf"\(?{_NUMBER}.*(±|\+/-)", text):
        return True
    return bool(_PROSE.fullmatch(text)) and words[0] not in variables and (bool(kind) or not quoted)

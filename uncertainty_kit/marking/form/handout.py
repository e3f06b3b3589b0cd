"""The hand-out in which a form is shown: what it asks, and the same notebook with the answers written into it."""

import ast
import copy
import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import UncertaintyError
from ...files.disk import digest, write_whole
from ..reading.names import is_blank
from .labels import usual_label

ID_CELL, UNWRITTEN = "student-id", "*Write your answer here.*"
_FORM_CELL = re.compile(r"""# Run this cell: .*\n\w+\.(?:open_form|writing_box|finish)\((?:"[\w-]+")?\)\s*""")
# In the outputs of a notebook whose form has been opened, and used, so that it is not marked in place of the answers.
OPENED, USED = "uk-form-opened", "uk-form-used"
_NOTICE = "**This is the file to hand in.** Your answers are in its cells. To change one, go back to the form."
_MADE_FROM = "uncertainty_kit_made_from"
_OPTION = re.compile(r"^\s*(?:[-*] +)?\**\(?([a-z])[.)]", re.MULTILINE)
Cell = dict[str, Any]


def hand_in_name(assignment: str) -> str:
    return f"{assignment}-hand-in.ipynb"


def _role(cell: Cell) -> dict:
    return cell.get("metadata", {}).get("nbgrader", {})


def _text(cell: Cell) -> str:
    return "".join(cell["source"])


def is_form_cell(cell: Cell) -> bool:
    """One that only serves the form, and so is nothing to a marker."""
    return bool(_FORM_CELL.fullmatch(_text(cell))) or _text(cell) == _NOTICE


def _literals(code: str) -> tuple[dict[str, object], bool]:
    """The plain values that it gives to names, and whether it does nothing else."""
    try:
        statements = ast.parse(code).body
    except (SyntaxError, ValueError):
        return {}, False
    plain = [one for one in statements if isinstance(one, ast.Assign) and isinstance(one.value, ast.Constant)]
    return {ast.unparse(one.targets[0]): ast.literal_eval(one.value) for one in plain}, len(plain) == len(statements)


def _as_python(name: str, text: str) -> str:
    """Whatever was typed stays text."""
    lines = (json.dumps(line, ensure_ascii=False)[1:-1] for line in text.split("\n"))
    return f'{name} = """\n' + "\n".join(lines) + '\n"""' if "\n" in text else f'{name} = "{next(lines)}"'


def _new_cell(name: str, kind: str, text: str) -> Cell:
    extra: Cell = {"outputs": [], "execution_count": None} if kind == "code" else {}
    return {"cell_type": kind, "id": name, "metadata": {}, "source": text, **extra}


@dataclass(frozen=True)
class Handout:
    notebook: dict[str, Any]

    def _sections(self) -> Iterator[tuple[str, list[Cell]]]:
        """Each question, with its cells up to the one that is marked."""
        cells = []
        for cell in self.notebook["cells"]:
            cells.append(cell)
            if _role(cell).get("grade"):
                yield _role(cell)["grade_id"], cells
                cells = []

    def _prose(self, question: str) -> str:
        cells = dict(self._sections()).get(question, [])
        return "\n".join(_text(cell) for cell in cells if cell["cell_type"] == "markdown" and not _role(cell))

    def title(self, question: str) -> str:
        return [question, *re.findall(r"^## (.*?)(?: \([\d.]+ marks?\))?$", self._prose(question), re.MULTILINE)][-1]

    def label(self, question: str, name: str) -> str:
        """Of an answer's box. An author may give it in the settings of the answer's cell, under `labels`."""
        given = (cell.get("metadata", {}).get("labels") for cell in self.notebook["cells"])
        own = (str(labels[name]) for labels in given if isinstance(labels, dict) and name in labels)
        return next(own, usual_label(question, name))

    def letters(self, question: str) -> list[str]:
        """Of the options that its text lists."""
        letters = sorted(set(_OPTION.findall(self._prose(question))))
        return letters if len(letters) > 1 and "abcdefghij".startswith("".join(letters)) else []

    def starter(self, name: str) -> str:
        cells = (cell for cell in self.notebook["cells"] if _role(cell).get("solution"))
        return next((str(found[name]) for cell in cells if name in (found := _literals(_text(cell))[0])), "")

    @property
    def is_hand_in(self) -> bool:
        return _MADE_FROM in self.notebook["metadata"]

    @property
    def code(self) -> str:
        return "\n".join(_text(cell) for cell in self.notebook["cells"] if cell["cell_type"] == "code")

    def typed(self) -> dict[str, str]:
        """The id and the answers that `filled_in` wrote."""
        values = [_literals(_text(cell))[0] for cell in self.notebook["cells"] if cell["cell_type"] == "code"]
        texts = {name: text for theirs in values for name, text in theirs.items() if isinstance(text, str)}
        return {name: text.strip("\n") for name, text in (texts | self.written()).items()}

    def written(self) -> dict[str, str]:
        """What has been typed into each written answer's own cell."""
        cells = {question: cells[-1] for question, cells in self._sections() if _role(cells[-1]).get("solution")}
        return {question: _text(cell).replace(UNWRITTEN, "").strip() for question, cell in cells.items()}

    def filled_in(self, student_id: str, answers: Mapping[str, Mapping[str, str]], written: Mapping[str, str]) -> bytes:
        """An ordinary notebook with no form. `answers` are by question. The student's own code stays, above them."""
        notebook = copy.deepcopy(self.notebook)
        sections = dict(Handout(notebook)._sections())
        cells = [cell for cell in notebook["cells"] if not is_form_cell(cell)]
        homes = [({"student_id": student_id}, [one for one in cells if _role(one).get("grade_id") == ID_CELL], "")]
        for question, given in answers.items():
            if question not in sections:
                raise UncertaintyError(f'The cell job.hand_in("{question}") has been deleted from this notebook.')
            theirs = [one for one in sections[question] if _role(one).get("solution")]
            homes.append((dict(given), [one for one in theirs if _role(one)["grade_id"] != ID_CELL], question))
        for given, choices, question in homes:
            before = choices[-1] if choices else sections[question][-1] if question else cells[0]
            _write_into(cells, choices, before, given)
        for cell in cells:
            if text := written.get(_role(cell).get("grade_id", "")):
                cell["source"] = text
            if cell["cell_type"] == "code":
                cell.update(outputs=[], execution_count=None)
            if _role(cell).get("solution"):
                cell["metadata"].pop("jupyter", None)
        notebook["cells"] = [_new_cell("made-by-the-form", "markdown", _NOTICE), *cells]
        notebook["metadata"].pop("widgets", None)
        notebook["metadata"][_MADE_FROM] = _fingerprint(notebook)
        return json.dumps(notebook, indent=1).encode()


def _write_into(cells: list[Cell], answer_cells: list[Cell], last: Cell, given: dict[str, str]) -> None:
    """Into the question's last answer cell, or a new cell if that has been deleted."""
    place = next(at for at, cell in enumerate(cells) if cell is last)
    code = "\n".join(_as_python(name, text) for name, text in given.items())
    if not answer_cells:
        cells.insert(place, _new_cell(f"answers-{place}", "code", code))
        return
    values, is_plain = _literals(_text(last))
    if not is_plain or any(name not in given and not is_blank(value) for name, value in values.items()):
        cells.insert(place, _new_cell(f"working-{place}", "code", _text(last)))
    last["source"] = code


def _fingerprint(notebook: dict) -> str:
    return digest(*(_text(cell).encode(errors="replace") for cell in notebook["cells"]))[:16]


def find_handout(assignment: str, folder: Path) -> Path:
    """A learner may have renamed it. JupyterLab says what it was called when the kernel started."""
    likely = [Path(os.environ.get("JPY_SESSION_NAME", "")).name, f"{assignment}.ipynb"]
    for path in (*(folder / name for name in likely), *sorted(folder.glob("*.ipynb"))):
        with suppress(OSError, UncertaintyError):
            cells = read_handout(path).notebook["cells"]
            if any(_FORM_CELL.fullmatch(_text(one)) for one in cells) and any(assignment in _text(c) for c in cells):
                return path
    raise UncertaintyError(
        f"The form cannot find this notebook's file in {folder}. Save the notebook, and run it again from the top. "
        "Or type your id and your answers into the folded cells, and hand in this notebook."
    )


def read_handout(path: Path) -> Handout:
    try:
        notebook = json.loads(path.read_bytes())
        _fingerprint(notebook)
    except (ValueError, KeyError, TypeError):
        raise UncertaintyError(f"{path.name} cannot be read just now. Save it, and try again.") from None
    return Handout(notebook)


def save_hand_in(path: Path, content: bytes) -> None:
    """If someone has typed into the last one, theirs is kept beside it."""
    if path.is_file():
        is_ours = False
        with suppress(UncertaintyError, KeyError):
            notebook = read_handout(path).notebook
            is_ours = notebook["metadata"][_MADE_FROM] == _fingerprint(notebook)
        if not is_ours:
            write_whole(path.with_stem(f"{path.stem}-edited-{digest(path.read_bytes())[:6]}"), path.read_bytes())
    write_whole(path, content)

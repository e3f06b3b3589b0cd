"""Making all that a student wrote or displayed harmless.

The formgrader shows a notebook's HTML as it is, in a page that can run code as the instructor.
"""

import re
import textwrap

import nbformat
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from nbformat import NotebookNode
from nbgrader import utils
from nbgrader.preprocessors import NbGraderPreprocessor

from ...display.markup import subscripted
from ...marking.assignment import ANSWERS_MIME, MAX_ANSWER
from ...marking.reading.names import MAX_LINES
from .restore import handout_for

_NO_MATHS = 'class="tex2jax_ignore mathjax_ignore"'
_AS_TYPED = f'<div {_NO_MATHS} style="white-space:pre-wrap">'
_PICTURE = '<img alt="A picture in the answer" style="max-width:100%" src="data:{};base64,{}">'
_IS_INERT = re.compile(
    re.escape(_AS_TYPED)
    + r'(?:[^<\n\r]|<br>|<img alt="[\w ]+" style="max-width:100%" src="data:image/[\w;,+/=]+">)*+</div>'
)
_LONGEST_TEXT, _MOST_OUTPUTS = 100_000, 100
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["link", "image", "autolink"])


def well_formed(text: str) -> str:
    """Without the half characters that JSON allows and UTF-8 does not."""
    return text.encode("utf-8", "replace").decode()


def _text(value: object) -> str:
    return well_formed(value[:_LONGEST_TEXT]) if isinstance(value, str) else ""


def pictures_in(bundle: object) -> dict[str, str]:
    """Those that cannot hold a script, as SVG can."""
    pictures = {}
    for kind in ("image/png", "image/jpeg"):
        data = bundle.get(kind) if isinstance(bundle, dict) else None
        data = "".join(map(str, data)) if isinstance(data, list) else data
        if isinstance(data, str) and re.fullmatch(r"[A-Za-z0-9+/=]+", data := "".join(data.split())):
            pictures[kind] = data
    return pictures


def inert_outputs(outputs: list, cell: NotebookNode) -> list[NotebookNode]:
    """Text and pictures only. `outputs` may be anything at all, since the student's code can forge them."""
    kept: list[dict] = []
    for output in outputs[:_MOST_OUTPUTS]:
        kind = output.get("output_type") if isinstance(output, dict) else None
        if kind == "stream":
            kept.append({"output_type": kind, "name": "stdout", "text": _text(output.get("text"))})
        elif kind == "error":
            name, message = _text(output.get("ename"))[:100], _text(output.get("evalue"))[:300]
            kept.append({"output_type": kind, "ename": name, "evalue": message, "traceback": [f"{name}: {message}"]})
        elif kind and isinstance(output.get("data"), dict):
            kept.append({"output_type": "display_data", "metadata": {}, "data": _inert_data(output["data"], cell)})
    return [nbformat.from_dict(output) for output in kept]


def _inert_data(data: dict, cell: NotebookNode) -> dict:
    kept: dict = {"text/plain": _text(data.get("text/plain")), **pictures_in(data)}
    if is_test(cell):  # the marker reads this, and then replaces it
        return kept | {ANSWERS_MIME: _answers(data[ANSWERS_MIME])} if ANSWERS_MIME in data else kept
    # Even our own cell ran beside the student's code, so its HTML is made again from its Markdown.
    is_paperwork = "uk-paperwork" in _text(data.get("text/html"))
    markdown = kept["text/plain"] if is_paperwork else _text(data.get("text/markdown"))
    if utils.is_locked(cell) and markdown:
        html = _MARKDOWN.render(textwrap.dedent(markdown[:20_000]))
        kept["text/html"] = f'<div {_NO_MATHS} data-kind="uk-paperwork">{subscripted(Markup(html))}</div>'
    return kept


def _answer(answer: object) -> object:
    if not isinstance(answer, dict):
        return _text(answer)[:MAX_ANSWER]
    kept: dict = {"type": _text(answer.get("type"))[:40]}
    if isinstance(rows := answer.get("rows"), list):  # of a Budget
        rows = [[_text(cell)[:500] for cell in row[:20]] for row in rows[: MAX_LINES + 1] if isinstance(row, list)]
        kept |= {"text": _text(answer.get("text"))[:MAX_ANSWER], "rows": rows}
    return kept


def _answers(record: object) -> dict:
    if not isinstance(record, dict) or not isinstance(record.get("answers"), dict):
        return {}
    answers = {name: _answer(answer) for name, answer in record["answers"].items()}
    return {"student_id": _text(record.get("student_id")), "answers": answers}


def answers_in(cell: NotebookNode) -> dict:
    """What a test cell handed in, once its outputs are inert. Empty if it handed in nothing."""
    return next(filter(None, (output.get("data", {}).get(ANSWERS_MIME) for output in cell.outputs)), {})


def is_test(cell: NotebookNode) -> bool:
    return utils.is_grade(cell) and not utils.is_solution(cell)


def make_text_inert(notebook: NotebookNode, handout: NotebookNode) -> None:
    """Show a student's Markdown just as it was typed, which also keeps the stars in 2*u*c."""
    ours = {cell.source for cell in handout.cells if cell.cell_type == "markdown"}
    for cell in notebook.cells:
        if cell.cell_type != "code" and cell.source not in ours and not _IS_INERT.fullmatch(cell.source):
            text = "<br>".join(str(escape(line)) for line in cell.source.splitlines())
            bundles = map(pictures_in, cell.pop("attachments", {}).values())
            pictures = "".join(_PICTURE.format(*picture) for bundle in bundles for picture in bundle.items())
            text = text.replace("$", "&#36;").replace("\\", "&#92;")  # or nbconvert would take them for maths
            cell.source = f"{_AS_TYPED}{text}{pictures}</div>"


class MakeInert(NbGraderPreprocessor):
    def preprocess(self, nb: NotebookNode, resources: dict) -> tuple[NotebookNode, dict]:
        for cell in nb.cells:
            if cell.cell_type == "code":
                cell.outputs = inert_outputs(cell.outputs, cell)
        make_text_inert(nb, handout_for(self, resources))
        return nb, resources

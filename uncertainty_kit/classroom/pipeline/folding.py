"""The last step in making a hand-out."""

from nbformat import NotebookNode
from nbgrader import utils
from nbgrader.preprocessors import NbGraderPreprocessor

from ...marking.form.handout import is_form_cell


class FoldAnswerCells(NbGraderPreprocessor):
    """The form takes their place. A click opens one, for a student who would rather use Python."""

    def preprocess(self, nb: NotebookNode, resources: dict) -> tuple[NotebookNode, dict]:
        for cell in nb.cells if any(map(is_form_cell, nb.cells)) else ():
            if utils.is_solution(cell) or utils.is_grade(cell):
                cell.metadata["jupyter"] = {"source_hidden": True}
        return nb, resources

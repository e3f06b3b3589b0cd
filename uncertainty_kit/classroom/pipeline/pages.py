"""What the page from nbgrader's own generate_feedback shows."""

from nbformat import NotebookNode
from nbgrader import utils
from nbgrader.preprocessors import GetGrades

from .restore import grade_id, handout_for
from .sanitize import inert_outputs, is_test, make_text_inert


class PrepareFeedback(GetGrades):
    """nbgrader's page, less our set-up code. An earlier release may have autograded it, with its HTML left in."""

    def preprocess(self, nb: NotebookNode, resources: dict) -> tuple[NotebookNode, dict]:
        make_text_inert(nb, handout_for(self, resources))
        return super().preprocess(nb, resources)

    def preprocess_cell(self, cell: NotebookNode, resources: dict, cell_index: int) -> tuple[NotebookNode, dict]:
        cell, resources = super().preprocess_cell(cell, resources, cell_index)
        if is_test(cell):  # the score is in the cell's heading already
            cell.outputs = [output for output in cell.outputs if output.output_type != "execute_result"]
        elif utils.is_grade(cell) and self._is_unmarked(cell):
            cell.metadata.nbgrader.comment = "A person has yet to mark this answer, so the total may change."
        if cell.cell_type == "code" and not is_test(cell):
            cell.outputs = inert_outputs(cell.outputs, cell)
            if utils.is_locked(cell):
                cell.metadata.transient = {"remove_source": True}
        return cell, resources

    def _is_unmarked(self, cell: NotebookNode) -> bool:
        grade = self.gradebook.find_grade(grade_id(cell), self.notebook_id, self.assignment_id, self.student_id)
        return bool(grade.needs_manual_grade)

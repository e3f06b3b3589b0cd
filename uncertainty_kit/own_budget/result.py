"""The sheet, the downloads and the Python, for the work as it stands. If it has a gap, none of them is shown."""

from dataclasses import replace

from markupsafe import Markup

from ..budget.budget import view_of
from ..budget.sheet import lay_out
from ..display.download import download_link
from ..display.markup import panel
from ..errors import Caution, Code, UncertaintyError
from .calls import as_python, budget_call
from .documents import documents
from .work import READINGS, Work

_DOWNLOADS = ("Download the page to sign (HTML)", "Download the workbook (XLSX)")


def _in_the_forms_words(caution: str) -> str:
    if isinstance(caution, Caution) and caution.code is Code.IDENTICAL_READINGS:
        return f"{caution.cause} The display is too coarse to show their scatter. Add its step as a source."
    if isinstance(caution, Caution) and (p := caution.fields.get("p")):
        return f'{caution.cause} {caution.fields["remedy"]}, or type {100 * p:.4g} % in the box "Coverage".'
    return caution


def result_of(work: Work) -> tuple[Markup, Markup]:
    """The sheet with its downloads, and the Python."""
    try:
        call = budget_call(work)
        sheet = lay_out(view_of(call.result))
        files = documents(work, call.result)
    except UncertaintyError as error:
        return panel("plain", Markup("<b>There is no result yet.</b> {}").format(error)), Markup()
    shown = Markup(replace(sheet, cautions=list(map(_in_the_forms_words, sheet.cautions))).as_html())
    shown += Markup().join(download_link(label, *file) for label, file in zip(_DOWNLOADS, files.items(), strict=True))
    has_files = any(one.file and one.given == READINGS for one in work.inputs)
    advice = "To run it, copy it into a cell." + " Put the file of readings in the same folder." * has_files
    return shown, Markup("<p>{}</p><pre>{}</pre>").format(advice, as_python(call))

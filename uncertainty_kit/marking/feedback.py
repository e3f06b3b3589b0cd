"""Marks as a table that a student can act on."""

from collections.abc import Sequence

from ..sheets.markup import panel, render
from .marks import Line, Marked

Bundle = dict[str, object]


def _verdict(line: Line) -> tuple[str, str]:
    if line.score < 0 or (line.points and not line.score):
        return "✗", "bad"
    return ("✓", "good") if line.points and line.score == line.points else ("△", "caution")


def feedback_bundle(results: Sequence[Marked]) -> Bundle:
    """The feedback on one question's answers, by MIME type."""
    score, points = sum(one.score for one in results), sum(one.points for one in results)
    # In a budget, we do not know which of the rows leaned on an earlier answer.
    lines = [
        (line, *_verdict(line), marked.followed_through and len(marked.lines) == 1)
        for marked in results
        for line in marked.lines
    ]
    plain = [f"{score:g} of {points:g} marks"]
    for line, sign, _, _ in lines:
        plain.append(f"{sign} {line.label}: {line.score:g} of {line.points:g}")
        for remark in line.remarks:
            pointer = f" See {remark.section.number}, {remark.section.title}." if remark.section else ""
            plain.append(f"    {remark.text}{pointer}")
    html = render("marking", "feedback.html", lines=lines, score=score, points=points)
    return {"text/html": str(html), "text/plain": "\n".join(plain)}


def notice_bundle(tint: str, sentence: str) -> Bundle:
    html = panel(tint, sentence)
    return {"text/html": f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>', "text/plain": sentence}

"""What every slide shares: one screen of 1280 × 720, with no type under 18 px."""

import ipywidgets as widgets
from IPython.display import HTML
from markupsafe import Markup

from ..display.live import show_live
from ..display.markup import from_markdown, render, unbroken
from ..display.picture import Picture

# A figure's smallest type is 9.5 pt, which is 13.2 px at its own size.
LEAST_SCALE, _MOST_SCALE = 1.37, 1.9


def words(text: str, kind: str = "") -> Markup:
    """An author's Markdown, as one block."""
    return Markup('<div class="{}">{}</div>').format(kind, from_markdown(unbroken(text)))


def scaled_width(picture: Picture, space: tuple[int, int]) -> int:
    scale = min(space[0] / picture.width, space[1] / picture.height, _MOST_SCALE)
    return round(picture.width * max(scale, LEAST_SCALE))


def style_sheet(name: str) -> widgets.HTML:
    return widgets.HTML(f"<style>{render('lessons', name)}</style>", layout={"display": "none"})


def show_slide(kind: str, children: list[widgets.Widget], still: object) -> None:
    show_live(widgets.Box([style_sheet("slide.css"), *children]).add_class("uk-slide").add_class(kind), still)


def as_still(text: str, picture: Picture | None = None, folded: str = "") -> HTML:
    """For a reader with no kernel."""
    fold = Markup("<details><summary>Reveal</summary>{}</details>").format(words(folded)) if folded else ""
    return HTML(str(words(text) + (picture.tag() if picture else "") + fold))


def picture(figure: Picture, caption: str) -> None:
    """One of the course's figures, as large as it will go, under a line or two of Markdown."""
    shown = words(caption, "uk-lead") + figure.tag(scaled_width(figure, (1220, 590)))
    show_slide("uk-picture", [widgets.HTML(str(shown))], as_still(caption, figure))

"""A short round of the questions that a learner missed, one at a time and with new numbers."""

from collections.abc import Callable

import ipywidgets as widgets

from ..display.live import make_button
from ..display.markup import render
from ..errors import UncertaintyError
from .standing import Link


class Review:
    """`due` gives the questions that wait for a review. `on_step` is called when one has been left."""

    def __init__(self, due: Callable[[], list[Link]], on_step: Callable[[], None]) -> None:
        self._due, self._on_step = due, on_step
        self.widget = widgets.VBox()
        self.offer()

    def offer(self) -> None:
        self._links, self._place = self._due(), 0
        self.widget.children = [self._words(None), *[make_button("Start the review", self.step)] * bool(self._links)]

    def _words(self, link: Link | None) -> widgets.HTML:
        return widgets.HTML(str(render("progress", "review.html", link=link, place=self._place, of=len(self._links))))

    def step(self) -> None:
        # The questions and their marker take a while to load, so the home page opens without them.
        from ..chapters.shared.card import Card
        from ..chapters.shared.exercise import find_exercise

        self._on_step()
        for link in self._links[self._place :]:
            self._place += 1
            try:
                self.card = Card(find_exercise(link.question), link.question, is_review=True)
            except UncertaintyError:  # the folder has a chapter from a newer course than is installed
                continue
            label = "Next question" if self._place < len(self._links) else "Finish the review"
            self.widget.children = [self._words(link), self.card.widget, make_button(label, self.step)]
            return
        self.offer()

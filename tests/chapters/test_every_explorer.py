"""What all explorers promise. Each is found here as soon as it has a public name."""

import ipywidgets as widgets
import pytest
from driving import drive, ends_of

from uncertainty_kit import explorers
from uncertainty_kit.chapters.c09_your_first_budget.explorers import VirtualBench
from uncertainty_kit.display.explorer import Explorer

for name in explorers.__all__:
    getattr(explorers, name)  # loads its chapter
EXPLORERS = sorted(Explorer.__subclasses__(), key=lambda kind: kind.__name__)


def buttons(widget):
    own = [widget] if isinstance(widget, widgets.Button) else []
    return own + [button for child in getattr(widget, "children", ()) for button in buttons(child)]


# The bench has nothing to show until it is played, and has its own test.
@pytest.mark.parametrize("kind", [kind for kind in EXPLORERS if kind is not VirtualBench])
def test_every_control_moves_the_picture_at_both_ends(kind):
    drive(kind())


@pytest.mark.parametrize("kind", EXPLORERS)
def test_reset_brings_back_the_first_frame(kind):
    explorer = kind()
    assert "&lt;" not in explorer.readout.value  # markup that would show as text
    first = bytes(explorer.image.value), explorer.readout.value
    for button in buttons(explorer.widget):
        if button.description != "Reset":
            button.click()
    for control in explorer._defaults:
        control.value = ends_of(control)[-1]
    explorer.reset()
    assert (bytes(explorer.image.value), explorer.readout.value) == first

"""Each explorer's frame, beside the same figure drawn as ipywidgets' `interact` would draw it."""

import io
import itertools
import re
import statistics
from pathlib import Path

from sweeps import ready_to_move
from timing import interleaved, report

from uncertainty_kit.display.picture import Scene
from uncertainty_kit.display.style import course_style

CHAPTERS = Path(__file__).resolve().parents[1] / "course" / "text"


def explorer_calls() -> list[str]:
    texts = (path.read_text(encoding="utf-8") for path in sorted(CHAPTERS.glob("*.md")))
    return [call for text in texts for call in re.findall(r"^explorers\..*", text, re.MULTILINE)]


def _ratio(call: str) -> tuple[float, float]:
    explorer, slider, values = ready_to_move(call)
    places, scene, frame, draw = itertools.cycle(values), explorer.scene, Scene.frame, Scene.draw_background

    def ours() -> None:
        slider.value = next(places)

    def saved_whole(self: Scene, alt: str) -> object:
        for artist in self._moving:
            artist.set_animated(False)
        self.figure.savefig(io.BytesIO(), format="png", bbox_inches="tight")  # as the inline backend does
        return explorer.picture

    def interact() -> None:
        """A new figure, with the same artists and pixels, drawn once."""
        Scene.frame, Scene.draw_background = saved_whole, lambda self: None
        try:
            explorer.scene = object.__new__(type(scene))
            vars(explorer.scene).update(vars(scene))
            Scene.__init__(explorer.scene, *(round(100 * side) for side in scene.figure.get_size_inches()))
            with course_style():
                slider.value = next(places)
        finally:
            explorer.scene, Scene.frame, Scene.draw_background = scene, frame, draw

    mine, theirs = interleaved(ours, interact, rounds=3, calls=len(values))
    return mine / theirs, mine


def explorer_frames() -> None:
    ratios = {call.partition("(")[0].removeprefix("explorers."): _ratio(call) for call in explorer_calls()}
    worst, times = max(ratios, key=ratios.__getitem__), [1000 * seconds for _, seconds in ratios.values()]
    median = statistics.median(ratio for ratio, _ in ratios.values())
    report(
        f"A frame, beside interact: median of {len(ratios)} explorers",
        median,
        0.3,
        f"{statistics.median(times):.0f} ms",
    )
    report(f"  and the worst, {worst}", ratios[worst][0], 0.5, f"the slowest takes {max(times):.0f} ms")

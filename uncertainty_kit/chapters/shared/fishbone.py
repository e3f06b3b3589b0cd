"""Drawing a fishbone. It is laid out in screen pixels, and grows to hold its text."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyBboxPatch

from ...display import style
from ...display.lettering import text_width

Bones = Sequence[tuple[str, Sequence[str]]]  # each bone's name, and the text of its ribs

BONES_ON_A_SPINE = 8
_SLANT, _RIB = 30, 12  # how far a bone leans, and a rib's length
_LINE, _GAP, _PAD = 16, 10, 6  # a line of text, the space between causes, and the margin inside a box
_WIDEST_HEAD = 124
_SMALL, _LARGE = 9.5, 10.5  # type sizes, for causes and for names


def _wrap(text: str, room: float, size: float) -> list[str]:
    """Lines that fit. They are measured, since a count of letters is wrong by three times between i and W."""
    if "\n" in text:
        return [line for part in text.split("\n") for line in _wrap(part, room, size)]
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
            continue
        while text_width(word, size) > room:
            cut = next(end for end in range(1, len(word) + 1) if text_width(word[: end + 1] + "-", size) > room)
            lines.append(word[:cut] + "-")
            word = word[cut:]
        lines.append(word)
    return lines


def _box_height(lines: list[str]) -> int:
    return len(lines) * _LINE + 2 * _PAD


def _write(axes: Axes, lines: list[str], x: float, y: float, align: str, size: float, colour: str) -> None:
    for index, line in enumerate(lines):
        baseline = y + ((len(lines) - 1) / 2 - index) * _LINE - 4.5
        axes.text(x, baseline, line, ha=align, size=size, color=colour)


def _box(axes: Axes, lines: list[str], x: float, y: float, width: float, fill: str, ink: str) -> None:
    height = _box_height(lines)
    corner = (x - width / 2, y - height / 2)
    axes.add_patch(FancyBboxPatch(corner, width, height, "round,pad=0,rounding_size=5", fc=fill, lw=0, zorder=2.5))
    _write(axes, lines, x, y, "center", _LARGE, ink)


def _bone(axes: Axes, ribs: list[list[str]], root: float, level: float, tip: float) -> None:
    """A bone that reaches `tip` above or below the spine at `level`, its causes evenly spaced from the top."""
    axes.plot([root, root - _SLANT], [level, level + tip], color=style.SOURCE, lw=2.5, zorder=1)
    gap = (abs(tip) - _LINE * sum(map(len, ribs))) / (len(ribs) + 1)
    top = max(tip, 0)
    for lines in ribs:
        height = _LINE * len(lines)
        y, top = top - gap - height / 2, top - gap - height
        joint = root - _SLANT * y / tip
        end = joint - _RIB - _SLANT * (height - _LINE) / 2 / abs(tip)  # a tall block has to clear the lean
        axes.plot([end, joint], [level + y] * 2, color=style.SOURCE, lw=1.5)
        _write(axes, lines, end - 3, level + y, "right", _SMALL, style.INK)


class _Spine:
    """The first half of its bones stand above it, and the rest hang below. `extent` is the room each side takes."""

    def __init__(self, bones: Bones, pitch: float, head_height: int) -> None:
        self._pitch, columns = pitch, (len(bones) + 1) // 2
        self._names = [_wrap(name, pitch - 2 * _PAD - 4, _LARGE) for name, _ in bones]
        self._ribs = [[_wrap(item, pitch - _RIB - 16, _SMALL) for item in items] for _, items in bones]
        self._sides = {1: range(columns), -1: range(columns, len(bones))}
        self._reach, self.extent = {}, {}
        for side, places in self._sides.items():
            needs = [_GAP + sum(_LINE * len(lines) + _GAP for lines in self._ribs[place]) for place in places]
            # Long enough for the last name to clear the head.
            self._reach[side] = max(50, head_height / 2 + _GAP, *needs) + _GAP
            tallest = max((self._reach[side] + _box_height(self._names[place]) for place in places), default=0)
            self.extent[side] = round(max(tallest, head_height / 2)) + 8

    def draw(self, axes: Axes, level: float) -> None:
        for side, places in self._sides.items():
            for column, place in enumerate(places, start=1):
                root, lines = 26 + column * self._pitch, self._names[place]
                _bone(axes, self._ribs[place], root, level, side * self._reach[side])
                box_width = max(map(text_width, lines)) + 2 * _PAD
                y = level + side * (self._reach[side] + _box_height(lines) / 2 - 1)
                _box(axes, lines, root - _SLANT, y, box_width, style.SOURCE, style.INK)


def _arrow(axes: Axes, x: float, y: float, across: float, up: float) -> None:
    arrow = axes.arrow(x, y, across, up, width=4, head_width=15, head_length=16, length_includes_head=True)
    arrow.set(color=style.INK, linewidth=0, zorder=2)


def draw_fishbone(effect: str, bones: Bones, unbroken: bool) -> Figure:
    """Bones that are too many for one spine share two, which turn to meet at the head between them.

    The head widens to hold the effect's longest word or, if `unbroken`, the whole of it.
    """
    pieces = [effect] if unbroken else effect.split()
    half = (len(bones) + 1) // 2
    groups = [bones] if len(bones) <= BONES_ON_A_SPINE else [bones[:half], bones[half:]]
    columns, spare = (len(groups[0]) + 1) // 2, 52 if len(groups) == 1 else 84
    head_width = min(max(92, *(round(text_width(piece)) + 2 * _PAD + 1 for piece in pieces)), _WIDEST_HEAD)
    length = min(656 - head_width, spare + 190 * columns)
    head, middle = _wrap(effect, head_width - 2 * _PAD, _LARGE), length + head_width / 2
    spines = [_Spine(group, (length - spare) / columns, _box_height(head)) for group in groups]
    levels = [0] if len(spines) == 1 else [spines[0].extent[-1] + _GAP, -spines[1].extent[1] - _GAP]
    width, top, bottom = length + head_width + 4, levels[0] + spines[0].extent[1], levels[-1] - spines[-1].extent[-1]
    figure = style.new_figure(width, top - bottom)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(bottom, top))
    axes.axis("off")
    _box(axes, head, middle, 0, head_width, style.RESULT, "white")
    for spine, level in zip(spines, levels, strict=True):
        if level:
            axes.fill_between([8, middle + 2], level - 2, level + 2, color=style.INK, lw=0, zorder=2)
            _arrow(axes, middle, level, 0, -level * (1 - _box_height(head) / 2 / abs(level)))
        else:
            _arrow(axes, 8, 0, length - 8, 0)
        spine.draw(axes, level)
    return figure

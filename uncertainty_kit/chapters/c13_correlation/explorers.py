"""What correlation does to a sum and to a difference, and one way that it arises."""

import ipywidgets as widgets

from ...display.explorer import Explorer, labelled
from ...display.picture import Picture
from ...quantities.printing import signed
from .figures import U_EACH, CloudScene, Standards, StandardsScene, sum_and_difference


def _outcome(u: float, r: float) -> str:
    (total, difference), (independent, _) = sum_and_difference(u, r), sum_and_difference(u, 0)
    found = f"The sum has u = {total:.3f} mg, and the difference has u = {difference:.3f} mg."
    return f"{found} Independent errors would give {independent:.3f} mg for both." if r else found


class Cloud(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = CloudScene()
        self.r = self.slider("Correlation coefficient, r", 0, -1, 1, 0.02)
        return [labelled(self.r)]

    def draw(self) -> tuple[Picture, str]:
        r = round(self.r.value, 2)
        return self.scene.show(r), f"Each weight has u = {U_EACH:g} mg, and r = {signed(r, 2)}. {_outcome(U_EACH, r)}"


class TwoStandards(Explorer):
    def controls(self) -> list[widgets.Widget]:
        self.scene = StandardsScene()
        self.shared = self.slider("Reference, u(q) in mg", Standards.shared, 0, 1, 0.05)
        self.own = self.slider("Each comparison, u(z) in mg", Standards.own, 0.1, 1, 0.05)
        return [labelled(self.shared), labelled(self.own)]

    def draw(self) -> tuple[Picture, str]:
        pair = Standards(round(self.shared.value, 2), round(self.own.value, 2))
        return self.scene.show(pair), f"The two weights have r = {pair.r:.2f}. {_outcome(pair.u, pair.r)}"


def cloud() -> None:
    """Change r, and watch the cloud of errors, the sum and the difference."""
    Cloud().show()


def two_standards() -> None:
    """Calibrate two weights against one reference, and see where the reference's uncertainty goes."""
    TwoStandards().show()

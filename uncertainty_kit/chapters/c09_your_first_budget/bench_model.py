"""The world behind the virtual bench: balances with hidden errors, and a procedure for using them.

Every lab holds the same paperwork, and each balance's errors are drawn so that the paperwork is honest.
All masses are in milligrams.
"""

from dataclasses import dataclass

import numpy as np

from ...gum.type_a import Floats
from ...gum.type_b import RECTANGULAR

CERTIFIED_ERROR = 5.0  # the certificate says that the balance reads high by this much,
CERTIFICATE_U = 4.0  # with this expanded uncertainty, at k = 2
DRIFT_LIMIT = 3.0
STEP = 1.0
SCATTER = 2.0
MOST_READINGS = 40
LABS = 1000


@dataclass(frozen=True)
class Labs:
    """One row for each lab. `unrounded` holds every reading that it could take."""

    true_values: Floats
    calibration_errors: Floats
    drifts: Floats
    unrounded: Floats

    @staticmethod
    def simulate(count: int, seed: int) -> "Labs":
        # Unlike NumPy's newer generators, this one promises the same numbers in every version.
        random = np.random.RandomState(seed)
        true_values = random.uniform(5245, 5250, count)
        calibration_errors = random.normal(CERTIFIED_ERROR, CERTIFICATE_U / 2, count)
        drifts = random.uniform(-DRIFT_LIMIT, DRIFT_LIMIT, count)
        centres = true_values + calibration_errors + drifts
        return Labs(
            true_values, calibration_errors, drifts, random.normal(centres[:, None], SCATTER, (count, MOST_READINGS))
        )

    def readings(self, n: int) -> Floats:
        return STEP * np.round(self.unrounded[:, :n] / STEP)


@dataclass(frozen=True)
class Procedure:
    """How many readings to take, whether to correct them, which rows to include, and k."""

    n: int
    corrects: bool
    scatter: bool
    display: bool
    calibration: bool
    drift: bool
    k: float

    @property
    def correction(self) -> float:
        return -CERTIFIED_ERROR if self.corrects else 0.0

    def carry_out(self, labs: Labs) -> tuple[Floats, Floats]:
        """Each lab's result, and its expanded uncertainty."""
        readings = labs.readings(self.n)
        variance = (
            self.scatter * readings.var(axis=1, ddof=1) / self.n
            + self.display * (STEP / 2 / RECTANGULAR.divisor) ** 2
            + self.calibration * (CERTIFICATE_U / 2) ** 2
            + self.drift * (DRIFT_LIMIT / RECTANGULAR.divisor) ** 2
        )
        return readings.mean(axis=1) + self.correction, self.k * np.sqrt(variance)

    def errors(self, lab: Labs) -> tuple[float, ...]:
        """The first lab's steps from truth to result: calibration, drift, scatter, display, correction."""
        calibration, drift = float(lab.calibration_errors[0]), float(lab.drifts[0])
        unrounded = float(lab.unrounded[0, : self.n].mean())
        scatter = unrounded - float(lab.true_values[0]) - calibration - drift
        return calibration, drift, scatter, float(lab.readings(self.n)[0].mean()) - unrounded, self.correction

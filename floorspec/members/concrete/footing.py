"""A square or rectangular spread footing under a column at its center: its loads, and its soil."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from floorspec.calc import Sheet, named
from floorspec.codes.aci318 import footings
from floorspec.codes.asce7.combinations import ASD, GRAVITY_CLAUSES, LRFD
from floorspec.members.concrete import footing_moments as moments
from floorspec.members.concrete.footing_moments import Eccentric, Resultant, Slab, footing_combinations
from floorspec.members.concrete.section import Mix
from floorspec.spec.basis import Codes

# The load factors hold the margin against overturning. This only keeps the pressure finite.
_GREATEST_ECCENTRICITY = 0.45


class Support(NamedTuple):
    """What stands on a footing, with sides along x and y. A steel column has a base `plate`; a concrete one has its
    own `fc`. A plate that `is_checked` elsewhere needs no check of the moment through it.
    """

    column: tuple[float, float]
    plate: tuple[float, float] | None
    fc: float
    is_checked: bool = False

    @property
    def loaded(self) -> tuple[float, float]:
        """The sides that the critical sections are measured from: for a plate, midway to its edge."""
        (c1, c2), plate = self.column, self.plate
        return (c1, c2) if plate is None else ((named(c1, "dc") + plate[0]) / 2, (c2 + plate[1]) / 2)


class Pad(NamedTuple):
    """The sides along x and y, the thickness, and the bars as the spec writes them.

    A square has `bars` each way. In a rectangle they are the long ones, under the `short_bars`.
    """

    Bx: float
    By: float
    h: float
    bars: str = ""
    short_bars: str = ""

    @property
    def axes(self) -> str:
        """The directions to check: the long and then the short, or one for a square."""
        return "x" if self.Bx == self.By else "xy" if self.Bx > self.By else "yx"


class Footing(NamedTuple):
    """What is known before the size is. `Pa` and `uplift` are service loads; `wc` is 0 if weight is left out.

    `eccentric` is None if no load has a moment or a shear. Without `service` loads, the soil is not checked.
    """

    mix: Mix
    support: Support
    Pa: float
    Pu: float
    uplift: float
    qa: float
    overburden: float
    wc: float
    cover: float
    eccentric: Eccentric | None
    service: bool = True
    banded: bool = False

    def under(self, h: float) -> "Footing":
        """With its moments at the underside, when it is `h` thick. The checks and the search take it so."""
        return self._replace(eccentric=self.eccentric.under(h)) if self.eccentric else self

    def slab(self, pad: Pad, axis: str = "") -> Slab:
        """Seen along an axis, or along the long side."""
        axis = axis or pad.axes[0]
        B, width = (pad.Bx, pad.By) if axis == "x" else (pad.By, pad.Bx)
        return Slab(B, width, self.mix.wc * pad.h, axis)


def footing_loads(sheet: Sheet, codes: Codes, cases: Mapping[str, float]) -> tuple[float, float, float]:
    """Record `Pa`, `Pu` and any `uplift`, from the axial force by case."""
    plain = {case: float(P) for case, P in cases.items()}
    opposing = min(plain.values()) < 0
    results = []
    for name, method, sign, description in (
        ("Pa", ASD, 1, "Service load"), ("Pu", LRFD, 1, "Factored load"), ("Pt", ASD, -1, "Net uplift"),
    ):  # fmt: skip
        found = footing_combinations(codes, method, plain, opposing)
        if not found:
            results.append(0.0)
            continue
        worst = found[max(range(len(found)), key=[sign * each.of(plain) for each in found].__getitem__)]
        P = worst.of(cases) if sign > 0 else -worst.of(cases)
        if P > 0 or sign > 0:
            P = sheet.let(name, P if P > 0 else 0.0, "kip", f"{description}, {worst.label}", worst.clause)
        results.append(P if P >= 0 else 0.0)
    return results[0], results[1], results[2]


def check_soil(sheet: Sheet, footing: Footing, pad: Pad) -> bool:
    """Check `soil_bearing`, and any `uplift` and `overturning`. False if the footing overturns."""
    sheet.heading("Soil")
    slab, eccentric = footing.slab(pad), footing.eccentric
    if footing.uplift:
        weight = sheet.let("W_resisting", 0.6 * slab.w * slab.area, "kip", "0.6 of the footing's weight")
        sheet.check("uplift", "Uplift", footing.uplift, weight, "kip", GRAVITY_CLAUSES[ASD])
    if eccentric and not _check_overturning(sheet, eccentric, slab):
        sheet.fail("soil_bearing", "Soil pressure", "The footing overturns.", footings.BASE_AREA)
        return False
    if not footing.service:
        return True

    def peak(sheet: Sheet, load: Resultant) -> float:
        gross = moments.pressure(sheet, slab, load).peak
        return gross if footing.wc or not gross else gross - load.dead * slab.w

    if eccentric:
        q = eccentric.greatest(sheet.scope("soil_bearing"), peak, slab, [ASD])
    else:
        q = footing.Pa / slab.area + (footing.wc * pad.h if footing.wc else 0)
    q = sheet.let(
        "q", (q if q > 0 else 0) + footing.overburden, "ksf", "Soil pressure at service load", footings.BASE_AREA
    )
    sheet.check("soil_bearing", "Soil pressure", q, footing.qa, "ksf", footings.BASE_AREA)
    return True


def _check_overturning(sheet: Sheet, eccentric: Eccentric, slab: Slab) -> bool:
    sheet.assume("A footing is rigid, its soil takes no tension, and its moments about the two axes are added.")
    if slab.width != slab.B:
        sheet.note("A moment across the side in hand is multiplied by that side over the other, and added.")
    working, clause = sheet.scope("overturning"), "practice"
    # A gravity column's small shear does not move its uplift from service load to factored load.
    methods = [ASD] if eccentric.is_pinned else [ASD, LRFD]
    e = eccentric.greatest(working, lambda on, load: moments.eccentricity(on, slab, load), slab, methods)
    if math.isinf(e):
        sheet.fail("overturning", "Overturning", "The footing lifts off while a moment acts.", clause)
        return False
    most = working.let("e_max", _GREATEST_ECCENTRICITY * slab.B, "in", "Limit, which keeps a length in contact")
    sheet.check("overturning", "Overturning", e, most, "in", clause)
    return e < slab.B / 2

"""One set of a strip's bars: chosen if the spec leaves it out, and checked at each section that it serves."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple

from floorspec.calc import Sheet, constant
from floorspec.catalog.bars import BARS, BarSet, bar_set
from floorspec.codes.aci318 import detailing, flexure, two_way
from floorspec.codes.aci318.flexure import TWO_WAY
from floorspec.members.concrete.flexure import flexural_strength, place_words, required_steel, suffixed
from floorspec.members.concrete.section import Bars, Mix, Section, record_bars
from floorspec.members.concrete.strip_bars import counted_bars

_MOST_COUNTS = 4
_HEAVIEST_RATIO = 0.02


class Cut(NamedTuple):
    """A section of the strip, with its moment."""

    place: str
    Mu: float
    section: Section


class BarGroup(NamedTuple):
    """The bars under one key of the spec, spread over a `width` of slab `h` thick, with this gross `area`."""

    key: str
    width: float
    h: float
    area: float
    cuts: Sequence[Cut]

    @property
    def words(self) -> str:
        _, face, *where = self.key.replace("edge", "at_the_edge").split("_")
        return " ".join([face, "bars", *where])


def ductile_strength(sheet: Sheet, place: str, mix: Mix, section: Section, bars: Bars) -> float:
    """Record `phi_Mn` under `<place>.`, and check `ductility_<place>`."""
    working, clause = sheet.scope(place), flexure.TWO_WAY_STRAIN
    strength = flexural_strength(working, mix, section, bars)
    limit = strength.eps_ty + 0.003 if mix.year >= 2019 else flexure.LEAST_STRAIN
    limit = working.let("eps_min", limit, "", "Least net tensile strain", clause)
    sheet.check(suffixed("ductility", place), "Tensile strain", limit, strength.eps_t, "", clause, detail=True)
    return strength.phi_Mn


def check_bars(sheet: Sheet, mix: Mix, group: BarGroup, text: str, source: str = "") -> Bars:
    """Check flexure at each cut, the least steel and the spacing."""
    key, width, h, area, cuts = group
    working = sheet.scope(key)
    bars = record_bars(working, mix, text, width, source)
    for place, Mu, section in cuts:
        # A part to itself, so that sections that are alike print once.
        part = sheet.part("", f"Strength{place_words(place)}", folded=True)
        phi_Mn = ductile_strength(part, place, mix, section, bars)
        sheet.check(f"flexure_{place}", f"Flexure{place_words(place)}", Mu, phi_Mn, "kip-ft", flexure.STRENGTH[TWO_WAY])
    working, clause = working.part("", f"Limits on the {group.words}", folded=True), flexure.TWO_WAY_STEEL
    As_min = working.let("As_min", flexure.least_slab_ratio(mix.year, bars.fy) * area, "in2", "Least steel", clause)
    working.check("min_steel", "Least steel", As_min, bars.As, "in2", clause, detail=True)
    s = working.let("s_mean", bars.bars.spacing or width / int(bars.number), "in", "Spacing of the bars", symbol="s")
    s_max = working.calc(two_way.greatest_spacing, h)
    working.check("spacing", "Greatest spacing", s, s_max, "in", two_way.SPACING, detail=True)
    check_fit(working, bars, s)
    return bars


def check_fit(sheet: Sheet, bars: Bars, s: float) -> None:
    db = constant(bars.largest.diameter, "in", "db")
    s_min = sheet.let(
        "s_min", db + detailing.least_clear_spacing(db), "in", "Least spacing of this size", detailing.CLEAR_SPACING
    )
    sheet.check("fit", "Least spacing", s_min, s, "in", detailing.CLEAR_SPACING, detail=True)


def needed_steel(mix: Mix, section: Section, Mu: float, fy: float) -> float:
    """A plain area that is always finite, so that a hopeless section still gets bars to fail with."""
    return min(required_steel(mix, section, Mu, fy), _HEAVIEST_RATIO * float(section.bw) * float(section.d))


def choose_bars(
    sheet: Sheet, mix: Mix, groups: Sequence[BarGroup], size: int, fewest: int, check: Callable[..., object]
) -> tuple[str, bool]:
    """The fewest bars of the size that pass `check(sheet, text)`, and whether any do. Each bay has its group."""
    fy, widest = float(mix.fy_of(size)), max(groups, key=lambda group: float(group.width))
    area = max(
        fewest * BARS[size].area,
        flexure.least_slab_ratio(mix.year, fy) * max(float(group.area) for group in groups),
        *(needed_steel(mix, cut.section, cut.Mu, fy) for group in groups for cut in group.cuts),
    )
    fitting = counted_bars(size, area, float(widest.width), two_way.greatest_spacing(widest.h))
    counts = list(islice(fitting, _MOST_COUNTS))
    found = next((text for text in counts if sheet.passes(partial(check, text=text))), None)
    crowded = str(BarSet(((min(max(math.ceil(area / BARS[size].area), 2), 999), BARS[size]),)))
    return found or (counts[0] if counts else crowded), found is not None


def weight_per_length(text: str, width: float) -> float:
    bars = bar_set(text)
    return sum(count * bar.weight for count, bar in bars.groups) * (float(width) / bars.spacing if bars.spacing else 1)

"""Finds the size and the bars of a spread footing. It records nothing."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from functools import partial
from itertools import islice, product
from typing import NamedTuple

from floorspec.calc import Check, Sheet, plain
from floorspec.catalog.bars import BARS, bar_set
from floorspec.codes.aci318 import flexure, footings
from floorspec.members.concrete.flexure import required_steel
from floorspec.members.concrete.footing import Footing, Pad, check_soil
from floorspec.members.concrete.footing_check import check_footing, check_punching, face_moment
from floorspec.members.concrete.section import Section
from floorspec.members.concrete.strip_bars import counted_bars

_THICKNESSES = range(12, 122, 2)
_LARGEST = 1200
_BAR_SIZES = range(4, 12)
# Room for the smallest bar's development, and the cover past it.
_LEAST_PROJECTION = 15.0
_CLOSE_SPACING = 6.0
# Large bars at the greatest spacing may be far more steel than is needed.
_SPARE_STEEL = 1.3


class PadLimits(NamedTuple):
    """What is given of a footing. Sides that are designed go in `step`s of inches."""

    sides: tuple[float, float] | None = None
    h: float | None = None
    bars: str | None = None
    short_bars: str | None = None
    max_width: float | None = None
    step: int = 3


def pad_passes(sheet: Sheet, footing: Footing, pad: Pad) -> bool:
    return sheet.passes(partial(check_footing, footing=footing, pad=pad))


def pad_failures(sheet: Sheet, footing: Footing, pad: Pad) -> list[Check]:
    trial = sheet.trial()
    check_footing(trial, footing, pad)
    return [check for check in trial.checks if not check.ok]


def design_pad(sheet: Sheet, footing: Footing, limits: PadLimits) -> tuple[Pad, bool]:
    """The thinnest footing of the least size that passes, and True. If none does, the one that comes nearest."""
    trial, footing, limits = sheet.trial(), plain(footing), plain(limits)
    for outline in _outlines(trial, footing, limits, pruned=True):
        if _may_pass(trial, footing.under(outline.h), outline):
            for pad in _reinforced(trial, footing, outline, limits):
                if pad_passes(sheet, footing, pad):
                    return pad, True

    def shortfall(pad: Pad) -> tuple[int, float]:
        ratios = [check.ratio or 0.0 for check in pad_failures(sheet, footing, pad)]
        return len(ratios), round(max(ratios), 1)

    tried = (
        pad for outline in _outlines(trial, footing, limits) for pad in _reinforced(trial, footing, outline, limits)
    )
    return min(islice(tried, 400), key=shortfall), False


def _outlines(trial: Sheet, footing: Footing, limits: PadLimits, pruned: bool = False) -> Iterator[Pad]:
    """If `pruned`, none is sized for its moments at a thickness that punches through without them."""
    centered = footing._replace(eccentric=None)
    # A footing may have to be wider than the soil needs, to develop its bars.
    for extra in (0, 6, 12, 24, 48, 96) if limits.sides is None else (0,):
        for h in map(float, _THICKNESSES if limits.h is None else [limits.h]):
            if limits.sides:
                yield Pad(*limits.sides, h)
            elif not (pruned and footing.eccentric) or _may_pass(
                trial, centered, _outline(_least_side(trial, centered, h, limits), h, limits)
            ):
                yield _outline(min(_least_side(trial, footing.under(h), h, limits) + extra, _LARGEST), h, limits)


def _outline(side: float, h: float, limits: PadLimits) -> Pad:
    return Pad(float(side), float(min(side, limits.max_width or side)), h)


def _may_pass(trial: Sheet, footing: Footing, outline: Pad) -> bool:
    """Punching, at a depth that no bars can better, rules out most thicknesses."""
    d, qu = outline.h - footing.cover - BARS[3].diameter, footing.Pu / (outline.Bx * outline.By)
    return d > 0 and trial.passes(lambda on: check_punching(on, footing, outline, d, footing.support.loaded, qu))


def _least_side(trial: Sheet, footing: Footing, h: float, limits: PadLimits) -> int:
    net, support, step = footing.qa - footing.overburden - footing.wc * h, footing.support, limits.step
    area = max(footing.Pa / net if net > 0 else math.inf, footing.uplift / (0.6 * footing.mix.wc * h))
    side = max(math.sqrt(area), max(support.loaded) + 2 * _LEAST_PROJECTION, *(support.plate or ()))
    side = max(side, area / (limits.max_width or side)) if math.isfinite(area) else side
    sides = range(math.ceil(min(side, _LARGEST) / step - 1e-9) * step, _LARGEST + step, step)
    if footing.eccentric is None:
        return sides[0]

    def bears(B: int) -> bool:
        return trial.passes(lambda on: check_soil(on, footing, _outline(B, h, limits)))

    # A small moment adds a step at most.
    return next(filter(bears, sides[:2]), None) or sides[min(bisect_left(sides, True, key=bears), len(sides) - 1)]


def _reinforced(trial: Sheet, footing: Footing, outline: Pad, limits: PadLimits) -> Iterator[Pad]:
    footing = footing.under(outline.h)
    closest = _CLOSE_SPACING if limits.sides is None and limits.h is None else 0.0
    stands = footing.eccentric is None or check_soil(trial.trial(), footing, outline)
    loaded, qu = footing.support.loaded, footing.Pu / (outline.Bx * outline.By)
    given = [limits.bars, limits.short_bars or limits.bars][: len(outline.axes)]

    def choices(axis: str, surplus: float) -> list[str]:
        slab = footing.slab(outline, axis)
        side = min(loaded) if len(outline.axes) == 1 else loaded["xy".index(axis)]
        Mu = face_moment(trial, footing, slab, (slab.B - side) / 2, qu) if stands else 0.0
        # Evenly spaced short bars are all as close as the middle band needs.
        is_spread = slab.width > slab.B and not footing.banded
        spread = footings.band_share(slab.width, slab.B) * slab.width / slab.B if is_spread else 1.0
        return _bar_choices(footing, slab.width, outline.h, (Mu, spread), surplus, closest)

    # From 2019 more steel gives more one-way shear strength, which a given thickness may need; so may banded ends.
    needs_more = limits.h is not None or (footing.banded and len(given) > 1)
    for surplus in (1, 1.25, 1.5, 2, 3) if needs_more and not all(given) else (1,):
        layers = [[bars] if bars else choices(axis, surplus) for axis, bars in zip(outline.axes, given, strict=True)]
        for chosen in product(*layers):
            yield outline._replace(bars=chosen[0], short_bars=chosen[1] if len(chosen) > 1 else "")


def _bar_choices(
    footing: Footing, B: float, h: float, demand: tuple[float, float], surplus: float, closest: float
) -> list[str]:
    """The fewest bars of each size that flexure needs, times `surplus`: the least steel first, but close bars last.

    `demand` is the moment, and a factor on the steel for it.
    """
    spacing, choices = float(footings.greatest_spacing(h)), []
    for size in _BAR_SIZES:
        fy, d = footing.mix.fy_of(size), h - footing.cover - 1.5 * BARS[size].diameter
        least = flexure.least_slab_ratio(footing.mix.year, fy) * B * h
        area = surplus * max(demand[1] * required_steel(footing.mix, Section(B, h, d), demand[0], fy), float(least))
        # The outer bars lie at the edges, so there is one more bar than spaces.
        for bars in islice(counted_bars(size, area, B - 2 * footing.cover + spacing, spacing), 1):
            count = bar_set(bars).groups[0][0]
            if B / count >= closest:
                choices.append((B / count < _CLOSE_SPACING, round(count * BARS[size].area, 6), count, bars))
    most = _SPARE_STEEL * min((choice[1] for choice in choices), default=0.0)
    return [choice[-1] for choice in sorted(choices) if choice[1] <= most] or [f"#{_BAR_SIZES[-1]} @ 6 in"]

"""One set of a strip's bars with the bands over its columns, designed for every bay that has it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import InputError, Sheet
from floorspec.catalog.bars import Bar
from floorspec.members.concrete.section import Bars, Mix, record_bars
from floorspec.members.slab.steel import BarLayout, BarPlace
from floorspec.members.slab.strips import BarGroup, check_bars, choose_bars
from floorspec.members.slab.transfer import EVEN, Band, bunched_count, check_band


class BarDemand(NamedTuple):
    """What one bay asks of a set of bars. `counts` are those that the spec gives its bands, by key."""

    place: BarPlace
    mix: Mix
    group: BarGroup
    bands: Sequence[Band]
    counts: Mapping[str, int | str]


def check_layout(sheet: Sheet, demand: BarDemand, layout: BarLayout, source: str = "") -> Bars:
    bars = check_bars(sheet, demand.mix, demand.group, layout.text, source)
    for band in demand.bands:
        count, line = layout.counts[band.key], demand.place.line
        if not isinstance(count, str) and (bars.bars.spacing or count > bars.number):
            fix = "Give the top bars as a count no smaller than this, or write even."
            key = f".bars.line_{line and line.name}.{band.key}"
            raise InputError(key, f"The strip's {layout.text} cannot put {count} bars in the band. {fix}")
        check_band(sheet, demand.mix, band, bars, count)
    return bars


def lay_out_bars(sheet: Sheet, demands: Sequence[BarDemand], text: str) -> BarLayout:
    """These bars, with the given count in each band, or else the most that any bay needs there."""
    counts: dict[str, int | str] = {}
    for demand in (each for each in demands if each.bands):
        bars = record_bars(sheet.trial(), demand.mix, text, demand.group.width)
        for band in demand.bands:
            wanted = demand.counts.get(band.key) or bunched_count(demand.mix, band, bars)
            counts[band.key] = max(wanted, counts.get(band.key, EVEN), key=lambda n: 0 if isinstance(n, str) else n)
    return BarLayout(text, counts)


def design_bars(sheet: Sheet, demands: Sequence[BarDemand], bar: Bar) -> tuple[BarLayout, bool]:
    """The fewest bars that pass in every bay, and whether any do."""
    mix = demands[0].mix
    for_bands = [
        band.fewest_in_strip(mix, bar.area, float(mix.fy_of(bar.size)), demand.counts.get(band.key))
        for demand in demands
        for band in demand.bands
    ]

    def check(trial: Sheet, text: str) -> None:
        layout = lay_out_bars(trial, demands, text)
        for demand in demands:
            check_layout(trial, demand, layout)

    groups = [demand.group for demand in demands]
    text, passes = choose_bars(sheet, mix, groups, bar.size, max(for_bands, default=0), check)
    return lay_out_bars(sheet, demands, text), passes

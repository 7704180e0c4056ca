"""On a whole floor, a size that one bay gives holds in the bays that share the thing and leave it open.

Bays differ in their options only where a lock holds some of their sizes and not others.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from floorspec.members.slab.model import columns_of
from floorspec.members.slab.steel import BarPlace, GivenBars, SetName, SlabBars
from floorspec.members.slab.strips import weight_per_length
from floorspec.spec.bay import Bay
from floorspec.systems.two_way_slab.options import BayOptions, DropPanel, StudRails, TwoWaySlab

T = TypeVar("T")
Asked = StudRails | str | None


def first_given(values: Iterable[T | None]) -> T | None:
    return next(filter(None, values), None)


def rails_with_neighbors(bays: Sequence[tuple[Bay, Asked]]) -> list[Asked]:
    """Each bay's `stud_rails`. If one bay may have rails, so may the rest."""
    railed = [asked for _, asked in bays if isinstance(asked, StudRails)]
    given = {key: rails for asked in reversed(railed) for key, rails in asked.lines.items()}
    found: list[Asked] = []
    for bay, asked in bays:
        if railed and not isinstance(asked, str):
            asked = asked or StudRails(fyt=railed[0].fyt)
            keys = [f"column_{column.name}" for column in columns_of(bay)]
            asked = replace(asked, lines={**{key: given[key] for key in keys if key in given}, **asked.lines})
        found.append(asked)
    return found


def _concrete(bays: BayOptions) -> list[TwoWaySlab]:
    every = [options for _, options in bays]
    drops, beams = [each.drops for each in every if each.drops], [each.beams for each in every if each.beams]
    slab, method = first_given(each.slab for each in every), first_given(each.method for each in every)
    size, projection = first_given(each.size for each in drops), first_given(each.depth for each in drops)
    width, depth = first_given(each.width for each in beams), first_given(each.depth for each in beams)
    found = []
    for own in every:
        if drop := own.drops:
            own = replace(own, drop_panel=DropPanel(size=drop.size or size, depth=drop.depth or projection))
        if beam := own.beams:
            own = replace(own, edge_beam=replace(beam, width=beam.width or width, depth=beam.depth or depth))
        found.append(replace(own, slab=own.slab or slab, method=own.method or method))
    return found


def _with_key(bars: SlabBars, place: BarPlace, key: str, value: int | str) -> SlabBars:
    """As if the spec gave this key for the place's strip."""
    if place.line:
        return replace(bars, lines={**bars.lines, f"line_{place.line.name}": bars.on(place.line).giving(key, value)})
    x, y = (each.giving(key, value) if axis == place.axis else each for axis, each in (("x", bars.x), ("y", bars.y)))
    return replace(bars, x=x, y=y)


def _bars(bays: BayOptions) -> list[SlabBars]:
    """Of two sets that are given, a bay that gives none takes the heavier. A band's count goes with its bars."""
    every = [GivenBars(bay, options.bars) for bay, options in bays]
    texts: dict[SetName, list[str]] = {}
    counts: dict[tuple[SetName, str], dict[str, int | str]] = {}
    for own in every:
        for place in own.places():
            if text := own.given(*place).text:
                texts.setdefault(own.name(place), []).append(text)
                counts.setdefault((own.name(place), text), {}).update(own.band_counts(place))
    found = []
    for own in every:
        bars = own.bars
        for place in (place for place in own.places() if own.name(place) in texts):
            name, text = own.name(place), own.given(*place).text
            if text is None:
                text = max(texts[name], key=lambda each: weight_per_length(each, own.strip_width(place.axis)))
                bars = _with_key(bars, place, place.key, text)
            for key, count in counts[name, text].items():
                if key not in own.band_counts(place):
                    bars = _with_key(bars, place, key, count)
        found.append(bars)
    return found


def with_neighbors_sizes(bays: BayOptions) -> BayOptions:
    """An edge beam's top bars are left to its design, which goes by the whole line."""
    rails = rails_with_neighbors([(bay, options.stud_rails) for bay, options in bays])
    return [
        (bay, replace(options, bars=bars, stud_rails=asked))
        for (bay, _), options, bars, asked in zip(bays, _concrete(bays), _bars(bays), rails, strict=True)
    ]

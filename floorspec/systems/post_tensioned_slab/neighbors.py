"""On a whole floor, a size that one bay gives holds in the bays that share the thing and leave it open."""

from collections.abc import Iterator
from dataclasses import replace

from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline, across
from floorspec.systems.post_tensioned_slab.bars import HOOKED, SPAN, TOP, BarName
from floorspec.systems.post_tensioned_slab.options import BayOptions, PostTensionedSlab, StripKeys
from floorspec.systems.two_way_slab.neighbors import first_given, rails_with_neighbors


def _lines(bay: Bay) -> list[Gridline]:
    return [line for axis in AXES for line in bay.lines(axis)]


def _given_bars(bay: Bay, options: PostTensionedSlab, line: Gridline) -> Iterator[tuple[BarName, str | None]]:
    """Each set that the bay has on this line, with what its options give."""
    ends = bay.lines(across(line.axis))
    yield BarName(line.name, SPAN, ends[0].name), options.bottom_on(line)
    for end in ends:
        yield BarName(line.name, TOP, end.name), options.top_at(line, end)
        if end.is_edge:
            yield BarName(line.name, HOOKED, end.name), options.bottom_at(line, end)


def _with_bars(keys: StripKeys, name: BarName, text: str) -> StripKeys:
    if name.kind == SPAN:
        return replace(keys, bottom=text)
    return replace(keys, lines={**keys.lines, f"{name.kind}_{name.support}": text})


def _line_keys(bays: BayOptions) -> Iterator[dict[str, StripKeys]]:
    strands: dict[str, int] = {}
    bars: dict[BarName, str] = {}
    for bay, options in reversed(bays):
        for line in _lines(bay):
            if count := options.strands_on(bay.grid, line):
                strands[line.name] = count
            bars |= {name: text for name, text in _given_bars(bay, options, line) if text}
    for bay, options in bays:
        lines = dict(options.lines)
        for line in _lines(bay):
            keys = options.on(line)
            if line.name in strands and not options.strands_on(bay.grid, line):
                keys = replace(keys, strands=strands[line.name])
            for name, text in _given_bars(bay, options, line):
                if name in bars and not text:
                    keys = _with_bars(keys, name, bars[name])
            lines[f"line_{line.name}"] = keys
        yield lines


def with_neighbors_sizes(bays: BayOptions) -> BayOptions:
    """A profile is for one thickness, so it passes only between bays that have the same."""
    slab, banded = first_given(each.slab for _, each in bays), first_given(each.banded for _, each in bays)
    profiles = {
        (each.slab or slab, axis): profile
        for _, each in reversed(bays)
        for axis in AXES
        if (profile := each.along(axis).profile)
    }
    rails, found = rails_with_neighbors([(bay, options.stud_rails) for bay, options in bays]), []
    for (bay, own), lines, asked in zip(bays, _line_keys(bays), rails, strict=True):
        h = own.slab or slab
        x, y = (replace(own.along(a), profile=own.along(a).profile or profiles.get((h, a))) for a in AXES)
        found.append((bay, replace(own, slab=h, banded=own.banded or banded, x=x, y=y, lines=lines, stud_rails=asked)))
    return found

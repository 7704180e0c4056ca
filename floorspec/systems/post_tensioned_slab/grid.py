"""`at: all`: the slab is designed once for the floor, each tendon once for its line, and bars and rails once each."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple

from floorspec.calc import Sheet, plain
from floorspec.members.slab.model import column_at, columns_of
from floorspec.members.tendons import slab_edge, slab_strip
from floorspec.model.places import Cell
from floorspec.spec.bay import Bay
from floorspec.systems.interface import BayCheck, Floor
from floorspec.systems.post_tensioned_slab.bars import HOOKED, SPAN, TOP, BarName, FrameEnd, Stressed, record_end
from floorspec.systems.post_tensioned_slab.checking import SharedSizes, record_plate, stress_frames
from floorspec.systems.post_tensioned_slab.columns import record_column
from floorspec.systems.post_tensioned_slab.design import Design, design_plate, what_passes, with_rails_allowed
from floorspec.systems.post_tensioned_slab.floor import report_bay
from floorspec.systems.post_tensioned_slab.neighbors import with_neighbors_sizes
from floorspec.systems.post_tensioned_slab.options import BayOptions, PostTensionedSlab, refuse_faults
from floorspec.systems.post_tensioned_slab.tendons import Plate
from floorspec.systems.two_way_slab.columns import RailDemand, design_rails


class _BarSet(NamedTuple):
    """One set of bars that is left to design. Two bays that give its line different strands have one each."""

    name: BarName
    strands: int


class _Demands:
    """What the bays ask of each set of bars that they leave open, and of each column's rails."""

    def __init__(self) -> None:
        self.spans: dict[_BarSet, dict[Cell, Stressed]] = defaultdict(dict)
        self.ends: dict[_BarSet, dict[Cell, FrameEnd]] = defaultdict(dict)
        self.rails: list[RailDemand] = []

    def add(self, trial: Sheet, plate: Plate, design: Design) -> None:
        bay, options, (_, frames) = plate.slab.bay, plate.options, stress_frames(trial, plate, design.tendons)
        columns = {column.name: record_column(trial, plate, column, frames) for column in columns_of(bay)}
        self.rails += columns.values()
        for each in frames.values():
            frame, strands = each.solved.model.frame, int(each.strip.strands)
            if not options.bottom_on(frame.line):
                self.spans[_BarSet(BarName(frame.line.name, SPAN, frame.ends[0].name), strands)][bay.at] = each
            for side, support in enumerate(frame.ends):
                joint = columns[column_at(frame.line, support).name].joint
                end = record_end(plate, each, side, frames[support.name], joint)
                if not options.top_at(frame.line, support):
                    self.ends[_BarSet(end.name(TOP), strands)][bay.at] = end
                if support.is_edge and not options.bottom_at(frame.line, support):
                    self.ends[_BarSet(end.name(HOOKED), strands)][bay.at] = end


def _bars_at_column(sheet: Sheet, kind: str, ends: Sequence[FrameEnd]) -> str:
    """The bays have one frame, and so the same moments along it. Only what they hand to the column can differ."""
    if kind == TOP:
        end = max(ends, key=lambda each: float(each.over.Mf))
        return slab_strip.choose_top(sheet, end.strip, end.over)
    end = max(ends, key=lambda each: float(each.gamma_f) * each.reversal)
    return slab_edge.check_reversal(sheet.trial(), end.strip, end.over, end.gamma_f, end.reversal, None, kind)


def _design_steel(sheet: Sheet, bays: BayOptions, design: Design) -> dict[Cell, SharedSizes]:
    demands = _Demands()
    for bay, asked in bays:
        trial = sheet.trial()
        demands.add(trial, record_plate(trial, plain(bay), with_rails_allowed(asked, bay.codes.aci), design.h), design)
    bars: dict[Cell, dict[BarName, str]] = {bay.at: {} for bay, _ in bays}
    for (name, _), spans in demands.spans.items():
        span = next(iter(spans.values()))
        text = slab_strip.choose_bottom(sheet, span.strip, span.solved.span)
        for at in spans:
            bars[at][name] = text
    for (name, _), ends in demands.ends.items():
        text = _bars_at_column(sheet, name.kind, list(ends.values()))
        for at in ends:
            bars[at][name] = text
    rails = design_rails(sheet, demands.rails)
    return {at: SharedSizes(bars=own, rails=rails[at]) for at, own in bars.items()}


def _by_layout(bays: BayOptions) -> Sequence[BayOptions]:
    """One group, unless bays give different thicknesses, bands or profiles."""
    groups: dict[object, list[tuple[Bay, PostTensionedSlab]]] = defaultdict(list)
    for bay, options in bays:
        groups[options.slab, options.banded, options.x.profile, options.y.profile].append((bay, options))
    return list(groups.values())


def design_grid(sheet: Sheet, bays: BayOptions) -> BayCheck:
    bays = with_neighbors_sizes(bays)
    for bay, options in bays:
        refuse_faults(bay.grid, options)
    designs: dict[Cell, tuple[PostTensionedSlab, Design, SharedSizes, Callable[[], str]]] = {}
    for group in _by_layout(bays):
        design, remedy = design_plate(sheet, group), cache(partial(what_passes, sheet, group))
        shared = _design_steel(sheet, group, design)
        designs |= {bay.at: (asked, design, shared[bay.at], remedy) for bay, asked in group}

    def report(sheet: Sheet, bay: Bay, _: PostTensionedSlab) -> Floor:
        return report_bay(sheet, bay, *designs[bay.at])

    return report

"""`at: all`: the concrete is designed once for the floor, and each set of bars or rails once for all its bays."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from floorspec.calc import Sheet, plain
from floorspec.catalog.bars import Bar
from floorspec.members.slab.bar_layout import BarDemand, design_bars, lay_out_bars
from floorspec.members.slab.column_strip import record_column_strip
from floorspec.members.slab.edge_beam import BeamSpan, beam_span, design_top_bars
from floorspec.members.slab.middle_strip import record_middle_strip
from floorspec.members.slab.model import Outline, columns_of
from floorspec.members.slab.steel import SetName
from floorspec.model.places import Cell
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.interface import BayCheck, Floor
from floorspec.systems.two_way_slab.checking import SharedSizes, analyze_bay
from floorspec.systems.two_way_slab.columns import RailDemand, design_rails, record_joint
from floorspec.systems.two_way_slab.design import FloorDesigns, design_concrete
from floorspec.systems.two_way_slab.floor import BayDesign, report_bay
from floorspec.systems.two_way_slab.neighbors import with_neighbors_sizes
from floorspec.systems.two_way_slab.options import BayOptions, TwoWaySlab, refuse_faults
from floorspec.systems.two_way_slab.sizing import given_outline


class _BarSet(NamedTuple):
    """One set of bars, with what is given of it. Two bays that give it different sizes have one each."""

    name: SetName
    bar: Bar
    text: str | None
    counts: frozenset[tuple[str, int | str]]


class _Demands:
    """What the bays ask of each set of bars, each column's rails and each line's edge beam."""

    def __init__(self) -> None:
        self.bars: dict[_BarSet, dict[Cell, BarDemand]] = defaultdict(dict)
        self.rails: list[RailDemand] = []
        self.beams: dict[str, dict[Cell, BeamSpan]] = defaultdict(dict)

    def add(self, trial: Sheet, bay: Bay, options: TwoWaySlab, outline: Outline) -> None:
        steel, _, _, _, frames = analyze_bay(trial, plain(bay), options, outline)
        slab = steel.slab
        joints = {column.name: record_joint(trial, steel, column, frames) for column in columns_of(slab.bay)}
        self.rails += [RailDemand(slab, joint, joint.concrete.vc, options.rails) for joint in joints.values()]
        for axis in AXES:
            pair, ending = ([frames[line.name] for line in bay.lines(each)] for each in (across(axis), axis))
            strips = [record_middle_strip(trial, steel, pair), *(record_column_strip(steel, f, joints) for f in pair)]
            for demand in (demand for strip in strips for demand in strip.sets):
                place, counts = demand.place, frozenset(demand.counts.items())
                bars = _BarSet(steel.name(place), steel.bar(*place), steel.given(*place).text, counts)
                self.bars[bars][bay.at] = demand
            for each in pair:
                line = each.frame.line
                if options.beams and (beam := slab.beam_on(line)):
                    self.beams[line.name][bay.at] = beam_span(trial, slab, beam, each, ending, options.beams.on(line))


def _design_steel(sheet: Sheet, bays: BayOptions, outline: Outline) -> dict[Cell, SharedSizes]:
    demands = _Demands()
    for bay, options in bays:
        demands.add(sheet.trial(), bay, options, outline)
    rails = design_rails(sheet, demands.rails)
    sizes = {bay.at: SharedSizes(bars={}, rails=rails[bay.at], beam_tops={}) for bay, _ in bays}
    for bars, by_bay in demands.bars.items():
        asked = list(by_bay.values())
        layout = lay_out_bars(sheet, asked, bars.text) if bars.text else design_bars(sheet, asked, bars.bar)[0]
        for at in by_bay:
            sizes[at].bars[bars.name] = layout
    for line, spans in demands.beams.items():
        if tops := design_top_bars(sheet, list(spans.values())):
            for at, top in zip(spans, tops, strict=True):
                sizes[at].beam_tops[line] = top
    return sizes


def _by_concrete(bays: BayOptions) -> Sequence[BayOptions]:
    """One group, unless bays give different concrete."""
    groups: dict[object, list[tuple[Bay, TwoWaySlab]]] = defaultdict(list)
    for bay, options in bays:
        beam = options.beams and (options.beams.width, options.beams.depth)
        groups[options.slab, options.drops, beam, options.method].append((bay, options))
    return list(groups.values())


def design_grid(sheet: Sheet, bays: BayOptions) -> BayCheck:
    bays, designs = with_neighbors_sizes(bays), {}
    for bay, options in bays:
        refuse_faults(bay, options)
    for group in _by_concrete(bays):
        settled, outline = group, given_outline(group[0][1])
        if outline is None:
            concrete = design_concrete(sheet, group)
            settled, outline = [(bay, concrete.applied_to(asked)) for bay, asked in group], concrete.outline
        shared = _design_steel(sheet, settled, plain(outline))
        for (bay, asked), (_, options) in zip(group, settled, strict=True):
            own = given_outline(options) or outline
            designs[bay.at] = BayDesign(asked=asked, options=options, outline=own, shared=shared[bay.at])
    others = FloorDesigns(sheet, [bay for bay, _ in bays])

    def report(sheet: Sheet, bay: Bay, _: TwoWaySlab) -> Floor:
        return report_bay(sheet, bay, designs[bay.at], others.of_kind)

    return report

"""The equivalent frame on one line, from anchor to anchor, under its loads and its tendon."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from floorspec.analysis.continuous import MemberLoad, Uniform
from floorspec.analysis.tendon import Parabola, parabolas
from floorspec.calc import Sheet, named
from floorspec.codes.asce7.combinations import LRFD, combinations
from floorspec.members.slab.forces import Reaction
from floorspec.members.slab.frame_line import FrameLine, record_frame_line
from floorspec.members.slab.frame_stiffness import Columns, record_joint, record_slab_beam
from floorspec.members.slab.loads import Load, span_load
from floorspec.members.slab.model import Frame, Slab
from floorspec.members.tendons.line import Line, LineLoads, Span, analyze_line
from floorspec.members.tendons.model import GrossSection, Station, record_section
from floorspec.spec.grid import Gridline, across


class FrameModel(NamedTuple):
    """A frame before it has a tendon.

    `load` and `wu` are those of the bay's span, and `inputs` the recorded values that the results depend on.
    """

    slab: Slab
    frame: Frame
    section: GrossSection
    load: Load
    wu: float
    loaded: FrameLine
    inputs: Sequence[object]

    @property
    def first(self) -> int:
        """The place of the first span, after any overhang."""
        return int(self.loaded.supports[0] is None)

    @property
    def at(self) -> int:
        """The place of the bay's span."""
        return self.loaded.at

    @property
    def joint_names(self) -> list[str]:
        """An overhang's tip has none."""
        tip = [""] * self.first
        return [*tip, *(line.name for line in self.slab.grid.lines(self.frame.axis)), *tip]


class SolvedFrame(NamedTuple):
    model: FrameModel
    tendon: Sequence[Parabola]
    line: Line

    @property
    def span(self) -> Sequence[Station]:
        return self.line.stations[self.model.at]

    @property
    def all_stations(self) -> list[Station]:
        return [at for span in self.line.stations for at in span]

    def overhang(self, side: int) -> Sequence[Station]:
        """Past the column at this end of the bay's span, if that is a slab edge."""
        if not (self.model.first and self.model.frame.ends[side].is_edge):
            return []
        return self.line.stations[-side]

    def beside(self, side: int) -> tuple[list[Station], list[Station]]:
        """Outward from the column at this end: half of the bay's span, and half of the next or all of an overhang."""
        at = self.model.at

        def half(span: int, from_end: bool) -> list[Station]:
            stations, middle = self.line.stations[span], self.tendon[span].length / 2
            near = [each for each in stations if (each.x - middle) * (1 if from_end else -1) >= -1e-6]
            return near[::-1] if from_end else near

        if self.model.frame.ends[side].is_edge:
            return half(at, bool(side)), list(self.overhang(side))[:: 1 if side else -1]
        return half(at, bool(side)), half(at + 2 * side - 1, not side)

    def reactions(self, side: int, force: float) -> Iterator[Reaction]:
        """Every factored case at a column, with the secondary effects of a tendon of this force."""
        model = self.model
        joint, codes = model.at + side, model.slab.bay.codes
        for combination in combinations(codes.asce, LRFD, model.load.cases):
            for number, pattern in enumerate(model.loaded.patterns):
                R, M = (each[joint].factored(combination, number, force) for each in self.line[1:])
                beside = list(zip(pattern.shares, model.loaded.spans, strict=True))[max(joint - 1, 0) : joint + 1]
                q = min(
                    combination.of({case: q if case == "D" else share * q for case, q in span.cases.items()})
                    for share, span in beside
                )
                yield Reaction(R, -M if side else M, q)


def _record_frame(sheet: Sheet, slab: Slab, line: Gridline) -> Frame:
    """One section takes the whole width, so there is no middle strip."""
    grid, axis = slab.grid, across(line.axis)
    l1 = sheet.given("l1", slab.bay.span(axis), "ft", "Span")
    l2 = sheet.let("l2", grid.tributary_width(line), "ft", "Width of the frame")
    c1, c2 = named(grid.column_size(axis), "c1"), named(grid.column_size(line.axis), "c2")
    return Frame(
        line=line, ends=slab.bay.lines(axis), l1=l1, l2=l2, c1=c1, c2=c2, ln=float(l1) - float(c1), column_width=l2,
        middle_width=0.0, bay_width=0.0, alpha_f=0.0,
    )  # fmt: skip


def model_frame(sheet: Sheet, slab: Slab, line: Gridline, columns: Columns) -> FrameModel:
    frame, grid = _record_frame(sheet, slab, line), slab.grid
    load, wu = span_load(sheet, slab, frame, frame.l1)
    working = sheet.part("frame", "The equivalent frame", folded=True)
    slab_beam = record_slab_beam(working, slab, frame)
    joint = record_joint(working, slab, frame, frame.ends[0], slab_beam, columns)
    joints = [(each, joint) for each in grid.lines(frame.axis)]
    loaded = record_frame_line(working, slab, frame, load, joints, slab_beam.Isb)
    section = record_section(sheet.part("", "Section", folded=True), frame.l2, slab.h)
    return FrameModel(
        slab=slab, frame=frame, section=section, load=load, wu=wu, loaded=loaded,
        inputs=[slab_beam.Isb, joint.Kec, *loaded.inputs, slab.wall, grid.edge],
    )  # fmt: skip


def _loads(model: FrameModel) -> LineLoads:
    """By case and unfactored, with the slab's own weight apart, for transfer."""
    slab, l2, loaded = model.slab, float(model.frame.l2), model.loaded
    places = range(len(loaded.spans))
    by_case: dict[str, list[MemberLoad]] = {
        case: [Uniform(n, loaded.spans[n].cases[case] * l2) for n in places] for case in model.load.cases
    }
    return LineLoads(
        own=[Uniform(n, float(slab.mix.wc) * float(slab.h) * l2) for n in places],
        dead=[*by_case.pop("D"), *(Uniform(n, loaded.along) for n in places if loaded.along), *loaded.crossing],
        variable=by_case,
        patterns=[pattern.shares for pattern in loaded.patterns],
    )


def _tendon(model: FrameModel, heights: Sequence[float]) -> list[Parabola]:
    """Past an edge column the tendon runs level; on a cantilever it curves to mid-depth, level at the tip."""
    grid, axis = model.slab.grid, model.frame.axis
    tendon = parabolas(grid.spans(axis), heights)
    if not model.first:
        return tendon
    length, ends = float(grid.overhang(axis)), (tendon[0].start, tendon[-1].end)
    tips = [float(model.slab.h) / 2 if grid.cantilevers(axis) else end for end in ends]
    left, right = (tip + (end - tip) / 4 for tip, end in zip(tips, ends, strict=True))
    return [Parabola(length, tips[0], left, ends[0]), *tendon, Parabola(length, ends[1], right, tips[1])]


def solve_frame(model: FrameModel, heights: Sequence[float]) -> SolvedFrame:
    tendon, face, spans = _tendon(model, heights), float(model.frame.c1) / 2, []
    for (start, end), span, parabola in zip(pairwise(model.joint_names), model.loaded.spans, tendon, strict=True):
        name = f"span {start}–{end}" if start and end else f"the overhang at {start or end}"
        spans.append(Span(name, span.segments, (face if start else 0.0, face if end else 0.0), parabola))
    line = analyze_line(model.slab.bay.codes.editions, model.section, spans, model.loaded.supports, _loads(model))
    return SolvedFrame(model, tendon, line)

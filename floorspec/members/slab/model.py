"""A slab as its checks see it: the concrete's sizes, the design frames and the columns."""

from itertools import product
from typing import NamedTuple

from floorspec.calc import Sheet, constant, greatest, least, named
from floorspec.codes.aci318 import direct_design, two_way
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.stiffness import Gross, gross_section
from floorspec.members.gravity import AreaLoads
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Grid, Gridline, across

_TO_BEAM_BARS = constant(2.5, "in")
_LONG_OVERHANG = 24.0
"""Past the columns' faces. A longer one has its live load patterned and its deflection calculated."""


class Drop(NamedTuple):
    """A drop panel's plan size and its projection below the slab."""

    x: float
    y: float
    depth: float

    def size(self, axis: str) -> float:
        return self.x if axis == "x" else self.y


class BeamSize(NamedTuple):
    width: float
    depth: float


class Outline(NamedTuple):
    """The sizes of the concrete."""

    h: float
    drop: Drop | None
    beam: BeamSize | None

    @property
    def depth(self) -> float:
        """To the lowest soffit, with any beam."""
        depths = [self.h + self.drop.depth if self.drop else self.h]
        return greatest(*depths, self.beam.depth) if self.beam else depths[0]


class EdgeBeam(NamedTuple):
    """The beam with its flange toward the slab. `stem` is the weight per length below the slab."""

    bw: float
    h: float
    d: float
    bf: float
    gross: Gross
    C: float
    stem: float


class Slab(NamedTuple):
    """`d` is the spec's effective depth, `qD` all the dead load per area, and `wall` a line load on the edges."""

    bay: Bay
    mix: Mix
    h: float
    cover: float
    d: float | None
    drop: Drop | None
    beam: EdgeBeam | None
    loads: AreaLoads
    qD: float
    wall: float

    @property
    def grid(self) -> Grid:
        return self.bay.grid

    @property
    def edge_load(self) -> float:
        """The dead line load on a slab edge."""
        return self.wall + self.beam.stem if self.beam else self.wall

    def beam_on(self, line: Gridline) -> EdgeBeam | None:
        return self.beam if line.is_edge else None

    def drop_at(self, *lines: Gridline) -> Drop | None:
        """The drop panel where two lines cross, if it has the code's size. A smaller one counts for shear only."""
        drop = self.drop
        if drop is None:
            return None
        reaches = [(float(drop.size(line.axis)) / 2, max(line.spans)) for line in lines]
        return drop if all(two_way.is_drop_panel(drop.depth, self.h, *reach) for reach in reaches) else None

    def within(self, width: float, line: Gridline) -> float:
        """The part of a width centered on the line that lies on the slab."""
        if line.is_edge and self.grid.overhang(line.axis) < float(width) / 2:
            return width / 2 + self.grid.overhang(line.axis)
        return width

    def column_strip_width(self, line: Gridline, l1: float) -> float:
        overhang = self.grid.overhang(line.axis) if line.is_edge else 0
        return sum(least(l1, span) / 4 for span in line.spans) + overhang

    def has_long_overhang(self, line: Gridline) -> bool:
        return float(self.past_face(line)) > _LONG_OVERHANG + 1e-9

    def past_face(self, line: Gridline) -> float:
        """How far the slab cantilevers beyond the columns on this line."""
        if not (line.is_edge and self.grid.cantilevers(line.axis)):
            return 0.0
        return self.grid.overhang(line.axis) - self.grid.column_size(line.axis) / 2


class Frame(NamedTuple):
    """The design frame on a line, in the bay's span `at` between its `ends`.

    `column_width` is its column strip's, `middle_width` is that of its half middle strips together, and
    `bay_width` is that of the half in the bay. `alpha_f` is 0 with no beam along it.
    """

    line: Gridline
    ends: tuple[Gridline, Gridline]
    l1: float
    l2: float
    c1: float
    c2: float
    ln: float
    column_width: float
    middle_width: float
    bay_width: float
    alpha_f: float

    @property
    def axis(self) -> str:
        return self.ends[0].axis

    @property
    def at(self) -> int:
        return self.ends[0].number

    @property
    def name(self) -> str:
        return f"line_{self.line.name}"

    @property
    def places(self) -> tuple[str, str, str]:
        """The names of the sections at its start, in its span and at its end."""
        return f"at_{self.ends[0].name}", "midspan", f"at_{self.ends[1].name}"

    @property
    def across_span(self) -> float:
        """The mean of the spans across the frame."""
        spans = self.line.spans
        return spans[0] if len(spans) == 1 else sum(spans) / 2


class Column(NamedTuple):
    """The column where a lettered line `x` crosses a numbered line `y`."""

    x: Gridline
    y: Gridline

    @property
    def name(self) -> str:
        return self.x.name + self.y.name

    def line(self, axis: str) -> Gridline:
        return self[AXES.index(axis)]

    @property
    def edges(self) -> int:
        return self.x.is_edge + self.y.is_edge


def column_at(one: Gridline, other: Gridline) -> Column:
    return Column(one, other) if one.axis == "x" else Column(other, one)


def columns_of(bay: Bay) -> list[Column]:
    return [Column(*lines) for lines in product(bay.lines("x"), bay.lines("y"))]


def record_edge_beam(sheet: Sheet, mix: Mix, size: BeamSize, h: float, d: float | None) -> EdgeBeam:
    """`d` is the spec's effective depth for the beam."""
    bw, hb = size
    d = sheet.let("d", d or hb - _TO_BEAM_BARS, "in", "Its effective depth, for punching and deflection", symbol="db")
    bf = sheet.let("bf", bw + least(hb - h, 4 * h), "in", "Width with the flange", two_way.BEAM_FLANGE)
    gross = gross_section(sheet, bw, hb, bf, h)
    splits = (((bw, hb), (bf - bw, h)), ((bw, hb - h), (bf, h)))
    C = max(two_way.torsional_constant(*split) for split in splits)
    C = sheet.let("C", C, "in4", "Torsional constant, by the split that gives most", direct_design.TORSIONAL_CONSTANT)
    stem = sheet.let("w_stem", mix.wc * bw * (hb - h), "plf", "Weight of the beam below the slab")
    return EdgeBeam(bw, hb, d, bf, gross, C, stem)


def record_frame(sheet: Sheet, slab: Slab, line: Gridline) -> Frame:
    """Record the span, width and strips of the frame on a line."""
    grid, axis = slab.grid, across(line.axis)
    l1 = sheet.given("l1", slab.bay.span(axis), "ft", "Span")
    l2 = sheet.let("l2", grid.tributary_width(line), "ft", "Width of the frame")
    c1, c2 = named(grid.column_size(axis), "c1"), named(grid.column_size(line.axis), "c2")
    ln = sheet.calc(direct_design.clear_span, l1, c1)
    width = slab.column_strip_width(line, l1)
    column = sheet.let("b_column", width, "ft", "Width of the column strip", two_way.COLUMN_STRIP, symbol="bc")
    middle = sheet.let("b_middle", l2 - column, "ft", "Width of its half middle strips", symbol="bm")
    in_bay, bay_span = middle, slab.bay.span(line.axis)
    if len(set(line.spans)) > 1:
        in_bay = bay_span / 2 - least(l1, bay_span) / 4
        in_bay = sheet.let("b_half", in_bay, "ft", "Width of the half middle strip in this bay", symbol="bh")
    elif not line.is_edge:
        in_bay = sheet.let("b_half", middle / 2, "ft", "Width of the half middle strip in this bay", symbol="bh")
    beam = slab.beam_on(line)
    alpha_f = sheet.calc(two_way.beam_stiffness_ratio, named(beam.gross.Ig, "Ib"), l2, slab.h) if beam else 0.0
    return Frame(line, slab.bay.lines(axis), l1, l2, c1, c2, ln, column, middle, in_bay, alpha_f)

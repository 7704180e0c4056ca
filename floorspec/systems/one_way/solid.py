"""A solid slab's keys, and the thicknesses and spacings that design tries."""

import math
from dataclasses import KW_ONLY
from typing import NamedTuple

from floorspec.calc import WARN, InputError, Sheet, from_unit, plain
from floorspec.calc.figures import Area, Mark
from floorspec.calc.frozen import frozen
from floorspec.codes.aci318.flexure import SLAB
from floorspec.members.concrete.beam import BeamSpec, Outline
from floorspec.members.concrete.beam.sag import least_depth
from floorspec.spec.bay import Bay
from floorspec.spec.grid import across
from floorspec.systems.one_way import strips
from floorspec.systems.one_way.fire import (
    slab_for_fire,
)
from floorspec.systems.one_way.framing import (
    Basis,
    Framing,
    FramingOptions,
)
from floorspec.systems.one_way.supports import SECTION_WIDTH, size_source

_THINNEST, _THICKEST = 4.0, 16.0
_WIDEST_SPACING, _CLOSEST_SPACING = from_unit(16, "ft"), from_unit(7, "ft")
ONE_WAY_ASPECT = 2


@frozen
class SlabBars:
    top: str | None = None
    top_edge: str | None = None
    bottom: str | None = None
    shrinkage: str | None = None
    over_girders: str | None = None


@frozen
class SlabOptions(FramingOptions):
    _: KW_ONLY
    spacing: float | None
    d: float | None
    cover: float | None
    bars: SlabBars | None
    path: str

    @property
    def strip(self) -> BeamSpec:
        bars = self.bars or SlabBars()
        return BeamSpec(
            d=self.d, cover=self.cover, top=bars.top, top_edge=bars.top_edge, bottom=bars.bottom, path=self.path
        )


class Layout(NamedTuple):
    axis: str
    spacing: float
    hf: float


def record_layout(sheet: Sheet, basis: Basis, options: SlabOptions, layout: Layout) -> Framing:
    sheet.state("span", options.span or layout.axis, "Direction of the beams", source=size_source(options.span))
    spacing = sheet.given(
        "spacing", layout.spacing, "ft", "Greatest spacing of the beams", source=size_source(options.spacing)
    )
    hf = sheet.given(
        "slab.thickness", layout.hf, "in", "Thickness of the slab", symbol="hf", source=size_source(options.slab)
    )
    weight = sheet.let("slab.weight", basis.mix.wc * hf, "psf", "Weight of the slab", symbol="q_slab")
    return Framing(basis, layout.axis, hf, hf, hf, weight, spacing=spacing)


def thicknesses(sheet: Sheet, basis: Basis, axis: str, spacing: float) -> list[float]:
    """In half inches, from the least that the code and the fire rating allow."""
    bay, width = basis.bay, basis.bay.span(across(axis))
    count, edges = math.ceil(width / spacing - 1e-9), sum(line.is_edge for line in bay.lines(across(axis)))
    continuous = 2 - (edges if count == 1 else min(edges, 1))
    h_min = least_depth(sheet.trial(), basis.mix, SLAB, width / count, continuous, basis.mix.fy_of(5))
    return slabs_from(max(h_min, slab_for_fire(basis)))


def slabs_from(least: float) -> list[float]:
    halves = math.ceil(2 * max(_THINNEST, least) - 1e-9)
    return [half / 2 for half in range(halves, max(halves, int(2 * _THICKEST)) + 1)]


def widest_spacing(span: float) -> float:
    """Of beams of this span."""
    return max(min(_WIDEST_SPACING, span / ONE_WAY_ASPECT), _CLOSEST_SPACING / 2)


def spacings(bay: Bay, options: SlabOptions, axis: str) -> list[float]:
    """The two widest that leave one-way panels of a usual span, in whole inches."""
    if options.spacing:
        return [options.spacing]
    width = bay.span(across(axis))
    fewest = math.ceil(width / widest_spacing(bay.span(axis)) - 1e-9)
    counts = [fewest, fewest + 1] if width / (fewest + 1) >= _CLOSEST_SPACING else [fewest]
    return [float(max(math.ceil(width / count - 1e-9), 36)) for count in counts]


def beam_section(hf: float, outline: Outline) -> list[Mark]:
    bw, h = plain(outline)
    left, right = (SECTION_WIDTH - bw) / 2, (SECTION_WIDTH + bw) / 2
    soffit = [(0.0, -hf), (left, -hf), (left, -h), (right, -h), (right, -hf), (SECTION_WIDTH, -hf)]
    return [Area([(0.0, 0.0), *soffit, (SECTION_WIDTH, 0.0)], "concrete")]


def check_aspect(sheet: Sheet, length: float, span: float) -> None:
    aspect = sheet.let("aspect", length / span, "", "Length of a panel over its width")
    check = sheet.check("one_way", "One-way action", ONE_WAY_ASPECT, aspect, "", "Practice", over=WARN, detail=True)
    if check.status == WARN:
        check.note = "The panel is short enough to span both ways, and loads the girders. Add top bars over them."


def require_slab_keys(options: SlabOptions) -> None:
    for key, text in vars(options.bars or SlabBars()).items():
        strips.require_spacing(text, f".bars.{key}")
    if options.d and not options.slab:
        raise InputError(".d", "A given d needs the slab's thickness. Give `slab`, or leave d out.")

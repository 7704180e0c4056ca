"""A one-way floor's options, its beams and girders by role, and its slab as they see it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, replace
from typing import NamedTuple

from floorspec.calc import InputError, Sheet, named
from floorspec.calc.frozen import frozen
from floorspec.members.concrete.beam import BeamSpec, Outline
from floorspec.members.concrete.section import Mix, record_mix
from floorspec.members.gravity import AreaLoads, ByCase
from floorspec.members.plan_loads import PlanLoads, record_plan_loads
from floorspec.members.tendons.options import TendonBeamSpec
from floorspec.model.bay_framing import spaces
from floorspec.model.loads import WALL
from floorspec.model.places import Cell, cell_name, next_cell
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, Gridline, across
from floorspec.systems.one_way.paths import Paths
from floorspec.systems.unused import report_unused

BEAM, GIRDER = "beam", "girder"
Outlines = Mapping[str, Outline]
"""The width and depth of each of the bay's beams and girders, by name.

On a whole floor it also has those on the other lines that the bay's spans run on to, and other bays' infill beams.
"""


@frozen
class GirderSpec(TendonBeamSpec):
    post_tensioned: bool = False


@frozen
class FramingOptions:
    _: KW_ONLY
    span: str | None
    slab: float | None
    beam: BeamSpec | None
    girder: GirderSpec | None
    edge_beam: BeamSpec | None
    edge_girder: GirderSpec | None
    lines: Mapping[str, GirderSpec]
    overhang_bars: str | None
    restrained: bool
    sustained_live: float | None

    def role(self, kind: str, line: Gridline) -> BeamSpec | None:
        return self.role_on(kind, line.name, line.is_edge)

    def role_on(self, kind: str, gridline: str, is_edge: bool) -> BeamSpec | None:
        """The most specific role that the spec gives."""
        edge, usual = (self.edge_beam, self.beam) if kind == BEAM else (self.edge_girder, self.girder)
        return self.lines.get(f"{kind}_{gridline}") or (edge if is_edge else None) or usual


class Basis(NamedTuple):
    """What does not depend on any size. `sources` are the sizes of the loads that are placed on `paths.plan`."""

    bay: Bay
    options: FramingOptions
    mix: Mix
    sources: PlanLoads
    paths: Paths

    @property
    def loads(self) -> AreaLoads:
        return self.sources.sets[self.sources.main]

    @property
    def wall(self) -> float | None:
        """The heaviest."""
        walls = (cases["D"] for origin, cases in self.sources.cases.items() if origin.kind == WALL and cases)
        return max(walls, default=None)

    @property
    def superimposed(self) -> ByCase:
        return {"D": self.loads.dead, **self.loads.unreduced}


class Framing(NamedTuple):
    """The floor between the gridlines: a slab `hf` thick, `depth` deep with any ribs, as heavy as a solid `t`.

    Ribs leave a `gap` between them. A solid slab lies on beams at no more than `spacing`. Ribs with
    `high_bars` have a slab's cover, so their top bars clear those of the girders.
    """

    basis: Basis
    axis: str
    hf: float
    t: float
    depth: float
    weight: float
    gap: float | None = None
    spacing: float = math.inf
    high_bars: bool = False

    def spaces(self, span: float) -> int:
        """How many equal spaces the beams cut a girder's span into."""
        return max(spaces(span, self.spacing), 1)

    def centers(self, span: float, bw: float) -> float:
        """From a beam of this width to the next web, inside a girder span."""
        return span / self.spaces(span) if self.gap is None else self.gap + bw


def with_weight(pressures: ByCase, weight: float) -> ByCase:
    return {**pressures, "D": weight + pressures["D"]}


class Beamline(NamedTuple):
    """A beam or girder of the bay. With no `line`, it is the beams between the column lines."""

    kind: str
    line: Gridline | None
    spec: BeamSpec
    along: str
    in_bay: float

    @property
    def name(self) -> str:
        return f"{self.kind}_{self.line.name}" if self.line else self.kind

    @property
    def tendons(self) -> TendonBeamSpec | None:
        """Its spec, if it is post-tensioned."""
        return self.spec if isinstance(self.spec, GirderSpec) and self.spec.post_tensioned else None

    @property
    def title(self) -> str:
        return f"{self.kind.capitalize()} on line {self.line.name}" if self.line else "Infill beam"


class GirderSpan(NamedTuple):
    """One span of a girder line, as its bay has it."""

    framing: Framing
    outlines: Outlines
    member: Beamline

    @property
    def number(self) -> int:
        return self.framing.basis.bay.lines(self.member.along)[0].number

    @property
    def length(self) -> float:
        return float(self.framing.basis.bay.span(self.member.along))

    def sized(self, outline: Outline) -> "GirderSpan":
        return self._replace(outlines={**self.outlines, self.member.name: outline})


def line_width(framing: Framing, outlines: Outlines, kind: str, line: Gridline) -> float:
    """The width of the member on a line. One that is neither designed nor given is like the bay's nearest."""
    if f"{kind}_{line.name}" in outlines:
        return outlines[f"{kind}_{line.name}"].bw
    spec = framing.basis.options.role(kind, line)
    if spec and spec.width:
        return spec.width
    first, last = framing.basis.bay.lines(line.axis)
    nearest = first if line.number < first.number else last
    return (outlines.get(kind) or outlines[f"{kind}_{nearest.name}"]).bw


def stem_weight(framing: Framing, outline: Outline) -> float:
    """What a beam weighs per length beyond the floor that it replaces."""
    return framing.basis.mix.wc * outline.bw * (outline.h - framing.t)


def web_centers(framing: Framing, member: Beamline, bw: float) -> list[float]:
    """The distance to the next web on each side that has one."""
    if member.line is None:
        return [framing.centers(framing.basis.bay.span(across(member.along)), bw)] * 2
    return member.line.spans if member.kind == GIRDER else [framing.centers(span, bw) for span in member.line.spans]


def cantilevers_past(framing: Framing, member: Beamline, bw: float) -> bool:
    """Whether the slab reaches more than its own thickness beyond the outer face of an edge member."""
    reach = float(framing.basis.bay.grid.overhang(across(member.along))) - float(bw) / 2
    return member.line is not None and member.line.is_edge and reach > float(framing.hf)


def infill_key(cell: Cell) -> str:
    """In `Outlines`, of another bay's infill beams."""
    return f"{BEAM}_in_{cell_name(cell)}"


def carried_beam(framing: Framing, outlines: Outlines, cell: Cell | None = None) -> Outline:
    """The beams that a solid slab's girders carry: the bay's, which stand for those of a bay that is not designed."""
    own = outlines.get(BEAM) or outlines[f"{BEAM}_{framing.basis.bay.lines(across(framing.axis))[0].name}"]
    beam = outlines.get(infill_key(cell), own) if cell else own
    mark = "b" if beam == own else "n"
    return Outline(named(beam.bw, f"bw{mark}"), named(beam.h, f"h{mark}"))


def beams_beside(framing: Framing, outlines: Outlines, line: Gridline) -> list[Outline]:
    """Those that the bay's girder on a line carries from each side."""
    at = framing.basis.bay.at
    beyond = next_cell(at, line.axis, -1 if line == framing.basis.bay.lines(line.axis)[0] else 1)
    return [carried_beam(framing, outlines, cell) for cell in (at, beyond)]


def refuse_idle_tendon_keys(options: FramingOptions, more: Iterable[GirderSpec] = ()) -> None:
    for spec in (options.girder, options.edge_girder, *options.lines.values(), *more):
        for key in ("strands", "profile", "fse", "fsi", "fci", "losses"):
            if spec and not spec.post_tensioned and getattr(spec, key):
                raise InputError(
                    f"{spec.path}.{key}", "This is for a tendon. Remove it, or add `post_tensioned: true`."
                )


def record_basis(sheet: Sheet, bay: Bay, options: FramingOptions, paths: Paths) -> Basis:
    refuse_idle_tendon_keys(options)
    sheet.heading("Materials")
    mix = record_mix(sheet, bay.codes, bay.materials.concrete, bay.materials.rebar)
    basis = Basis(bay, options, mix, record_plan_loads(sheet, replace(paths.plan, criteria=bay)), paths)
    sheet.assume(
        "Concrete beams and girders are centered on their gridlines. A girder carries the reactions of its joists "
        "or beams with every span loaded, and no less than its tributary width."
    )
    sheet.exclude("In one-way concrete floors: openings, hanger stirrups, lateral-load moments and a wall's offset.")
    return basis


def directions(bay: Bay, options: FramingOptions) -> list[str]:
    """The axes that the floor may span along, given the lines that the spec names."""
    axes = [str(options.span)] if options.span else list(AXES)
    for key in options.lines:
        kind, _, name = key.partition("_")
        spaced_along = "y" if name.isdigit() else "x"
        names = [line.name for line in bay.grid.lines(spaced_along)]
        if name not in names:
            raise InputError(f".{key}", f"The grid has no line {name}. Name one from {names[0]} to {names[-1]}.")
        axis = spaced_along if kind == GIRDER else across(spaced_along)
        if axis not in axes:
            other = BEAM if kind == GIRDER else GIRDER
            raise InputError(f".{key}", f"With `span: {axes[0]}`, line {name} has a {other}. Write {other}_{name}.")
        axes = [axis]
    return axes


def report_unused_roles(sheet: Sheet, framing: Framing) -> None:
    """Say which roles name no member of this bay. On a whole floor, other bays use them."""
    bay, options, members = framing.basis.bay, framing.basis.options, beamlines(framing)
    edge_roles = {BEAM: options.edge_beam, GIRDER: options.edge_girder}
    unused = [name for name in options.lines if name not in [one.name for one in members]]
    report_unused(sheet, bay, edge_roles, {one.kind for one in members if one.line and one.line.is_edge}, unused)


def beamlines(framing: Framing) -> list[Beamline]:
    """The bay's beams, then its girders. Between joists, only an edge or a line with a role has a beam."""
    bay, options, axis = framing.basis.bay, framing.basis.options, framing.axis
    infill = framing.spaces(bay.span(across(axis))) - 1
    members = [Beamline(BEAM, None, options.beam or BeamSpec(), axis, infill)] if infill else []
    for kind, along in ((BEAM, axis), (GIRDER, across(axis))):
        for line in bay.lines(across(along)):
            spec = options.role(kind, line)
            if spec or line.is_edge or kind == GIRDER or framing.gap is None:
                members.append(Beamline(kind, line, spec or BeamSpec(), along, 1.0 if line.is_edge else 0.5))
    return members

"""Choosing the width and depth of a one-way floor's beams and girders."""

from collections.abc import Mapping, Sequence
from operator import attrgetter

from floorspec.calc import Sheet
from floorspec.members.concrete.beam import BeamSpec, Bounds, Cage, Forces, Outline, Shape, choose_outline
from floorspec.members.concrete.beam.checking import effective_depths
from floorspec.members.concrete.beam.outlines import Analysis, outline_passes
from floorspec.members.concrete.section import Mix
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.one_way.beams import analyse_beam
from floorspec.systems.one_way.framing import (
    BEAM,
    GIRDER,
    Beamline,
    Framing,
    GirderSpan,
    Outlines,
    beamlines,
    beams_beside,
    infill_key,
)
from floorspec.systems.one_way.paths import span_name
from floorspec.systems.one_way.punching import check_joint, wide_joints

_LEAST_WIDTH = 12.0
_DROP_COST_UNDER_RIBS, _DROP_COST_UNDER_SLAB = 30.0, 6.0
"""A girder that hangs below joists needs forms of its own, so there a wide flush one is worth more concrete."""
_ROUNDS = 3


def first_outlines(framing: Framing) -> dict[str, Outline]:
    """The given sizes, and for the rest the least that design would take."""
    outlines = {}
    for member in beamlines(framing):
        bounds = bounds_of(framing, {}, member)
        outlines[member.name] = Outline(
            member.spec.width or bounds.least_width, member.spec.depth or bounds.least_depth
        )
    return outlines


def section_bounds(framing: Framing, kind: str, along: str, carried: float, greatest: float | None) -> Bounds:
    """A member is as deep as the beams that are `carried`, and a girder between joists is as wide as its columns."""
    ribbed, width = framing.gap is not None, _LEAST_WIDTH
    depth = max(float(framing.depth) if ribbed else 2 * (float(framing.hf) // 2) + 6, carried)
    if kind == GIRDER and ribbed:
        width = max(width, float(framing.basis.bay.grid.column_size(across(along))))
    if not ribbed and greatest and float(framing.hf) + 1 <= greatest:
        depth = min(depth, float(greatest))
    cost = _DROP_COST_UNDER_RIBS if ribbed else _DROP_COST_UNDER_SLAB
    return Bounds(least_width=width, least_depth=depth, greatest_depth=greatest, slab=float(framing.t), drop_cost=cost)


def bounds_of(framing: Framing, outlines: Outlines, member: Beamline) -> Bounds:
    greatest = framing.basis.bay.max_depth
    if member.line is None:
        limits = [greatest, *(other.spec.depth for other in beamlines(framing) if other.kind == GIRDER)]
        greatest = min(filter(None, limits), default=None)
    carried = 0.0
    if member.line and member.kind == GIRDER and BEAM in outlines:
        carried = max(float(beam.h) for beam in beams_beside(framing, outlines, member.line))

    def joints_pass(sheet: Sheet, shape: Shape, forces: Forces, cage: Cage) -> bool:
        trial, sizes = sheet.trial(), {**outlines, member.name: Outline(shape.bw, shape.h)}
        depths = effective_depths(sheet, framing.basis.mix, shape, forces, cage)
        for joint in wide_joints(framing, sizes, member, forces, depths):
            check_joint(trial, framing, sizes, joint)
        return trial.ok

    bounds = section_bounds(framing, member.kind, member.along, carried, greatest)
    return bounds._replace(accepts=joints_pass if member.kind == GIRDER else None)


def analysis_of(framing: Framing, outlines: Outlines, member: Beamline) -> Analysis:
    """The member's forces for any size of its own, with no restraint from a spandrel."""

    def analyse(sheet: Sheet, outline: Outline) -> tuple[Shape, Forces]:
        return analyse_beam(sheet, framing, {**outlines, member.name: outline}, member, restraint=0.0)

    return analyse


def _key(bay: Bay, member: Beamline) -> str:
    """Of the physical member, which two bays may share. A tendon makes a whole line one member."""
    if member.line is None:
        return infill_key(bay.at)
    return member.name if member.tendons else span_name(member.line, bay.lines(member.along)[0].number)


class Sizer:
    """Sizes each beam and girder of some bays once: the beams, then the girders.

    The girders' widths set the spans that they carry, so it may take another round.
    """

    def __init__(self, sheet: Sheet, framings: Sequence[Framing]) -> None:
        self._sheet, self._sizes = sheet, dict[str, Outline]()
        self._members = {framing.basis.bay.at: beamlines(framing) for framing in framings}
        self._places: dict[str, list[tuple[Framing, Beamline]]] = {}
        self._beyond = {framing.basis.bay.at: self._keys_beyond(framing, framings) for framing in framings}
        self._tendons: dict[str, Mapping[str, object]] = {}
        for framing in framings:
            bay, first = framing.basis.bay, first_outlines(framing)
            for member in self._members[bay.at]:
                self._places.setdefault(_key(bay, member), []).append((framing, member))
                self._sizes.setdefault(_key(bay, member), first[member.name])
        members = {key: places[0][1] for key, places in self._places.items()}
        order = sorted(members, key=lambda key: members[key].kind == GIRDER)
        # The last girder is sized with all the others known, and beams on columns do not depend on the girders.
        unsettled = [key for key in order[:-1] if members[key].kind == GIRDER or members[key].line is None]
        unsettled = [key for key in unsettled if not (members[key].spec.width and members[key].spec.depth)]
        for _ in range(_ROUNDS):
            before = dict(self._sizes)
            for key in order:
                self._sizes[key] = self._choose(key)
            if self._sizes == before or all(map(self._still_passes, unsettled)):
                break

    def outlines(self, framing: Framing) -> dict[str, Outline]:
        """As one bay sees them. A size that its own keys give is the one that it checks."""
        bay = framing.basis.bay
        outlines = {name: self._sizes[key] for name, key in self._beyond[bay.at].items()}
        for member in self._members[bay.at]:
            bw, h = self._sizes[_key(bay, member)]
            outlines[member.name] = Outline(member.spec.width or bw, member.spec.depth or h)
        return outlines

    def tendon(self, member: Beamline) -> Mapping[str, object]:
        """The keys of a post-tensioned line's tendon. A profile is for one depth."""
        from floorspec.systems.one_way.post_tensioned import choose_tendon

        if member.name not in self._tendons:
            strands, profile, _ = choose_tendon(self._sheet, self._spans(member.name))
            self._tendons[member.name] = {"strands": strands, "profile": profile, "depth": self._sizes[member.name].h}
        return self._tendons[member.name]

    def _keys_beyond(self, framing: Framing, framings: Sequence[Framing]) -> dict[str, str]:
        """Of the other bays' members that bear on this bay's, by their names in its `Outlines`."""
        found, along = {}, AXES.index(framing.axis)
        for other in (each.basis.bay for each in framings if each is not framing):
            steps = [abs(one - two) for one, two in zip(other.at, framing.basis.bay.at, strict=True)]
            spans_away, rows_away = steps[along], steps[1 - along]
            for member in self._members[other.at]:
                if member.line is None and spans_away <= 1:
                    found[infill_key(other.at)] = infill_key(other.at)
                is_under_span = member.kind == GIRDER and rows_away == 0
                is_under_slab = member.kind == BEAM and spans_away == 0 and framing.gap is None
                if member.line and (is_under_span or is_under_slab):
                    found[member.name] = _key(other, member)
        return found

    def _spans(self, key: str) -> list[GirderSpan]:
        """Each span of a line once."""
        spans = (GirderSpan(framing, self.outlines(framing), member) for framing, member in self._places[key])
        return list({span.number: span for span in spans}.values())

    def _design_of(self, key: str) -> tuple[Sheet, Mix, BeamSpec, Bounds, Analysis]:
        framing, member = self._places[key][0]
        outlines, mix = self.outlines(framing), framing.basis.mix
        bounds, analysis = bounds_of(framing, outlines, member), analysis_of(framing, outlines, member)
        return self._sheet, mix, member.spec, bounds, analysis

    def _choose(self, key: str) -> Outline:
        if self._places[key][0][1].tendons is None:
            return choose_outline(*self._design_of(key))
        # Imported here, since it brings numpy.
        from floorspec.systems.one_way.post_tensioned import choose_girder

        spans = self._spans(key)
        return choose_girder(
            self._sheet, spans, max((bounds_of(*span) for span in spans), key=attrgetter("least_depth"))
        )

    def _still_passes(self, key: str) -> bool:
        if self._places[key][0][1].tendons:
            return self._choose(key) == self._sizes[key]
        return outline_passes(*self._design_of(key), self._sizes[key])

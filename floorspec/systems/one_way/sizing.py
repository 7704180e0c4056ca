"""Choosing a one-way floor's layout, and the width and depth of its beams and girders."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from floorspec.calc import WARN, InputError, Sheet
from floorspec.calc.notation import settled
from floorspec.members.concrete.beam import BeamSpec, Bounds, Cage, Forces, Outline, Shape, choose_outline
from floorspec.members.concrete.beam.checking import effective_depths
from floorspec.members.concrete.beam.outlines import Analysis, outline_passes
from floorspec.members.concrete.section import Mix
from floorspec.spec.grid import across
from floorspec.systems.interface import Floor
from floorspec.systems.one_way.beams import analyse_beam
from floorspec.systems.one_way.framing import BEAM, GIRDER, Beamline, Framing, Outlines, beamlines, stem_weight
from floorspec.systems.one_way.punching import check_joint, wide_joints

Layout = TypeVar("Layout")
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
    carried = float(outlines[BEAM].h) if member.kind == GIRDER and BEAM in outlines else 0.0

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


def size_beams(sheet: Sheet, framing: Framing) -> dict[str, Outline]:
    """Beams, then girders. The girders' widths set the spans that they carry, so it may take another round."""
    mix, members, outlines = framing.basis.mix, beamlines(framing), first_outlines(framing)

    def design_of(member: Beamline) -> tuple[Sheet, Mix, BeamSpec, Bounds, Analysis]:
        return sheet, mix, member.spec, bounds_of(framing, outlines, member), analysis_of(framing, outlines, member)

    def choose(member: Beamline) -> Outline:
        if member.tendons is None:
            return choose_outline(*design_of(member))
        # Imported here, since it brings numpy.
        from floorspec.systems.one_way.post_tensioned import choose_girder

        return choose_girder(sheet, framing, outlines, member, member.tendons, bounds_of(framing, outlines, member))

    def still_passes(member: Beamline) -> bool:
        if member.tendons:
            return choose(member) == outlines[member.name]
        return outline_passes(*design_of(member), outlines[member.name])

    # The last girder is sized with all the others known, and beams on columns do not depend on the girders.
    unsettled = [one for one in members[:-1] if one.kind == GIRDER or one.line is None]
    unsettled = [one for one in unsettled if not (one.spec.width and one.spec.depth)]
    for _ in range(_ROUNDS):
        before = dict(outlines)
        for member in members:
            outlines[member.name] = choose(member)
        if outlines == before or all(map(still_passes, unsettled)):
            break
    return outlines


class Design(NamedTuple):
    """One way to frame the bay. `layout` is the system's own, and `weight` is per floor area."""

    layout: Any
    outlines: Outlines
    weight: float


def _design(layout: object, framing: Framing, outlines: Outlines) -> Design:
    bay = framing.basis.bay
    stems = sum(
        member.in_bay * bay.span(member.along) * stem_weight(framing, outlines[member.name])
        for member in beamlines(framing)
    )
    return Design(layout, outlines, settled(framing.weight + stems / bay.area))


def first_that_passes(
    sheet: Sheet,
    layouts: Sequence[Layout],
    frame: Callable[[Layout], Framing],
    passes: Callable[[Layout, Framing, Outlines], bool],
) -> Design:
    """The first layout whose slab or joists pass, with its beams and girders sized; failing that, the last."""
    for layout in layouts[:-1]:
        try:
            framing = frame(layout)
            if passes(layout, framing, first_outlines(framing)):
                outlines = size_beams(sheet, framing)
                if passes(layout, framing, outlines):
                    return _design(layout, framing, outlines)
        except InputError:
            continue
    framing = frame(layouts[-1])
    return _design(layouts[-1], framing, size_beams(sheet, framing))


def best_design(
    sheet: Sheet, designers: Sequence[Callable[[], Design]], calculate: Callable[[Sheet, Design], Floor]
) -> Design:
    """Of several ways to frame the bay, the lightest with the fewest failures, then the fewest warnings.

    A way that cannot be built is passed over. Equal weights go by depth, then by the weight of bars.
    """
    if len(designers) == 1:
        return designers[0]()
    designs, errors = [], []
    for designer in designers:
        try:
            designs.append(designer())
        except InputError as error:
            errors.append(error)
    best: tuple[tuple[float, ...], Design] | None = None
    for design in sorted(designs, key=lambda design: design.weight):
        if best and best[0][:3] < (0, 0, design.weight):
            break
        trial = sheet.trial()
        try:
            floor = calculate(trial, design)
        except InputError as error:
            errors.append(error)
            continue
        faults = sum(not check.ok for check in trial.checks), sum(check.status == WARN for check in trial.checks)
        rank = (*faults, design.weight, settled(floor.depth), settled(floor.takeoff.rebar if floor.takeoff else 0))
        if best is None or rank < best[0]:
            best = rank, design
    if best is None:
        raise errors[0]
    return best[1]

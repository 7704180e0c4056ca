"""Punching at the columns of a girder that is wide enough to hold the whole critical section."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from floorspec.calc import Sheet
from floorspec.codes.aci318 import coefficients
from floorspec.members.concrete.beam.checking import effective_depths
from floorspec.members.slab.joint import Joint, Transfer, Transfers
from floorspec.members.slab.joint_punching import check_punching
from floorspec.model.loads import Shares
from floorspec.spec.grid import across
from floorspec.systems.one_way.framing import GIRDER
from floorspec.systems.one_way.plan.demands import SOURCE
from floorspec.systems.one_way.plan.forces import Analysis, Range, ranged
from floorspec.systems.one_way.plan.members import Setting
from floorspec.systems.one_way.plan.scheme import Scheme, Worked

JoistMoments = Mapping[tuple[str, str], tuple[Shares, Shares]]
_FACES = {"x": ("left", "right"), "y": ("bottom", "top")}
_DEAD_FACTOR = 1.2


class WideJoint(NamedTuple):
    column: str
    girder: str
    h: float
    d: float
    edges: tuple[tuple[str, float], ...]
    cases: tuple[Transfer, ...]


def _across(scheme: Scheme, sides: tuple[Shares, Shares]) -> Range:
    """The joists' moment on a column."""
    effects = {"D": np.zeros((2, 1))}
    for side, shares in enumerate(sides):
        for origin, amount in shares.items():
            for case, load in scheme.cases(origin).items():
                effects.setdefault(case, np.zeros((2, 1)))[side] += (2 * side - 1) * load * amount
    return ranged(scheme.structure.plan.criteria.codes, effects)


def _cases(axis: str, V: float, along: Range, number: int, other: Range) -> list[Transfer]:
    """The greatest reaction, with each extreme of one moment and the dead load's part of the other."""
    pairs = [(M[number], _DEAD_FACTOR * other.dead[0]) for M in (along.most, along.least)]
    pairs += [(_DEAD_FACTOR * along.dead[number], M[0]) for M in (other.most, other.least)]
    cases = ((V, *(pair if axis == "x" else pair[::-1])) for pair in pairs)
    return [Transfer(*(round(float(force), 6) + 0.0 for force in case)) for case in cases]


def wide_joints(
    sheet: Sheet,
    scheme: Scheme,
    settings: Sequence[Setting],
    spans: Sequence[Worked],
    analyses: Sequence[Analysis],
    joist_moments: JoistMoments,
) -> Iterator[WideJoint]:
    """In a narrower girder the section would cut the web's whole width, which is the check of one-way shear."""
    plan, axis = scheme.structure.plan, settings[0].member.element.axis
    c1, c2 = (float(plan.criteria.grid.column_size(each)) for each in (axis, across(axis)))
    supports = [settings[0].member.supports[0], *(each.member.supports[1] for each in settings)]
    forces: list[tuple[Range, Range]] = []
    for number, column in enumerate(supports):
        near = [(number - side, side) for side in (1, 0) if 0 <= number - side < len(spans)]
        girders = [settings[index] for index, _ in near if settings[index].member.kind == GIRDER]
        bw, h = (min(getattr(spans[index].shape, size) for index, _ in near) for size in ("bw", "h"))
        if column not in plan.columns or not girders or bw < c2 + h / 2:
            continue
        d = min(_depth(sheet, scheme, spans[index], side) for index, side in near)
        if bw < c2 + d:
            continue
        edges = {_FACES[axis][side]: c1 / 2 for side in (0, 1) if number == side * len(spans)}
        for edge in (each for one in girders for each in scheme.structure.surroundings.edges(one.member.element)):
            if edge in scheme.structure.hung or not plan.criteria.grid.overhang(edge.axis):
                reach = min(bw / 2, float(plan.criteria.grid.overhang(edge.axis)))
                edges[_FACES[edge.axis][edge.sign > 0]] = max(reach, c2 / 2)
        forces = forces or [analysis.joints() for analysis in analyses]
        other = _across(scheme, joist_moments.get((column, across(axis)), ({}, {})))
        cases = [case for R, M in forces for case in _cases(axis, R.most[number], M, number, other)]
        yield WideJoint(column, girders[0].member.name, h, d, tuple(edges.items()), tuple(cases))


def _depth(sheet: Sheet, scheme: Scheme, worked: Worked, side: int) -> float:
    """Of the top bars. A span with a tendon, or one that no bars carry, takes 0.8·h."""
    if worked.cage is None:
        return 0.8 * worked.shape.h
    return effective_depths(sheet, scheme.mix, worked.shape, worked.forces, worked.cage)[worked.span.ends[side].place]


def check_joint(sheet: Sheet, scheme: Scheme, joint: WideJoint) -> None:
    sheet.assume(
        "On a plan, a wide girder is checked for punching as a flat plate of its own depth, with no credit for its "
        "stirrups, under its greatest reaction with the greatest moment one way at a time."
    )
    sheet.exclude("Bending across a wide girder at its columns.")
    grid, source = scheme.structure.plan.criteria.grid, f"girder {joint.girder}"
    h = sheet.given("h", joint.h, "in", "Depth of the girder", source=source)
    d = sheet.given("d", joint.d, "in", "Effective depth of the girder's top bars", source=source)

    def record(on: Sheet, number: int) -> Transfer:
        names = (
            ("Vu", "kip", "Greatest reaction of the girder"),
            *((f"M{axis}", "kip-ft", f"Moment on the column along {axis}") for axis in "xy"),
        )
        return Transfer(
            *(
                on.given(name, force, unit, what, coefficients.PATTERNS, source=SOURCE)
                for (name, unit, what), force in zip(names, joint.cases[number], strict=True)
            )
        )

    slab = Joint((grid.column_size("x"), grid.column_size("y")), h, d, dict(joint.edges))
    check_punching(
        sheet, scheme.mix, slab, Transfers(joint.cases, record), rails=None, fyt=scheme.mix.rebar.fy, room=0.0
    )

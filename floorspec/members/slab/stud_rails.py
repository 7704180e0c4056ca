"""Rails of headed studs at a bay's column: their checks and their choice."""

from collections.abc import Sequence

from floorspec.calc import Sheet, greatest, least
from floorspec.codes.aci318 import stud_rails as rules
from floorspec.members.slab.column_actions import farther_out, shear_stress
from floorspec.members.slab.concrete_stress import record_stress_beyond_studs
from floorspec.members.slab.model import Slab
from floorspec.members.slab.perimeter import octagon
from floorspec.members.slab.punching import Connection, check_concrete
from floorspec.members.slab.stud_ring import RailOptions, Rails, Ring, check_ring, first_stud, lightest_rails
from floorspec.spec.grid import AXES


def _ring(slab: Slab, joint: Connection) -> Ring:
    widest_face = greatest(*(slab.grid.column_size(axis) for axis in AXES))
    return Ring(joint.bo, joint.d, joint.vu, joint.concrete, widest_face, lambda nr: joint.section.sides * nr)


def _check_beyond(sheet: Sheet, slab: Slab, joint: Connection, s: float, n: float) -> None:
    working, d, joint = sheet.scope("beyond_studs"), joint.d, joint.slab_alone or joint
    length = first_stud(working, d) + (n - 1) * s
    if slab.drop:
        room = min(float(slab.drop.size(axis)) - float(slab.grid.column_size(axis)) for axis in AXES) / 2
        d = d if float(length) + float(d) / 2 <= room else joint.d_slab
    reach = working.let(
        "reach", length + d / 2, "in", "From the face to the outer section", rules.OUTER_SECTION, symbol="lo"
    )
    section = octagon(working, slab, joint.column, joint.section.open, reach, d)
    vu = shear_stress(working, joint.column, section, farther_out(working, joint.actions, joint.section, section))
    vc = record_stress_beyond_studs(working, slab.mix, joint.concrete.root_fc, d)
    check_concrete(sheet, working, "punching_beyond_studs", "Punching beyond the studs", vu, vc)
    spans = [least(*joint.column.line(axis).spans) - slab.grid.column_size(axis) for axis in AXES]
    room = working.let("room", least(*spans) / 2, "in", "Half the shortest clear span")
    sheet.check("rail_length", "Length of the rails", reach, room, "in", rules.OUTER_SECTION, detail=True)


def check_rails(sheet: Sheet, slab: Slab, joint: Connection, rails: Rails, fyt: float) -> float:
    """Returns the design shear stress at the column."""
    sheet.heading("Headed studs")
    studded = check_ring(sheet, slab.mix, _ring(slab, joint), rails, fyt)
    _check_beyond(sheet, slab, joint, studded.s, studded.n)
    return studded.phi_vn


def choose_rails(sheet: Sheet, slab: Slab, joints: Sequence[Connection], given: RailOptions, fyt: float) -> Rails:
    """`joints` are one column as each of its bays sees it. At an edge beam, rails that need no help from its depth."""

    def beyond(trial: Sheet, s: float, n: int) -> None:
        for each in joints:
            _check_beyond(trial, slab, each, s, n)

    def worst(among: Sequence[Connection]) -> Ring:
        return _ring(slab, max(among, key=lambda each: round(float(each.vu), 12)))

    room = min(float(span) for axis in AXES for span in joints[0].column.line(axis).spans) / 2
    alone = [each.slab_alone for each in joints if each.slab_alone]
    if alone and worst(alone).vu > worst(joints).vu:
        rails = lightest_rails(sheet, slab.mix, worst(alone), given, fyt, beyond, room)
        if sheet.passes(lambda trial: [check_rails(trial, slab, each, rails, fyt) for each in joints]):
            return rails
    return lightest_rails(sheet, slab.mix, worst(joints), given, fyt, beyond, room)

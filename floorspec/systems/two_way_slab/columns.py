"""The checks at one of a bay's columns, with its stud rails if it has or needs them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import Sheet, show
from floorspec.codes.aci318 import stud_rails as stud_rules
from floorspec.codes.aci318 import two_way
from floorspec.members.slab.frame import Analysed
from floorspec.members.slab.model import Column, Slab
from floorspec.members.slab.punching import (
    Connection,
    check_concrete,
    check_drop_edge,
    check_slab_alone,
    record_connection,
)
from floorspec.members.slab.steel import Steel
from floorspec.members.slab.stud_rails import check_rails, choose_rails
from floorspec.members.slab.stud_ring import RailOptions, Rails
from floorspec.model.places import Cell
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.two_way_slab.options import StudRails

_AT_A_CORNER = (
    "At a corner column, the stresses from the two moments are added, each with its own Jc about x or y. The section's"
    " principal axes are skewed, and on them the stress can be much higher: a check of that column alone covers it."
)


ByColumn = Mapping[str, Rails | None]


class RailDemand(NamedTuple):
    """A column as one bay sees it. `vc` is what the concrete carries without rails."""

    slab: Slab
    joint: Connection
    vc: float
    asked: StudRails | None


def _check_plain(sheet: Sheet, joint: Connection, vc: float) -> float:
    return check_concrete(sheet, sheet, "punching", "Punching with moment transfer", joint.vu, vc)


def _rails_for(sheet: Sheet, demands: Sequence[RailDemand]) -> Rails | None:
    """Rails where the spec fixes them, or where it asks for them and the concrete alone fails in any bay."""
    slab, joint, _, asked = demands[0]
    given = asked and asked.at(joint.column)
    if not asked or not given:
        return None
    if not given.studs and sheet.passes(lambda trial: [_check_plain(trial, each.joint, each.vc) for each in demands]):
        return None
    if slab.mix.year < stud_rules.FIRST_EDITION:
        reason = "This edition has no rules for headed studs, so the concrete is checked without them."
        sheet.warn("stud_rails", "Headed studs", reason, stud_rules.STUDS)
        return None
    return choose_rails(sheet, slab, [each.joint for each in demands], given, asked.fyt)


def design_rails(sheet: Sheet, demands: Sequence[RailDemand]) -> Mapping[Cell, ByColumn]:
    """Each column's rails, once for all the bays that give the same of them. An edition without studs has none."""
    columns: dict[tuple[str, RailOptions | None], list[RailDemand]] = defaultdict(list)
    for each in demands:
        if each.slab.mix.year >= stud_rules.FIRST_EDITION:
            columns[each.joint.column.name, each.asked and each.asked.at(each.joint.column)].append(each)
    by_bay: dict[Cell, dict[str, Rails | None]] = {each.slab.bay.at: {} for each in demands}
    for (name, _), sharing in columns.items():
        rails = _rails_for(sheet, sharing)
        for each in sharing:
            by_bay[each.slab.bay.at][name] = rails
    return by_bay


def _name_rails_that_pass(sheet: Sheet, slab: Slab, joint: Connection, fyt: float) -> None:
    other = choose_rails(sheet, slab, [joint], RailOptions(), fyt)
    if sheet.passes(lambda trial: check_rails(trial, slab, joint, other, fyt)):
        sheet.remedy(f"Stud rails pass: {other}")


def check_connection(sheet: Sheet, demand: RailDemand, shared: ByColumn) -> Rails | None:
    """Check `punching`, with stud rails if it has them. `shared` has those that were designed for a whole floor."""
    slab, joint, vc, asked = demand
    if joint.column.edges == 2:
        sheet.note(_AT_A_CORNER)
        sheet.assume(_AT_A_CORNER)
    rails = shared[joint.column.name] if joint.column.name in shared else _rails_for(sheet, [demand])
    fyt = (asked or StudRails()).fyt
    capacity = check_rails(sheet, slab, joint, rails, fyt) if rails else _check_plain(sheet, joint, vc)
    if joint.slab_alone:
        check_slab_alone(sheet, joint.slab_alone, capacity)
    if sheet.recording and not sheet.ok and slab.mix.year >= stud_rules.FIRST_EDITION:
        _name_rails_that_pass(sheet, slab, joint, fyt)
    return rails


def record_joint(sheet: Sheet, steel: Steel, column: Column, frames: Mapping[str, Analysed]) -> Connection:
    through = {axis: frames[column.line(across(axis)).name] for axis in AXES}
    analysed = {axis: (each.frame, each.forces) for axis, each in through.items()}
    return record_connection(sheet, steel.slab, column, analysed, steel.mean_depth(sheet, column))


def check_column(
    sheet: Sheet, slab: Slab, joint: Connection, asked: StudRails | None, shared: ByColumn
) -> Rails | None:
    column, rails = joint.column, check_connection(sheet, RailDemand(slab, joint, joint.concrete.vc, asked), shared)
    if slab.drop:
        counts = "thickness, flexure and shear" if slab.drop_at(*column) else "shear only"
        description = "By its size against h/4 and a sixth of each span, the drop panel counts for"
        inputs = [*slab.drop, slab.h, *column.x.spans, *column.y.spans]
        sheet.state("drop.counts_for", counts, description, two_way.DROP_SIZE, inputs=inputs)
        check_drop_edge(sheet, slab, slab.drop, joint)
    return rails


def warn_of_stronger_columns(sheet: Sheet, bay: Bay) -> None:
    """The slab is sound, but a column that passes through it is not as strong as its own concrete."""
    column, floor = bay.materials.column_concrete.fc, bay.materials.concrete.fc
    if two_way.is_column_much_stronger(column, floor) and not bay.load.is_roof:
        reason = (
            f"The columns' {show(column, 'psi')} is over {two_way.STRONGER_COLUMN} times the slab's. Place their"
            " concrete in the slab to 2 ft beyond each face, or design them for the weaker concrete at the floor."
        )
        sheet.warn("column_concrete", "Columns through a weaker slab", reason, two_way.COLUMN_THROUGH_FLOOR)

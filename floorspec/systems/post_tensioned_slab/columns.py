"""The punching stress at a bay's column, and what the prestressed concrete carries without stud rails."""

from collections.abc import Mapping

from floorspec.calc import Sheet, constant, greatest, named
from floorspec.codes.aci318 import post_tensioned as code
from floorspec.members.slab.forces import Forces
from floorspec.members.slab.model import Column
from floorspec.members.slab.punching import record_connection
from floorspec.members.tendons.slab_strip import DesignStrip, prestressed_stress
from floorspec.spec.grid import AXES, across
from floorspec.systems.post_tensioned_slab.bars import Stressed
from floorspec.systems.post_tensioned_slab.frames import SolvedFrame
from floorspec.systems.post_tensioned_slab.tendons import Plate
from floorspec.systems.two_way_slab.columns import RailDemand


def _forces(solved: SolvedFrame, strip: DesignStrip) -> Forces:
    """Only the reactions bear on punching. `moments` stands for what they depend on."""
    model, F = solved.model, strip.member.prestress.F
    reactions = [list(solved.reactions(side, F)) for side in (0, 1)]
    return Forces(load=model.load, wu=model.wu, Mo=0.0, moments=[F], shears=(), faces=(), reactions=reactions)


def record_column(sheet: Sheet, plate: Plate, column: Column, by_line: Mapping[str, Stressed]) -> RailDemand:
    frames = {axis: by_line[column.line(across(axis)).name] for axis in AXES}
    slab, h = plate.slab, plate.slab.h
    d = greatest(h - slab.cover - constant(plate.options.top_diameter(h), "in", "db"), 0.8 * h)
    d = sheet.let("d", d, "in", "Mean effective depth", code.PUNCHING_DEPTH)
    through = {axis: (each.solved.model.frame, _forces(each.solved, each.strip)) for axis, each in frames.items()}
    members = {axis: each.strip.member for axis, each in frames.items()}
    joint = record_connection(sheet, slab, column, through, d)
    stresses = [
        sheet.let(
            f"fpc_{axis}", named(member.prestress.F, "F") / member.section.A, "psi", f"Precompression along {axis}"
        )
        for axis, member in members.items()
    ]
    edges = [float(slab.past_face(column.line(axis))) for axis in AXES if column.line(axis).is_edge]
    vc = prestressed_stress(sheet, slab.mix, h, joint.concrete, (joint.alpha_s, d, joint.bo), stresses, edges)
    return RailDemand(slab=slab, joint=joint, vc=vc, asked=plate.options.rails)

"""The plate of a plan with its concrete sized: thickness, weight, column springs and edge beams."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from floorspec.analysis.plate.loads import Load, cell_loads
from floorspec.analysis.plate.mesh import Floats, PlateError
from floorspec.analysis.plate.model import Beam, Column, Plate
from floorspec.analysis.plate.solution import Solution
from floorspec.calc import InputError, Sheet, named
from floorspec.calc.figures import Point
from floorspec.codes.aci318 import materials
from floorspec.members.concrete.section import Mix
from floorspec.members.plate.layout import Layout, rectangle_of
from floorspec.members.slab.model import Drop, EdgeBeam
from floorspec.model.geometry import NEAR, Rect, bounds, outside
from floorspec.model.places import Cell
from floorspec.model.plan import Plan, Stories
from floorspec.spec.grid import AXES, across

POISSON = 0.2
CRACKED_TORSION = 0.15
"""The share of an edge beam's gross torsional stiffness that is left once it has cracked."""


class Slab(NamedTuple):
    """The concrete as recorded on a sheet. `zoned` has the thickness of the bays where it is not `h`.

    `springs` are the columns' stiffness along x and y: the stiffest that the plan has, and any softest.
    """

    mix: Mix
    h: float
    zoned: Mapping[Cell, float]
    cover: float
    drop: Drop | None
    beam: EdgeBeam | None
    springs: Sequence[Point]

    def recorded(self, h: float) -> float:
        """A thickness from the mesh, as the value on the sheet that it is."""
        return next((each for each in (self.h, *self.zoned.values()) if abs(each - h) < 1e-6), h)


def record_springs(sheet: Sheet, plan: Plan) -> list[Point]:
    """Record `Kx` and `Ky`, for the levels where the plan's columns are stiffest and softest."""
    grid, concrete = plan.criteria.grid, plan.criteria.materials.column_concrete
    stories = list(plan.stories)
    if not stories:
        if grid.story_height is None:
            raise InputError("grid.story_height", "A plate needs its columns' height. Add the story height.")
        stories = [Stories(grid.story_height, grid.story_height)]

    def stiffness(each: Stories) -> float:
        return round(sum(1 / float(height) for height in each if height), 12)

    Ecc = sheet.calc(
        materials.elastic_modulus, concrete.density, concrete.fc, name="Ecc", description="Modulus of the columns"
    )
    inertias = {}
    for axis in AXES:
        c1, c2 = (named(grid.column_size(each), f"c{each}") for each in (axis, across(axis)))
        inertias[axis] = sheet.let(f"Ic{axis}", c2 * c1**3 / 12, "in4", f"A column's inertia, bending along {axis}")
    levels = {"": max(stories, key=stiffness), "softest": min(stories, key=stiffness)}
    springs = []
    for name, level in list(levels.items())[: len(set(map(stiffness, levels.values())))]:
        working, words = sheet.scope(name), ", at the softest level" if name else ""
        heights = [
            working.given(f"story_{where}", height, "ft", f"Story {where}{words}", symbol=f"h{where[0]}")
            for where, height in zip(level._fields, level, strict=True)
            if height
        ]
        x, y = (
            working.let(
                f"K{axis}", sum(4 * Ecc * Ic / hs for hs in heights), "kip-ft", f"Spring per radian along {axis}{words}"
            )
            for axis, Ic in inertias.items()
        )
        springs.append((x, y))
    return springs


def beam_lines(plan: Plan) -> list[Rect]:
    """Each unbroken run of the floor's edge lines."""
    runs: list[Rect] = []
    for edge in sorted(plan.edges, key=lambda each: (each.axis, each.at, each.line.across(each.axis))):
        line = edge.line
        if runs and runs[-1].axes == line.axes and runs[-1][2:] == line[:2]:
            line = bounds([runs.pop(), line])
        runs.append(line)
    return runs


class Model:
    """By cell, `h` is the slab's thickness and `thickness` has any drop panel too. `weight` is by cell and corner."""

    def __init__(self, layout: Layout, slab: Slab) -> None:
        self.layout, self.slab = layout, slab
        by_panel = [float(slab.zoned.get(panel.bay, slab.h)) for panel in layout.panels]
        self.h: Floats = np.array(by_panel)[layout.panel_of]
        self.thickness: Floats = self.h + layout.in_drop * float(slab.drop.depth if slab.drop else 0.0)
        self.weight: Floats = np.repeat((float(slab.mix.wc) * self.thickness * layout.areas / 4)[:, None], 4, axis=1)
        self.beam_lines = beam_lines(layout.plan) if slab.beam else []
        if slab.beam:
            if outside(self.beam_lines, [piece.area for piece in layout.plan.pieces]):
                raise InputError(".edge_beam", "An opening cuts an edge beam. Move it off the edge line.")
            stems = [Load(slab.beam.stem, rectangle_of(line)) for line in self.beam_lines]
            self.weight = self.weight + cell_loads(layout.mesh, [stems])[:, :, 0]

    def beam_under(self, point: Point) -> int | None:
        """The number of the edge beam whose web is under a point."""
        half = float(self.slab.beam.bw) / 2 if self.slab.beam else 0.0
        return next((number for number, line in enumerate(self.beam_lines) if line.holds(point, half + NEAR)), None)

    def plate(
        self, springs: Point, factors: ArrayLike = 1.0, beam_factor: float = 1.0, torsion: float = CRACKED_TORSION
    ) -> Plate:
        """Factored, for any loads. The factors are on the gross stiffness, for cracking. Raises InputError."""
        layout, slab, E = self.layout, self.slab, float(self.slab.mix.Ec)
        beams = []
        if beam := slab.beam:
            EI = beam_factor * E * (float(beam.gross.Ig) - float(beam.bf) * float(slab.h) ** 3 / 12)
            GJ = torsion * E / (2 + 2 * POISSON) * float(beam.C)
            beams = [Beam(rectangle_of(line), EI, GJ) for line in self.beam_lines]
        columns = [Column(rectangle_of(area), *map(float, springs)) for area in layout.footprints.values()]
        try:
            return Plate(layout.mesh, h=self.thickness, E=E, nu=POISSON, factors=factors, columns=columns, beams=beams)
        except PlateError as error:
            raise InputError(layout.plan.path, f"{error} Check the columns and the openings.") from None


def solved(plate: Plate, loads: Floats) -> Solution:
    """`loads` are by cell, corner and case."""
    return Solution(plate, loads, plate.movements(loads))

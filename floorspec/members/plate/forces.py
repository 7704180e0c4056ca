"""The uncracked plate under every load case: reactions, and the factored forces on any strip, column or beam."""

from collections.abc import Iterable, Mapping
from copy import copy
from typing import NamedTuple, TypeVar

import numpy as np

from floorspec.analysis.plate.cuts import Cuts, StripForces
from floorspec.analysis.plate.mesh import Floats
from floorspec.analysis.plate.solution import BeamForces, Solution
from floorspec.calc import Sheet
from floorspec.members.plate.loading import DesignCase, Loading, PlateLoads
from floorspec.members.plate.model import Model, Slab, solved
from floorspec.model.geometry import Interval, Rect
from floorspec.model.places import Cell
from floorspec.spec.grid import AXES

SOLVER = "plate analysis"
_Self = TypeVar("_Self", bound="Forces")


class _Results(NamedTuple):
    """Of the loading's parts, with one stiffness of the columns. `from_slab` is as `Forces.transfers`.

    `uncracked` has the beams' forces with their whole torsional stiffness.
    """

    cuts: Mapping[str, Cuts]
    from_slab: Floats
    beams: list[BeamForces]
    uncracked: list[BeamForces]


def _reactions(solution: Solution, *, with_beams: bool = True) -> Floats:
    count = len(solution.plate.column_centers)
    return np.array([solution.column_reaction(number, with_beams=with_beams) for number in range(count)])


def _beam_forces(solution: Solution) -> list[BeamForces]:
    return [solution.beam_forces(number) for number in range(len(solution.plate.beams))]


class Forces:
    """Factored forces have the design `cases` on their last axis, once for each stiffness of the columns.

    Reactions are by column, then force, moment along x and along y, then case. `by_origin` has one unit of each
    origin and last the structure's weight, and `by_part` the loading's parts; both are with the stiffest columns.
    `elastic` is each node's deflection under dead and live load on every span, with the softest, and `service_moments`
    are the cells' under dead load and then with each case of live load, from which cracking starts.
    """

    def __init__(self, trial: Sheet, model: Model, loads: PlateLoads) -> None:
        self.model, self.layout = model, model.layout
        self.loading = Loading(loads, model.weight)
        self._results: list[_Results] = []
        for springs in model.slab.springs:
            uncracked = []
            if model.beam_lines:
                uncracked = _beam_forces(solved(model.plate(springs, torsion=1.0), self.loading.solved))
            plate = model.plate(springs)
            solution = solved(plate, self.loading.solved)
            if not self._results:
                self.by_origin = _reactions(solved(plate, np.dstack([loads.units, model.weight])))
                self.by_part = _reactions(solution)
            cuts = {axis: Cuts(solution, number) for number, axis in enumerate(AXES)}
            from_slab = _reactions(solution, with_beams=False)
            self._results.append(_Results(cuts, from_slab, _beam_forces(solution), uncracked))
            dead, live = self.loading.service(trial, for_design=False)
            self.elastic: Floats = solved(plate, dead + live).deflections.max(axis=1)
            dead, live = self.loading.service(trial, for_design=True)
            self.service_moments: Floats = solved(plate, np.dstack([dead, dead + live])).cell_moments
            # A large plate's factors take much memory.
            del plate, solution
        self.cases: list[DesignCase] = self.loading.cases * len(self._results)
        self._weights: dict[tuple[Cell, ...], Floats] = {}

    def on_sheet(self: _Self, slab: Slab) -> _Self:
        """The same forces, with the same slab as a sheet has recorded it."""
        forces = copy(self)
        forces.model = Model(self.layout, slab)
        return forces

    def weights(self, bays: Iterable[Cell]) -> Floats:
        """With live load reduced on the smallest of these bays; with none, unreduced."""
        key = tuple(bays)
        if key not in self._weights:
            self._weights[key] = self.loading.weights(self.loading.loads.reductions(key))
        return self._weights[key]

    def on_strip(self, axis: str, rows: slice, strip: Interval, bays: Iterable[Cell]) -> StripForces:
        weights = self.weights(bays)
        found = [each.cuts[axis].forces(rows, *strip, weights) for each in self._results]
        return StripForces(*(np.concatenate(values, axis=2) for values in zip(*found, strict=True)))

    def transfers(self, column: int, bays: Iterable[Cell]) -> Floats:
        """The shear and the two moments that the slab brings to a column, without those of its edge beams."""
        weights = self.weights(bays)
        return np.concatenate([each.from_slab[column] @ weights for each in self._results], axis=1).round(4)

    def on_beam(self, number: int, bays: Iterable[Cell], *, uncracked: bool = False) -> BeamForces:
        weights = self.weights(bays)
        beams = [(each.uncracked if uncracked else each.beams)[number] for each in self._results]
        values = ([beam[field] @ weights for beam in beams] for field in range(1, len(BeamForces._fields)))
        return BeamForces(beams[0].stations, *(np.concatenate(each, axis=1).round(4) for each in values))

    def record_loads(self, sheet: Sheet, area: Rect) -> list[object]:
        """Record the live-load reduction on an area, and return what its forces depend on."""
        loads, slab = self.loading.loads, self.model.slab
        reductions = loads.reductions(self.layout.bays_touching(area), sheet)
        return [*reductions.values(), *self.inputs, slab.h]

    @property
    def inputs(self) -> list[object]:
        loads, grid = self.loading.loads, self.layout.plan.criteria.grid
        sizes = [size for origin in loads.origins for size in loads.loads.cases[origin].values()]
        return [*sizes, *grid.x, *grid.y]

"""The moment that live load can put on each column by standing on only part of the floor."""

from collections.abc import Sequence

import numpy as np

from floorspec.analysis.plate.mesh import CORNERS, Floats
from floorspec.members.plate.model import Model

_AT_ONCE = 16
"""Columns in one solution, which bounds its memory."""


def moment_ranges(model: Model, loads: Sequence[Floats]) -> Floats:
    """By load, column and axis: the least and the greatest moment on the stiffest columns, with each cell's part
    of the load either there or not. `loads` are by cell and corner.

    By reciprocity, a load turns a column as far as a unit moment on that column deflects the place of the load.
    """
    layout, springs = model.layout, np.array(model.slab.springs[0], dtype=float)
    mesh, footprints = layout.mesh, list(layout.footprints.values())
    plate, found = model.plate(model.slab.springs[0]), np.zeros((len(loads), len(footprints), 2, 2))
    for first in range(0, len(footprints), _AT_ONCE):
        some = footprints[first : first + _AT_ONCE]
        couples = np.zeros((len(mesh.nodes), 4, len(some), 2))
        for number, footprint in enumerate(some):
            cell = layout.cells_in([footprint]).argmax()
            couples[cell, :, number] = (CORNERS - 0.5) / mesh.sizes[cell]
        influence = plate.movements(couples.reshape(len(mesh.nodes), 4, -1))[:, 0][mesh.nodes]
        for number, load in enumerate(loads):
            by_cell = np.einsum("ck,ckn->cn", load, influence).reshape(-1, len(some), 2) * springs
            ends = np.minimum(by_cell, 0).sum(axis=0), np.maximum(by_cell, 0).sum(axis=0)
            found[number, first : first + _AT_ONCE] = np.stack(ends, axis=-1)
    return found.round(3)

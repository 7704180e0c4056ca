"""A bay's place on the shared model: its load path under each way of framing it, and its members' names there."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from floorspec.model.framing import Layout, Panel
from floorspec.model.layout import lay_out
from floorspec.model.load_path import LoadPath
from floorspec.model.loads import SLAB, Origin, PlacedLoad
from floorspec.model.places import Cell, cell_name
from floorspec.model.placing import plan_of_bay
from floorspec.model.plan import Plan
from floorspec.model.surroundings import Surroundings
from floorspec.spec.bay import Bay
from floorspec.spec.grid import Gridline, across

THE_SLAB = Origin(SLAB, "")


class Framed(NamedTuple):
    """`panels` has one panel of each bay, where they are all alike."""

    path: LoadPath
    surroundings: Surroundings
    panels: Mapping[Cell, Panel]


class Paths:
    """They are geometry alone, so each is found once, whatever sizes are tried. A whole floor's bays share theirs."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._found: dict[Layout, Framed] = {}

    @classmethod
    def of_bay(cls, bay: Bay) -> "Paths":
        return cls(plan_of_bay(replace(bay, whole_floor=False, drifts=())))

    def under(self, layout: Layout) -> Framed:
        if layout not in self._found:
            plan = self.plan
            if layout.spacing and not plan.criteria.whole_floor:
                # Each span of a girder has its own beams.
                plan = plan_of_bay(plan.criteria, along=across(layout.axis))
            framing = lay_out(plan, dict.fromkeys(plan.bays, layout))
            path = LoadPath(framing, [PlacedLoad(THE_SLAB, piece.area) for piece in plan.pieces])
            self._found[layout] = Framed(path, Surroundings(framing), {each.bay: each for each in framing.panels})
        return self._found[layout]


def span_name(line: Gridline, span: int) -> str:
    """Of the member on a gridline, in this span along it."""
    ends = ((line.number, at) if line.axis == "x" else (at, line.number) for at in (span, span + 1))
    return "-".join(map(cell_name, ends))

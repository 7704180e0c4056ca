"""Loads with a place, and what becomes of them on their way down.

A load's size and its place are kept apart. An `Origin` names the load, and everything after it is geometry:
how much of one unit of that load reaches a member or a column. So each load stays unreduced and traceable,
and the load path is worked out once, before any size is known.
"""

from collections.abc import Mapping
from typing import NamedTuple

from floorspec.calc.figures import Point
from floorspec.model.geometry import Rect
from floorspec.spec.basis import LoadSet

LOAD_SET, WALL, PLACED, SLAB, MEMBER = "load set", "wall", "placed", "slab", "member"
ROOF = "roof"
"""The kind of a drift, of rain and of wind uplift."""


class Origin(NamedTuple):
    """Where a load comes from. A `SLAB` is named by its zone, and a `MEMBER`'s own weight by the member."""

    kind: str
    name: str


RAIN = Origin(ROOF, "roof_rain")

Shares = dict[Origin, float]
"""How much of each load: an area of a pressure, a length of a line load, or a part of a force."""


class Ponding(NamedTuple):
    """Asks for a check of ponding. Where the rain allows for a ponding `head`, `before` is its share without that."""

    head: float | None = None
    before: float = 1.0


class Source(NamedTuple):
    """The size of a load, by case, in `unit`: psf, plf or kip. It arrives after the concrete has cured.

    A `load_set` has its sizes in that set, and may be reduced; no other load is. `inputs` are the spec's values
    that place it. Downward is positive. `deck_uplift` is the suction on a small area, where that is greater.
    """

    title: str
    unit: str
    cases: Mapping[str, float] = {}
    load_set: LoadSet | None = None
    inputs: tuple[object, ...] = ()
    deck_uplift: float = 0.0
    ponding: Ponding | None = None


class PlacedLoad(NamedTuple):
    """A load on an area, a line or a point: `factor` times its source, at the lowest corner of `where`.

    The factor changes by `slope` for each inch along x and y, as under a drift.
    """

    origin: Origin
    where: Rect
    factor: float = 1.0
    slope: Point = (0.0, 0.0)

    def factor_at(self, point: Point) -> float:
        return self.factor + self.slope[0] * (point[0] - self.where.x0) + self.slope[1] * (point[1] - self.where.y0)

    def on(self, part: Rect) -> "PlacedLoad":
        """The same load on a part of its place."""
        return PlacedLoad(self.origin, part, self.factor_at((part.x0, part.y0)), self.slope)

    @property
    def total(self) -> float:
        return self.factor_at(self.where.center) * self.where.measure


class Action(NamedTuple):
    """What of one load reaches a member: `amount` at `start`, changing to `end_amount` at `end`.

    Places run from the member's first support. The amounts are per length, unless `start` and `end` are one
    point. `through` names the member whose reaction this is.
    """

    origin: Origin
    start: float
    end: float
    amount: float
    end_amount: float
    through: str = ""

    @property
    def is_point(self) -> bool:
        return self.start == self.end


class Reaction(NamedTuple):
    """What one member puts on a column. `side` is the way that it leaves the column, as a unit vector.

    A load that stands on the column itself has no `member`. That, and a member that runs on past, have no side.
    `lifts` are the negative parts of the `shares`: what a cantilever takes off the support behind it.
    """

    member: str
    side: Point
    shares: Shares
    lifts: Mapping[Origin, float] = {}


class SlabMoment(NamedTuple):
    """What a slab puts on the columns above and below it together, about their center, bending along one axis.

    A positive moment presses harder on the high side. With every span loaded, `shares` are per unit of each of the
    plan's sources, and `structure` is from the slab's weight. `live` is the least and the greatest from the floor
    live load, unfactored and unreduced, wherever it stands. `roof_live` is the same of the roof's.
    """

    shares: Mapping[Origin, float]
    structure: float
    live: tuple[float, float]
    roof_live: tuple[float, float] = (0.0, 0.0)


class ColumnLoad(NamedTuple):
    """What a member or a slab puts on a column, with every span loaded. See `Reaction` for `side` and `lifts`.

    `shares` are of the plan's sources, and `structure` is the weight of slab and framing. A floor that is cast
    with its columns has `moments`, by the axis that they bend along.
    """

    member: str
    side: Point
    shares: Mapping[Origin, float]
    structure: float
    moments: Mapping[str, SlabMoment] = {}
    lifts: Mapping[Origin, float] = {}


def add_shares(total: Shares, more: Mapping[Origin, float]) -> None:
    for origin, amount in more.items():
        total[origin] = total.get(origin, 0.0) + amount

"""What surrounds each column and each point load, and punching there."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from floorspec.calc import Sheet, named
from floorspec.calc.figures import Point
from floorspec.codes.aci318 import punching, stud_rails
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.gravity import factored
from floorspec.members.plate.forces import SOLVER, Forces
from floorspec.members.plate.layout import Layout, around
from floorspec.members.plate.sections import Depths, depth_in
from floorspec.members.plate.strips import BOTTOM, TOP, Region
from floorspec.members.slab.critical_section import Opening
from floorspec.members.slab.joint import Joint, Transfer, Transfers
from floorspec.members.slab.joint_punching import Credit, Punched, check_punching
from floorspec.members.slab.stud_ring import RailOptions, Rails, first_stud
from floorspec.model.geometry import NEAR, Rect, bounds, outside
from floorspec.model.loads import PLACED, PlacedLoad
from floorspec.spec.grid import AXES

BEARING = 12.0
"""The side of the square that a point load is taken to bear on."""
_SHARES = {"psf": ("sf", "area", "A"), "plf": ("ft", "length", "l"), "kip": ("", "part", "k")}
_LONGEST_RAIL = 10
"""In slab thicknesses."""


class Support(NamedTuple):
    """A column by its `number` in the plate, or a place with point `loads`, which `is_column` if one stands there.

    The rest is measured from its center. `clear` is to the face of the nearest other column.
    """

    name: str
    title: str
    center: Point
    size: Point
    edges: dict[str, float]
    openings: Sequence[Opening]
    notches: Sequence[Opening]
    clear: float
    number: int | None = None
    loads: Sequence[PlacedLoad] = ()
    is_column: bool = True
    on_beam: bool = False

    @property
    def footprint(self) -> Rect:
        return around(self.center, self.size)


class Allowed(NamedTuple):
    """What design may do at a support. `rails` is None for none, and `raises` is None if design may raise γf."""

    rails: RailOptions | None
    fyt: float
    raises: bool | None


class Connection(NamedTuple):
    """A support's stud rails, and whether it `raises` γf toward the slab's edges."""

    rails: Rails | None
    fyt: float
    raises: bool


def _support(layout: Layout, regions: Sequence[Region], reach: float, name: str, at: Point, size: Point) -> Support:
    x, y = at

    def void(title: str, area: Rect) -> Opening:
        return Opening(title, area.x0 - x, area.y0 - y, area.x1 - x, area.y1 - y)

    window = around(at, (size[0] + 2 * reach, size[1] + 2 * reach))
    slab = [part for area in layout.slab if (part := area.overlap(window))]
    box = bounds(slab)
    ends = {"right": box.x1 - x, "top": box.y1 - y, "left": x - box.x0, "bottom": y - box.y0}
    # Before 2019, an opening counts anywhere in the column's own strips.
    strips = [each.area for each in regions if each.is_column_strip and each.face == TOP and each.area.holds(at)]
    openings = [
        void(each.name, each.area)._replace(in_column_strip=any(each.area.overlap(strip) for strip in strips))
        for each in layout.plan.openings
    ]
    others = [void("", each).distance(size) for each in layout.footprints.values() if not each.holds(at)]
    return Support(
        name=name,
        title=name[0].upper() + name[1:].replace("_", " ", 1),
        center=at,
        size=size,
        edges={face: end for n, (face, end) in enumerate(ends.items()) if end < size[n % 2] / 2 + reach - NEAR},
        openings=[each for each in openings if each.in_column_strip or each.distance(size) < 2 * reach],
        notches=[void("notch", each) for each in outside([box], slab)],
        clear=min(others, default=math.inf),
    )


def supports_of(forces: Forces, regions: Sequence[Region]) -> Iterator[Support]:
    """The columns, then each place off them that has point loads. A column from above brings several.

    A place that is `on_beam` is named like the others, but has no punching to check.
    """
    layout = forces.layout
    reach = (_LONGEST_RAIL + 1) * float(forces.model.thickness.max())
    for number, (name, at) in enumerate(layout.plan.columns.items()):
        yield _support(layout, regions, reach, f"column_{name}", at, layout.column)._replace(number=number)
    points = [load for load in layout.plan.loads if not load.where.axes]
    points = [load for load in points if not any(each.holds(load.where.center) for each in layout.footprints.values())]
    on_slab = [load for load in points if forces.model.beam_under(load.where.center) is None]
    names: list[str] = []
    h = float(forces.model.h.max())
    for at in dict.fromkeys(load.where.center for load in points):
        here = [load.origin for load in points if load.where.center == at]
        is_column = any(origin.kind != PLACED for origin in here)
        size, name = layout.column if is_column else (BEARING, BEARING), f"load_{here[0].name}"
        names.append(name)
        name += f"_{names.count(name)}" * (names.count(name) > 1)
        # Loads whose critical sections would overlap punch through together.
        near = around(at, (2 * (size[0] + h), 2 * (size[1] + h)))
        loads = tuple(load for load in on_slab if near.holds(load.where.center))
        support, on_beam = _support(layout, regions, reach, name, at, size), forces.model.beam_under(at) is not None
        yield support._replace(loads=loads, is_column=is_column, on_beam=on_beam)


def transfers_of(forces: Forces, support: Support, scale: float = 1.0) -> Transfers:
    """A `scale` over 1 leaves design a margin."""
    if support.number is None:
        return _point_load(forces, support, scale)
    touched = around(support.center, (support.size[0] + 2, support.size[1] + 2))
    values = forces.transfers(support.number, forces.layout.bays_touching(touched)) * scale
    cases = [Transfer(*each) for each in values.T.tolist()]

    def record(sheet: Sheet, number: int) -> Transfer:
        inputs, case = forces.record_loads(sheet, touched), forces.cases[number]
        about = ("Shear", "Moment along x, about the column's center", "Moment along y, about the column's center")
        rows = zip(("Vu", "Mux", "Muy"), cases[number], ("kip", "kip-ft", "kip-ft"), about, strict=True)
        return Transfer(
            *(
                sheet.given(
                    name, value, unit, f"{words}, {case.label}", case.combination.clause, source=SOLVER, inputs=inputs
                )
                for name, value, unit, words in rows
            )
        )

    return Transfers(cases, record)


def _point_load(forces: Forces, support: Support, scale: float) -> Transfers:
    codes, loads = forces.layout.plan.criteria.codes, forces.loading.loads.loads

    def record(sheet: Sheet, number: int) -> Transfer:
        effects: dict[str, float] = {}
        for count, load in enumerate(support.loads, 1):
            unit, noun, letter = _SHARES[loads.units[load.origin]]
            about = f"The {noun} of {loads.titles[load.origin]} that it carries"
            share = sheet.given(
                f"share_{count}", load.total * scale, unit, about, symbol=f"{letter}{count}", source="load path"
            )
            for case, size in loads.cases[load.origin].items():
                effects[case] = effects.get(case, 0.0) + size * share
        return Transfer(factored(sheet, codes, LRFD, "Vu", effects, "kip", "The loads here, unreduced"), 0.0, 0.0)

    return Transfers([record(Sheet(codes.editions, recording=False), 0)], record)


def _record_joint(sheet: Sheet, forces: Forces, support: Support, depths: Depths) -> Joint:
    model, slab, grid = forces.model, forces.model.slab, forces.layout.plan.criteria.grid
    near = forces.layout.cells_in([around(support.center, (support.size[0] + 48, support.size[1] + 48))])
    h = slab.recorded(float(model.h[near].min()))
    # A load from above pulls on the bottom bars, and a column on the top.
    face = TOP if support.number is not None else BOTTOM
    d = sheet.let("d", depth_in(slab, (depths["x", face] + depths["y", face]) / 2, h), "in", "Mean effective depth")
    if not support.is_column:
        sheet.assume("A point load on a plate bears on 12 in square.")
        side = sheet.given("bearing", BEARING, "in", "Side of the square that the load is taken to bear on", symbol="c")
        size = (side, side)
    else:
        size = (named(grid.column_size("x"), "cx"), named(grid.column_size("y"), "cy"))
    edges = {
        face: sheet.given(
            f"edge.{face}", edge, "in", f"From its center to the {face} edge", source="the plan", symbol=f"a_{face}"
        )
        for face, edge in support.edges.items()
    }
    drop = slab.drop if support.number is not None else None
    return Joint(column=size, h=h, d=d, edges=edges, openings=support.openings, notches=support.notches, drop=drop)


def _room(forces: Forces, support: Support, d: float) -> float:
    return min(_LONGEST_RAIL * float(forces.model.slab.h), support.clear / 2 - float(d))


def design_support(
    trial: Sheet,
    forces: Forces,
    support: Support,
    depths: Depths,
    asked: Allowed,
    most: float,
    credit: Credit | None = None,
) -> tuple[Punched | None, Connection]:
    """The lightest rails that keep its ratios to `most`, if it needs any. γf is raised only if no rails do."""
    joint, transfers = _record_joint(trial, forces, support, depths), transfers_of(forces, support, 1 / most)
    mix, room, found = forces.model.slab.mix, _room(forces, support, joint.d), []
    for raises in (False, True) if asked.raises is None else (asked.raises,):
        attempt = trial.trial()
        punched = check_punching(
            attempt, mix, joint, transfers, rails=asked.rails, fyt=asked.fyt, room=room, raises=raises, credit=credit
        )
        found.append((punched, Connection(punched.rails if punched else None, asked.fyt, raises)))
        if attempt.ok:
            return found[-1]
    return found[0]


def check_support(
    sheet: Sheet, forces: Forces, support: Support, depths: Depths, connection: Connection, credit: Credit | None = None
) -> Punched | None:
    """Check `punching`, and that its critical sections keep clear of the next column's."""
    joint, mix, (rails, fyt, raises) = _record_joint(sheet, forces, support, depths), forces.model.slab.mix, connection
    if rails:
        fyt = sheet.given("fyt", fyt, "ksi", "Yield strength of the studs")
    given, room, transfers = (
        RailOptions(*rails) if rails else None,
        _room(forces, support, joint.d),
        transfers_of(forces, support),
    )
    punched = check_punching(
        sheet, mix, joint, transfers, rails=given, fyt=fyt, room=room, raises=raises, credit=credit
    )
    if support.number is None or math.isinf(support.clear):
        return punched
    d = float(joint.d) + float(joint.drop.depth if joint.drop else 0.0)
    if punched and punched.rails:
        reach = float(first_stud(sheet.trial(), d)) + (punched.rails.studs - 1) * float(punched.rails.spacing) + d / 2
        reach = sheet.given("rail_reach", reach, "in", "From the face to the section beyond the studs", symbol="lo")
        half = sheet.given("room", support.clear / 2, "in", "Halfway to the nearest column", source="the plan")
        sheet.check("rail_length", "Length of the rails", reach, half, "in", stud_rails.OUTER_SECTION, detail=True)
    if support.clear < 2 * d:
        reason = "Another column is within 2d, so the two may punch through as one. Check them as one slab_column."
        sheet.not_checked("punching_together", "Punching with the next column", reason, punching.CRITICAL_SECTION)
    return punched


def is_open(punched: Punched, axis: str, side: int) -> bool:
    """Whether the slab ends at the column's low (-1) or high (1) face along an axis."""
    return (("left", "right"), ("bottom", "top"))[AXES.index(axis)][side > 0] in punched.section.open

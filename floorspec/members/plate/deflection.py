"""Each panel's deflection against its own limits."""

from typing import NamedTuple

import numpy as np

from floorspec.analysis.plate.mesh import Floats
from floorspec.calc import Check, Sheet
from floorspec.calc.figures import Point
from floorspec.codes.aci318 import deflection
from floorspec.codes.asce7 import rain
from floorspec.members.plate.cracking import Sags
from floorspec.members.plate.forces import SOLVER, Forces
from floorspec.members.plate.layout import Panel
from floorspec.members.plate.loading import PONDING_DIVISOR
from floorspec.members.slab.deflection import check_limits
from floorspec.model.loads import RAIN


class PanelSag(NamedTuple):
    """`later` is its long-term plus live deflection, `at` a node, with a `sustained` share of the live load.

    `checks` are of the live-load deflection and of that.
    """

    panel: Panel
    later: float
    at: Point
    sustained: float
    checks: list[Check]


def long_term(sags: Sags, sustained: float) -> Floats:
    """By node and case, with this share of the live load sustained."""
    live = sags.total - sags.dead
    return np.asarray(deflection.LONG_TERM_FACTOR * (sags.dead + float(sustained) * live) + live)


def _occupancy(forces: Forces, number: int) -> str | None:
    """Of the panel's load sets, the one that leaves the most load in place."""
    loads, cells = forces.loading.loads, forces.layout.panel_of == number
    sets = [loads.loads.sets.get(each) for n, each in enumerate(loads.origins) if loads.units[cells, :, n].any()]
    names = [each.source.occupancy for each in sets if each]
    return max(names, key=lambda name: deflection.SUSTAINED_SHARES.get(name or "", 0.0), default=None)


def check_panel(sheet: Sheet, forces: Forces, sags: Sags, number: int, sustained_live: float | None) -> PanelSag:
    """Check `live_deflection` and `long_term_deflection`, each at the node where it is greatest."""
    layout = forces.layout
    panel, cells = layout.panels[number], layout.panel_of == number
    nodes, places = np.unique(layout.mesh.nodes[cells]), layout.plan.places
    share = deflection.sustained_share(sheet, sustained_live, _occupancy(forces, number))
    about = "Twice the cantilever's length" if panel.is_cantilever else "The panel's longer span"
    span = sheet.given("span", panel.span, "ft", about, source="the plan", symbol="L")
    for axis, factors in zip("xy", sags.factors[cells].T, strict=True):
        about = f"Least Ie/Ig of its strips along {axis}, under the whole load"
        sheet.given(
            f"Ie_ratio_{axis}", factors.min(), "", about, deflection.EFFECTIVE_INERTIA, source=SOLVER, symbol=f"k{axis}"
        )
    in_panel = sags._replace(dead=sags.dead[nodes], total=sags.total[nodes])
    inputs, stages = [*forces.inputs, forces.model.slab.h, forces.model.slab.mix.Ec], dict[str, list[float]]()
    worst = {
        name: np.unravel_index(np.abs(values).round(7).argmax(), values.shape)
        for name, values in (("live", in_panel.total - in_panel.dead), ("long_term", long_term(in_panel, share)))
    }
    for name, (node, case) in worst.items():
        x, y = layout.mesh.points[nodes[node]].tolist()
        at, working = places.point_text((round(x), round(y))), sheet.scope(name)
        is_repeat = bool(stages) and worst[name] == worst["live"]
        if is_repeat:
            working = sheet.part(name, "The long-term deflection is greatest at the same place", folded=True)
        second = "2" if stages and not is_repeat else ""
        at += ", where the long-term one is greatest" * bool(second)
        stages[name] = [
            working.given(
                f"Delta_{stage}", value, "in", f"At {at}, cracked, under {words}", source=SOLVER, inputs=inputs,
                symbol=f"Delta_{stage}{second}",
            )
            for stage, value, words in (
                ("D", in_panel.dead[node, 0], "dead load"),
                ("DL", in_panel.total[node, case], "dead plus live load"),
            )
        ]  # fmt: skip
        stages[name] = stages["live" if is_repeat else name]
    limits, (dead, total) = layout.plan.criteria.deflection, stages["live"]
    live = sheet.let("Delta_L", abs(total - dead), "in", "Live-load deflection", deflection.IMMEDIATE)
    dead, total = stages["long_term"]
    later = abs(deflection.LONG_TERM_FACTOR * (dead + share * (total - dead) if share else dead) + (total - dead))
    later = sheet.let("Delta_LT", later, "in", "Long-term plus live deflection", deflection.LONG_TERM)
    return PanelSag(panel, later, (x, y), share, check_limits(sheet, limits, "", live, later, span))


def check_ponding(sheet: Sheet, forces: Forces, sags: Sags) -> None:
    """The roof is stable if, under the ponded water that it was designed for, it sags no deeper than that water."""
    loads = forces.loading.loads
    if loads.ponding_head is None:
        return
    part, layout = sheet.part("ponding", "Ponding"), forces.layout
    about = "Depth of ponded water in the rain load"
    if (ponding := layout.plan.sources[RAIN].ponding) and ponding.head is None:
        about = f"Depth of ponded water added to the rain on the slab, the longest span over {PONDING_DIVISOR}"
        sheet.assume("The ponded water that a plate is designed for is not passed on to its columns.")
    head = part.given("dp", loads.ponding_head, "in", about, rain.HEADS)
    is_wet = loads.units[:, :, loads.origins.index(RAIN)].any(axis=1) & ~loads.on_cantilever
    nodes = np.unique(layout.mesh.nodes[is_wet])
    sag = (deflection.LONG_TERM_FACTOR * sags.dead + sags.total)[nodes].max(initial=0.0)
    about = "Greatest deflection in all: dead load with its creep, and the roof's load"
    sag = part.given("Delta", round(float(sag), 7), "in", about, source=SOLVER, inputs=forces.inputs)
    part.check("", "Ponding", sag, head, "in", rain.PONDING)

"""A rigid cap on piles, under a column at their centroid: what it is, and the loads on its piles."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import Sheet, plain
from floorspec.calc.figures import Point
from floorspec.codes.aci318 import pile_caps
from floorspec.codes.asce7.combinations import ASD, LRFD, Combination
from floorspec.members.column_loads import Forces, first_greatest
from floorspec.members.concrete.base_shear import BaseShear, at_underside
from floorspec.members.concrete.footing import Pad, Support
from floorspec.members.concrete.pile_layout import extent, pile_places
from floorspec.members.concrete.section import Mix


class Piles(NamedTuple):
    """One kind of pile. `capacity` and `uplift` are allowable loads; `edge` is the least from its center."""

    dp: float
    spacing: float
    capacity: float
    uplift: float | None
    misplacement: float
    embedment: float
    edge: float


class Cap(NamedTuple):
    """The number of piles, and the concrete and bars over them. `d` is the spec's, if it gives one."""

    piles: int
    pad: Pad
    d: float | None = None


class Group(NamedTuple):
    """What is known before the cap is. `wc` is 0 if its weight is left out; `combinations` are by method."""

    mix: Mix
    support: Support
    piles: Piles
    cases: Mapping[str, Forces]
    combinations: Mapping[str, list[Combination]]
    overburden: float
    wc: float
    cover: float
    shears: Sequence[BaseShear] = ()

    def places(self, cap: Cap) -> tuple[Point, ...]:
        """The pattern, turned if need be so that it is longer the way that the cap is."""
        places = pile_places(int(cap.piles), float(self.piles.spacing))
        longer = extent(places, "x")[0] - extent(places, "y")[0]
        return pile_places(int(cap.piles), float(self.piles.spacing), longer * (cap.pad.Bx - cap.pad.By) < 0)


def _moment(combination: Combination, cases: Mapping[str, Forces], axis: str) -> float:
    return abs(combination.of({case: each.moments[axis][0] for case, each in cases.items() if axis in each.moments}))


def pile_reaction(sheet: Sheet, group: Group, cap: Cap, method: str, sign: int = 1, weight: float = 0.0) -> float:
    """The greatest load on a pile, or with a `sign` of -1 the greatest pull, with the working of its combination.

    `weight` is dead load besides the column's. Moments act in the worse sense, on the pile that is farthest each way.
    """
    places, loads = group.places(cap), at_underside(group.cases, group.shears, cap.pad.h)

    def reaction(sheet: Sheet, combination: Combination, cases: Mapping[str, Forces], weight: float) -> float:
        label, clause = combination.label, combination.clause
        P = sheet.let(
            "P", combination.of({case: each.P for case, each in cases.items()}), "kip", f"Axial force, {label}", clause
        )
        total = P + combination.factor("D") * weight if weight else P
        R = total / int(cap.piles) if sign > 0 else -total / int(cap.piles)
        for about, along in (("x", 1), ("y", 0)):
            M, farthest = _moment(combination, cases, about), max(abs(place[along]) for place in places)
            if M and farthest:
                M, name = sheet.let(f"M{about}", M, "kip-ft", f"Moment about {about}, {label}", clause), "xy"[along]
                arm, squares = (
                    sheet.given(id, value, unit, text, source="the pattern", inputs=[group.piles.spacing])
                    for id, value, unit, text in (
                        (f"{name}_max", farthest, "in", f"Farthest pile along {name}"),
                        (
                            f"sum_{name}",
                            sum(place[along] ** 2 for place in places),
                            "in2",
                            f"Sum of the piles' {name}²",
                        ),
                    )
                )
                R += M * arm / squares
        return R

    found, trial, quick = group.combinations[method], sheet.trial(), plain(dict(loads))
    worst = first_greatest([reaction(trial, combination, quick, float(weight)) for combination in found])
    return reaction(sheet, found[worst], loads, weight)


def _cap_weight(group: Group, pad: Pad) -> float:
    return group.mix.wc * pad.Bx * pad.By * pad.h


def check_piles(sheet: Sheet, group: Group, cap: Cap) -> None:
    """Check `pile_load` at service, with the cap's weight and what lies on it."""
    if group.combinations[ASD]:
        working, pad = sheet.scope("pile_load"), cap.pad
        weight = (_cap_weight(group, pad) if group.wc else 0) + (
            group.overburden and group.overburden * pad.Bx * pad.By
        )
        weight = weight and working.let("W", weight, "kip", "Weight of the cap and what lies on it")
        R = pile_reaction(working, group, cap, ASD, 1, weight)
        R = working.let("R", R if R > 0 else 0.0, "kip", "Greatest service load on a pile", pile_caps.PILE_LOADS)
        sheet.check("pile_load", "Load on a pile", R, group.piles.capacity, "kip", pile_caps.PILE_LOADS)


def net_pull(trial: Sheet, group: Group, cap: Cap) -> float:
    """The greatest tension in a pile at service load; 0 or less if there is none."""
    if not group.combinations[ASD]:
        return 0.0
    return pile_reaction(trial, group, cap, ASD, -1, float(_cap_weight(group, cap.pad)))


def check_uplift(sheet: Sheet, group: Group, cap: Cap) -> None:
    """Check `pile_uplift`. A cap that hangs from its column bends the other way, which is not checked."""
    title, clause, trial = "Tension in a pile", pile_caps.PILE_LOADS, sheet.trial()
    pull = net_pull(trial, group, cap)
    if pull > 0 and group.piles.uplift is None:
        sheet.not_checked("pile_uplift", title, "A pile is in tension. Give the piles' allowable `uplift`.", clause)
    elif pull > 0 and group.piles.uplift is not None:
        working = sheet.scope("pile_uplift")
        weight = working.let("W", _cap_weight(group, cap.pad), "kip", "Weight of the cap")
        T = working.let("T", pile_reaction(working, group, cap, ASD, -1, weight), "kip", "Greatest pull on a pile")
        sheet.check("pile_uplift", title, T, group.piles.uplift, "kip", clause)
    elif group.piles.uplift is not None:
        sheet.note("No pile is in tension at service load, so `uplift` is not used.")
    if max(pull, pile_reaction(trial, group, cap, LRFD, -1)) > 0:
        reason = "The column lifts some of the cap. Design top bars, and the anchorage of the piles and the column."
        sheet.not_checked("top_flexure", "Tension in the top of the cap", reason, clause)

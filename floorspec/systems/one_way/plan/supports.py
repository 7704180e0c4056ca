"""Warns where a one-way plan's supports are not as its analysis has them: one that sags, and one that is lifted."""

import numpy as np

from floorspec.calc import Sheet, show
from floorspec.model.geometry import coordinate
from floorspec.model.loads import ColumnLoad
from floorspec.systems.lifting import warn_of_lift
from floorspec.systems.one_way.plan.design import Design
from floorspec.systems.one_way.plan.forces import CONTINUOUS, DEAD_SAG, FRAMED, LIVE_SAG
from floorspec.systems.one_way.plan.scheme import Scheme, Worked
from floorspec.systems.one_way.plan.structure import Member

_FACTOR = 1.4
"""Of dead and live load together."""
_NOTABLE = 0.2
"""The share of a support's moment that the code lets a member shed."""


def _from_sag(member: Member, own: Worked, side: int, girder: Member, under: Worked) -> float:
    """3·E·I·Δ/L² at one end, where the other end drops with a girder. The two are taken to crack alike."""
    far = (member.element.end, member.element.start)[side]
    at = coordinate(far, girder.element.axis) - girder.element.extent[0] - under.span.faces[0]
    EI_Delta = np.interp(at, under.demand.x, under.demand.rows[[DEAD_SAG, LIVE_SAG]].sum(axis=0))
    stiffer = own.shape.bw * own.shape.h**3 / (under.shape.bw * under.shape.h**3)
    return round(_FACTOR * 3 * stiffer * float(EI_Delta) / own.span.length**2, 6)


def warn_of_sagging_supports(sheet: Sheet, design: Design) -> None:
    """For a span from a column to a girder, as at an omitted column. The girder is a knife edge that does not move."""
    members, columns = design.scheme.structure.members, design.scheme.structure.plan.columns
    worked = design.spans
    for name, member in members.items():
        for side, (near, far) in enumerate((member.supports, member.supports[::-1])):
            own = worked[name]
            if near not in columns or far not in members or own.span.ends[side].kind not in (CONTINUOUS, FRAMED):
                continue
            Mu = next(end.Mu or 0.0 for end in own.forces.ends if end.place == own.span.ends[side].place)
            added = _from_sag(member, own, side, members[far], worked[far])
            if added > _NOTABLE * Mu:
                reason = (
                    f"{far} is taken not to move. Its sag would add about {show(added, 'kip-ft', 2)} to the "
                    f"{show(Mu, 'kip-ft', 3)} at {near}, so the top bars there may crack widely or yield. "
                    f"Stiffen {far}, or add top bars and check the column."
                )
                sheet.warn(f"{name}.support_sag", f"The support of {name}", reason, "Compatibility")


def _dead(scheme: Scheme, load: ColumnLoad) -> float:
    cases = scheme.loads.cases
    return load.structure + sum(cases[origin].get("D", 0.0) * share for origin, share in load.shares.items())


def warn_of_lifted_columns(sheet: Sheet, design: Design) -> None:
    for name, loads in design.flow.columns.items():
        warn_of_lift(sheet.scope(f"column_{name}"), name, sum(_dead(design.scheme, load) for load in loads))

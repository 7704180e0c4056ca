"""`design.max_ratio` for a bay whose system designs to 1, and a warning of whatever stays over it."""

from dataclasses import replace
from typing import Any

from floorspec.calc import PASS, Check, Sheet, ratio_text
from floorspec.calc.notation import first_few
from floorspec.spec.bay import Bay, Proposal
from floorspec.spec.overrides import Sizes

_MOST_NAMED = 10
# These are no strength or deflection, and take no margin.
_EXEMPT = ("statics", "vibration", "ductility", "min_", "max_")


def _over(sheet: Sheet, most: float) -> list[Check]:
    rated = (each for each in sheet.checks if each.status == PASS and not each.detail and each.ratio)
    names = ((each, each.id.removeprefix(sheet.prefix).split(".")) for each in rated if (each.ratio or 0) > most + 1e-6)
    return [each for each, own in names if not any(name.startswith(_EXEMPT) for name in own)]


def _heavier(bay: Bay, own_weight: float, factor: float) -> Bay:
    load = bay.load
    sizes = {case: getattr(load, case) for case in ("live", "partitions", "roof_live", "snow")}
    cases: dict[str, Any] = {case: q and factor * float(q) for case, q in sizes.items()}
    dead = factor * float(load.dead_total) + (factor - 1) * own_weight
    return replace(bay, load=replace(load, dead=dead, **cases))


def sizes_with_margin(sheet: Sheet, proposal: Proposal) -> Sizes | None:
    """Those of a design for every load over the ratio. None if there is no need, or no such design."""
    bay, part, most = proposal.bay, proposal.part, float(proposal.bay.rules.max_ratio)
    if most >= 1:
        return None
    trial = sheet.trial()
    floor = part.kind.check(trial, bay, part.options)
    if not _over(trial, most):
        return None
    sizes = part.kind.check(sheet.trial(), _heavier(bay, float(floor.weight), 1 / most), part.options).sizes
    again = sheet.trial()
    part.kind.check(again, bay, part.sized(sizes))
    return sizes if again.ok and len(_over(again, most)) < len(_over(trial, most)) else None


def warn_of_thin_margins(sheet: Sheet, most: float) -> None:
    found = sorted(_over(sheet, most), key=lambda check: -round(check.ratio or 0.0, 9)) if most < 1 else []
    if found:
        names = [f"{each.id.removeprefix(f'{sheet.prefix}.')} ({ratio_text(each.ratio)})" for each in found]
        reason = f"These pass, but are over {most:g}: {first_few(names, _MOST_NAMED)}. Give larger sizes."
        sheet.warn("max_ratio", "Margin that the spec asks for", reason, "Design criteria")

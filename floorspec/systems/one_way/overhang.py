"""The slab where it overhangs an edge member."""

from collections.abc import Sequence

from floorspec.calc import FAIL, WARN, Sheet, constant, from_unit, greatest
from floorspec.catalog.bars import bar_set
from floorspec.codes.aci318 import deflection, detailing, torsion
from floorspec.codes.aci318.flexure import SLAB
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.concrete.beam.sag import least_depth
from floorspec.members.gravity import ByCase, factored
from floorspec.spec.grid import across
from floorspec.systems.one_way.framing import Framing, Outlines, beamlines, with_weight
from floorspec.systems.one_way.strips import (
    FOOT,
    Strip,
    check_strip,
    check_thickness,
    reinforce_strip,
    require_spacing,
    strip_service,
)

_LONGEST = from_unit(3, "ft")
"""Beyond this, the overhang's effect on the edge member and on the floor behind it is not small."""


def overhang_passes(sheet: Sheet, framing: Framing, outlines: Outlines) -> bool:
    """Whether the slab is thick enough for its overhang."""
    trial = sheet.trial()
    check_overhang(trial, framing, outlines)
    return all(check.status not in (FAIL, WARN) for check in trial.checks)


def check_overhang(sheet: Sheet, framing: Framing, outlines: Outlines) -> str | None:
    """Check the bay's longest overhang as a cantilever with the wall on its tip, and return its bars."""
    bay = framing.basis.bay
    reaches = [
        bay.grid.overhang(across(member.along)) - outlines[member.name].bw / 2
        for member in beamlines(framing)
        if member.line and member.line.is_edge
    ]
    return check_reaches(sheet, framing, reaches, framing.basis.superimposed)


def check_reaches(sheet: Sheet, framing: Framing, reaches: Sequence[float], superimposed: ByCase) -> str | None:
    """`reaches` are from the faces of the edge members."""
    (bay, options, mix, *_), wall = framing.basis, framing.basis.wall
    require_spacing(options.overhang_bars, ".overhang_bars")
    reaches = [reach for reach in reaches if reach > framing.hf]
    if not reaches:
        if options.overhang_bars:
            sheet.note(f"The slab has no overhang in this bay, so its bars, {options.overhang_bars}, are not used.")
        return None
    sheet = sheet.part("overhang", "Slab overhang")
    a = sheet.let("lc", greatest(*reaches), "ft", "Overhang beyond the face of the edge member")
    pressures = with_weight(superimposed, mix.wc * framing.hf)
    shears = {case: load * FOOT * a for case, load in pressures.items()}
    moments = {case: shear * a / 2 for case, shear in shears.items()}
    if wall is not None:
        shears["D"], moments["D"] = shears["D"] + wall * FOOT, moments["D"] + wall * FOOT * a
    Mu = factored(sheet, bay.codes, LRFD, "Mu", moments, "kip-ft", "Factored moment")
    Vu = factored(sheet, bay.codes, LRFD, "Vu", shears, "kip", "Factored shear")
    strip = Strip(framing.hf, Mu, Vu, constant(detailing.SLAB_COVER, "in"))

    def check(on: Sheet, text: str) -> None:
        h_min = least_depth(on, mix, SLAB, a, deflection.CANTILEVER, mix.fy_of(bar_set(text).largest.size))
        thin = check_thickness(on, h_min, framing.hf)
        service = strip_service(on, framing.basis, a, pressures, tip=wall or 0.0) if thin else None
        check_strip(on, mix, strip._replace(service=service), text)

    bars = reinforce_strip(sheet, options.overhang_bars, check)
    if a > _LONGEST:
        reason = "The overhang is over 3 ft. Check how far the edge member's twist drops its tip, and the floor behind."
        sheet.not_checked("support", "Support of the overhang", reason, torsion.STRENGTH)
    return bars

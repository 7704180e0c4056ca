"""Checks the concrete and the bars of a spread footing."""

from floorspec.calc import Sheet, floor, greatest, least
from floorspec.codes.aci318 import footings, punching, shear
from floorspec.codes.aci318.flexure import TWO_WAY
from floorspec.members.concrete import footing_moments as moments
from floorspec.members.concrete.flexure import check_flexure, check_least_steel
from floorspec.members.concrete.footing import Footing, Pad, check_soil
from floorspec.members.concrete.footing_bars import (
    bar_diameter,
    check_cover,
    check_even_band,
    check_spacing,
    even_spacing,
    straight_length,
)
from floorspec.members.concrete.footing_joint import check_joint
from floorspec.members.concrete.footing_moments import Resultant, Slab
from floorspec.members.concrete.section import DETAILING, Bars, Section, record_bars
from floorspec.members.concrete.shear import Web, concrete_shear


def check_footing(sheet: Sheet, footing: Footing, pad: Pad, sources: tuple[str, str] = ("", "")) -> None:
    """Check the soil, `punching`, `shear`, `flexure`, the bars and the joint.

    A rectangle's short direction is under `short.`. `sources` are those of the long and the short bars.
    """
    sheet.exclude("Settlement and sliding of footings.")
    sheet.exclude(DETAILING)
    footing, is_square = footing.under(pad.h), len(pad.axes) == 1
    if not check_soil(sheet, footing, pad):
        sheet.state("bars", pad.bars, "Bars each way" if is_square else "Long bars", source=sources[0])
        sheet.not_checked("flexure", "Flexure and shear", "The footing overturns.", footings.CRITICAL_SECTIONS)
        return
    sheet.heading("Section")
    db, room = bar_diameter(sheet, pad.bars), pad.h - footing.cover
    if is_square:
        d = upper = sheet.let("d", room - 1.5 * db, "in", "Effective depth of the upper layer")
    else:
        d = sheet.let("d", room - db / 2, "in", "Effective depth of the long bars")
        db_short = bar_diameter(sheet.scope("short"), pad.short_bars)
        upper = sheet.let("short.d", room - db - db_short / 2, "in", "Effective depth of the short bars", symbol="ds")
    sheet.check("min_depth", "Depth above the bars", footings.LEAST_DEPTH, upper, "in", footings.DEPTH, detail=True)
    c1, c2 = (
        sheet.let(f"c{n}", side, "in", "Side of the loaded area", footings.CRITICAL_SECTIONS)
        for n, side in enumerate(footing.support.loaded, 1)
    )
    if upper <= 0:
        return
    about = "Factored net soil pressure" + ", without the moments" * bool(footing.eccentric)
    qu = sheet.let("qu", footing.Pu / footing.slab(pad).area, "ksf", about)
    qu = 0.0 if footing.eccentric else qu
    check_punching(sheet, footing, pad, d + db / 2 if is_square else (d + upper) / 2, (c1, c2), qu)
    sheet.heading("One-way shear and flexure" if is_square else "One-way shear and flexure, the long way")
    sides = {"x": (least(c1, c2), greatest(c1, c2)) if is_square else (c1, c1), "y": (c2, c2)}
    long = pad.axes[0]
    _check_direction(sheet, footing, pad, long, (db, d), sides[long], qu, sources[0])
    if not is_square:
        part, short = sheet.part("short", "The short way"), pad.axes[1]
        _check_direction(part, footing, pad, short, (db_short, upper), sides[short], qu, sources[1])
    check_cover(sheet, footing.cover)
    if footing.uplift and not footing.support.plate:
        sheet.exclude("Dowels in tension, under a column that lifts its footing.")
    check_joint(sheet, footing.mix, footing.support, footing.Pu, pad)


def _check_direction(
    sheet: Sheet, footing: Footing, pad: Pad, axis: str, layer: tuple[float, float], sides: tuple[float, float],
    qu: float, source: str,
) -> None:  # fmt: skip
    """`layer` is the bars' diameter and depth. `sides` are the loaded area's, for the moment and for development."""
    (db, d), mix, slab, is_short = layer, footing.mix, footing.slab(pad, axis), axis != pad.axes[0]
    bars = record_bars(sheet, mix, pad.short_bars if is_short else pad.bars, slab.width, source)
    about = "Longer projection" if slab.width == slab.B else f"Projection along {axis}"
    arm = sheet.let("arm", (slab.B - sides[0]) / 2, "in", about, footings.CRITICAL_SECTIONS, symbol="la")
    working = sheet.scope("shear")
    Vu = qu * slab.width * (arm - d)
    if footing.eccentric and arm > d:
        reach = working.let("reach", arm - d, "in", "From the edge to the critical section", symbol="lv")
        Vu = footing.eccentric.greatest(working, lambda on, load: moments.shear_within(on, slab, load, reach), slab)
    Vu = working.let("Vu", Vu if Vu > 0 else 0.0, "kip", "Shear at d from the face")
    Vc = concrete_shear(working, mix, Web(slab.width, d, bars.As), size_effect=False)
    phi_Vn = working.let("phi_Vn", shear.PHI * Vc, "kip", "Design shear strength", shear.STRENGTH)
    sheet.check("shear", "One-way shear", Vu, phi_Vn, "kip", shear.STRENGTH)
    Mu, section = face_moment(sheet, footing, slab, arm, qu), Section(slab.width, pad.h, d)
    check_flexure(sheet, "", mix, section, bars, Mu, TWO_WAY)
    check_least_steel(sheet, "", mix, section, bars, Mu, TWO_WAY)
    if footing.uplift or (footing.eccentric and footing.eccentric.lifts(slab.B, slab)):
        _check_top(sheet, footing, slab, pad.h, arm)
    sheet.heading("Bars")
    if is_short and footing.banded and bars.bars.spacing is None:
        s, widest = _banded_spacings(sheet, footing, slab, bars)
    else:
        s = widest = even_spacing(sheet, bars, slab.width, footing.cover, db)
        if is_short:
            check_even_band(sheet, mix, slab, section, bars, Mu)
    if check_spacing(sheet, pad.h, db, s, widest):
        room = sheet.let("l_bar", (slab.B - sides[1]) / 2 - footing.cover, "in", "Straight length past the face")
        ld = straight_length(sheet, mix, bars, db, footing.cover, s)
        sheet.check("development", "Development of the bars", ld, room, "in", footings.ANCHORAGE, detail=True)


def face_moment(sheet: Sheet, footing: Footing, slab: Slab, arm: float, qu: float) -> float:
    """Record `Mu`. `qu` is the net pressure if there is no moment."""
    Mu = qu * slab.width * arm**2 / 2
    if footing.eccentric:
        Mu = footing.eccentric.greatest(
            sheet.scope("flexure"), lambda on, load: moments.moment_within(on, slab, load, arm), slab
        )
    return sheet.let("Mu", Mu if Mu > 0 else 0.0, "kip-ft", "Moment at the face", footings.CRITICAL_SECTIONS)


def _check_top(sheet: Sheet, footing: Footing, slab: Slab, h: float, arm: float) -> None:
    """A projection that lifts hangs from the column, with no more than its own weight and what lies on it."""
    working, mix = sheet.scope("top_flexure"), footing.mix
    Mu = 1.4 * (mix.wc * h + footing.overburden) * slab.width * arm**2 / 2
    Mu = working.let("Mu", Mu, "kip-ft", "Moment of a projection that lifts off the soil, 1.4D")
    phi_Mn = working.calc(footings.plain_strength, footings.plain_phi(mix.year), mix.lam, mix.root_fc, slab.width, h)
    sheet.check("top_flexure", "Tension in the top, with no top bars", Mu, phi_Mn, "kip-ft", footings.PLAIN_FLEXURE)


def check_punching(sheet: Sheet, footing: Footing, pad: Pad, d: float, sides: tuple[float, float], qu: float) -> None:
    sheet.heading("Two-way shear")
    working, mix, (c1, c2), area = sheet.scope("punching"), footing.mix, sides, footing.slab(pad).area
    d = working.let("d", d, "in", "Mean effective depth", symbol="dm")
    # Where the section would run off two edges it is no perimeter: one-way shear then governs, and is checked.
    bo = working.let("bo", 2 * (c1 + c2 + 2 * d), "in", "Critical perimeter", punching.CRITICAL_SECTION)
    outside = area - least(c1 + d, pad.Bx) * least(c2 + d, pad.By)
    if footing.eccentric:
        per_moment = moments.shear_per_moment(working, sides, d, bo)

        def with_moment(sheet: Sheet, load: Resultant) -> float:
            # Once an edge lifts, the soil inside the section may carry none of the load.
            direct = load.P * outside / area if load.P * min(pad.Bx, pad.By) >= 6 * load.M else abs(load.P)
            return direct + load.M * per_moment

        about = "Shear, with the stress from the moment times bo·d"
        Vu = footing.eccentric.greatest(working, with_moment)
        Vu = working.let("Vu", Vu, "kip", about, punching.STRESS_WITH_MOMENT)
    else:
        Vu = working.let("Vu", qu * outside, "kip", "Shear outside the critical section")
    beta = working.let("beta", greatest(c1, c2) / least(c1, c2), "", "Long side over short side")
    vc = punching.concrete_stress(working, mix.year, mix.fc, mix.lam, d, bo, beta, footing=True)
    phi_Vc = working.let("phi_Vc", shear.PHI * vc * bo * d, "kip", "Design shear strength", punching.STRENGTH)
    sheet.check("punching", "Two-way shear", abs(Vu), phi_Vc, "kip", punching.STRENGTH)


def _banded_spacings(sheet: Sheet, footing: Footing, slab: Slab, bars: Bars) -> tuple[float, float]:
    """Place the bars by the band rule, and return the least and the greatest spacing."""
    share = sheet.calc(footings.band_share, slab.width, slab.B)
    outer = sheet.let("n_outer", floor(bars.number * (1 - share) / 2), "", "Bars at each end, outside the band")
    inner = sheet.let("n_band", bars.number - 2 * outer, "", "Bars in the middle band", footings.BAND)
    s = sheet.let("spacing", slab.B / inner, "in", "Spacing in the band", symbol="s")
    # With no bar at an end, the strip that is left is half of a space.
    end = (slab.width - slab.B + s) / 2 - footing.cover
    s_outer = sheet.let("s_outer", end / outer if outer else 2 * end, "in", "Spacing outside the band")
    return (least(s, s_outer) if outer else s), greatest(s, s_outer)

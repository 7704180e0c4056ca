"""The stirrups and side bars that are spread over a deep web, and the strength that they give its struts."""

from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.catalog.bars import SOURCE
from floorspec.codes.aci318 import strut_and_tie as stm
from floorspec.members.concrete.beam.model import Shape
from floorspec.members.concrete.beam.truss import Truss
from floorspec.members.concrete.beam.twist import Sides
from floorspec.members.concrete.section import Mix
from floorspec.members.concrete.shear import Ties


class WebSteel(NamedTuple):
    """The vertical and horizontal ratios. A `grid` has 0.0025 each way, at no more than 12 in."""

    rho_v: float
    rho_h: float
    is_grid: bool


def needs_web_steel(mix: Mix, is_direct: bool) -> bool:
    """Up to 2014, only a deep beam as the code defines it does."""
    return is_direct or mix.year >= 2019


def _spacing_limit(sheet: Sheet, name: str, is_direct: bool, d: float) -> float:
    return (
        sheet.calc(stm.greatest_spacing, d, name=f"web.{name}", symbol="s_max") if is_direct else stm.GREATEST_SPACING
    )


def check_horizontal(sheet: Sheet, mix: Mix, shape: Shape, sides: Sides | None, is_direct: bool, d: float) -> float:
    """Returns the side bars' ratio."""
    clause, rho_h = stm.HORIZONTAL_STEEL if is_direct else stm.DISTRIBUTED_STEEL, 0.0
    if sides and sides.bars.number >= 2:
        bars = sides.bars
        Avh = 2 * min(bar.area for _, bar in bars.bars.groups)
        Avh = sheet.scope("web").given(
            "Avh", Avh, "in2", "Area of a pair of side bars", source=SOURCE, inputs=[bars.As]
        )
        rho_h = sheet.scope("web").let("rho_h", Avh / (shape.bw * sides.s), "", "Ratio of the side bars")
    if not needs_web_steel(mix, is_direct):
        return rho_h
    if not (sides and rho_h):
        sheet.fail("web_horizontal", "Horizontal web steel", "The deep web needs bars on both its sides.", clause)
        return rho_h
    sheet.check(
        "web_horizontal", "Horizontal web steel", stm.least_horizontal_ratio(mix.year), rho_h, "", clause, detail=True
    )
    limit, clause = (
        _spacing_limit(sheet, "s_h_max", is_direct, d),
        stm.HORIZONTAL_SPACING if is_direct else stm.DISTRIBUTED_SPACING,
    )
    sheet.check("web_horizontal_spacing", "Spacing of the side bars", sides.s, limit, "in", clause, detail=True)
    return rho_h


def check_vertical(sheet: Sheet, mix: Mix, shape: Shape, ties: Ties | None, is_direct: bool, d: float) -> float:
    clause = stm.VERTICAL_STEEL if is_direct else stm.DISTRIBUTED_STEEL
    rho_v = sheet.scope("web").let("rho_v", ties.Av / (shape.bw * ties.s), "", "Ratio of the stirrups") if ties else 0.0
    if not needs_web_steel(mix, is_direct):
        return rho_v
    if not ties:
        sheet.fail("web_vertical", "Vertical web steel", "The deep web needs stirrups.", clause)
        return rho_v
    sheet.check("web_vertical", "Vertical web steel", stm.LEAST_WEB_RATIO, rho_v, "", clause, detail=True)
    limit, clause = (
        _spacing_limit(sheet, "s_v_max", is_direct, d),
        stm.VERTICAL_SPACING if is_direct else stm.DISTRIBUTED_SPACING,
    )
    sheet.check("web_vertical_spacing", "Spacing of the stirrups", ties.s, limit, "in", clause, detail=True)
    return rho_v


def check_web_steel(
    sheet: Sheet, mix: Mix, shape: Shape, ties: Ties | None, sides: Sides | None, is_direct: bool, d: float
) -> WebSteel:
    rho_v = check_vertical(sheet, mix, shape, ties, is_direct, d)
    rho_h = check_horizontal(sheet, mix, shape, sides, is_direct, d)
    is_close = bool(ties and sides and max(ties.s, sides.s) <= stm.GREATEST_SPACING)
    return WebSteel(rho_v, rho_h, is_close and min(rho_v, rho_h) >= stm.LEAST_WEB_RATIO - 1e-12)


def record_strut_factor(sheet: Sheet, mix: Mix, truss: Truss, steel: WebSteel) -> float:
    sheet, (rho_v, rho_h, is_reinforced) = sheet.scope(f"{truss.region.place}.truss"), steel
    inputs = [rho_v, rho_h]
    if mix.year < 2019:
        inputs = [sheet.calc(stm.crossing_ratio, rho_v, rho_h, truss.z, truss.p, truss.Ls), mix.fc, mix.lam]
        is_reinforced = stm.is_reinforced_to_2014(*map(float, (mix.fc, rho_v, rho_h, truss.z, truss.p)))
    beta_s = stm.strut_factor(mix.year, is_reinforced, float(mix.lam))
    what = f"Strut coefficient, {'with' if is_reinforced else 'without'} the web steel for 0.75"
    return sheet.given("beta_s", beta_s, "", what, stm.STRUT_FACTOR, inputs=inputs)

"""A spread footing from its loads and the spec's keys: designs what is left out, then checks it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import InputError, Sheet, plain, show, spec_text
from floorspec.catalog.bars import bar_set
from floorspec.codes.aci318 import footings
from floorspec.members.column_loads import Forces
from floorspec.members.concrete.base_shear import BaseShear
from floorspec.members.concrete.column_design import sides_of
from floorspec.members.concrete.footing import Footing, Pad, Support, footing_loads
from floorspec.members.concrete.footing_bars import bar_length
from floorspec.members.concrete.footing_check import check_footing
from floorspec.members.concrete.footing_joint import check_moment_transfer
from floorspec.members.concrete.footing_moments import Eccentric
from floorspec.members.concrete.footing_search import PadLimits, design_pad, pad_failures
from floorspec.members.concrete.section import record_mix
from floorspec.members.loads import FACTORED
from floorspec.members.quantities import Quantities, bar_weight
from floorspec.spec.basis import Codes, Materials
from floorspec.spec.overrides import Sizes
from floorspec.spec.structure import FootingKeys


class GivenPad(NamedTuple):
    """What the spec gives of a footing or a cap."""

    size: float | tuple[float, ...] | None
    thickness: float | None
    bars: str | None
    short_bars: str | None

    @property
    def sources(self) -> tuple[str, str]:
        return "" if self.bars else "designed", "" if self.short_bars or self.bars else "designed"


def footing_of(
    sheet: Sheet, codes: Codes, materials: Materials, keys: FootingKeys, support: Support, cases: Mapping[str, Forces],
    shears: Sequence[BaseShear] = (), max_ratio: float = 1.0,
) -> Footing:  # fmt: skip
    """Record the materials, the soil and the combined loads.

    On a trial sheet, this is the start of a quick design, which keeps its ratios to `max_ratio`.
    """
    _refuse_unusable(keys, support)
    mix = record_mix(sheet, codes, materials.concrete, materials.rebar)
    qa = sheet.given("qa", keys.soil_pressure, "ksf", "Allowable soil pressure")
    overburden = sheet.given("qo", keys.overburden, "psf", "Load on top of the footing") if keys.overburden else 0.0
    Pa, Pu, uplift = footing_loads(sheet, codes, {case: forces.P for case, forces in cases.items()})
    service = set(cases) != {FACTORED}
    if not service and keys.size is None:
        message = "The soil cannot size a footing under factored loads. Give its `size`, or add the unfactored loads."
        raise InputError(f"{keys.path}.loads", message)
    is_eccentric = is_bent(cases) or is_lifted(cases) or bool(shears)
    footing = Footing(
        mix=mix,
        support=support,
        Pa=Pa,
        Pu=Pu,
        uplift=uplift,
        qa=qa,
        overburden=overburden,
        wc=mix.wc if keys.self_weight else 0.0,
        cover=keys.cover,
        eccentric=Eccentric(codes, cases, shears, 1 / max_ratio) if is_eccentric else None,
        service=service,
        banded=keys.banded,
    )
    if max_ratio == 1:
        return footing
    return footing._replace(qa=qa * max_ratio, Pu=Pu / max_ratio, uplift=uplift / max_ratio)


def is_bent(cases: Mapping[str, Forces]) -> bool:
    return any(ends[0] for forces in cases.values() for ends in forces.moments.values())


def is_lifted(cases: Mapping[str, Forces]) -> bool:
    """By a load that comes factored."""
    return FACTORED in cases and cases[FACTORED].P < 0


def limits_of(keys: FootingKeys, step: int = 3) -> PadLimits:
    sides = None if keys.size is None else sides_of(keys.size)
    return PadLimits(sides, keys.thickness, keys.bars, keys.short_bars, keys.max_width, step)


def record_footing(
    sheet: Sheet, codes: Codes, materials: Materials, keys: FootingKeys, support: Support, cases: Mapping[str, Forces],
    pad: Pad | None = None, shears: Sequence[BaseShear] = (),
) -> Pad:  # fmt: skip
    """Design the footing, or take a `pad` that several columns share; record it and its checks, and return it."""
    footing = footing_of(sheet, codes, materials, keys, support, cases, shears)
    given = GivenPad(keys.size, keys.thickness, keys.bars, keys.short_bars)
    inputs = [footing.Pa, footing.Pu, footing.uplift, footing.qa]
    pad = record_pad(sheet, "footing", given, pad or design_pad(sheet, footing, limits_of(keys))[0], inputs)
    check_footing(sheet, footing, pad, given.sources)
    if not sheet.ok:
        sheet.remedy(_remedy(sheet, plain(footing), plain(pad), keys))
    if not footing.service or is_lifted(cases):
        name, topic = ("factored_uplift", "Uplift") if footing.service else ("soil_bearing", "Soil pressure and uplift")
        reason = "The soil is checked at service load, not under factored loads. Add the unfactored loads by case."
        sheet.not_checked(name, topic, reason, footings.BASE_AREA)
    if footing.eccentric and is_bent(cases):
        check_moment_transfer(sheet, footing.mix, support, footing.eccentric, pad)
    warn_unused_short_bars(sheet, pad, keys.short_bars)
    if keys.banded and (len(pad.axes) == 1 or bar_set(pad.short_bars).spacing):
        sheet.note("`banded` is not used, as the footing is square or its short bars are given by their spacing.")
    return pad


def warn_unused_short_bars(sheet: Sheet, pad: Pad, short_bars: str | None) -> None:
    if short_bars and len(pad.axes) == 1:
        reason = "`short_bars` is not used: a square has the same bars each way."
        sheet.warn("unused_short_bars", "Unused key", reason, footings.BAND)


def pad_sizes(pad: Pad) -> Sizes:
    sizes = {"size": spec_text(pad.Bx, "ft"), "thickness": spec_text(pad.h, "in"), "bars": str(pad.bars)}
    if len(pad.axes) == 1:
        return sizes
    return {**sizes, "size": [spec_text(side, "ft") for side in pad[:2]], "short_bars": str(pad.short_bars)}


def pad_label(pad: Pad) -> str:
    if len(pad.axes) == 1:
        return f"{show(pad.Bx, 'ft')} square by {show(pad.h, 'in')} with {pad.bars} each way"
    outline = f"{show(pad.Bx, 'ft')} by {show(pad.By, 'ft')} by {show(pad.h, 'in')}"
    return f"{outline} with {pad.bars} long and {pad.short_bars} short"


def pad_quantities(sheet: Sheet, pad: Pad, cover: float, hooked: bool = False) -> Quantities:
    """The concrete, the bottom bars and the forms of the sides. The bars' weights go on the sheet."""

    def layer(name: str, bars: str, side: float, across: float) -> float:
        return bar_weight(sheet, name, bars, bar_length(sheet, name, bars, side - 2 * cover, hooked), across)

    short, long = sorted(pad[:2])
    rebar = layer("W_bars", pad.bars, long, short)
    rebar = 2 * rebar if len(pad.axes) == 1 else rebar + layer("W_short_bars", pad.short_bars, short, long)
    return Quantities(concrete=pad.Bx * pad.By * pad.h, rebar=rebar, formwork=2 * (pad.Bx + pad.By) * pad.h)


def record_pad(sheet: Sheet, what: str, keys: GivenPad, pad: Pad, inputs: Sequence[object]) -> Pad:
    """Record the sides and the thickness of a footing or a cap. Those that are designed depend on `inputs`."""

    def size(name: str, description: str, given: float | None, designed: float, unit: str, symbol: str) -> float:
        if given is not None:
            return sheet.given(name, given, unit, description, symbol=symbol)
        return sheet.given(name, designed, unit, description, symbol=symbol, source="designed", inputs=inputs)

    given = (None, None) if keys.size is None else sides_of(keys.size)
    if len(pad.axes) == 1:
        Bx = By = size("size", f"Size of the {what}", given[0], pad.Bx, "ft", "B")
    else:
        names = ("size", "width") if pad.Bx > pad.By else ("width", "size")
        Bx, By = (
            size(name, f"Side of the {what} along {axis}", own, side, "ft", f"B{axis}")
            for name, axis, own, side in zip(names, "xy", given, pad[:2], strict=True)
        )
    h = size("thickness", f"Thickness of the {what}", keys.thickness, pad.h, "in", "h")
    short_bars = pad.short_bars and (keys.short_bars or keys.bars or pad.short_bars)
    return Pad(Bx, By, h, keys.bars or pad.bars, short_bars)


def _remedy(sheet: Sheet, footing: Footing, pad: Pad, keys: FootingKeys) -> str:
    """With no service loads to size it by, the footing keeps its sides. A rectangle that is given keeps its width."""
    width = keys.max_width or (pad.By if pad.Bx > pad.By else None)
    pad, passes = design_pad(sheet, footing, PadLimits(None if footing.service else pad[:2], max_width=width))
    if passes:
        return f"{pad_label(pad)} passes"
    blocking = "; ".join(dict.fromkeys(check.description.lower() for check in pad_failures(sheet, footing, pad)))
    return f"No spread footing passes. What blocks it: {blocking}"


def refuse_mixed_bars(path: str, **layers: str | None) -> None:
    for key, bars in layers.items():
        if bars and len(bar_set(bars).groups) > 1:
            raise InputError(f"{path}.{key}", "Give a footing bars of one size, as in 11-#8.")


def refuse_small_plate(path: str, support: Support) -> None:
    if support.plate and any(plate < side for plate, side in zip(support.plate, support.column, strict=True)):
        sides = " by ".join(show(side, "in") for side in support.column)
        raise InputError(f"{path}.base_plate", f"The plate is smaller than the column. Give at least {sides}.")


def _refuse_unusable(keys: FootingKeys, support: Support) -> None:
    refuse_mixed_bars(keys.path, bars=keys.bars, short_bars=keys.short_bars)
    refuse_small_plate(keys.path, support)
    above = support.plate or support.column
    sides = above if keys.size is None else sides_of(keys.size)
    if sides[0] < above[0] or sides[1] < above[1]:
        raise InputError(f"{keys.path}.size", "The footing is smaller than what stands on it. Give a larger one.")
    if keys.max_width is not None and keys.max_width < sides[1]:
        what = "what stands on the footing" if keys.size is None else "the given size"
        raise InputError(f"{keys.path}.max_width", f"This is less than {what} along y. Give more, or remove it.")

"""A joist floor's ribs and top slab."""

from dataclasses import KW_ONLY
from typing import NamedTuple

from floorspec.calc import PASS, InputError, Sheet, constant
from floorspec.calc.frozen import frozen
from floorspec.catalog.bars import bar_set
from floorspec.codes import fire
from floorspec.codes.aci318 import coefficients, detailing
from floorspec.codes.aci318.flexure import SLAB
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.catalog_slab import CATALOG, CATALOG_CLAUSE, SlabCatalog, slab_weight
from floorspec.members.concrete.beam import Beam, BeamSpec, Forces, Shape, record_cover, reinforce
from floorspec.members.concrete.beam.sag import least_depth
from floorspec.members.gravity import ByCase, factored, service_live
from floorspec.spec.given import PerArea
from floorspec.systems.one_way.bay_loads import record_strip
from floorspec.systems.one_way.beams import on_girders, record_flange
from floorspec.systems.one_way.continuity import clear_span, span_forces
from floorspec.systems.one_way.fire import (
    beam_cover_needed,
    check_fire_cover,
    check_fire_thickness,
    cover_for_fire,
    slab_cover_needed,
)
from floorspec.systems.one_way.framing import Basis, Framing, FramingOptions, Outlines, with_weight
from floorspec.systems.one_way.strips import FOOT, Strip, check_strip, check_thickness, reinforce_strip, strip_service
from floorspec.systems.one_way.supports import size_source

_STANDARD_PAN = 30.0
_PLACED_MOMENT = 0.21
"""The most that a load on an end span gives, as a share of P·l."""


@frozen
class PanSpec:
    width: float | None
    depth: float | None
    taper: float


@frozen
class JoistSpec(BeamSpec):
    catalog: SlabCatalog | None = None


@frozen
class JoistOptions(FramingOptions):
    _: KW_ONLY
    slab_bars: str | None
    pan: PanSpec
    joist: JoistSpec


class Pans(NamedTuple):
    """Ribs `rib` wide that run along `axis`, between pans `width` by `depth`, under a slab `hf` thick."""

    axis: str
    hf: float
    width: float
    depth: float
    rib: float

    @property
    def h(self) -> float:
        return self.hf + self.depth


def solid_thickness(pans: Pans, taper: float) -> float:
    """The slab that has as much concrete."""
    mean_rib = pans.rib + taper * pans.depth if taper else pans.rib
    return pans.hf + mean_rib * pans.depth / (pans.width + pans.rib)


def require_sizes_for_catalog(options: JoistOptions) -> None:
    joist, catalog = options.joist, options.joist.catalog
    if catalog and not (options.span and options.slab and options.pan.width and options.pan.depth and joist.width):
        raise InputError(catalog.path, "A table's values are for one joist. Give span, slab, the pan and joist.width.")
    if catalog and catalog.has_load and not (joist.bottom and joist.top):
        raise InputError(catalog.path, "A table's load is for the bars that it lists. Give joist.top and joist.bottom.")
    if catalog and catalog.superimposed_load and catalog.factored_load:
        raise InputError(f"{catalog.path}.factored_load", "Give superimposed_load or factored_load, not both.")


def record_pans(sheet: Sheet, basis: Basis, options: JoistOptions, pans: Pans) -> tuple[Framing, Pans]:
    def size(name: str, value: float, given: float | None, description: str, symbol: str) -> float:
        return sheet.given(name, value, "in", description, symbol=symbol, source=size_source(given))

    pans = Pans(
        sheet.state("span", options.span or pans.axis, "Direction of the joists", source=size_source(options.span)),
        size("slab.thickness", pans.hf, options.slab, "Thickness of the top slab", "hf"),
        size("pan.width", pans.width, options.pan.width, "Width of the pans", "bp"),
        size("pan.depth", pans.depth, options.pan.depth, "Depth of the pans", "hp"),
        size("joist.width", pans.rib, options.joist.width, "Width of a rib at the soffit", "bw"),
    )
    taper = sheet.given("pan.taper", options.pan.taper, "", "Slope of a rib's sides", symbol="m")
    if 2 * float(taper) * float(pans.depth) >= pans.width:
        raise InputError(".pan.taper", "The ribs would meet under the slab. Give less taper, or a wider pan.")
    t = sheet.let("t", solid_thickness(pans, taper), "in", "Thickness of a solid slab as heavy as the slab and ribs")
    weight = slab_weight(sheet.scope("slab"), options.joist.catalog or SlabCatalog(), basis.mix.wc * t, "q_slab")
    depth = sheet.let("joist.depth", pans.h, "in", "Depth of a joist", symbol="hj")
    standard = detailing.is_standard_joist(pans.rib, pans.depth, pans.width)
    high_bars = standard and (options.joist.cover or 0) < detailing.BEAM_COVER
    return Framing(basis, str(pans.axis), pans.hf, t, depth, weight, gap=pans.width, high_bars=high_bars), pans


class SlabLoading(NamedTuple):
    """What lies on the top slab. `placed` is a factored load on a foot of it, which may stand anywhere."""

    superimposed: ByCase
    placed: float = 0.0


def _top_slab(
    sheet: Sheet, basis: Basis, given: str | None, hf: float, pan: float, loading: SlabLoading
) -> tuple[str, float]:
    """The slab's end span stands for all of its spans."""
    mix, standard = basis.mix, pan <= _STANDARD_PAN
    effects, spans, service = with_weight(loading.superimposed, mix.wc * hf), [pan] * 3, None
    if standard:
        least = sheet.calc(detailing.least_joist_slab, pan)
        sheet.check("min_thickness", "Minimum thickness", least, hf, "in", detailing.JOIST_SLAB, detail=True)
    elif check_thickness(sheet, least_depth(sheet, mix, SLAB, pan, 1, mix.rebar.fy), hf):
        service = strip_service(sheet, basis, pan, effects)
    rating = check_fire_thickness(sheet, basis, hf)
    qu = factored(sheet, basis.bay.codes, LRFD, "qu", effects, "psf", "Factored load")
    divisor = coefficients.negative_divisor(1, spans, on_columns=False, slab=True)
    factor, clauses = coefficients.END_SPAN_SHEAR, (coefficients.MOMENTS, coefficients.SHEARS)
    if passed := coefficients.limit_passed(spans, effects["D"], service_live(sheet.editions, effects), uniform=True):
        sheet.note(f"The ACI coefficients do not apply: {passed}. These forces bound every pattern on equal spans.")
        divisor, factor, clauses = 8, 1.25, (coefficients.PATTERNS, coefficients.PATTERNS)
    Mu, Vu = qu * FOOT * pan**2 / divisor, factor * qu * FOOT * pan / 2
    if loading.placed:
        Mu, Vu = Mu + _PLACED_MOMENT * loading.placed * pan, Vu + loading.placed
    Mu = sheet.let("Mu", Mu, "kip-ft", "Moment at a rib, on a foot", clauses[0])
    Vu = sheet.let("Vu", Vu, "kip", "Shear at a rib, on a foot", clauses[1])
    strip = Strip(hf, Mu, Vu, secondary=detailing.SHRINKAGE_SPACING if standard else None, service=service)
    return reinforce_strip(sheet, given, lambda on, text: check_strip(on, mix, strip, text)), rating


def top_slab_passes(basis: Basis, options: JoistOptions, hf: float, pan: float) -> bool:
    trial = Sheet(basis.bay.codes.editions, recording=False)
    check_top_slab(trial, basis, options, Pans("", hf, pan, 0.0, 0.0))
    return all(check.status == PASS for check in trial.checks)


def check_top_slab(
    sheet: Sheet, basis: Basis, options: JoistOptions, pans: Pans, loading: SlabLoading | None = None
) -> tuple[str, float]:
    """The slab between the ribs, with one layer of bars at mid-depth. Returns the bars and the fire rating."""
    loading = loading or SlabLoading(basis.superimposed)
    bars, rating = _top_slab(sheet, basis, options.slab_bars, pans.hf, pans.width, loading)
    cover = (pans.hf - constant(bar_set(bars).largest.diameter, "in", "db")) / 2
    cover = sheet.let("cover", cover, "in", "Cover below the bars") if basis.bay.fire_rating else cover
    return bars, min(rating, check_fire_cover(sheet, basis, slab_cover_needed(basis), cover, fire.SLAB_COVER))


def record_rib(sheet: Sheet, basis: Basis, spec: BeamSpec, pans: Pans) -> tuple[bool, float, float]:
    """Whether it is a standard joist, its module and its cover."""
    standard = detailing.is_standard_joist(pans.rib, pans.depth, pans.width)
    kind = "standard joist" if standard else "beam, since the ribs are outside the limits for joists"
    clause = detailing.JOIST_RIBS if standard else detailing.JOIST_LIMITS
    sheet.state("kind", kind, "How the code treats a rib", clause, inputs=pans[2:])
    module = sheet.let("module", pans.width + pans.rib, "in", "Spacing of the ribs", symbol="bt")
    large = any(bar_set(text).largest.size > 11 for text in (spec.top, spec.top_edge, spec.bottom) if text)
    least = detailing.SLAB_COVER if standard and not large else detailing.BEAM_COVER
    cover = record_cover(sheet, spec.cover, least, cover_for_fire(basis, beam_cover_needed(basis, pans.rib, module)))
    return standard, module, cover


def analyse_joist(
    sheet: Sheet, framing: Framing, options: JoistOptions, pans: Pans, outlines: Outlines, restraint: float | None
) -> tuple[Shape, Forces, ByCase]:
    """Record a joist's span, loads and forces. Also returns the area loads that are superimposed on it."""
    basis, L = framing.basis, framing.basis.bay.span(pans.axis)
    standard, module, cover = record_rib(sheet, basis, options.joist, pans)
    continuous = on_girders(framing, outlines, restraint)
    ln = clear_span(sheet, continuous)
    bf = record_flange(sheet, framing, pans.rib, pans.width, (L, ln), edge=False)
    sheet.heading("Loads")
    loading, superimposed = record_strip(sheet, framing, module, sheet.let("AT", module * L, "sf", "Tributary area"), 2)
    sheet.heading("Demand")
    forces = span_forces(sheet, basis, continuous, ln, loading)
    shape = Shape(pans.rib, framing.depth, ln, bf, pans.hf, cover, module, standard)
    return shape, forces, superimposed


def check_joist_fire(sheet: Sheet, framing: Framing, shape: Shape) -> float:
    needed = beam_cover_needed(framing.basis, shape.bw, shape.module or 0.0)
    return check_fire_cover(sheet, framing.basis, needed, shape.cover, fire.BEAM_COVER)


def _check_table_load(sheet: Sheet, basis: Basis, catalog: SlabCatalog, loads: ByCase, module: float) -> None:
    if catalog.factored_load:
        demand = factored(sheet, basis.bay.codes, LRFD, "qu", loads, "psf", "Factored superimposed load")
    else:
        demand = sheet.let(
            "q", loads["D"] + service_live(sheet.editions, loads), "psf", "Superimposed load, unfactored"
        )
    listed = catalog.factored_load or catalog.superimposed_load or 0.0
    per_rib = not isinstance(listed, PerArea)
    listed = sheet.given(
        "q_table", listed, "plf" if per_rib else "psf", "The table's superimposed load", source=CATALOG
    )
    sheet.check(
        "load", "Superimposed load", demand * module, listed if per_rib else listed * module, "plf", CATALOG_CLAUSE
    )


def check_joist(
    sheet: Sheet, framing: Framing, options: JoistOptions, pans: Pans, outlines: Outlines, restraint: float | None
) -> tuple[Beam, float]:
    """The joist and its fire rating. A table's load stands for its strength only where the coefficients apply."""
    shape, forces, superimposed = analyse_joist(sheet, framing, options, pans, outlines, restraint)
    catalog, tabled = options.joist.catalog, False
    if catalog and catalog.has_load:
        _check_table_load(sheet, framing.basis, catalog, superimposed, shape.module or 0.0)
        tabled = forces.by_coefficients
        if not tabled:
            sheet.note("Load tables rest on the ACI coefficients, so the joist's strength is calculated as well.")
    beam = reinforce(sheet, framing.basis.mix, shape, forces, options.joist, strength=not tabled)
    return beam, check_joist_fire(sheet, framing, shape._replace(cover=beam.cover))

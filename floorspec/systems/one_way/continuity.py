"""One span of a continuous member: by the ACI coefficients where their limits hold, else by frame analysis."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from floorspec.calc import InputError, Sheet, show
from floorspec.codes.aci318 import coefficients
from floorspec.codes.aci318.deflection import sustained_share
from floorspec.codes.asce7.combinations import LRFD
from floorspec.members.concrete.beam import End, Envelope, Forces, Service, Stage
from floorspec.members.gravity import ByCase, factored, service_live
from floorspec.systems.one_way.framing import Basis

STAGES = (("D", "dead load"), ("DL", "dead and live load"))
_STATIONS = 24


class Continuous(NamedTuple):
    """A member's spans between centers, the widths of their supports, and which span is the bay's.

    `places` name that span's supports. `stiffness` records the member's Ec·I and its columns' rotational
    stiffness; it is None on beams or girders. `restraint` is the share of its torsion that a spandrel keeps.
    """

    spans: Sequence[float]
    widths: Sequence[float]
    at: int
    places: tuple[str, str]
    stiffness: Callable[[Sheet], tuple[float, float]] | None = None
    slab: bool = False
    restraint: float | None = None

    def clear(self, span: int) -> float:
        left, right = self.widths[span : span + 2]
        return self.spans[span] - (left if float(left) == float(right) else (left + right) / 2)

    def is_edge(self, side: int) -> bool:
        return self.at + side in (0, len(self.spans))


class Loading(NamedTuple):
    """One span's unfactored loads: `uniform`, and any `point` load, at each of the `places`, `spacing` apart.

    `structure` is the part of each dead load that the floor itself weighs.
    """

    uniform: ByCase
    point: ByCase
    places: Sequence[float]
    structure: tuple[float, float]
    spacing: float = 0.0


def clear_spans(spans: Sequence[float], widths: Sequence[float]) -> list[float]:
    return [float(L) - (float(a) + float(b)) / 2 for L, a, b in zip(spans, widths, widths[1:], strict=False)]


def clear_span(sheet: Sheet, member: Continuous) -> float:
    """Record `ln`."""
    for length, clear in zip(member.spans, clear_spans(member.spans, member.widths), strict=True):
        if clear < 1:
            message = (
                f"The supports of a {show(length, 'ft')} span leave no room between them. Narrow them, or widen it."
            )
            raise InputError(".", message)
    return sheet.let("ln", member.clear(member.at), "ft", "Clear span")


def span_forces(
    sheet: Sheet, basis: Basis, member: Continuous, ln: float, loading: Loading, spans: Sequence[Loading] = ()
) -> Forces:
    """Record the method, and the factored and service moments and shears.

    `loading` is as the sheet has it. It lies on every span, unless each of the `spans` has its own.
    """
    clear = clear_spans(member.spans, member.widths)
    dead, live = loading.uniform["D"], service_live(sheet.editions, loading.uniform)
    passed = coefficients.limit_passed(clear, dead, live, not loading.point)
    inputs = [ln, dead, live]
    if passed:
        # Imported here, since it brings numpy.
        from floorspec.systems.one_way.patterned import patterned_forces

        sheet.state("method", "frame analysis", "Method of analysis", coefficients.ELASTIC_ANALYSIS, inputs=inputs)
        sheet.note(f"The ACI coefficients do not apply: {passed}.")
        return patterned_forces(sheet, basis, member, ln, loading, spans or [loading] * len(clear))
    sheet.state("method", "ACI coefficients", "Method of analysis", coefficients.LIMITS, inputs=inputs)
    return _by_coefficients(sheet, basis, member, ln, clear, loading.uniform)


def service_of(
    sheet: Sheet, basis: Basis, member: Continuous, ln: float, stages: Sequence[Stage], sides: Sequence[int]
) -> Service:
    """`sides` are the restrained ends: 0 for the left, 1 for the right."""
    continuous = sum(not member.is_edge(side) for side in (0, 1))
    places, limits = tuple(member.places[side] for side in sides), basis.bay.deflection
    dead, total = stages
    sustained = sustained_share(sheet, basis.options.sustained_live, basis.bay.load.occupancy)
    return Service(dead, total, places, ln, member.spans[member.at], continuous, limits, sustained)


def _by_coefficients(
    sheet: Sheet, basis: Basis, member: Continuous, ln: float, clear: Sequence[float], loads: ByCase
) -> Forces:
    wu = factored(sheet, basis.bay.codes, LRFD, "wu", loads, "klf", "Factored load")
    divisor = coefficients.positive_divisor(member.at, len(clear))
    Mu = sheet.scope("midspan").let("Mu", wu * ln**2 / divisor, "kip-ft", "Moment at midspan", coefficients.MOMENTS)
    ends, hogging = [], {}
    for side, place in enumerate(member.places):
        at, edge, on_columns = sheet.scope(support_scope(member, side)), member.is_edge(side), bool(member.stiffness)
        words, span = place.removeprefix("at_"), ln
        if not edge and abs(clear[member.at + 2 * side - 1] - float(ln)) > 1e-9:
            beyond = at.let("ln_next", member.clear(member.at + 2 * side - 1), "ft", f"Clear span beyond {words}")
            span = at.let("ln_mean", (ln + beyond) / 2, "ft", f"Mean clear span at {words}")
        k = coefficients.negative_divisor(member.at + side, clear, on_columns, member.slab)
        moment = at.let("Mu", wu * span**2 / k, "kip-ft", f"Moment at {words}", coefficients.MOMENTS)
        V = (coefficients.END_SPAN_SHEAR * wu if member.is_edge(1 - side) else wu) * ln / 2
        V = at.let("V", V, "kip", f"Shear at the face of {words}", coefficients.SHEARS)
        ends.append(End(place, moment, V, wu, edge))
        if on_columns or not edge:
            hogging[side] = span, k
    redistributed = None
    if member.restraint is not None and member.restraint < 1 and any(end.edge for end in ends):
        kept = sheet.let("restraint", member.restraint, "", "Share of its torsion that the spandrel keeps", symbol="kt")
        redistributed = Mu + (1 - kept) * (wu * ln**2 / coefficients.UNRESTRAINED_DIVISOR - Mu)
        description = "Moment at midspan once the spandrel has cracked"
        redistributed = sheet.let("Mu_redistributed", redistributed, "kip-ft", description, symbol="Mur")
    service = service_of(
        sheet, basis, member, ln, _stages(sheet, loads, ln, divisor, list(hogging.values())), list(hogging)
    )
    forces = Forces(tuple(ends), Mu, service=service, Mu_redistributed=redistributed, by_coefficients=True)
    live_share = 1 - 1.2 * float(loads["D"]) / float(wu)
    return forces._replace(envelope=lambda: _envelope(forces, float(ln), float(wu), max(live_share, 0.0)))


def support_scope(member: Continuous, side: int) -> str:
    """The support's place; a slab between two infill beams has the same place twice."""
    place = member.places[side]
    return f"{place}_2" if side and place == member.places[0] else place


def _stages(sheet: Sheet, loads: ByCase, ln: float, divisor: int, hogging: Sequence[tuple[float, int]]) -> list[Stage]:
    sheet = sheet.part("service", "Service moments", folded=True)
    stages = []
    for (name, words), load in zip(STAGES, (loads["D"], loads["D"] + service_live(sheet.editions, loads)), strict=True):
        w = sheet.let(f"w_{name}", load, "klf", f"Service {words}")
        Ma = sheet.let(f"Ma_{name}", w * ln**2 / divisor, "kip-ft", f"Moment at midspan under {words}")
        ends = tuple(
            sheet.let(f"M{number}_{name}", w * span**2 / k, "kip-ft", f"Moment at a restrained end under {words}")
            for number, (span, k) in enumerate(hogging, 1)
        )
        # The end moments that act with Ma follow from statics; the coefficients' greater ones need other patterns.
        EI_Delta = 5 * ln**2 * (1.2 * Ma - 0.2 * w * ln**2 / 8) / 48
        EI_Delta = sheet.let(f"EI_Delta_{name}", EI_Delta, "kip-in3", "Deflection times Ec·I", symbol=f"EIΔ_{name}")
        stages.append(Stage(Ma, ends, EI_Delta))
    return stages


def _envelope(forces: Forces, ln: float, wu: float, live_share: float) -> Envelope:
    """Straight shear to wLu·ln/8 at midspan, and parabolas through the coefficients' moments."""
    (M1, V1), (M2, V2) = ((float(end.Mu or 0), float(end.Vu)) for end in forces.ends)
    x = [ln * step / _STATIONS for step in range(_STATIONS + 1)]
    middle = max(live_share * wu * ln / 8, abs(V1 - V2) / 2)
    most = [V1 + (middle - V1) * 2 * at / ln if at <= ln / 2 else middle - wu * (at - ln / 2) for at in x]
    least = [-V2 - (middle - V2) * 2 * (ln - at) / ln if at >= ln / 2 else wu * (ln / 2 - at) - middle for at in x]
    hogging = [wu * at * (ln - at) / 2 - M1 - (M2 - M1) * at / ln for at in x]
    # With the midspan moment act smaller end moments, which statics gives.
    Mu = float(forces.Mu)
    left, right = (M * 2 * (wu * ln**2 / 8 - Mu) / (M1 + M2) for M in (M1, M2))
    sagging = [min(wu * at * (ln - at) / 2 - left - (right - left) * at / ln, Mu) for at in x]
    sag = [
        at * (ln - at) * (wu * (ln**2 + at * (ln - at)) / 4 - left * (2 - at / ln) - right * (1 + at / ln)) for at in x
    ]
    moments = [*map(max, sagging, hogging)], [*map(min, sagging, hogging)]
    return Envelope(x, most, least, *moments, sag, [end.place for end in forces.ends])

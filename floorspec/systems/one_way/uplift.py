"""Names a bay's beam or girder that is lifted by what it carries. Its loads are never less than its tributary width."""

from floorspec.calc import Sheet, show
from floorspec.codes.aci318 import coefficients
from floorspec.members.gravity import service_live
from floorspec.spec.grid import Gridline
from floorspec.systems.one_way.bay_loads import live_over_dead
from floorspec.systems.one_way.framing import BEAM, GIRDER, Beamline, Framing, Outlines, carried_beam, stem_weight
from floorspec.systems.one_way.reactions import unit_reactions

_DEAD_FACTOR, _LIVE_FACTOR = 1.2, 1.6


def _spans_over(framing: Framing, member: Beamline, line: Gridline) -> tuple[list[float], int]:
    """Those of the joists, beams or slab that run over it, and which of their supports it is."""
    spans = [float(span) for span in framing.basis.bay.grid.spans(line.axis)]
    if member.kind == GIRDER:
        return spans, line.number
    counts = list(map(framing.spaces, spans))
    return [span / n for span, n in zip(spans, counts, strict=True) for _ in range(n)], sum(counts[: line.number])


def flag_uplift(sheet: Sheet, framing: Framing, outlines: Outlines, member: Beamline) -> None:
    basis, line, is_ribbed = framing.basis, member.line, framing.gap is not None
    carries_beams = member.kind == GIRDER and not is_ribbed
    if line is None or (member.kind == BEAM and is_ribbed) or (carries_beams and BEAM not in outlines):
        return
    spans, support = _spans_over(framing, member, line)
    if len(spans) == 1 or not coefficients.limit_passed(spans, 1.0, live_over_dead(framing), uniform=True):
        return
    every, lifts = (row[support] for row in unit_reactions(tuple(spans)))
    dead, own = framing.weight + basis.loads.dead, stem_weight(framing, outlines[member.name])
    if carries_beams:
        spacing = framing.centers(basis.bay.span(member.along), 0)
        dead += stem_weight(framing, carried_beam(framing, outlines)) / spacing
    if line.is_edge:
        own += dead * basis.bay.grid.overhang(line.axis) + (basis.wall or 0)
    wu = (
        _DEAD_FACTOR * (dead * every + own) + _LIVE_FACTOR * service_live(sheet.editions, basis.loads.unreduced) * lifts
    )
    if wu < 0:
        reason = (
            f"With live load on a longer span, the floor lifts this member by {show(-wu, 'klf', 2)}, factored. "
            "A bay checks it for downward load only. Write the floor as a plan, which checks both."
        )
        sheet.not_checked("uplift", "Uplift", reason, coefficients.PATTERNS)

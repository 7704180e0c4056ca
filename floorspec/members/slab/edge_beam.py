"""An edge beam: its share of the frame along it, and the twist from the frames that end on it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from floorspec.calc import Sheet, constant, greatest, least, named
from floorspec.catalog.bars import bar_set
from floorspec.codes.aci318 import direct_design, flexure, torsion
from floorspec.codes.aci318.detailing import BEAM_COVER
from floorspec.members.concrete.beam import Beam, BeamSpec, End, Forces, Shape, Torsion, reinforce
from floorspec.members.concrete.section import Mix
from floorspec.members.slab.frame import Analysed
from floorspec.members.slab.model import EdgeBeam, Slab

_COVER = constant(BEAM_COVER, "in")


class BeamSpan(NamedTuple):
    """One span of an edge beam under its forces, with the bars that the spec gives it."""

    mix: Mix
    shape: Shape
    forces: Forces
    spec: BeamSpec


class TopBars(NamedTuple):
    """A span's top bars over the columns along its line, and over any at the slab's edge. None is left to design."""

    top: str | None
    top_edge: str | None


def _shear_share(sheet: Sheet, slab: Slab, along: Analysed) -> float:
    frame, (a, _, direct) = along.frame, along.sharing
    side = sheet.let("l_short", least(frame.l1, frame.across_span), "ft", "Shorter side of the panel", symbol="ls")
    # Any slab beyond the columns' faces is in `direct` already.
    outside = least(slab.grid.overhang(frame.line.axis), frame.c2 / 2)
    area = side / 2 * (frame.l1 - side / 2) + outside * frame.ln
    area = sheet.let("At", area, "sf", "Area within 45° lines, and outside the gridline", direct_design.BEAM_SHEAR)
    share = a * along.forces.load.qu * area / (along.forces.wu * frame.ln) + direct
    return sheet.let(
        "shear_share", share, "", "Beam's share of the frame's shear", direct_design.BEAM_SHEAR, symbol="kv"
    )


def _torsion(sheet: Sheet, along: Analysed, ending: Sequence[Analysed]) -> Torsion:
    line = along.frame.line
    twists = [
        named(each.forces.moments[2 * each.frame.ends.index(line)], f"M{each.frame.line.name}") / each.frame.l2
        for each in ending
    ]
    tu = sheet.let("tu", greatest(*twists), "kip-ft/ft", "Slab's moment per length of the beam", torsion.COMPATIBILITY)
    return Torsion(sheet.let("Tu_face", tu * along.frame.ln / 2, "kip-ft", "Torsion at the face", symbol="Tf"), tu)


def beam_span(
    sheet: Sheet, slab: Slab, beam: EdgeBeam, along: Analysed, ending: Sequence[Analysed], spec: BeamSpec
) -> BeamSpan:
    """`along` is the frame on the beam's line, and `ending` are the two frames that end on it."""
    frame, share = along.frame, _shear_share(sheet, slab, along)
    ends = []
    for side, (end, (V, w)) in enumerate(zip(frame.ends, along.forces.shears, strict=True)):
        place = frame.places[2 * side]
        at = sheet.scope(place)
        Vu = at.let("V_face", share * V, "kip", f"Shear at the face of {end.name}", symbol="Vf")
        wu = at.let("wu", along.sharing.direct * w, "klf", "Load on the beam next to the face, in that case")
        ends.append(End(place, along.splits[2 * side].beam, Vu, wu, end.is_edge))
    clear = greatest(frame.across_span - beam.bw, 0)
    bf = sheet.calc(flexure.edge_flange, beam.bw, slab.h, clear, frame.ln if slab.mix.year >= 2014 else frame.l1)
    forces = Forces(
        tuple(ends),
        along.splits[1].beam,
        torsion=_torsion(sheet, along, ending),
        Mu_redistributed=along.redistributed.beam if along.redistributed else None,
    )
    return BeamSpan(slab.mix, Shape(beam.bw, beam.h, frame.ln, bf, slab.h, spec.cover or _COVER), forces, spec)


def check_edge_beam(sheet: Sheet, span: BeamSpan, tops: TopBars | None = None) -> Beam:
    """`tops` are those that were designed for the whole line."""
    spec = span.spec
    if tops and not spec.top:
        spec = replace(spec, top=tops.top, top_edge=spec.top_edge or tops.top_edge)
    return reinforce(sheet, span.mix, span.shape, span.forces, spec)


def _tried(sheet: Sheet, span: BeamSpan, tops: TopBars | None) -> tuple[TopBars, set[str]]:
    """The top bars that the span then has, and its failing checks."""
    trial = sheet.trial()
    cage = check_edge_beam(trial, span, tops).cage
    return TopBars(cage.top, cage.top_edge), {check.id for check in trial.checks if not check.ok}


def _heaviest_first(texts: Sequence[str | None]) -> list[str]:
    distinct = [text for text in dict.fromkeys(texts) if text]
    return sorted(distinct, key=lambda text: -round(sum(n * bar.area for n, bar in bar_set(text).groups), 9))


def design_top_bars(sheet: Sheet, spans: Sequence[BeamSpan]) -> list[TopBars] | None:
    """For each span of a line. A span has one `top` for both its ends, so the whole line has the same.

    That is the one that is given; or else the heaviest that a span needs, of those that suit all the spans.
    None if there is no such set, or if spans give different ones.
    """
    given = _heaviest_first([span.spec.top for span in spans])
    if len(given) > 1:
        return None
    if all(span.spec.top for span in spans):
        return [TopBars(span.spec.top, span.spec.top_edge) for span in spans]
    alone = [_tried(sheet, span, None) for span in spans]
    if given:
        return [own._replace(top=given[0]) for own, _ in alone]
    for top in _heaviest_first([own.top for own, _ in alone]):
        if all(
            own.top == top or _tried(sheet, span, own._replace(top=top))[1] <= failing
            for span, (own, failing) in zip(spans, alone, strict=True)
        ):
            return [own._replace(top=top) for own, _ in alone]
    return None

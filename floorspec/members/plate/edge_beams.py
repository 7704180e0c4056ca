"""A plate's edge beams, span by span between their columns."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from floorspec.calc import Sheet, constant
from floorspec.codes.aci318 import flexure
from floorspec.codes.aci318.detailing import BEAM_COVER
from floorspec.members.concrete.beam import Beam, BeamSpec, End, Shape, Torsion, reinforce
from floorspec.members.concrete.beam import Forces as SpanForces
from floorspec.members.concrete.beam.checking import flag_deep_region
from floorspec.members.plate.forces import SOLVER, Forces
from floorspec.members.plate.model import CRACKED_TORSION, Model
from floorspec.model.geometry import NEAR, Interval, Rect, coordinate, point_on
from floorspec.spec.grid import across

_COVER = constant(BEAM_COVER, "in")
_SHORTEST = 12.0


class BeamSpan(NamedTuple):
    """On the plate's beam with this `number`. `line` is between the centers of its `ends`, and `clear` their faces."""

    number: int
    ends: tuple[str, str]
    line: Rect
    clear: Interval

    @property
    def name(self) -> str:
        return "-".join(self.ends)


def beam_spans(model: Model) -> Iterator[BeamSpan]:
    """An end with no column has the name of its crossing."""
    layout = model.layout
    for number, line in enumerate(model.beam_lines):
        axis, at = line.axes, line.across(line.axes)[0]
        stops = {
            name: footprint.along(axis)
            for name, footprint in layout.footprints.items()
            if line.part_in(footprint) is not None
        }
        for end in line.along(axis):
            if not any(low - NEAR <= end <= high + NEAR for low, high in stops.values()):
                stops[layout.plan.places.point_text(point_on(axis, end, at))] = (end, end)
        for (first, low), (last, high) in pairwise(sorted(stops.items(), key=lambda stop: stop[1])):
            if high[0] - low[1] >= _SHORTEST:
                between = Rect.of(axis, (sum(low) / 2, sum(high) / 2), (at, at))
                yield BeamSpan(number, (first, last), between, (low[1], high[0]))


def _flag_point_loads(sheet: Sheet, model: Model, span: BeamSpan, shape: Shape) -> None:
    (low, high), distances = span.clear, {}
    for load in (load for load in model.layout.plan.loads if not load.where.axes):
        at = coordinate(load.where.center, span.line.axes)
        if low < at < high and model.beam_under(load.where.center) == span.number:
            distances[load.origin.name, at] = min(at - low, high - at)
    if distances:
        names = ", ".join(dict.fromkeys(name for name, _ in distances))
        sheet.note(f"The point loads on its web are in its shear, and do not punch the slab: {names}.")
        flag_deep_region(sheet, shape.h, distances.values())


def check_beam(sheet: Sheet, forces: Forces, span: BeamSpan, spec: BeamSpec) -> Beam:
    """Each half takes its greatest hogging and shear.

    The torsion before cracking is held against the threshold, and stops at the cracking torque. The slab is designed
    with the cracked beam, so that beam's torsion is kept in full.
    """
    layout, slab, axis = forces.layout, forces.model.slab, span.line.axes
    assert slab.beam
    at = span.line.across(axis)[0]
    beside = Rect.of(axis, span.clear, (at - 24, at + 24))
    bays, inputs = layout.bays_touching(beside), forces.record_loads(sheet, beside)
    stations, M_start, M_end, V, T = forces.on_beam(span.number, bays)
    middles = (stations[:-1] + stations[1:]) / 2
    pieces, middle = (middles > span.clear[0]) & (middles < span.clear[1]), sum(span.clear) / 2
    M = np.concatenate([M_start, M_end], axis=1)

    def solved(on: Sheet, name: str, value: float, unit: str, about: str) -> float:
        return on.given(name, max(float(value), 0.0), unit, f"{about}, of all cases", source=SOLVER, inputs=inputs)

    ends = []
    for name, half in zip(span.ends, (middles <= middle, middles >= middle), strict=True):
        working, half = sheet.scope(f"at_{name}"), pieces & half if (pieces & half).any() else pieces
        Mu = solved(working, "M_face", -M[half].min(), "kip-ft", f"Greatest hogging moment toward {name}")
        Vu = solved(working, "V_face", np.abs(V[half]).max(), "kip", f"Greatest shear toward {name}")
        ends.append(End(f"at_{name}", Mu, Vu))
    Mu = solved(sheet, "M_span", M[pieces].max(), "kip-ft", "Greatest sagging moment")
    about = f"Greatest torsion once cracked, with {CRACKED_TORSION:.0%} of GJ"
    cracked = solved(sheet, "T_span", np.abs(T[pieces]).max(), "kip-ft", about)
    T = forces.on_beam(span.number, bays, uncracked=True).T
    Tu = solved(sheet, "T_uncracked", np.abs(T[pieces]).max(), "kip-ft", "Greatest torsion with the whole of GJ")
    ln = sheet.given("ln", span.clear[1] - span.clear[0], "ft", "Clear span", source="the plan")
    width = min(layout.plan.bays[bay].size(across(axis)) for bay in bays) - float(slab.beam.bw)
    clear = sheet.given("sw", max(width, 0.0), "ft", "Clear width of the slab beside it", source="the plan")
    bf = sheet.calc(flexure.edge_flange, slab.beam.bw, slab.h, clear, ln)
    shape = Shape(slab.beam.bw, slab.beam.h, ln, bf, slab.h, spec.cover or _COVER)
    _flag_point_loads(sheet, forces.model, span, shape)
    torsion = Torsion(Tu, equilibrium=cracked)
    return reinforce(sheet, slab.mix, shape, SpanForces(tuple(ends), Mu, torsion=torsion), spec)

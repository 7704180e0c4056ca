"""A frame's moments by the equivalent frame method, with patterned live load."""

from typing import NamedTuple

from floorspec.analysis.continuous import ContinuousBeam, MemberLoad, Uniform
from floorspec.calc import Sheet, greatest, show
from floorspec.codes.aci318 import direct_design
from floorspec.codes.aci318 import equivalent_frame as method
from floorspec.codes.asce7.combinations import LRFD, combinations
from floorspec.members.gravity import service_live
from floorspec.members.slab.forces import (
    DEAD,
    SOLVER,
    TOTAL,
    Face,
    Forces,
    Reaction,
    Service,
    not_negative,
    record_face,
)
from floorspec.members.slab.frame_line import FrameLine, record_frame_line
from floorspec.members.slab.frame_stiffness import Columns, Joint, record_joint, record_slab_beam
from floorspec.members.slab.loads import Load, overhang_moment, span_load
from floorspec.members.slab.model import Frame, Slab

_SPANS_EACH_SIDE = 3


class _Case(NamedTuple):
    """The factor on dead load, and the whole area load on each span."""

    label: str
    dead_factor: float
    q: list[float]


def _model(sheet: Sheet, slab: Slab, frame: Frame, columns: Columns, load: Load) -> FrameLine:
    """The spans near the bay, with their stiffnesses among the `inputs`."""
    grid = slab.grid
    first, last = max(frame.at - _SPANS_EACH_SIDE, 0), min(frame.at + 1 + _SPANS_EACH_SIDE, len(grid.spans(frame.axis)))
    slab_beam = record_slab_beam(sheet, slab, frame)
    kinds: dict[object, Joint] = {}
    joints = []
    for line in (grid.line(frame.axis, number) for number in range(first, last + 1)):
        kind = (slab.beam_on(line) is None, slab.drop_at(frame.line, line) is None)
        if kind not in kinds:
            sheet.heading(f"The joint at {line.name}, and those like it")
            kinds[kind] = record_joint(sheet.scope(f"joint_{line.name}"), slab, frame, line, slab_beam, columns)
        joints.append((line, kinds[kind]))
    model = record_frame_line(sheet, slab, frame, load, joints, slab_beam.Isb)
    return model._replace(inputs=[slab_beam.Isb, *(joint.Kec for joint in kinds.values()), *model.inputs])


def _cases(slab: Slab, model: FrameLine) -> list[_Case]:
    """The factored cases, then dead load and dead plus live load at service."""
    dead, spans, cases = float(slab.qD), model.spans, []
    for combination in combinations(slab.bay.codes.asce, LRFD, spans[0].cases):
        factor = combination.factor("D")
        live = [combination.of({**span.cases, "D": 0.0}) for span in spans]
        for words, shares in model.patterns if any(live) else model.patterns[:1]:
            label = f"{combination.label}, {words}" if words else combination.label
            cases.append(_Case(label, factor, [factor * dead + s * q for s, q in zip(shares, live, strict=True)]))
    service = [dead + service_live(slab.bay.codes.editions, span.cases) for span in spans]
    return [*cases, _Case("D", 1.0, [dead] * len(spans)), _Case("D + L", 1.0, service)]


class _Results(NamedTuple):
    """For each factored case and each end: what the bay's span and the span beyond put on the column's center."""

    labels: list[str]
    within: list[list[Face]]
    beyond: list[list[Face]]
    reactions: list[list[Reaction]]
    service: dict[str, Service]


def _solve(slab: Slab, frame: Frame, model: FrameLine) -> _Results:
    cases, forces, l1 = _cases(slab, model), model.crossing, float(frame.l1)
    w = [[q * float(frame.l2) + case.dead_factor * model.along for q in case.q] for case in cases]
    loads: list[list[MemberLoad]] = [
        [*(Uniform(span, each) for span, each in enumerate(row)), *(force.times(case.dead_factor) for force in forces)]
        for case, row in zip(cases, w, strict=True)
    ]
    beam = ContinuousBeam([span.segments for span in model.spans], model.supports, loads)

    def faces(span: int, far: bool) -> list[Face]:
        x = model.spans[span].length if far else 0.0
        results = zip(beam.moment(span, x).tolist(), beam.shear(span, x, after=not far).tolist(), w, strict=True)
        return [Face(-M, -V if far else V, row[span]) for M, V, row in results]

    within, beyond, reactions = [faces(model.at, False), faces(model.at, True)], [], []
    for side, end in enumerate(frame.ends):
        other, joint = model.at + (1 if side else -1), model.at + side
        beyond.append([] if end.is_edge else faces(other, not side)[:-2])
        q = [min(case.q[max(joint - 1, 0) : joint + 1]) for case in cases]
        results = zip(beam.reaction(joint).tolist(), beam.unbalanced_moment(joint).tolist(), q, strict=True)
        reactions.append([Reaction(R, -M if side else M, each) for R, M, each in results][:-2])
    turn, offset = (beam.rotation(model.at + 1) - beam.rotation(model.at)).tolist(), (l1 - float(frame.ln)) / 2
    service = {}
    for stage, row in ((DEAD, -2), (TOTAL, -1)):
        start, stop = within[0][row], within[1][row]
        moments = (start.hogging(offset), -start.hogging(_peak(start, l1)), stop.hogging(offset))
        service[stage] = Service((max(moments[0], 0.0), max(moments[1], 0.0), max(moments[2], 0.0)), turn[row])
    return _Results([case.label for case in cases[:-2]], [end[:-2] for end in within], beyond, reactions, service)


def _peak(start: Face, l1: float) -> float:
    return min(max(start.V / start.w, 0.0), l1)


def _negative_moment(sheet: Sheet, slab: Slab, frame: Frame, side: int, results: _Results, model: FrameLine) -> float:
    """At the column's face, on the side that gives more."""
    end = frame.ends[side]
    candidates = [(face, frame.l1) for face in results.within[side]]
    candidates += [(face, end.spans[side]) for face in results.beyond[side]]
    offsets = {l1: float(method.critical_offset(float(frame.c1), float(l1))) for l1 in end.spans}
    face, l1 = max(candidates, key=lambda pair: round(pair[0].hogging(offsets[pair[1]]), 6))
    M0, V0, w0 = record_face(sheet, face, f"the center of {end.name}", model.inputs)
    x = sheet.let("x", method.critical_offset(frame.c1, l1), "in", "From the center to the face", method.FACE_MOMENT)
    return not_negative(M0 - V0 * x + w0 * x**2 / 2)


def _positive_moment(sheet: Sheet, frame: Frame, results: _Results, model: FrameLine) -> float:
    l1 = float(frame.l1)
    face = min(results.within[0], key=lambda each: round(each.hogging(_peak(each, l1)), 6))
    M0, V0, w0 = record_face(sheet, face, f"the center of {frame.ends[0].name}", model.inputs)
    x = _peak(face, l1)
    x = sheet.let("x", V0 / w0 if 0 < x < l1 else frame.l1 if x else 0.0, "ft", "From there to the greatest moment")
    moment = not_negative(V0 * x - w0 * x**2 / 2 - M0)
    return sheet.let("M", moment, "kip-ft", "Positive moment of the frame", method.METHOD)


def _tabulate(sheet: Sheet, frame: Frame, results: _Results) -> None:
    header = ["Case", *(f"{what} at {end.name}" for end in frame.ends for what in ("M", "Reaction", "To the column"))]
    rows = []
    for row, label in enumerate(results.labels):
        ends = [(results.within[side][row].M, *results.reactions[side][row][:2]) for side in (0, 1)]
        cells = [
            show(value, unit) for end in ends for value, unit in zip(end, ("kip-ft", "kip", "kip-ft"), strict=True)
        ]
        rows.append([label, *cells])
    sheet.table("Results at the columns' centers", header, rows)


def equivalent_frame(sheet: Sheet, slab: Slab, frame: Frame, columns: Columns) -> Forces:
    load, wu = span_load(sheet, slab, frame, frame.l1)
    Mo = sheet.calc(direct_design.static_moment, wu, frame.ln)
    working = sheet.part("frame", "The equivalent frame", folded=True)
    model = _model(working, slab, frame, columns, load)
    model = model._replace(inputs=[*model.inputs, wu, slab.wall])
    results = _solve(slab, frame, model)
    if sheet.recording:
        _tabulate(working, frame, results)
    offset = (float(frame.l1) - float(frame.ln)) / 2
    faces = [[Face(f.hogging(offset), f.V - f.w * offset, f.w) for f in end] for end in results.within]
    negative, shears = [], []
    for side, end in enumerate(frame.ends):
        at = sheet.scope(f"at_{end.name}")
        moment = _negative_moment(at, slab, frame, side, results, model)
        if reach := slab.past_face(end):
            moment = greatest(moment, overhang_moment(slab, load, wu, frame.l2, reach))
        description = f"Negative moment of the frame at {end.name}, the larger from either side"
        negative.append(at.let("M", moment, "kip-ft", description, method.FACE_MOMENT))
        face = max(faces[side], key=lambda each: round(abs(each.V), 8))
        V = at.given("V", abs(face.V), "kip", f"Shear at the face of {end.name}", source=SOLVER, inputs=model.inputs)
        shears.append((V, at.given("w", face.w, "klf", "Load on the span in that case", method.PATTERNS, inputs=[wu])))
    moments = (negative[0], _positive_moment(sheet.scope("midspan"), frame, results, model), negative[1])
    return Forces(load, wu, Mo, moments, shears, faces, (), results.reactions, results.service)

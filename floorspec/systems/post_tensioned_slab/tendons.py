"""The profile along each axis of a bay or a floor, and the strands of each of its frames."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from floorspec.calc import Sheet
from floorspec.codes.asce7.combinations import LRFD, combinations
from floorspec.members.slab.frame_stiffness import Columns
from floorspec.members.slab.model import Slab
from floorspec.members.tendons import slab_tendons
from floorspec.members.tendons.losses import record_prestress
from floorspec.members.tendons.model import Tensioned
from floorspec.members.tendons.profile import DRAPES, draped, to_step
from floorspec.members.tendons.slab_strip import DesignStrip, usual_bar
from floorspec.spec.grid import AXES, Gridline, across
from floorspec.systems.post_tensioned_slab.frames import SolvedFrame, model_frame, solve_frame
from floorspec.systems.post_tensioned_slab.options import PostTensionedSlab


class Plate(NamedTuple):
    """A slab of known thickness, with what all its frames share. `banded` is an axis."""

    slab: Slab
    options: PostTensionedSlab
    columns: Columns
    fci: float
    sustained_live: float
    banded: str


class Tendons(NamedTuple):
    """Along one axis. `frames` and `strands` are by line; on those `overstressed`, design found no count to pass."""

    profile: Sequence[float]
    frames: Mapping[str, SolvedFrame]
    strands: Mapping[str, int]
    overstressed: frozenset[str] = frozenset()


def strip_of(
    sheet: Sheet, plate: Plate, solved: SolvedFrame, strands: float, heights: Sequence[float] = ()
) -> DesignStrip:
    """A frame with so many strands. `heights` are the tendon's, as recorded."""
    slab, model = plate.slab, solved.model
    codes, inputs = slab.bay.codes, [*slab.grid.spans(model.frame.axis), *heights]
    prestress = record_prestress(
        sheet, slab.mix, plate.fci, plate.options, model.section, strands, solved.tendon, inputs
    )
    member = Tensioned(
        codes=codes, mix=slab.mix, fci=plate.fci, section=model.section, prestress=prestress,
        combinations=combinations(codes.asce, LRFD, model.load.cases), sustained_live=plate.sustained_live,
        inputs=[*model.inputs, *heights], built=plate.options.built,
    )  # fmt: skip
    return DesignStrip(
        member,
        strands,
        model.frame.axis == plate.banded,
        slab.cover,
        usual_bar(slab.h),
        float(slab.bay.rules.max_ratio),
    )


def _profiles(plate: Plate, axis: str) -> Iterator[Sequence[float]]:
    """Anchored at mid-depth. Over an edge column, the tendon rises only to balance a cantilever."""
    slab, options, spans = plate.slab, plate.options, plate.slab.grid.spans(axis)
    if given := options.along(axis).profile:
        yield given
        return
    h, count, middle = slab.h, len(spans), slab.h / 2
    high = slab_tendons.high_point(h, slab.cover, axis == plate.banded)
    restraints = [slab_tendons.is_restrained(n, count, options.restrained) for n in range(count)]
    lows = [slab_tendons.low_point(slab.mix, h, slab.cover, slab.bay.fire_rating, each) for each in restraints]
    reach = slab.past_face(slab.grid.line(axis, 0))
    cantilever = (slab.qD * reach**2 / 2 + slab.wall * reach) / (slab.qD * max(spans) ** 2 / 8)
    for drape in DRAPES:
        rise = drape * (high - middle)
        edge = middle + min(to_step(drape * (high - min(lows)) * cantilever), rise)
        supports = [edge, *[middle + rise] * (count - 1), edge]
        yield draped(supports, [middle - drape * (middle - low) for low in lows], [L**2 for L in spans])


def _design_along(sheet: Sheet, plates: Sequence[Plate], axis: str) -> Tendons:
    """The fullest drape on which every frame passes in every span."""
    by_line: dict[Gridline, Plate] = {}
    for plate in plates:
        for line in plate.slab.bay.lines(across(axis)):
            by_line.setdefault(line, plate)
    given = {line.name: plate.options.strands_on(plate.slab.grid, line) for line, plate in by_line.items()}
    models = {line.name: model_frame(sheet.trial(), each.slab, line, each.columns) for line, each in by_line.items()}
    plate, tried = plates[0], []
    for profile in _profiles(plate, axis):
        frames = {name: solve_frame(model, profile) for name, model in models.items()}
        if plate.options.along(axis).profile and all(given.values()):
            return Tendons(profile, frames, {name: count or 0 for name, count in given.items()})
        strands, overstressed = {}, set()
        for name, solved in frames.items():
            spans, line = solved.tendon[solved.model.first :][: len(profile) // 2], solved.model.frame.line
            most = slab_tendons.MOST_AT_AN_EDGE if line.is_edge else slab_tendons.MOST_PRECOMPRESSION
            strands[name], passes = slab_tendons.choose_strands(
                sheet, lambda on, count, solved=solved: strip_of(on, plate, solved, count),  # type: ignore[misc]
                solved.all_stations, min(span.curvature for span in spans), most, given[name],
            )  # fmt: skip
            if not passes:
                overstressed.add(name)
        tried.append(Tendons(profile, frames, strands, frozenset(overstressed)))
        if not overstressed:
            return tried[-1]
    return tried[0]


def design_tendons(sheet: Sheet, plates: Sequence[Plate]) -> dict[str, Tendons]:
    """By axis, with each line designed once. The `plates` have plain floats, and one thickness, band and profile."""
    return {axis: _design_along(sheet, plates, axis) for axis in AXES}

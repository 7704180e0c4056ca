"""The thickness and the tendons of a bay, or of a whole floor."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from floorspec.calc import Sheet, plain, show
from floorspec.codes.aci318 import stud_rails
from floorspec.members.concrete.section import record_mix
from floorspec.members.tendons.slab_tendons import faults_of, thicknesses
from floorspec.spec.bay import Bay
from floorspec.spec.grid import AXES, across
from floorspec.systems.post_tensioned_slab.checking import check_plate, record_plate
from floorspec.systems.post_tensioned_slab.options import BayOptions, PostTensionedSlab
from floorspec.systems.post_tensioned_slab.tendons import Tendons, design_tendons
from floorspec.systems.two_way_slab.options import StudRails

_HOPELESS = 10**6
"""The faults of a bay that has a frame whose stresses no strands can mend."""


class Design(NamedTuple):
    """The thickness, and the `tendons` by axis."""

    h: float
    tendons: Mapping[str, Tendons]


def with_rails_allowed(options: PostTensionedSlab, year: int) -> PostTensionedSlab:
    """A slab whose thickness is designed may have stud rails, unless the spec forbids them."""
    if options.slab is None and options.stud_rails is None and year >= stud_rails.FIRST_EDITION:
        return replace(options, stud_rails=StudRails())
    return options


def _at_thickness(sheet: Sheet, bays: BayOptions, h: float) -> Design:
    return Design(h, design_tendons(sheet, [record_plate(sheet.trial(), *bay, h) for bay in bays]))


def _tried(sheet: Sheet, bay: Bay, options: PostTensionedSlab, design: Design) -> Sheet:
    trial = sheet.trial()
    check_plate(trial, record_plate(trial, bay, options, design.h), design.tendons)
    return trial


def _is_overstressed(bay: Bay, design: Design) -> bool:
    return any(line.name in design.tendons[axis].overstressed for axis in AXES for line in bay.lines(across(axis)))


def _faults(sheet: Sheet, bays: BayOptions, design: Design) -> Iterator[int]:
    """A bay at a time, so that a search can stop at the first that has any."""
    sound = [(bay, options) for bay, options in bays if not _is_overstressed(bay, design)]
    yield _HOPELESS * (len(bays) - len(sound))
    for bay, options in sound:
        yield faults_of(_tried(sheet, bay, options, design), bay.rules.max_ratio)


def _thinnest(sheet: Sheet, bays: BayOptions) -> tuple[Design, bool]:
    """The thinnest slab that passes in every bay; or, if none does, the thinnest with the fewest failures."""
    bay, misses = bays[0][0], []
    mix = record_mix(sheet.trial(), bay.codes, bay.materials.concrete, bay.materials.rebar)
    for h in thicknesses(mix, max(*bay.grid.x, *bay.grid.y), bay.fire_rating):
        design = _at_thickness(sheet, bays, h)
        faults = _faults(sheet, bays, design)
        if not (first := next(filter(None, faults), 0)):
            return design, True
        misses.append((design, chain([first], faults)))
    return min(misses, key=lambda miss: sum(miss[1]))[0], False


def design_plate(sheet: Sheet, bays: BayOptions) -> Design:
    """The `bays` give the same of the thickness, the bands and the profiles."""
    bays = plain([(bay, with_rails_allowed(options, bay.codes.aci)) for bay, options in bays])
    h = bays[0][1].slab
    return _at_thickness(sheet, bays, h) if h else _thinnest(sheet, bays)[0]


def what_passes(sheet: Sheet, bays: BayOptions) -> str:
    """The remedy for bays that fail as they are asked for."""
    free = plain([(bay, with_rails_allowed(asked.resized(), bay.codes.aci)) for bay, asked in bays])
    if h := plain(bays[0][1].slab):
        same = [(bay, replace(options, slab=h)) for bay, options in free]
        design = _at_thickness(sheet, same, h)
        if all(_tried(sheet, *bay, design).ok for bay in same):
            return "This thickness passes, with its tendons, bars and any stud rails designed"
    design, passes = _thinnest(sheet, free)
    return (
        f"A slab of {show(design.h, 'in')} passes, with its steel designed" if passes else "No thickness tried passes"
    )

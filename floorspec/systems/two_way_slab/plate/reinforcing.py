"""One slab of known concrete: its analysis, and the bars and stud rails that it needs."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from floorspec.analysis.plate.mesh import Floats
from floorspec.calc import InputError, Sheet, plain
from floorspec.catalog.bars import Bar, BarSet
from floorspec.codes.aci318 import detailing, two_way
from floorspec.members.concrete.beam import BeamSpec
from floorspec.members.concrete.section import record_mix
from floorspec.members.plate.bands import Band, bands_of
from floorspec.members.plate.cracking import Sags, cracked_sags
from floorspec.members.plate.edge_beams import beam_spans
from floorspec.members.plate.forces import Forces
from floorspec.members.plate.joints import Connection, design_support, supports_of
from floorspec.members.plate.layout import Layout
from floorspec.members.plate.loading import PlateLoads
from floorspec.members.plate.model import Model, Slab, record_springs
from floorspec.members.plate.necks import necks_of, trim_bars_needed
from floorspec.members.plate.placing import BarSizes, Placer, largest_bars, sizes_to_try
from floorspec.members.plate.sections import Sections, record_depths
from floorspec.members.plate.strips import Region
from floorspec.members.plate.trims import trims_of
from floorspec.members.slab.joint_punching import Punched
from floorspec.members.slab.model import Outline, record_edge_beam
from floorspec.members.slab.stud_ring import Rails
from floorspec.model.plan import Plan
from floorspec.systems.two_way_slab.checking import record_outline
from floorspec.systems.two_way_slab.plate.keys import PlateKeys, given_bars, refuse_unknown_members

_LEAST_DEPTH = 0.5


class Meshed(NamedTuple):
    """What every thickness of a plan shares."""

    layout: Layout
    regions: Sequence[Region]
    loads: PlateLoads


def record_slab(sheet: Sheet, plan: Plan, keys: PlateKeys, outline: Outline) -> Slab:
    criteria, own = plan.criteria, keys.own
    sheet.heading("Materials and sizes")
    mix = record_mix(sheet, criteria.codes, criteria.materials.concrete, criteria.materials.rebar)
    h, drop, size = record_outline(sheet, own, outline)
    zones = {
        name: sheet.given(f"zones.{name}.slab", thickness, "in", f"Thickness in zone {name}", symbol="hz")
        for name, thickness in dict(keys.zones.values()).items()
    }
    cover = sheet.given("cover", own.cover or detailing.SLAB_COVER, "in", "Clear cover", detailing.COVER)
    beam = record_edge_beam(sheet.scope("edge_beam"), mix, size, h, (own.beams or BeamSpec()).d) if size else None
    zoned = {cell: zones[name] for cell, (name, _) in keys.zones.items()}
    return Slab(mix=mix, h=h, zoned=zoned, cover=cover, drop=drop, beam=beam, springs=record_springs(sheet, plan))


class Reinforced:
    """Nothing in it is left to design. `largest` is the bar that sets each layer's depth."""

    def __init__(self, sheet: Sheet, meshed: Meshed, keys: PlateKeys, outline: Outline) -> None:
        layout, self._trial = meshed.layout, sheet.trial()
        self.keys, self.outline, self.regions = keys, outline, meshed.regions
        slab = plain(record_slab(self._trial, layout.plan, keys, outline))
        self.forces = Forces(self._trial, Model(layout, slab), meshed.loads)
        self.sections = {region: Sections(self.forces, region) for region in self.regions}
        places, self.spans = list(supports_of(self.forces, self.regions)), list(beam_spans(self.forces.model))
        self.supports, names = [each for each in places if not each.on_beam], [each.name for each in places]
        refuse_unknown_members(keys, layout, self.regions, names, [span.name for span in self.spans])
        for sizes in sizes_to_try(float(outline.h), keys.own.bar):
            placer = self._place(sizes)
            if placer.is_roomy:
                break
        self.schedule, self.steel = placer.schedule, placer.steel
        self.trims, self.necks = list(trims_of(self.steel)), necks_of(layout)
        bar, most = sizes.over_columns, float(layout.plan.criteria.rules.max_ratio)
        for trim in self.trims:
            necks = (neck for neck in self.necks if neck.key == trim.key)
            counts = (trim_bars_needed(self.forces, neck, self.by_cell, self.depths, bar, most) for neck in necks)
            self.schedule.trims.setdefault(trim.key, trim.designed(bar, max(counts, default=1)))
        self.integrity = keys.own.bars.integrity or str(BarSet(((two_way.INTEGRITY_BARS, sizes.over_columns),)))

    def _place(self, sizes: BarSizes) -> Placer:
        forces, keys, trial = self.forces, self.keys, self._trial
        most = float(forces.layout.plan.criteria.rules.max_ratio)
        given = given_bars(keys, forces.layout, self.regions)
        self.largest: dict[tuple[str, str], Bar] = largest_bars(forces, self.regions, given, sizes)
        self.depths = record_depths(trial, forces.model, self.largest, keys.own.d)
        if min(self.depths.values()) + forces.model.h.min() - float(self.outline.h) < _LEAST_DEPTH:
            raise InputError(".slab", "The slab is too thin for its cover and bars. Thicken it, or use smaller bars.")
        self.connections: dict[str, Connection] = {}
        self.bands: dict[str, list[Band]] = {}
        bands: list[tuple[Band, Punched]] = []
        for support in self.supports:
            allowed = keys.allowed_at(support.name)
            punched, self.connections[support.name] = design_support(trial, forces, support, self.depths, allowed, most)
            if punched and support.number is not None:
                self.bands[support.name] = list(bands_of(forces, self.regions, support, punched))
                bands += [(band, punched) for band in self.bands[support.name]]
        placer = Placer(trial, forces, given, sizes, self.depths, most)
        placer.place(self.sections, bands)
        return placer

    @cached_property
    def rails(self) -> Mapping[str, Rails | None]:
        return {name: connection.rails for name, connection in self.connections.items()}

    @cached_property
    def by_cell(self) -> Mapping[tuple[str, str], Floats]:
        return self.steel.by_cell()

    @cached_property
    def sags(self) -> Sags:
        return cracked_sags(self._trial, self.forces, self.regions, self.by_cell, self.depths)

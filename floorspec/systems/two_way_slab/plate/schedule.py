"""A plate's schedules, its quantities, and its sizes as a spec would give them."""

from collections.abc import Iterator, Mapping

from floorspec.calc import Sheet, ratio_text, show, spec_text
from floorspec.catalog.bars import BARS, bar_set
from floorspec.codes.aci318 import two_way
from floorspec.members.plate.layers import NONE, Layer
from floorspec.members.plate.sections import outer_axis
from floorspec.members.plate.strips import TOP, strip_title
from floorspec.members.slab.stud_ring import Rails
from floorspec.spec.grid import AXES
from floorspec.systems.two_way_slab.plate.checking import Strength
from floorspec.systems.two_way_slab.plate.keys import RAISED
from floorspec.systems.two_way_slab.plate.reinforcing import Reinforced

_STEEL_DENSITY = BARS[9].weight / BARS[9].area


def _extent(slab: Reinforced, layer: Layer) -> str:
    places = slab.forces.layout.plan.places
    return " to ".join(places.coordinate_text(layer.axis, round(at / 3) * 3) for at in layer.along)


def _strip_rows(slab: Reinforced, strength: Strength, axis: str) -> Iterator[list[object]]:
    for region, _, check in (each for each in strength.flexure if each.region.axis == axis):
        layers = slab.steel.own[region]
        texts = ["mat" if region.face != TOP and region not in slab.schedule.even else layers[0].text]
        bars = " + ".join([*texts, *(each.text for each in layers[1:])])
        place = f"Top at {region.lines[0].name}" if region.face == TOP else f"Bottom, {region.place}"
        extent = _extent(slab, layers[-1]) if bars != "mat" else ""
        moments = [show(value or 0.0, "kip-ft") for value in (check.demand, check.capacity)]
        yield [
            strip_title(region.strip),
            place,
            show(region.width, "ft", 3),
            bars,
            extent,
            *moments,
            ratio_text(check.ratio),
        ]


def _support_rows(slab: Reinforced, strength: Strength) -> Iterator[list[object]]:
    for support in slab.supports:
        bands = [slab.steel.bands.get((support.name, axis)) for axis in AXES]
        texts = [
            band and f"{band.text} in {show(band.width, 'in', 3)}, {show(band.along[1] - band.along[0], 'ft', 3)} long"
            for band in bands
        ]
        yield [
            support.title,
            *texts,
            slab.rails[support.name],
            "1" * slab.connections[support.name].raises,
            ratio_text(strength.punching[support.name].ratio),
        ]


def record_schedules(sheet: Sheet, slab: Reinforced, strength: Strength) -> float:
    """Record `slab_rebar`, the weight of the slab's bars."""
    layout, schedule, part = slab.forces.layout, slab.schedule, sheet.part("", "Schedules")
    if schedule.mat:
        part.state(
            "bottom_mat",
            schedule.mat,
            "Bottom mat, each way",
            source="" if slab.keys.own.bars.bottom_mat else "designed",
        )
    part.note(
        f"Bars along {outer_axis(layout)} lie outermost. Bottom bars are continuous or lapped, and bars that end at an"
        " edge or an opening are hooked. Added bottom bars lie beside any opening in their strip that leaves room."
    )
    for axis in AXES:
        header = ["Strip", "Place", "Width", "Bars", "Extent", "Mu", "φMn", "Ratio"]
        part.table(f"Strips along {axis}", header, _strip_rows(slab, strength, axis))
    header = ["At", "Added top bars along x", "Along y", "Stud rails", "Raised γf", "Punching ratio"]
    part.table("Bars and stud rails at the columns", header, _support_rows(slab, strength), answer=True)
    if slab.trims:
        rows = [
            [trim.opening.name, trim.axis, text, show(trim.length(text), "ft", 3)]
            for trim in slab.trims
            for text in [schedule.trims[trim.key]]
        ]
        part.table(
            "Trim bars, on each side of an opening and in each face", ["Opening", "Along", "Bars", "Length"], rows
        )
    volume = sum(map(slab.steel.volume, slab.steel.layers)) + sum(
        trim.volume(schedule.trims[trim.key]) for trim in slab.trims
    )
    through = sum(count * bar.area for count, bar in bar_set(slab.integrity).groups)
    volume += through * sum(
        region.along[1] - region.along[0] for region in slab.regions if region.is_column_strip and region.face != TOP
    )
    about = "Weight of the slab's bars, without laps or hooks"
    return part.given(
        "slab_rebar", volume * _STEEL_DENSITY, "lb", about, two_way.BAR_LENGTHS, symbol="Ws", source="the schedules"
    )


def rails_summary(rails: Mapping[str, Rails | None]) -> list[tuple[str, str]]:
    """From the rails of each column and each point load, by its name."""
    columns = [bool(own) for name, own in rails.items() if name.startswith("column_")]
    loads = sum(map(bool, rails.values())) - sum(columns)
    places = [f"{sum(columns)} of {len(columns)} columns"] * any(columns)
    places += [f"{loads} point load{'s' * (loads > 1)}"] * bool(loads)
    return [("stud rails", f"at {' and '.join(places)}")] if places else []


def formwork(slab: Reinforced) -> float:
    """The soffit, the slab's edges, and the sides of drop panels and beams."""
    model, plan = slab.forces.model, slab.forces.layout.plan
    h, drop, beam = slab.outline
    area = plan.area + float(h) * sum(edge.measure for edge in plan.outline)
    if drop:
        area += 2 * float(drop.x + drop.y) * float(drop.depth) * len(plan.columns)
    return area + (2 * float(beam.depth - h) * sum(line.measure for line in model.beam_lines) if beam else 0.0)


def layout_sizes(slab: Reinforced) -> dict[str, object]:
    h, drop, beam = slab.outline
    sizes: dict[str, object] = {"slab": spec_text(h, "in")}
    if drop:
        sizes["drop_panel"] = {
            "size": [spec_text(drop.x, "ft"), spec_text(drop.y, "ft")],
            "depth": spec_text(drop.depth, "in"),
        }
    if beam:
        sizes["edge_beam"] = {"width": spec_text(beam.width, "in"), "depth": spec_text(beam.depth, "in")}
    return sizes


def all_sizes(slab: Reinforced, strength: Strength, adds_rails: bool) -> dict[str, object]:
    """Each strip, column, opening and beam is one entry of `members`."""
    schedule, members = slab.schedule, dict[str, dict[str, object]]()
    for region in slab.regions:
        text = schedule.even[region] if region.face == TOP else schedule.added[region]
        members.setdefault(region.strip, {})[region.place] = str(text)
    for name, rails in slab.rails.items():
        if slab.keys.rails_at(name):
            members[name] = {"stud_rails": rails.sizes if rails else NONE}
        if slab.connections[name].raises:
            members.setdefault(name, {})["gamma_f"] = RAISED
    for (name, axis), text in schedule.bands.items():
        members.setdefault(name, {})[f"band_{axis}"] = str(text)
    for (name, axis), text in schedule.trims.items():
        members.setdefault(f"opening_{name}", {})[f"trim_{axis}"] = str(text)
    members |= {name: beam.cage.sizes for name, (beam, _) in strength.beams.items()}
    bars = {"integrity": str(slab.integrity), **({"bottom_mat": str(schedule.mat)} if schedule.mat else {})}
    return {**layout_sizes(slab), **({"stud_rails": "auto"} if adds_rails else {}), "bars": bars, "members": members}

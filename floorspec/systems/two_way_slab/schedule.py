"""The bar schedule, the weight of the bars, and the bars as a spec would give them."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from floorspec.calc import Sheet, show, spec_text
from floorspec.codes.aci318 import stud_rails, two_way
from floorspec.members.slab.column_strip import Strip
from floorspec.members.slab.steel import outer_axis
from floorspec.members.slab.strips import weight_per_length
from floorspec.spec.grid import across
from floorspec.systems.two_way_slab.checking import Checked, SharedSizes
from floorspec.systems.two_way_slab.options import TwoWaySlab

# How far top bars run from the column's face, as a share of the longer clear span.
_COLUMN_STRIP, _WITH_DROP, _MIDDLE_STRIP = 0.30, 0.33, 0.22


class Run(NamedTuple):
    """One set of bars within the bay, from `start` to `stop` along its strip. `place` is 0, 1 or 2."""

    strip: Strip
    place: int
    start: float
    stop: float

    @property
    def text(self) -> str:
        return str(self.strip.bars(self.place).bars)

    @property
    def weight(self) -> float:
        """The bay's share: half of a column strip that a neighbor shares."""
        line = self.strip.line
        share = 0.5 if line and not line.is_edge else 1.0
        return share * weight_per_length(self.text, self.strip.width) * (self.stop - self.start)


def _top_reach(checked: Checked, strip: Strip, side: int) -> float:
    """From the gridline into the bay: the code's least, or past the last of any hogging under patterned load."""
    slab, bay = checked.slab, checked.slab.bay
    frames = [checked.frames[line.name] for line in ([strip.line] if strip.line else bay.lines(across(strip.axis)))]
    frame = frames[0].frame
    end, l1, ln, c1 = frame.ends[side], float(frame.l1), float(frame.ln), float(frame.c1)
    share = _MIDDLE_STRIP if strip.line is None else _WITH_DROP if slab.drop_at(strip.line, end) else _COLUMN_STRIP
    reach = share * (float(max(end.spans)) - c1)
    if strip.line:
        d = float(strip.depths[2 * side]) + (float(slab.drop.depth) if slab.drop else 0.0)
        reach = max(reach, two_way.least_top_reach(slab.mix.year, d))
    if frames[0].forces.reactions:
        hogging = max(face.reach(ln) for each in frames for face in each.forces.faces[side])
        reach = max(reach, hogging + max(float(strip.depths[2 * side]), 12 * strip.bars(2 * side).largest.diameter))
    return min(c1 / 2 + reach, l1 / 2)


def runs_of(checked: Checked) -> Iterator[Run]:
    for strip in checked.strips:
        l1 = float(checked.slab.bay.span(strip.axis))
        yield Run(strip, 0, 0.0, _top_reach(checked, strip, 0))
        yield Run(strip, 1, 0.0, l1)
        yield Run(strip, 2, l1 - _top_reach(checked, strip, 1), l1)


def _row(checked: Checked, run: Run) -> list[object]:
    strip, bay = run.strip, checked.slab.bay
    name = f"Column strip on {strip.line.name}" if strip.line else f"Middle strip along {strip.axis}"
    bars, weight = strip.bars(run.place), show(run.weight, "lb", 3)
    spacing = show(float(strip.width) / bars.number, "in", 3)
    if run.place == 1:
        extent = "Continuous, with two through each column" if strip.line else "Into both supports"
        return [name, "Bottom", run.text, spacing, extent, weight]
    end, length = bay.lines(strip.axis)[run.place // 2], run.stop - run.start
    extent = f"{show(length, 'ft', 3)} from the line"
    if length >= float(bay.span(strip.axis)) / 2:
        extent = "To midspan, and spliced there"
    count, width = strip.sets[strip.keys[run.place]].bands.get(f"band_at_{end.name}", ("", 0.0))
    if not isinstance(count, str):
        spacing = f"{count} within {show(width, 'in', 3)} over the column"
    return [
        name,
        f"Top at {end.name}",
        run.text,
        spacing,
        extent + ("; hooked at the edge" if end.is_edge else ""),
        weight,
    ]


def _beam_tops_may_differ(checked: Checked, shared: SharedSizes) -> bool:
    return any(beam.cage.top and line not in shared.beam_tops for line, (beam, _) in checked.beams.items())


def record_schedule(sheet: Sheet, checked: Checked, runs: list[Run], shared: SharedSizes) -> float:
    """Record `slab_rebar`, the weight of the slab's bars between the bay's gridlines."""
    sheet.heading("Bar schedule")
    if sheet.recording:
        header = ["Strip", "Place", "Bars", "Spacing", "Extent", "Weight in this bay"]
        sheet.table("Bars of the slab", header, [_row(checked, run) for run in runs], answer=True)
        outer = outer_axis(checked.slab.bay)
        order = f"Bars along {outer} lie outermost." if outer else "Either direction's bars may lie outermost."
        sheet.note(order)
        if not checked.slab.bay.whole_floor or _beam_tops_may_differ(checked, shared):
            where = " in an edge beam" if checked.slab.bay.whole_floor else ""
            sheet.note(f"Where the next bay needs more top bars{where} at a shared column, the greater number governs.")
        rails = [[name, str(each)] for name, each in checked.rails.items() if each]
        if rails:
            sheet.table(
                "Stud rails, with the first stud within d/2 of the column", ["Column", "Rails"], rails, answer=True
            )
    weight = sum(run.weight for run in runs) + checked.corner_rebar
    return sheet.given(
        "slab_rebar", weight, "lb", "Weight of the slab's bars, without laps or hooks",
        two_way.BAR_LENGTHS, symbol="Ws", source="the schedule", inputs=[run.strip.bars(run.place).As for run in runs],
    )  # fmt: skip


def layout_sizes(checked: Checked, chosen: Mapping[str, str]) -> dict[str, dict[str, object] | str]:
    """The concrete's sizes, and the keys that design has `chosen`."""
    slab = checked.slab
    sizes: dict[str, dict[str, object] | str] = {"slab": spec_text(slab.h, "in"), **chosen}
    if slab.drop:
        size = [spec_text(slab.drop.x, "ft"), spec_text(slab.drop.y, "ft")]
        sizes["drop_panel"] = {"size": size, "depth": spec_text(slab.drop.depth, "in")}
    if slab.beam:
        sizes["edge_beam"] = {"width": spec_text(slab.beam.bw, "in"), "depth": spec_text(slab.beam.h, "in")}
    return sizes


def spec_key(strip: Strip) -> str:
    return f"line_{strip.line.name}" if strip.line else strip.axis


def all_sizes(checked: Checked, options: TwoWaySlab, chosen: Mapping[str, str]) -> dict[str, object]:
    sizes = layout_sizes(checked, chosen)
    bars: dict[str, object] = {"corner": checked.corner_bars} if checked.corner_bars else {}
    for strip in checked.strips:
        bars[spec_key(strip)] = {key: size for placed in strip.sets.values() for key, size in placed.sizes.items()}
    if isinstance(beams := sizes.get("edge_beam"), dict):
        beams |= {f"line_{line}": beam.cage.sizes for line, (beam, _) in checked.beams.items()}
    if options.rails and checked.slab.mix.year >= stud_rails.FIRST_EDITION:
        sizes["stud_rails"] = {f"column_{name}": each.sizes if each else "none" for name, each in checked.rails.items()}
    return {**sizes, "bars": bars}

"""`at: all` for a plug-in that knows only single bays."""

from dataclasses import dataclass, field

import pytest

from floorspec import Floor, FloorSystem
from floorspec.systems.interface import Member
from support.runs import assert_same_when_written_back, run_text

DEPTH = {"x-unit": "in", "x-sized": True, "description": "A depth."}
SCHEMA = {"properties": {"slab": DEPTH}, "patternProperties": {"^girder_[A-Z]$": DEPTH}}
SPEC = {
    "codes": "IBC 2021",
    "loads": {"office": {"dead": "15 psf", "live": "50 psf"}},
    "grid": {"x": ["20 ft", "30 ft"], "y": ["20 ft"]},
    "bays": {"floor": {"at": "all", "systems": {"s": {"type": "rule_of_thumb"}}}},
}


@dataclass(frozen=True)
class Options:
    slab: float | None
    lines: dict[str, float] = field(default_factory=dict)


def system(deepest):
    """A girder needs a twentieth of the bay's own span, and the slab a sixtieth. `deepest` limits bay A1's girders."""

    def check(sheet, bay, options):
        L, slab = float(bay.span("x")), options.slab or float(bay.span("x")) / 60
        sheet.check("slab", "Slab", L / 60, slab, "in", "Rule")
        members = []
        for x, line in zip((0.0, L), bay.lines("x"), strict=True):
            name = f"girder_{line.name}"
            h = options.lines.get(name) or L / 20
            sheet.check(name, "Girder", L / 20, h, "in", "Rule", over="fail" if deepest > 18 else "warn")
            sheet.check(f"{name}_room", "Room", h, deepest if bay.corner == "A1" else 99, "in", "Rule")
            run = (x, 0.0), (x, float(bay.span("y")))
            members.append(Member(name=name, label=f"{h:g} in", runs=[run], weight=h, given=f"{h:g} in"))
        layout = {"slab": f"{slab:g} in"}
        sizes = {**layout, **{each.name: each.given for each in members}}
        return Floor(weight=slab / 1e4, depth=20.0, slab_depth=slab, layout=layout, sizes=sizes, members=members)

    return FloorSystem(type="rule_of_thumb", title="Rule of thumb", schema=SCHEMA, options=Options, check=check)


@pytest.mark.parametrize(("deepest", "shared"), [(24, "18 in"), (15, "12 in")])
def test_a_shared_member_takes_the_heavier_size_unless_the_other_fails_less(install, deepest, shared):
    install(system(deepest))
    results = run_text(SPEC)
    assert list(results.sizes.values()) == [
        {"slab": "6 in", "girder_A": "12 in", "girder_B": shared},
        {"slab": "6 in", "girder_B": shared, "girder_C": "18 in"},
    ]
    assert results.ok
    assert_same_when_written_back(results)

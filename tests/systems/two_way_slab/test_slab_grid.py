"""`at: all`: what bays share has one size, in reinforced and in post-tensioned slabs."""

import random
from collections import defaultdict

import pytest

from floorspec.runner.single import run_spec
from floorspec.spec.leaves import leaves_of, nested
from floorspec.systems.two_way_slab import grid
from floorspec.systems.two_way_slab.checking import ALONE
from support.runs import assert_same_when_written_back, assert_sound, load_text
from support.slabs import SlabRun, feet, slab_spec

PATH = "bays.b.systems.s"
UNEQUAL = {"x": feet(26, 16, 22), "y": feet(24, 20), "column": "18 in"}
KINDS = ["two_way_slab", "post_tensioned_slab"]


def sized(spec, fixed=None):
    return run_spec(load_text(spec), fixed=fixed, recording=False)


def thing(corner, key):
    """What a bay's key sizes, by the grid alone: `A1` is the bay between lines A and B, and 1 and 2."""
    letter, number = corner
    if (key[0] in ("bars", "edge_beam") and len(key) > 2) or key[0].startswith("line_"):
        strip, name = key[1:3] if key[0] in ("bars", "edge_beam") else key
        if strip in "xy":
            return (*key, number if strip == "x" else letter) if "_at_" in name else (*key, corner)
        is_continuous = "_at_" in name or name in ("strands", "top")
        return key if is_continuous else (*key, letter if strip[-1].isdigit() else number)
    return (*key, corner) if key == ("bars", "corner") else key


def disagreements(results):
    sizes = defaultdict(set)
    for path, keys in results.sizes.items():
        for key, value in leaves_of(keys).items():
            if key[0] == "stud_rails":
                key, value = key[:2], keys["stud_rails"][key[1]]
            sizes[thing(path[-2:], key)].add(str(value))
    return {name: found for name, found in sizes.items() if len(found) > 1}


def failing(results):
    return {id for id, check in results.checks.items() if check.status not in ("pass", "warn")}


def random_floor(seed):
    rng = random.Random(seed)
    x, y = ([rng.randint(17, 27) for _ in range(count)] for count in (3, 2))
    spans = {"x": feet(*x), "y": feet(*y), "column": "20 in", "edge": rng.choice(["10 in", "4 ft"])}
    system = [{}, {"drop_panel": "auto"}, {"edge_beam": "auto"}, {"type": "post_tensioned_slab"}][seed % 4]
    return slab_spec("all", grid=spans, bay={"wall": "500 plf"}, **system)


@pytest.mark.parametrize("seed", [*range(4), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(4, 12))])
def test_each_shared_thing_has_one_size(seed):
    results = sized(random_floor(seed))
    assert len(results.sizes) == 6
    assert not failing(results)
    assert not disagreements(results)


def test_bays_that_design_their_own_steel_disagree(monkeypatch):
    spec = slab_spec("all", grid=UNEQUAL, slab="10 in", edge_beam={"width": "16 in", "depth": "24 in"})
    assert not disagreements(sized(spec))
    monkeypatch.setattr(grid, "_design_steel", lambda sheet, bays, outline: {bay.at: ALONE for bay, _ in bays})
    names = {key[2].partition("_at_")[0] for key in disagreements(sized(spec))}
    assert names >= {"column_top", "middle_top", "top"}


def held_by_one_bay(kind):
    """A floor's designed sizes as bay B1 has them, with everything that it shares made heavier."""
    spec = slab_spec("all", grid=UNEQUAL, type=kind)
    leaves = leaves_of(sized(spec).sizes[f"{PATH}@B1"])
    rails = {"diameter": "0.75 in", "rails": 4, "spacing": "2 in", "studs": 20}
    leaves = {key: value for key, value in leaves.items() if key[0] != "stud_rails"}
    leaves |= {("stud_rails", "column_B2", key): value for key, value in rails.items()}
    for key, value in leaves.items():
        if key[-1] == "strands":
            leaves[key] = value + 1
        elif "-#" in str(value):
            count, _, size = value.partition("-")
            leaves[key] = f"{int(count) + 1}-{size}"
    return spec, leaves


@pytest.mark.parametrize("kind", KINDS)
def test_a_size_that_one_bay_gives_holds_in_its_neighbors(kind):
    spec, leaves = held_by_one_bay(kind)
    results = sized(spec, {f"{PATH}@B1": nested(leaves)})
    assert leaves.items() <= leaves_of(results.sizes[f"{PATH}@B1"]).items()
    assert results.sizes[f"{PATH}@A2"]["stud_rails"]["column_B2"]["studs"] == 20
    assert not disagreements(results)


def test_an_edge_beam_takes_the_top_bars_that_one_span_gives():
    spec = slab_spec("all", grid=UNEQUAL, slab="10 in", edge_beam={"width": "16 in", "depth": "24 in"})
    sizes = sized(spec, {f"{PATH}@B1": {"edge_beam": {"line_1": {"top": "5-#8"}}}}).sizes
    beams = [sizes[f"{PATH}@{corner}"]["edge_beam"]["line_1"] for corner in ("A1", "B1", "C1")]
    assert [beam["top"] for beam in beams] == ["5-#8"] * 3
    assert beams[0]["top_edge"] != "5-#8"


def test_bays_that_give_different_sizes_check_their_own():
    given = {"A1": ("10 in", "14-#6"), "B1": ("11 in", "15-#6")}
    fixed = {
        f"{PATH}@{corner}": {"slab": h, "bars": {"line_1": {"column_top_at_B": bars}}}
        for corner, (h, bars) in given.items()
    }
    sizes = sized(slab_spec("all", grid=UNEQUAL), fixed).sizes
    for corner, expected in given.items():
        own = sizes[f"{PATH}@{corner}"]
        assert (own["slab"], own["bars"]["line_1"]["column_top_at_B"]) == expected


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_shared_sizes_print_as_designed(kind):
    run = SlabRun(at="all", grid=UNEQUAL, type=kind)
    bars = "line_2.column_top_at_B.bars" if kind == "two_way_slab" else "line_2.at_B.top.bars"
    steps = {step.id: step for step in run.results.steps}
    assert {steps[f"b.s.{corner}.{id}"].source for corner in ("A1", "B2") for id in ("slab", bars)} == {"designed"}
    assert_sound(run.results)


@pytest.mark.slow
def test_the_method_that_design_chose_is_among_the_sizes():
    results = SlabRun(at="all", grid={"x": feet(24, 24, 24), "y": feet(24, 24, 24), "column": "14 in"}).results
    assert {sizes.get("method") for sizes in results.sizes.values()} == {"equivalent_frame"}
    assert_same_when_written_back(results)

"""`at: all`: each beam and girder is one member, whichever bay reports it."""

import random

import pytest
from pytest import approx

from floorspec.runner.single import run_spec
from support.one_way import floor_spec, random_bay
from support.runs import assert_same_when_written_back, assert_sound, run_text

pytestmark = pytest.mark.slow

SLAB = {"type": "one_way_slab", "span": "x", "spacing": "10 ft", "slab": "5 in"}
PATH = "bays.bay.systems.floor"
HELD = [("A1", "5 in", "36 in"), ("B1", "6 in", "38 in")]


def whole(system, x=(36, 20), y=(30,), **keys):
    return run_text(floor_spec(system, x=x, y=y, at="all", **keys))


def ratios(results, prefix):
    """All but the check against the bay's own beams."""
    found = {id.removeprefix(prefix): check.ratio for id, check in results.checks.items() if id.startswith(prefix)}
    return {name: ratio for name, ratio in found.items() if name != "beam_depth"}


def test_a_girder_carries_the_real_beams_of_both_sides():
    results = whole(SLAB)
    values = {id.removeprefix("bay.floor."): each.value for id, each in results.values.items()}
    stems = [0.150 * values[f"{bay}.beam.width"] * (values[f"{bay}.beam.depth"] - 5) / 144 for bay in ("A1", "B1")]
    assert stems[0] != stems[1]
    # The support moment is (36^3 + 20^3) / (8 * 56) = 122, so the reaction is 28 + 122 / 36 + 122 / 20 ft.
    carried = 28 + 122 / 36 + 122 / 20
    PD = (0.0625 + 0.020) * 10 * carried + (18 * stems[0] + 10 * stems[1]) * carried / 28
    assert [values[f"{bay}.girder_B.PD"] for bay in ("A1", "B1")] == approx([PD, PD])
    assert values["B1.girder_B.depth"] >= values["A1.beam.depth"]
    assert_sound(results)


@pytest.mark.parametrize(("seed", "kind"), [(4, "one_way_joist"), (5, "one_way_slab"), (9, "one_way_slab")])
def test_two_bays_make_the_same_checks_of_the_member_between_them(seed, kind):
    dice = random.Random(seed)
    spec = random_bay(dice, kind)
    spec["grid"].update(x=[f"{n} ft" for n in dice.sample(range(20, 36), 2)], y=["22 ft", "29 ft"])
    spec["bays"]["bay"].update(at="all", systems={"floor": {"type": kind, "span": "x", "beam": {}}})
    results = run_text(spec)
    assert results.ok
    for name, one, other in (("girder_B", "A1", "B1"), ("girder_B", "A2", "B2"), ("beam_2", "B1", "B2")):
        assert results.sizes[f"{PATH}@{one}"][name] == results.sizes[f"{PATH}@{other}"][name]
        own = ratios(results, f"bay.floor.{one}.{name}.")
        assert len(own) > 10
        assert own == approx(ratios(results, f"bay.floor.{other}.{name}."))
    assert_same_when_written_back(results)


def test_a_size_that_one_bay_holds_is_the_neighbors_too():
    results = whole(SLAB)
    held = {"width": "20 in", "depth": "40 in", "bottom": "7-#9"}
    again = run_spec(results.spec, fixed={f"{PATH}@B1": {"girder_B": held}})
    assert results.sizes[f"{PATH}@A1"]["girder_B"]["depth"] != "40 in"
    assert again.sizes[f"{PATH}@A1"]["girder_B"].items() >= held.items()


def test_each_bay_checks_what_it_holds_where_two_differ():
    held = {f"{PATH}@{bay}": {"slab": h, "girder_B": {"depth": d}} for bay, h, d in HELD}
    again = run_spec(whole({**SLAB, "slab": "auto"}).spec, fixed=held)
    found = [(bay, again.sizes[f"{PATH}@{bay}"]) for bay, *_ in HELD]
    assert [(bay, sizes["slab"], sizes["girder_B"]["depth"]) for bay, sizes in found] == HELD


def test_a_tendon_is_one_along_its_line():
    system = {"type": "one_way_joist", "span": "x", "girder": {"post_tensioned": True}}
    results = whole(system, x=(26, 26), y=(40, 28), load={"dead": "20 psf", "live": "80 psf"})
    keys = [results.sizes[f"{PATH}@{bay}"]["girder_B"] for bay in ("A1", "A2", "B1", "B2")]
    assert len({repr([each[key] for key in ("width", "depth", "strands", "profile")]) for each in keys}) == 1
    assert results.ok
    assert_sound(results)
    assert_same_when_written_back(results)

import codecs
import random
from pathlib import Path

import pytest
import yaml

import floorspec as api
from floorspec.runner.kinds import KINDS
from support.command import BAY, BEAM, PLAN, floorspec
from support.runs import ROOT, assert_sound

pytestmark = pytest.mark.slow

MORE = {"loads.office.live": "150 psf"}
BUILDING = """\
codes: IBC 2021
loads:
  office: {dead: 15 psf, live: 80 psf}
grid: {x: [28 ft, 24 ft], y: [26 ft]}
plans:
  floor:
    systems:
      steel: {type: composite_steel, span: x, spacing: 9 ft}
building:
  levels:
    L2: {elevation: 14 ft, floor: floor.steel}
    L3: {elevation: 28 ft, floor: floor.steel}
snow: none
rain: none
wind: none
columns:
  all: {type: steel_column, at: all, footing: 4 ksf}
"""


def system(kind, at="B2", keys=""):
    return BAY.replace("at: B2", f"at: {at}").replace("composite_steel, span: x, spacing: 10 ft", kind + keys)


def run(overrides=None, **options):
    return api.run(api.load("a.yaml", overrides=overrides, **options))


def locked(project, text):
    floorspec("lock", project("a.yaml", text))
    return Path("a.lock").read_text("utf-8")


def failing(results):
    return {id for id, check in results.checks.items() if check.status == "fail"}


def members(text):
    return yaml.safe_load(text)["plans.second.systems.steel"]["members"]


SPECS = {
    **{kind: system(kind) for kind in KINDS.names("systems")},
    "all_bays": system("composite_steel", "all", ", span: x, spacing: 10 ft"),
    "plan": PLAN,
    "building": BUILDING,
}


@pytest.mark.parametrize("name", SPECS)
def test_sizes_stay_while_the_load_grows_and_what_fails_is_resized(project, name):
    project("a.yaml", SPECS[name])
    free = run()
    floorspec("lock", "a.yaml")
    assert {id: (check.status, pytest.approx(check.ratio)) for id, check in free.checks.items()} == {
        id: (check.status, check.ratio) for id, check in run().checks.items()
    }
    loaded = run(MORE)
    assert loaded.sizes == free.sizes
    assert [row["weight_psf"] for row in loaded.comparison] == [row["weight_psf"] for row in free.comparison]
    assert failing(loaded)
    assert "lock.new" not in loaded.checks
    floorspec("lock", "a.yaml", "--failing", "--set", "loads.office.live=150 psf")
    assert failing(run(MORE)) <= failing(run(MORE, redesign=True))


def test_a_lock_has_a_version_and_one_member_a_line_and_is_written_the_same_again(project):
    text = locked(project, PLAN)
    assert "\nfloorspec_lock: 1\n" in text
    assert len([line for line in text.splitlines() if "shape" in line]) == len(members(text)) == 11
    assert "No size changed." in floorspec("lock", "a.yaml", "--set", "loads.office.live=150 psf")
    assert Path("a.lock").read_text("utf-8") == text
    assert_sound(run())


def test_only_what_fails_is_resized(project):
    before = members(locked(project, PLAN.replace("1 + 12 ft", "1 + 10 ft")))
    heavy = {"plans.second.point_loads.safe.dead": "25 kip"}
    named = {id.split(".")[2] for id in failing(run(heavy))}
    output = floorspec("lock", "a.yaml", "--failing", "--set", "plans.second.point_loads.safe.dead=25 kip")
    after = members(Path("a.lock").read_text("utf-8"))
    assert "A1_1" in named
    assert {name for name in before if before[name] != after[name]} == named
    assert "second.steel.A1_1" in output
    assert not failing(run(heavy))


def test_a_name_with_an_at_sign_is_no_bay_of_a_whole_floor(project):
    heavy = "plans.second.point_loads.safe.dead=25 kip"
    changed = []
    for name in ("steel", "steel@9ft"):
        floorspec("lock", project("a.yaml", PLAN.replace("  steel:", f"  {name}:")), "--redesign")
        output = floorspec("lock", "a.yaml", "--failing", "--set", heavy, "--set", "loads.office.live=50 psf")
        changed.append([line.split()[0].rpartition(".")[2] for line in output.split("Change")[1].splitlines()[1:-1]])
    assert changed[0] == changed[1] != []


def test_a_failure_that_names_no_member_frees_those_that_it_rests_on(project):
    locked(project, PLAN + "design: lightest\n")
    project("a.yaml", PLAN.replace("    point_loads", "    vibration: {limit: 0.4 %g}\n    point_loads"))
    assert "second.steel.A1.vibration.acceleration" in failing(run())
    floorspec("lock", "a.yaml", "--failing")
    assert not failing(run())


WHOLE_FLOOR = """
codes: IBC 2021
loads: {office: {dead: 15 psf, live: 60 psf}}
grid: {x: [24 ft, 24 ft], y: [22 ft, 22 ft], column: 22 in, story_height: 12 ft}
bays:
  floor: {at: all, systems: {s: {type: SYSTEM}}}
members:
  beam: {type: steel_beam, span: 20 ft, loads: [{case: dead, w: 1 klf}]}
"""


@pytest.mark.parametrize(
    ("system", "live", "new_layout"),
    [
        ("two_way_slab", 66, False),
        ("two_way_slab", 100, True),
        ("post_tensioned_slab", 64, False),
        ("one_way_joist, span: x", 70, False),
        ("one_way_joist, span: x, girder: {post_tensioned: true}", 80, False),
        ("noncomposite_steel, span: x, spacing: 8 ft", 90, False),
    ],
)
def test_what_bays_share_is_freed_in_each_of_them_and_nothing_else_is(project, system, live, new_layout):
    text = WHOLE_FLOOR.replace("SYSTEM", system)
    before = yaml.safe_load(locked(project, text.replace("1 klf", "2 klf")))
    project("a.yaml", text.replace("60 psf", f"{live} psf"))
    assert failing(run())
    floorspec("lock", "a.yaml", "--failing")
    after = yaml.safe_load(Path("a.lock").read_text("utf-8"))
    assert not failing(run())
    # The beam is heavier than it need be, and would come back lighter if it were freed.
    assert after["members.beam"] == before["members.beam"]
    old, new = (
        {str([sizes.get(key) for key in ("slab", "pan", "deck")]) for path, sizes in lock.items() if "@" in path}
        for lock in (before, after)
    )
    assert len(new) == 1
    assert (old != new) == new_layout


def test_no_size_is_given_up_for_a_failure_that_no_size_mends(project):
    text = locked(project, PLAN.replace("10 ft}", "10 ft, members: {A1_1: {shape: W8x10, studs: 0, camber: none}}}"))
    assert failing(run())
    floorspec("lock", "a.yaml", "--failing", "--set", "loads.office.live=50 psf")
    assert Path("a.lock").read_text("utf-8") == text


def test_redesign_ignores_the_lock(project):
    text = locked(project, PLAN)
    assert failing(run(MORE))
    assert not failing(run(MORE, redesign=True))
    floorspec("lock", "a.yaml", "--redesign", "--set", "loads.office.live=150 psf")
    assert Path("a.lock").read_text("utf-8") != text
    assert not failing(run(MORE))


@pytest.mark.parametrize(
    ("text", "key", "id"),
    [
        (PLAN, "plans.second.systems.steel.members={B1-B2: W30x116}", "second.steel.B1-B2.shape"),
        (PLAN, "plans.second.systems.steel.members={B2-B1: W30x116}", "second.steel.B1-B2.shape"),
        (PLAN, "plans.second.systems.steel.girder=W30x116", "second.steel.B1-B2.shape"),
        (BAY, "bays.typical.systems.steel.girder=W30x116", "typical.steel.girder_B.shape"),
        (BAY.replace("10 ft}", "10 ft, girder: W27x84}"), "bays.typical.systems.steel.girder=W30x116",
         "typical.steel.girder_B.shape"),
        (BUILDING, "columns.all.shape=W30x116", "columns.all.B1.L2.shape"),
    ],
)  # fmt: skip
def test_the_spec_wins_over_the_lock(project, text, key, id):
    locked(project, text)
    assert run(dict([key.split("=")])).values[id].value == "W30x116"


def test_one_members_key_frees_no_other(project):
    before = members(locked(project, PLAN))
    results = run({"plans.second.systems.steel.members": "{B1-B2: W30x116}", "loads.office.live": "20 psf"})
    assert all(
        results.values[f"second.steel.{name}.shape"].value == keys["shape"]
        for name, keys in before.items()
        if name != "B1-B2"
    )


def test_members_that_come_and_go_are_named(project):
    locked(project, BUILDING)
    longer = run({"grid.x": "[28 ft, 24 ft, 24 ft]"}).checks
    assert longer["lock.new"].status == "warn"
    assert "floor.steel.C1-D1" in longer["lock.new"].note
    shorter = run({"grid.x": "[28 ft]"}).checks
    assert "floor.steel.B1-C1" in shorter["lock.idle"].note
    assert "columns.all.C1" in floorspec("lock", "a.yaml", "--set", "grid.x=[28 ft]")
    assert "lock.idle" not in run({"grid.x": "[28 ft]"}).checks


def test_another_type_or_name_frees_the_system(project):
    locked(project, BAY)
    assert "lock.new" in run({"bays.typical.systems.steel.type": "noncomposite_steel"}).checks
    project("a.yaml", BAY.replace("steel:", "other:"))
    assert {"lock.new", "lock.idle"} <= set(run().checks)


def test_a_key_that_is_no_size_is_named(project):
    project("a.lock", locked(project, BAY) + "  built: true\n")
    assert "built" in run().checks["lock.idle"].note


def test_explain_gives_the_line_of_the_lock(project):
    lines = locked(project, PLAN).splitlines()
    number = next(number for number, line in enumerate(lines, 1) if "A1_1:" in line)
    assert f"(a.lock:{number})" in floorspec("explain", "a.yaml", "second.steel.A1_1.flexure")


def test_editions_are_compared_on_the_locked_sizes(project):
    locked(project, BUILDING)
    before, after = (api.load("a.yaml", codes=codes, overrides=MORE) for codes in ("IBC 2015", "IBC 2021"))
    floorspec("diff", "a.yaml", "--from", "IBC 2015", "--set", "loads.office.live=150 psf")
    assert api.run(before).sizes == api.run(after).sizes == run().sizes
    assert ".shape," not in Path("out/a-diff/diff.csv").read_text("utf-8")


def test_odd_names_stay_text(project):
    name = 'a: "b" #1, {é}.2'
    spec = yaml.safe_load(BEAM.replace("    shape: W18x35\n", ""))
    spec["members"] = {name: spec["members"]["lintel"]}
    assert list(yaml.safe_load(locked(project, yaml.safe_dump(spec)))) == ["floorspec_lock", f"members.{name}"]
    assert failing(run({f"members.{name}.span": "40 ft"}))


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: yaml.safe_dump(yaml.safe_load(text)).encode(),
        lambda text: text.rstrip().lower().encode(),
    ],
)
def test_a_lock_is_read_as_people_save_it(project, save):
    text = locked(project, BAY)
    sizes = run().sizes
    Path("a.lock").write_bytes(save(text).replace(b"girder_b", b"girder_B").replace(b"girder_c", b"girder_C"))
    assert run(MORE).sizes == sizes


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("floorspec_lock: 1", "floorspec_lock: 2", "reads lock format 1, not 2. Upgrade"),
        ("floorspec_lock: 1", "codes: IBC 2021", "not a lock file"),
        ("    A1_1: {shape: W", "    A1_1: {shape: Z", "is not a W shape"),
        ("    A1_1: {shape", "    A1_1: {shap", "Did you mean 'shape'?"),
        ("    A1_1:", "<<<<<<< HEAD\n    A1_1:", "merge conflict"),
        ("    A1_1: {", "\tA1_1: {", "tab"),
    ],
)
def test_a_fault_in_the_lock_is_given_at_its_line(project, old, new, words):
    text = locked(project, PLAN)
    project("a.lock", text.replace(old, new))
    line = text[: text.index(old)].count("\n") + 1
    for command in ("run", "validate", "lock"):
        output = floorspec(command, "a.yaml", exit_code=2)
        assert output.startswith(f"a.lock:{line}: error")
        assert words in output
    assert Path("a.lock").read_text("utf-8") == text.replace(old, new)
    floorspec("lock", "a.yaml", "--redesign")
    assert Path("a.lock").read_text("utf-8") == text


def test_the_specs_own_fault_stays_the_specs(project):
    locked(project, PLAN)
    project("a.yaml", PLAN.replace("A + 10 ft", "A + 100 ft"))
    assert floorspec("run", "a.yaml", exit_code=2).startswith("a.yaml:8: error")


def test_a_lock_that_cannot_be_written_leaves_no_draft(project):
    project("a.lock/kept.txt", "")
    assert "cannot be written" in floorspec("lock", project("a.yaml", BAY), "--redesign", exit_code=2)
    assert sorted(path.name for path in Path().iterdir()) == ["a.lock", "a.yaml"]


def test_a_mutated_lock_gives_results_or_a_clear_error(project):
    lines, rng = locked(project, BUILDING).splitlines(), random.Random(5)
    odd = ("", "0", "-1 in", "1e9 ft", "[]", "{}", "[1, 2, 3]", "W44x335", "14K1", "auto", "{a: b}", "none", "#5")
    outcomes = set()
    for _ in range(40):
        number = rng.randrange(2, len(lines))
        pieces = lines[number].split(": ")
        index = rng.randrange(len(pieces))
        pieces[index:] = [*pieces[index : index + 1], rng.choice(odd) + "}" * rng.randrange(3)]
        project("a.lock", "\n".join([*lines[:number], ": ".join(pieces), *lines[number + 1 :]]))
        try:
            outcomes.add(bool(run().checks))
        except api.SpecError as error:
            outcomes.add({problem.file for problem in error.problems}.pop())
    assert outcomes == {True, "a.lock"}


def test_the_first_lock_format_still_opens():
    results = api.run(api.load(ROOT / "tests/cases/locked.yaml", overrides=MORE))
    assert results.values["floor.steel.A1_1.shape"].value == "W21x44"
    assert not {"lock.new", "lock.idle"} & set(results.checks)

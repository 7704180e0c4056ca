"""The specs that the benchmark runs."""

import re
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[1]
HELIOS, CHECKED_BAY = ROOT / "specs/helios.yaml", ROOT / "tests/cases/aisc-composite.yaml"
ELM_STREET, FLATS = ROOT / "specs/elm-street.yaml", ROOT / "specs/elm-street-flats.yaml"
LOADS = re.compile(r"((?:live|dead|services): )(\d+) psf")
BEAM = """\
codes: IBC 2021
members:
  beam:
    type: steel_beam
    span: 30 ft
    braces: continuous
    loads: [{case: dead, w: 0.5 klf}, {case: live, w: 1 klf}]
"""
BAY = """\
codes: IBC 2021
loads: {office: {dead: 15 psf, live: 80 psf}}
grid: {x: [30 ft, 30 ft, 30 ft], y: [30 ft, 30 ft, 30 ft]}
bays: {typical: {at: B2, systems: {steel: {type: composite_steel}}}}
"""
PLAN = """\
codes: IBC 2021
materials: {{concrete: {{fc: 5000 psi}}}}
loads: {{office: {{dead: 20 psf, live: 65 psf}}}}
grid: {{x: [{x}], y: [{y}], column: 22 in, story_height: 12 ft}}
plans: {{floor: {{systems: {{floor: {{type: {system}}}}}}}}}
"""
TOWER = """\
codes: IBC 2021
loads: {office: {dead: 20 psf, live: 50 psf, partitions: 15 psf}, roof: {dead: 15 psf, roof_live: 20 psf}}
grid: {x: 5 @ 30 ft, y: 3 @ 30 ft}
site: {exposure: B, hazards: {ASCE 7-16: {V: 115 mph, Ss: 0.2, S1: 0.06, site_class: D}}}
wind: {gust_factor: 0.85}
seismic: {system: steel_not_detailed}
columns: {interior: {type: steel_column, at: B2}}
frames: {south: {line: 2, lateral_share: 1/4, base: fixed}}
building:
  size: [150 ft, 90 ft]
  wall: 20 psf
  levels:
"""


def saved(folder: Path, name: str, text: str) -> Path:
    path = folder / f"{name}.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def copies(folder: Path, source: Path, count: int) -> Path:
    """A folder of them, each with its own loads, so that none repeats another's results."""
    specs, text = folder / f"{source.stem}-{count}", source.read_text("utf-8")
    specs.mkdir(exist_ok=True)
    for number in range(count):
        share = 1 - 0.1 * number / count
        saved(specs, str(number), LOADS.sub(lambda load, share=share: f"{load[1]}{share * float(load[2])} psf", text))
    return specs


def uneven_plan(folder: Path, system: str, along_x: int, along_y: int) -> Path:
    """No two spans are alike: each is 3 in longer than the last, from 25 ft along x and 22 ft along y."""

    def spans(first: int, count: int) -> str:
        return ", ".join(f"{first + number / 4} ft" for number in range(count))

    text = PLAN.format(x=spans(25, along_x), y=spans(22, along_y), system=system)
    return saved(folder, f"{system}-{along_x * along_y}", text)


def tower(folder: Path, levels: int) -> Path:
    """A building with one moment frame of five bays, whose sizes are designed."""
    loads = [*["office"] * (levels - 1), "roof"]
    rows = [f"    L{n}: {{elevation: {13 * n} ft, floor: 55 psf, load: {load}}}\n" for n, load in enumerate(loads, 1)]
    return saved(folder, f"tower-{levels}", TOWER + "".join(rows))


def flats_floor(folder: Path) -> Path:
    """The typical floor of Elm Street Flats, alone: a plate of 15 bays."""
    flats = yaml.safe_load(FLATS.read_text("utf-8"))
    floor = {key: flats[key] for key in ("project", "codes", "materials", "loads", "grid")}
    return saved(folder, "flats-floor", yaml.safe_dump({**floor, "plans": {"typical": flats["plans"]["typical"]}}))

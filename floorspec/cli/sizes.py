"""`lock` and `rate`, which hold a design's sizes."""

import sys
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import click

import floorspec
from floorspec.batch import package_name
from floorspec.cli import options
from floorspec.cli.options import FAILED
from floorspec.report.criteria import codes_line
from floorspec.report.delivery import Output
from floorspec.report.terminal import aligned, printable, run_summary
from floorspec.runner.kinds import KINDS
from floorspec.spec.loading import load_spec, lock_file

Names = tuple[str, ...]


@click.command()
@options.spec
@click.option("--failing", is_flag=True, help="Resize only the locked members that fail.")
@click.option("--redesign", is_flag=True, help="Ignore the lock file that is there, and write it afresh.")
@options.codes
@options.overrides
@click.option("--strict", is_flag=True, help="Exit 1 if a check fails or was not made.")
def lock(spec: Path, failing: bool, redesign: bool, strict: bool, **chosen: Any) -> None:
    """Write every designed size to <name>.lock beside the spec, so that later runs check them as given."""
    from floorspec.lock.holding import locked
    from floorspec.lock.saving import changes, save
    from floorspec.runner.locking import run_for_lock
    from floorspec.spec.lock_file import lock_text

    if failing and redesign:
        raise click.UsageError("--failing keeps the sizes that pass, and --redesign keeps none. Keep one.")
    if lock_file(spec) == spec:
        raise click.UsageError(f"{spec} has the name of a lock file. Name the spec, which ends in .yaml.")
    read = load_spec(spec, KINDS, **chosen, reads_lock=not redesign)
    for warning in read.warnings:
        click.echo(warning, err=True)
    results = run_for_lock(read, failing)
    parts = locked(read, results.sizes)
    save(lock_file(spec), lock_text(parts))
    click.echo(f"{spec}\n\n{run_summary(results)}")
    if read.lock:
        rows = list(changes(read.lock.parts, parts))
        click.echo(
            printable("\n".join(["", *aligned([("Member", "Change"), *rows])]) if rows else "  No size changed.")
        )
    click.echo(f"Wrote {lock_file(spec)}")
    sys.exit(FAILED if strict and not results.ok else 0)


@click.command()
@options.spec
@click.option("--load", "path", metavar="PATH", required=True, help="The load to raise: loads.office.live.")
@options.out
@options.codes
@options.overrides
@options.redesign
@options.formats
@options.templates
@options.bom
@click.option("--strict", is_flag=True, help="Exit 1 if a rating is under the spec's value, or not fully checked.")
@options.check
def rate(
    spec: Path, path: str, out: Path, overrides: Mapping[str, object], formats: Names, templates: Path | None,
    bom: bool, strict: bool, check: bool, **chosen: Any,
) -> None:  # fmt: skip
    """Find the greatest value of one load at which nothing fails, for each system, with what governs."""
    from floorspec.report.ratings import rating_files, rating_summary
    from floorspec.runner import rating

    read = floorspec.load(spec, overrides=overrides, **chosen)
    for warning in read.warnings:
        click.echo(warning, err=True)
    found = rating.rate(lambda more: floorspec.load(spec, overrides={**overrides, **more}, **chosen), path.strip())
    click.echo(rating_summary(found))
    render = partial(rating_files, read.project["name"], codes_line(read.codes), found)
    is_fresh = options.deliver(out / f"{package_name(spec)}-rate", render, Output(formats, templates, bom, check))
    is_enough = all(each.value and each.value >= found.given and not each.unchecked for each in found.ratings)
    sys.exit(FAILED if not is_fresh or (strict and not is_enough) else 0)

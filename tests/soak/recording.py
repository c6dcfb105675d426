"""Kills and starts devices, windows, recorders and verbs at random, and then checks the histories."""

import argparse
import os
import random
import shutil
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checks import Findings, check_site
from sites import Device, Site

# From the third to the last quarter of the run.
MOST_GROWTH_MB = 3.0
MOST_MORE_FILES = 8
Usage = list[tuple[float, int]]


def make_sites(programs: Path, folder: Path, start: float, first_port: int) -> list[Site]:
    def tcp(unit: int) -> Device:
        return Device(folder, start, unit, first_port + unit if first_port else 0)

    # Only a program that lives through the run can show a leak, so two sites spare one each.
    return [
        Site(programs, folder / "rough.panelside", [tcp(1), tcp(2), Device(folder, start, 3, None)], ""),
        Site(programs, folder / "recorder.panelside", [tcp(4), Device(folder, start, 5, None)], "recorder"),
        Site(programs, folder / "window.panelside", [tcp(6)], "window"),
    ]


def run_site(site: Site, until: float, chance: random.Random) -> Usage:
    usage = []
    try:
        for program in [*site.devices, site.spared or site.recorder]:
            program.start()
        while time.time() < until:
            time.sleep(chance.uniform(0, 0.5) if chance.random() < 0.2 else chance.uniform(1, 7))
            # A recorder that waits for a window holds less.
            if site.spared and (site.spared is site.window or not site.window.process):
                usage.append(site.spared.usage())
            site.disturb(chance)
    finally:
        for program in site.programs():
            program.end(gently=program is site.recorder)
    return usage


def check_memory(site: Site, usage: Usage, found: Findings) -> None:
    quarter = len(usage) // 4
    if quarter == 0:
        return
    parts = [usage[i * quarter:(i + 1) * quarter] for i in range(4)]
    memory = [median(megabytes for megabytes, _ in part) for part in parts]
    files = [median(count for _, count in part) for part in parts]
    print(f"The spared {site.project.stem}, by quarters: {', '.join(f'{each:.1f}' for each in memory)} MB;",
          ", ".join(f"{each:.0f}" for each in files), "open files")
    if memory[3] - memory[2] > MOST_GROWTH_MB or files[3] - files[1] > MOST_MORE_FILES:
        found.faults.append(f"The {site.project.stem} keeps growing")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, help="the folder of panelside and panelside-cli")
    parser.add_argument("--minutes", type=float, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--first-port", type=int, default=0, help="on 127.0.0.1; default: any free ones")
    options = parser.parse_args()
    folder = Path(tempfile.mkdtemp(prefix="soak-"))
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"):
        os.environ[name] = str(folder)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"

    start = time.time()
    sites = make_sites(options.programs.resolve(), folder, start, options.first_port)
    with ThreadPoolExecutor(len(sites)) as pool:
        chances = [random.Random(f"{options.seed} {site.project.stem}") for site in sites]
        usages = list(pool.map(run_site, sites, [start + options.minutes * 60] * len(sites), chances))
    run = (start, time.time())

    found = Findings()
    for site, usage in zip(sites, usages):
        check_site(site, run, found)
        check_memory(site, usage, found)
    print("Started and ended:", sum(len(site.window.lives) for site in sites), "windows,",
          sum(len(site.recorder.lives) for site in sites), "recorders,",
          sum(len(each.lives) for site in sites for each in site.devices), "devices;",
          sum(site.verbs for site in sites), "rounds of verbs")
    print(f"{found.samples} samples; recording went on within {found.longest_gap:.2f} s")
    print("Stated gaps:", dict(found.reasons))
    if found.faults:
        print("\n".join(found.faults), f"The files are in {folder}", sep="\n")
        return 1
    shutil.rmtree(folder)
    print("No sample is wrong, and none is missing outside a stated gap.")
    return 0


if __name__ == "__main__":
    sys.exit(main())

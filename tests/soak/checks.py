"""Compares what a site's history holds with what its devices answered, and with what was done to it."""

import json
import sqlite3
import subprocess
from collections import Counter
from contextlib import closing
from dataclasses import dataclass, field
from datetime import datetime

from clock_device import UNITS
from sites import PERIOD, POINT, TIMEOUT, Device, Site, Span

LONGEST_HAND_OVER = 3.0
# A silence that is shorter than this is a late poll, or a line that was lent for a moment.
LONGEST_UNSTATED = 1.5
# A program that starts with no other one running has nobody to take over from.
START_UP = 5.0


@dataclass
class Findings:
    samples: int = 0
    longest_gap: float = 0
    reasons: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)


def without(spans: list[Span], holes: list[Span]) -> list[Span]:
    for low, high in holes:
        pieces = [piece for a, b in spans for piece in ((a, min(b, low)), (max(a, high), b))]
        spans = [(a, b) for a, b in pieces if a < b]
    return spans


def longest(spans: list[Span]) -> float:
    return max((b - a for a, b in spans), default=0)


def samples_of(site: Site, device: Device) -> list[tuple[float, int]]:
    command = site.verb("history", "--json", "--name", device.name, POINT)
    lines = map(json.loads, subprocess.check_output(command, text=True).splitlines())
    return [
        (datetime.fromisoformat(line["time"].replace("Z", "+00:00")).timestamp(), int(line["values"][POINT]))
        for line in lines
        if line["values"].get(POINT) is not None
    ]


def stated_gaps(site: Site, device: Device, end: float) -> list[tuple[Span, str]]:
    query = """SELECT time / 1000.0, kind, facts FROM events
               WHERE kind LIKE 'recording.%' AND device IN (0, ?) ORDER BY time, rowid"""
    with closing(sqlite3.connect(site.project.with_suffix(".history"))) as history:
        events = history.execute(query, [device.unit]).fetchall()
    ends = [event[0] for event in events[1:]] + [end]
    return [
        ((time, until), json.loads(facts)["reason"])
        for (time, kind, facts), until in zip(events, ends)
        if kind == "recording.stopped"
    ]


def excused(site: Site, device: Device, run: Span) -> list[Span]:
    """When the device was down, a verb had its line, or nothing was there to record it."""
    lives = site.window.lives + site.recorder.lives
    nobody = without([run], [(a + START_UP, b) for a, b in lives if a + START_UP < b])
    # A device that died in the middle of a request may still owe its reply, which the client waits out.
    down = without([run], [(a + TIMEOUT, b) for a, b in device.lives if a + TIMEOUT < b])
    return nobody + down + device.lent


def check_device(site: Site, device: Device, run: Span, found: Findings) -> None:
    def fault(time: float, text: str) -> None:
        found.faults.append(f"{device.name} at {time - run[0]:.1f} s: {text}")

    answers = [line.split() for line in device.journal.read_text().splitlines()]
    newest = "0"
    for text, master in answers:
        if master < newest:
            fault(run[0] + int(text) // UNITS / 1000, "two masters took turns on the line")
        newest = max(newest, master)

    unused = {int(text) for text, _ in answers}
    samples = samples_of(site, device)
    found.samples += len(samples)
    for time, value in samples:
        if value not in unused or abs(time - run[0] - value // UNITS / 1000) > TIMEOUT:
            fault(time, f"{value} is stored twice, or is not what the device said then")
        unused.discard(value)

    stated = stated_gaps(site, device, run[1])
    found.reasons.update(reason for _, reason in stated)
    for (low, high), reason in stated:
        if any(low + 2 * PERIOD < time < high - 2 * PERIOD for time, _ in samples):
            fault(low, f"there are samples in a gap ({reason})")
    times = [time for time, _ in samples]
    excuses = excused(site, device, run)
    for hole in zip([run[0], *times], [*times, run[1]]):
        if hole[1] - hole[0] <= 2 * PERIOD:
            continue
        unstated = longest(without([hole], [span for span, _ in stated]))
        if hole[0] > run[0] and hole[1] < run[1] and unstated > LONGEST_UNSTATED:
            fault(hole[0], f"{unstated:.1f} s are missing, and no gap says why")
        gap = longest(without([hole], excuses))
        found.longest_gap = max(found.longest_gap, gap)
        if gap > LONGEST_HAND_OVER:
            fault(hole[0], f"{gap:.1f} s passed before recording went on")


def check_site(site: Site, run: Span, found: Findings) -> None:
    found.faults += site.failures + [text for each in site.programs() for text in each.surprises]
    for device in site.devices:
        check_device(site, device, run, found)

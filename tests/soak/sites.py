"""The programs of a long run of recording, and a note of when each could not be expected to work."""

import json
import random
import socket
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

POINT = "hr:0:u32"
PERIOD = 0.25
TIMEOUT = 2.0
Span = tuple[float, float]


@dataclass
class Program:
    command: list[str]
    log: Path
    process: subprocess.Popen[bytes] | None = None
    since: float = 0
    lives: list[Span] = field(default_factory=list)
    surprises: list[str] = field(default_factory=list)

    def start(self) -> None:
        self.since = time.time()
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(self.command, stdin=subprocess.DEVNULL, stdout=log, stderr=log)

    def end(self, gently: bool = False) -> None:
        if self.process is None:
            return
        if self.process.poll() is not None:
            self.surprises.append(f"{self.log.name}: ended by itself with {self.process.returncode}")
        self.lives.append((self.since, time.time()))
        (self.process.terminate if gently else self.process.kill)()
        self.process.wait()
        self.process = None

    def usage(self) -> tuple[float, int]:
        """Megabytes of its own in memory, and open files."""
        assert self.process is not None
        folder = Path(f"/proc/{self.process.pid}")
        own = next(line for line in (folder / "status").read_text().splitlines() if "RssAnon" in line)
        return int(own.split()[1]) / 1024, len(list((folder / "fd").iterdir()))


class Device(Program):
    def __init__(self, folder: Path, start: float, unit: int, port: int | None) -> None:
        """Without a port it is on a serial line. Port 0 is any free one."""
        self.unit, self.name = unit, f"device{unit}"
        self.journal = folder / f"{self.name}.answers"
        self.node = folder / f"{self.name}.tty"
        self.lent: list[Span] = []
        self.link: dict[str, Any] = {"id": 100 + unit, "timeoutMs": int(TIMEOUT * 1000), "retries": 1}
        if port is None:
            self.link |= {"medium": "serial", "port": str(self.node), "baud": 115200, "format": "8N1"}
            self.link |= {"framing": "rtu"}
        else:
            with socket.create_server(("127.0.0.1", port)) as free:
                self.link |= {"medium": "tcp", "host": "127.0.0.1", "port": free.getsockname()[1]}
                self.link |= {"framing": "tcp"}
        script = Path(__file__).with_name("clock_device.py")
        arguments = [script, start, unit, self.journal, self.link["port"]]
        super().__init__([sys.executable, *map(str, arguments)], folder / f"{self.name}.log")

    def start(self) -> None:
        self.process = subprocess.Popen(self.command, stdout=subprocess.PIPE)
        assert self.process.stdout is not None
        with self.process.stdout as said:
            said.readline()
        self.since = time.time()

    def end(self, gently: bool = False) -> None:
        # First, since the system gives the pseudo-terminal's number to the next who asks.
        self.node.unlink(missing_ok=True)
        super().end(gently)


class Site:
    """A project, its devices, its window and its recorder. `spared` names the program that is never ended."""

    def __init__(self, programs: Path, project: Path, devices: list[Device], spared: str) -> None:
        self.project, self.devices = project, devices
        self.cli = str(programs / "panelside-cli")
        self.window = Program([str(programs / "panelside"), str(project)], project.with_suffix(".window"))
        self.recorder = Program(self.verb("record"), project.with_suffix(".recorder"))
        self.spared = {"window": self.window, "recorder": self.recorder}.get(spared)
        self.verbs = 0
        self.failures: list[str] = []
        pens = [{"device": each.unit, "point": POINT, "periodMs": int(PERIOD * 1000)} for each in devices]
        members = {
            "format": "panelside-project",
            "version": 1,
            "nextId": 200,
            "links": [each.link for each in devices],
            "devices": [
                {"id": each.unit, "name": each.name, "type": "generic", "link": each.link["id"],
                 "unit": each.unit}
                for each in devices
            ],
            "sections": {"trends": {"pages": [{"name": "All", "pens": pens}]},
                         "window": {"selected": "trends"}},
        }
        project.write_text(json.dumps(members))

    def verb(self, name: str, *arguments: str) -> list[str]:
        return [self.cli, name, "--project", str(self.project), *arguments]

    def programs(self) -> list[Program]:
        return [self.window, self.recorder, *self.devices]

    def disturb(self, chance: random.Random) -> None:
        # What is down comes back soon, so that most of the time is recorded.
        weights = [0 if each is self.spared else 1 if each.process else 4 for each in self.programs()]
        chosen = chance.choices([None, *self.programs()], [2, *weights])[0]
        if chosen is None:
            self.borrow(chance.choice(self.devices), chance)
        elif chosen.process:
            chosen.end(gently=chosen is self.recorder and chance.random() < 0.3)
        else:
            chosen.start()

    def borrow(self, device: Device, chance: random.Random) -> None:
        """A read and a write at once, or a verb that is killed while it has the line."""
        began = time.time()
        named = ("--name", device.name)
        if chance.random() < 0.3:
            endless = Program(self.verb("record", *named, POINT), self.project.with_suffix(".verbs"))
            endless.start()
            time.sleep(chance.uniform(0.2, 3))
            endless.end()
        elif device.process:
            verbs = [self.verb("read", *named, POINT), self.verb("write", *named, "hr:9=7")]
            # With no plant running they would not take turns.
            has_plant = any(each.process and began - each.since > 5 for each in (self.window, self.recorder))
            quiet: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "text": True}
            for running in [subprocess.Popen(verb, **quiet) for verb in verbs[: 1 + has_plant]]:
                said = running.communicate()[1]
                if running.returncode != 0:
                    self.failures.append(f"A verb failed on {device.name}: {said}")
        self.verbs += 1
        device.lent.append((began, time.time()))

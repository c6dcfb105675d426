"""A Modbus device whose value says when it was read, and which writes down every answer.

Holding registers 0 and 1 are a u32: 16 times the milliseconds since START, plus the unit.
Usage: clock_device.py START UNIT JOURNAL (TCP-PORT | PATH-FOR-A-PSEUDO-TERMINAL)
"""

import fcntl
import os
import select
import socket
import struct
import sys
import termios
import time
import tty
from typing import TextIO

UNITS = 16


class Device:
    def __init__(self, start: float, unit: int, journal: TextIO) -> None:
        self.start, self.unit, self.journal = start, unit, journal
        self.registers: dict[int, int] = {}

    def answer(self, pdu: bytes, master: str) -> bytes:
        function, address, count = struct.unpack(">BHH", pdu[:5])
        value = int((time.time() - self.start) * 1000) * UNITS + self.unit
        print(value, master, file=self.journal, flush=True)
        self.registers.update({0: value >> 16, 1: value & 0xFFFF})
        if function == 6:
            self.registers[address] = count
            return pdu
        if function != 3:
            return bytes([function | 0x80, 1])
        words = [self.registers.get(address + i, 0) for i in range(count)]
        return struct.pack(f">BB{count}H", 3, 2 * count, *words)

    def serve_tcp(self, port: int) -> None:
        server = socket.create_server(("127.0.0.1", port))
        masters: dict[socket.socket, str] = {}
        print("ready", flush=True)
        while True:
            for ready in select.select([server, *masters], [], [])[0]:
                if ready is server:
                    masters[server.accept()[0]] = str(time.time_ns())
                    continue
                try:
                    header = ready.recv(7, socket.MSG_WAITALL)
                    size = struct.unpack(">H", header[4:6])[0] - 1
                    reply = self.answer(ready.recv(size, socket.MSG_WAITALL), masters[ready])
                    ready.sendall(header[:4] + struct.pack(">HB", len(reply) + 1, header[6]) + reply)
                except (OSError, struct.error):
                    del masters[ready]
                    ready.close()

    def serve_rtu(self, path: str) -> None:
        ours, theirs = os.openpty()
        tty.setraw(theirs)
        name = os.ttyname(theirs)
        os.symlink(name, path)
        print("ready", flush=True)
        frame = b""
        while True:
            frame = (frame + os.read(ours, 256))[-8:]
            if len(frame) == 8 and crc(frame[:6]) == frame[6:] and frame[0] == self.unit:
                reply = frame[:1] + self.answer(frame[1:6], "serial")
                os.write(ours, reply + crc(reply))
                frame = b""
            # A killed master leaves its claim on a pseudo-terminal, which it would not on a real port.
            fcntl.ioctl(theirs, termios.TIOCNXCL)


def crc(data: bytes) -> bytes:
    total = 0xFFFF
    for byte in data:
        total ^= byte
        for _ in range(8):
            total = total >> 1 ^ (0xA001 if total & 1 else 0)
    return struct.pack("<H", total)


if __name__ == "__main__":
    with open(sys.argv[3], "a", encoding="ascii") as answers:
        device = Device(float(sys.argv[1]), int(sys.argv[2]), answers)
        if sys.argv[4].isdigit():
            device.serve_tcp(int(sys.argv[4]))
        else:
            device.serve_rtu(sys.argv[4])

"""A pymodbus server to test our client against. Usage: pymodbus_server.py FRAMING (tcp | PORT)

Prints one line when it listens: its TCP port, or 0.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer, ModbusSocketFramer

SIZE = 3000
FRAMERS = {"rtu": ModbusRtuFramer, "ascii": ModbusAsciiFramer, "tcp": ModbusSocketFramer}


def make_context() -> ModbusServerContext:
    """The same starting values as test::MemoryServer."""
    def registers() -> ModbusSequentialDataBlock:
        return ModbusSequentialDataBlock(0, [1000 + 7 * address for address in range(SIZE)])

    def bits() -> ModbusSequentialDataBlock:
        return ModbusSequentialDataBlock(0, [address % 3 == 0 for address in range(SIZE)])

    device = ModbusSlaveContext(co=bits(), di=bits(), hr=registers(), ir=registers(), zero_mode=True)
    return ModbusServerContext(slaves={1: device}, single=False)


async def serve(framing: str, where: str) -> None:
    if where == "tcp":
        server = ModbusTcpServer(make_context(), FRAMERS[framing], address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        print(server.server.sockets[0].getsockname()[1], flush=True)
        await serving
    else:
        server = ModbusSerialServer(make_context(), FRAMERS[framing], port=where, baudrate=9600)
        await server.start()
        print(0, flush=True)
        await asyncio.Event().wait()


if __name__ == "__main__":
    asyncio.run(serve(*sys.argv[1:]))

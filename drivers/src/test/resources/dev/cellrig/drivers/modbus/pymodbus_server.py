"""Serves unit 1 in the given form, and prints its TCP port, or 0, when it is ready."""

import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer, ModbusSocketFramer


def block(value):
    return ModbusSequentialDataBlock(0, [value(n) for n in range(200)])


async def serve(form, path):
    unit = ModbusSlaveContext(
        hr=block(lambda n: 1000 + n),
        ir=block(lambda n: 2000 + n),
        di=block(lambda n: n % 2),
        co=block(lambda n: 0),
        zero_mode=True,
    )
    context = ModbusServerContext({1: unit}, single=False)
    if form == "RTU":
        server = ModbusSerialServer(context, ModbusRtuFramer, port=path, baudrate=115200)
        await server.start()
        print(0, flush=True)
        await asyncio.Event().wait()
    else:
        framer = ModbusSocketFramer if form == "MODBUS_TCP" else ModbusRtuFramer
        server = ModbusTcpServer(context, framer, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        print(server.server.sockets[0].getsockname()[1], flush=True)
        await serving


asyncio.run(serve(*sys.argv[1:]))

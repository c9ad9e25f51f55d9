"""A flow computer played by pymodbus, laid out as `map.yaml` says. Prints its port."""

import asyncio
import sys

from pymodbus.client import ModbusTcpClient as Codec
from pymodbus.constants import ExcCodes
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

UNIT = 7
INDEX = 10
RECORD = 100
RECORDS = 3
# 20 May 2025, 00:00 at UTC+5.
LAST_END = 1747681200
DAY = 86400


def low_word_first(value: float, kind: Codec.DATATYPE) -> list[int]:
    return Codec.convert_to_registers(value, kind, word_order="little")


def record(number: int) -> list[int]:
    return [
        *low_word_first(LAST_END - (number - 1) * DAY, Codec.DATATYPE.UINT32),
        *low_word_first(5279.125 + number, Codec.DATATYPE.FLOAT64),
        *low_word_first(857.17, Codec.DATATYPE.FLOAT32),
        *low_word_first(-53, Codec.DATATYPE.INT16),
        *low_word_first(91485000, Codec.DATATYPE.UINT32),
    ]


async def select(
    _function: int,
    first: int,
    address: int,
    _count: int,
    registers: list[int],
    written: list[int] | list[bool] | None,
) -> ExcCodes | None:
    if written and address == INDEX:
        if not 1 <= written[0] <= RECORDS:
            return ExcCodes.ILLEGAL_VALUE
        words = record(written[0])
        registers[RECORD - first : RECORD - first + len(words)] = words
    return None


async def serve() -> None:
    blocks = [
        SimData(INDEX, datatype=DataType.REGISTERS),
        SimData(RECORD, values=record(1), datatype=DataType.REGISTERS),
    ]
    server = ModbusTcpServer(SimDevice(UNIT, blocks, action=select), address=("127.0.0.1", 0))
    await server.serve_forever(background=True)
    if not isinstance(server.transport, asyncio.Server):
        sys.exit("the server does not listen")
    print(server.transport.sockets[0].getsockname()[1], flush=True)
    # The test ends this by closing the pipe, even if it dies.
    await asyncio.to_thread(sys.stdin.read)
    server.close()


if __name__ == "__main__":
    asyncio.run(serve())

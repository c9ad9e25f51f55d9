"""Reads the simulator with pymodbus, and prints what it saw as JSON. Takes the port."""

import json
import sys
import time

from pymodbus.client import ModbusTcpClient

DONE = 2


def read(client: ModbusTcpClient, address: int, kind: ModbusTcpClient.DATATYPE) -> object:
    reply = client.read_input_registers(address, count=kind.value[1])
    return client.convert_from_registers(reply.registers, kind)


def main() -> None:
    kinds = ModbusTcpClient.DATATYPE
    with ModbusTcpClient("127.0.0.1", port=int(sys.argv[1])) as client:
        # The day before the last, and then КМХ of line 2 against line 4 for 90 s.
        client.write_register(102, 1)
        client.write_registers(200, [2, 4, 0, 90])
        client.write_register(210, 1)
        for _ in range(1000):
            if read(client, 6000, kinds.UINT16) == DONE:
                break
            time.sleep(0.01)
        seen = {
            "start": client.read_input_registers(4000, count=6).registers,
            "line_2_mass": read(client, 4130, kinds.FLOAT64),
            "control_mass": read(client, 6014, kinds.FLOAT64),
            "bad_address": client.write_register(999, 1).exception_code,
            "bad_function": client.read_coils(0).exception_code,
        }
    print(json.dumps(seen))


if __name__ == "__main__":
    main()

"""Reads pymodbus's RTU server with `cutbench daq read`, across a pair of pseudo-terminals that socat joins."""

import asyncio
import json
import struct
import sys
import tempfile
from pathlib import Path

from pymodbus.server import ModbusSerialServer
from pymodbus.simulator import DataType, SimData, SimDevice


def words(value: float) -> list[int]:
    """A float as two registers, the high word first."""
    return list(struct.unpack(">HH", struct.pack(">f", value)))


def block(address: int, values: list[int]) -> SimData:
    return SimData(address, values=values, datatype=DataType.REGISTERS)


DEVICES = [
    # An MV110: 500.5, and then an open input that still holds its last value.
    SimDevice(16, [block(0, [1, 5005, 0, 0, *words(500.5), 1, 625, 0xF00D, 0, *words(62.5)])]),
    # An M-7018: half of full scale below zero, full scale, and its cold junction.
    SimDevice(1, [block(0, [0xC000, 0x7FFF]), block(128, [2540])]),
    SimDevice(7, [block(10, [*words(20.25), *reversed(words(-3.5)), 65535])]),
]

MAP = "--register 3:10:f32 --register 3:12:f32-swapped --register 4:14:u16:0.5:1 --register 4:14:i16"
CASES: list[tuple[str, list[float | str]]] = [
    ("--protocol mv110 --address 16", [500.5, "open"]),
    ("--protocol modbus --channels 0,1,8", [round(-16384 * 50 / 32767, 6), "over", 25.4]),
    (f"--protocol modbus --address 7 {MAP}", [20.25, -3.5, 32768.5, -1]),
]


async def read(program: str, port: Path, options: str) -> tuple[int | None, str, str]:
    arguments = ["daq", "read", "--port", str(port), "--count", "20", "--json", "--lang", "en", *options.split()]
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(program, *arguments, stdout=pipe, stderr=pipe)
    output, errors = await process.communicate()
    return process.returncode, output.decode(), errors.decode()


async def check(program: str, ours: Path, theirs: Path) -> None:
    while not (ours.exists() and theirs.exists()):
        await asyncio.sleep(0.05)
    server = ModbusSerialServer(DEVICES, port=str(theirs), baudrate=9600)
    await server.serve_forever(background=True)
    for options, expected in CASES:
        status, output, errors = await read(program, ours, options)
        assert status == 0, errors
        rows = [sample["values"] for sample in json.loads(output)["samples"]]
        found = [[value if isinstance(value, str) else round(value, 6) for value in row] for row in rows]
        assert found == [expected] * 20, (options, found)
    status, _, errors = await read(program, ours, "--protocol modbus --address 7 --register 3:900:u16")
    assert status == 4 and "illegal data address" in errors, errors
    await server.shutdown()  # type: ignore[no-untyped-call]
    print(f"pymodbus: {len(CASES)} register maps and an exception reply were read as served")


async def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        ends = [Path(folder, "ours"), Path(folder, "theirs")]
        socat = await asyncio.create_subprocess_exec("socat", *(f"pty,raw,echo=0,link={end}" for end in ends))
        try:
            await asyncio.wait_for(check(program, *ends), timeout=120)
        finally:
            socat.terminate()
            await socat.wait()


if __name__ == "__main__":
    asyncio.run(main(sys.argv[1]))

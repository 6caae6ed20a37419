"""Measures the real program on the current X display: its start, its memory, and what it uses while nothing happens."""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROGRAM = sys.argv[1]
STARTS = 7
IDLE_SECONDS = 20


def long_project(folder: str, count: int) -> str:
    """The steel shaft's operations, over and over."""
    text = Path("projects/shaft-steel-45.ron").read_text("utf-8")
    head, rest = text.split("    operations: [\n", 1)
    body, tail = rest.split("\n    ],\n", 1)
    copies = count // body.count("max_temperature:")
    path = Path(folder, "long.ron")
    path.write_text(head + "    operations: [\n" + "\n".join([body] * copies) + "\n    ],\n" + tail, "utf-8")
    return str(path)


def start(home: str, title: str, *arguments: str) -> tuple[subprocess.Popen[bytes], float]:
    """The window is shown only once its first frame is painted."""
    started = time.perf_counter()
    process = subprocess.Popen([PROGRAM, "--lang", "en", *arguments], env={**os.environ, "XDG_DATA_HOME": home})
    while subprocess.run(
        ["xdotool", "search", "--onlyvisible", "--name", title], capture_output=True, check=False
    ).returncode:
        assert process.poll() is None, "the program ended"
        time.sleep(0.005)
    return process, time.perf_counter() - started


def processor_seconds(process: subprocess.Popen[bytes]) -> float:
    threads = Path(f"/proc/{process.pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9


def measure(name: str, title: str, *arguments: str) -> None:
    starts = []
    for number in range(STARTS):
        with tempfile.TemporaryDirectory() as home:
            process, seconds = start(home, title, *arguments)
            starts.append(seconds)
            if number == STARTS - 1:
                time.sleep(3)
                before = processor_seconds(process)
                time.sleep(IDLE_SECONDS)
                idle = processor_seconds(process) - before
                peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[0]
            process.kill()
            process.wait()
    print(
        f"{name}: shown after {statistics.median(starts):.2f} s ({min(starts):.2f} to {max(starts):.2f});",
        f"at most {int(peak) * 1024 / 1e6:.0f} MB resident; {1000 * idle:.1f} ms of CPU in {IDLE_SECONDS} idle seconds",
    )


with tempfile.TemporaryDirectory() as scratch:
    measure("The first example", "^Untitled")
    measure("500 operations", r"^long\.ron", long_project(scratch, 500))

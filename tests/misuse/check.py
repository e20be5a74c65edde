#!/usr/bin/env python3
"""usage: check.py FILE COMPILER...

FILE must compile as it is, with no warning. With MISUSE defined it must give one error, which says what its first line
names. If that line starts "Must warn N times", it must still compile, and give so many such warnings.
"""
import re
import subprocess
import sys
from pathlib import Path

source = Path(sys.argv[1])
include = Path(__file__).resolve().parents[2] / "include"
command = [*sys.argv[2:], "-std=c++20", "-fsyntax-only", f"-I{include}", str(source)]
demand, wanted = source.read_text().splitlines()[0].split(": ", 1)

subprocess.run([*command, "-Werror"], check=True)
output = subprocess.run([*command, "-DMISUSE"], capture_output=True, text=True).stderr
if times := re.search(r"warn (\d+) times", demand):
    if "error:" in output or len(re.findall(f"warning:.*{wanted}", output)) != int(times[1]):
        sys.exit(f"expected {times[1]} warnings that say {wanted!r}, but got:\n{output}")
    sys.exit()
# Clang shows a message in several strings, or letter by letter.
first_lines = re.sub(r' *", "', " ", "\n".join(output.splitlines()[:8])).replace("', '", "")
if output.count("error:") != 1 or wanted not in first_lines:
    sys.exit(f"expected one error that says {wanted!r}, but got:\n{output}")

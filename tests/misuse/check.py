#!/usr/bin/env python3
"""usage: check.py FILE COMPILER...

FILE must compile as it is, with no warning. With MISUSE defined it must give one error, which says what its first line
names. If that line starts "Must warn in N ways", it must compile with one such warning for each MISUSE below N.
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


def complaints(way):
    """What the compiler says, without the source that it quotes or the chain of includes."""
    output = subprocess.run([*command, f"-DMISUSE={way}"], capture_output=True, text=True).stderr
    return re.sub(r"(?m)^([ \d]*\||(In file included| +) from ).*\n", "", output)


# One at a time, because g++ 16 warns only once at each place.
if ways := re.search(r"warn in (\d+) ways", demand):
    for way, output in enumerate(map(complaints, range(int(ways[1])))):
        if "error:" in output or len(re.findall(f"warning:.*{wanted}", output)) != 1:
            sys.exit(f"expected a warning that says {wanted!r} for misuse {way}, but got:\n{output}")
    sys.exit()
output = complaints(0)
# Clang shows a message in several strings, or letter by letter.
first_lines = re.sub(r' *", "', " ", "\n".join(output.splitlines()[:8])).replace("', '", "")
# g++ 16 indents the reasons for an error, and calls some of those errors too.
errors = re.findall(r"(?m)^\S.*error:", output)
if len(errors) != 1 or wanted not in first_lines:
    sys.exit(f"expected one error that says {wanted!r}, but got:\n{output}")

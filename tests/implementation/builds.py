#!/usr/bin/env python3
"""usage: builds.py LIBRARY COMPILER...

A program that is built in the wrong way must fail with a message that says what to do. LIBRARY has the implementation.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

INCLUDE = Path(__file__).resolve().parents[2] / "include"
LIBRARY, COMPILER = str(Path(sys.argv[1]).resolve()), sys.argv[2:]
SEPARATE = "-DFROND_SEPARATE_COMPILATION"


def build(*arguments):
    command = [*COMPILER, "-std=c++20", "-pthread", f"-I{INCLUDE}", *arguments]
    return subprocess.run(command, capture_output=True, text=True, cwd=scratch)


def expect(result, advice):
    if result.returncode == 0 or advice not in result.stderr:
        sys.exit(f"{result.args} should fail with {advice}:\n{result.stderr}")


with tempfile.TemporaryDirectory() as scratch:
    for name in ("main", "other"):
        Path(scratch, f"{name}.cpp").write_text(
            f"#include <frond/frond.hpp>\nint {name}() {{ return frond::check_grammar(\"axiom: F\") ? 1 : 0; }}\n")
    build(SEPARATE, "-c", "main.cpp").check_returncode()
    build("-c", "other.cpp").check_returncode()
    expect(build("main.o"), "include_frond_implementation_hpp_in_one_source_file")
    expect(build("main.o", "other.o", LIBRARY), "define_FROND_SEPARATE_COMPILATION_for_every_file_or_for_none")
    expect(build("-fsyntax-only", "-include", "frond/frond.hpp", "-include", "frond/implementation.hpp", "main.cpp"),
           "needs FROND_SEPARATE_COMPILATION")

    Path(scratch, "empty.cpp").touch()
    # These three headers are valid C++17.
    older = {"version.hpp", "note.hpp", "line_cap.hpp"}
    for header in sorted(INCLUDE.rglob("*.hpp")):
        if "detail" in header.relative_to(INCLUDE).parts or header.name in older:
            continue
        result = build("-std=c++17", "-fsyntax-only", "-include", header, "empty.cpp")
        expect(result, "frond needs C++20")
        if result.stderr.count("error:") != 1:
            sys.exit(f"as C++17, {header} gives more than one error:\n{result.stderr}")

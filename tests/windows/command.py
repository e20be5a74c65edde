#!/usr/bin/env python3
"""usage: command.py PATH_TO_FROND.EXE

What the command does differently on Windows, under Wine.
"""
import fcntl
import os
import pty
import struct
import subprocess
import sys
import tempfile
import termios
import unittest
from pathlib import Path

FROND = ["wine", sys.argv[1]]


def run(*args, **more):
    return subprocess.run([*FROND, *args], capture_output=True, timeout=120, **{"input": b"", **more})


class Windows(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def test_names_outside_ascii(self):
        Path("蕨 é.lsys").write_text("angle: 60; axiom: F; F → F+F−−F+F", "utf-8")
        Path("папоротник🌿.svg").write_text("old")
        self.assertEqual(run("蕨 é.lsys", "--title", "羊歯", "-o", "папоротник🌿.svg").returncode, 0)
        self.assertIn("<title>羊歯</title>", Path("папоротник🌿.svg").read_text("utf-8"))
        self.assertEqual(len(os.listdir()), 2)
        self.assertIn("cannot read 苔.lsys", run("苔.lsys").stderr.decode())

    def test_saved_trees_and_inputs_with_such_names(self):
        self.assertEqual(run("tree", "-r", "--seed=1", "-s", "松", "-n3", "-o", "a.csv").returncode, 0)
        self.assertEqual(os.listdir("trees"), ["松.json"])
        self.assertEqual(run("tree", "-l", "松", "-n3", "--format=csv").stdout, Path("a.csv").read_bytes())
        self.assertIn("松.json holds something else", run("tree", "-s", "松").stderr.decode())
        Path("蕨").write_text("axiom: F")
        self.assertIn("would replace the input", run("蕨", "--format=csv", "-o", "蕨").stderr.decode())

    def test_bytes_go_through_pipes_unchanged(self):
        self.assertEqual(run("fern", "-o", "fern.png", "--threads=2").returncode, 0)
        self.assertEqual(run("fern", "--format=png").stdout, Path("fern.png").read_bytes())
        self.assertEqual(run("-", "--word", "-n1", input=b"axiom: F\r\nF -> FF\r\n").stdout, b"FF\n")

    def test_console(self):
        ours, theirs = pty.openpty()
        fcntl.ioctl(ours, termios.TIOCSWINSZ, struct.pack("4H", 12, 40, 0, 0))
        shown = b""
        environment = {**os.environ, "NO_COLOR": "1"}
        with subprocess.Popen([*FROND, "dragon"], stdin=theirs, stdout=theirs, stderr=theirs, env=environment):
            os.close(theirs)
            try:
                while more := os.read(ours, 65536):
                    shown += more
            except OSError:
                pass
        os.close(ours)
        braille = [each for each in shown.decode() if "\u2800" <= each <= "\u28ff"]
        self.assertTrue(50 < len(braille) <= 40 * 11, shown)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])

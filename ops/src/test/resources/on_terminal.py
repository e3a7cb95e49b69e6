"""Runs a command with only its standard error on a terminal, and passes on what appeared there."""

import contextlib
import os
import subprocess
import sys

screen, terminal = os.openpty()
process = subprocess.Popen(sys.argv[1:], stderr=terminal, env={**os.environ, "TERM": "xterm"})
os.close(terminal)
with contextlib.suppress(OSError):  # how Linux reports that the other side has closed
    while data := os.read(screen, 4096):
        sys.stderr.buffer.write(data)
sys.exit(process.wait())

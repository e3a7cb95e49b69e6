"""A black box in x and y that goes wrong in the way that its argument names. It lists its processes in 'pids'."""

import hashlib
import os
import random
import subprocess
import sys
import time

fault = sys.argv[1]
helper = subprocess.Popen(["sleep", "120"], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
with open("pids", "a") as pids:
    pids.write(f"{os.getpid()}\n{helper.pid}\n")

for count, line in enumerate(sys.stdin):
    prime, x, y = map(int, line.split())
    answer = pow(1 + x + 2 * y, 9, prime)
    if fault == "random":
        answer = random.randrange(prime)
    elif fault == "hash":
        answer = int(hashlib.sha256(line.encode()).hexdigest(), 16) % prime
    elif fault == "undefined":
        answer = "undefined"
    elif count >= 5:
        if fault == "dies":
            helper.kill()
            print("my licence has run out", file=sys.stderr)
            sys.exit(7)
        if fault == "hangs-up":
            os.close(1)
        if fault in ("hangs-up", "stalls"):
            time.sleep(120)
        answer = {"rubbish": "Segmentation fault", "more-outputs": f"{answer} 1"}[fault]
    print(answer, flush=True)

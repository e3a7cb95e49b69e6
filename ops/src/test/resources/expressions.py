"""A black box for --exec. Arguments: a file of expressions, their variables, and a file that logs the requests.

Files in its directory change its manners, and leave its command the same:
    delay    the seconds that each probe takes
    slow     a request that takes 2.1 seconds
    trap     a request that is never answered; on getting it, the box writes its process id to 'trapped'
    flaky    a request whose first answer is wrong
    gate     how many requests of the log are answered; later ones wait until the number grows

Boxes may share a log. If WORKER is set, its value begins each of their lines. The first request of a log always passes
the gate, since every worker of a cluster has to answer it before it may join.
"""

import ast
import os
import sys
import time
from pathlib import Path


def value(node, point, prime):
    if isinstance(node, ast.Constant):
        return node.value % prime
    if isinstance(node, ast.Name):
        return point[node.id]
    if isinstance(node, ast.UnaryOp):
        return -value(node.operand, point, prime) % prime
    left = value(node.left, point, prime)
    if isinstance(node.op, ast.Pow):
        return pow(left, ast.literal_eval(node.right), prime)
    right = value(node.right, point, prime)
    if isinstance(node.op, ast.Div):
        return left * pow(right, -1, prime) % prime
    return {ast.Add: left + right, ast.Sub: left - right, ast.Mult: left * right}[type(node.op)] % prime


def manner(name):
    return Path(name).read_text().strip() if Path(name).exists() else ""


def wait_at_gate(log, request):
    logged = Path(log.name).read_text()[: log.tell()].splitlines()
    parent = os.getppid()
    while not logged[0].endswith(request) and len(logged) > int(manner("gate")) and os.getppid() == parent:
        time.sleep(0.02)


def main(source, variables, log):
    texts = Path(source).read_text().replace("^", "**").split(";")[:-1]
    trees = [ast.parse(text.strip(), mode="eval").body for text in texts]
    delay, slow, trap, flaky = map(manner, ["delay", "slow", "trap", "flaky"])
    signature = f"{os.environ['WORKER']} " if "WORKER" in os.environ else ""
    with open(log, "a", buffering=1) as requests:
        for line in sys.stdin:
            requests.write(signature + line)
            request = line.strip()
            if manner("gate"):
                wait_at_gate(requests, request)
            if request == trap:
                Path("trapped").write_text(f"{os.getpid()}\n")
                time.sleep(3600)
            if delay or request == slow:
                time.sleep(float(delay or 2.1))
            error = int(request == flaky and Path("flaky").exists())
            if error:
                Path("flaky").unlink()
            prime, *coordinates = map(int, line.split())
            point = dict(zip(variables.split(","), coordinates, strict=True))
            try:
                print(*[(value(tree, point, prime) + error) % prime for tree in trees], flush=True)
            except ValueError:
                print("undefined", flush=True)


main(*sys.argv[1:])

"""A black box for --exec. Arguments: a file of expressions, their variables, and a file that logs the requests."""

import ast
import sys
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


def main(source, variables, log):
    texts = Path(source).read_text().replace("^", "**").split(";")[:-1]
    trees = [ast.parse(text.strip(), mode="eval").body for text in texts]
    with open(log, "a", buffering=1) as requests:
        for line in sys.stdin:
            requests.write(line)
            prime, *coordinates = map(int, line.split())
            point = dict(zip(variables.split(","), coordinates, strict=True))
            try:
                print(*[value(tree, point, prime) for tree in trees], flush=True)
            except ValueError:
                print("undefined", flush=True)


main(*sys.argv[1:])

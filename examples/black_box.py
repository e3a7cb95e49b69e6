#!/usr/bin/env python3
"""A black box with two outputs: the solution (a, b) of  x*a + b = 1,  a + y*b = x/3.

    ./luciola reconstruct --exec 'python3 examples/black_box.py' --vars x,y
"""
import sys


def evaluate(prime, x, y):
    def divide(a, b):
        if b % prime == 0:
            raise ZeroDivisionError
        return a * pow(b, -1, prime) % prime

    right = divide(x, 3)
    determinant = x * y - 1
    return divide(y - right, determinant), divide(x * right - 1, determinant)


for line in sys.stdin:
    try:
        answer = " ".join(map(str, evaluate(*map(int, line.split()))))
    except ZeroDivisionError:
        answer = "undefined"
    print(answer, flush=True)  # Without the flush, the answer would wait in a buffer for ever.

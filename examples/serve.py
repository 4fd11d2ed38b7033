"""f for many points: isolevel level --command 'python3 serve.py' --persistent ..."""

import math
import sys


def f(x, y):
    return math.hypot(x, 2 * y)


for line in sys.stdin:
    x, y = map(float, line.split())
    print("isolevel:", x, y, f(x, y), flush=True)

"""f for one point: isolevel level --command 'python3 point.py' ..."""

import math
import sys


def f(x, y):
    return math.hypot(x, 2 * y)


x, y = map(float, sys.argv[1:])
print(f(x, y))

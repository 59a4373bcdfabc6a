"""A starter adapter: put your integrator in place of rk4_step, and state its claims.

odeconform check -- python3 adapter.py
"""

from typing import Callable

from odeconform import Request, Result, Vector, serve


def rk4_step(f: Callable[[float, Vector], Vector], t: float, y: Vector, h: float) -> Vector:
    k1 = f(t, y)
    k2 = f(t + h / 2, [v + h / 2 * k for v, k in zip(y, k1)])
    k3 = f(t + h / 2, [v + h / 2 * k for v, k in zip(y, k2)])
    k4 = f(t + h, [v + h * k for v, k in zip(y, k3)])
    return [v + h / 6 * (a + 2 * b + 2 * c + d) for v, a, b, c, d in zip(y, k1, k2, k3, k4)]


def solve(request: Request) -> Result:
    h = (request.t1 - request.t0) / request.steps
    y = request.y0
    for n in range(request.steps):
        y = rk4_step(request.f, request.t0 + n * h, y, h)
    return Result(request.t1, y)


# An adaptive integrator lists "adaptive" and reads request.rtol and request.atol.
serve(solve, name="my RK4", stepping=["fixed"], claims={"order": 4, "method": "rk4"})

"""SciPy's solve_ivp: odeconform check -- python3 scipy_adapter.py METHOD"""

import sys
from typing import Any

import scipy
from scipy.integrate import solve_ivp

from odeconform import Request, Result, serve

# What the documentation of solve_ivp says of each method. BDF and LSODA vary their order.
CLAIMS: dict[str, dict[str, object]] = {
    "RK23": {"order": 3, "embeddedOrder": 2, "denseOrder": 3, "method": "bogacki-shampine"},
    "RK45": {"order": 5, "embeddedOrder": 4, "denseOrder": 4, "method": "dormand-prince"},
    "DOP853": {"order": 8, "denseOrder": 7, "method": "dop853"},
    "Radau": {"order": 5, "embeddedOrder": 3, "method": "radau-iia-3"},
    "BDF": {},
    "LSODA": {},
}
IMPLICIT = {"Radau", "BDF", "LSODA"}


def solve(method: str, request: Request) -> Result:
    options: dict[str, Any] = {"rtol": request.rtol, "atol": request.atol}
    if method in IMPLICIT:
        options["jac"] = lambda t, y: request.jacobian(t, y)[0]
    span = (request.t0, request.t1)
    run = solve_ivp(request.f, span, request.y0, method, dense_output=bool(request.at), **options)
    if not run.success:
        raise RuntimeError(run.message)
    return Result(run.t[-1], run.y[:, -1], [run.sol(t) for t in request.at])


def main(arguments: list[str]) -> None:
    if len(arguments) != 1 or arguments[0] not in CLAIMS:
        sys.exit(f"Name one method: {', '.join(CLAIMS)}")
    method = arguments[0]
    serve(
        lambda request: solve(method, request),
        name=f"SciPy {scipy.__version__} {method}",
        stepping=["adaptive"],
        dense=True,
        claims=CLAIMS[method],
    )


if __name__ == "__main__":
    main(sys.argv[1:])

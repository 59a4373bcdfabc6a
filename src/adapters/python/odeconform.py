"""Speaks version 1 of the odeconform adapter protocol, so that an adapter only has to solve.

Write a function from a Request to a Result and pass it to serve(). Needs Python 3.9, no packages.
"""

from __future__ import annotations

import contextlib
import json
import sys
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Mapping, NamedTuple, Sequence

Vector = list[float]


@dataclass(frozen=True)
class Request:
    """Integrate y' = f(t, y) from y(t0) = y0 to t1, which may lie before t0."""

    t0: float
    t1: float
    y0: Vector
    steps: int  # the number of equal steps, or 0 to follow rtol and atol
    rtol: float
    atol: float
    at: Vector  # times for dense output, in the direction of travel
    _ask: Callable[[object], Any]

    def f(self, t: float, y: Iterable[float]) -> Vector:
        """The right-hand side."""
        return _vector(self._ask({"op": "f", "t": float(t), "y": _vector(y)})["f"])

    def jacobian(self, t: float, y: Iterable[float]) -> tuple[list[Vector], Vector]:
        """The rows of df/dy, and df/dt."""
        reply = self._ask({"op": "jacobian", "t": float(t), "y": _vector(y)})
        return [_vector(row) for row in reply["jacobian"]], _vector(reply["dfdt"])


class Result(NamedTuple):
    """The time really reached, the state there, and one state for each time in Request.at."""

    t: float
    y: Iterable[float]
    at: Iterable[Iterable[float]] = ()


def serve(
    solve: Callable[[Request], Result],
    *,
    name: str,
    stepping: Sequence[str],
    dense: bool = False,
    claims: Mapping[str, object] | None = None,
    max_dimension: int | None = None,
) -> None:
    """Answers requests until the input ends. An exception from solve reports a failed run.

    stepping holds "fixed", "adaptive" or both. What solve prints goes to the adapter's log.
    """
    output = sys.stdout

    def ask(message: object) -> Any:
        output.write(json.dumps(message) + "\n")
        output.flush()
        line = sys.stdin.readline()
        if not line:
            sys.exit(0)
        return json.loads(line)

    message: dict[str, object] = {
        "protocol": 1,
        "name": name,
        "stepping": list(stepping),
        "dense": dense,
        "claims": dict(claims or {}),
        "maxDimension": max_dimension,
    }
    with contextlib.redirect_stdout(sys.stderr):
        while True:
            message = _answer(solve, _request(ask(message), ask))


def _request(fields: Mapping[str, Any], ask: Callable[[object], Any]) -> Request:
    return Request(
        t0=float(fields["t0"]),
        t1=float(fields["t1"]),
        y0=_vector(fields["y0"]),
        steps=fields.get("steps", 0),
        rtol=float(fields.get("rtol", 0)),
        atol=float(fields.get("atol", 0)),
        at=_vector(fields.get("at", ())),
        _ask=ask,
    )


def _answer(solve: Callable[[Request], Result], request: Request) -> dict[str, object]:
    try:
        t, y, at = Result(*solve(request))
        return {"op": "done", "t": float(t), "y": _vector(y), "at": [_vector(row) for row in at]}
    except Exception as error:
        return {"op": "failed", "message": f"{type(error).__name__}: {error}"}


def _vector(values: Iterable[Any]) -> Vector:
    # float() reads the protocol's "NaN" and "Infinity", and unwraps NumPy's scalars.
    return list(map(float, values))

// odex, a port of Hairer and Wanner's extrapolation code: odeconform check -- node odex.mjs

import { createRequire } from "node:module";
import { serve } from "./odeconform.mjs";

// Not named require, or the type checker would read the TypeScript sources of odex.
const load = createRequire(import.meta.url);
const { Outcome, Solver } = load("odex");

/** @param {import("./odeconform.mjs").Request} request */
function solve({ f, t0, t1, y0, rtol, atol, at }) {
  const solver = new Solver(y0.length);
  solver.relativeTolerance = rtol;
  solver.absoluteTolerance = atol;
  solver.denseOutput = at.length > 0;
  // The default of 10,000 steps ends a hopeless solve only after about 300,000 evaluations.
  solver.maxSteps = 1000;

  /** @type {number[][]} */
  const states = [];
  let reached = t0;
  /** @type {(n: number, from: number, to: number, y: number[], dense: (i: number, t: number) => number) => void} */
  const observe = (n, _from, to, y, dense) => {
    reached = to;
    while (states.length < at.length && (to - at[states.length]) * (t1 - t0) >= 0) {
      const t = at[states.length];
      // The first call reports the initial value, and has no interpolant.
      states.push(n === 1 ? y : y.map((_, i) => dense(i, t)));
    }
  };

  const { outcome, y } = solver.solve(f, t0, y0, t1, observe);
  if (outcome !== Outcome.Converged) throw new Error(Outcome[outcome]);
  return { t: reached, y, at: states };
}

// The order varies from step to step, so there is nothing to claim.
const name = `odex ${load("odex/package.json").version} GBS`;
await serve(solve, { name, stepping: ["adaptive"], dense: true });

// A starter adapter: put your integrator in place of rk4Step, and state its claims.
//
//   odeconform check -- node adapter.mjs

import { serve } from "./odeconform.mjs";

/**
 * @param {(t: number, y: number[]) => number[]} f
 * @param {number} t
 * @param {number[]} y
 * @param {number} h
 */
function rk4Step(f, t, y, h) {
  /** @type {(step: number, slope: number[]) => number[]} */
  const along = (step, slope) => y.map((value, i) => value + step * slope[i]);
  const k1 = f(t, y);
  const k2 = f(t + h / 2, along(h / 2, k1));
  const k3 = f(t + h / 2, along(h / 2, k2));
  const k4 = f(t + h, along(h, k3));
  return y.map((value, i) => value + (h / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
}

/** @param {import("./odeconform.mjs").Request} request */
function solve({ f, t0, t1, y0, steps }) {
  const h = (t1 - t0) / steps;
  let y = y0;
  for (let n = 0; n < steps; n++) y = rk4Step(f, t0 + n * h, y, h);
  return { t: t1, y };
}

// An adaptive integrator lists "adaptive" and reads the request's rtol and atol.
await serve(solve, { name: "my RK4", stepping: ["fixed"], claims: { order: 4, method: "rk4" } });

// mathjs's solveODE: odeconform check -- node mathjs.mjs METHOD

import { createRequire } from "node:module";
import { serve } from "./odeconform.mjs";

// The bundle loads in a fraction of the time that the thousand separate modules take.
const math = createRequire(import.meta.url)("mathjs/lib/browser/math.js");

/** The documentation names the two methods. @type {Record<string, Record<string, number | string>>} */
const claims = {
  RK23: { order: 3, embeddedOrder: 2, method: "bogacki-shampine" },
  RK45: { order: 5, embeddedOrder: 4, method: "dormand-prince" },
};

const method = process.argv[2];
if (!Object.hasOwn(claims, method)) {
  console.error(`Name one method: ${Object.keys(claims).join(", ")}`);
  process.exit(2);
}

/** @param {import("./odeconform.mjs").Request} request */
function solve({ f, t0, t1, y0, atol }) {
  const { t, y } = math.solveODE(f, [t0, t1], y0, { method, tol: atol });
  return { t: t.at(-1), y: y.at(-1) };
}

const name = `mathjs ${math.version} ${method}`;
await serve(solve, { name, stepping: ["adaptive"], tolerances: ["atol"], claims: claims[method] });

// mathjs's solveODE, called directly: times that agree to its comparison tolerance count as equal.

import { createRequire } from "node:module";

const math = createRequire(import.meta.url)("mathjs/lib/browser/math.js");

const intervals = { "short-interval": [0, 1e-16], "far-interval": [1.7e9, 1.7e9 + 1e-3] };

for (const method of ["RK23", "RK45"]) {
  for (const [check, [t0, t1]] of Object.entries(intervals)) {
    const { t, y } = math.solveODE(() => [1 / (t1 - t0)], [t0, t1], [1], { method });
    if (t.at(-1) === t0) {
      const evidence = `from t = ${t0} to ${t1}, solveODE takes no step and returns ${y.at(-1)} instead of 2`;
      console.log(["mathjs", method, check, evidence].join("\t"));
    }
  }
}

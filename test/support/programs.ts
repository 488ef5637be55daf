// Programs that some tests use if they are installed. With REQUIRE_PROGRAMS set, a missing one is a failure.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { loadHighs } from '../../src/mip/highs.js';

/** Its path, if it has one. */
export function installed(name) {
  const path = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!path && process.env.REQUIRE_PROGRAMS) throw new Error(`${name} is not installed`);
  return path;
}

export function optimumByCbc(path) {
  const { stdout } = spawnSync('cbc', [path, 'ratio', '0', 'solve'], { encoding: 'utf8' });
  return Number(/Optimal solution found\s+Objective value:\s+(\S+)/.exec(stdout)?.[1]);
}

const highs = await loadHighs();

export function optimumByHighs(text, format) {
  return highs.withModel({ format, data: text }, (solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: 0 });
    const isInfeasible = solver.run().modelStatus === highs.constants.modelStatus.infeasible;
    return isInfeasible ? 'infeasible' : solver.getObjectiveValue();
  });
}

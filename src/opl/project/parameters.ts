import type { ModelRequest } from '../../mip/linear/requests.js';
import { Fault } from '../source/fault.js';
import { MAXINT } from '../source/token-reader.js';

interface Parameter {
  /** The default value in CPLEX. */
  readonly initial: number;
  readonly least: number;
  readonly most: number;
  /** HiGHS's options for a value. None for a parameter that is applied elsewhere. */
  readonly options?: (value: number) => ModelRequest['options'];
}

const NO_LIMIT = 1e75;

function limit(option: string, least: number, extra: number = 0): Parameter {
  return {
    initial: MAXINT,
    least,
    most: Infinity,
    options: (value) => ({ [option]: Math.min(MAXINT, Math.floor(value) + extra) }),
  };
}

/** HiGHS's own is 1e-7. A wider one would let a proof rest on it, so it is only ever narrowed. */
function tolerance(option: string): Parameter {
  const options = (value: number): ModelRequest['options'] => ({ [option]: Math.max(1e-9, Math.min(1e-7, value)) });
  return { initial: 1e-6, least: 0, most: 0.5, options };
}

/** The parameters of CPLEX that have a counterpart here. */
const PARAMETERS: ReadonlyMap<string, Parameter> = new Map(
  Object.entries<Parameter>({
    tilim: { initial: NO_LIMIT, least: 0, most: Infinity },
    epgap: { initial: 1e-4, least: 0, most: 1, options: (value) => ({ mip_rel_gap: value }) },
    epagap: { initial: 1e-6, least: 0, most: NO_LIMIT, options: (value) => ({ mip_abs_gap: value }) },
    // Integer variables are always exactly whole, which meets any value.
    epint: { initial: 1e-5, least: 0, most: 0.5 },
    eprhs: tolerance('primal_feasibility_tolerance'),
    epopt: tolerance('dual_feasibility_tolerance'),
    eplin: { initial: 1e-3, least: 1e-5, most: NO_LIMIT },
    // HiGHS counts the root as a node, and CPLEX does not.
    nodelim: limit('mip_max_nodes', 0, 1),
    intsollim: limit('mip_max_improving_sols', 1),
    itlim: limit('simplex_iteration_limit', 0),
    randomseed: { ...limit('random_seed', 0), initial: 0 },
    preind: { initial: 1, least: 0, most: 1, options: (value) => ({ presolve: value ? 'choose' : 'off' }) },
  }),
);

export function isParameter(name: string): boolean {
  return PARAMETERS.has(name.toLowerCase());
}

/** What a script has set on one solver. Names ignore case, so `TiLim` is `tilim`. */
export class CplexParameters {
  private readonly values = new Map<string, number | string>();

  constructor(private readonly warn: (message: string) => void) {}

  get(name: string): number | string | undefined {
    const key = name.toLowerCase();
    return this.values.get(key) ?? PARAMETERS.get(key)?.initial;
  }

  set(name: string, value: number | string): void {
    const key = name.toLowerCase();
    const parameter = PARAMETERS.get(key);
    if (!parameter) this.warn(`cplex.${key} has no counterpart in HiGHS, and is ignored`);
    else if (value === '' || !(Number(value) >= parameter.least && Number(value) <= parameter.most)) {
      const range =
        parameter.most < NO_LIMIT ? `from ${parameter.least} to ${parameter.most}` : `${parameter.least} or more`;
      throw new Fault(`cplex.${key} must be ${range}, not ${value === '' ? 'empty' : value}`);
    }
    this.values.set(key, parameter ? Number(value) : value);
  }

  reset(name: string): void {
    this.values.delete(name);
  }

  get timeLimit(): number {
    const seconds = Number(this.get('tilim'));
    return seconds < NO_LIMIT ? seconds : Infinity;
  }

  get epsilon(): number {
    return Number(this.get('eplin'));
  }

  /** `eprhs`, where a script has made it wider than usual. */
  get rowSlack(): number {
    const slack = Number(this.get('eprhs'));
    return slack > 1e-6 ? slack : 0;
  }

  get options(): ModelRequest['options'] {
    return Object.assign({}, ...[...this.values].map(([key, value]) => PARAMETERS.get(key)?.options?.(Number(value))));
  }
}

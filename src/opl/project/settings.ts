import { extname } from 'node:path';
import type { Source } from '../../base/text/source.js';
import { Fault } from '../source/fault.js';
import { elementsOf } from './elements.js';
import { type CplexParameters, isParameter } from './parameters.js';

const TRUTH_VALUES: Readonly<Record<string, string>> = { true: '1', false: '0' };

export function isSettingsFile(path: string): boolean {
  return extname(path).toLowerCase() === '.ops';
}

/** Sets the parameters in an `.ops` file that have a counterpart, and names the others in one warning. */
export function applySettings(source: Source, parameters: CplexParameters, warn: (message: string) => void): void {
  const ignored: string[] = [];
  for (const { name: kind, attributes, parent } of elementsOf(source, 'settings')) {
    if (kind !== 'setting') continue;
    const { name = '', value = '' } = attributes;
    if (parent?.attributes.name !== 'cplex' || !isParameter(name)) {
      ignored.push(name);
      continue;
    }
    try {
      parameters.set(name, Object.hasOwn(TRUTH_VALUES, value) ? TRUTH_VALUES[value] : value);
    } catch (error) {
      throw error instanceof Fault ? new Fault(`${source.name}: ${error.message}`) : error;
    }
  }
  if (ignored.length > 0)
    warn(`${source.name}: these settings have no counterpart here, and are ignored: ${ignored.join(', ')}`);
}

import type { InputError } from '../../base/errors.js';
import type { Source } from '../../base/text/source.js';

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** A fault in a user's model, found by code that does not know where in the file it is. `placed` adds that. */
export class Fault extends Error {}

export function unsupported(what: string): Fault {
  return new Fault(`${what} is not supported`);
}

export function refuse(what: string): never {
  throw unsupported(what);
}

export function errorAt({ source, offset }: Place, cause: string, ...hints: string[]): InputError {
  return source.error(offset, cause, ...hints);
}

/** Gives a `Fault` its place. Any other error stays as it is, so the innermost place wins. */
export function placed(error: unknown, at: Place): unknown {
  return error instanceof Fault ? errorAt(at, error.message) : error;
}

/** `work`, with its faults reported at this place. */
export function reportedAt<Outcome>(at: Place, work: () => Outcome): () => Outcome {
  return () => {
    try {
      return work();
    } catch (error) {
      throw placed(error, at);
    }
  };
}

/** `file:line:column`. */
export function whereIs({ source, offset }: Place): string {
  const { line, column } = source.position(offset);
  return `${source.name}:${line}:${column}`;
}

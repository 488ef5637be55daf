import type { ModelPart } from '../../../mip/linear/requests.js';

/** Ends one reading of a model. Its message says what stands in the way, and `{}` in it stands for the name of the `part`. */
export class Obstacle extends Error {
  constructor(
    message: string,
    readonly part?: ModelPart,
    /** How the model could be written. */
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** A row that a rewrite has added has the index of the one that it stands for. */
export function atRow({ index }: { readonly index: number }): ModelPart {
  return { kind: 'row', index };
}

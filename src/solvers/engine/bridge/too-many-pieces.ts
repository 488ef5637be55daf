import { InputError } from '../../../base/errors.js';

/** Lot limits that change from period to period can make an item as hard as a knapsack. */
export class TooManyPieces extends InputError {
  override readonly name = 'TooManyPieces';

  /** One from another thread has lost its class. */
  static is(error: unknown): boolean {
    return error instanceof Error && error.name === 'TooManyPieces';
  }

  constructor() {
    super(
      'the limits on the lots of one item are too intricate for the engine. The methods auto and mip can handle them',
    );
  }
}

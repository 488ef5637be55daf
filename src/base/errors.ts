/** Bad input or usage. The message is complete and meant for the user. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** A fault in one field of an instance. A reader turns `field` and `indices` into a place in its file. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    /** Where the fault is in the value as it was given. Each index counts from 0. */
    readonly indices: readonly number[],
    /** Reads on from the field's name: "is negative". */
    readonly fault: string,
  ) {
    super(`${field}${indices.map((index) => `[${index}]`).join('')} ${fault}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

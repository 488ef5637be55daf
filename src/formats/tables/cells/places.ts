import type { InputError } from '../../../base/errors.js';
import type { Sheet } from '../../../sheets/sheet.js';

export interface SheetPlace {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

export function cellError({ sheet, row, column }: SheetPlace, cause: string, ...hints: string[]): InputError {
  return sheet.error(row, column, cause, ...hints);
}

export function addressOf({ sheet, row, column }: SheetPlace): string {
  return sheet.place(row, column);
}

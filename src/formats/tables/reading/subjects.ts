// In a table, a forecast is read as the demand is.

import { FIELDS, type TableField } from '../../../model/fields.js';

export function isDemand(role: string | undefined): boolean {
  return role === 'demand' || role === 'forecast';
}

/** A flow is a quantity that is due in a period. Its lines add up, and a period with no line has none. */
export function isFlow(field: TableField): boolean {
  return FIELDS[field].isOrders === true || field === 'forecast';
}

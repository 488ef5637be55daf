import type { KindName } from '../reading/reading.js';
import { BILL } from './bill.js';
import { CHANGEOVER_GRID, CHANGEOVER_LIST } from './changeovers.js';
import { FAMILY_SETUPS } from './families.js';
import { HEADS } from './heads.js';
import { ITEMS } from './items.js';
import type { Kind } from './kind.js';
import { LANES } from './lanes.js';
import { OPERATIONS } from './operations.js';
import { ORDERS } from './orders.js';
import { RESOURCE_DATA } from './resources.js';
import { MACHINE_CHOICES, ROUTING } from './routing.js';
import { STOCK } from './stock.js';
import { SUPPLIERS } from './suppliers.js';

/** These have no lines. The rows of settings are named rows, which any table may have. */
const withoutLines = (about: string): Kind => ({ about, roles: [], read: () => {} });

export const TABLE_KINDS: Readonly<Record<KindName, Kind>> = {
  ...{
    items: ITEMS,
    orders: ORDERS,
    stock: STOCK,
    resources: RESOURCE_DATA,
    bill: BILL,
    routing: ROUTING,
    alternatives: MACHINE_CHOICES,
  },
  ...{ suppliers: SUPPLIERS, lanes: LANES, operations: OPERATIONS, families: FAMILY_SETUPS, heads: HEADS },
  ...{ changeovers: CHANGEOVER_LIST, 'changeover grid': CHANGEOVER_GRID },
  settings: withoutLines('a data name and a value in each row'),
  ignored: withoutLines('not read'),
  unknown: withoutLines('not understood'),
};

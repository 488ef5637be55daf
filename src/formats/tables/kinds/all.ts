import type { KindName } from '../reading.js';
import { BILL } from './bill.js';
import { CHANGEOVER_GRID, CHANGEOVERS } from './changeovers.js';
import { FAMILIES } from './families.js';
import { HEADS } from './heads.js';
import { ITEMS } from './items.js';
import type { Kind } from './kind.js';
import { LANES } from './lanes.js';
import { OPERATIONS } from './operations.js';
import { ORDERS } from './orders.js';
import { RESOURCES } from './resources.js';
import { ALTERNATIVES, ROUTING } from './routing.js';
import { STOCK } from './stock.js';
import { SUPPLIERS } from './suppliers.js';

/** These have no lines. The rows of settings are named rows, which any table may have. */
const withoutLines = (about: string): Kind => ({ about, roles: [], read: () => {} });

export const KINDS: Readonly<Record<KindName, Kind>> = {
  ...{
    items: ITEMS,
    orders: ORDERS,
    stock: STOCK,
    resources: RESOURCES,
    bill: BILL,
    routing: ROUTING,
    alternatives: ALTERNATIVES,
  },
  ...{ suppliers: SUPPLIERS, lanes: LANES, operations: OPERATIONS, families: FAMILIES, heads: HEADS },
  ...{ changeovers: CHANGEOVERS, 'changeover grid': CHANGEOVER_GRID },
  settings: withoutLines('a data name and a value in each row'),
  ignored: withoutLines('not read'),
  unknown: withoutLines('not understood'),
};

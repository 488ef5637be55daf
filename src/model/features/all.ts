import { BACKLOG } from './backlog.js';
import { BATCH_SIZE } from './batch-size.js';
import { BILL_OF_MATERIALS } from './bill-of-materials.js';
import { CARRY_OVER } from './carry-over.js';
import { CHANGEOVERS } from './changeovers.js';
import { DECAY } from './decay.js';
import { INITIAL_STOCK } from './initial-stock.js';
import { LEAD_TIME } from './lead-time.js';
import { LOST_SALES } from './lost-sales.js';
import { MACHINES } from './machines.js';
import { MAX_LOT } from './max-lot.js';
import { MAX_STOCK } from './max-stock.js';
import { MIN_LOT } from './min-lot.js';
import { OVERTIME_COST } from './overtime.js';
import { SAFETY_STOCK, SHORTFALL } from './safety-stock.js';
import { SCHEDULED_RECEIPTS } from './scheduled-receipts.js';
import { STORAGE } from './storage.js';
import { CAPACITY, DEMAND, RESOURCES } from './textbook.js';

/** Every feature of the model. A new one goes to the standard MIP until a faster method lists it. */
export const FEATURES = [
  DEMAND,
  CAPACITY,
  RESOURCES,
  MACHINES,
  CARRY_OVER,
  CHANGEOVERS,
  OVERTIME_COST,
  BILL_OF_MATERIALS,
  LEAD_TIME,
  INITIAL_STOCK,
  SCHEDULED_RECEIPTS,
  SAFETY_STOCK,
  SHORTFALL,
  MAX_STOCK,
  DECAY,
  LOST_SALES,
  BACKLOG,
  MIN_LOT,
  MAX_LOT,
  BATCH_SIZE,
  STORAGE,
] as const;

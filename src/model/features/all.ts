import { ALTERNATIVES, CREWS, MACHINES, OFF_MACHINE, RESOURCES } from './alternatives.js';
import { BACKLOG, FINAL_BACKLOG } from './backlog.js';
import { BATCH_SIZE } from './batch-size.js';
import { BILL_OF_MATERIALS } from './bill-of-materials.js';
import { CARRY_OVER } from './carry-over.js';
import { CHANGEOVERS } from './changeovers.js';
import { DECAY } from './decay.js';
import { FAMILIES } from './families.js';
import { INITIAL_STOCK } from './initial-stock.js';
import { LEAD_TIME } from './lead-time.js';
import { LOST_SALES } from './lost-sales.js';
import { MAX_LOT } from './max-lot.js';
import { MAX_STOCK } from './max-stock.js';
import { MIN_LOT } from './min-lot.js';
import { OVERTIME_COST } from './overtime.js';
import { SAFETY_STOCK, SHORTFALL } from './safety-stock.js';
import { SCHEDULED_RECEIPTS } from './scheduled-receipts.js';
import { SHELF_LIFE } from './shelf-life.js';
import { STORAGE } from './storage.js';
import { CAPACITY, DEMAND } from './textbook.js';

/** Every feature of the model. A new one goes to the standard MIP until a faster method lists it. */
export const FEATURES = [
  DEMAND,
  CAPACITY,
  RESOURCES,
  MACHINES,
  ALTERNATIVES,
  CARRY_OVER,
  CREWS,
  OFF_MACHINE,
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
  FINAL_BACKLOG,
  SHELF_LIFE,
  MIN_LOT,
  MAX_LOT,
  BATCH_SIZE,
  STORAGE,
  FAMILIES,
] as const;

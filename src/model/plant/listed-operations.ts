// Validates the `operations` and the `families` of an instance.

import { FieldError } from '../../base/errors.js';
import { countOf } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { NONE, type Size } from '../core/axes.js';
import { KINDS } from '../core/operation.js';
import { FIELDS, TABLE_FIELDS, type TableField } from '../fields.js';
import { isGiven } from '../given.js';
import type { Instance } from '../instance.js';
import type { Labels } from '../labels.js';
import { MAX_VALUE, operationSizeFault } from '../limits.js';
import { amountFault } from '../shapes.js';
import { hasResources } from '../size.js';
import { type Drafts, type OperationDraft, UseList } from './drafts.js';

const SHORT_FORMS = [
  'bom',
  'unitTime',
  'setupTime',
  'machines',
  'nbMachines',
  'machineSetupCost',
  'machineUnitCost',
] as const;

/** The fields of which an operation may have its own value. */
export const OWN_FIELDS: readonly TableField[] = TABLE_FIELDS.filter((field) => FIELDS[field].isOfOperations);
export const OPERATION_KEYS: readonly string[] = [
  'item',
  'name',
  'kind',
  'inputs',
  'uses',
  'machine',
  'family',
  ...OWN_FIELDS,
];
const FAMILY_KEYS: readonly string[] = ['name', 'setupCost', 'setupTime'];
const TIME_KEYS: readonly string[] = ['unitTime', 'setupTime'];

export function draftsOfOperations(instance: Instance, size: Size, labels: Labels): Drafts {
  for (const field of SHORT_FORMS.filter((own) => (instance[own] ?? undefined) !== undefined))
    throw new FieldError(field, [], 'cannot stand beside Operations, which have their own inputs and uses');
  if (!hasResources(instance) && isGiven(instance, 'capacity'))
    throw new FieldError('capacity', [], 'needs Resources as well, so that an operation can say that it uses one');
  const [operations, families] = [listIn(instance, 'operations'), listIn(instance, 'families')];
  const fault = operationSizeFault(operations.length, size.periodCount);
  if (fault) throw new FieldError('operations', [], `is too large: ${fault}`);
  const reader = new OperationReader(size, labels, hasResources(instance));
  const familyDrafts = families.map((family, rank) =>
    reader.family(new Entry('families', rank, family, FAMILY_KEYS, 'name')),
  );
  const drafts = operations.map((operation, rank) =>
    reader.operation(new Entry('operations', rank, operation, OPERATION_KEYS, 'item')),
  );
  return { operations: withNames(drafts, labels), families: familyDrafts, ...reader.uses.tables() };
}

function listIn(instance: Instance, field: 'operations' | 'families'): readonly unknown[] {
  const list: unknown = instance[field] ?? [];
  if (!Array.isArray(list)) throw new FieldError(field, [], 'must be a list');
  return list;
}

/** One operation or family as it was given. Each of its faults names it. */
class Entry {
  readonly fields: Readonly<Record<string, unknown>>;
  private readonly title: string = '';

  constructor(
    private readonly list: string,
    readonly rank: number,
    given: unknown,
    keys: readonly string[],
    required: string,
  ) {
    if (!isRecord(given)) throw this.fault(`must have named fields, such as ${required}`);
    const name = given.name ?? given.item;
    this.title = name === undefined ? '' : `("${shortened(String(name))}") `;
    this.fields = this.record('', given, keys);
    if (this.fields[required] === undefined) throw this.fault(`has no ${required}`);
  }

  fault(cause: string): FieldError {
    return new FieldError(this.list, [this.rank], this.title + cause);
  }

  /** The named values of a part, without those that are null. */
  record(part: string, value: unknown, keys?: readonly string[]): Record<string, unknown> {
    if (!isRecord(value)) throw this.fault(`must have ${part} as names with a value each`);
    const entries = Object.entries(value).filter(([, own]) => (own ?? undefined) !== undefined);
    const [unknown] = entries.find(([key]) => keys && !keys.includes(key)) ?? [];
    if (unknown !== undefined)
      throw this.fault(
        `has the unknown field "${shortened(unknown)}"${part && ` in ${part}`}; the fields are ${keys?.join(', ')}`,
      );
    return Object.fromEntries(entries);
  }

  text(part: string, value: unknown): string {
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    throw this.fault(`must have a label as its ${part}`);
  }

  indexOf(part: string, value: unknown, places: ReadonlyMap<string, number>, setName: string): number {
    const label = this.text(part, value);
    const place = places.get(label);
    if (place === undefined)
      throw this.fault(`has the ${part} "${shortened(label)}", which is not one of the ${setName}`);
    return place;
  }

  amount(part: string, value: unknown, mayBeInfinite: boolean = false): number {
    const fault = amountFault(value, mayBeInfinite);
    if (fault) throw this.fault(`has a ${part} that ${fault}`);
    return Number(value) > MAX_VALUE ? Infinity : Number(value) + 0;
  }

  /** One number, or one for each period. */
  amounts(part: string, value: unknown, periodCount: number, mayBeInfinite: boolean = false): number | Float64Array {
    if (!Array.isArray(value)) return this.amount(part, value, mayBeInfinite);
    if (value.length !== periodCount)
      throw this.fault(
        `has a ${part} with ${countOf(value.length, 'value')}, but needs ${periodCount}: one for each period`,
      );
    return Float64Array.from(value, (own) => this.amount(part, own, mayBeInfinite));
  }
}

class OperationReader {
  readonly uses: UseList;
  private readonly items: ReadonlyMap<string, number>;
  private readonly resources: ReadonlyMap<string, number>;
  private readonly families = new Map<string, number>();

  constructor(
    private readonly size: Size,
    labels: Labels,
    hasResources: boolean,
  ) {
    this.uses = new UseList(size.periodCount, 'operations');
    this.items = new Map(labels.item.map((label, item) => [label, item]));
    this.resources = new Map(hasResources ? labels.resource.map((label, resource) => [label, resource]) : []);
  }

  family(entry: Entry): Drafts['families'][number] {
    const { setupCost = 0, setupTime = {} } = entry.fields;
    const name = entry.text('name', entry.fields.name);
    if (this.families.has(name)) throw entry.fault('has the name of an earlier family');
    this.families.set(name, entry.rank);
    const cost = entry.amounts('setupCost', setupCost, this.size.periodCount);
    return {
      name,
      setupCost: typeof cost === 'number' ? new Float64Array(this.size.periodCount).fill(cost) : cost,
      setupTimes: Object.entries(entry.record('its setupTime', setupTime)).map(([label, time]) => ({
        resource: entry.indexOf('resource', label, this.resources, 'Resources'),
        time: entry.amount('setupTime', time),
      })),
    };
  }

  operation(entry: Entry): OperationDraft {
    const {
      name,
      kind: givenKind = 'make',
      inputs: givenInputs = {},
      uses: givenUses = {},
      machine,
      family,
    } = entry.fields;
    const item = entry.indexOf('item', entry.fields.item, this.items, 'Items');
    const kind = KINDS.find((known) => known === givenKind);
    if (!kind) throw entry.fault(`has the kind "${shortened(String(givenKind))}"; the kinds are ${KINDS.join(', ')}`);
    const inputs = Object.entries(entry.record('its inputs', givenInputs))
      .map(([label, quantity]) => ({
        parent: item,
        component: entry.indexOf('input', label, this.items, 'Items'),
        quantity: entry.amount('quantity', quantity),
      }))
      .filter(({ quantity }) => quantity > 0)
      .sort((one, other) => one.component - other.component);
    if (kind === 'move' && (inputs.length !== 1 || inputs[0].quantity !== 1))
      throw entry.fault('is a move, so it must have one input, with a quantity of 1');
    if (inputs.some(({ component }) => component === item)) throw entry.fault('has its own item as an input');
    const uses = Object.entries(entry.record('its uses', givenUses)).map(([label, times]) => {
      const resource = entry.indexOf('resource', label, this.resources, 'Resources');
      const { unitTime = 0, setupTime = 0 } = entry.record(`its use of "${shortened(label)}"`, times, TIME_KEYS);
      return this.uses.add(resource, entry.amount('unitTime', unitTime), entry.amount('setupTime', setupTime));
    });
    return {
      item,
      kind,
      inputs,
      uses,
      machine:
        machine === undefined
          ? (uses[0]?.resource ?? NONE)
          : entry.indexOf('machine', machine, this.resources, 'Resources'),
      family: family === undefined ? NONE : entry.indexOf('family', family, this.families, 'Families'),
      rank: entry.rank,
      name: name === undefined ? undefined : entry.text('name', name),
      own: Object.fromEntries(
        OWN_FIELDS.flatMap((field) => (field in entry.fields ? [[field, this.ownValue(entry, field)]] : [])),
      ),
    };
  }

  private ownValue(entry: Entry, field: TableField): number | Float64Array {
    const { axes, fallback, rule } = FIELDS[field];
    if (axes.includes('period'))
      return entry.amounts(field, entry.fields[field], this.size.periodCount, fallback === Infinity);
    const value = entry.amount(field, entry.fields[field]);
    if (rule && !rule.holds(value)) throw entry.fault(`has a ${field} that ${rule.fault}`);
    return value;
  }
}

/** An operation with no name gets one such as `make cola on filler`, with a number if that is taken. */
function withNames(drafts: readonly OperationDraft[], labels: Labels): OperationDraft[] {
  const copies = new Map<string, number>();
  for (const { name, rank } of drafts) {
    if (name !== undefined && copies.has(name))
      throw new FieldError('operations', [rank], `("${shortened(name)}") has the name of an earlier operation`);
    if (name !== undefined) copies.set(name, 1);
  }
  return drafts.map((draft) => {
    if (draft.name !== undefined) return draft;
    const { item, kind, machine, inputs } = draft;
    const where =
      kind === 'move'
        ? ` from ${labels.item[inputs[0].component]}`
        : machine === NONE
          ? ''
          : ` on ${labels.resource[machine]}`;
    const plain = `${kind} ${labels.item[item]}${where}`;
    let [name, copy] = [plain, copies.get(plain) ?? 1];
    while (copies.has(name)) name = `${plain} (${++copy})`;
    copies.set(name, 1).set(plain, copy);
    return { ...draft, name };
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

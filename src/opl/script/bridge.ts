import { Fault } from '../source/fault.js';
import { scriptNumber } from '../values/display.js';
import { type Methods, type Scripted, ScriptObject, type TupleRecord } from './script-object.js';

type Operation = 'get' | 'set' | 'call' | 'members' | 'key' | 'equals' | 'text' | 'number' | 'format' | 'release';

/** Answers the prelude's requests, which are all that comes out of the sandbox. Objects cross as numbers. */
export class Bridge {
  private readonly objects = new Map<number, ScriptObject>();
  private lastId = 0;

  /** Both are JSON. A request is an operation, the number of an object, and any arguments. */
  answer(request: string): string {
    const [operation, id, first, second] = JSON.parse(request) as [Operation, number, unknown, unknown];
    if (operation === 'format') return JSON.stringify(scriptNumber(Number(this.decode(first))));
    if (operation === 'release') {
      for (const [firstId, count] of first as [number, number][]) {
        for (let step = 0; step < count; step++) this.objects.delete(firstId + step);
      }
      return 'null';
    }
    const object = this.objectOf(id);
    const name = String(first);
    switch (operation) {
      case 'get': {
        const ahead = object.readAhead?.(name);
        if (ahead) return JSON.stringify({ ahead });
        const value = object.get(name);
        if (value !== undefined) return this.encoded(value);
        methodOf(object, name);
        return '{"isMethod":true}';
      }
      case 'set':
        object.set(name, this.decode(second));
        return 'null';
      case 'call':
        return this.encoded(methodOf(object, name)(...(this.decode(second) as Scripted[])) ?? null);
      case 'members':
        return this.encoded(object.members(Number(first)));
      case 'key':
        return this.encoded(object.record?.().key ?? null);
      case 'equals':
        return this.encoded(object.equals(this.decode(first)));
      default:
        return this.encoded(operation === 'number' && object.number ? object.number() : object.text());
    }
  }

  encoded(value: Scripted): string {
    return JSON.stringify(this.encode(value));
  }

  private encode(value: Scripted): unknown {
    if (typeof value === 'number' && !Number.isFinite(value)) return { number: String(value) };
    if (typeof value !== 'object' || value === null) return value;
    const isList = !(value instanceof ScriptObject);
    const tuples = this.encodeTuples(isList ? value : [value]);
    if (tuples) return { ...tuples, isList };
    if (isList) return value.map((item) => this.encode(item));
    const { type, keeps, isHeavy, isInert } = value;
    return { id: this.register(value), type, keeps, isHeavy, isInert, isNumber: Boolean(value.number) };
  }

  /** Tuples with the same fields cross as one flat table, which is far faster to read than objects. */
  private encodeTuples(items: readonly Scripted[]): object | undefined {
    const values: (number | string | null)[] = [];
    let fields: TupleRecord['fields'] | undefined;
    for (const item of items) {
      const record = item instanceof ScriptObject ? item.record?.() : undefined;
      fields ??= record?.fields;
      if (!record || record.fields !== fields) return undefined;
      values.push(record.key, ...record.values);
    }
    const [id] = items.map((tuple) => this.register(tuple as ScriptObject));
    return fields && { id, tupleCount: items.length, names: fields.map(({ name }) => name), values };
  }

  private register(object: ScriptObject): number {
    this.objects.set(++this.lastId, object);
    return this.lastId;
  }

  private decode(value: unknown): Scripted {
    if (typeof value !== 'object' || value === null) return (value ?? null) as Scripted;
    if (Array.isArray(value)) return value.map((item) => this.decode(item));
    return 'number' in value ? Number(value.number) : this.objectOf('id' in value ? Number(value.id) : 0);
  }

  private objectOf(id: number): ScriptObject {
    const object = this.objects.get(id);
    if (!object) throw new Fault('this object no longer exists');
    return object;
  }
}

/** Every object has `toString`, and an `end` that does nothing, since memory is freed without it. */
function methodOf(object: ScriptObject, name: string): Methods[string] {
  const methods = object.methods();
  if (Object.hasOwn(methods, name)) return methods[name];
  if (name === 'toString') return () => object.text();
  if (name === 'end') return () => null;
  throw object.lacks(name);
}

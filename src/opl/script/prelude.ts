/**
 * Runs inside the sandbox, before any script. An object of ours appears there as a proxy that passes every use of it
 * to `host`, as JSON; see `bridge.ts`. It gives `Sandbox` its two entry points.
 */
export const PRELUDE = `(function (host) {
  'use strict';
  const { parse, stringify } = JSON;
  const handles = new WeakMap();
  const alive = new Map();
  const knownMethods = new Set();
  let [heldCount, sweepAt] = [0, 1000];
  // A request costs as much as a hundred steps of a script, so answers are kept until something may have changed them.
  const MAX_KEPT = 100000;
  let kept = { cells: new Map(), names: new Map(), count: 0 };
  let tupleChanges = 0;

  function ask(...request) {
    return decode(parse(host(stringify(request))));
  }

  function change(handle, ...request) {
    try {
      return ask(...request);
    } finally {
      if (handle.keeps === 'fields') tupleChanges++;
      if (handle.keeps === 'cells') kept.cells = new Map();
      else if (!handle.isInert) forget();
    }
  }

  function forget() {
    kept = { cells: new Map(), names: new Map(), count: 0 };
  }

  function keptFor(handle, count) {
    if (kept.count > MAX_KEPT) forget();
    kept.count += count;
    const byHandle = kept[handle.keeps];
    if (!byHandle.has(handle)) byHandle.set(handle, new Map());
    return byHandle.get(handle);
  }

  function encode(value) {
    if (typeof value === 'number') return isFinite(value) ? value : { number: String(value) };
    if (value === undefined || value === null) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (handles.has(value)) return { id: handles.get(value).id };
    return Array.isArray(value) ? Array.from(value, encode) : String(value);
  }

  function decode(value) {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(decode);
    if ('tupleCount' in value) return value.isList ? tuplesFor(value) : tuplesFor(value)[0];
    if ('id' in value) return proxyFor(watched(value, value.id, 1));
    if ('fault' in value) throw new Error(value.fault);
    return 'number' in value ? Number(value.number) : value;
  }

  function proxyFor(handle) {
    const proxy = new Proxy(handle, TRAPS);
    handles.set(proxy, handle);
    return proxy;
  }

  // They live and die together. Each has a row of values: its key as an index, and then its fields.
  function tuplesFor({ id, tupleCount, names, values }) {
    const columns = Object.create(null);
    names.forEach((name, column) => (columns[name] = column + 1));
    const batch = { type: 'IloTuple', keeps: 'fields', columns, values, valuesAt: tupleChanges };
    watched(batch, id, tupleCount);
    const tuples = [];
    for (let at = 0, width = names.length + 1; at < tupleCount; at++) {
      tuples[at] = proxyFor({ __proto__: batch, id: id + at, row: at * width });
    }
    return tuples;
  }

  function watched(holder, firstId, count) {
    alive.set(firstId, [new WeakRef(holder), count]);
    heldCount += count;
    if (heldCount > sweepAt || holder.isHeavy) sweep();
    return holder;
  }

  // Lets the host forget the objects that no script holds any more.
  function sweep() {
    const dead = [...alive].filter(([, [holder]]) => !holder.deref()).map(([id, [, count]]) => [id, count]);
    for (const [id, count] of dead) {
      alive.delete(id);
      heldCount -= count;
    }
    sweepAt = 2 * heldCount + 1000;
    ask('release', 0, dead);
  }

  function property(handle, key) {
    const method = handle.type + '.' + key;
    if (!knownMethods.has(method)) {
      const value = ask('get', handle.id, key);
      if (typeof value !== 'object' || handles.has(value)) return value;
      if (value?.ahead) return keptAhead(handle, value.ahead);
      if (!value?.isMethod) return value ?? undefined;
      knownMethods.add(method);
    }
    return (...values) => change(handle, 'call', handle.id, key, values.map(encode));
  }

  // Names and values in turn, of which the first is the one that was asked for.
  function keptAhead(handle, pairs) {
    const cells = keptFor(handle, pairs.length / 2);
    for (let at = 0; at < pairs.length; at += 2) cells.set(pairs[at], pairs[at + 1]);
    return pairs[1];
  }

  const TRAPS = {
    get(handle, key) {
      if (handle.valuesAt === tupleChanges) {
        const field = handle.values[handle.row + handle.columns[key]];
        if (field !== undefined && field !== null) return field;
      }
      if (typeof key === 'symbol') {
        if (key !== Symbol.toPrimitive) return undefined;
        return (hint) => ask(hint !== 'string' && handle.isNumber ? 'number' : 'text', handle.id);
      }
      // Each use of an array's solutionValue makes a copy of its own.
      if (!handle.keeps || handle.keeps === 'fields' || key === 'solutionValue') return property(handle, key);
      let value = kept[handle.keeps].get(handle)?.get(key);
      if (value === undefined) {
        value = property(handle, key);
        keptFor(handle, 1).set(key, value);
      }
      return value;
    },
    set(handle, key, value) {
      change(handle, 'set', handle.id, key, encode(value));
      return true;
    },
  };

  function plain(value) {
    return typeof value === 'object' && handles.get(value)?.isNumber ? +value : value;
  }

  function keyOf(value) {
    const handle = typeof value === 'object' ? handles.get(value) : undefined;
    if (handle?.keeps !== 'fields') return plain(value);
    return handle.valuesAt === tupleChanges ? handle.values[handle.row] : ask('key', handle.id);
  }

  function text(value) {
    return typeof value === 'number' && !Number.isInteger(value) ? ask('format', 0, encode(value)) : String(value);
  }

  function add(left, right) {
    if (typeof left === 'number' && typeof right === 'number') return left + right;
    const [first, second] = [plain(left), plain(right)];
    const isText = (value) => typeof value === 'string' || (Object(value) === value && !(value instanceof Date));
    return isText(first) || isText(second) ? text(first) + text(second) : +first + +second;
  }

  function same(left, right) {
    if (typeof left !== 'object' && typeof right !== 'object') return left == right;
    const [first, second] = [handles.get(left), handles.get(right)];
    if (!first && !second) return left == right;
    if (left == null || right == null) return false;
    return first ? ask('equals', first.id, encode(right)) : same(right, left);
  }

  function identical(left, right) {
    if (!handles.has(left) && !handles.has(right)) return left === right;
    return typeof plain(left) === typeof plain(right) && same(left, right);
  }

  function* each(collection) {
    const handle = handles.get(collection);
    if (!handle) {
      for (const key in collection) yield String(Number(key)) === key ? Number(key) : key;
      return;
    }
    for (let count = 0, members; (members = membersOf(handle, count)).length > 0; count += members.length) {
      for (let at = 0; at < members.length; at++) yield members[at];
    }
  }

  function membersOf(handle, from) {
    if (handle.keeps !== 'names') return ask('members', handle.id, from);
    let members = kept.names.get(handle)?.get(from);
    if (!members) {
      members = ask('members', handle.id, from);
      keptFor(handle, members.length).set(from, members);
    }
    return members;
  }

  function typeOf(evaluate) {
    try {
      const value = evaluate();
      return handles.get(value)?.type ?? typeof value;
    } catch (error) {
      if (error instanceof ReferenceError) return 'undefined';
      throw error;
    }
  }

  const helpers = {
    $add: add,
    $addTo: (object, key, value) => (object[key] = add(object[key], value)),
    $same: same,
    $differ: (left, right) => !same(left, right),
    $identical: identical,
    $distinct: (left, right) => !identical(left, right),
    $each: each,
    $key: keyOf,
    $plain: plain,
    $typeOf: typeOf,
  };

  const toDigits = Number.prototype.toString;
  Number.prototype.toString = function (radix) {
    return radix ? toDigits.call(this, radix) : text(+this);
  };
  // ILOG Script reads and writes a date as "month/day/year hour:minute:second millisecond".
  const NativeDate = Date;
  function dateText(date, zone) {
    const part = (name, length = 2, first = 0) => String(date['get' + zone + name]() + first).padStart(length, '0');
    const day = [part('Month', 2, 1), part('Date'), part('FullYear', 1)].join('/');
    return [day, [part('Hours'), part('Minutes'), part('Seconds')].join(':'), part('Milliseconds', 3)].join(' ');
  }
  function dateArguments(given) {
    const form = /^ *([0-9]+)[/]([0-9]+)[/]([0-9]+)(?: +([0-9]+):([0-9]+)(?::([0-9]+)(?: +([0-9]+))?)?)? *$/;
    const parts = given.length === 1 && typeof given[0] === 'string' && form.exec(given[0]);
    if (!parts) return given;
    const [month, day, year, ...time] = parts.slice(1).map((digits) => Number(digits ?? 0));
    return [year, month - 1, day, ...time];
  }
  Object.assign(NativeDate.prototype, {
    toString() { return dateText(this, ''); },
    toLocaleString() { return dateText(this, ''); },
    toUTCString() { return dateText(this, 'UTC'); },
    getYear: NativeDate.prototype.getFullYear,
    setYear: NativeDate.prototype.setFullYear,
  });
  const { UTC } = NativeDate;
  NativeDate.UTC = (...given) => UTC(...dateArguments(given));
  NativeDate.parse = (given) => new Date(given).getTime();
  globalThis.Date = new Proxy(NativeDate, { construct: (_, given) => new NativeDate(...dateArguments(given)) });

  // An object whose properties are those of one of ours, for a with statement.
  function mirror(object) {
    const target = Object.create(null);
    for (const name of each(object)) {
      Object.defineProperty(target, name, { get: () => object[name], set: (value) => (object[name] = value), configurable: true });
    }
    return target;
  }

  return {
    defineGlobals(encoded) {
      const object = decode(parse(encoded));
      for (const name of each(object)) {
        const value = object[name];
        globalThis[name] = typeof value === 'function' ? function (...values) { return value(...values); } : value;
      }
    },
    run(block, encoded) {
      forget();
      const scope = mirror(decode(parse(encoded)));
      const result = plain(block(scope)(...Object.values(helpers), scope.cplex, scope.thisOplModel));
      return typeof result === 'number' ? result : 0;
    },
  };
})`;

/** The text before and after a translated block. `cplex` and `thisOplModel` are parameters, which `var` does not blank. */
export const BLOCK_START =
  '(function($scope){with($scope)return function($add,$addTo,$same,$differ,$identical,$distinct,$each,$key,$plain,$typeOf,cplex,thisOplModel){';
export const BLOCK_END = '\n}})';

// A reading as a JSON file. People edit these, so each fault is named by its place.

import { InputError } from '../../../base/errors.js';
import { printable } from '../../../base/text/printable.js';
import { TABLE_FIELDS } from '../../../model/fields.js';
import { faultIn, type JsonShape } from '../../json/shapes.js';
import { COLUMN_ROLES, KIND_NAMES, READING_VERSION, type Reading, SITE_RULES } from './reading.js';
import { BUCKETS, TIME_UNITS } from './spans.js';

const TEXTS: JsonShape = ['string'];
const UNIT: JsonShape = {
  ...{ in: new Set(TIME_UNITS), per: new Set(TIME_UNITS), measure: 'string', perUnits: 'number', times: 'number' },
  ...{ isPercent: 'boolean', isRate: 'boolean', isSpeed: 'boolean' },
} as const;
const COLUMN: JsonShape = {
  ...{ 'header!': 'string', 'role!': new Set([...COLUMN_ROLES, ...TABLE_FIELDS]), unit: UNIT, of: TEXTS },
  ...{ through: 'string', fillsDown: 'boolean', meanings: { '*': 'string' }, why: 'string', answer: TEXTS },
} as const;
const TABLE: JsonShape = {
  ...{ 'file!': 'string', sheet: 'string', 'kind!': new Set(KIND_NAMES), why: 'string', 'headerRow!': 'whole number' },
  ...{ subheader: new Set(['periods', 'units']), subject: new Set(TABLE_FIELDS), unit: UNIT, 'columns!': [COLUMN] },
  ...{
    otherColumns: new Set(['periods', 'items']),
    periodSpan: new Set(TIME_UNITS),
    leader: 'string',
    hasBlocks: 'boolean',
  },
  rows: [
    {
      'label!': 'string',
      'role!': new Set([...TABLE_FIELDS, 'projectedStock', 'ignored', 'unknown']),
      unit: UNIT,
      why: 'string',
    },
  ],
  ...{ totalWords: TEXTS, where: [{ 'column!': 'string', keep: TEXTS, drop: TEXTS }], join: 'string' },
} as const;
const READING: JsonShape = {
  ...{ 'version!': new Set([READING_VERSION]), bucket: new Set(BUCKETS), sites: new Set(SITE_RULES) },
  ...{ needsToday: 'boolean', set: { '*': 'number' }, 'tables!': [TABLE] },
} as const;

/** `name` is for messages. */
export function checkedReading(value: unknown, name: string): Reading {
  const fault = faultIn(value, READING, 'reading');
  if (fault) throw new InputError(printable(`${name}: ${fault}`));
  return value as Reading;
}

/** With a line for each column. */
export function readingJson(reading: Reading): string {
  const textOf = (value: unknown, indent: string): string => {
    const isNested =
      typeof value === 'object' &&
      value !== null &&
      (Array.isArray(value) ? typeof value[0] === 'object' : 'tables' in value || 'columns' in value);
    if (!isNested) return JSON.stringify(value);
    const inner = `${indent}  `;
    if (Array.isArray(value)) return `[\n${value.map((own) => inner + textOf(own, inner)).join(',\n')}\n${indent}]`;
    const fields = Object.entries(value).filter(([, own]) => own !== undefined);
    return `{\n${fields.map(([name, own]) => `${inner}"${name}": ${textOf(own, inner)}`).join(',\n')}\n${indent}}`;
  };
  return `${textOf(reading, '')}\n`;
}

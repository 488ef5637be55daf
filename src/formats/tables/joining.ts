// Puts the tables of one field together, and warns where tables do not meet.

import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { listed } from '../../base/text/printable.js';
import type { TableField } from '../../model/fields.js';
import { bareCode } from './codes.js';
import type { Findings } from './collection.js';
import type { Given } from './given.js';
import type { Layout } from './layout.js';
import { addressOf, cellError, type SheetPlace } from './places.js';
import { meaningOfWord, titleOf } from './vocabulary.js';

/** One `Given` for each field. Several tables may share a field if each has other items or periods. */
export function joinedFields(givens: readonly Given[], notes: Remark[]): Map<TableField, Given> {
  const fields = new Map<TableField, Given>();
  for (const given of givens) {
    const { field, origin } = given;
    const earlier = fields.get(field);
    if (!earlier) fields.set(field, given);
    else if (earlier.isContinuedBy(given) && (field !== 'demand' || isMoreDemand(earlier, given))) {
      earlier.absorb(given);
      notes.push(noteOf(`the ${titleOf(field)} at ${addressOf(earlier.origin)} goes on at ${addressOf(origin)}`));
    } else {
      const hints =
        field === 'demand'
          ? [
              'A table of periods holds the demand, unless its sheet has a data name. To leave a sheet out, name the others with --sheet.',
            ]
          : [];
      throw cellError(origin, `the ${titleOf(field)} is given twice: first at ${addressOf(earlier.origin)}`, ...hints);
    }
  }
  return fields;
}

/** Other periods of the same items could be their history, unless both tables are named as demand. */
function isMoreDemand(earlier: Given, later: Given): boolean {
  const hasOtherItems = later.values.every((_, item) => !earlier.values[item]);
  return hasOtherItems || [earlier, later].every(({ title }) => title !== '' && meaningOfWord(title) !== 'quantity');
}

/** Items whose tables have not met are the sign of codes that differ. */
export function joinRemarks({ itemsOf, members, givens }: Findings): Remark[] {
  const tables = [...itemsOf].filter(([, items]) => items.size > 0);
  const isNeeded = (layout: Layout): boolean =>
    givens.some((given) => given.layout === layout && /^(demand|bom)$/.test(given.field));
  const needed = new Set(tables.flatMap(([layout, items]) => (isNeeded(layout) ? [...items] : [])));
  const remarks = tables.flatMap(([layout, items]): Remark[] => {
    const { description } = layout.sheet;
    const isElsewhere = (item: number): boolean => tables.some(([other, own]) => other !== layout && own.has(item));
    const idle = needed.size > 0 ? [...items].filter((item) => !needed.has(item)) : [];
    const labels = listed(idle.map((item) => members.item.list[item].label));
    if (layout.subject === 'bom' ? ![...items].some(isElsewhere) : idle.length === items.size) {
      return [warningOf(`none of the items of ${description} has demand${labels && `: ${labels}`}`)];
    }
    return idle.length > 0
      ? [noteOf(`these items of ${description} have no demand, and are in no other item: ${labels}`)]
      : [];
  });
  return [
    ...remarks,
    ...lookalikesAmong(members.item.list, 'items'),
    ...lookalikesAmong(members.resource.list, 'resources'),
  ];
}

function lookalikesAmong(list: Findings['members']['item']['list'], what: string): Remark[] {
  const byCode = new Map<string, SheetPlace>();
  for (const member of list) {
    const code = bareCode(member.label);
    const alike = byCode.get(code);
    if (alike)
      return [warningOf(`the ${what} at ${addressOf(alike)} and ${addressOf(member)} look alike, but are read as two`)];
    byCode.set(code, member);
  }
  return [];
}

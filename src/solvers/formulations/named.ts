import type { NamedModel } from '../../mip/files/names.js';
import type { Labels } from '../../model/labels.js';
import { type Formulation, NONE } from './standard.js';

/** In the instance's own units, with names such as `lot_cola_3`. What a strong formulation adds is only numbered. */
export function namedModel(formulation: Formulation, { item, period, resource }: Labels): NamedModel {
  const { lot, setup, stock, backlog, batches, overtime, balanceRow, linkRow, capacityRow } = formulation;
  const [variableNames, constraintNames]: string[][] = [[], []];
  const name = (names: string[], rows: readonly string[], tables: Record<string, Int32Array>): void => {
    for (const [kind, indices] of Object.entries(tables)) {
      indices.forEach((index, place) => {
        if (index !== NONE)
          names[index] = `${kind}_${rows[Math.floor(place / period.length)]}_${period[place % period.length]}`;
      });
    }
  };
  name(variableNames, item, { lot, setup, stock, backlog, batches });
  name(variableNames, resource, { overtime });
  name(constraintNames, item, { balance: balanceRow, link: linkRow });
  name(constraintNames, resource, { capacity: capacityRow });
  return { model: formulation.model.toUnscaled(), variableNames, constraintNames };
}

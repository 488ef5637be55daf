import { expect, it } from 'vitest';
import { converterFor } from '../../../../src/commands/convert.js';
import { readInstance } from '../../../../src/formats/read-instance.js';
import { toProblem } from '../../../../src/model/plant/validate.js';
import { expectSameInstance, readExport } from '../../../support/sheets.js';
import { sandbox } from '../../../support/shell.js';

it.each(['xlsx', 'json'])('keeps descriptions, orders and suppliers through .%s', async (format) => {
  const instance = readExport({
    Orders:
      'order no,customer,item,description,week,qty / S1,Total Oil,jam,=Plum,1,10 / S2,,jam,,3,5 / S2,Bo,tea,Green,3,2',
    Suppliers: 'item,supplier,price / tea,Acme,5',
  });
  const path = sandbox().path(`x.${format}`);
  await converterFor(path, {})(toProblem(instance));
  const back = await readInstance(path);
  expectSameInstance(back, instance);
  expect(back.details).toEqual(instance.details);
});

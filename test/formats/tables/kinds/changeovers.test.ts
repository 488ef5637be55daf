import { expect, it } from 'vitest';
import { parseInstance } from '../../../../src/formats/read-instance.js';
import { expectSameInstance, workbookOf } from '../../../support/sheets.js';

const Items = [
  ['item', 'holding cost', 1, 2],
  ['cola', 1, 10, 10],
  ['soda', 2, 5, 5],
];
const BASE = {
  items: ['cola', 'soda'],
  demand: [
    [10, 10],
    [5, 5],
  ],
  holdingCost: [1, 2],
  setupCost: 0,
};
const read = (sheets, options = {}) => parseInstance(workbookOf({ Items, ...sheets }), options);
const PAIRS = [
  [0, 7],
  [9, 0],
];

it.each([
  {
    Changeovers: [
      ['From', 'To', 'Cost'],
      ['cola', 'soda', 7],
      ['SODA', 'cola', 9],
    ],
  },
  {
    Trocas: [
      ['de', 'para', 'custo'],
      ['cola', 'soda', 7],
      ['*', '*', 9],
    ],
  },
  {
    'Changeover costs': [
      [undefined, 'soda', 'cola'],
      ['cola', 7, '-'],
      ['soda', undefined, 9],
    ],
  },
  { Matrix: [['Changeover cost'], ['from \\ to', 'cola', 'soda'], ['cola', 0, 7], ['soda', 9, 0]] },
])('reads changeovers from a list or a grid: %#', (sheets) => {
  expectSameInstance(read(sheets), { ...BASE, changeoverCost: PAIRS });
});

it('converts the unit of a changeover time, and reads the settings in words', () => {
  const Settings = [
    ['Capacity (hours)', 8],
    ['Setup carry-over', 'yes'],
    ['Initial setup', 'Soda'],
  ];
  const instance = read({
    Settings,
    'Changeover time (min)': [
      ['from/to', 'cola', 'soda'],
      ['cola', 0, 30],
      ['soda', 90, 0],
    ],
  });
  expectSameInstance(instance, {
    ...BASE,
    capacity: 8,
    initialSetup: 2,
    changeoverTime: [
      [0, 0.5],
      [1.5, 0],
    ],
  });
});

it('still reads a changeover cost by item and period as the setup cost', () => {
  expectSameInstance(
    read({
      'Changeover cost': [
        ['item', 1, 2],
        ['cola', 3, 4],
        ['soda', 5, 6],
      ],
    }),
    {
      ...BASE,
      setupCost: [
        [3, 4],
        [5, 6],
      ],
    },
  );
});

it('asks about a table from one place to another', () => {
  const Transport = [
    ['from', 'to', 'cost'],
    ['Lyon', 'Porto', 9],
  ];
  const sheets = { S: [['setup cost', 5]], Transport };
  expect(() => read(sheets)).toThrow('these look like moves between sites');
  expectSameInstance(read(sheets, { ignore: ['Transport'] }), { ...BASE, setupCost: 5 });
});

const ROUTES = [
  ['cola', 'A', 1, 30],
  ['cola', 'B', 2, 20],
  ['soda', 'B', 3, 10],
];
const ALTERNATIVES = {
  ...BASE,
  machines: ['A', 'B'],
  unitTime: [
    [1, 2],
    [Infinity, 3],
  ],
  machineSetupCost: [
    [30, 20],
    [0, 10],
  ],
};

it.each([
  [{ Alternatives: [['item', 'machine', 'unit time', 'setup cost'], ...ROUTES] }, {}],
  [{ Routing: [['item', 'alternative machine', 'unit time', 'setup cost'], ...ROUTES] }, {}],
  [
    { Routing: [['item', 'line', 'unit time', 'setup cost', 'alternative'], ...ROUTES.map((row) => [...row, 'yes'])] },
    {},
  ],
  [{ Routing: [['item', 'cell', 'unit time', 'setup cost'], ...ROUTES] }, { map: { Machines: 'cell' } }],
])('reads machines as alternatives where a sheet, a column or a flag says so: %#', (sheets, options) => {
  expectSameInstance(read(sheets, options), ALTERNATIVES);
});

it('needs no changeover between items that share no machine', () => {
  const Alternatives = [['item', 'machine', 'unit time', 'setup cost'], ...ROUTES];
  const Machines = [
    ['machine', 'initial setup'],
    ['A', 'none'],
    ['B', 'soda'],
  ];
  const Changeovers = [
    ['machine', 'from', 'to', 'cost'],
    ['B', 'cola', 'soda', 7],
    ['B', 'soda', 'cola', 9],
  ];
  expectSameInstance(read({ Alternatives, Machines, Changeovers }), {
    ...ALTERNATIVES,
    initialSetup: [0, 2],
    changeoverCost: [
      [
        [0, 0],
        [0, 0],
      ],
      PAIRS,
    ],
  });
});

it.each([
  [
    {
      C: [
        ['from', 'to', 'cost'],
        ['cola', 'soda', 7],
      ],
    },
    /no changeover cost from "soda" to "cola"/,
  ],
  [
    {
      'Changeover cost': [
        ['from/to', 'cola', 'soda'],
        ['cola', 0],
        ['soda', 9],
      ],
    },
    /cell C2: there is no changeover cost from "cola" to "soda"/,
  ],
  [
    {
      C: [
        ['from', 'to', 'cost'],
        ['*', '*', 7],
        ['*', '*', 8],
      ],
    },
    /cell C3: the changeover cost is 8 here, but 7/,
  ],
  [
    {
      Changeovers: [
        ['from/to', 'cola', 'soda'],
        ['cola', 0, 1],
        ['soda', 9, 0],
      ],
    },
    /not clear whether these changeovers are costs or times/,
  ],
  [
    {
      S: [
        ['setup cost', 5],
        ['carry-over', 1],
        ['initial setup', 'milk'],
      ],
    },
    /cell B3: the initial setup is "milk", which is no item/,
  ],
  [
    {
      Alternatives: [
        ['item', 'machine', 'setup cost'],
        ['cola', 'A', 1],
      ],
    },
    /no machine for "soda"/,
  ],
])('refuses what is missing or unclear: %#', (sheets, message) => {
  expect(() => read(sheets)).toThrow(message);
});

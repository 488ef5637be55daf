import { noteOf, type Remark, warningOf } from '../base/remarks.js';
import type { Axes } from './core/axes.js';
import type { DeclaredFields } from './declared.js';

type List = readonly number[];
type Matrix = readonly List[];

/** The shapes in which a field can be given. A list whose length fits two axes is along the first. */
type GivenAs<Spec> = Spec extends { unit: 'switch' }
  ? boolean | number
  : Spec extends { unit: 'item' }
    ? number | string | readonly (number | string)[]
    : NumbersAs<Spec>;

type NumbersAs<Spec> = Spec extends { leastShape: 'table' }
  ? Matrix
  : Spec extends { leastShape: 'list' }
    ? List | Matrix
    : Spec extends { axes: { length: 3 } }
      ? number | Matrix | readonly Matrix[]
      : Spec extends { axes: { length: 2 } } | { resourceAxes: Axes }
        ? number | List | Matrix
        : number | List;

type Defaulted = { fallback: number };

type InstanceData = {
  readonly [Name in keyof DeclaredFields as DeclaredFields[Name] extends Defaulted ? never : Name]: GivenAs<
    DeclaredFields[Name]
  >;
} & {
  readonly [Name in keyof DeclaredFields as DeclaredFields[Name] extends Defaulted ? Name : never]?: GivenAs<
    DeclaredFields[Name]
  >;
};

/** A number, or lists of numbers to any depth. */
export type Nested = number | readonly Nested[];

/** One way to get an item. Items, resources and families are named by their labels. What is left out is as for the item. */
export interface OperationData {
  readonly item: string;
  /** Its label in plans. */
  readonly name?: string;
  /** `make` by default. */
  readonly kind?: 'make' | 'buy' | 'move';
  /** By item: the quantity that a unit takes. */
  readonly inputs?: Readonly<Record<string, number>>;
  /** By resource. */
  readonly uses?: Readonly<Record<string, { readonly unitTime?: number; readonly setupTime?: number }>>;
  /** The resource on which its setup is carried over and sequenced; the first of `uses` by default. */
  readonly machine?: string;
  readonly family?: string;
  readonly setupCost?: number | List;
  readonly unitCost?: number | List;
  readonly minLot?: number | List;
  readonly maxLot?: number | List;
  readonly leadTime?: number;
  readonly batchSize?: number;
}

/** A setup that is paid once in each period in which any operation of the family has a lot. */
export interface FamilyData {
  readonly name: string;
  readonly setupCost?: number | List;
  /** By resource. */
  readonly setupTime?: Readonly<Record<string, number>>;
}

/** One line of the demand. Its item and its period are labels. */
export interface OrderData {
  readonly item: string;
  readonly period: string;
  readonly quantity: number;
  readonly number?: string;
  readonly customer?: string;
}

/** What a planner knows the data by. None of it changes a plan. */
export interface Details {
  /** By item. */
  readonly descriptions?: Readonly<Record<string, string>>;
  /** By the name of an operation, or else by item. */
  readonly suppliers?: Readonly<Record<string, string>>;
  readonly orders?: readonly OrderData[];
}

/** A lot-sizing instance as plain data. It has the data names of a `.dat` file, in camel case. */
export interface Instance extends InstanceData {
  /** Shown as `instance` in the result. */
  readonly name?: string;
  /** How the file was read: its format, and anything transposed or left out. */
  readonly remarks?: readonly Remark[];
  readonly details?: Details;
  readonly nbItems?: number;
  readonly nbPeriods?: number;
  readonly nbResources?: number;
  /** Machines are alternatives, in place of resources. */
  readonly nbMachines?: number;
  /** Labels; 1, 2, 3… by default. */
  readonly items?: readonly string[];
  readonly periods?: readonly string[];
  readonly resources?: readonly string[];
  readonly machines?: readonly string[];
  /** In place of `bom`, the time tables and machines. */
  readonly operations?: readonly OperationData[];
  readonly families?: readonly FamilyData[];
}

/** The remarks from reading an instance, and those on what it leaves out. */
export function remarksOn({ remarks = [], capacity, backlogCost, finalBacklogCost }: Instance): Remark[] {
  const isIdle = finalBacklogCost !== undefined && backlogCost === undefined;
  return [
    ...remarks,
    ...(capacity === undefined ? [noteOf('no Capacity is given, so capacity is unlimited')] : []),
    ...(isIdle ? [warningOf('FinalBacklogCost allows nothing without BacklogCost, to which it is added')] : []),
  ];
}

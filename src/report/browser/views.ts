// What a report shows on request.

import { Describer } from '../../analysis/pegging/accounts.js';
import type { Cause } from '../../analysis/pegging/cause.js';
import { completionOf, type DemandLine, missedOf, orderOf, statusOf } from '../../analysis/pegging/order-book.js';
import { Pegging } from '../../analysis/pegging/pegging.js';
import { groupedBy, sum } from '../../base/arrays.js';
import { countOf, groupedDecimal } from '../../base/text/numbers.js';
import { rowOf } from '../../model/core/axes.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { lotsOn, mrpRecordsOf, ordersOf, type PlannedOrder } from '../../model/plans/records.js';
import { heatMap } from '../html/heat-map.js';
import { type Content, html, type Markup } from '../html/markup.js';
import { causeKeyOf, type Payload } from '../html/payload.js';
import { LOAD_LEGEND, loadGrid, recordGrid, stockOverTime } from '../html/records.js';
import { cutListOf, linkTo, listOf } from '../html/tables.js';
import { lateOrderList, lateOrdersTitle } from '../lists/late-orders.js';
import { itemLink, type ListCell, type TitledList, tidied, type View } from '../lists/list.js';
import { releaseLists } from '../lists/releases.js';
import { ChainViews } from './chain-views.js';

const ROWS_PER_PAGE = 500;

export class Views {
  private readonly ledger: Ledger;
  private readonly pegging: Pegging;
  private readonly describer: Describer;
  private readonly chains: ChainViews;
  private readonly causesOf: (line: DemandLine) => readonly Cause[];

  constructor(private readonly payload: Payload) {
    const { ledger } = payload;
    const causes = new Map(payload.causes);
    this.ledger = ledger;
    this.pegging = new Pegging(ledger);
    this.causesOf = (line) => (missedOf(line) > 0 && causes.get(causeKeyOf(line))) || [];
    this.describer = new Describer(this.pegging, this.causesOf);
    this.chains = new ChainViews(ledger);
  }

  /** Nothing for an address that names no view, or nothing of this plan. */
  named(name: string, key: number | string = 0): Content {
    const { ledger, chains, describer } = this;
    const place = Number(key);
    switch (name as View) {
      case 'item':
        return place in ledger.labels.item && this.item(place);
      case 'resource':
        return place in ledger.labels.resource && this.resource(place);
      case 'lot':
        return ledger.runs[place] > 0 && chains.lot(describer.lot(place));
      case 'order': {
        const order = this.pegging.book.order(String(key));
        return order && chains.order(describer.order(order));
      }
      case 'demand':
        return (
          ledger.demand[place] > 0 && this.demand(Math.floor(place / ledger.periodCount), place % ledger.periodCount)
        );
      case 'release':
        return this.releases(place);
      case 'late':
        return this.lateOrders(place);
      case 'items':
        return this.items(place);
      case 'load':
        return this.load(place);
      default:
        return undefined;
    }
  }

  private item(item: number): Content {
    const { ledger, pegging } = this;
    const { labels, descriptions, operations, operationsOf, leadTime, providers } = ledger;
    const own = operationsOf[item];
    const named = (operation: number): ListCell =>
      operationsOf[operations[operation].item].length > 1 ? labels.operation[operation] : undefined;
    const relative = (other: number, quantity: number, operation: number): ListCell[] => [
      itemLink(ledger, other),
      descriptions[other],
      quantity,
      named(operation),
    ];
    const head = ['Item', 'Description', 'Per unit', 'Operation'];
    const parents = pegging.consumersOf[item].map(({ operation, quantity }) =>
      relative(operations[operation].item, quantity, operation),
    );
    const components = own.flatMap((operation) =>
      operations[operation].inputs.map(({ component, quantity }) => relative(component, quantity, operation)),
    );
    const ways = own
      .filter((operation) => operations[operation].rank >= 0)
      .flatMap((operation) => {
        const { kind, name } = providers[operation];
        const uses = operations[operation].uses.map(
          ({ resource }): ListCell => ({ text: labels.resource[resource], view: 'resource', key: resource }),
        );
        return (uses.length > 0 ? uses : [undefined]).map((use) => [
          kind,
          kind === 'make' ? undefined : name,
          use,
          leadTime[operation],
          named(operation),
        ]);
      });
    const lots = releaseLists(ledger, lotsOn(ledger, own)).map((list) => ({
      ...tidied(list, 'Item', 'Description'),
      title: `Lots to ${list.title.toLowerCase()}`,
    }));
    return html`<h2>${labels.item[item]} <small>${descriptions[item]}</small></h2>
<p>${groupedDecimal(ledger.initialStock[item])} on hand at the start.</p>
${recordGrid('Period', labels.period, mrpRecordsOf(ledger)(item), 'even')}<div class="cards">${stockOverTime(ledger, item)}</div>
${sideBySide(
  { title: 'Parents', head, rows: parents },
  { title: 'Components', head, rows: components },
  { title: 'Ways to get it', head: ['Kind', 'From', 'Resource', 'Lead time', 'Operation'], rows: ways },
)}${sideBySide(...lots, this.demandList(pegging.book.linesOf(item)))}`;
  }

  private demandList(lines: readonly DemandLine[]): TitledList {
    const { labels, periodCount } = this.ledger;
    const rows = lines.map((line): ListCell[] => [
      { text: labels.period[line.due], view: 'demand', key: line.item * periodCount + line.due },
      line.number === undefined ? undefined : { text: line.number, view: 'order', key: line.number },
      line.customer,
      line.quantity,
      statusOf(orderOf([line])),
      missedOf(line) > 0 ? labels.period[completionOf(line)] : undefined,
    ]);
    return { title: 'Demand', head: ['Due', 'Order', 'Customer', 'Quantity', 'Status', 'Complete'], rows };
  }

  private demand(item: number, period: number): Content {
    const lines = this.pegging.book.linesOf(item).filter(({ due }) => due === period);
    if (lines.length === 1) return this.chains.order(this.describer.order(orderOf(lines)));
    const rest = lines.filter(({ number }) => number === undefined);
    return html`<h2>${linkTo(itemLink(this.ledger, item))} in period ${this.ledger.labels.period[period]}</h2>${sideBySide(this.demandList(lines))}
${rest.slice(0, ROWS_PER_PAGE).map((line) => this.chains.order(this.describer.order(orderOf([line]))))}`;
  }

  private resource(resource: number): Content {
    const { ledger } = this;
    const { labels, descriptions, operations, periodCount, timePerUnit } = ledger;
    const timeOf = ({ operation, period, quantity }: PlannedOrder): number =>
      sum(
        operations[operation].uses.map((use) =>
          use.resource === resource ? quantity * timePerUnit[use.row * periodCount + period] : 0,
        ),
      );
    const lots = lotsOn(ledger, ledger.usersOf[resource]).sort(
      (one, other) => one.period - other.period || timeOf(other) - timeOf(one),
    );
    const parts = Array.from(
      groupedBy(lots, ({ period }) => period),
      ([period, own], rank) => {
        const rows = own.map((lot): ListCell[] => [
          itemLink(ledger, lot.item),
          descriptions[lot.item],
          { text: groupedDecimal(lot.quantity), view: 'lot', key: lot.run },
          timeOf(lot),
        ]);
        const list = { title: '', head: ['Item', 'Description', 'Lot', 'Time making'], rows };
        return html`<details${rank === 0 && ' open'}><summary>Period ${labels.period[period]}: ${countOf(own.length, 'lot')}</summary>${cutListOf(list, ROWS_PER_PAGE)}</details>`;
      },
    );
    return html`<h2>${labels.resource[resource]}</h2>${LOAD_LEGEND}${loadGrid(labels.period, this.payload.resources[resource])}<h3>Its lots</h3>${parts}`;
  }

  private releases(period: number): Content {
    const { ledger } = this;
    const lists = releaseLists(
      ledger,
      ordersOf(ledger).filter((lot) => lot.period === period),
    );
    return html`<h2>Orders to release in period ${ledger.labels.period[period]}</h2>${pager('release', ledger.labels.period, period)}
${lists.length > 0 ? lists.map((list) => html`<h3>${list.title}</h3>${listOf(list)}`) : html`<p>There are none.</p>`}`;
  }

  private lateOrders(page: number): Content {
    const all = this.pegging.book.lateOrders();
    const list = lateOrderList(this.ledger, onPage(all, page), this.causesOf);
    return html`<h2>${lateOrdersTitle(all)}</h2>${pager('late', pageNames(all.length), page)}${listOf(tidied(list, 'Cause'))}`;
  }

  private load(page: number): Content {
    const { labels, resourceCount } = this.ledger;
    const map = heatMap(labels, this.payload.resources, onPage([...labels.resource.keys()], page));
    return html`<h2>Load</h2>${pager('load', pageNames(resourceCount), page)}${map}`;
  }

  private items(page: number): Content {
    const { ledger } = this;
    const rows = onPage([...ledger.labels.item.keys()], page).map((item): ListCell[] => {
      const lots = lotsOn(ledger, ledger.operationsOf[item]);
      const totals = [sum(rowOf(ledger.demand, item, ledger)), lots.length, sum(lots.map(({ quantity }) => quantity))];
      return [itemLink(ledger, item), ledger.descriptions[item], ledger.initialStock[item], ...totals];
    });
    const head = ['Item', 'Description', 'On hand', 'Demand', 'Lots', 'In those lots'];
    return html`<h2>Items</h2>${pager('items', pageNames(ledger.itemCount), page)}${listOf({ title: '', head, rows })}`;
  }
}

/** Those that have rows. */
function sideBySide(...lists: TitledList[]): Markup {
  const parts = lists.map(
    (list) => list.rows.length > 0 && html`<div><h3>${list.title}</h3>${cutListOf(list, ROWS_PER_PAGE)}</div>`,
  );
  return html`<div class="pair">${parts}</div>`;
}

function onPage<Row>(rows: readonly Row[], page: number): Row[] {
  return rows.slice(page * ROWS_PER_PAGE, (page + 1) * ROWS_PER_PAGE);
}

function pageNames(rowCount: number): string[] {
  return Array.from({ length: Math.ceil(rowCount / ROWS_PER_PAGE) }, (_, page) => String(page + 1));
}

function pager(view: View, names: readonly string[], current: number): Content {
  const links = names.map(
    (text, key) => html`<span>${key === current ? html`<b>${text}</b>` : linkTo({ text, view, key })}</span> `,
  );
  return names.length > 1 && html`<p class="legend screen">${links}</p>`;
}

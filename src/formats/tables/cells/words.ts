// The words that headers use, in English and Portuguese, and the technical names of SAP. Those for data names stand with their features.
// Within a list, the earlier word wins where a table has two.

import type { TableField } from '../../../model/fields.js';
import type { COLUMN_ROLES } from '../reading/reading.js';

/** A role, or a word whose role depends on its table. A `remark`, a `total` and the `result` of a plan cannot change the plan. */
export type WordMeaning =
  | (typeof COLUMN_ROLES)[number]
  | ('line' | 'type' | 'cost' | 'openQuantity' | 'startDate' | 'endDate' | 'orderDate' | 'active' | 'cancelled')
  | ('remark' | 'total' | 'result' | 'projectedStock');

export const WORDS: Readonly<Partial<Record<WordMeaning, string>>> = {
  item: `sku, item code, product code, part number, part no, product number, material number, matnr, internal reference, item id,
    product id, item number, item no, código, cód, código item, código produto, code, item, items, itens, product, products, produto,
    produtos, part, peça, material, article, artigo, product variant, item name, product name, name, nome, id`,
  period: `period, periods, período, períodos, t, week, weeks, semana, semanas, month, months, mês, meses, day, dia, due date, due,
    delivery date, data entrega, requirement date, required date, required by, need date, data necessidade, receipt date, arrival date,
    expected arrival, expected date, expected delivery date, expected receipt date, eta, scheduled date, schedule date, commitment date, eindt, bdter, edatu,
    week starting, week start, bucket, date, data`,
  year: 'year, ano',
  resource:
    'resource, resources, recurso, recursos, machine, máquina, work center, work centre, workstation, centro trabalho, arbpl',
  line: 'line, linha',
  parent:
    'parent, parent item, parent part, parent material, parent sku, assembly, product assembly, pai, item pai, produto pai, conjunto',
  component:
    'component, component item, component part, component sku, child, child item, child part, componente, filho, item filho, insumo, ingredient, ingrediente, idnrk',
  level: 'level, bom level, explosion level, lvl, nível, stufe',
  site: `site, plant, werks, planta, filial, location, warehouse, store, depot, local, depósito, armazém, loja, storage location, lgort`,
  lot: 'lot number, lot no, lot id, batch number, batch no, batch id, serial number, serial no, lot/serial number, bin, shelf, charg, número lote',
  customer: 'customer, cliente, client, sold-to party, kunnr, channel, sales channel, canal, region, região',
  supplier: 'supplier, vendor, fornecedor, lifnr',
  order: `order number, order no, order id, sales order, purchase order, work order, production order, order reference, número pedido,
    po, so, mo, po number, so number, sales document, purchasing document, vbeln, ebeln, aufnr`,
  position:
    'position, pos, order line, line item, bom item, posnr, ebelp, sequence, seq, step, operation sequence, vornr, sequência',
  operation: 'operation, operação',
  owner: 'owner, step of',
  machine: 'setup machine',
  family: 'family, família, setup family, product family',
  kind: 'kind, make or buy, make/buy, procurement type',
  from: 'from, from site, from location, from plant, from warehouse, origin, source warehouse, de, origem',
  to: 'to, to site, to location, to plant, to warehouse, destination, target warehouse, para, destino',
  description: 'description, item description, product description, descrição, maktx',
  quantity: `quantity, qty, quantidade, qtd, qtde, quant, units, unidades, value, volume, quantity per, qty per, qty per unit,
    quantity per unit, quantity per item, qty per assembly, per assembly qty, component quantity, component qty, order qty,
    order quantity, ordered qty, ordered quantity, required quantity, required qty, quantity required, sales quantity, sales qty, menge, kwmeng, bdmng`,
  openQuantity:
    'open qty, open quantity, outstanding qty, outstanding quantity, remaining qty, remaining quantity, pending qty, qty open',
  delivered: `delivered qty, delivered quantity, qty delivered, quantity delivered, delivery quantity, received qty, received quantity,
    qty received, quantity received, shipped qty, shipped quantity, qty shipped, quantity shipped, quantidade entregue, wemng`,
  before: 'past due, overdue, pd, late, atrasado, em atraso',
  baseQuantity:
    'base quantity, base qty, parent quantity, parent qty, output quantity, output qty, price unit, quantidade base, bmeng, peinh',
  scrap: 'scrap, scrap rate, scrap factor, scrap pct, component scrap, loss, waste, refugo, sucata, perdas, ausch',
  duration: 'duration, duração',
  unit: `unit, uom, unit measure, base unit measure, base unit, stock uom, product unit measure, component unit, time uom, unidade,
    un, um, unidade medida, meins`,
  cost: 'cost, price, unit price, purchase price, standard price, net price, preço, custo',
  status: 'status, order status, line status, state, stock type, stock status, situação',
  active: 'active, is active, enabled, current, is current, default, is default, ativo',
  cancelled:
    'cancelled, canceled, is cancelled, deleted, deletion flag, deletion indicator, closed, obsolete, disabled, cancelado, loekz',
  version: 'version, revision, rev, bom version, alternative bom, bom id, bom no, bom number, scenario, versão, stlal',
  validFrom: 'valid from, effective from, effective date, effective start, válido de, datuv',
  validTo: 'valid to, valid until, valid till, effective to, effective until, effective end, válido até, datub',
  startDate: 'start date, start, data início',
  endDate: 'end date, finish date, data fim',
  orderDate: 'order date, ordering date, document date, transaction date, posting date, data pedido',
  type: 'type, order type, line type, item type, material type, currency, tipo, moeda',
  remark: `note, notes, comment, comments, remark, remarks, obs, observação, observações, nota, notas, comentário, category, subcategory,
    categoria, group, item group, product group, material group, product category, brand, class, abc class, color, colour, weight,
    average, média, priority, list price, sales price, selling price, amount due, line total, net value, planner, buyer, salesperson,
    created on, created by, created at, updated at, modified date, last modified, rowguid, guid, ean, barcode, city, country,
    address, postal code, size, style, model, reorder point, reorder level, last updated, payment terms, discount, freight, revenue, profit, total amount`,
  projectedStock:
    'projected on hand, projected available, projected available balance, projected stock, projected inventory, estoque projetado',
  result: `net requirements, planned order receipts, planned order releases, planned order receipt, planned order release, planned receipts,
    planned orders, necessidades líquidas, liberação ordens, ordens planejadas`,
  total: `total, totals, totais, sum, soma, subtotal, grand total, total geral, total demand, demanda total, total result,
    total resultado`,
};

/** In a label, these mark a row of sums. */
export const TOTAL_WORDS = `grand total, total geral, total demand, demanda total, total result, total resultado, overall result,
  overall total, subtotal, sub-total, sub total, totals, totais, total, sum, soma, result, resultado`;

/** These give units in a time, which is 1 over the unit time. */
export const SPEED_WORDS = `production rate, run rate, speed, throughput, units per hour, pieces per hour, units per minute,
  velocidade, taxa produção, peças por hora, unidades por hora`;

/** A stored file may have an item with one of these as its label, and no mark. */
export const LATER_WORDS: Readonly<Partial<Record<TableField, string>>> = {
  demand:
    'gross requirements, gross requirement, requirements, necessidades brutas, necessidade bruta, customer orders, demand qty',
  forecast: 'forecast qty, forecast quantity, forecast demand, sales forecast',
  initialStock: `stock on hand, on hand inventory, on hand quantity, on hand qty, quantity on hand, current stock, beginning inventory,
    estoque atual, units in stock, unrestricted stock, unrestricted, labst`,
  holdingCost: 'holding rate, carrying rate, holding cost rate',
  unitCost: 'standard cost, std cost, valuation rate',
  unitTime: `cycle time, tempo ciclo, duration per unit, ${SPEED_WORDS}`,
  leadTime: 'planned delivery time, delivery lead time, transit time',
  safetyStock: 'safety stock level, eisbe',
  minLot: 'size minimum, minimum order quantity, min order qty, minimum order qty, min qty, bstmi',
  maxLot: 'size maximum, max order qty, bstma',
  batchSize: 'size multiple, order multiple, rounding value, bstrf',
};

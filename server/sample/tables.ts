/** The sample's data, as the files that a shop might export. All of it is generated. */
import { seededRandom } from './random';
import type { Random } from './random';
import { CITIES, FINISHES, FIRST_NAMES, LAST_NAMES, REMARKS, SHELVES, STREETS } from './words';

type Row = Record<string, string | number | undefined>;

/** Rows by the type that they become, or by the source that maps them. */
export type Tables = Map<string, Row[]>;

interface Shop {
  random: Random;
  add(table: string, row: Row): void;
}

interface Product {
  sku: string;
  cents: number;
}

const SEED = 20_260_401;
const CUSTOMERS = 2500;
const PRODUCTS = 200;
const WAREHOUSES = 3;
const PROMOTIONS = ['SPRING', 'WELCOME', 'WINTER'];

const numbered = (prefix: string, at: number): string =>
  `${prefix}-${String(at + 1).padStart(4, '0')}`;
const euros = (cents: number): string => (cents / 100).toFixed(2);

function addSites({ random, add }: Shop): void {
  for (const [at, { city, location }] of CITIES.entries()) {
    const site = { site_code: numbered('SITE', at), city, location };
    if (at < WAREHOUSES) add('warehouse', { ...site, pallet_places: random.between(8, 40) * 100 });
    else add('store', { ...site, opened_on: random.moment(2012, 2022).slice(0, 10) });
  }
}

function addCatalogue({ random, add }: Shop): Product[] {
  for (const { title } of SHELVES) add('category', { slug: title.toLowerCase(), title });
  for (const code of PROMOTIONS) {
    add('promotion', { code, percent_off: random.between(1, 5) * 5, ends_on: '2026-12-31' });
  }
  for (const [at, name] of LAST_NAMES.entries()) {
    add('brand', { slug: numbered('brand', at), title: `${name} Home` });
    const { country } = random.pick(CITIES);
    const supplier = { supplier_id: numbered('S', at), name: `${name} Trading`, country };
    add('supplier', { ...supplier, lead_time_days: random.between(2, 45) });
  }
  return Array.from({ length: PRODUCTS }, (_, at) => {
    const { title: shelf, goods } = random.pick(SHELVES);
    const sku = numbered(shelf.slice(0, 3).toUpperCase(), at);
    const cents = random.between(5, 180) * 100 - 5;
    const maker = random.between(0, LAST_NAMES.length - 1);
    add('product', {
      sku,
      title: `${random.pick(FINISHES)} ${random.pick(goods)}`,
      list_price: euros(cents),
    });
    add('filed_under', { item: sku, shelf: shelf.toLowerCase() });
    add('made_by', { item: sku, maker: numbered('brand', maker) });
    add('supplies', { from: numbered('S', maker), to: sku });
    const site = numbered('SITE', random.between(0, CITIES.length - 1));
    add('stocks', { from: site, to: sku, on_hand: random.between(0, 400) });
    return { sku, cents };
  });
}

/** Some have no email address and some still have a fax, which is what the breaking proposal meets. */
function addCustomer({ random, add }: Shop, at: number): void {
  const [first, last] = [random.pick(FIRST_NAMES), random.pick(LAST_NAMES)];
  const { city, country } = random.pick(CITIES);
  const mailbox = `${first}.${last}${at + 1}`.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const [customer_id, address_id] = [numbered('C', at), numbered('A', at)];
  add('customer', {
    customer_id,
    name: `${first} ${last}`,
    country,
    email: random.chance(0.97) ? `${mailbox}@example.com` : undefined,
    birth_date: random.chance(0.6) ? random.moment(1950, 2004).slice(0, 10) : undefined,
    tier: random.chance(0.2) ? random.pick(['silver', 'silver', 'gold']) : undefined,
    fax: random.chance(0.02) ? `555-01${random.between(10, 99)}` : undefined,
    created_at: random.moment(2019, 2024),
  });
  if (!random.chance(0.7)) return;
  const street = `${random.between(1, 140)} ${random.pick(STREETS)} Street`;
  add('address', { address_id, street, postcode: `0${random.between(1000, 9999)}`, city });
  add('lives_at', { from: customer_id, to: address_id });
}

function addOrder({ random, add }: Shop, at: number, products: Product[]): void {
  const [order, customer] = [numbered('O', at), numbered('C', random.between(0, CUSTOMERS - 1))];
  const state = random.chance(0.6) ? 'shipped' : random.pick(['draft', 'submitted', 'cancelled']);
  const created_at = random.moment(2025, 2025);
  const goods = new Set([
    random.pick(products),
    ...(random.chance(0.2) ? [random.pick(products)] : []),
  ]);
  let total = 0;
  for (const { sku, cents } of goods) {
    const quantity = random.between(1, 3);
    const promotion = random.chance(0.1) ? random.pick(PROMOTIONS) : undefined;
    add('order_line', { order, product: sku, promotion, quantity, unit_price: euros(cents) });
    total += quantity * cents;
  }
  add('shop_orders', {
    'Order no': order,
    Status: state,
    Total: euros(total),
    'Ordered at': created_at,
  });
  add('shop_order_customers', { 'Order no': order, Customer: customer });
  if (state !== 'shipped') return;

  const [payment_id, tracking_code] = [numbered('P', at), numbered('T', at)];
  const method = random.pick(['card', 'card', 'transfer', 'voucher']);
  const card_last_four = method === 'card' ? String(random.between(1000, 9999)) : undefined;
  add('payment', { payment_id, amount: euros(total), method, card_last_four, created_at });
  add('paid_by', { from: order, to: payment_id });
  const parcel = {
    carrier: random.pick(['post', 'courier']),
    weight_kg: random.between(2, 180) / 10,
  };
  add('shipment', { tracking_code, ...parcel, created_at });
  add('shipped_as', { from: order, to: tracking_code });
  add('sent_from', {
    from: tracking_code,
    to: numbered('SITE', random.between(0, WAREHOUSES - 1)),
  });
  if (!random.chance(0.2)) return;

  const [review_id, stars] = [numbered('R', at), random.pick([1, 2, 3, 4, 4, 5, 5, 5])];
  add('review', { review_id, stars, remark: REMARKS[stars - 1] });
  add('opinion', { author: customer, subject: [...goods][0]!.sku, verdict: review_id });
}

export function sampleTables(): Tables {
  const tables: Tables = new Map();
  const add = (table: string, row: Row): void => {
    if (!tables.has(table)) tables.set(table, []);
    tables.get(table)!.push(row);
  };
  const shop = { random: seededRandom(SEED), add };
  addSites(shop);
  const products = addCatalogue(shop);
  for (let at = 0; at < CUSTOMERS; at += 1) addCustomer(shop, at);
  for (let at = 0; at < 0.95 * CUSTOMERS; at += 1) addOrder(shop, at, products);
  return tables;
}

// Fills the database with copies of the real orders, and of all that an order leaves behind.
import { query } from '../compare/database.js';
import { CUSTOMER } from './people.js';
import { REAL_ORDERS } from './real-orders.js';

export const OWN_ORDERS = 50;
const DAYS = 730;
const ORDERS_PER_CUSTOMER = 5;
/** The shop deletes sold lines that are older. */
const SOLD_LINE_DAYS = 90;
/** Copies are numbered from after this. */
export const NUMBER_BASE = 100_000;

export const keepOriginals = (url) =>
  query(
    url,
    `create schema original;
     create table original.orders as
       select row_number() over (order by number) - 1 as place, * from checkout.orders;
     create table original.payments as table checkout.payments;
     create table original.refunds as table checkout.refunds;
     create table original.sold_lines as table tracking.sold_lines;
     analyze`,
  );

/** Uses up a transaction ID for each order, so that each can have its own, as real ones do. */
async function reserveTransactionIds(url, size) {
  const [{ id }] = await query(url, 'select pg_current_xact_id() as id');
  await query(
    url,
    `do $$ begin for n in 1..${size} loop perform pg_current_xact_id(); commit; end loop; end $$`,
  );
  return Number(id);
}

const customerId = (number) => `md5('customer' || ${number})::uuid`;

/** The measured customer has the same orders on the same days at each size, far apart on disk. */
function planOf(size, customers) {
  const gap = Math.floor(size / OWN_ORDERS);
  const ownPlace = `(${size} - n) / ${gap}`;
  return `create unlogged table original.plan as
    select n, ${NUMBER_BASE} + n as number, source.number as source,
      now() - (${size} - n)::float8 / ${size} * interval '${DAYS} days' as placed_at,
      case when own then '${CUSTOMER.id}'
        when source.customer_id is not null
        then ${customerId(`abs(hashint4(n) % ${customers})`)}::text end as customer_id
    from generate_series(1, ${size}) n
    cross join lateral (
      select (${size} - n) % ${gap} = 0 and ${ownPlace} < ${OWN_ORDERS} as own) whose
    join original.orders source
      on place = case when own then ${ownPlace} else n % ${REAL_ORDERS} end`;
}

const ordersOf = (firstTransactionId) => `
  insert into checkout.orders (number, cart_id, owner, customer_id, status, total, payment_method,
    snapshot, history, shipments, placed_at, changed_by)
  overriding system value
  select plan.number, gen_random_uuid(),
    coalesce(plan.customer_id, left(owner, -36) || gen_random_uuid()), plan.customer_id,
    status, total, payment_method, snapshot, history, shipments, plan.placed_at,
    (${firstTransactionId} + n)::text::xid8
  from original.plan join original.orders on orders.number = source`;

const PAYMENTS = `
  insert into checkout.payments (order_number, interface_id, method_code, amount, currency, status,
    instructions, expires_at, paid_at, transaction_id)
  select number, interface_id, method_code, amount, currency, status,
    instructions, expires_at, paid_at, transaction_id
  from original.plan join original.payments on order_number = source`;

const REFUNDS = `
  insert into checkout.refunds (order_number, key, amount, transaction_id, status, created_at)
  select number, key, amount, transaction_id, status, placed_at
  from original.plan join original.refunds on order_number = source`;

/** Their products are spread over the catalog, so that there is much to learn from them. */
const soldLinesOf = (products) => `
  insert into tracking.sold_lines (order_number, product_id, quantity, channel_id, sold_at, undone)
  select number, 'p' || abs(hashtext(product_id || n) % ${products}),
    quantity, channel_id, placed_at, undone
  from original.plan join original.sold_lines on order_number::bigint = source
  where placed_at > now() - interval '${SOLD_LINE_DAYS} days'
  on conflict do nothing`;

const customersOf = (count) => `
  insert into account.customers (id, email, firstname, lastname)
  select ${customerId('n')}, 'customer' || n || '@example.com', 'Jane', 'Doe'
  from generate_series(0, ${count - 1}) n
  on conflict do nothing`;

/** Drops all indexes but the primary key, and builds them anew: far quicker than row by row. */
async function indexingAfter(url, table, statement) {
  const indexes = await query(
    url,
    `select format('alter table ${table} drop constraint %I', conname) as drop,
       format('alter table ${table} add constraint %I %s', conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where conrelid = '${table}'::regclass and contype = 'u'
     union all
     select format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
     from pg_index where indrelid = '${table}'::regclass and not indisunique`,
  );
  return [...indexes.map(({ drop }) => drop), statement, ...indexes.map(({ add }) => add)];
}

/** Replaces all orders by `size` copies. Returns the function that gives the nth one's cursor. */
export async function copyOrders(url, { size, products }) {
  const customers = Math.ceil(size / ORDERS_PER_CUSTOMER);
  // The role turns off triggers and foreign keys, so that two connections can load side by side.
  const load = (...statements) =>
    query(url, ['set session_replication_role = replica', ...statements].join(';'));
  const [firstTransactionId] = await Promise.all([
    reserveTransactionIds(url, size),
    load(
      'truncate checkout.orders, tracking.sold_lines, jobs.job cascade',
      `alter table checkout.orders alter number restart with ${NUMBER_BASE + size + 1}`,
      planOf(size, customers),
      'analyze original.plan',
    ),
  ]);
  const orders = await indexingAfter(url, 'checkout.orders', ordersOf(firstTransactionId));
  const payments = await indexingAfter(url, 'checkout.payments', PAYMENTS);
  await Promise.all([
    load(...orders),
    load(...payments, REFUNDS, soldLinesOf(products), customersOf(customers)),
  ]);
  // Without the last two, PostgreSQL would do them in the middle of the measuring.
  for (const step of ['drop table original.plan', 'vacuum analyze', 'checkpoint']) {
    await query(url, step);
  }
  return (n) => `${firstTransactionId + n}-${NUMBER_BASE + n}`;
}

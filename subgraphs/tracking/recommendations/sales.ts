import { sql } from 'kysely';
import { jsonb, sendWithNext } from '../../../platform/database/database.ts';
import type { Listener } from '../../../platform/events.ts';

const UNDOING_STATUSES = ['CANCELLED', 'EXPIRED'];

export const recordSale: Listener<'order.placed'> = (transaction, order) => {
  const insert = sql`
    insert into tracking.sold_lines (order_number, product_id, quantity, channel_id)
    select ${order.orderNumber}, "productId", sum(quantity), ${order.channelId}
    from jsonb_to_recordset(${jsonb(order.lines)}) as line("productId" text, quantity integer)
    group by "productId"`;
  return sendWithNext(transaction, insert);
};

/** The lines stay, because a late payment may bring an expired order back. */
export const updateSale: Listener<'order.changed'> = (transaction, { orderNumber, status }) => {
  const undone = UNDOING_STATUSES.includes(status);
  return sql`
    update tracking.sold_lines set undone = ${undone}
    where order_number = ${orderNumber} and undone <> ${undone}`.execute(transaction);
};

import type { GraphQLResolveInfo } from 'graphql';
import { clientError } from '../../../platform/graphql/errors.ts';
import { viewCart, type CartView } from '../carts/cart-view.ts';
import type { Cart } from '../carts/cart.ts';
import { createContext, type Context } from '../context.ts';
import { findAwaiting, listAwaiting } from './approval-store.ts';
import { asBuyer, findApprover } from './parties.ts';

const MAX_PAGE_SIZE = 50;

async function viewAsBuyers(carts: Cart[], context: Context, { path }: GraphQLResolveInfo) {
  const views: CartView[] = [];
  const contexts: Context[] = [];
  for (const cart of carts) {
    const buyer = await asBuyer(context.db, cart, context);
    if (!buyer) continue;
    views.push(viewCart(cart, buyer));
    // The caller stays the approver, so nothing else of the buyer's can show.
    const request = { ...context, channel: buyer.channel };
    contexts.push(createContext(request, context.rules, context.guardGuesses));
  }
  context.sharedCarts.set(path.key, contexts);
  return views;
}

export async function findSharedCart(cartId: string, context: Context, info: GraphQLResolveInfo) {
  const { db, caller } = context;
  const approver = await findApprover(db, caller.subject);
  const cart = approver && (await findAwaiting(db, approver, cartId));
  return (cart && (await viewAsBuyers([cart], context, info))[0]) ?? null;
}

export async function listSharedCarts(
  { page, pageSize }: { page: number; pageSize: number },
  context: Context,
  info: GraphQLResolveInfo,
): Promise<CartView[]> {
  if (page < 1) throw clientError('BAD_USER_INPUT', 'page must be 1 or more.');
  if (pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
    throw clientError('BAD_USER_INPUT', `pageSize must be from 1 to ${MAX_PAGE_SIZE}.`);
  }
  const { db, caller } = context;
  const approver = await findApprover(db, caller.subject);
  if (!approver) return [];
  const range = { offset: (page - 1) * pageSize, limit: pageSize };
  return viewAsBuyers(await listAwaiting(db, approver, range), context, info);
}

import { randomUUID } from 'node:crypto';
import type { Address } from '../../account/api.ts';

export interface Position {
  id: string;
  itemId: string;
  quantity: number;
}

export interface PaymentChoice {
  interfaceId: string;
  code: string;
}

/** What the shopper chose. It holds no price: those are looked up whenever the cart is read. */
export interface CartContent {
  positions: Position[];
  guestId?: string;
  billingAddress?: Address;
  shippingAddress?: Address;
  shipperId?: string;
  payment?: PaymentChoice;
  /** Normalised codes. */
  vouchers?: string[];
  /** Chosen gifts, add-ons and special price items. */
  promoItems?: { promotionId: string; itemId: string; quantity: number }[];
}

export interface Cart {
  id: string;
  owner: string;
  createdAt: Date;
  content: CartContent;
}

export function newCart(owner: string): Cart {
  return { id: randomUUID(), owner, createdAt: new Date(), content: { positions: [] } };
}

/** The cart with this ID or, without one, the owner's current cart. */
export function pickCart(carts: Cart[], id?: string | null): Cart | undefined {
  return id == null ? carts[0] : carts.find((cart) => cart.id === id);
}

export function itemIdsIn(content: CartContent): string[] {
  return content.positions.map((position) => position.itemId);
}

/** Stock counts across all positions of an item. */
export function quantitiesByItem({ positions }: CartContent): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const { itemId, quantity } of positions) {
    quantities.set(itemId, (quantities.get(itemId) ?? 0) + quantity);
  }
  return quantities;
}

export function deliveryAddressOf(content: CartContent): Address | undefined {
  return content.shippingAddress ?? content.billingAddress;
}

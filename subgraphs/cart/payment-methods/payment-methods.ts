import { z } from 'zod';
import type { Channel } from '../../../platform/shop/channel.ts';
import { localizedText, translate } from '../../../platform/shop/localized.ts';
import { readShopFile, uniqueBy } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import type { PaymentChoice } from '../carts/cart.ts';

const paymentEntry = z.strictObject({
  interfaceId: z.enum(['invoice']),
  code: z.string().min(1),
  label: localizedText,
});

type PaymentEntry = z.output<typeof paymentEntry>;

export function loadPaymentMethods(shop: Shop): PaymentEntry[] {
  const nameOf = ({ interfaceId, code }: PaymentEntry) => `${interfaceId}/${code}`;
  const file = z.array(paymentEntry).min(1).superRefine(uniqueBy('payment method', nameOf));
  return readShopFile(shop.dir, 'payments.yaml', file);
}

export interface PaymentMethod extends PaymentChoice {
  label: string;
  /** What this cart pays for it. */
  fee: number;
}

export function paymentMethodsFor(entries: PaymentEntry[], channel: Channel): PaymentMethod[] {
  return entries.map((entry) => ({ ...entry, label: translate(entry.label, channel), fee: 0 }));
}

export function groupByProvider(methods: PaymentChoice[]) {
  return [...new Set(methods.map((method) => method.interfaceId))].map((interfaceId) => ({
    interfaceId,
    methodCodes: methods.filter((each) => each.interfaceId === interfaceId).map(({ code }) => code),
  }));
}

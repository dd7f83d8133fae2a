import { z } from 'zod';
import { percentage, percentOf } from '../../../platform/money/percentage.ts';
import { localizedText, translate } from '../../../platform/shop/localized.ts';
import { priceTable } from '../../../platform/shop/price-table.ts';
import { readShopFile, uniqueBy } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { deliveryAddressOf, type CartContent, type PaymentChoice } from '../carts/cart.ts';
import type { Offer } from '../pricing/offer.ts';
import { countryCodes } from '../shipping/shipping-methods.ts';

function paymentEntry(shop: Shop) {
  const amounts = priceTable(shop).optional();
  return z.strictObject({
    interfaceId: z.enum(['invoice']),
    code: z.string().min(1),
    label: localizedText,
    fee: z.strictObject({ amount: amounts, percent: percentage.optional() }).optional(),
    channels: z.array(z.enum(shop.channels.map(({ id }) => id))).optional(),
    countries: countryCodes.optional(),
    minTotal: amounts,
    maxTotal: amounts,
    customersOnly: z.boolean().default(false),
  });
}

type PaymentEntry = z.output<ReturnType<typeof paymentEntry>>;

export function loadPaymentMethods(shop: Shop): PaymentEntry[] {
  const nameOf = ({ interfaceId, code }: PaymentEntry) => `${interfaceId}/${code}`;
  const file = z.array(paymentEntry(shop)).min(1).superRefine(uniqueBy('payment method', nameOf));
  return readShopFile(shop.dir, 'payments.yaml', file);
}

export interface PaymentMethod extends PaymentChoice {
  label: string;
  /** What this cart pays for it. */
  fee: number;
}

/** What goods and shipping come to. The two differ where prices exclude tax. */
interface Due {
  beforeAddedTax: number;
  total: number;
}

function isOffered(entry: PaymentEntry, content: CartContent, due: Due, offer: Offer): boolean {
  const { id, priceList, country } = offer.channel;
  const { fee, minTotal, maxTotal } = entry;
  return (
    [fee?.amount, minTotal, maxTotal].every((table) => !table || priceList in table) &&
    (entry.channels?.includes(id) ?? true) &&
    (entry.countries?.includes(deliveryAddressOf(content)?.country ?? country) ?? true) &&
    due.total >= (minTotal?.[priceList] ?? 0) &&
    due.total <= (maxTotal?.[priceList] ?? Infinity) &&
    (offer.signedIn || !entry.customersOnly)
  );
}

/** Where there is nothing to pay, there is no fee for paying. */
function feeOf({ fee }: PaymentEntry, { beforeAddedTax }: Due, priceList: string): number {
  if (!fee || beforeAddedTax === 0) return 0;
  return (fee.amount?.[priceList] ?? 0) + percentOf(beforeAddedTax, fee.percent ?? 0);
}

export function chargePayment(content: CartContent, due: Due, offer: Offer) {
  const { channel, rules } = offer;
  const paymentMethods = rules.paymentMethods
    .filter((entry) => isOffered(entry, content, due, offer))
    .map((entry): PaymentMethod => ({
      interfaceId: entry.interfaceId,
      code: entry.code,
      label: translate(entry.label, channel),
      fee: feeOf(entry, due, channel.priceList),
    }));
  const paymentMethod = paymentMethods.find(
    ({ interfaceId, code }) =>
      interfaceId === content.payment?.interfaceId && code === content.payment.code,
  );
  return { paymentMethods, paymentMethod, paymentFee: paymentMethod?.fee ?? 0 };
}

export function groupByProvider(methods: PaymentChoice[]) {
  return [...new Set(methods.map((method) => method.interfaceId))].map((interfaceId) => ({
    interfaceId,
    methodCodes: methods.filter((each) => each.interfaceId === interfaceId).map(({ code }) => code),
  }));
}

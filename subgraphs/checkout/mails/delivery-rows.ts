import { formatDay } from '../../../platform/shop/calendar.ts';
import type { OrderSnapshot } from '../orders/snapshot.ts';
import type { Row } from './letter.ts';
import type { Words } from './words.ts';

export function* deliveryRows(
  { delivery, languages }: OrderSnapshot,
  { say }: Words,
): Generator<Row> {
  if (!delivery) return;
  const { carrier, requestedDate, estimatedDate, partialDelivery } = delivery;
  const day = requestedDate ?? estimatedDate;
  if (carrier) yield carrier;
  if (day) {
    const date = formatDay(day, languages.language);
    yield say(requestedDate ? 'requestedDate' : 'estimatedDate', { date });
  }
  if (partialDelivery) yield say('partialDelivery');
}

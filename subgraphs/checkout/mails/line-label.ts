import type { OrderLine } from '../orders/snapshot.ts';

export function lineLabel({ name, variations }: OrderLine, quantity: number): string {
  const details = variations.map(({ label, value }) => `${label} ${value}`);
  return `${quantity} × ${[name, ...details].join(', ')}`;
}

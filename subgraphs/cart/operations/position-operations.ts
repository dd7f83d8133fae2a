import { randomUUID } from 'node:crypto';
import { MAX_QUANTITY } from '../../catalog/api.ts';
import type { Position } from '../carts/cart.ts';
import type {
  CreatePositionInput,
  DeletePosition,
  PositionOperation,
  UpdatePositionInput,
} from '../generated/types.ts';
import { describe } from '../messages.ts';
import type { Draft } from './draft.ts';
import { addPromoItem, refusesPromoItemChange, removePromoItem } from './promo-item-operations.ts';

function findPosition(draft: Draft, positionId: string): Position | undefined {
  const position = draft.content.positions.find(({ id }) => id === positionId);
  if (!position) {
    const text = describe('cart.position.unknown', draft.offer.channel);
    draft.problems.push({ __typename: 'PositionProblem', ...text, positionId });
  }
  return position;
}

function acceptsQuantity(draft: Draft, itemId: string, quantity: number): boolean {
  if (quantity >= 1 && quantity <= MAX_QUANTITY) return true;
  const text = describe('cart.quantity.invalid', draft.offer.channel, { max: MAX_QUANTITY });
  draft.problems.push({ __typename: 'PositionProblem', ...text, itemId });
  return false;
}

function addPosition(draft: Draft, input: CreatePositionInput): void {
  const itemId = input.setItemId.value;
  const quantity = input.updateQuantity.quantity ?? 1;
  if (!acceptsQuantity(draft, itemId, quantity)) return;
  const { positions } = draft.content;
  const existing = positions.find((position) => position.itemId === itemId);
  if (existing && input.updateIfExists !== false) existing.quantity += quantity;
  else positions.push({ id: randomUUID(), itemId, quantity });
}

function removePosition(draft: Draft, { positionId }: DeletePosition): void {
  if (removePromoItem(draft, positionId)) return;
  const position = findPosition(draft, positionId);
  draft.content.positions = draft.content.positions.filter((other) => other !== position);
}

function updatePosition(draft: Draft, input: UpdatePositionInput): void {
  const quantity = input.setQuantity?.value;
  if (quantity === 0) return removePosition(draft, input);
  if (refusesPromoItemChange(draft, input.positionId)) return;
  const position = findPosition(draft, input.positionId);
  if (!position) return;
  if (input.setItemId) position.itemId = input.setItemId.value;
  if (quantity != null && acceptsQuantity(draft, position.itemId, quantity)) {
    position.quantity = quantity;
  }
}

export function applyPositionOperation(draft: Draft, operation: PositionOperation): void {
  if (operation.addPosition) addPosition(draft, operation.addPosition);
  if (operation.updatePosition) updatePosition(draft, operation.updatePosition);
  if (operation.removePosition) removePosition(draft, operation.removePosition);
  if (operation.addPromoItem) addPromoItem(draft, operation.addPromoItem);
}

export function itemIdsNamedBy({ addPosition, updatePosition }: PositionOperation): string[] {
  return [addPosition?.setItemId.value, updatePosition?.setItemId?.value].filter(
    (itemId) => itemId !== undefined,
  );
}

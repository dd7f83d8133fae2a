import { z } from 'zod';
import type { Channel } from './channel.ts';
import { definedIn, refersTo } from './references.ts';
import { readShopFile, uniqueBy } from './shop-file.ts';

const MAX_GROUPS = 500;

export const groupName = z
  .string()
  .regex(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, ".", "_" or "-"');

const selection = z
  .strictObject({
    categories: z.array(z.string().superRefine(refersTo('category'))).default([]),
    products: z.array(z.string().superRefine(refersTo('product'))).default([]),
  })
  .prefault({});

function groupEntry(channelLists: string[]) {
  const priceList = z.strictObject({
    id: groupName.refine((id) => !channelLists.includes(id), "is a channel's price list already"),
    replaces: z.string().superRefine(definedIn('shop.yaml', channelLists)),
  });
  return z.strictObject({
    id: groupName,
    priceLists: z.array(priceList).default([]),
    hidden: selection,
    reserved: selection,
  });
}

export type CustomerGroup = z.output<ReturnType<typeof groupEntry>>;

/** A list takes its currency and tax mode from the one it replaces, so there can be only one. */
function listsReplaceOneEach(groups: CustomerGroup[], context: z.RefinementCtx): void {
  const replaced = new Map<string, string>();
  for (const [index, { priceLists }] of groups.entries()) {
    for (const [at, { id, replaces }] of priceLists.entries()) {
      const first = replaced.get(id) ?? replaces;
      replaced.set(id, first);
      if (first === replaces) continue;
      const message = `the price list "${id}" replaces "${first}" already`;
      context.addIssue({ code: 'custom', path: [index, 'priceLists', at], message });
    }
  }
}

export function readGroupsFile(dir: string, channels: readonly Channel[]): CustomerGroup[] {
  const file = z
    .array(groupEntry(channels.map(({ priceList }) => priceList)))
    .max(MAX_GROUPS)
    .superRefine(uniqueBy('group', (group: CustomerGroup) => group.id))
    .superRefine(listsReplaceOneEach)
    .default([]);
  return readShopFile(dir, 'groups.yaml', file);
}

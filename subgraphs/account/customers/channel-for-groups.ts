import type { Channel, GroupRules } from '../../../platform/shop/channel.ts';
import { groupRulesFor } from '../../../platform/shop/group-rules.ts';
import type { Shop } from '../../../platform/shop/shop.ts';

const contentOf = (rules: GroupRules | undefined) =>
  JSON.stringify(
    rules && [rules.priceLists, [...rules.hiddenCategories], [...rules.hiddenProducts]],
  );

interface Variants {
  byMembership: Map<string, Channel>;
  byRules: Map<string, Channel>;
}

const variantsByChannel = new WeakMap<Channel, Variants>();

function variantsOf(base: Channel): Variants {
  const variants = variantsByChannel.get(base) ?? {
    byMembership: new Map<string, Channel>(),
    byRules: new Map([[contentOf(base.groupRules), base]]),
  };
  variantsByChannel.set(base, variants);
  return variants;
}

/**
 * The channel as the members of these groups see it, whoever's view `channel` is. Equal rules give
 * the same object, so that what is built for it is shared.
 */
export function channelForGroups(shop: Shop, channel: Channel, memberOf: string[]): Channel {
  const base = shop.channels.find(({ id }) => id === channel.id);
  if (!base || shop.groups.length === 0) return channel;
  const { byMembership, byRules } = variantsOf(base);
  const defined = shop.groups.map(({ id }) => id).filter((id) => memberOf.includes(id));
  const known = byMembership.get(defined.join());
  if (known) return known;

  const groupRules = groupRulesFor(defined, shop.groups, base);
  const content = contentOf(groupRules);
  const variant = `${base.id} ${byRules.size}`;
  const derived = byRules.get(content) ?? { ...base, groupRules, variant };
  byRules.set(content, derived);
  byMembership.set(defined.join(), derived);
  return derived;
}

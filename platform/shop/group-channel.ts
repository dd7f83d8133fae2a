import type { Channel, GroupRules } from './channel.ts';
import { readGroupsFile, type CustomerGroup } from './groups-file.ts';
import type { Shop } from './shop.ts';

const distinct = (names: string[]) => [...new Set(names)].sort();

/** A group's price lists and reservations add to another's, and what any of them hides stays hidden. */
function rulesFor(memberOf: readonly string[], groups: CustomerGroup[], channel: Channel) {
  const own = groups.filter(({ id }) => memberOf.includes(id));
  const hiddenOf = (kind: 'categories' | 'products') => {
    const granted = new Set(own.flatMap(({ reserved }) => reserved[kind]));
    const reserved = groups.flatMap((group) => group.reserved[kind]);
    const withheld = reserved.filter((id) => !granted.has(id));
    return new Set(distinct([...withheld, ...own.flatMap(({ hidden }) => hidden[kind])]));
  };
  const lists = own.flatMap(({ priceLists }) => priceLists);
  return {
    priceLists: distinct(
      lists.filter(({ replaces }) => replaces === channel.priceList).map(({ id }) => id),
    ),
    hiddenCategories: hiddenOf('categories'),
    hiddenProducts: hiddenOf('products'),
  };
}

const contentOf = (rules: GroupRules | undefined) =>
  JSON.stringify(
    rules && [rules.priceLists, [...rules.hiddenCategories], [...rules.hiddenProducts]],
  );

/** Reads `groups.yaml`. The shop's own channels are then those that a guest sees. */
export function withGroups(shop: Omit<Shop, 'groups'>): Shop {
  const groups = readGroupsFile(shop.dir, shop.channels);
  if (groups.length === 0) return { ...shop, groups };
  const channels = shop.channels.map((channel) => ({
    ...channel,
    groupRules: rulesFor(['guest'], groups, channel),
  }));
  return { ...shop, groups, channels, defaultChannel: channels[0] ?? shop.defaultChannel };
}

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

  const groupRules = rulesFor(defined, shop.groups, base);
  const content = contentOf(groupRules);
  const variant = `${base.id} ${byRules.size}`;
  const derived = byRules.get(content) ?? { ...base, groupRules, variant };
  byRules.set(content, derived);
  byMembership.set(defined.join(), derived);
  return derived;
}

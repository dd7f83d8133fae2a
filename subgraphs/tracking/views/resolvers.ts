import { clientError } from '../../../platform/graphql/errors.ts';
import { guestSubject } from '../../../platform/tokens/caller.ts';
import { loadSaleItems } from '../../catalog/api.ts';
import type { Resolvers } from '../generated/types.ts';
import { loadViews, recordViews } from './last-seen.ts';

const MAX_EVENTS = 100;

export const viewResolvers: Resolvers = {
  Query: {
    async tracking_lastSeenItems(_root, { userId }, { db, caller, channel }) {
      if (userId != null && ![userId, guestSubject(userId)].includes(caller.subject)) {
        throw clientError('FORBIDDEN', 'Forbidden');
      }
      const views = await loadViews(db, caller.subject);
      const viewedIds = views.map((view) => view.itemId);
      const onSale = await loadSaleItems(db, channel, viewedIds);
      const items = views
        .filter(({ itemId }) => onSale.has(itemId))
        .map(({ itemId, viewDate }) => ({ item: { id: itemId }, viewDate }));
      return { count: items.length, items };
    },
  },
  Mutation: {
    async tracking_addEvents(_root, { events }, { db, caller, channel }) {
      if (events.length > MAX_EVENTS) {
        throw clientError('BAD_USER_INPUT', `events may have at most ${MAX_EVENTS} elements.`);
      }
      const viewedIds = events
        .flatMap((event) => [event.productView?.itemId, event.itemView?.itemId])
        .filter((itemId) => itemId !== undefined);
      const onSale = await loadSaleItems(db, channel, viewedIds);
      const knownIds = viewedIds.filter((itemId) => onSale.has(itemId));
      return recordViews(db, caller.subject, knownIds);
    },
  },
};

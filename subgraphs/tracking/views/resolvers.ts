import { loadSaleItems } from '../../catalog/api.ts';
import { subjectToRead } from '../consent/subject-to-read.ts';
import type { Resolvers } from '../generated/types.ts';
import { loadViews } from './last-seen.ts';

export const viewResolvers: Resolvers = {
  Query: {
    async tracking_lastSeenItems(_root, { userId }, context) {
      const { db, channel, tracker } = context;
      const subject = await subjectToRead(userId, context);
      await tracker.buffer.flushFor(subject);
      const views = await loadViews(db, subject);
      const viewedIds = views.map((view) => view.itemId);
      const onSale = await loadSaleItems(db, channel, viewedIds);
      const items = views
        .filter(({ itemId }) => onSale.has(itemId))
        .slice(0, tracker.settings.lastSeenItems)
        .map(({ itemId, viewDate }) => ({ item: { id: itemId }, viewDate }));
      return { count: items.length, items };
    },
  },
};

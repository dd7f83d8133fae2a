import { subjectToRead } from '../consent/subject-to-read.ts';
import type { Resolvers } from '../generated/types.ts';
import { loadLastSearches } from './last-searches.ts';

export const searchResolvers: Resolvers = {
  Query: {
    async tracking_lastSearchTerms(_root, { userId }, context) {
      const { db, tracker } = context;
      const subject = await subjectToRead(userId, context);
      await tracker.buffer.flushFor(subject);
      const searchTerms = await loadLastSearches(db, subject, tracker.settings.lastSearchTerms);
      return { count: searchTerms.length, searchTerms };
    },
  },
};

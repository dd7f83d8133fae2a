import type { Resolvers } from '../generated/types.ts';
import { loadConsent, saveConsent } from './consent-store.ts';

export const consentResolvers: Resolvers = {
  Query: {
    tracking_privacyConsent: async (_root, _args, { db, caller }) =>
      (await loadConsent(db, caller.subject)) ?? null,
  },
  Mutation: {
    async tracking_setPrivacyConsent(_root, { consent }, { db, caller }) {
      await saveConsent(db, caller.subject, consent);
      return true;
    },
  },
};

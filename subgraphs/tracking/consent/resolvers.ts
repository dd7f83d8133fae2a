import type { Resolvers } from '../generated/types.ts';
import { saveConsent } from './consent-store.ts';

export const consentResolvers: Resolvers = {
  Mutation: {
    async tracking_setPrivacyConsent(_root, { consent }, { db, caller }) {
      await saveConsent(db, caller.subject, consent);
      return true;
    },
  },
};

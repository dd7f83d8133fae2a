import { auditAuth } from '../../../platform/logging/audit.ts';
import type { Resolvers } from '../generated/types.ts';
import { listAuthorizedApps, revokeApp } from './app-store.ts';
import { refuseThirdParty } from './refuse-third-party.ts';

export const appResolvers: Resolvers = {
  Query: {
    account_authorizedApps(_root, _args, { db, caller }) {
      refuseThirdParty(caller);
      return listAuthorizedApps(db, caller.subject);
    },
  },
  Mutation: {
    async account_revokeApp(_root, { clientId }, { db, caller, trace }) {
      refuseThirdParty(caller);
      const customerId = caller.subject;
      if (!(await revokeApp(db, customerId, clientId))) return false;
      auditAuth(trace, { action: 'consent_revocation', outcome: 'success', customerId, clientId });
      return true;
    },
  },
};

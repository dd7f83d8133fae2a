import { randomUUID } from 'node:crypto';
import { toMoney } from '../../../platform/money/amount.ts';
import { inEnglish, problem, refusal, tooMany } from '../../../platform/partner/problems.ts';
import { findCustomerId } from '../customers/lookups.ts';
import type { Resolvers } from '../generated/types.ts';
import { addContact, lockJoining, MAX_CONTACTS } from './add-contact.ts';
import { insertCompany, saveCompany } from './company-store.ts';
import { newCompany } from './company.ts';
import { setDetails } from './details.ts';
import { draftOf } from './draft.ts';
import { checkedRights } from './rights.ts';

export const partnerCompanyResolvers: Resolvers = {
  CompanyContact: {
    spendingLimit: ({ spendingLimit: limit }) => limit && toMoney(limit.minor, limit.currency),
  },
  Mutation: {
    partner_createCompany: (_root, { data }, { db, shop }) =>
      db.transaction().execute(async (transaction) => {
        const contacts = data.contacts ?? [];
        if (contacts.length > MAX_CONTACTS) return tooMany('contacts', MAX_CONTACTS);
        const blank = newCompany(randomUUID());
        const draft = draftOf(blank, shop, inEnglish);
        setDetails(draft, data);
        await lockJoining(transaction);
        for (const contact of contacts) {
          const id = contact.customerId ?? (await findCustomerId(transaction, contact.email ?? ''));
          await addContact(transaction, draft, id, checkedRights(draft, contact));
        }
        const { company, problems } = draft;
        if (problems.length > 0) {
          return refusal(...problems.map(({ message, text }) => problem(message, text)));
        }
        await insertCompany(transaction, blank);
        await saveCompany(transaction, blank, company);
        return { __typename: 'PartnerCompanySuccess', company } as const;
      }),
  },
};

import { customers, openTo, withPartner } from '../rows.ts';

// What each role within a company may do is in ../company-roles.test.ts.
export default {
  ...openTo(customers, ['account_loadCompany', 'account_acceptInvitation']),
  ...openTo([], ['account_updateCompany']),
  ...withPartner('partner-customers:read', openTo([], ['partner_company', 'partner_companies'])),
  ...withPartner(
    'partner-customers:write',
    openTo([], ['partner_createCompany', 'partner_updateCompany']),
  ),
};

const create = `mutation ($data: PartnerCreateCompanyInput!) {
  partner_createCompany(data: $data) {
    ... on PartnerCompanySuccess { company { companyId } }
    ... on PartnerProblems { problems { text } }
  }
}`;

/**
 * A company with three signed-in contacts, each with one role. `limit` is the buyer's, in minor
 * units of `currency`. `mcs` is the channel of all three.
 */
export async function companyOf(
  shop,
  { name = 'Example Ltd', vatId, groups, limit, currency = 'EUR', mcs } = {},
) {
  const buyer = await shop.customer({ firstname: 'Bea', lastname: 'Buyer', mcs });
  const approver = await shop.customer({ firstname: 'Abe', lastname: 'Approver', mcs });
  const administrator = await shop.customer({ firstname: 'Ada', lastname: 'Administrator', mcs });
  const spendingLimit = limit === undefined ? null : { intAmount: limit, currencyCode: currency };
  const contacts = [
    { customerId: buyer.id, roles: ['BUYER'], spendingLimit },
    { customerId: approver.id, roles: ['APPROVER'] },
    { customerId: administrator.id, roles: ['ADMINISTRATOR'] },
  ];
  const partner = await shop.partner();
  const data = await partner.query(create, { data: { name, vatId, groups, contacts } });
  const { company, problems } = data.partner_createCompany;
  if (problems) throw new Error(JSON.stringify(problems));
  return { id: company.companyId, buyer, approver, administrator };
}

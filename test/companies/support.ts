import { mailAfter } from '../support/mail.ts';

const rights = 'roles spendingLimit { intAmount currencyCode }';
const shared = `companyId name vatId
  addresses { addressId type isDefault address { __typename postcode city country { code } } }
  contacts { customerId email ${rights} }
  invitations { invitationId email ${rights} }`;
const view = `{ ${shared} me { customerId ${rights} } }`;
const problems = 'problems { message field operationIndex }';
const partnerResult = `{
  ... on PartnerCompanySuccess { company { ${shared} groups } }
  ... on PartnerProblems { problems { message index } }
}`;

export const updating = `mutation ($ops: [UpdateCompanyOperation!]!) {
  result: account_updateCompany(data: { ops: $ops }) {
    ... on UpdateCompanySuccess { company ${view} }
    ... on UpdateCompanyProblems { ${problems} }
  }
}`;

export const accepting = `mutation ($code: String!) {
  result: account_acceptInvitation(data: { code: $code }) {
    ... on AcceptInvitationSuccess { company ${view} }
    ... on AcceptInvitationProblems { ${problems} }
  }
}`;

const resultOf = async (client, query, variables) => (await client.query(query, variables)).result;

export const load = (client) => resultOf(client, `{ result: account_loadCompany ${view} }`);
export const update = (client, ...ops) => resultOf(client, updating, { ops });
export const accept = (client, code) => resultOf(client, accepting, { code });

export const create = (partner, data, key) =>
  resultOf(
    partner,
    `mutation ($data: PartnerCreateCompanyInput!, $key: String) {
      result: partner_createCompany(data: $data, idempotencyKey: $key) ${partnerResult}
    }`,
    { data, key },
  );

export const change = (partner, id, data) =>
  resultOf(
    partner,
    `mutation ($id: ID!, $data: PartnerUpdateCompanyInput!) {
      result: partner_updateCompany(companyId: $id, data: $data) ${partnerResult}
    }`,
    { id, data },
  );

export const messagesOf = (result) => result.problems?.map(({ message }) => message);

export const codeIn = (mail) => /^[0-9a-f]{32}\b/m.exec(mail.text)[0];

export const inviting = (email, more) => ({ invite: { email, roles: ['BUYER'], ...more } });

/** Invites a buyer, and returns the mailed code. */
export async function invite(shop, administrator, email, more) {
  return codeIn(await mailAfter(shop, email, () => update(administrator, inviting(email, more))));
}

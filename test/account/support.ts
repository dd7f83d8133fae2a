export const customerFields = `
  salutation title firstname lastname company birthDate phoneNumbers { number type }
  addressBook {
    billingAddress { city formatted }
    defaultShippingAddress { id city }
    shippingAddresses { id city }
  }`;

export async function loadCustomer(client, fields = customerFields) {
  return (await client.query(`{ account_loadCustomer { ${fields} } }`)).account_loadCustomer;
}

/** Returns `{ customer }` or `{ problems }`. */
export async function updateCustomer(client, ops) {
  const data = await client.query(
    `mutation ($ops: [UpdateCustomerOperation!]!) {
      account_updateCustomer(data: { ops: $ops }) {
        ... on UpdateCustomerSuccess { customer { ${customerFields} } }
        ... on UpdateCustomerProblems { problems { __typename message text field operationIndex } }
      }
    }`,
    { ops },
  );
  return data.account_updateCustomer;
}

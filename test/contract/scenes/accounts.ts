import { authorizeUrl } from '../../support/customer.ts';
import { fullAddress } from './stage.ts';

const GUESSES_BEFORE_A_PAUSE = 10;

async function keepAProfile({ partner, read, succeed, refuse }, customer) {
  const ops = [
    { setSalutation: { value: 'MR' }, setTitle: { value: 'Dr.' } },
    { setBirthDate: { value: '1990-05-17' }, setCompany: { value: 'Example Ltd' } },
    { addPhoneNo: { value: { number: '+4940123456', type: 'HOME' } } },
    { setBillingAddress: { value: fullAddress, notes: 'Ring twice' } },
    { addShippingAddress: { value: fullAddress, makeDefault: true } },
    { addShippingAddress: { value: { ...fullAddress, number: '2' } } },
  ];
  await succeed(customer, 'account_updateCustomer', { data: { ops } });
  const { me } = await customer.query(
    '{ me: account_loadCustomer { addressBook { billingAddress { notes } } } }',
  );
  expect(me.addressBook.billingAddress.notes).toBe('Ring twice');
  const mistakes = [
    { setFirstname: { value: '' } },
    { setBillingAddress: { value: { ...fullAddress, postcode: '1' } } },
  ];
  await refuse(customer, 'account_updateCustomer', { data: { ops: mistakes } });
  await read(customer, ['account_loadCustomer', 'account_addressRules', 'account_exportData']);

  const groups = ['club'];
  await succeed(partner, 'partner_setCustomerGroups', { customerId: customer.id, groups });
  await refuse(partner, 'partner_setCustomerGroups', { customerId: 'unknown', groups });
  await read(partner, [`partner_customer(customerId: "${customer.id}")`, 'partner_customers']);
}

async function allowAnApp({ read, succeed }, customer) {
  const question = await customer.browser.open(authorizeUrl({ client_id: 'planner' }));
  await customer.browser.submit(question, { decision: 'allow' });
  await read(customer, ['account_authorizedApps']);
  await succeed(customer, 'account_revokeApp', { clientId: 'planner' });
}

async function guessAPassword({ shop, refuse }) {
  const customer = await shop.customer();
  const data = { currentPassword: 'wrong', newPassword: 'quiet lantern river 7' };
  for (let guess = 0; guess <= GUESSES_BEFORE_A_PAUSE; guess++) {
    await refuse(customer, 'account_changePassword', { data });
  }
}

async function leave({ succeed, refuse }, customer) {
  const [currentPassword, newPassword] = [customer.password, 'quiet lantern river 7'];
  await succeed(customer, 'account_changePassword', { data: { currentPassword, newPassword } });
  await refuse(customer, 'account_eraseCustomer', { data: { password: currentPassword } });
  await succeed(customer, 'account_eraseCustomer', { data: { password: newPassword } });
}

export async function accounts(stage) {
  const customer = await stage.shop.customer();
  await keepAProfile(stage, customer);
  await allowAnApp(stage, customer);
  await guessAPassword(stage);
  await leave(stage, customer);
}

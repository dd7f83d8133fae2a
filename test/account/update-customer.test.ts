import { graphqlClient } from '../support/client.ts';
import { startServer } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { address, codesOf } from '../support/shopping.ts';
import { loadCustomer, updateCustomer } from './support.ts';

let shop;
let john;
beforeAll(async () => {
  shop = await startShop({ env: { TZ: 'Pacific/Auckland' } });
});
afterAll(() => shop?.dispose());
beforeEach(async () => {
  john = await shop.customer();
});

const addIn = (city, more = {}) => ({
  addShippingAddress: { value: { ...address, city }, ...more },
});
const addPhone = (number, type) => ({ addPhoneNo: { value: { number, type } } });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const bookAfter = async (ops) => (await updateCustomer(john, ops)).customer.addressBook;

test('details are tidied, stored, and removed by an empty value', async () => {
  const { customer } = await updateCustomer(john, [
    { setSalutation: { value: 'herr' }, setTitle: { value: 'Dr.' }, setCompany: { value: 'ACME' } },
    { setFirstname: { value: ' jan ' }, setLastname: { value: 'de  Vries' } },
    { setBirthDate: { value: '1990-03-27' }, setBillingAddress: { value: address } },
  ]);
  expect(customer).toMatchObject({
    salutation: 'MR',
    title: 'Dr.',
    firstname: 'jan',
    lastname: 'de Vries',
    company: 'ACME',
    birthDate: '1990-03-27',
    addressBook: {
      billingAddress: { formatted: ['John Doe', 'Any Street 1', '12345 Any City', 'Deutschland'] },
    },
  });
  expect(await loadCustomer(john)).toEqual(customer);
  await updateCustomer(john, [{ setTitle: { value: '' }, setBillingAddress: { value: null } }]);
  expect(await loadCustomer(john)).toMatchObject({
    title: null,
    addressBook: { billingAddress: null },
  });
});

test('a list with problems reports them all and changes nothing', async () => {
  const before = await loadCustomer(john);
  const { problems } = await updateCustomer(john, [
    { setTitle: { value: 'Dr.' }, ...addIn('Bonn') },
    { setCompany: { value: 'x'.repeat(201) }, setFirstname: { value: ' ' } },
    { setBirthDate: { value: '2999-01-01' } },
    { setBirthDate: { value: '1850-01-01' } },
    { ...addPhone('call me'), deletePhoneNo: { number: '030 123' } },
    { setBillingAddress: { value: { ...address, postcode: '1' } }, addShippingAddress: {} },
  ]);
  expect(problems.map((each) => [each.operationIndex, each.field, each.message])).toEqual([
    [1, 'firstname', 'customer.firstname.missing'],
    [1, 'company', 'customer.company.tooLong'],
    [2, 'birthDate', 'customer.birthDate.invalid'],
    [3, 'birthDate', 'customer.birthDate.invalid'],
    [4, 'number', 'customer.phone.unknown'],
    [4, 'number', 'customer.phone.invalid'],
    [5, 'postcode', 'address.postcode.invalid'],
    [5, 'value', 'customer.address.missing'],
  ]);
  expect(problems[0].text).toBe('Bitte „Vorname“ ausfüllen.');
  expect(problems[6].__typename).toBe('AccountAddressValidationProblem');
  expect(await loadCustomer(john)).toEqual(before);
});

test('a phone number is stored once, and is deleted before one is added', async () => {
  await updateCustomer(john, [
    addPhone('030/123456'),
    addPhone('030 123456'),
    addPhone('+49 170 1'),
  ]);
  const { customer } = await updateCustomer(john, [
    { ...addPhone('+49 170 1', 'MOBILE'), deletePhoneNo: { number: '00491701' } },
  ]);
  expect(customer.phoneNumbers).toEqual([
    { number: '030 123456', type: 'HOME' },
    { number: '+49 170 1', type: 'MOBILE' },
  ]);
});

test('shipping addresses are added, made the default, edited and deleted', async () => {
  const first = await bookAfter([addIn('Bonn'), addIn('Kiel', { makeDefault: true })]);
  const {
    defaultShippingAddress: kiel,
    shippingAddresses: [bonn],
  } = first;
  expect([kiel.city, bonn.city]).toEqual(['Kiel', 'Bonn']);

  const addressId = bonn.id;
  const updateShippingAddress = { addressId, value: { ...address, city: 'Ulm' } };
  expect(
    await bookAfter([{ updateShippingAddress, setDefaultShippingAddress: { addressId } }]),
  ).toMatchObject({
    defaultShippingAddress: { id: addressId, city: 'Ulm' },
    shippingAddresses: [kiel],
  });
  expect(await bookAfter([{ deleteShippingAddress: { addressId } }])).toMatchObject({
    defaultShippingAddress: null,
    shippingAddresses: [kiel],
  });
});

test('the addresses beside the default come in pages', async () => {
  await bookAfter([
    addIn('Default', { makeDefault: true }),
    ...times(3, (n) => addIn(`City ${n}`)),
  ]);
  const page = (paging) =>
    loadCustomer(
      john,
      `addressBook(paging: ${paging}) { shippingAddressCount shippingAddresses { city } }`,
    );
  expect((await page('{ page: 2, pageSize: 2 }')).addressBook).toEqual({
    shippingAddressCount: 3,
    shippingAddresses: [{ city: 'City 2' }],
  });
  await expect(page('{ page: 0 }')).rejects.toThrow('page must be 1 or more');
  await expect(page('{ pageSize: -1 }')).rejects.toThrow('pageSize must be 0 or more');
});

test('simultaneous updates lose nothing', async () => {
  await Promise.all(
    times(12, (n) => updateCustomer(john, [addIn(`City ${n}`), addPhone(`030 ${n}`)])),
  );
  const { phoneNumbers, addressBook } = await loadCustomer(john);
  expect([phoneNumbers.length, addressBook.shippingAddresses.length]).toEqual([12, 12]);
});

test('addresses, phone numbers and operations are limited', async () => {
  await bookAfter([...times(100, () => addIn('Bonn')), ...times(20, (n) => addPhone(`030 ${n}`))]);
  expect(codesOf(await updateCustomer(john, [addIn('Kiel'), addPhone('040 1')]))).toEqual([
    'customer.address.tooMany',
    'customer.phone.tooMany',
  ]);
  await expect(
    updateCustomer(
      john,
      times(201, () => ({})),
    ),
  ).rejects.toThrow('at most 200');
});

test('nobody else can change an address', async () => {
  const book = await bookAfter([addIn('Bonn')]);
  const addressId = book.shippingAddresses[0].id;
  const ops = [
    { updateShippingAddress: { addressId, value: address } },
    { setDefaultShippingAddress: { addressId } },
    { deleteShippingAddress: { addressId } },
  ];
  expect(codesOf(await updateCustomer(await shop.customer(), ops))).toEqual(
    times(3, () => 'customer.address.unknown'),
  );
  await expect(updateCustomer(await shop.guest(), ops)).rejects.toThrow('FORBIDDEN');
  expect((await loadCustomer(john)).addressBook).toEqual(book);
});

test('the subgraph resolves a reference to a customer only for that customer', async () => {
  const server = await startServer(['subgraph', 'account'], {
    ...shop.settings,
    PORT: '0',
    PUBLIC_URL: shop.url,
  });
  const resolveAs = ({ token }) =>
    graphqlClient(new URL('/api/graphql', server.url), token).query(
      'query ($of: [_Any!]!) { _entities(representations: $of) { ... on Customer { firstname } } }',
      { of: [{ __typename: 'Customer', customerIdentifier: john.id }] },
    );
  try {
    expect(await resolveAs(john)).toEqual({ _entities: [{ firstname: 'John' }] });
    expect(await resolveAs(await shop.customer())).toEqual({ _entities: [null] });
    expect(await resolveAs(await shop.guest())).toEqual({ _entities: [null] });
  } finally {
    await server.stop();
  }
});

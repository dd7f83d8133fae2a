import { englishMcs } from '../support/client.ts';
import { startShop } from '../support/shop.ts';
import { address, codesOf, updateCart } from '../support/shopping.ts';

const countries = {
  DE: { required: ['firstname', 'lastname', 'street', 'postcode', 'city', 'phone'] },
  PL: { postcode: { pattern: '[0-9]{2}-[0-9]{3}', example: '00-950', layouts: ['##-###'] } },
};

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop({ files: { 'countries.yaml': countries } });
  guest = await shop.guest({ mcs: englishMcs });
});
afterAll(() => shop?.dispose());

const shipTo = (changes) =>
  updateCart(guest, [{ setShippingAddress: { value: { ...address, ...changes } } }], {
    fields: 'shippingAddresses { postcode country { code } salutation { code } formatted }',
  });

async function rulesFor(client, country) {
  const query = `query ($country: String) {
    account_addressRules(country: $country) {
      country { code label } hasOwnRules requiredFields postcodePattern postcodeExample format
    }
  }`;
  return (await client.query(query, { country })).account_addressRules;
}

test('the cart tidies an address and formats it', async () => {
  const { cart } = await shipTo({ country: 'nederland', postcode: '1234ab', salutation: 'mr.' });
  expect(cart.shippingAddresses).toEqual([
    {
      postcode: '1234 AB',
      country: { code: 'NL' },
      salutation: { code: 'MR' },
      formatted: ['John Doe', 'Any Street 1', '1234 AB Any City', 'Netherlands'],
    },
  ]);
});

test('a problem in the cart names its field', async () => {
  expect((await shipTo({ country: 'NL' })).problems).toEqual([
    {
      __typename: 'OrderAddressValidationProblem',
      message: 'address.postcode.invalid',
      field: 'postcode',
      text: '"Postcode" is not valid. It should look like 1234 AB.',
    },
  ]);
  expect((await shipTo({ country: 'Atlantis' })).problems).toMatchObject([{ field: 'country' }]);
});

test("the shop's file changes only the keys it names, and adds countries", async () => {
  expect(codesOf(await shipTo({ postcode: '1', number: '' }))).toEqual([
    'address.phone.missing',
    'address.postcode.invalid',
  ]);
  const { cart } = await shipTo({ country: 'Polska', postcode: '00950' });
  expect(cart.shippingAddresses[0].postcode).toBe('00-950');
});

test('a guest gets the rules of all countries, sorted by name', async () => {
  const own = (await rulesFor(guest)).filter((rules) => rules.hasOwnRules);
  expect(own.map(({ country }) => country.code).join(' ')).toBe('AT BE FR DE NL PL CH GB US');
  for (const rules of own) expect(rules.postcodeExample).toMatch(new RegExp(rules.postcodePattern));
});

test('a country without rules of its own has the general ones', async () => {
  expect(await rulesFor(await shop.guest(), 'italy')).toMatchObject([
    {
      country: { code: 'IT', label: 'Italien' },
      hasOwnRules: false,
      postcodePattern: null,
      requiredFields: ['firstname', 'lastname', 'street', 'postcode', 'city'],
    },
  ]);
  expect(await rulesFor(guest, 'Atlantis')).toEqual([]);
});

import { startShop } from '../support/shop.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop();
});
beforeEach(async () => {
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

const consent = (tracking) =>
  guest.query(`mutation { tracking_setPrivacyConsent(consent: { tracking: ${tracking} }) }`);

async function view(...itemIds) {
  const mutation =
    'mutation ($events: [TrackingEventInput!]!) { tracking_addEvents(events: $events) }';
  const events = itemIds.map((itemId) => ({ productView: { itemId } }));
  return (await guest.query(mutation, { events })).tracking_addEvents;
}

async function lastSeen() {
  const data = await guest.query('{ tracking_lastSeenItems { items { item { id sku } } } }');
  return data.tracking_lastSeenItems.items.map(({ item }) => item.id);
}

test('views come back latest first, each item once, without unknown ones', async () => {
  await consent(true);
  expect(await view('book-1', 'mug-white', 'nothing')).toBe(true);
  await view('lamp-1', 'book-1');
  expect(await lastSeen()).toEqual(['book-1', 'lamp-1', 'mug-white']);
});

test('nothing is kept before consent', async () => {
  expect(await view('book-1')).toBe(false);
  await consent(true);
  expect(await lastSeen()).toEqual([]);
});

test('withdrawing consent erases the views', async () => {
  await consent(true);
  await view('book-1');
  await consent(false);
  await consent(true);
  expect(await lastSeen()).toEqual([]);
});

test("a userId must be the caller's own", async () => {
  const query = 'query ($id: ID) { tracking_lastSeenItems(userId: $id) { count } }';
  expect(await guest.query(query, { id: guest.uuid })).toEqual({
    tracking_lastSeenItems: { count: 0 },
  });
  const { errors } = await (await shop.guest()).send(query, { id: guest.uuid });
  expect(errors).toMatchObject([{ message: 'Forbidden' }]);
});

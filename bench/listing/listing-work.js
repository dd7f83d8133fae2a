// Guests who page through the catalog, each with some of the listed items in the cart.
import assert from 'node:assert/strict';
import { CLIENTS } from '../compare/driver.js';
import { ADD_ITEM } from '../compare/tillgraph-works.js';
import { PAGE_SIZE } from '../compare/works.js';
import { graphqlClient, guestToken } from '../server.js';

const PAGES = 5;

const LISTING = `query Listing($offset: Int!) {
  core_search(filter: {}, paging: { limit: ${PAGE_SIZE}, offset: $offset }) {
    ... on ProductSearchResult {
      totalCount
      entries {
        product { id name brand { name } image { url } }
        bestItem {
          item {
            id inBasket availability { available }
            price { intAmount currencyCode } oldPrice { intAmount }
          }
        }
      }
    }
  }
}`;

const itemsOf = (answer) => answer.core_search.entries.map(({ bestItem }) => bestItem.item);

/** Puts one item of each page into a new guest's cart, and notes what that guest must then see. */
async function prepareGuest(url, client, number, offsets) {
  const token = await guestToken(url, client);
  const ask = graphqlClient(url, token);
  const pages = [];
  for (const offset of offsets) {
    const answer = await ask(LISTING, { offset });
    const items = itemsOf(answer);
    assert.equal(items.length, PAGE_SIZE);
    assert(items.every(({ inBasket }) => inBasket === false));
    const chosen = items[number % PAGE_SIZE];
    await ask(ADD_ITEM, { itemId: chosen.id });
    chosen.inBasket = true;
    pages.push({ offset, expected: JSON.stringify(answer) });
  }
  return { token, pages };
}

/** Returns a function that gives the work for a gateway's address. All must answer alike. */
export async function prepareListing({ url, client }, catalog) {
  const pages = Math.min(PAGES, Math.floor(catalog.length / PAGE_SIZE));
  assert(pages > 0, `The catalog needs at least ${PAGE_SIZE} products.`);
  const offsets = Array.from({ length: pages }, (_, page) => page * PAGE_SIZE);
  const guests = await Promise.all(
    Array.from({ length: CLIENTS }, (_, number) => prepareGuest(url, client, number, offsets)),
  );
  return (gatewayUrl) =>
    async ({ number, pick }) => {
      const { offset, expected } = pick(guests[number].pages);
      const answer = await graphqlClient(gatewayUrl, guests[number].token)(LISTING, { offset });
      assert.equal(JSON.stringify(answer), expected);
    };
}

import { randomUUID } from 'node:crypto';
import { eventually } from '../support/processes.ts';
import { addCode } from '../support/promotions.ts';
import { demoShopDir, startShop } from '../support/shop.ts';
import { findCarts, updateCart } from '../support/shopping.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({ from: demoShopDir, env: { LOG_LEVEL: 'trace' } });
});
afterAll(() => shop?.dispose());

/** The log comes through a pipe, so a request of its own marks how far it has got. */
async function endOfLog(shopper) {
  const id = randomUUID();
  await shopper.send('{ __typename }', {}, { 'x-correlation-id': id });
  const find = () => shop.logs().findIndex((line) => line.correlationId === id);
  await eventually(() => expect(find()).not.toBe(-1));
  return find();
}

async function voucherStatementsOfReading(shopper) {
  const start = await endOfLog(shopper);
  await findCarts(shopper, 'details { total { intAmount } }');
  const end = await endOfLog(shopper);
  const lines = shop.logs().slice(start, end);
  return lines.filter(({ sql = '' }) => /voucher|email/.test(sql)).length;
}

test("the demo shop's codes are accepted, and reading them takes one statement", async () => {
  const customer = await shop.customer();
  await updateCart(customer, []);
  expect(await voucherStatementsOfReading(customer)).toBe(0);

  const ops = ['summer', 'welcome', 'freeship'].map(addCode);
  const fields = 'details { attainableInfos { voucherCode attainable } }';
  const { cart } = await updateCart(customer, ops, { fields });
  expect(cart.details.attainableInfos.filter(({ voucherCode }) => voucherCode)).toEqual(
    ['SUMMER', 'WELCOME', 'FREESHIP'].map((voucherCode) => ({ voucherCode, attainable: true })),
  );
  expect(await voucherStatementsOfReading(customer)).toBe(1);
});

import { demoShopDir, startShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({ from: demoShopDir });
});
afterAll(() => shop.dispose());

async function orderOf(...operations) {
  const guest = await shop.guest();
  const { id } = await submitOrder(guest, await readyCart(guest, ...operations));
  const rows = await shop.sql('select snapshot from checkout.orders where number = $1', [id]);
  return rows[0].snapshot;
}

test('a plain small cart gets none of the demo promotions', async () => {
  const order = await orderOf(add('wool-hat', 2), add('bottle', 3));
  expect(order).toMatchObject({ promotions: [], cartDiscount: 0, paymentFee: 0, total: 11825 });
});

test('an order keeps the discount that a rain jacket gets through the category above', async () => {
  const { lines, promotions } = await orderOf(add('hardshell-jacket-orange-m', 3));
  const [{ unitPrice, discounts, total }] = lines;
  const amount = unitPrice / 5;
  expect(discounts).toEqual([{ promotionId: 'layer-up', amount }]);
  expect(total).toBe(3 * unitPrice - amount);
  expect(promotions).toContainEqual(
    expect.objectContaining({ id: 'layer-up', name: 'Zwiebellook', code: null, amount }),
  );
});

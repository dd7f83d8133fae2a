import { addCode } from '../support/promotions.ts';
import { startShop } from '../support/shop.ts';
import { shipBy } from '../support/shopping.ts';
import { promotion } from '../vouchers/support.ts';
import { startPaypal } from './paypal-stand-in.ts';
import { expire, paypalMethod, placeOrder, stateOf } from './support.ts';

let shop, paypal;
beforeAll(async () => {
  paypal = await startPaypal();
  shop = await startShop({
    env: paypal.env,
    files: {
      'payments.yaml': [paypalMethod],
      'shipping.yaml': ['standard', 'free'].map((id) => ({
        id,
        name: id,
        price: { EUR: id === 'free' ? 0 : 5 },
      })),
      'promotions.yaml': [
        promotion('some'),
        promotion('all', { benefit: { kind: 'percent', percent: 100, on: 'cart' } }),
      ],
      'vouchers.yaml': [
        { code: 'ONCE', promotion: 'some', limit: 1 },
        { code: 'GIFT', promotion: 'all' },
      ],
    },
  });
});
afterAll(async () => {
  await shop?.dispose();
  await paypal?.stop();
});

const orderWith = (...ops) => placeOrder(shop, 'paypal', 'mug-white', ...ops);

test("an order that expires gives its voucher's only use back", async () => {
  const first = await orderWith(addCode('ONCE'));
  await expect(orderWith(addCode('ONCE'))).rejects.toThrow('cart.voucher.usedUp');
  await expire(shop, first);
  const second = await orderWith(addCode('ONCE'));
  expect(second.total).toBe(first.total);
  expect(await stateOf(shop, second)).toBe('AWAITING_PAYMENT OPEN');
});

test('an order with nothing to pay is confirmed without PayPal', async () => {
  const order = await orderWith(addCode('GIFT'), shipBy('free'));
  expect(order).toMatchObject({ total: 0, redirectUrl: null });
  expect(await stateOf(shop, order)).toBe('CONFIRMED PAID');
  const data = await order.shopper.query(`mutation { paypal_createOrder(orderId: "${order.id}") {
    ... on PaypalCreateOrderProblems { problems { message } }
  } }`);
  expect(data.paypal_createOrder.problems).toEqual([{ message: 'payment.paid' }]);
  expect(paypal.orders.size).toBe(0);
});

import { eventually } from '../support/processes.ts';
import { addCode, amounts, inCents } from '../support/promotions.ts';
import { startShop } from '../support/shop.ts';
import { add, shipBy } from '../support/shopping.ts';
import { change } from './cart-details.ts';
import { businessMcs, files } from './promotion-shop.ts';

let shop;
beforeAll(async () => {
  shop = await startShop({ files, env: { LOG_LEVEL: 'trace' } });
});
afterAll(() => shop?.dispose());

const detailsOf = async (...ops) => (await change(await shop.guest(), ...ops)).cart.details;

describe('discounts', () => {
  test('25% off 19.99 is 14.99', async () => {
    expect(await detailsOf(add('percent'))).toMatchObject({
      subtotal: 1499,
      promotionsSaving: 500,
      totalSavings: 1000,
      discountInfo: null,
      positions: [
        {
          unitPrice: 1999,
          totalDiscount: 500,
          totalPositionPrice: 1499,
          discountPercentage: 25,
          discountAmount: null,
          promotion: { id: 'percent' },
          discountInfo: {
            discount: 500,
            discountedPrice: 1499,
            effectivePercent: 25,
            title: 'Aktion percent',
          },
        },
      ],
    });
  });

  test('10.00 off three equal units is exactly 10.00, and leaves the subtotal alone', async () => {
    const single = add('spread', 1, { updateIfExists: false });
    const details = await detailsOf(single, single, single);
    expect(details).toMatchObject({
      subtotal: 2100,
      discountInfo: { discount: 1000 },
      total: 1100,
    });
    expect(details.taxes).toEqual([{ rate: 19, net: 924, tax: 176, gross: 1100 }]);
  });

  test('a cap is named', async () => {
    expect((await detailsOf(add('capped'))).discountInfo).toEqual({
      capped: true,
      discount: 2000,
      discountPercentage: 50,
      promotionName: 'Aktion capped',
    });
  });

  test('the better of two rivals wins, beside a combinable promotion', async () => {
    expect(await detailsOf(add('rivals'))).toMatchObject({
      discountInfo: { discount: 2500, promotionName: 'Aktion rival-large' },
      discountWithoutCombinable: 1500,
    });
  });

  test('take 3 pay 2 frees two of seven units, or one if once per order', async () => {
    const { positions } = await detailsOf(add('socks', 7), add('socks-once', 6));
    expect(positions[0].discountInfo).toMatchObject({
      discountedQuantity: 2,
      undiscountedQuantity: 5,
      discount: 500,
      discountTotal: 1000,
      discountedPrice: 0,
      discountedTotalPrice: 0,
      undiscountedTotalPrice: 2500,
      previousTotalPrice: 3500,
      totalPrice: 2500,
      effectivePercent: 29,
    });
    expect(positions[1].discountInfo.discountedQuantity).toBe(1);
  });

  test('100.00, then 40% off, then a 70% voucher typed twice in any case, is 18.00', async () => {
    expect(await detailsOf(add('stacked'), addCode('summer'), addCode('SUMMER'))).toMatchObject({
      total: 1800,
      vouchers: ['SUMMER'],
      voucherCodeStatus: 'VALID',
      voucherLessSavings: 4000,
      voucherSavings: 8200,
      attainableInfos: [{ successful: true, attainable: false, failureDescriptions: [] }],
    });
  });

  test('a voucher that the cart has not earned says what is missing', async () => {
    expect(await detailsOf(add('plain'), addCode('SUMMER'))).toMatchObject({
      total: 1070,
      voucherCodeStatus: 'ATTAINABLE',
      attainableInfos: [
        {
          successful: false,
          attainable: true,
          promotion: { id: 'seventy' },
          failureDescriptions: [expect.stringContaining('Aktionsartikel')],
        },
      ],
    });
  });

  test('an informative benefit changes no price', async () => {
    expect(await detailsOf(add('tree'))).toMatchObject({
      total: 1500,
      informativeBenefits: [{ type: 'badge', title: 'Aktion tree' }],
    });
  });
});

describe('tax and fees', () => {
  const netDetailsOf = async (...ops) =>
    (await change(await shop.guest({ mcs: businessMcs }), ...ops)).cart.details;

  test('two units at 10.70 net with 21% cost 25.89, as one position or two', async () => {
    const single = add('plain', 1, { updateIfExists: false });
    expect((await netDetailsOf(add('plain', 2))).total).toBe(2589);
    expect((await netDetailsOf(single, single)).total).toBe(2589);
  });

  test('tax is added once, on goods and shipping together', async () => {
    expect(await netDetailsOf(add('machine', 3), shipBy('freight'))).toMatchObject({
      pricesIncludeTax: false,
      taxes: [{ rate: 21, net: 479207, tax: 100633, gross: 579840 }],
      total: 579840,
    });
  });

  test('a payment fee is part of the total', async () => {
    const setPaymentMethod = { value: { interfaceId: 'invoice', methodCode: 'paper' } };
    const { cart } = await change(await shop.guest(), add('plain'), { setPaymentMethod });
    expect(cart).toMatchObject({
      selectedPaymentMethod: { fee: 150 },
      details: { paymentFee: 150, total: 1220 },
    });
  });

  test("the amount missing for a method's threshold counts down to zero", async () => {
    const guest = await shop.guest();
    expect((await change(guest, add('plain'), shipBy('courier'))).cart.details).toMatchObject({
      missingForFreeShipping: 930,
      deliveryInfo: { deliveryCost: 900, discountedDeliveryCost: 0, freeShippingPossible: true },
    });
    expect((await change(guest, add('plain'))).cart.details).toMatchObject({
      missingForFreeShipping: 0,
      total: 2140,
    });
    expect((await change(guest, shipBy('freight'))).cart.details).toMatchObject({
      missingForFreeShipping: null,
      deliveryInfo: { freeShippingPossible: false },
    });
  });
});

describe('Item.itemDiscount', () => {
  const discount = `itemDiscount { discountPercent ${amounts('discountAmount promotionsSavings')} }`;

  /** The log arrives after the response, so a read of the carts marks each end of the request. */
  async function withItemReads(guest, query) {
    const statements = () => shop.logs().flatMap(({ sql }) => sql ?? []);
    async function mark() {
      const from = statements().length;
      await guest.query('{ shop_findCarts { id } }');
      await eventually(() => expect(statements().slice(from).join()).toContain('"cart"."carts"'));
      return statements().length;
    }
    const start = await mark();
    const data = await guest.query(query);
    const end = await mark();
    const reads = statements()
      .slice(start, end)
      .filter((sql) => sql.includes('catalog.items item'));
    return { items: inCents(data.core_items), reads: reads.length };
  }

  test('shows what one unit gets, for a whole listing from one statement', async () => {
    const guest = await shop.guest();
    const { items, reads } = await withItemReads(
      guest,
      `{ core_items(ids: ["percent", "amount", "capped", "socks", "plain"]) { ${discount} } }`,
    );
    expect(items.map(({ itemDiscount }) => itemDiscount)).toEqual([
      { discountPercent: 25, discountAmount: null, promotionsSavings: 500 },
      { discountPercent: null, discountAmount: 300, promotionsSavings: 300 },
      null,
      null,
      null,
    ]);
    expect(reads).toBe(1);
  });

  test('reads nothing in a channel where no promotion could lower an item', async () => {
    const guest = await shop.guest({ mcs: businessMcs });
    expect(await withItemReads(guest, `{ core_items(ids: ["plain"]) { ${discount} } }`)).toEqual({
      items: [{ itemDiscount: null }],
      reads: 0,
    });
  });
});

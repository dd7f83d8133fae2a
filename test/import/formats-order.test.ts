import { prepareShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';
import { fileWith, sample } from './files.ts';
import { fixture, workbook } from './samples.ts';

const purchases = [
  { format: 'Shopify', file: sample, itemId: 'harbour-smock:ecru-s', unitPrice: 5990 },
  {
    format: 'WooCommerce',
    file: fixture('woocommerce.csv'),
    itemId: '20:default',
    unitPrice: 1550,
  },
  { format: 'Google XML', file: fixture('google.xml'), itemId: 'whistle:default', unitPrice: 850 },
  {
    format: 'Google TSV',
    file: 'id\ttitle\tprice\tsize\nfid\tFid\t6.20 EUR\tL',
    itemId: 'fid:l',
    unitPrice: 620,
  },
  {
    format: 'a workbook',
    file: workbook([
      ['ID', 'Name', 'Regular price'],
      [77, 'Cleat', 4.35],
    ]),
    itemId: '77:default',
    unitPrice: 435,
  },
];

let shop;
beforeAll(async () => {
  shop = await prepareShop();
  for (const { file } of purchases) {
    const { code, stderr } = await shop.run(['import', fileWith(file)]);
    if (code !== 0) throw new Error(stderr);
  }
  await shop.start();
}, 180_000);
afterAll(() => shop?.dispose());

test.each(purchases)('a product from $format can be ordered', async ({ itemId, unitPrice }) => {
  const guest = await shop.guest();
  const { id } = await submitOrder(guest, await readyCart(guest, add(itemId)));
  const [order] = await shop.sql('select snapshot from checkout.orders where number = $1', [id]);
  expect(order.snapshot.lines).toMatchObject([{ itemId, unitPrice }]);
});

test.each(['30:default', '31:default'])('the grouped or external %s cannot', async (itemId) => {
  await expect(readyCart(await shop.guest(), add(itemId))).rejects.toThrow('cart.item');
});

import { companyOf } from '../support/company.ts';
import { startShop } from '../support/shop.ts';

test('a contact is in the export', async () => {
  const shop = await startShop();
  try {
    const { id, buyer } = await companyOf(shop, {
      limit: 5000,
      vatId: 'at u12345678',
      groups: ['trade'],
    });
    const { account_exportData } = await buyer.query('{ account_exportData }');
    expect(account_exportData.company.membership).toMatchObject({
      companyId: id,
      spendingLimit: { minor: 5000 },
    });
  } finally {
    await shop.dispose();
  }
});

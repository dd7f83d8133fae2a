import { eventually } from '../../support/processes.ts';

export async function webhooks({ shop, partner, read, succeed }) {
  const ops = [{ setFirstname: { value: 'Kim' } }];
  await succeed(await shop.customer(), 'account_updateCustomer', { data: { ops } });
  const { id } = await eventually(async () => {
    const { all } = await partner.query('{ all: partner_webhookDeliveries { id lastError } }');
    const failed = all.find(({ lastError }) => lastError);
    expect(failed).toBeDefined();
    return failed;
  });
  await read(partner, ['partner_webhookDeliveries']);
  await succeed(partner, 'partner_replayWebhook', { id });
}

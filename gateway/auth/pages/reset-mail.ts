import { z } from 'zod';
import { openMailer } from '../../../platform/mail/mailer.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import { channelOrDefault } from '../../../platform/shop/shop.ts';
import { issueResetToken, RESET_LINK_MINUTES } from '../../../subgraphs/account/api.ts';
import { speakerOf } from './texts.ts';

const resetRequest = z.object({ email: z.string(), channelId: z.string() });

/**
 * The queue of requests for a reset link. The job looks the account up, so the page takes equally
 * long for every address. It also makes the token, which is therefore never stored.
 */
export async function openResetMails(runtime: Runtime) {
  const { db, jobs, shop, publicUrl } = runtime;
  const mailer = await openMailer(runtime);
  const queue = await jobs.open({ name: 'password-reset', data: resetRequest, retries: 8 });
  await queue.work(async ({ email, channelId }) => {
    const issued = await issueResetToken(db, email);
    if (!issued) return;
    const channel = channelOrDefault(shop, channelId);
    const say = speakerOf(channel);
    const query = new URLSearchParams({ mcs: channel.mcs, token: issued.token });
    const link = `${publicUrl}/login/reset?${query.toString()}`;
    const values = { shop: shop.name, link, minutes: RESET_LINK_MINUTES };
    await mailer.send({
      to: issued.email,
      subject: say('reset.mailSubject', values),
      text: say('reset.mailText', values),
    });
  });
  return queue;
}

import { z } from 'zod';
import type { Database } from '../../../platform/database/database.ts';
import { openMailer } from '../../../platform/mail/mailer.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { channelOrDefault } from '../../../platform/shop/shop.ts';
import { createThrottle, takeAll } from '../../../platform/throttle.ts';
import type { Invitation } from './company.ts';
import { deleteExpiredInvitations, issueCode } from './invitation-codes.ts';
import { INVITATION_DAYS } from './invitation-operations.ts';
import { describe } from './messages.ts';

const invitationQueue = {
  name: 'company-invitation',
  data: z.object({ invitationId: z.string(), channelId: z.string() }),
};

export type InvitationMails = Awaited<ReturnType<typeof openInvitationMails>>;

export async function openInvitationMails(runtime: Runtime) {
  const queue = await runtime.jobs.open(invitationQueue);
  const byCompany = createThrottle(runtime, {
    name: 'invitations',
    attempts: 200,
    seconds: 86_400,
  });
  const byRecipient = createThrottle(runtime, { name: 'invitee', attempts: 3, seconds: 3600 });
  return {
    /** Says how long to wait if not all of them may be sent now. */
    throttle: (companyId: string, invitations: Invitation[]) =>
      takeAll(
        invitations.flatMap(({ email }) => [
          [byRecipient, `${companyId} ${email.toLowerCase()}`] as const,
          [byCompany, companyId] as const,
        ]),
      ),
    async enqueue(transaction: Database, invitations: Invitation[], channel: Channel) {
      for (const { invitationId } of invitations) {
        await queue.enqueue(transaction, { invitationId, channelId: channel.id });
      }
    },
  };
}

/** For the process that sends mail. The job makes the code, which is therefore never stored. */
export async function sendInvitations(runtime: Runtime): Promise<void> {
  const { db, jobs, shop, publicUrl } = runtime;
  const mailer = await openMailer(runtime);
  const queue = await jobs.open(invitationQueue);
  await queue.work(async ({ invitationId, channelId }) => {
    const issued = await issueCode(db, invitationId);
    if (!issued) return;
    const channel = channelOrDefault(shop, channelId);
    const values = {
      shop: shop.name,
      url: shop.storefrontUrl ?? publicUrl,
      company: issued.companyName,
      code: issued.code,
      days: INVITATION_DAYS,
    };
    await mailer.send({
      to: issued.email,
      subject: describe('company.invitation.mailSubject', channel, values).text,
      text: describe('company.invitation.mailText', channel, values).text,
    });
  });
  await jobs.every('expired-invitations', '17 3 * * *', () => deleteExpiredInvitations(db));
}

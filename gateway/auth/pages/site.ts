import type { FastifyReply } from 'fastify';
import type { Runtime } from '../../../platform/runtime.ts';
import type { SignInFlow } from '../sign-in-flow.ts';
import type { Form } from './form.ts';
import type { Page } from './layout.ts';
import type { Limits } from './limits.ts';
import { show, type Visit } from './visit.ts';

/** What the pages share. */
export interface Site extends Runtime {
  flow: SignInFlow;
  limits: Limits;
}

/** A form, and what happens when it is opened and sent. */
export interface FormRoute {
  form: Form;
  open?: (visit: Visit) => Promise<FastifyReply>;
  submit: (visit: Visit) => Promise<FastifyReply>;
}

/** Goes on to the client that asked for the sign-in, or shows `otherwise` if none did. */
export async function continueAs(
  { flow }: Site,
  visit: Visit,
  customerId: string,
  otherwise: Page,
) {
  const next = await flow.finishSignIn(visit.request, visit.reply, customerId);
  if (!next) return show(visit, otherwise);
  return visit.reply.header('cache-control', 'no-store').redirect(next, 303);
}

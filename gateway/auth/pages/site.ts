import type { FastifyReply } from 'fastify';
import type { Runtime } from '../../../platform/runtime.ts';
import type { SignInFlow } from '../sign-in-flow.ts';
import type { Form } from './form.ts';
import type { Limits } from './limits.ts';
import type { Visit } from './visit.ts';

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

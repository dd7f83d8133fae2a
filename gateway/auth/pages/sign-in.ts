import { html } from '../../../platform/html.ts';
import { authenticateCustomer, tidyEmail } from '../../../subgraphs/account/api.ts';
import { emailField, passwordField, type Form, type FormState } from './form.ts';
import { inTurn } from './in-turn.ts';
import { takeAll } from './limits.ts';
import { continueAs, type FormRoute, type Site } from './site.ts';
import { auditOf, notice, parameter, showForm, showWait, type Visit } from './visit.ts';

const form: Form = {
  action: '/login',
  title: 'signIn',
  fields: [emailField, passwordField('current-password')],
  submit: 'signIn',
  links: ({ say }) =>
    html`<p class="aside"><a href="/login/forgot">${say('forgot')}</a></p>
      <p class="aside">${say('signIn.new')} <a href="/login/register">${say('register')}</a></p>`,
};

/** An e-mail address without an account is counted too, so the limit tells nothing either. */
async function attempt({ db, limits }: Site, ip: string, email: string, password: string) {
  const { failuresByAccount, failuresByAddress } = limits;
  const wait = await takeAll([failuresByAddress, ip], [failuresByAccount, email]);
  if (wait) return { wait };
  const customerId = await authenticateCustomer(db, email, password);
  if (customerId)
    await Promise.all([failuresByAddress.giveBack(ip), failuresByAccount.reset(email)]);
  return { customerId };
}

async function signIn(site: Site, visit: Visit) {
  const { request, say } = visit;
  const audit = auditOf(visit, 'login');
  const typed = { email: parameter(request.body, 'email') };
  const email = tidyEmail(typed.email)?.toLowerCase();
  const password = parameter(request.body, 'password');

  if (!email || !password) {
    audit.failure('invalid_input');
    const mistakes: FormState['mistakes'] = {
      email: email ? undefined : 'email.invalid',
      password: password ? undefined : 'password.missing',
    };
    return showForm(visit, form, { typed, mistakes }, 400);
  }
  // An attempt counts until it succeeds, so many correct ones at once would reach the limit.
  const { wait, customerId } = await inTurn(email, () =>
    attempt(site, request.ip, email, password),
  );
  if (wait) {
    audit.failure('throttled');
    return showWait(visit, form, { typed }, wait.retryAfterSeconds);
  }
  if (!customerId) {
    audit.failure('invalid_credentials');
    return showForm(visit, form, { typed, alert: say('signIn.wrong') }, 400);
  }
  audit.success(customerId);
  return continueAs(site, visit, customerId, notice(say('signIn.done'), say('backToShop')));
}

export function signInRoute(site: Site): FormRoute {
  return { form, submit: (visit) => signIn(site, visit) };
}

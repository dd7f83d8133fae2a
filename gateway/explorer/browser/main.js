import { finishSignIn } from './customer.js';
import { showGraphiql } from './graphiql.js';
import { config, element, notify } from './page.js';
import { showSandbox } from './sandbox.js';
import { setUpToolbar } from './toolbar.js';

async function showEditor(target) {
  if (!config.sandbox) return showGraphiql(target);
  try {
    await showSandbox(target);
  } catch {
    notify('Apollo Sandbox cannot be reached, so this is GraphiQL, served by the shop.');
    await showGraphiql(target);
  }
}

async function returnFromSignIn() {
  try {
    location.replace(await finishSignIn());
  } catch (error) {
    notify(`The sign-in failed. ${error.error_description ?? error.message}`);
    history.replaceState(null, '', `${config.endpoint}?ui=graphiql`);
    await showGraphiql(element('editor'));
  }
}

try {
  await setUpToolbar();
  if (location.pathname === config.callbackPath) await returnFromSignIn();
  else await showEditor(element('editor'));
} catch (error) {
  notify(error.message);
}

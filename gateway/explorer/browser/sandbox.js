import { config, load } from './page.js';
import { send } from './requests.js';

const PATIENCE_MS = 6000;

/** Sandbox's frame greets the page once it runs. A frame's load event fires even on failure. */
function frameGreeting() {
  return new Promise((resolve) => {
    addEventListener('message', (event) => {
      if (event.origin === config.sandbox.frameOrigin) resolve();
    });
  });
}

/** Rejects, and leaves nothing behind, unless Sandbox runs within a few seconds. */
export async function showSandbox(target) {
  const timeout = new Promise((_resolve, reject) => {
    setTimeout(() => reject(new Error('Sandbox did not answer.')), PATIENCE_MS);
  });
  await Promise.race([load('script', { src: config.sandbox.script }), timeout]);
  const greeting = frameGreeting();
  const sandbox = new window.EmbeddedSandbox({
    target,
    initialEndpoint: location.origin + config.endpoint,
    endpointIsEditable: false,
    runTelemetry: false,
    initialState: { document: config.samples, pollForSchemaUpdates: false },
    // The token is added here, so it never enters Apollo's frame or goes to an address it names.
    handleRequest: (_url, { body, headers }) => send(JSON.parse(body), headers),
  });
  try {
    await Promise.race([greeting, timeout]);
  } catch (error) {
    sandbox.dispose();
    throw error;
  }
}

import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { codeOf, messageOf, OperatorError } from '../operator-error.ts';

const DRAIN_TIMEOUT_MS = 10_000;
const RECEIVE_TIMEOUT_MS = 30_000;
// Longer than the usual 60 s of load balancers, which must be the side that hangs up.
const KEEP_ALIVE_MS = 72_000;

export interface Listener {
  url: string;
  /** Requests that arrive before this is called wait for it. */
  serve(handler: RequestListener): void;
  /** Takes no new requests and waits for the open ones. */
  close(): Promise<void>;
}

export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return new URL(`http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`).origin;
}

/** Takes the port first of all, so that a taken one is reported before anything else starts. */
export async function listen(
  host: string,
  port: number,
  setting = '--port or PORT',
): Promise<Listener> {
  const waiting: Parameters<RequestListener>[] = [];
  let handler: RequestListener | undefined;
  const timeouts = { requestTimeout: RECEIVE_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => {
    if (handler) handler(request, response);
    else waiting.push([request, response]);
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new OperatorError(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Choose another with ${setting}.`
        : `Cannot listen on ${host}, port ${port}: ${messageOf(error)}.`,
    );
  }

  const address = server.address();
  return {
    url: urlOf(host, typeof address === 'object' && address ? address.port : port),
    serve(readyHandler) {
      handler = readyHandler;
      for (const [request, response] of waiting.splice(0)) readyHandler(request, response);
    },
    async close() {
      if (!server.listening) return;
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const giveUp = setTimeout(() => server.closeAllConnections(), handler ? DRAIN_TIMEOUT_MS : 0);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(giveUp);
    },
  };
}

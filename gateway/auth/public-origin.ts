import type { IncomingMessage } from 'node:http';

/**
 * The provider builds its URLs, and decides on secure cookies, from these two headers. Setting
 * them makes both follow PUBLIC_URL, whatever a proxy or a client has sent.
 */
export function atPublicOrigin(request: IncomingMessage, publicUrl: string): IncomingMessage {
  const { host, protocol } = new URL(publicUrl);
  request.headers['x-forwarded-host'] = host;
  request.headers['x-forwarded-proto'] = protocol.slice(0, -1);
  return request;
}

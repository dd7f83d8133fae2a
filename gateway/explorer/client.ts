import type { Settings } from '../../platform/settings.ts';
import type { ClientDefinition } from '../auth/clients.ts';
import { CALLBACK_PATH } from './paths.ts';

export const EXPLORER_CLIENT_ID = 'tillgraph-explorer';

/** The OAuth client with which the page signs a customer in. It exists only while the page does. */
export function explorerClients({ explorer }: Settings, publicUrl: string): ClientDefinition[] {
  const client: ClientDefinition = {
    id: EXPLORER_CLIENT_ID,
    name: 'API explorer',
    public: true,
    grants: ['authorization_code'],
    scopes: ['shop-customer'],
    redirectUris: [publicUrl + CALLBACK_PATH],
  };
  return explorer ? [client] : [];
}

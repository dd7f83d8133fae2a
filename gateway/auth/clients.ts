import { z } from 'zod';
import { OperatorError } from '../../platform/operator-error.ts';
import type { Settings } from '../../platform/settings.ts';
import { readShopFile, uniqueBy } from '../../platform/shop/shop-file.ts';
import { scopes } from '../../platform/tokens/caller.ts';

const clientEntry = z.strictObject({
  id: z.string().regex(/^[\w.-]+$/, 'may hold only letters, digits, ".", "_" and "-"'),
  secretFrom: z.string().regex(/^[A-Z_][A-Z0-9_]*$/, 'must name an environment variable'),
  developmentSecret: z.string().min(1).optional(),
  grants: z.array(z.enum(['client_credentials'])).min(1),
  scopes: z.array(z.enum(scopes)).min(1),
  accessTokenSeconds: z.int().min(1).max(86_400).default(3600),
});

type ClientEntry = z.output<typeof clientEntry>;

export interface Client extends ClientEntry {
  secret: string;
}

const clientsFile = z
  .array(clientEntry)
  .min(1)
  .superRefine(uniqueBy('client ID', (client: ClientEntry) => client.id));

function secretOf(client: ClientEntry, production: boolean): string {
  const secret = process.env[client.secretFrom] || client.developmentSecret;
  if (secret && !(production && secret === client.developmentSecret)) return secret;
  const why = secret ? ' Production does not accept its development secret.' : '';
  throw new OperatorError(
    `Set ${client.secretFrom} to the secret of the client "${client.id}".${why}`,
  );
}

export function loadClients({ shopDir, production }: Settings): Client[] {
  const entries = readShopFile(shopDir, 'clients.yaml', clientsFile);
  return entries.map((entry) => ({ ...entry, secret: secretOf(entry, production) }));
}

import { z } from 'zod';
import { OperatorError } from '../../platform/operator-error.ts';
import { httpUrlSetting, variableName } from '../../platform/settings-reader.ts';
import type { Settings } from '../../platform/settings.ts';
import { refersTo } from '../../platform/shop/references.ts';
import { readShopFile, uniqueBy } from '../../platform/shop/shop-file.ts';
import { MAX_ACCESS_TOKEN_SECONDS, partnerScopesIn, scopes } from '../../platform/tokens/caller.ts';

const DAY_SECONDS = 86_400;

const redirectUri = z
  .url({
    // An app's scheme is a reversed domain name (RFC 8252), which rules out the likes of javascript:.
    protocol: /^(https?|[a-z][a-z\d-]*(\.[a-z\d-]+)+)$/,
    error: "must be an http:// or https:// URL, or an app's like com.example.shop:/callback",
    abort: true,
  })
  .refine((url) => !/[#*]/.test(url), 'must be exact, without "#" or "*"');

const origin = httpUrlSetting.refine(
  (url) => new URL(url).origin === url,
  'must be an origin like https://shop.example, without a path',
);

/** Holds nothing that could end a CSS value or an HTML attribute. */
const background = z
  .string()
  .regex(
    /^(#([\da-f]{3}|[\da-f]{6})|assets\/[\w./-]+|https?:\/\/[\w.:-]+\/[\w./%?&=~+,-]*)$/i,
    'must be a colour like "#1f4e46", a file like assets/login.jpg, or the URL of an image',
  )
  .superRefine((value, context) => {
    if (value.startsWith('assets/')) refersTo('asset')(value.slice('assets/'.length), context);
  })
  .transform((value): { colour: string } | { image: string } => {
    if (value.startsWith('#')) return { colour: value };
    return { image: value.includes('://') ? value : `/${value}` };
  });

const clientFields = z.strictObject({
  id: z.string().regex(/^[\w.-]+$/, 'may hold only letters, digits, ".", "_" and "-"'),
  name: z.string().min(1).optional(),
  background: background.optional(),
  public: z.boolean().default(false),
  thirdParty: z.boolean().default(false),
  secretFrom: variableName.optional(),
  developmentSecret: z.string().min(1).optional(),
  grants: z.array(z.enum(['client_credentials', 'authorization_code', 'refresh_token'])).min(1),
  scopes: z
    .array(z.enum(scopes))
    .min(1)
    .overwrite((listed) => [...new Set([...listed, ...partnerScopesIn(listed)])]),
  redirectUris: z.array(redirectUri).default([]),
  postLogoutRedirectUris: z.array(redirectUri).default([]),
  allowedOrigins: z.array(origin).default([]),
  accessTokenSeconds: z.int().min(1).max(MAX_ACCESS_TOKEN_SECONDS).default(3600),
  refreshTokenSeconds: z
    .int()
    .min(1)
    .max(365 * DAY_SECONDS)
    .default(30 * DAY_SECONDS),
  refreshTokens: z.enum(['rotating', 'reusable']).default('rotating'),
  refreshGraceSeconds: z.int().min(0).max(60).default(10),
});

type ClientEntry = z.output<typeof clientFields>;

const returnUrlsOf = (client: ClientEntry) =>
  [...client.redirectUris, ...client.postLogoutRedirectUris].flatMap((uri) => URL.parse(uri) ?? []);

/** Whether the client is reached by a scheme of its own. */
export const isNativeApp = (client: ClientEntry) =>
  returnUrlsOf(client).some(({ protocol }) => protocol.includes('.'));

const isPlainOrLocal = ({ protocol, hostname }: URL) =>
  protocol === 'http:' ||
  (protocol === 'https:' && ['localhost', '127.0.0.1', '[::1]'].includes(hostname));

function checkCombination(client: ClientEntry, context: z.RefinementCtx): void {
  const refuse = (key: keyof ClientEntry, message: string) =>
    context.addIssue({ code: 'custom', path: [key], message });
  const signsIn = client.grants.includes('authorization_code');
  if (client.public) {
    if (client.secretFrom ?? client.developmentSecret) refuse('public', 'excludes a secret');
    if (client.grants.includes('client_credentials')) {
      refuse('grants', 'client_credentials needs a secret, which a public client lacks');
    }
    if (client.refreshTokens === 'reusable') refuse('refreshTokens', 'must rotate if public');
  } else if (!client.secretFrom) refuse('secretFrom', 'is required unless the client is public');
  if (isNativeApp(client)) {
    if (!client.public) refuse('public', "must be true for a client with an app's scheme");
    if (returnUrlsOf(client).some(isPlainOrLocal)) {
      refuse('redirectUris', "an app's scheme excludes http:// and loopback URLs");
    }
  }
  if (signsIn && client.redirectUris.length === 0) {
    refuse('redirectUris', 'authorization_code needs at least one');
  }
  if (signsIn && !client.scopes.includes('shop-customer')) {
    refuse('scopes', 'authorization_code needs shop-customer');
  }
  if (partnerScopesIn(client.scopes).length > 0 && !client.grants.includes('client_credentials')) {
    refuse('grants', 'a partner scope needs client_credentials');
  }
  if (!signsIn && client.grants.includes('refresh_token')) {
    refuse('grants', 'refresh_token needs authorization_code');
  }
}

const clientEntry = clientFields.superRefine(checkCombination);

/** A client as clients.yaml writes it. */
export type ClientDefinition = z.input<typeof clientEntry>;

export interface Client extends ClientEntry {
  /** A public client has none. */
  secret: string | undefined;
}

const clientsFile = z
  .array(clientEntry)
  .min(1)
  .superRefine(uniqueBy('client ID', (client: ClientEntry) => client.id));

function secretOf(client: ClientEntry, production: boolean): string | undefined {
  if (!client.secretFrom) return undefined;
  const secret = process.env[client.secretFrom] || client.developmentSecret;
  if (secret && !(production && secret === client.developmentSecret)) return secret;
  const why = secret ? ' Production does not accept its development secret.' : '';
  throw new OperatorError(
    `Set ${client.secretFrom} to the secret of the client "${client.id}".${why}`,
  );
}

/** The clients of clients.yaml, without their secrets. */
export function readClientEntries(shopDir: string): ClientEntry[] {
  return readShopFile(shopDir, 'clients.yaml', clientsFile);
}

/** The shop's clients, followed by those that a part of Tillgraph needs for itself. */
export function loadClients(settings: Settings, builtIn: ClientDefinition[] = []): Client[] {
  const own = readClientEntries(settings.shopDir);
  const taken = own.find((entry) => builtIn.some(({ id }) => id === entry.id));
  if (taken) throw new OperatorError(`clients.yaml: the client ID "${taken.id}" is reserved.`);
  const entries = [...own, ...builtIn.map((definition) => clientEntry.parse(definition))];
  return entries.map((entry) => ({ ...entry, secret: secretOf(entry, settings.production) }));
}

export function clientById(clients: Client[], id: unknown): Client {
  const client = clients.find((each) => each.id === id);
  if (!client) throw new Error(`There is no client "${String(id)}".`);
  return client;
}

import ipaddr from 'ipaddr.js';

const campaignParameters = new Set(
  ['source', 'medium', 'campaign', 'term', 'content', 'id'].map((name) => `utm_${name}`),
);
/** Only resolves relative URLs, and is never called. */
const PLACEHOLDER_ORIGIN = 'https://relative.invalid';

const EMAIL_ADDRESS = /\S(@|%40)\S/;
/** Seven digits or more, as in a phone, card or account number. */
const LONG_NUMBER = /\p{Nd}([ ./()-]{0,2}\p{Nd}){6}/u;

export const looksPersonal = (text: string) => EMAIL_ADDRESS.test(text) || LONG_NUMBER.test(text);

/** The /24 of an IPv4 address, the /48 of an IPv6 address, and nothing for any other text. */
export function truncateIp(ip: string): string | undefined {
  if (!ipaddr.IPv4.isValidFourPartDecimal(ip) && !ipaddr.IPv6.isValid(ip)) return undefined;
  const address = ipaddr.process(ip);
  const keptBytes = address.kind() === 'ipv4' ? 3 : 6;
  const bytes = address.toByteArray().map((byte, index) => (index < keptBytes ? byte : 0));
  return ipaddr.fromByteArray(bytes).toString();
}

/** Any other parameter may hold a name, a token or the ID of one click. */
export function isCampaignParameter(name: string, value: string): boolean {
  return campaignParameters.has(name) && !EMAIL_ADDRESS.test(value);
}

/** Without credentials, fragment, e-mail addresses, and any parameter but a campaign's. */
export function cleanUrl(text: string | null | undefined): string | undefined {
  const url = text ? URL.parse(text, PLACEHOLDER_ORIGIN) : null;
  if (!url?.host) return undefined;
  const origin = url.origin === PLACEHOLDER_ORIGIN ? '' : `${url.protocol}//${url.host}`;
  const path = url.pathname
    .split('/')
    .map((segment) => (EMAIL_ADDRESS.test(segment) ? '-' : segment.replace(/;.*/, '')))
    .join('/');
  const campaign = [...url.searchParams].filter(([name, value]) =>
    isCampaignParameter(name, value),
  );
  const query = new URLSearchParams(campaign).toString();
  return origin + path + (query && `?${query}`);
}

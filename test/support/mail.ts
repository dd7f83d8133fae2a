import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './processes.ts';

function decode(body, encoding) {
  if (encoding === 'base64') return Buffer.from(body, 'base64').toString();
  if (encoding !== 'quoted-printable') return body;
  const bytes = body
    .replaceAll('=\r\n', '')
    .replace(/=([0-9A-F]{2})/g, (_escape, hex) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

function readPart(source) {
  const [head, ...body] = source.split('\r\n\r\n');
  const header = (name) =>
    new RegExp(`^${name}: (.*)$`, 'im').exec(head.replace(/\r\n\s+/g, ' '))?.[1];
  return { header, content: decode(body.join('\r\n\r\n'), header('content-transfer-encoding')) };
}

function readMail(file) {
  const { header, content } = readPart(fs.readFileSync(file, 'utf8'));
  const boundary = /boundary="(.*)"/.exec(header('content-type'))?.[1];
  const [text, html] = boundary
    ? content
        .split(`--${boundary}`)
        .slice(1, -1)
        .map((part) => readPart(part).content)
    : [content];
  return { to: header('to'), header, text, html, link: /https?:\/\/\S+/.exec(text)?.[0] };
}

/** The mails that the shop has written to `address` so far, oldest first. */
export function mailsTo(shop, address) {
  const folder = path.join(shop.dataDir, 'mail');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  return names
    .filter((name) => name.endsWith('.eml'))
    .map((name) => readMail(path.join(folder, name)))
    .filter((mail) => mail.to.toLowerCase() === address.toLowerCase());
}

/** Runs `action`, and waits for the mail to `address` that it causes. */
export async function mailAfter(shop, address, action) {
  const before = mailsTo(shop, address).length;
  await action();
  return eventually(() => {
    const mail = mailsTo(shop, address)[before];
    if (!mail) throw new Error(`No new mail to ${address}.`);
    return mail;
  });
}

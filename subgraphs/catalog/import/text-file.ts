import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
// Node 20's own TextDecoder reads Windows-1252 as Latin-1, and so loses € and curly quotes.
import iconv from 'iconv-lite';
import type { Notice } from './draft.ts';
import { FileError, quote } from './file-error.ts';

export const MAX_FILE_MB = 250;
const HEAD_BYTES = 256 * 1024;
const CODE_PAGE_NOTICE = {
  message: 'Not UTF-8, so read as Windows-1252; if letters look wrong, repeat with --encoding',
};

/** What decoding puts in the place of bytes that mean nothing in the encoding. */
export const UNREADABLE = '\uFFFD';

export interface TextFile {
  /** The beginning, from which to tell the format. */
  head: string;
  notices: Notice[];
  chunks(): AsyncIterable<string>;
}

async function requireFileWithinLimit(path: string): Promise<void> {
  const stats = await stat(path);
  if (stats.isDirectory()) throw new FileError('it is a folder, not a file');
  if (!stats.isFile()) throw new FileError('it is not a regular file');
  if (stats.size > MAX_FILE_MB * 1_000_000) {
    throw new FileError(`it is larger than the limit of ${MAX_FILE_MB} MB; split it into parts`);
  }
}

async function* decode(path: string, encoding: iconv.Encoding): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  const chunks: AsyncIterable<Buffer> = createReadStream(path);
  for await (const chunk of chunks) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** By a byte-order mark or, for UTF-16 without one, by the zero half of each ASCII letter. */
function markedEncoding(bytes: Buffer): iconv.Encoding | undefined {
  const start = bytes.toString('hex', 0, 8);
  if (start.startsWith('efbbbf')) return 'utf8';
  if (/^(fffe0000|0000feff)/.test(start)) return 'utf32';
  if (/^(fffe|((?!00)..00){4})/.test(start)) return 'utf16le';
  if (/^(feff|(00(?!00)..){4})/.test(start)) return 'utf16be';
  return undefined;
}

/** Most of what is not ASCII decides: a few bad bytes in good UTF-8 are damage, not a code page. */
async function isMostlyUtf8(path: string): Promise<boolean> {
  let balance = 0;
  for await (const chunk of decode(path, 'utf8')) {
    for (const [found] of chunk.matchAll(/[\x80-\uffff]/g))
      balance += found === UNREADABLE ? -1 : 1;
  }
  return balance >= 0;
}

function requireText(head: string): void {
  if (head.trim() === '') throw new FileError('it is empty');
  if (head.startsWith('PK\x03\x04')) {
    throw new FileError('it is a workbook or a ZIP archive; save or unpack it as CSV');
  }
  const start = head.slice(0, 1000);
  const controls = start.match(/(?!\s)\p{Cc}/gu) ?? [];
  if (controls.length > start.length / 20) throw new FileError('it is a binary file, not text');
}

export async function openTextFile(path: string, givenEncoding?: string): Promise<TextFile> {
  if (givenEncoding !== undefined && !iconv.encodingExists(givenEncoding)) {
    throw new FileError(`${quote(givenEncoding)} is not an encoding like windows-1252`);
  }
  await requireFileWithinLimit(path);
  const bytes = await buffer(createReadStream(path, { end: HEAD_BYTES }));
  const known = markedEncoding(bytes) ?? givenEncoding;
  const assumed = known === undefined && !(await isMostlyUtf8(path));
  const encoding = known ?? (assumed ? 'windows-1252' : 'utf8');
  const head = iconv.decode(bytes, encoding);
  requireText(head);
  const notices = assumed ? [CODE_PAGE_NOTICE] : [];
  return { head, notices, chunks: () => decode(path, encoding) };
}

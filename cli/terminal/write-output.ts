import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { codeOf, messageOf, OperatorError } from '../../platform/operator-error.ts';

const causes: Partial<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  EACCES: 'you are not allowed to write there',
  ENOSPC: 'the disk is full',
};

/** The file appears whole or not at all, and only its owner may read it. */
async function writeFile(file: string, chunks: AsyncIterable<string>): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isFile() === false) throw new Error('it is not a regular file');
  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(chunks, createWriteStream(partial, { flags: 'wx', mode: 0o600 }));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

/** To standard output if there is no `file`. */
export async function writeOutput(file: string | undefined, chunks: AsyncIterable<string>) {
  try {
    if (file === undefined) await pipeline(chunks, process.stdout, { end: false });
    else await writeFile(file, chunks);
  } catch (error) {
    // A reader such as `head` has seen enough.
    if (file === undefined && codeOf(error) === 'EPIPE') return;
    const cause = causes[codeOf(error) ?? ''] ?? messageOf(error);
    throw new OperatorError(`Cannot write ${file ?? 'the export'}: ${cause}.`);
  }
}

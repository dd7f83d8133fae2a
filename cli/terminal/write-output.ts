import { pipeline } from 'node:stream/promises';
import { codeOf, messageOf, OperatorError } from '../../platform/operator-error.ts';
import { writeWholeFile } from '../../platform/whole-file.ts';

const causes: Partial<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  EACCES: 'you are not allowed to write there',
  ENOSPC: 'the disk is full',
};

/** To standard output if there is no `file`. */
export async function writeOutput(file: string | undefined, chunks: AsyncIterable<string>) {
  try {
    if (file === undefined) await pipeline(chunks, process.stdout, { end: false });
    else await writeWholeFile(file, chunks);
  } catch (error) {
    // A reader such as `head` has seen enough.
    if (file === undefined && codeOf(error) === 'EPIPE') return;
    const cause = causes[codeOf(error) ?? ''] ?? messageOf(error);
    throw new OperatorError(`Cannot write ${file ?? 'the export'}: ${cause}.`);
  }
}

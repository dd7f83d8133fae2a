import path from 'node:path';
import { OWN_SUBGRAPHS_FILE, readOwnSubgraphs } from '../../gateway/federation/own-subgraphs.ts';
import { attempt, survey } from '../../platform/shop/survey.ts';
import type { Mistake } from '../../platform/shop/yaml-file.ts';

/** Why the remote subgraphs do not compose. A start leaves this to the gateway, which composes anyway. */
export async function compositionMistakes(dir: string): Promise<Mistake[]> {
  // The survey of the whole shop reports the mistakes of the file itself.
  const { mistakes, result: own = [] } = survey(
    () => undefined,
    () => attempt(() => readOwnSubgraphs({ dir })),
  );
  if (mistakes.length > 0 || own.length === 0) return [];
  // Apollo's composition is slow to load, and most shops have no use for it.
  const { composeWith } = await import('../../gateway/federation/supergraph.ts');
  const file = path.join(dir, OWN_SUBGRAPHS_FILE);
  return (composeWith(own).errors ?? []).map(({ message }) => ({ file, cause: message }));
}

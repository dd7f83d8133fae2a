import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'graphql';
import { z } from 'zod';
import { subgraphNames } from '../../platform/graphql/sdl.ts';
import { messageOf } from '../../platform/operator-error.ts';
import { httpUrlSetting } from '../../platform/settings-reader.ts';
import { readShopFile, uniqueBy } from '../../platform/shop/shop-file.ts';

export const OWN_SUBGRAPHS_FILE = 'subgraphs.yaml';

/** The operator's own subgraphs. Their schemas are files, so the gateway starts while they are down. */
export function readOwnSubgraphs(shop: { dir: string }) {
  const entry = z.strictObject({
    name: z
      .string()
      .regex(/^[a-z][a-z0-9-]*$/, 'may hold only small letters, digits and "-"')
      .refine((name) => !subgraphNames.some((each) => each === name), 'is a built-in subgraph'),
    url: httpUrlSetting,
    schema: z.string().transform((file, context) => {
      try {
        return parse(readFileSync(path.resolve(shop.dir, file), 'utf8'));
      } catch (error) {
        context.addIssue(messageOf(error));
        return z.NEVER;
      }
    }),
  });
  const nameOf = ({ name }: { name: string }) => name;
  return readShopFile(
    shop.dir,
    OWN_SUBGRAPHS_FILE,
    z.array(entry).superRefine(uniqueBy('name', nameOf)).default([]),
  );
}

export type OwnSubgraphs = ReturnType<typeof readOwnSubgraphs>;

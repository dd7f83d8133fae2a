import { LRUCache } from 'lru-cache';
import type { PreparedOperation } from '../../../platform/graphql/prepared-operation.ts';
import type { RequestContext } from '../../../platform/graphql/request-context.ts';
import { serializedData } from '../../../platform/graphql/serialized-data.ts';
import type { Subgraph } from '../../../platform/graphql/subgraph.ts';
import { cacheKeyOf } from '../../../platform/shop/channel.ts';
import { withNextChange } from '../../../platform/shop/next-change.ts';
import type { CatalogIndex } from '../index/catalog-index.ts';
import type { FinishedSearch, SearchListener } from '../search/search-listener.ts';
import { publicReadsOf } from './public-reads.ts';

/** No entry outlasts the shop's midnight, which in every time zone falls on a quarter hour. */
const QUARTER_HOUR_MS = 900_000;
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_ENTRY = 300;
/** So that no single answer drives out all the others. */
const LARGEST_SHARE = 1 / 16;

interface Entry {
  json: string;
  version: number;
  until: number;
  /** A shopper's search is tracked whether or not its answer was at hand. */
  searches: FinishedSearch[];
}

const isShopper = ({ caller: { scopes } }: RequestContext) =>
  scopes.has('shop-guest') || scopes.has('shop-customer');

function textOf(variables: object | undefined): string | undefined {
  try {
    return JSON.stringify(variables ?? {});
  } catch {
    // Nested too deeply, which running the operation will report.
    return undefined;
  }
}

/**
 * Keeps the catalog's answers to public reads. No catalog field depends on who asks, beyond their
 * channel and groups; personal ones, such as `inBasket`, belong to other subgraphs.
 */
export function createResponseCache(
  catalog: CatalogIndex,
  megabytes: number,
  listener: SearchListener,
) {
  let heard: FinishedSearch[] | undefined;
  const onSearch: SearchListener = (caller, search) => {
    heard?.push(search);
    listener(caller, search);
  };

  function runWatched(run: () => ReturnType<PreparedOperation>) {
    const quarterEnd = (Math.floor(Date.now() / QUARTER_HOUR_MS) + 1) * QUARTER_HOUR_MS;
    const searches: FinishedSearch[] = (heard = []);
    try {
      const { result, until } = withNextChange(run);
      return { result, searches, until: Math.min(until, quarterEnd) };
    } finally {
      heard = undefined;
    }
  }

  function around({ schema, prepare }: Subgraph): Subgraph['prepare'] {
    if (megabytes === 0) return prepare;
    const maxSize = megabytes * 2 ** 20;
    const entries = new LRUCache<string, Entry>({
      maxSize,
      maxEntrySize: maxSize * LARGEST_SHARE,
      sizeCalculation: ({ json, searches }, key) =>
        BYTES_PER_ENTRY +
        BYTES_PER_CHARACTER * (key.length + json.length + JSON.stringify(searches).length),
    });
    const judge = publicReadsOf(schema);
    let operations = 0;

    return (document, operationName) => {
      const run = prepare(document, operationName);
      const { isPublic, countsStock } = judge(document, operationName);
      if (!isPublic) return run;
      const operation = operations++;
      let runs = 0;

      return (context, variables) => {
        // Operations that never come again would crowd out those that do.
        const given = runs++ > 0 && isShopper(context) ? textOf(variables) : undefined;
        if (given === undefined) return run(context, variables);
        const key = `${operation} ${cacheKeyOf(context.channel)}\n${given}`;
        const version = catalog.version + (countsStock ? catalog.stockVersion : 0);
        const known = entries.get(key);
        if (known?.version === version && Date.now() < known.until) {
          context.trace.cached = true;
          for (const search of known.searches) listener(context.caller, search);
          return { data: serializedData(known.json) };
        }
        const { result, searches, until } = runWatched(() => run(context, variables));
        // What had to wait came from the database, whose changes the index's version misses.
        if (result instanceof Promise || result.errors) return result;
        const json = JSON.stringify(result.data);
        entries.set(key, { json, version, until, searches });
        return { data: serializedData(json) };
      };
    };
  }

  return { onSearch, around };
}

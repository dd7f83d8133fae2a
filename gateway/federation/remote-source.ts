import { z } from 'zod';
import { clientError } from '../../platform/graphql/errors.ts';
import type { AddressRelay } from '../../platform/http/client-address.ts';
import { CORRELATION_HEADER } from '../../platform/http/request-log.ts';
import type { SubgraphSource } from './subgraph-source.ts';

const TIMEOUT_MS = 15_000;

const graphqlResponse = z.object({
  data: z.looseObject({}).nullish(),
  errors: z
    .array(
      z.object({
        message: z.string(),
        path: z.array(z.string().or(z.number())).optional(),
        extensions: z.looseObject({}).optional(),
      }),
    )
    .optional(),
});

/** Calls a subgraph over HTTP. It never retries, because the step may have been a mutation. */
export function remoteSource(url: string, relay: AddressRelay): SubgraphSource {
  const run: SubgraphSource['run'] = async (operation, { authorization, clientAddress, trace }) => {
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          authorization,
          'content-type': 'application/json',
          [CORRELATION_HEADER]: trace.correlationId,
          ...relay.headersFor(clientAddress, authorization),
        },
        body: JSON.stringify(operation),
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (response.status >= 500) throw new Error(`${url} answered ${response.status}`);
      return graphqlResponse.parse(await response.json());
    } catch (error) {
      trace.fault ??= error;
      const message = 'A part of the shop is not available just now.';
      return { errors: [clientError('SERVICE_UNAVAILABLE', message).toJSON()] };
    }
  };
  return { run };
}

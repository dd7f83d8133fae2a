import { z } from 'zod';
import type { AddressRelay } from '../../platform/http/client-address.ts';
import { CORRELATION_HEADER } from '../../platform/http/request-log.ts';
import { traceHeaders } from '../../platform/telemetry/tracing.ts';
import { unavailable } from './deadline.ts';
import type { SubgraphSource } from './subgraph-source.ts';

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
export function remoteSource(url: string, timeoutMs: number, relay?: AddressRelay): SubgraphSource {
  const run: SubgraphSource['run'] = async (operation, request) => {
    const { authorization, clientAddress, forwardedHeaders, trace } = request;
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          ...forwardedHeaders,
          ...traceHeaders(),
          authorization,
          'content-type': 'application/json',
          [CORRELATION_HEADER]: trace.correlationId,
          ...relay?.headersFor(clientAddress, authorization),
        },
        body: JSON.stringify(operation),
        redirect: 'error',
        signal: AbortSignal.timeout(timeoutMs),
      });
      if (response.status >= 500) throw new Error(`${url} answered ${response.status}`);
      return graphqlResponse.parse(await response.json());
    } catch (error) {
      return { errors: unavailable(trace, error).errors.map((each) => each.toJSON()) };
    }
  };
  return { run };
}

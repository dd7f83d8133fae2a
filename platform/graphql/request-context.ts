import type { RequestTrace } from '../http/request-trace.ts';
import type { Runtime } from '../runtime.ts';
import type { Channel } from '../shop/channel.ts';
import type { Caller } from '../tokens/caller.ts';

export interface AuthenticatedRequest {
  caller: Caller;
  /** The `Authorization` header, for subgraphs that run apart and check it again. */
  authorization: string;
  clientAddress: string;
  forwardedHeaders: Record<string, string>;
  trace: RequestTrace;
}

/** What every resolver gets. It lasts for one call from the gateway to one subgraph. */
export interface RequestContext extends Runtime {
  caller: Caller;
  channel: Channel;
  /** The IP address that the request came from, also when the gateway passed it on. */
  clientAddress: string;
  /** Those of FORWARD_HEADERS that were sent. A client chooses them, so they prove nothing. */
  forwardedHeaders: Record<string, string>;
  trace: RequestTrace;
}

export function createRequestContext(
  runtime: Runtime,
  { caller, clientAddress, forwardedHeaders, trace }: AuthenticatedRequest,
): RequestContext {
  return {
    ...runtime,
    log: trace.log,
    caller,
    channel: caller.channel,
    clientAddress,
    forwardedHeaders,
    trace,
  };
}

import type { Logger } from '../logging/logger.ts';

/** Collects what the one log line of a request will say. */
export class RequestTrace {
  readonly correlationId: string;
  readonly subgraphs = new Set<string>();
  /** The pattern of the route, which unlike the path has few values. */
  route = 'unknown';
  operationName: string | undefined;
  /** Whether the catalog's part of the answer came from its cache. */
  cached: true | undefined;
  /** Why the client's request was refused, in words that are safe to log. */
  refusal: string | undefined;
  /** The first server fault. Its details reach the log and never the client. */
  fault: unknown;
  readonly #parentLog: Logger;
  #log: Logger | undefined;

  constructor(correlationId: string, parentLog: Logger) {
    this.correlationId = correlationId;
    this.#parentLog = parentLog;
  }

  get log(): Logger {
    return (this.#log ??= this.#parentLog.child({ correlationId: this.correlationId }));
  }
}

import type { PostgresCursor, PostgresPoolClient, PostgresQueryResult } from 'kysely';
import type pg from 'pg';
import type { StatementNames } from './statement-names.ts';

/** In front of a statement that may wait for the next one. */
export const WITH_NEXT = '/* with next */';

/** A plan that suits a nearly empty table must not outlast the table's growth. */
const STATEMENTS_PER_PLAN = 500;

interface Statement {
  text: string;
  name?: string;
  values?: unknown[];
}

/** Kysely lists fewer commands than there are. */
type Query = <Row>(statement: Statement) => Promise<PostgresQueryResult<Row>>;
type Client = Pick<pg.PoolClient, 'connection' | 'release'> & { query: Query };

const isReading = (text: string) => /^(\/\* with next \*\/)?\s*select\b/.test(text);

/**
 * Saves round trips: `begin`, and marked statements inside a transaction, are held and then sent
 * in one packet with the next statement, which fails if one of them does.
 */
export class PipelinedClient implements PostgresPoolClient {
  readonly #client: Client;
  readonly #names: StatementNames;
  #held: Statement[] = [];
  #inTransaction = false;
  #namedRuns = 0;

  constructor(client: Client, names: StatementNames) {
    this.#client = client;
    this.#names = names;
  }

  query<Row>(text: string, values: readonly unknown[]): Promise<PostgresQueryResult<Row>>;
  query<Row>(cursor: PostgresCursor<Row>): PostgresCursor<Row>;
  query<Row>(text: string | PostgresCursor<Row>, values: readonly unknown[] = []): unknown {
    if (typeof text !== 'string') throw new Error('A pipelined connection takes no cursor.');
    return this.#run<Row>(text, [...values]);
  }

  release(destroy?: boolean): void {
    this.#client.release(destroy === true || this.#inTransaction);
  }

  async #run<Row>(text: string, values: unknown[]): Promise<PostgresQueryResult<Row>> {
    if (text === 'rollback') this.#held = [];
    if (text === 'commit' || text === 'rollback') this.#inTransaction = false;
    // Nothing is written until the transaction is known to have begun.
    const [first, ...others] = this.#held;
    if (first?.text === 'begin' && !isReading(text)) {
      this.#held = others;
      await this.#client.query(first);
    }
    if (text === 'begin') this.#inTransaction = true;

    const name = values.length > 0 ? this.#names.nameOf(text) : undefined;
    if (name && ++this.#namedRuns % STATEMENTS_PER_PLAN === 0) {
      this.#held.push({ text: 'discard plans' });
    }
    if (text !== 'begin' && !(this.#inTransaction && text.startsWith(WITH_NEXT))) {
      return this.#send({ text, name, values });
    }
    this.#held.push({ text, name, values });
    return { command: 'SELECT', rowCount: 0, rows: [] };
  }

  async #send<Row>(statement: Statement): Promise<PostgresQueryResult<Row>> {
    if (this.#held.length === 0) return this.#submit(statement);
    const { stream } = this.#client.connection;
    stream.cork();
    const earlier = this.#held.splice(0).map((held) => this.#submit(held));
    const last = this.#submit<Row>(statement);
    stream.uncork();
    // The first failure is the cause, and the connection is free only after the last answer.
    for (const outcome of await Promise.allSettled([...earlier, last])) {
      if (outcome.status === 'rejected') throw outcome.reason;
    }
    return last;
  }

  async #submit<Row>(statement: Statement): Promise<PostgresQueryResult<Row>> {
    try {
      return await this.#client.query<Row>(statement);
    } catch (error) {
      this.#names.noteFailure(statement.text, error);
      throw error;
    }
  }
}

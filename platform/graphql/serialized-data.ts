import type { FormattedExecutionResult } from 'graphql';

const JSON_TEXT = Symbol('JSON text');

type Data = Record<string, unknown> & { [JSON_TEXT]?: string };

/** Stands for a result's `data` that is JSON already, so that it is not parsed only to be sent. */
export const serializedData = (json: string): Data => ({ [JSON_TEXT]: json });

/** A copy of its own for whoever needs to read or change it. */
export function readableData(data: Data | null | undefined): Data | null | undefined {
  const json = data?.[JSON_TEXT];
  if (json === undefined) return data;
  const parsed: unknown = JSON.parse(json);
  return typeof parsed === 'object' ? { ...parsed } : undefined;
}

export function stringifyResult(result: FormattedExecutionResult<Data>): string {
  const json = result.data?.[JSON_TEXT];
  return json === undefined ? `${JSON.stringify(result)}\n` : `{"data":${json}}\n`;
}

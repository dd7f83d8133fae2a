import type { Caller } from '../../../platform/tokens/caller.ts';
import type { SearchRequest } from './request.ts';

export interface FinishedSearch {
  request: SearchRequest;
  /** Of the page that was asked for. */
  productIds: readonly string[];
  totalCount: number;
}

/** Hears of each search and category list. It runs inside the request, so it must not wait. */
export type SearchListener = (caller: Caller, search: FinishedSearch) => void;

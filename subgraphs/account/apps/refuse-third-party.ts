import { clientError } from '../../../platform/graphql/errors.ts';
import type { Caller } from '../../../platform/tokens/caller.ts';

/** Guards what a customer may do only through the shop's own clients. */
export function refuseThirdParty({ thirdParty }: Caller): void {
  if (thirdParty) throw clientError('FORBIDDEN', 'A third-party app may not do this.');
}

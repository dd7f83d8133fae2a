import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { AddressRules } from './countries/address-rules.ts';

export interface Context extends RequestContext {
  addressRules: AddressRules;
}

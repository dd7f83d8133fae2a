import type { Messages } from '../../platform/messages.ts';
import { addressMessages } from './addresses/messages.ts';
import { companyMessages } from './companies/messages.ts';
import { credentialMessages } from './credentials/messages.ts';
import { salutationMessages } from './customers/salutation.ts';
import { customerMessages } from './operations/messages.ts';

/** Every text of this subgraph, by its stable code. */
export const accountMessages: Messages = {
  ...addressMessages,
  ...companyMessages,
  ...credentialMessages,
  ...customerMessages,
  ...salutationMessages,
};

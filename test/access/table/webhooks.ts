import { openTo, withPartner } from '../rows.ts';

// Any of three read scopes opens these, each for its own events.
export default withPartner(
  'partner-orders:read',
  openTo(['a partner with another scope'], ['partner_webhookDeliveries', 'partner_replayWebhook']),
);

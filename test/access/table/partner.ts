import { openTo, withPartner } from '../rows.ts';

const needs = (scope, names) => withPartner(scope, openTo([], names));

export default {
  ...needs('partner-orders:read', ['partner_order', 'partner_orders']),
  ...needs('partner-orders:write', [
    'partner_cancelOrder',
    'partner_markOrderPaid',
    'partner_refundOrder',
    'partner_shipOrder',
  ]),
};

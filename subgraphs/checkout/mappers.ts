export type { OrderSearch as OrderListResultMapper } from './history/history-store.ts';
export type { LineView as OrderItemMapper } from './history/line-resolvers.ts';
export type { OrderView as OrderMapper } from './history/order-view.ts';
export type { SubmitProblem as OrderSubmitProblemMapper } from './orders/submit-checks.ts';
export type { PartnerOrderView as PartnerOrderMapper } from './partner/partner-order.ts';

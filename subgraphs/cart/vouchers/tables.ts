import type { Generated } from 'kysely';
import type { VoucherTerms } from './voucher.ts';

export type Tables = {
  'cart.vouchers': {
    code: string;
    terms: VoucherTerms;
    customer: string | null;
    from_file: boolean;
    withdrawn: Generated<boolean>;
    redeemed: Generated<number>;
  };
  'cart.voucher_redemptions': {
    order_number: string;
    code: string;
    subject: string;
    email_hash: Buffer | null;
  };
  'cart.voucher_holds': { cart_id: string; code: string; subject: string; held_until: Date };
};

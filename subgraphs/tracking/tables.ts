import type { Generated } from 'kysely';

export interface View {
  itemId: string;
  viewDate: string;
}

export type Tables = {
  'tracking.consents': {
    subject: string;
    tracking: boolean;
    marketing: boolean;
    other: boolean;
    given_at: Date;
    last_seen: Generated<View[]>;
  };
};

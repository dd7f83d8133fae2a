import { companyRoles, type CompanyRole, type Rights, type SpendingLimit } from './company.ts';
import { refuse, type Draft } from './draft.ts';

type LimitInput = { intAmount: number; currencyCode: string } | null | undefined;

export interface RightsInput {
  roles: readonly CompanyRole[];
  spendingLimit?: LimitInput;
}

export function checkedRoles(draft: Draft, roles: readonly CompanyRole[]): CompanyRole[] {
  if (roles.length === 0) refuse(draft, 'roles', 'company.roles.missing');
  return companyRoles.filter((role) => roles.includes(role));
}

export function checkedSpendingLimit(draft: Draft, input: LimitInput): SpendingLimit | null {
  if (!input) return null;
  const currencies = new Set(draft.shop.channels.map(({ currency }) => currency));
  const currency = input.currencyCode.toUpperCase();
  if (input.intAmount < 0 || !currencies.has(currency)) {
    const values = { currencies: [...currencies].join(', ') };
    refuse(draft, 'spendingLimit', 'company.spendingLimit.invalid', values);
  }
  return { minor: input.intAmount, currency };
}

export function checkedRights(draft: Draft, { roles, spendingLimit }: RightsInput): Rights {
  return {
    roles: checkedRoles(draft, roles),
    spendingLimit: checkedSpendingLimit(draft, spendingLimit),
  };
}

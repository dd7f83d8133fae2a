// A row of the access table says who may call a root field:
//
//   allowed  the roles that get past the scope check; the others get `Forbidden`
//   prepare  gives the owner something private, and returns it
//   call     the field as the test sends it; without it, one with placeholder arguments
//   reaches  whether a result shows or changed the owner's thing; only `reachedBy` may see true
//   reachedBy  by default the owner alone
//   scope    the partner scope that opens it, if any; see `withPartner`

export const customers = ['another customer', 'the owner'];
export const shoppers = ['a guest', ...customers];

/** Rows for fields that hold nothing private, or only ever act on the caller's own data. */
export const openTo = (allowed, names) =>
  Object.fromEntries(names.map((name) => [name, { allowed }]));

/** "A partner" has only this scope. "A partner with another scope" has all that lack it. */
export const withPartner = (scope, rows) =>
  Object.fromEntries(
    Object.entries(rows).map(([name, row]) => [
      name,
      { ...row, scope, allowed: [...row.allowed, 'a partner'] },
    ]),
  );

export const PROBLEMS = '... on PartnerProblems { problems { message text index } }';

/** A result's problems as `[index, message]`. */
export const problemsOf = (result) =>
  result.problems?.map(({ index, message }) => [index, message]);

/** The value of one field. */
export async function call(caller, operation, variables) {
  return Object.values(await caller.query(operation, variables))[0];
}

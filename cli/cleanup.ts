/** Registers a step that undoes what was just set up. */
export type Defer = (step: () => Promise<unknown>) => void;

/** Runs `work`, then its deferred steps in reverse order, whether or not any of them fails. */
export async function withCleanup<Result>(
  work: (defer: Defer) => Promise<Result>,
): Promise<Result> {
  const steps: (() => Promise<unknown>)[] = [];
  try {
    return await work((step) => steps.unshift(step));
  } finally {
    for (const step of steps) {
      await step().catch((error: unknown) => {
        console.error(error);
        process.exitCode = 1;
      });
    }
  }
}

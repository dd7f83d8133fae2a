const REFRESH_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Keeps one line on standard error up to date while `work` runs, if that is a terminal. */
export async function withProgress<Result>(
  work: (show: (step: string) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => undefined);
  let current = '';
  const timer = setInterval(() => {
    process.stderr.write(`${CLEAR_LINE}${current} (${Math.round(process.uptime())} s)`);
  }, REFRESH_MS);
  try {
    return await work((step) => (current = step));
  } finally {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  }
}

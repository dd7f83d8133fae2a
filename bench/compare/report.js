export const rounded = (number) => Number(number.toFixed(number < 10 ? 2 : number < 100 ? 1 : 0));

/** `results` are `{ shop, work, ...figures }`. A ratio is the rate over Vendure's for that work. */
export function printTable(results, workNames) {
  const rows = workNames.flatMap((name) => {
    const ofWork = results.filter(({ work }) => work === name);
    const base = ofWork.find(({ shop }) => shop === 'vendure');
    return ofWork.map((result) => [
      `${name}, ${result.shop}`,
      {
        units: result.count,
        'per s': rounded(result.rate),
        'p50 ms': rounded(result.p50),
        'p99 ms': rounded(result.p99),
        'peak MB': result.megabytes,
        'server CPU ms': rounded(result.serverCpuMs),
        'database CPU ms': rounded(result.databaseCpuMs),
        ...(base && { ratio: rounded(result.rate / base.rate) }),
      },
    ]);
  });
  console.table(Object.fromEntries(rows));
}

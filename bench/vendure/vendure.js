// The only way to Vendure, so that its telemetry is off before it loads.
process.env.VENDURE_DISABLE_TELEMETRY = 'true';
process.env.APOLLO_TELEMETRY_DISABLED = 'true';

export const { default: vendure } = await import('@vendure/core');

export default async function globalTeardown() {
  if (!globalThis.testDatabase) return;
  await globalThis.testDatabase.release();
  // In watch mode the set-up runs again, and must not take the stopped server for the user's own.
  delete process.env.TEST_DATABASE_URL;
}

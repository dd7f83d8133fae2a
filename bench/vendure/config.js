// A new Vendure project's production settings, without its mail, asset and admin plugins.
import { vendure } from './vendure.js';

const { DefaultJobQueuePlugin, DefaultLogger, DefaultSchedulerPlugin, DefaultSearchPlugin } =
  vendure;

class AddressesOnly {}

export const config = {
  apiOptions: { hostname: '127.0.0.1', port: 0, introspection: false },
  authOptions: {
    tokenMethod: 'bearer',
    superadminCredentials: { identifier: 'superadmin', password: process.env.SUPERADMIN_PASSWORD },
  },
  dbConnectionOptions: { type: 'postgres', url: process.env.DATABASE_URL, synchronize: false },
  // Images are whole addresses, as in Tillgraph, so there is nothing to store or to rewrite.
  assetOptions: { assetStorageStrategy: new AddressesOnly() },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  logger: new DefaultLogger({ level: vendure.LogLevel.Warn }),
  plugins: [
    DefaultSchedulerPlugin.init(),
    DefaultJobQueuePlugin.init({ useDatabaseForBuffer: true }),
    DefaultSearchPlugin.init({ bufferUpdates: false, indexStockStatus: true }),
  ],
};

export type { Customer as CustomerMapper } from './customers/customer-store.ts';

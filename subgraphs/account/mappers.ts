export type { Profile as CustomerMapper } from './customers/profile.ts';

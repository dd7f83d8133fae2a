export type { Profile as CustomerMapper } from './customers/profile.ts';
export type { PartnerCustomer as PartnerCustomerMapper } from './partner/resolvers.ts';
export type {
  Company as PartnerCompanyMapper,
  Contact as CompanyContactMapper,
} from './companies/company.ts';

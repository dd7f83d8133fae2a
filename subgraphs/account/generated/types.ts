import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { CustomerMapper, PartnerCustomerMapper, PartnerCompanyMapper, CompanyAddressMapper, CompanyContactMapper, CompanyInvitationMapper, CompanyMapper } from '../mappers.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  BigDecimal: { input: number; output: number; }
  Date: { input: string; output: string; }
  DateTime: { input: string; output: Date | string; }
  JSON: { input: unknown; output: unknown; }
  _FieldSet: { input: string; output: string; }
};

export type AcceptInvitationInput = {
  readonly code: Scalars['String']['input'];
};

export type AcceptInvitationProblems = {
  readonly __typename?: 'AcceptInvitationProblems';
  readonly problems: ReadonlyArray<CompanyProblem>;
};

export type AcceptInvitationResult = AcceptInvitationProblems | AcceptInvitationSuccess;

export type AcceptInvitationSuccess = {
  readonly __typename?: 'AcceptInvitationSuccess';
  readonly company: Company;
};

export type AccountAddressValidationProblem = UpdateCustomerProblem & {
  readonly __typename?: 'AccountAddressValidationProblem';
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly operationIndex: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
};

export type AddCompanyAddress = {
  readonly makeDefault?: InputMaybe<Scalars['Boolean']['input']>;
  readonly type: CompanyAddressType;
  readonly value: AddressInput;
};

export type AddPhoneNo = {
  readonly value: PhoneInput;
};

export type AddShippingAddress = {
  readonly makeDefault?: InputMaybe<Scalars['Boolean']['input']>;
  readonly value?: InputMaybe<AddressInput>;
};

export type Address = {
  readonly additions: ReadonlyArray<Maybe<Scalars['String']['output']>>;
  readonly attributes?: Maybe<Scalars['JSON']['output']>;
  readonly city: Scalars['String']['output'];
  readonly company?: Maybe<Scalars['String']['output']>;
  readonly country: Country;
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly firstname: Scalars['String']['output'];
  readonly formatted: ReadonlyArray<Scalars['String']['output']>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly lastname: Scalars['String']['output'];
  readonly notes?: Maybe<Scalars['String']['output']>;
  readonly number: Scalars['String']['output'];
  readonly phone?: Maybe<Scalars['String']['output']>;
  readonly postcode: Scalars['String']['output'];
  readonly salutation?: Maybe<Salutation>;
  readonly street: Scalars['String']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type AddressBook = {
  readonly __typename?: 'AddressBook';
  readonly billingAddress?: Maybe<BillingAddress>;
  readonly defaultShippingAddress?: Maybe<ShippingAddress>;
  readonly shippingAddressCount: Scalars['Int']['output'];
  readonly shippingAddresses: ReadonlyArray<Maybe<ShippingAddress>>;
};

export type AddressInput = {
  readonly additions?: InputMaybe<ReadonlyArray<InputMaybe<Scalars['String']['input']>>>;
  readonly attributes?: InputMaybe<Scalars['JSON']['input']>;
  readonly city: Scalars['String']['input'];
  readonly company?: InputMaybe<Scalars['String']['input']>;
  readonly country: Scalars['String']['input'];
  readonly email?: InputMaybe<Scalars['String']['input']>;
  readonly firstname: Scalars['String']['input'];
  readonly isShop?: InputMaybe<Scalars['Boolean']['input']>;
  readonly isStation?: InputMaybe<Scalars['Boolean']['input']>;
  readonly lastname: Scalars['String']['input'];
  readonly number: Scalars['String']['input'];
  readonly phone?: InputMaybe<Scalars['String']['input']>;
  readonly postcode: Scalars['String']['input'];
  readonly salutation?: InputMaybe<Scalars['String']['input']>;
  readonly street: Scalars['String']['input'];
  readonly title?: InputMaybe<Scalars['String']['input']>;
};

export type AuthorizedApp = {
  readonly __typename?: 'AuthorizedApp';
  readonly authorizedAt: Scalars['DateTime']['output'];
  readonly clientId: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type BillingAddress = Address & {
  readonly __typename?: 'BillingAddress';
  readonly additions: ReadonlyArray<Maybe<Scalars['String']['output']>>;
  readonly attributes?: Maybe<Scalars['JSON']['output']>;
  readonly city: Scalars['String']['output'];
  readonly company?: Maybe<Scalars['String']['output']>;
  readonly country: Country;
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly firstname: Scalars['String']['output'];
  readonly formatted: ReadonlyArray<Scalars['String']['output']>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly lastname: Scalars['String']['output'];
  readonly notes?: Maybe<Scalars['String']['output']>;
  readonly number: Scalars['String']['output'];
  readonly phone?: Maybe<Scalars['String']['output']>;
  readonly postcode: Scalars['String']['output'];
  readonly salutation?: Maybe<Salutation>;
  readonly street: Scalars['String']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type ChangePasswordInput = {
  readonly currentPassword: Scalars['String']['input'];
  readonly newPassword: Scalars['String']['input'];
};

export type ChangePasswordProblem = {
  readonly __typename?: 'ChangePasswordProblem';
  readonly field?: Maybe<Scalars['String']['output']>;
  readonly message: Scalars['String']['output'];
  readonly retryAfterSeconds?: Maybe<Scalars['Int']['output']>;
  readonly text: Scalars['String']['output'];
};

export type ChangePasswordProblems = {
  readonly __typename?: 'ChangePasswordProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<ChangePasswordProblem>>>;
};

export type ChangePasswordResult = ChangePasswordProblems | ChangePasswordSuccess;

export type ChangePasswordSuccess = {
  readonly __typename?: 'ChangePasswordSuccess';
  readonly changedAt: Scalars['DateTime']['output'];
};

export type Company = {
  readonly __typename?: 'Company';
  readonly addresses: ReadonlyArray<CompanyAddress>;
  readonly companyId: Scalars['ID']['output'];
  readonly contacts?: Maybe<ReadonlyArray<CompanyContact>>;
  readonly invitations?: Maybe<ReadonlyArray<CompanyInvitation>>;
  readonly me: CompanyContact;
  readonly name: Scalars['String']['output'];
  readonly vatId?: Maybe<Scalars['String']['output']>;
};


export type CompanyAddressesArgs = {
  type?: InputMaybe<CompanyAddressType>;
};

export type CompanyAddress = {
  readonly __typename?: 'CompanyAddress';
  readonly address: Address;
  readonly addressId: Scalars['ID']['output'];
  readonly isDefault: Scalars['Boolean']['output'];
  readonly type: CompanyAddressType;
};

export type CompanyAddressReference = {
  readonly addressId: Scalars['ID']['input'];
};

export type CompanyAddressType =
  | 'BILLING'
  | 'SHIPPING';

export type CompanyContact = {
  readonly __typename?: 'CompanyContact';
  readonly customerId: Scalars['ID']['output'];
  readonly email: Scalars['String']['output'];
  readonly firstname: Scalars['String']['output'];
  readonly lastname: Scalars['String']['output'];
  readonly roles: ReadonlyArray<CompanyRole>;
  readonly spendingLimit?: Maybe<Money>;
};

export type CompanyInvitation = {
  readonly __typename?: 'CompanyInvitation';
  readonly email: Scalars['String']['output'];
  readonly expiresAt: Scalars['DateTime']['output'];
  readonly invitationId: Scalars['ID']['output'];
  readonly roles: ReadonlyArray<CompanyRole>;
  readonly spendingLimit?: Maybe<Money>;
};

export type CompanyProblem = {
  readonly __typename?: 'CompanyProblem';
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly operationIndex?: Maybe<Scalars['Int']['output']>;
  readonly text: Scalars['String']['output'];
};

export type CompanyRole =
  | 'ADMINISTRATOR'
  | 'APPROVER'
  | 'BUYER';

export type Country = {
  readonly __typename?: 'Country';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type CountryAddressRules = {
  readonly __typename?: 'CountryAddressRules';
  readonly country: Country;
  readonly format: ReadonlyArray<Scalars['String']['output']>;
  readonly hasOwnRules: Scalars['Boolean']['output'];
  readonly postcodeExample?: Maybe<Scalars['String']['output']>;
  readonly postcodePattern?: Maybe<Scalars['String']['output']>;
  readonly requiredFields: ReadonlyArray<Scalars['String']['output']>;
};

export type Customer = {
  readonly __typename?: 'Customer';
  readonly addressBook?: Maybe<AddressBook>;
  readonly birthDate?: Maybe<Scalars['Date']['output']>;
  readonly company?: Maybe<Scalars['String']['output']>;
  readonly customerIdentifier: Scalars['String']['output'];
  readonly firstname: Scalars['String']['output'];
  readonly lastname: Scalars['String']['output'];
  readonly phoneNumbers?: Maybe<ReadonlyArray<Maybe<Phone>>>;
  readonly salutation?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly username: Scalars['String']['output'];
};


export type CustomerAddressBookArgs = {
  paging?: ShippingAddressPagingInput;
};

export type CustomerProblem = UpdateCustomerProblem & {
  readonly __typename?: 'CustomerProblem';
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly operationIndex: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
};

export type DeletePhoneNo = {
  readonly number: Scalars['String']['input'];
};

export type DeleteShippingAddress = {
  readonly addressId: Scalars['String']['input'];
};

export type EraseCustomerInput = {
  readonly password: Scalars['String']['input'];
};

export type EraseCustomerProblem = {
  readonly __typename?: 'EraseCustomerProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type EraseCustomerProblems = {
  readonly __typename?: 'EraseCustomerProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<EraseCustomerProblem>>>;
};

export type EraseCustomerResult = EraseCustomerProblems | EraseCustomerSuccess;

export type EraseCustomerSuccess = {
  readonly __typename?: 'EraseCustomerSuccess';
  readonly erasedAt: Scalars['DateTime']['output'];
};

export type InviteCompanyContact = {
  readonly email: Scalars['String']['input'];
  readonly roles: ReadonlyArray<CompanyRole>;
  readonly spendingLimit?: InputMaybe<SpendingLimitInput>;
};

export type Money = {
  readonly __typename?: 'Money';
  readonly amount: Scalars['BigDecimal']['output'];
  readonly currencyCode: Scalars['String']['output'];
  readonly currencySymbol: Scalars['String']['output'];
  readonly intAmount: Scalars['Int']['output'];
  readonly precision?: Maybe<Scalars['Int']['output']>;
  readonly stringValue: Scalars['String']['output'];
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  readonly account_acceptInvitation: AcceptInvitationResult;
  readonly account_changePassword?: Maybe<ChangePasswordResult>;
  readonly account_eraseCustomer?: Maybe<EraseCustomerResult>;
  readonly account_revokeApp?: Maybe<Scalars['Boolean']['output']>;
  readonly account_updateCompany: UpdateCompanyResult;
  readonly account_updateCustomer?: Maybe<UpdateCustomerResult>;
  readonly partner_createCompany: PartnerCompanyResult;
  readonly partner_setCustomerGroups: PartnerCustomerResult;
  readonly partner_updateCompany: PartnerCompanyResult;
};


export type MutationAccount_AcceptInvitationArgs = {
  data: AcceptInvitationInput;
};


export type MutationAccount_ChangePasswordArgs = {
  data: ChangePasswordInput;
};


export type MutationAccount_EraseCustomerArgs = {
  data: EraseCustomerInput;
};


export type MutationAccount_RevokeAppArgs = {
  clientId: Scalars['ID']['input'];
};


export type MutationAccount_UpdateCompanyArgs = {
  data: UpdateCompanyInput;
};


export type MutationAccount_UpdateCustomerArgs = {
  data: UpdateCustomerInput;
};


export type MutationPartner_CreateCompanyArgs = {
  data: PartnerCreateCompanyInput;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationPartner_SetCustomerGroupsArgs = {
  customerId: Scalars['ID']['input'];
  groups: ReadonlyArray<Scalars['String']['input']>;
};


export type MutationPartner_UpdateCompanyArgs = {
  companyId: Scalars['ID']['input'];
  data: PartnerUpdateCompanyInput;
};

export type PartnerCompany = {
  readonly __typename?: 'PartnerCompany';
  readonly addresses: ReadonlyArray<CompanyAddress>;
  readonly companyId: Scalars['ID']['output'];
  readonly contacts: ReadonlyArray<CompanyContact>;
  readonly groups: ReadonlyArray<Scalars['String']['output']>;
  readonly invitations: ReadonlyArray<CompanyInvitation>;
  readonly name: Scalars['String']['output'];
  readonly vatId?: Maybe<Scalars['String']['output']>;
};

export type PartnerCompanyContactInput = {
  readonly customerId?: InputMaybe<Scalars['ID']['input']>;
  readonly email?: InputMaybe<Scalars['String']['input']>;
  readonly roles: ReadonlyArray<CompanyRole>;
  readonly spendingLimit?: InputMaybe<SpendingLimitInput>;
};

export type PartnerCompanyPage = {
  readonly __typename?: 'PartnerCompanyPage';
  readonly companies: ReadonlyArray<PartnerCompany>;
  readonly cursor?: Maybe<Scalars['String']['output']>;
  readonly hasMore: Scalars['Boolean']['output'];
};

export type PartnerCompanyResult = PartnerCompanySuccess | PartnerProblems;

export type PartnerCompanySuccess = {
  readonly __typename?: 'PartnerCompanySuccess';
  readonly company: PartnerCompany;
};

export type PartnerCreateCompanyInput = {
  readonly contacts?: InputMaybe<ReadonlyArray<PartnerCompanyContactInput>>;
  readonly groups?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly name: Scalars['String']['input'];
  readonly ops?: InputMaybe<ReadonlyArray<UpdateCompanyOperation>>;
  readonly vatId?: InputMaybe<Scalars['String']['input']>;
};

export type PartnerCustomer = {
  readonly __typename?: 'PartnerCustomer';
  readonly customerId: Scalars['ID']['output'];
  readonly details: Customer;
  readonly email: Scalars['String']['output'];
  readonly groups: ReadonlyArray<Scalars['String']['output']>;
  readonly registeredAt: Scalars['DateTime']['output'];
};

export type PartnerCustomerPage = {
  readonly __typename?: 'PartnerCustomerPage';
  readonly cursor?: Maybe<Scalars['String']['output']>;
  readonly customers: ReadonlyArray<PartnerCustomer>;
  readonly hasMore: Scalars['Boolean']['output'];
};

export type PartnerCustomerResult = PartnerCustomerSuccess | PartnerProblems;

export type PartnerCustomerSuccess = {
  readonly __typename?: 'PartnerCustomerSuccess';
  readonly customer: PartnerCustomer;
};

export type PartnerProblem = {
  readonly __typename?: 'PartnerProblem';
  readonly index?: Maybe<Scalars['Int']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type PartnerProblems = {
  readonly __typename?: 'PartnerProblems';
  readonly problems: ReadonlyArray<PartnerProblem>;
};

export type PartnerUpdateCompanyInput = {
  readonly addContacts?: InputMaybe<ReadonlyArray<PartnerCompanyContactInput>>;
  readonly groups?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly ops?: InputMaybe<ReadonlyArray<UpdateCompanyOperation>>;
  readonly vatId?: InputMaybe<Scalars['String']['input']>;
};

export type Phone = {
  readonly __typename?: 'Phone';
  readonly number?: Maybe<Scalars['String']['output']>;
  readonly type?: Maybe<PhoneType>;
};

export type PhoneInput = {
  readonly number: Scalars['String']['input'];
  readonly type?: InputMaybe<PhoneType>;
};

export type PhoneType =
  | 'FAX'
  | 'HOME'
  | 'MOBILE'
  | 'OTHER'
  | 'PAGER'
  | 'WORK';

export type Query = {
  readonly __typename?: 'Query';
  readonly account_addressRules: ReadonlyArray<CountryAddressRules>;
  readonly account_authorizedApps?: Maybe<ReadonlyArray<AuthorizedApp>>;
  readonly account_exportData?: Maybe<Scalars['JSON']['output']>;
  readonly account_loadCompany?: Maybe<Company>;
  readonly account_loadCustomer?: Maybe<Customer>;
  readonly partner_companies: PartnerCompanyPage;
  readonly partner_company?: Maybe<PartnerCompany>;
  readonly partner_customer?: Maybe<PartnerCustomer>;
  readonly partner_customers: PartnerCustomerPage;
};


export type QueryAccount_AddressRulesArgs = {
  country?: InputMaybe<Scalars['String']['input']>;
};


export type QueryPartner_CompaniesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  limit?: Scalars['Int']['input'];
};


export type QueryPartner_CompanyArgs = {
  companyId: Scalars['ID']['input'];
};


export type QueryPartner_CustomerArgs = {
  customerId: Scalars['ID']['input'];
};


export type QueryPartner_CustomersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  email?: InputMaybe<Scalars['String']['input']>;
  limit?: Scalars['Int']['input'];
};

export type RemoveCompanyContact = {
  readonly customerId: Scalars['ID']['input'];
};

export type Salutation = {
  readonly __typename?: 'Salutation';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type SetBillingAddress = {
  readonly notes?: InputMaybe<Scalars['String']['input']>;
  readonly value?: InputMaybe<AddressInput>;
};

export type SetBirthDate = {
  readonly value: Scalars['Date']['input'];
};

export type SetCompany = {
  readonly value: Scalars['String']['input'];
};

export type SetCompanyContactRoles = {
  readonly customerId: Scalars['ID']['input'];
  readonly roles: ReadonlyArray<CompanyRole>;
};

export type SetDefaultShippingAddress = {
  readonly addressId: Scalars['String']['input'];
};

export type SetFirstname = {
  readonly value: Scalars['String']['input'];
};

export type SetLastname = {
  readonly value: Scalars['String']['input'];
};

export type SetSalutation = {
  readonly value: Scalars['String']['input'];
};

export type SetSpendingLimit = {
  readonly customerId: Scalars['ID']['input'];
  readonly value?: InputMaybe<SpendingLimitInput>;
};

export type SetTitle = {
  readonly value: Scalars['String']['input'];
};

export type ShippingAddress = Address & {
  readonly __typename?: 'ShippingAddress';
  readonly additions: ReadonlyArray<Maybe<Scalars['String']['output']>>;
  readonly attributes?: Maybe<Scalars['JSON']['output']>;
  readonly city: Scalars['String']['output'];
  readonly company?: Maybe<Scalars['String']['output']>;
  readonly country: Country;
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly firstname: Scalars['String']['output'];
  readonly formatted: ReadonlyArray<Scalars['String']['output']>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly isShop: Scalars['Boolean']['output'];
  readonly isStation: Scalars['Boolean']['output'];
  readonly lastname: Scalars['String']['output'];
  readonly notes?: Maybe<Scalars['String']['output']>;
  readonly number: Scalars['String']['output'];
  readonly phone?: Maybe<Scalars['String']['output']>;
  readonly postcode: Scalars['String']['output'];
  readonly salutation?: Maybe<Salutation>;
  readonly street: Scalars['String']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type ShippingAddressPagingInput = {
  readonly page?: Scalars['Int']['input'];
  readonly pageSize?: Scalars['Int']['input'];
};

export type SpendingLimitInput = {
  readonly currencyCode: Scalars['String']['input'];
  readonly intAmount: Scalars['Int']['input'];
};

export type UpdateCompanyAddress = {
  readonly addressId: Scalars['ID']['input'];
  readonly value: AddressInput;
};

export type UpdateCompanyInput = {
  readonly ops: ReadonlyArray<UpdateCompanyOperation>;
};

export type UpdateCompanyOperation = {
  readonly addAddress?: InputMaybe<AddCompanyAddress>;
  readonly deleteAddress?: InputMaybe<CompanyAddressReference>;
  readonly invite?: InputMaybe<InviteCompanyContact>;
  readonly removeContact?: InputMaybe<RemoveCompanyContact>;
  readonly setDefaultAddress?: InputMaybe<CompanyAddressReference>;
  readonly setRoles?: InputMaybe<SetCompanyContactRoles>;
  readonly setSpendingLimit?: InputMaybe<SetSpendingLimit>;
  readonly updateAddress?: InputMaybe<UpdateCompanyAddress>;
  readonly withdrawInvitation?: InputMaybe<WithdrawCompanyInvitation>;
};

export type UpdateCompanyProblems = {
  readonly __typename?: 'UpdateCompanyProblems';
  readonly problems: ReadonlyArray<CompanyProblem>;
};

export type UpdateCompanyResult = UpdateCompanyProblems | UpdateCompanySuccess;

export type UpdateCompanySuccess = {
  readonly __typename?: 'UpdateCompanySuccess';
  readonly company?: Maybe<Company>;
};

export type UpdateCustomerInput = {
  readonly ops: ReadonlyArray<UpdateCustomerOperation>;
};

export type UpdateCustomerOperation = {
  readonly addPhoneNo?: InputMaybe<AddPhoneNo>;
  readonly addShippingAddress?: InputMaybe<AddShippingAddress>;
  readonly deletePhoneNo?: InputMaybe<DeletePhoneNo>;
  readonly deleteShippingAddress?: InputMaybe<DeleteShippingAddress>;
  readonly setBillingAddress?: InputMaybe<SetBillingAddress>;
  readonly setBirthDate?: InputMaybe<SetBirthDate>;
  readonly setCompany?: InputMaybe<SetCompany>;
  readonly setDefaultShippingAddress?: InputMaybe<SetDefaultShippingAddress>;
  readonly setFirstname?: InputMaybe<SetFirstname>;
  readonly setLastname?: InputMaybe<SetLastname>;
  readonly setSalutation?: InputMaybe<SetSalutation>;
  readonly setTitle?: InputMaybe<SetTitle>;
  readonly updateShippingAddress?: InputMaybe<UpdateShippingAddress>;
};

export type UpdateCustomerProblem = {
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly operationIndex: Scalars['Int']['output'];
  readonly text: Scalars['String']['output'];
};

export type UpdateCustomerProblems = {
  readonly __typename?: 'UpdateCustomerProblems';
  readonly problems: ReadonlyArray<Maybe<UpdateCustomerProblem>>;
};

export type UpdateCustomerResult = UpdateCustomerProblems | UpdateCustomerSuccess;

export type UpdateCustomerSuccess = {
  readonly __typename?: 'UpdateCustomerSuccess';
  readonly customer: Customer;
};

export type UpdateShippingAddress = {
  readonly addressId: Scalars['String']['input'];
  readonly value: AddressInput;
};

export type WithdrawCompanyInvitation = {
  readonly invitationId: Scalars['ID']['input'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  Customer: Customer;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Customer:
    ( { __typename: 'Customer' }
    & GraphQLRecursivePick<FederationTypes['Customer'], {"customerIdentifier":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  AcceptInvitationResult:
    | ( AcceptInvitationProblems & { __typename: 'AcceptInvitationProblems' } )
    | ( Omit<AcceptInvitationSuccess, 'company'> & { company: _RefType['Company'] } & { __typename: 'AcceptInvitationSuccess' } )
  ;
  ChangePasswordResult:
    | ( ChangePasswordProblems & { __typename: 'ChangePasswordProblems' } )
    | ( ChangePasswordSuccess & { __typename: 'ChangePasswordSuccess' } )
  ;
  EraseCustomerResult:
    | ( EraseCustomerProblems & { __typename: 'EraseCustomerProblems' } )
    | ( EraseCustomerSuccess & { __typename: 'EraseCustomerSuccess' } )
  ;
  PartnerCompanyResult:
    | ( Omit<PartnerCompanySuccess, 'company'> & { company: _RefType['PartnerCompany'] } & { __typename: 'PartnerCompanySuccess' } )
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
  ;
  PartnerCustomerResult:
    | ( Omit<PartnerCustomerSuccess, 'customer'> & { customer: _RefType['PartnerCustomer'] } & { __typename: 'PartnerCustomerSuccess' } )
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
  ;
  UpdateCompanyResult:
    | ( UpdateCompanyProblems & { __typename: 'UpdateCompanyProblems' } )
    | ( Omit<UpdateCompanySuccess, 'company'> & { company?: Maybe<_RefType['Company']> } & { __typename: 'UpdateCompanySuccess' } )
  ;
  UpdateCustomerResult:
    | ( Omit<UpdateCustomerProblems, 'problems'> & { problems: ReadonlyArray<Maybe<_RefType['UpdateCustomerProblem']>> } & { __typename: 'UpdateCustomerProblems' } )
    | ( Omit<UpdateCustomerSuccess, 'customer'> & { customer: _RefType['Customer'] } & { __typename: 'UpdateCustomerSuccess' } )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Address:
    | ( BillingAddress & { __typename: 'BillingAddress' } )
    | ( ShippingAddress & { __typename: 'ShippingAddress' } )
  ;
  UpdateCustomerProblem:
    | ( AccountAddressValidationProblem & { __typename: 'AccountAddressValidationProblem' } )
    | ( CustomerProblem & { __typename: 'CustomerProblem' } )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AcceptInvitationInput: AcceptInvitationInput;
  AcceptInvitationProblems: ResolverTypeWrapper<AcceptInvitationProblems>;
  AcceptInvitationResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['AcceptInvitationResult']>;
  AcceptInvitationSuccess: ResolverTypeWrapper<Omit<AcceptInvitationSuccess, 'company'> & { company: ResolversTypes['Company'] }>;
  AccountAddressValidationProblem: ResolverTypeWrapper<AccountAddressValidationProblem>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  AddCompanyAddress: AddCompanyAddress;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AddPhoneNo: AddPhoneNo;
  AddShippingAddress: AddShippingAddress;
  Address: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Address']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AddressBook: ResolverTypeWrapper<AddressBook>;
  AddressInput: AddressInput;
  AuthorizedApp: ResolverTypeWrapper<AuthorizedApp>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  BillingAddress: ResolverTypeWrapper<BillingAddress>;
  ChangePasswordInput: ChangePasswordInput;
  ChangePasswordProblem: ResolverTypeWrapper<ChangePasswordProblem>;
  ChangePasswordProblems: ResolverTypeWrapper<ChangePasswordProblems>;
  ChangePasswordResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['ChangePasswordResult']>;
  ChangePasswordSuccess: ResolverTypeWrapper<ChangePasswordSuccess>;
  Company: ResolverTypeWrapper<CompanyMapper>;
  CompanyAddress: ResolverTypeWrapper<CompanyAddressMapper>;
  CompanyAddressReference: CompanyAddressReference;
  CompanyAddressType: CompanyAddressType;
  CompanyContact: ResolverTypeWrapper<CompanyContactMapper>;
  CompanyInvitation: ResolverTypeWrapper<CompanyInvitationMapper>;
  CompanyProblem: ResolverTypeWrapper<CompanyProblem>;
  CompanyRole: CompanyRole;
  Country: ResolverTypeWrapper<Country>;
  CountryAddressRules: ResolverTypeWrapper<CountryAddressRules>;
  Customer: ResolverTypeWrapper<CustomerMapper>;
  CustomerProblem: ResolverTypeWrapper<CustomerProblem>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletePhoneNo: DeletePhoneNo;
  DeleteShippingAddress: DeleteShippingAddress;
  EraseCustomerInput: EraseCustomerInput;
  EraseCustomerProblem: ResolverTypeWrapper<EraseCustomerProblem>;
  EraseCustomerProblems: ResolverTypeWrapper<EraseCustomerProblems>;
  EraseCustomerResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['EraseCustomerResult']>;
  EraseCustomerSuccess: ResolverTypeWrapper<EraseCustomerSuccess>;
  InviteCompanyContact: InviteCompanyContact;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PartnerCompany: ResolverTypeWrapper<PartnerCompanyMapper>;
  PartnerCompanyContactInput: PartnerCompanyContactInput;
  PartnerCompanyPage: ResolverTypeWrapper<Omit<PartnerCompanyPage, 'companies'> & { companies: ReadonlyArray<ResolversTypes['PartnerCompany']> }>;
  PartnerCompanyResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerCompanyResult']>;
  PartnerCompanySuccess: ResolverTypeWrapper<Omit<PartnerCompanySuccess, 'company'> & { company: ResolversTypes['PartnerCompany'] }>;
  PartnerCreateCompanyInput: PartnerCreateCompanyInput;
  PartnerCustomer: ResolverTypeWrapper<PartnerCustomerMapper>;
  PartnerCustomerPage: ResolverTypeWrapper<Omit<PartnerCustomerPage, 'customers'> & { customers: ReadonlyArray<ResolversTypes['PartnerCustomer']> }>;
  PartnerCustomerResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerCustomerResult']>;
  PartnerCustomerSuccess: ResolverTypeWrapper<Omit<PartnerCustomerSuccess, 'customer'> & { customer: ResolversTypes['PartnerCustomer'] }>;
  PartnerProblem: ResolverTypeWrapper<PartnerProblem>;
  PartnerProblems: ResolverTypeWrapper<PartnerProblems>;
  PartnerUpdateCompanyInput: PartnerUpdateCompanyInput;
  Phone: ResolverTypeWrapper<Phone>;
  PhoneInput: PhoneInput;
  PhoneType: PhoneType;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RemoveCompanyContact: RemoveCompanyContact;
  Salutation: ResolverTypeWrapper<Salutation>;
  SetBillingAddress: SetBillingAddress;
  SetBirthDate: SetBirthDate;
  SetCompany: SetCompany;
  SetCompanyContactRoles: SetCompanyContactRoles;
  SetDefaultShippingAddress: SetDefaultShippingAddress;
  SetFirstname: SetFirstname;
  SetLastname: SetLastname;
  SetSalutation: SetSalutation;
  SetSpendingLimit: SetSpendingLimit;
  SetTitle: SetTitle;
  ShippingAddress: ResolverTypeWrapper<ShippingAddress>;
  ShippingAddressPagingInput: ShippingAddressPagingInput;
  SpendingLimitInput: SpendingLimitInput;
  UpdateCompanyAddress: UpdateCompanyAddress;
  UpdateCompanyInput: UpdateCompanyInput;
  UpdateCompanyOperation: UpdateCompanyOperation;
  UpdateCompanyProblems: ResolverTypeWrapper<UpdateCompanyProblems>;
  UpdateCompanyResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['UpdateCompanyResult']>;
  UpdateCompanySuccess: ResolverTypeWrapper<Omit<UpdateCompanySuccess, 'company'> & { company?: Maybe<ResolversTypes['Company']> }>;
  UpdateCustomerInput: UpdateCustomerInput;
  UpdateCustomerOperation: UpdateCustomerOperation;
  UpdateCustomerProblem: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['UpdateCustomerProblem']>;
  UpdateCustomerProblems: ResolverTypeWrapper<Omit<UpdateCustomerProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversTypes['UpdateCustomerProblem']>> }>;
  UpdateCustomerResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['UpdateCustomerResult']>;
  UpdateCustomerSuccess: ResolverTypeWrapper<Omit<UpdateCustomerSuccess, 'customer'> & { customer: ResolversTypes['Customer'] }>;
  UpdateShippingAddress: UpdateShippingAddress;
  WithdrawCompanyInvitation: WithdrawCompanyInvitation;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AcceptInvitationInput: AcceptInvitationInput;
  AcceptInvitationProblems: AcceptInvitationProblems;
  AcceptInvitationResult: ResolversUnionTypes<ResolversParentTypes>['AcceptInvitationResult'];
  AcceptInvitationSuccess: Omit<AcceptInvitationSuccess, 'company'> & { company: ResolversParentTypes['Company'] };
  AccountAddressValidationProblem: AccountAddressValidationProblem;
  Int: Scalars['Int']['output'];
  AddCompanyAddress: AddCompanyAddress;
  Boolean: Scalars['Boolean']['output'];
  AddPhoneNo: AddPhoneNo;
  AddShippingAddress: AddShippingAddress;
  Address: ResolversInterfaceTypes<ResolversParentTypes>['Address'];
  ID: Scalars['ID']['output'];
  AddressBook: AddressBook;
  AddressInput: AddressInput;
  AuthorizedApp: AuthorizedApp;
  BigDecimal: Scalars['BigDecimal']['output'];
  BillingAddress: BillingAddress;
  ChangePasswordInput: ChangePasswordInput;
  ChangePasswordProblem: ChangePasswordProblem;
  ChangePasswordProblems: ChangePasswordProblems;
  ChangePasswordResult: ResolversUnionTypes<ResolversParentTypes>['ChangePasswordResult'];
  ChangePasswordSuccess: ChangePasswordSuccess;
  Company: CompanyMapper;
  CompanyAddress: CompanyAddressMapper;
  CompanyAddressReference: CompanyAddressReference;
  CompanyContact: CompanyContactMapper;
  CompanyInvitation: CompanyInvitationMapper;
  CompanyProblem: CompanyProblem;
  Country: Country;
  CountryAddressRules: CountryAddressRules;
  Customer: CustomerMapper;
  CustomerProblem: CustomerProblem;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  DeletePhoneNo: DeletePhoneNo;
  DeleteShippingAddress: DeleteShippingAddress;
  EraseCustomerInput: EraseCustomerInput;
  EraseCustomerProblem: EraseCustomerProblem;
  EraseCustomerProblems: EraseCustomerProblems;
  EraseCustomerResult: ResolversUnionTypes<ResolversParentTypes>['EraseCustomerResult'];
  EraseCustomerSuccess: EraseCustomerSuccess;
  InviteCompanyContact: InviteCompanyContact;
  JSON: Scalars['JSON']['output'];
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  PartnerCompany: PartnerCompanyMapper;
  PartnerCompanyContactInput: PartnerCompanyContactInput;
  PartnerCompanyPage: Omit<PartnerCompanyPage, 'companies'> & { companies: ReadonlyArray<ResolversParentTypes['PartnerCompany']> };
  PartnerCompanyResult: ResolversUnionTypes<ResolversParentTypes>['PartnerCompanyResult'];
  PartnerCompanySuccess: Omit<PartnerCompanySuccess, 'company'> & { company: ResolversParentTypes['PartnerCompany'] };
  PartnerCreateCompanyInput: PartnerCreateCompanyInput;
  PartnerCustomer: PartnerCustomerMapper;
  PartnerCustomerPage: Omit<PartnerCustomerPage, 'customers'> & { customers: ReadonlyArray<ResolversParentTypes['PartnerCustomer']> };
  PartnerCustomerResult: ResolversUnionTypes<ResolversParentTypes>['PartnerCustomerResult'];
  PartnerCustomerSuccess: Omit<PartnerCustomerSuccess, 'customer'> & { customer: ResolversParentTypes['PartnerCustomer'] };
  PartnerProblem: PartnerProblem;
  PartnerProblems: PartnerProblems;
  PartnerUpdateCompanyInput: PartnerUpdateCompanyInput;
  Phone: Phone;
  PhoneInput: PhoneInput;
  Query: Record<PropertyKey, never>;
  RemoveCompanyContact: RemoveCompanyContact;
  Salutation: Salutation;
  SetBillingAddress: SetBillingAddress;
  SetBirthDate: SetBirthDate;
  SetCompany: SetCompany;
  SetCompanyContactRoles: SetCompanyContactRoles;
  SetDefaultShippingAddress: SetDefaultShippingAddress;
  SetFirstname: SetFirstname;
  SetLastname: SetLastname;
  SetSalutation: SetSalutation;
  SetSpendingLimit: SetSpendingLimit;
  SetTitle: SetTitle;
  ShippingAddress: ShippingAddress;
  ShippingAddressPagingInput: ShippingAddressPagingInput;
  SpendingLimitInput: SpendingLimitInput;
  UpdateCompanyAddress: UpdateCompanyAddress;
  UpdateCompanyInput: UpdateCompanyInput;
  UpdateCompanyOperation: UpdateCompanyOperation;
  UpdateCompanyProblems: UpdateCompanyProblems;
  UpdateCompanyResult: ResolversUnionTypes<ResolversParentTypes>['UpdateCompanyResult'];
  UpdateCompanySuccess: Omit<UpdateCompanySuccess, 'company'> & { company?: Maybe<ResolversParentTypes['Company']> };
  UpdateCustomerInput: UpdateCustomerInput;
  UpdateCustomerOperation: UpdateCustomerOperation;
  UpdateCustomerProblem: ResolversInterfaceTypes<ResolversParentTypes>['UpdateCustomerProblem'];
  UpdateCustomerProblems: Omit<UpdateCustomerProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversParentTypes['UpdateCustomerProblem']>> };
  UpdateCustomerResult: ResolversUnionTypes<ResolversParentTypes>['UpdateCustomerResult'];
  UpdateCustomerSuccess: Omit<UpdateCustomerSuccess, 'customer'> & { customer: ResolversParentTypes['Customer'] };
  UpdateShippingAddress: UpdateShippingAddress;
  WithdrawCompanyInvitation: WithdrawCompanyInvitation;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AcceptInvitationProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AcceptInvitationProblems'] = ResolversParentTypes['AcceptInvitationProblems']> = {
  problems?: Resolver<ReadonlyArray<ResolversTypes['CompanyProblem']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AcceptInvitationResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AcceptInvitationResult'] = ResolversParentTypes['AcceptInvitationResult']> = {
  __resolveType: TypeResolveFn<'AcceptInvitationProblems' | 'AcceptInvitationSuccess', ParentType, ContextType>;
};

export type AcceptInvitationSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AcceptInvitationSuccess'] = ResolversParentTypes['AcceptInvitationSuccess']> = {
  company?: Resolver<ResolversTypes['Company'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AccountAddressValidationProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountAddressValidationProblem'] = ResolversParentTypes['AccountAddressValidationProblem']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operationIndex?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  __resolveType: TypeResolveFn<'BillingAddress' | 'ShippingAddress', ParentType, ContextType>;
};

export type AddressBookResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AddressBook'] = ResolversParentTypes['AddressBook']> = {
  billingAddress?: Resolver<Maybe<ResolversTypes['BillingAddress']>, ParentType, ContextType>;
  defaultShippingAddress?: Resolver<Maybe<ResolversTypes['ShippingAddress']>, ParentType, ContextType>;
  shippingAddressCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  shippingAddresses?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ShippingAddress']>>, ParentType, ContextType>;
};

export type AuthorizedAppResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuthorizedApp'] = ResolversParentTypes['AuthorizedApp']> = {
  authorizedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  clientId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
}

export type BillingAddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BillingAddress'] = ResolversParentTypes['BillingAddress']> = {
  additions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
  attributes?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  company?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<ResolversTypes['Country'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  firstname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  formatted?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  lastname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postcode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  salutation?: Resolver<Maybe<ResolversTypes['Salutation']>, ParentType, ContextType>;
  street?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ChangePasswordProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePasswordProblem'] = ResolversParentTypes['ChangePasswordProblem']> = {
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  retryAfterSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ChangePasswordProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePasswordProblems'] = ResolversParentTypes['ChangePasswordProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['ChangePasswordProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ChangePasswordResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePasswordResult'] = ResolversParentTypes['ChangePasswordResult']> = {
  __resolveType: TypeResolveFn<'ChangePasswordProblems' | 'ChangePasswordSuccess', ParentType, ContextType>;
};

export type ChangePasswordSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangePasswordSuccess'] = ResolversParentTypes['ChangePasswordSuccess']> = {
  changedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CompanyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Company'] = ResolversParentTypes['Company']> = {
  addresses?: Resolver<ReadonlyArray<ResolversTypes['CompanyAddress']>, ParentType, ContextType, Partial<CompanyAddressesArgs>>;
  companyId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  contacts?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CompanyContact']>>, ParentType, ContextType>;
  invitations?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CompanyInvitation']>>, ParentType, ContextType>;
  me?: Resolver<ResolversTypes['CompanyContact'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CompanyAddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CompanyAddress'] = ResolversParentTypes['CompanyAddress']> = {
  address?: Resolver<ResolversTypes['Address'], ParentType, ContextType>;
  addressId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['CompanyAddressType'], ParentType, ContextType>;
};

export type CompanyContactResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CompanyContact'] = ResolversParentTypes['CompanyContact']> = {
  customerId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  firstname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  roles?: Resolver<ReadonlyArray<ResolversTypes['CompanyRole']>, ParentType, ContextType>;
  spendingLimit?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type CompanyInvitationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CompanyInvitation'] = ResolversParentTypes['CompanyInvitation']> = {
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  invitationId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roles?: Resolver<ReadonlyArray<ResolversTypes['CompanyRole']>, ParentType, ContextType>;
  spendingLimit?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type CompanyProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CompanyProblem'] = ResolversParentTypes['CompanyProblem']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operationIndex?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CountryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Country'] = ResolversParentTypes['Country']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CountryAddressRulesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CountryAddressRules'] = ResolversParentTypes['CountryAddressRules']> = {
  country?: Resolver<ResolversTypes['Country'], ParentType, ContextType>;
  format?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  hasOwnRules?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  postcodeExample?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postcodePattern?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requiredFields?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CustomerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Customer'] = ResolversParentTypes['Customer'], FederationReferenceType extends FederationReferenceTypes['Customer'] = FederationReferenceTypes['Customer']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Customer']> | FederationReferenceType, FederationReferenceType, ContextType>;
  addressBook?: Resolver<Maybe<ResolversTypes['AddressBook']>, ParentType, ContextType, RequireFields<CustomerAddressBookArgs, 'paging'>>;
  birthDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  company?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  customerIdentifier?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  firstname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phoneNumbers?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Phone']>>>, ParentType, ContextType>;
  salutation?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  username?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CustomerProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomerProblem'] = ResolversParentTypes['CustomerProblem']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  operationIndex?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type EraseCustomerProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EraseCustomerProblem'] = ResolversParentTypes['EraseCustomerProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EraseCustomerProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EraseCustomerProblems'] = ResolversParentTypes['EraseCustomerProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['EraseCustomerProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EraseCustomerResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EraseCustomerResult'] = ResolversParentTypes['EraseCustomerResult']> = {
  __resolveType: TypeResolveFn<'EraseCustomerProblems' | 'EraseCustomerSuccess', ParentType, ContextType>;
};

export type EraseCustomerSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EraseCustomerSuccess'] = ResolversParentTypes['EraseCustomerSuccess']> = {
  erasedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MoneyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  currencyCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  currencySymbol?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  intAmount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  precision?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  stringValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  account_acceptInvitation?: Resolver<ResolversTypes['AcceptInvitationResult'], ParentType, ContextType, RequireFields<MutationAccount_AcceptInvitationArgs, 'data'>>;
  account_changePassword?: Resolver<Maybe<ResolversTypes['ChangePasswordResult']>, ParentType, ContextType, RequireFields<MutationAccount_ChangePasswordArgs, 'data'>>;
  account_eraseCustomer?: Resolver<Maybe<ResolversTypes['EraseCustomerResult']>, ParentType, ContextType, RequireFields<MutationAccount_EraseCustomerArgs, 'data'>>;
  account_revokeApp?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationAccount_RevokeAppArgs, 'clientId'>>;
  account_updateCompany?: Resolver<ResolversTypes['UpdateCompanyResult'], ParentType, ContextType, RequireFields<MutationAccount_UpdateCompanyArgs, 'data'>>;
  account_updateCustomer?: Resolver<Maybe<ResolversTypes['UpdateCustomerResult']>, ParentType, ContextType, RequireFields<MutationAccount_UpdateCustomerArgs, 'data'>>;
  partner_createCompany?: Resolver<ResolversTypes['PartnerCompanyResult'], ParentType, ContextType, RequireFields<MutationPartner_CreateCompanyArgs, 'data'>>;
  partner_setCustomerGroups?: Resolver<ResolversTypes['PartnerCustomerResult'], ParentType, ContextType, RequireFields<MutationPartner_SetCustomerGroupsArgs, 'customerId' | 'groups'>>;
  partner_updateCompany?: Resolver<ResolversTypes['PartnerCompanyResult'], ParentType, ContextType, RequireFields<MutationPartner_UpdateCompanyArgs, 'companyId' | 'data'>>;
};

export type PartnerCompanyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCompany'] = ResolversParentTypes['PartnerCompany']> = {
  addresses?: Resolver<ReadonlyArray<ResolversTypes['CompanyAddress']>, ParentType, ContextType>;
  companyId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  contacts?: Resolver<ReadonlyArray<ResolversTypes['CompanyContact']>, ParentType, ContextType>;
  groups?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  invitations?: Resolver<ReadonlyArray<ResolversTypes['CompanyInvitation']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PartnerCompanyPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCompanyPage'] = ResolversParentTypes['PartnerCompanyPage']> = {
  companies?: Resolver<ReadonlyArray<ResolversTypes['PartnerCompany']>, ParentType, ContextType>;
  cursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PartnerCompanyResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCompanyResult'] = ResolversParentTypes['PartnerCompanyResult']> = {
  __resolveType: TypeResolveFn<'PartnerCompanySuccess' | 'PartnerProblems', ParentType, ContextType>;
};

export type PartnerCompanySuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCompanySuccess'] = ResolversParentTypes['PartnerCompanySuccess']> = {
  company?: Resolver<ResolversTypes['PartnerCompany'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerCustomerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCustomer'] = ResolversParentTypes['PartnerCustomer']> = {
  customerId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  details?: Resolver<ResolversTypes['Customer'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  groups?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  registeredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type PartnerCustomerPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCustomerPage'] = ResolversParentTypes['PartnerCustomerPage']> = {
  cursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  customers?: Resolver<ReadonlyArray<ResolversTypes['PartnerCustomer']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PartnerCustomerResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCustomerResult'] = ResolversParentTypes['PartnerCustomerResult']> = {
  __resolveType: TypeResolveFn<'PartnerCustomerSuccess' | 'PartnerProblems', ParentType, ContextType>;
};

export type PartnerCustomerSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCustomerSuccess'] = ResolversParentTypes['PartnerCustomerSuccess']> = {
  customer?: Resolver<ResolversTypes['PartnerCustomer'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerProblem'] = ResolversParentTypes['PartnerProblem']> = {
  index?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PartnerProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerProblems'] = ResolversParentTypes['PartnerProblems']> = {
  problems?: Resolver<ReadonlyArray<ResolversTypes['PartnerProblem']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PhoneResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Phone'] = ResolversParentTypes['Phone']> = {
  number?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['PhoneType']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  account_addressRules?: Resolver<ReadonlyArray<ResolversTypes['CountryAddressRules']>, ParentType, ContextType, Partial<QueryAccount_AddressRulesArgs>>;
  account_authorizedApps?: Resolver<Maybe<ReadonlyArray<ResolversTypes['AuthorizedApp']>>, ParentType, ContextType>;
  account_exportData?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  account_loadCompany?: Resolver<Maybe<ResolversTypes['Company']>, ParentType, ContextType>;
  account_loadCustomer?: Resolver<Maybe<ResolversTypes['Customer']>, ParentType, ContextType>;
  partner_companies?: Resolver<ResolversTypes['PartnerCompanyPage'], ParentType, ContextType, RequireFields<QueryPartner_CompaniesArgs, 'limit'>>;
  partner_company?: Resolver<Maybe<ResolversTypes['PartnerCompany']>, ParentType, ContextType, RequireFields<QueryPartner_CompanyArgs, 'companyId'>>;
  partner_customer?: Resolver<Maybe<ResolversTypes['PartnerCustomer']>, ParentType, ContextType, RequireFields<QueryPartner_CustomerArgs, 'customerId'>>;
  partner_customers?: Resolver<ResolversTypes['PartnerCustomerPage'], ParentType, ContextType, RequireFields<QueryPartner_CustomersArgs, 'limit'>>;
};

export type SalutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Salutation'] = ResolversParentTypes['Salutation']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ShippingAddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShippingAddress'] = ResolversParentTypes['ShippingAddress']> = {
  additions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
  attributes?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  company?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  country?: Resolver<ResolversTypes['Country'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  firstname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  formatted?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  isShop?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isStation?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lastname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postcode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  salutation?: Resolver<Maybe<ResolversTypes['Salutation']>, ParentType, ContextType>;
  street?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCompanyProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCompanyProblems'] = ResolversParentTypes['UpdateCompanyProblems']> = {
  problems?: Resolver<ReadonlyArray<ResolversTypes['CompanyProblem']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCompanyResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCompanyResult'] = ResolversParentTypes['UpdateCompanyResult']> = {
  __resolveType: TypeResolveFn<'UpdateCompanyProblems' | 'UpdateCompanySuccess', ParentType, ContextType>;
};

export type UpdateCompanySuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCompanySuccess'] = ResolversParentTypes['UpdateCompanySuccess']> = {
  company?: Resolver<Maybe<ResolversTypes['Company']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCustomerProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCustomerProblem'] = ResolversParentTypes['UpdateCustomerProblem']> = {
  __resolveType: TypeResolveFn<'AccountAddressValidationProblem' | 'CustomerProblem', ParentType, ContextType>;
};

export type UpdateCustomerProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCustomerProblems'] = ResolversParentTypes['UpdateCustomerProblems']> = {
  problems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['UpdateCustomerProblem']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCustomerResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCustomerResult'] = ResolversParentTypes['UpdateCustomerResult']> = {
  __resolveType: TypeResolveFn<'UpdateCustomerProblems' | 'UpdateCustomerSuccess', ParentType, ContextType>;
};

export type UpdateCustomerSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCustomerSuccess'] = ResolversParentTypes['UpdateCustomerSuccess']> = {
  customer?: Resolver<ResolversTypes['Customer'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  AcceptInvitationProblems?: AcceptInvitationProblemsResolvers<ContextType>;
  AcceptInvitationResult?: AcceptInvitationResultResolvers<ContextType>;
  AcceptInvitationSuccess?: AcceptInvitationSuccessResolvers<ContextType>;
  AccountAddressValidationProblem?: AccountAddressValidationProblemResolvers<ContextType>;
  Address?: AddressResolvers<ContextType>;
  AddressBook?: AddressBookResolvers<ContextType>;
  AuthorizedApp?: AuthorizedAppResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  BillingAddress?: BillingAddressResolvers<ContextType>;
  ChangePasswordProblem?: ChangePasswordProblemResolvers<ContextType>;
  ChangePasswordProblems?: ChangePasswordProblemsResolvers<ContextType>;
  ChangePasswordResult?: ChangePasswordResultResolvers<ContextType>;
  ChangePasswordSuccess?: ChangePasswordSuccessResolvers<ContextType>;
  Company?: CompanyResolvers<ContextType>;
  CompanyAddress?: CompanyAddressResolvers<ContextType>;
  CompanyContact?: CompanyContactResolvers<ContextType>;
  CompanyInvitation?: CompanyInvitationResolvers<ContextType>;
  CompanyProblem?: CompanyProblemResolvers<ContextType>;
  Country?: CountryResolvers<ContextType>;
  CountryAddressRules?: CountryAddressRulesResolvers<ContextType>;
  Customer?: CustomerResolvers<ContextType>;
  CustomerProblem?: CustomerProblemResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  EraseCustomerProblem?: EraseCustomerProblemResolvers<ContextType>;
  EraseCustomerProblems?: EraseCustomerProblemsResolvers<ContextType>;
  EraseCustomerResult?: EraseCustomerResultResolvers<ContextType>;
  EraseCustomerSuccess?: EraseCustomerSuccessResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PartnerCompany?: PartnerCompanyResolvers<ContextType>;
  PartnerCompanyPage?: PartnerCompanyPageResolvers<ContextType>;
  PartnerCompanyResult?: PartnerCompanyResultResolvers<ContextType>;
  PartnerCompanySuccess?: PartnerCompanySuccessResolvers<ContextType>;
  PartnerCustomer?: PartnerCustomerResolvers<ContextType>;
  PartnerCustomerPage?: PartnerCustomerPageResolvers<ContextType>;
  PartnerCustomerResult?: PartnerCustomerResultResolvers<ContextType>;
  PartnerCustomerSuccess?: PartnerCustomerSuccessResolvers<ContextType>;
  PartnerProblem?: PartnerProblemResolvers<ContextType>;
  PartnerProblems?: PartnerProblemsResolvers<ContextType>;
  Phone?: PhoneResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Salutation?: SalutationResolvers<ContextType>;
  ShippingAddress?: ShippingAddressResolvers<ContextType>;
  UpdateCompanyProblems?: UpdateCompanyProblemsResolvers<ContextType>;
  UpdateCompanyResult?: UpdateCompanyResultResolvers<ContextType>;
  UpdateCompanySuccess?: UpdateCompanySuccessResolvers<ContextType>;
  UpdateCustomerProblem?: UpdateCustomerProblemResolvers<ContextType>;
  UpdateCustomerProblems?: UpdateCustomerProblemsResolvers<ContextType>;
  UpdateCustomerResult?: UpdateCustomerResultResolvers<ContextType>;
  UpdateCustomerSuccess?: UpdateCustomerSuccessResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

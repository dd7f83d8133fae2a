import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { CartMapper, CartDetailsMapper, CartEntryMapper, ShippingMethodMapper, ItemMapper } from '../mappers.ts';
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
  DateTime: { input: string; output: Date | string; }
  JSON: { input: unknown; output: unknown; }
  _FieldSet: { input: string; output: string; }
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

export type Cart = {
  readonly __typename?: 'Cart';
  readonly availableShippingMethods: ReadonlyArray<Maybe<ShippingMethod>>;
  readonly billingAddress?: Maybe<BillingAddress>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly details: CartDetails;
  readonly guestId?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly selectedPaymentMethod?: Maybe<PaymentMethod>;
  readonly selectedShippingMethod?: Maybe<ShippingMethod>;
  readonly shippingAddresses: ReadonlyArray<Maybe<ShippingAddress>>;
};

export type CartDetails = {
  readonly __typename?: 'CartDetails';
  readonly articleCount: Scalars['Int']['output'];
  readonly positionCount: Scalars['Int']['output'];
  readonly positions: ReadonlyArray<Maybe<CartEntry>>;
  readonly subtotal?: Maybe<Money>;
  readonly total?: Maybe<Money>;
};

export type CartEntry = {
  readonly __typename?: 'CartEntry';
  readonly details?: Maybe<Item>;
  readonly id: Scalars['String']['output'];
  readonly quantity: Scalars['Int']['output'];
  readonly totalCurrentPrice?: Maybe<Money>;
  readonly totalOldPrice?: Maybe<Money>;
  readonly totalPositionPrice?: Maybe<Money>;
};

export type CartProblem = UpdateCartProblem & {
  readonly __typename?: 'CartProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type Country = {
  readonly __typename?: 'Country';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type CreatePositionInput = {
  readonly setItemId: SetItemId;
  readonly updateIfExists?: InputMaybe<Scalars['Boolean']['input']>;
  readonly updateQuantity: UpdateQuantity;
};

export type DeletePosition = {
  readonly positionId: Scalars['ID']['input'];
};

export type InvalidGuestIdProblem = UpdateCartProblem & {
  readonly __typename?: 'InvalidGuestIdProblem';
  readonly guestId?: Maybe<Scalars['String']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type InvalidPaymentMethodProblem = UpdateCartProblem & {
  readonly __typename?: 'InvalidPaymentMethodProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type Item = {
  readonly __typename?: 'Item';
  readonly id: Scalars['ID']['output'];
  readonly inBasket: Scalars['Boolean']['output'];
};

export type MergeStrategy =
  | 'COMBINE'
  | 'KEEP_CURRENT'
  | 'KEEP_PREVIOUS';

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
  readonly cart_update?: Maybe<UpdateCartResult>;
};


export type MutationCart_UpdateArgs = {
  data: UpdateCartInput;
};

export type OrderAddressValidationProblem = UpdateCartProblem & {
  readonly __typename?: 'OrderAddressValidationProblem';
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type Payment = {
  readonly __typename?: 'Payment';
  readonly interfaceId: Scalars['ID']['output'];
  readonly methodCodes: ReadonlyArray<Maybe<Scalars['String']['output']>>;
};

export type PaymentMethod = {
  readonly __typename?: 'PaymentMethod';
  readonly code: Scalars['String']['output'];
  readonly interfaceId: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type PaymentMethodInput = {
  readonly interfaceId: Scalars['String']['input'];
  readonly methodCode: Scalars['String']['input'];
};

export type PositionOperation = {
  readonly addPosition?: InputMaybe<CreatePositionInput>;
  readonly removePosition?: InputMaybe<DeletePosition>;
  readonly updatePosition?: InputMaybe<UpdatePositionInput>;
};

export type PositionProblem = UpdateCartProblem & {
  readonly __typename?: 'PositionProblem';
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly positionId?: Maybe<Scalars['ID']['output']>;
  readonly text: Scalars['String']['output'];
};

export type ProductList = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type Query = {
  readonly __typename?: 'Query';
  readonly cart_availablePayments: ReadonlyArray<Maybe<Payment>>;
  readonly shop_findCart?: Maybe<Cart>;
  readonly shop_findCarts: ReadonlyArray<Maybe<Cart>>;
};


export type QueryCart_AvailablePaymentsArgs = {
  cartId: Scalars['ID']['input'];
};


export type QueryShop_FindCartArgs = {
  cartId?: InputMaybe<Scalars['ID']['input']>;
};

export type Salutation = {
  readonly __typename?: 'Salutation';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type SetBillingAddress = {
  readonly value?: InputMaybe<AddressInput>;
};

export type SetGuestId = {
  readonly value?: InputMaybe<Scalars['String']['input']>;
};

export type SetItemId = {
  readonly value: Scalars['String']['input'];
};

export type SetPaymentMethod = {
  readonly value: PaymentMethodInput;
};

export type SetQuantity = {
  readonly value?: InputMaybe<Scalars['Int']['input']>;
};

export type SetShippingAddress = {
  readonly notes?: InputMaybe<Scalars['String']['input']>;
  readonly value: AddressInput;
};

export type SetShippingMethod = {
  readonly value: ShippingMethodInput;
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

export type ShippingMethod = {
  readonly __typename?: 'ShippingMethod';
  readonly amount: Money;
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly freeShipping: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly shipperId: Scalars['String']['output'];
};

export type ShippingMethodInput = {
  readonly shipperId: Scalars['String']['input'];
};

export type ShippingMethodProblem = UpdateCartProblem & {
  readonly __typename?: 'ShippingMethodProblem';
  readonly message: Scalars['String']['output'];
  readonly shipperId?: Maybe<Scalars['String']['output']>;
  readonly text: Scalars['String']['output'];
};

export type UpdateCartInput = {
  readonly cartId?: InputMaybe<Scalars['ID']['input']>;
  readonly ops: ReadonlyArray<UpdateCartOperation>;
};

export type UpdateCartOperation = {
  readonly positionOp?: InputMaybe<PositionOperation>;
  readonly resetShippingAddress?: InputMaybe<Scalars['Boolean']['input']>;
  readonly setBillingAddress?: InputMaybe<SetBillingAddress>;
  readonly setGuestId?: InputMaybe<SetGuestId>;
  readonly setPaymentMethod?: InputMaybe<SetPaymentMethod>;
  readonly setShippingAddress?: InputMaybe<SetShippingAddress>;
  readonly setShippingMethod?: InputMaybe<SetShippingMethod>;
};

export type UpdateCartProblem = {
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type UpdateCartProblems = {
  readonly __typename?: 'UpdateCartProblems';
  readonly problems: ReadonlyArray<Maybe<UpdateCartProblem>>;
};

export type UpdateCartResult = UpdateCartProblems | UpdateCartSuccess;

export type UpdateCartSuccess = {
  readonly __typename?: 'UpdateCartSuccess';
  readonly cart: Cart;
};

export type UpdatePositionInput = {
  readonly positionId: Scalars['ID']['input'];
  readonly setItemId?: InputMaybe<SetItemId>;
  readonly setQuantity?: InputMaybe<SetQuantity>;
};

export type UpdateQuantity = {
  readonly quantity?: InputMaybe<Scalars['Int']['input']>;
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
  Item: Item;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Item:
    ( { __typename: 'Item' }
    & GraphQLRecursivePick<FederationTypes['Item'], {"id":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  UpdateCartResult:
    | ( Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<_RefType['UpdateCartProblem']>> } & { __typename: 'UpdateCartProblems' } )
    | ( Omit<UpdateCartSuccess, 'cart'> & { cart: _RefType['Cart'] } & { __typename: 'UpdateCartSuccess' } )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Address:
    | ( BillingAddress & { __typename: 'BillingAddress' } )
    | ( ShippingAddress & { __typename: 'ShippingAddress' } )
  ;
  ProductList: never;
  UpdateCartProblem:
    | ( CartProblem & { __typename: 'CartProblem' } )
    | ( InvalidGuestIdProblem & { __typename: 'InvalidGuestIdProblem' } )
    | ( InvalidPaymentMethodProblem & { __typename: 'InvalidPaymentMethodProblem' } )
    | ( OrderAddressValidationProblem & { __typename: 'OrderAddressValidationProblem' } )
    | ( PositionProblem & { __typename: 'PositionProblem' } )
    | ( ShippingMethodProblem & { __typename: 'ShippingMethodProblem' } )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Address: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Address']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AddressInput: AddressInput;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  BillingAddress: ResolverTypeWrapper<BillingAddress>;
  Cart: ResolverTypeWrapper<CartMapper>;
  CartDetails: ResolverTypeWrapper<CartDetailsMapper>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  CartEntry: ResolverTypeWrapper<CartEntryMapper>;
  CartProblem: ResolverTypeWrapper<CartProblem>;
  Country: ResolverTypeWrapper<Country>;
  CreatePositionInput: CreatePositionInput;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletePosition: DeletePosition;
  InvalidGuestIdProblem: ResolverTypeWrapper<InvalidGuestIdProblem>;
  InvalidPaymentMethodProblem: ResolverTypeWrapper<InvalidPaymentMethodProblem>;
  Item: ResolverTypeWrapper<ItemMapper>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  MergeStrategy: MergeStrategy;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  OrderAddressValidationProblem: ResolverTypeWrapper<OrderAddressValidationProblem>;
  Payment: ResolverTypeWrapper<Payment>;
  PaymentMethod: ResolverTypeWrapper<PaymentMethod>;
  PaymentMethodInput: PaymentMethodInput;
  PositionOperation: PositionOperation;
  PositionProblem: ResolverTypeWrapper<PositionProblem>;
  ProductList: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ProductList']>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Salutation: ResolverTypeWrapper<Salutation>;
  SetBillingAddress: SetBillingAddress;
  SetGuestId: SetGuestId;
  SetItemId: SetItemId;
  SetPaymentMethod: SetPaymentMethod;
  SetQuantity: SetQuantity;
  SetShippingAddress: SetShippingAddress;
  SetShippingMethod: SetShippingMethod;
  ShippingAddress: ResolverTypeWrapper<ShippingAddress>;
  ShippingMethod: ResolverTypeWrapper<ShippingMethodMapper>;
  ShippingMethodInput: ShippingMethodInput;
  ShippingMethodProblem: ResolverTypeWrapper<ShippingMethodProblem>;
  UpdateCartInput: UpdateCartInput;
  UpdateCartOperation: UpdateCartOperation;
  UpdateCartProblem: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['UpdateCartProblem']>;
  UpdateCartProblems: ResolverTypeWrapper<Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversTypes['UpdateCartProblem']>> }>;
  UpdateCartResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['UpdateCartResult']>;
  UpdateCartSuccess: ResolverTypeWrapper<Omit<UpdateCartSuccess, 'cart'> & { cart: ResolversTypes['Cart'] }>;
  UpdatePositionInput: UpdatePositionInput;
  UpdateQuantity: UpdateQuantity;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Address: ResolversInterfaceTypes<ResolversParentTypes>['Address'];
  ID: Scalars['ID']['output'];
  AddressInput: AddressInput;
  Boolean: Scalars['Boolean']['output'];
  BigDecimal: Scalars['BigDecimal']['output'];
  BillingAddress: BillingAddress;
  Cart: CartMapper;
  CartDetails: CartDetailsMapper;
  Int: Scalars['Int']['output'];
  CartEntry: CartEntryMapper;
  CartProblem: CartProblem;
  Country: Country;
  CreatePositionInput: CreatePositionInput;
  DateTime: Scalars['DateTime']['output'];
  DeletePosition: DeletePosition;
  InvalidGuestIdProblem: InvalidGuestIdProblem;
  InvalidPaymentMethodProblem: InvalidPaymentMethodProblem;
  Item: ItemMapper;
  JSON: Scalars['JSON']['output'];
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  OrderAddressValidationProblem: OrderAddressValidationProblem;
  Payment: Payment;
  PaymentMethod: PaymentMethod;
  PaymentMethodInput: PaymentMethodInput;
  PositionOperation: PositionOperation;
  PositionProblem: PositionProblem;
  ProductList: ResolversInterfaceTypes<ResolversParentTypes>['ProductList'];
  Query: Record<PropertyKey, never>;
  Salutation: Salutation;
  SetBillingAddress: SetBillingAddress;
  SetGuestId: SetGuestId;
  SetItemId: SetItemId;
  SetPaymentMethod: SetPaymentMethod;
  SetQuantity: SetQuantity;
  SetShippingAddress: SetShippingAddress;
  SetShippingMethod: SetShippingMethod;
  ShippingAddress: ShippingAddress;
  ShippingMethod: ShippingMethodMapper;
  ShippingMethodInput: ShippingMethodInput;
  ShippingMethodProblem: ShippingMethodProblem;
  UpdateCartInput: UpdateCartInput;
  UpdateCartOperation: UpdateCartOperation;
  UpdateCartProblem: ResolversInterfaceTypes<ResolversParentTypes>['UpdateCartProblem'];
  UpdateCartProblems: Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversParentTypes['UpdateCartProblem']>> };
  UpdateCartResult: ResolversUnionTypes<ResolversParentTypes>['UpdateCartResult'];
  UpdateCartSuccess: Omit<UpdateCartSuccess, 'cart'> & { cart: ResolversParentTypes['Cart'] };
  UpdatePositionInput: UpdatePositionInput;
  UpdateQuantity: UpdateQuantity;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  __resolveType: TypeResolveFn<'BillingAddress' | 'ShippingAddress', ParentType, ContextType>;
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

export type CartResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Cart'] = ResolversParentTypes['Cart']> = {
  availableShippingMethods?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ShippingMethod']>>, ParentType, ContextType>;
  billingAddress?: Resolver<Maybe<ResolversTypes['BillingAddress']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  details?: Resolver<ResolversTypes['CartDetails'], ParentType, ContextType>;
  guestId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  selectedPaymentMethod?: Resolver<Maybe<ResolversTypes['PaymentMethod']>, ParentType, ContextType>;
  selectedShippingMethod?: Resolver<Maybe<ResolversTypes['ShippingMethod']>, ParentType, ContextType>;
  shippingAddresses?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ShippingAddress']>>, ParentType, ContextType>;
};

export type CartDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartDetails'] = ResolversParentTypes['CartDetails']> = {
  articleCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  positionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  positions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CartEntry']>>, ParentType, ContextType>;
  subtotal?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type CartEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartEntry'] = ResolversParentTypes['CartEntry']> = {
  details?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalCurrentPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalOldPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalPositionPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type CartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartProblem'] = ResolversParentTypes['CartProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CountryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Country'] = ResolversParentTypes['Country']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type InvalidGuestIdProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvalidGuestIdProblem'] = ResolversParentTypes['InvalidGuestIdProblem']> = {
  guestId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type InvalidPaymentMethodProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvalidPaymentMethodProblem'] = ResolversParentTypes['InvalidPaymentMethodProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item'], FederationReferenceType extends FederationReferenceTypes['Item'] = FederationReferenceTypes['Item']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Item']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inBasket?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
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
  cart_update?: Resolver<Maybe<ResolversTypes['UpdateCartResult']>, ParentType, ContextType, RequireFields<MutationCart_UpdateArgs, 'data'>>;
};

export type OrderAddressValidationProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderAddressValidationProblem'] = ResolversParentTypes['OrderAddressValidationProblem']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PaymentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Payment'] = ResolversParentTypes['Payment']> = {
  interfaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  methodCodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
};

export type PaymentMethodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentMethod'] = ResolversParentTypes['PaymentMethod']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  interfaceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PositionProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PositionProblem'] = ResolversParentTypes['PositionProblem']> = {
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  positionId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductList'] = ResolversParentTypes['ProductList']> = {
  __resolveType: TypeResolveFn<null, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  cart_availablePayments?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Payment']>>, ParentType, ContextType, RequireFields<QueryCart_AvailablePaymentsArgs, 'cartId'>>;
  shop_findCart?: Resolver<Maybe<ResolversTypes['Cart']>, ParentType, ContextType, Partial<QueryShop_FindCartArgs>>;
  shop_findCarts?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Cart']>>, ParentType, ContextType>;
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

export type ShippingMethodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShippingMethod'] = ResolversParentTypes['ShippingMethod']> = {
  amount?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  freeShipping?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  shipperId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ShippingMethodProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShippingMethodProblem'] = ResolversParentTypes['ShippingMethodProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  shipperId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCartProblem'] = ResolversParentTypes['UpdateCartProblem']> = {
  __resolveType: TypeResolveFn<'CartProblem' | 'InvalidGuestIdProblem' | 'InvalidPaymentMethodProblem' | 'OrderAddressValidationProblem' | 'PositionProblem' | 'ShippingMethodProblem', ParentType, ContextType>;
};

export type UpdateCartProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCartProblems'] = ResolversParentTypes['UpdateCartProblems']> = {
  problems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['UpdateCartProblem']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCartResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCartResult'] = ResolversParentTypes['UpdateCartResult']> = {
  __resolveType: TypeResolveFn<'UpdateCartProblems' | 'UpdateCartSuccess', ParentType, ContextType>;
};

export type UpdateCartSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCartSuccess'] = ResolversParentTypes['UpdateCartSuccess']> = {
  cart?: Resolver<ResolversTypes['Cart'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Address?: AddressResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  BillingAddress?: BillingAddressResolvers<ContextType>;
  Cart?: CartResolvers<ContextType>;
  CartDetails?: CartDetailsResolvers<ContextType>;
  CartEntry?: CartEntryResolvers<ContextType>;
  CartProblem?: CartProblemResolvers<ContextType>;
  Country?: CountryResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  InvalidGuestIdProblem?: InvalidGuestIdProblemResolvers<ContextType>;
  InvalidPaymentMethodProblem?: InvalidPaymentMethodProblemResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  OrderAddressValidationProblem?: OrderAddressValidationProblemResolvers<ContextType>;
  Payment?: PaymentResolvers<ContextType>;
  PaymentMethod?: PaymentMethodResolvers<ContextType>;
  PositionProblem?: PositionProblemResolvers<ContextType>;
  ProductList?: ProductListResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Salutation?: SalutationResolvers<ContextType>;
  ShippingAddress?: ShippingAddressResolvers<ContextType>;
  ShippingMethod?: ShippingMethodResolvers<ContextType>;
  ShippingMethodProblem?: ShippingMethodProblemResolvers<ContextType>;
  UpdateCartProblem?: UpdateCartProblemResolvers<ContextType>;
  UpdateCartProblems?: UpdateCartProblemsResolvers<ContextType>;
  UpdateCartResult?: UpdateCartResultResolvers<ContextType>;
  UpdateCartSuccess?: UpdateCartSuccessResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

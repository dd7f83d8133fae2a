import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { OrderSubmitProblemMapper } from '../mappers.ts';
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
  _FieldSet: { input: string; output: string; }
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
  readonly paypal_createOrder: PaypalCreateOrderResult;
  readonly shop_submitOrder?: Maybe<OrderSubmitResult>;
};


export type MutationPaypal_CreateOrderArgs = {
  orderId: Scalars['ID']['input'];
};


export type MutationShop_SubmitOrderArgs = {
  cartId: Scalars['ID']['input'];
  expectedTotal?: InputMaybe<Scalars['Int']['input']>;
};

export type OrderSubmitProblem = {
  readonly __typename?: 'OrderSubmitProblem';
  readonly field?: Maybe<Scalars['String']['output']>;
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
  readonly total?: Maybe<Money>;
  readonly voucherCode?: Maybe<Scalars['String']['output']>;
};

export type OrderSubmitProblems = {
  readonly __typename?: 'OrderSubmitProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<OrderSubmitProblem>>>;
};

export type OrderSubmitResult = OrderSubmitProblems | OrderSubmitSuccess;

export type OrderSubmitSuccess = {
  readonly __typename?: 'OrderSubmitSuccess';
  readonly id: Scalars['ID']['output'];
  readonly paymentInstructions?: Maybe<Scalars['String']['output']>;
  readonly redirectUrl?: Maybe<Scalars['String']['output']>;
};

export type PaymentProblem = {
  readonly __typename?: 'PaymentProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type PaypalCreateOrderProblems = {
  readonly __typename?: 'PaypalCreateOrderProblems';
  readonly problems: ReadonlyArray<PaymentProblem>;
};

export type PaypalCreateOrderResult = PaypalCreateOrderProblems | PaypalCreateOrderSuccess;

export type PaypalCreateOrderSuccess = {
  readonly __typename?: 'PaypalCreateOrderSuccess';
  readonly approvalLink: Scalars['String']['output'];
  readonly paypalOrderId: Scalars['ID']['output'];
};



export type ResolverTypeWrapper<T> = Promise<T> | T;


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



/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  OrderSubmitResult:
    | ( Omit<OrderSubmitProblems, 'problems'> & { problems?: Maybe<ReadonlyArray<Maybe<_RefType['OrderSubmitProblem']>>> } & { __typename: 'OrderSubmitProblems' } )
    | ( OrderSubmitSuccess & { __typename: 'OrderSubmitSuccess' } )
  ;
  PaypalCreateOrderResult:
    | ( PaypalCreateOrderProblems & { __typename: 'PaypalCreateOrderProblems' } )
    | ( PaypalCreateOrderSuccess & { __typename: 'PaypalCreateOrderSuccess' } )
  ;
};


/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  Money: ResolverTypeWrapper<Money>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  OrderSubmitProblem: ResolverTypeWrapper<OrderSubmitProblemMapper>;
  OrderSubmitProblems: ResolverTypeWrapper<Omit<OrderSubmitProblems, 'problems'> & { problems?: Maybe<ReadonlyArray<Maybe<ResolversTypes['OrderSubmitProblem']>>> }>;
  OrderSubmitResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['OrderSubmitResult']>;
  OrderSubmitSuccess: ResolverTypeWrapper<OrderSubmitSuccess>;
  PaymentProblem: ResolverTypeWrapper<PaymentProblem>;
  PaypalCreateOrderProblems: ResolverTypeWrapper<PaypalCreateOrderProblems>;
  PaypalCreateOrderResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PaypalCreateOrderResult']>;
  PaypalCreateOrderSuccess: ResolverTypeWrapper<PaypalCreateOrderSuccess>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  BigDecimal: Scalars['BigDecimal']['output'];
  Money: Money;
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  ID: Scalars['ID']['output'];
  OrderSubmitProblem: OrderSubmitProblemMapper;
  OrderSubmitProblems: Omit<OrderSubmitProblems, 'problems'> & { problems?: Maybe<ReadonlyArray<Maybe<ResolversParentTypes['OrderSubmitProblem']>>> };
  OrderSubmitResult: ResolversUnionTypes<ResolversParentTypes>['OrderSubmitResult'];
  OrderSubmitSuccess: OrderSubmitSuccess;
  PaymentProblem: PaymentProblem;
  PaypalCreateOrderProblems: PaypalCreateOrderProblems;
  PaypalCreateOrderResult: ResolversUnionTypes<ResolversParentTypes>['PaypalCreateOrderResult'];
  PaypalCreateOrderSuccess: PaypalCreateOrderSuccess;
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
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
  paypal_createOrder?: Resolver<ResolversTypes['PaypalCreateOrderResult'], ParentType, ContextType, RequireFields<MutationPaypal_CreateOrderArgs, 'orderId'>>;
  shop_submitOrder?: Resolver<Maybe<ResolversTypes['OrderSubmitResult']>, ParentType, ContextType, RequireFields<MutationShop_SubmitOrderArgs, 'cartId'>>;
};

export type OrderSubmitProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderSubmitProblem'] = ResolversParentTypes['OrderSubmitProblem']> = {
  field?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  voucherCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type OrderSubmitProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderSubmitProblems'] = ResolversParentTypes['OrderSubmitProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['OrderSubmitProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type OrderSubmitResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderSubmitResult'] = ResolversParentTypes['OrderSubmitResult']> = {
  __resolveType: TypeResolveFn<'OrderSubmitProblems' | 'OrderSubmitSuccess', ParentType, ContextType>;
};

export type OrderSubmitSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderSubmitSuccess'] = ResolversParentTypes['OrderSubmitSuccess']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  paymentInstructions?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  redirectUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PaymentProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentProblem'] = ResolversParentTypes['PaymentProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PaypalCreateOrderProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaypalCreateOrderProblems'] = ResolversParentTypes['PaypalCreateOrderProblems']> = {
  problems?: Resolver<ReadonlyArray<ResolversTypes['PaymentProblem']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PaypalCreateOrderResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaypalCreateOrderResult'] = ResolversParentTypes['PaypalCreateOrderResult']> = {
  __resolveType: TypeResolveFn<'PaypalCreateOrderProblems' | 'PaypalCreateOrderSuccess', ParentType, ContextType>;
};

export type PaypalCreateOrderSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaypalCreateOrderSuccess'] = ResolversParentTypes['PaypalCreateOrderSuccess']> = {
  approvalLink?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  paypalOrderId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  BigDecimal?: GraphQLScalarType;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  OrderSubmitProblem?: OrderSubmitProblemResolvers<ContextType>;
  OrderSubmitProblems?: OrderSubmitProblemsResolvers<ContextType>;
  OrderSubmitResult?: OrderSubmitResultResolvers<ContextType>;
  OrderSubmitSuccess?: OrderSubmitSuccessResolvers<ContextType>;
  PaymentProblem?: PaymentProblemResolvers<ContextType>;
  PaypalCreateOrderProblems?: PaypalCreateOrderProblemsResolvers<ContextType>;
  PaypalCreateOrderResult?: PaypalCreateOrderResultResolvers<ContextType>;
  PaypalCreateOrderSuccess?: PaypalCreateOrderSuccessResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

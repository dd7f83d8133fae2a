import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ItemMapper } from '../mappers.ts';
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
  DateTime: { input: string; output: Date | string; }
  _FieldSet: { input: string; output: string; }
};

export type Item = {
  readonly __typename?: 'Item';
  readonly id: Scalars['ID']['output'];
};

export type ItemViewEvent = {
  readonly categoryId?: InputMaybe<Scalars['ID']['input']>;
  readonly itemId: Scalars['ID']['input'];
};

export type LastSeenItem = {
  readonly __typename?: 'LastSeenItem';
  readonly item: Item;
  readonly viewDate?: Maybe<Scalars['DateTime']['output']>;
};

export type LastSeenItems = {
  readonly __typename?: 'LastSeenItems';
  readonly count: Scalars['Int']['output'];
  readonly items: ReadonlyArray<Maybe<LastSeenItem>>;
};

export type Mutation = {
  readonly __typename?: 'Mutation';
  readonly tracking_addEvents?: Maybe<Scalars['Boolean']['output']>;
  readonly tracking_setPrivacyConsent?: Maybe<Scalars['Boolean']['output']>;
};


export type MutationTracking_AddEventsArgs = {
  events: ReadonlyArray<TrackingEventInput>;
};


export type MutationTracking_SetPrivacyConsentArgs = {
  consent: PrivacyConsentInput;
};

export type PrivacyConsentInput = {
  readonly marketing?: Scalars['Boolean']['input'];
  readonly other?: Scalars['Boolean']['input'];
  readonly tracking?: Scalars['Boolean']['input'];
};

export type ProductViewEvent = {
  readonly categoryId?: InputMaybe<Scalars['ID']['input']>;
  readonly itemId: Scalars['ID']['input'];
};

export type Query = {
  readonly __typename?: 'Query';
  readonly tracking_lastSeenItems: LastSeenItems;
};


export type QueryTracking_LastSeenItemsArgs = {
  userId?: InputMaybe<Scalars['ID']['input']>;
};

export type TrackingEventInput = {
  readonly itemView?: InputMaybe<ItemViewEvent>;
  readonly productView?: InputMaybe<ProductViewEvent>;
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



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Item: ResolverTypeWrapper<ItemMapper>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  ItemViewEvent: ItemViewEvent;
  LastSeenItem: ResolverTypeWrapper<Omit<LastSeenItem, 'item'> & { item: ResolversTypes['Item'] }>;
  LastSeenItems: ResolverTypeWrapper<Omit<LastSeenItems, 'items'> & { items: ReadonlyArray<Maybe<ResolversTypes['LastSeenItem']>> }>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  PrivacyConsentInput: PrivacyConsentInput;
  ProductViewEvent: ProductViewEvent;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  TrackingEventInput: TrackingEventInput;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  Item: ItemMapper;
  ID: Scalars['ID']['output'];
  ItemViewEvent: ItemViewEvent;
  LastSeenItem: Omit<LastSeenItem, 'item'> & { item: ResolversParentTypes['Item'] };
  LastSeenItems: Omit<LastSeenItems, 'items'> & { items: ReadonlyArray<Maybe<ResolversParentTypes['LastSeenItem']>> };
  Int: Scalars['Int']['output'];
  Mutation: Record<PropertyKey, never>;
  Boolean: Scalars['Boolean']['output'];
  PrivacyConsentInput: PrivacyConsentInput;
  ProductViewEvent: ProductViewEvent;
  Query: Record<PropertyKey, never>;
  TrackingEventInput: TrackingEventInput;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item'], FederationReferenceType extends FederationReferenceTypes['Item'] = FederationReferenceTypes['Item']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Item']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LastSeenItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LastSeenItem'] = ResolversParentTypes['LastSeenItem']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  viewDate?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type LastSeenItemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LastSeenItems'] = ResolversParentTypes['LastSeenItems']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['LastSeenItem']>>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  tracking_addEvents?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationTracking_AddEventsArgs, 'events'>>;
  tracking_setPrivacyConsent?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationTracking_SetPrivacyConsentArgs, 'consent'>>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  tracking_lastSeenItems?: Resolver<ResolversTypes['LastSeenItems'], ParentType, ContextType, Partial<QueryTracking_LastSeenItemsArgs>>;
};

export type Resolvers<ContextType = Context> = {
  DateTime?: GraphQLScalarType;
  Item?: ItemResolvers<ContextType>;
  LastSeenItem?: LastSeenItemResolvers<ContextType>;
  LastSeenItems?: LastSeenItemsResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

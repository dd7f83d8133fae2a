import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ItemMapper, ProductMapper, CategoryMapper, BrandMapper } from '../mappers.ts';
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
  Date: { input: string; output: string; }
  DateTime: { input: string; output: Date | string; }
  _FieldSet: { input: string; output: string; }
};

export type AddToBasketEvent = {
  readonly itemId: Scalars['ID']['input'];
  readonly source: ProductSourceInput;
};

export type AddToWishlistEvent = {
  readonly itemId: Scalars['ID']['input'];
  readonly source: ProductSourceInput;
};

export type Brand = {
  readonly __typename?: 'Brand';
  readonly id: Scalars['ID']['output'];
  readonly topsellers: ProductRecommendations;
};


export type BrandTopsellersArgs = {
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
};

export type BrandRecommendations = {
  readonly __typename?: 'BrandRecommendations';
  readonly brands: ReadonlyArray<Maybe<Brand>>;
  readonly totalCount: Scalars['Int']['output'];
};

export type Category = {
  readonly __typename?: 'Category';
  readonly id: Scalars['ID']['output'];
  readonly recommendations: CategoryRecommendations;
  readonly topsellers: ProductRecommendations;
};


export type CategoryRecommendationsArgs = {
  paging?: RecommendationPaging;
};


export type CategoryTopsellersArgs = {
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
};

export type CategoryFilterEvent = {
  readonly categoryId: Scalars['ID']['input'];
  readonly filters: ReadonlyArray<EnumFilterInput>;
};

export type CategoryLandingPageViewEvent = {
  readonly categoryId: Scalars['ID']['input'];
  readonly url: Scalars['String']['input'];
};

export type CategoryProductListViewEvent = {
  readonly categoryId: Scalars['ID']['input'];
  readonly currentPage: Scalars['Int']['input'];
  readonly lastPage: Scalars['Int']['input'];
  readonly url: Scalars['String']['input'];
};

export type CategoryRecommendations = {
  readonly __typename?: 'CategoryRecommendations';
  readonly categories: ReadonlyArray<Maybe<Category>>;
  readonly totalCount: Scalars['Int']['output'];
};

export type CheckoutEvent = {
  readonly index: Scalars['Int']['input'];
  readonly option?: Scalars['String']['input'];
  readonly orderLines: ReadonlyArray<OrderLineInput>;
  readonly step: Scalars['String']['input'];
};

export type ContentViewEvent = {
  readonly contentId?: InputMaybe<Scalars['ID']['input']>;
  readonly url: Scalars['String']['input'];
};

export type EnumFilterInput = {
  readonly id: Scalars['ID']['input'];
  readonly values: ReadonlyArray<Scalars['ID']['input']>;
};

export type InformationEvent = {
  readonly name?: Scalars['String']['input'];
};

export type InterestEvent = {
  readonly name: Scalars['String']['input'];
  readonly value: Scalars['String']['input'];
};

export type Item = {
  readonly __typename?: 'Item';
  readonly id: Scalars['ID']['output'];
};

export type ItemViewEvent = {
  readonly categoryId?: InputMaybe<Scalars['ID']['input']>;
  readonly itemId: Scalars['ID']['input'];
};

export type LastSearchTerm = {
  readonly __typename?: 'LastSearchTerm';
  readonly hits: Scalars['Int']['output'];
  readonly searchDate?: Maybe<Scalars['DateTime']['output']>;
  readonly searchTerm: Scalars['String']['output'];
};

export type LastSearchTerms = {
  readonly __typename?: 'LastSearchTerms';
  readonly count: Scalars['Int']['output'];
  readonly searchTerms: ReadonlyArray<Maybe<LastSearchTerm>>;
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
  readonly tracking_init: Scalars['Boolean']['output'];
  readonly tracking_setPrivacyConsent?: Maybe<Scalars['Boolean']['output']>;
};


export type MutationTracking_AddEventsArgs = {
  events: ReadonlyArray<TrackingEventInput>;
};


export type MutationTracking_InitArgs = {
  event: StartSessionEvent;
};


export type MutationTracking_SetPrivacyConsentArgs = {
  consent: PrivacyConsentInput;
};

export type OrderEvent = {
  readonly orderId: Scalars['String']['input'];
  readonly orderLines: ReadonlyArray<OrderLineInput>;
  readonly promotions?: InputMaybe<ReadonlyArray<PromotionInput>>;
  readonly totalPrice: Scalars['Float']['input'];
};

export type OrderLineInput = {
  readonly categoryId?: InputMaybe<Scalars['ID']['input']>;
  readonly itemId: Scalars['ID']['input'];
  readonly name: Scalars['String']['input'];
  readonly price: Scalars['Float']['input'];
  readonly quantity: Scalars['Int']['input'];
  readonly sku: Scalars['String']['input'];
};

export type ParameterInput = {
  readonly name: Scalars['String']['input'];
  readonly values: ReadonlyArray<Scalars['String']['input']>;
};

export type PartnerAnalyticsFilter = {
  readonly channelId?: InputMaybe<Scalars['ID']['input']>;
  readonly from?: InputMaybe<Scalars['Date']['input']>;
  readonly to?: InputMaybe<Scalars['Date']['input']>;
};

export type PartnerCheckoutFunnel = {
  readonly __typename?: 'PartnerCheckoutFunnel';
  readonly addedToCart: Scalars['Int']['output'];
  readonly ordered: Scalars['Int']['output'];
  readonly startedCheckout: Scalars['Int']['output'];
  readonly steps: ReadonlyArray<PartnerCheckoutStep>;
  readonly viewedProduct: Scalars['Int']['output'];
};

export type PartnerCheckoutStep = {
  readonly __typename?: 'PartnerCheckoutStep';
  readonly index: Scalars['Int']['output'];
  readonly people: Scalars['Int']['output'];
  readonly step: Scalars['String']['output'];
};

export type PartnerSearchCount = {
  readonly __typename?: 'PartnerSearchCount';
  readonly hits: Scalars['Int']['output'];
  readonly searches: Scalars['Int']['output'];
  readonly term: Scalars['String']['output'];
};

export type PrivacyConsent = {
  readonly __typename?: 'PrivacyConsent';
  readonly givenAt: Scalars['DateTime']['output'];
  readonly marketing: Scalars['Boolean']['output'];
  readonly other: Scalars['Boolean']['output'];
  readonly tracking: Scalars['Boolean']['output'];
};

export type PrivacyConsentInput = {
  readonly marketing?: Scalars['Boolean']['input'];
  readonly other?: Scalars['Boolean']['input'];
  readonly tracking?: Scalars['Boolean']['input'];
};

export type Product = {
  readonly __typename?: 'Product';
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly recommendations: ProductRecommendations;
};


export type ProductRecommendationsArgs = {
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
  strategy?: ProductRecommendationStrategy;
};

export type ProductRecommendationStrategy =
  | 'AI_IMAGE'
  | 'BASKET'
  | 'ORDER'
  | 'PRODUCT';

export type ProductRecommendations = {
  readonly __typename?: 'ProductRecommendations';
  readonly products: ReadonlyArray<Maybe<Product>>;
  readonly totalCount: Scalars['Int']['output'];
};

export type ProductSourceInput =
  | 'BASKET'
  | 'DIRECT_ORDER'
  | 'NOTEPAD'
  | 'PRODUCT_VIEW'
  | 'QUICK_VIEW'
  | 'UNKNOWN';

export type ProductViewEvent = {
  readonly categoryId?: InputMaybe<Scalars['ID']['input']>;
  readonly itemId: Scalars['ID']['input'];
};

export type PromotionInput = {
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly voucherCode?: InputMaybe<Scalars['String']['input']>;
};

export type Query = {
  readonly __typename?: 'Query';
  readonly core_brandRecommendations: BrandRecommendations;
  readonly core_brandTopsellerRecommendations: ProductRecommendations;
  readonly core_categoryRecommendations: CategoryRecommendations;
  readonly core_lastSearchRecommendations: ProductRecommendations;
  readonly core_productRecommendations: ProductRecommendations;
  readonly core_searchTermRecommendations: SearchTermRecommendations;
  readonly core_topsellerRecommendations: ProductRecommendations;
  readonly partner_checkoutFunnel: PartnerCheckoutFunnel;
  readonly partner_searchesWithoutHits: ReadonlyArray<PartnerSearchCount>;
  readonly partner_topSearches: ReadonlyArray<PartnerSearchCount>;
  readonly tracking_lastSearchTerms: LastSearchTerms;
  readonly tracking_lastSeenItems: LastSeenItems;
  readonly tracking_privacyConsent?: Maybe<PrivacyConsent>;
};


export type QueryCore_BrandRecommendationsArgs = {
  categoryId: Scalars['String']['input'];
  paging?: RecommendationPaging;
};


export type QueryCore_BrandTopsellerRecommendationsArgs = {
  brandId: Scalars['String']['input'];
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
};


export type QueryCore_CategoryRecommendationsArgs = {
  categoryId: Scalars['String']['input'];
  paging?: RecommendationPaging;
};


export type QueryCore_LastSearchRecommendationsArgs = {
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
};


export type QueryCore_ProductRecommendationsArgs = {
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
  productIds: ReadonlyArray<Scalars['String']['input']>;
  strategy?: ProductRecommendationStrategy;
};


export type QueryCore_SearchTermRecommendationsArgs = {
  paging?: RecommendationPaging;
  searchTerm: Scalars['String']['input'];
};


export type QueryCore_TopsellerRecommendationsArgs = {
  categoryIds: ReadonlyArray<Scalars['String']['input']>;
  includingReducedProducts?: Scalars['Boolean']['input'];
  paging?: RecommendationPaging;
};


export type QueryPartner_CheckoutFunnelArgs = {
  filter?: PartnerAnalyticsFilter;
};


export type QueryPartner_SearchesWithoutHitsArgs = {
  filter?: PartnerAnalyticsFilter;
  limit?: Scalars['Int']['input'];
};


export type QueryPartner_TopSearchesArgs = {
  filter?: PartnerAnalyticsFilter;
  limit?: Scalars['Int']['input'];
};


export type QueryTracking_LastSearchTermsArgs = {
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryTracking_LastSeenItemsArgs = {
  userId?: InputMaybe<Scalars['ID']['input']>;
};

export type RecommendationPaging = {
  readonly limit?: Scalars['Int']['input'];
  readonly maxLimit?: InputMaybe<Scalars['Int']['input']>;
  readonly offset?: Scalars['Int']['input'];
};

export type RegistrationTypeInput =
  | 'GUEST'
  | 'REGISTERED';

export type RemoveFromBasketEvent = {
  readonly itemId: Scalars['ID']['input'];
};

export type RemoveFromWishlistEvent = {
  readonly itemId: Scalars['ID']['input'];
};

export type SearchEvent = {
  readonly query: Scalars['String']['input'];
  readonly results: ReadonlyArray<SearchResultInput>;
  readonly total: Scalars['Int']['input'];
};

export type SearchFilterEvent = {
  readonly filters: ReadonlyArray<EnumFilterInput>;
  readonly query: Scalars['String']['input'];
};

export type SearchResultInput = {
  readonly itemIds: ReadonlyArray<Scalars['ID']['input']>;
  readonly productId: Scalars['ID']['input'];
};

export type SearchTermRecommendations = {
  readonly __typename?: 'SearchTermRecommendations';
  readonly searchTerms: ReadonlyArray<Scalars['String']['output']>;
  readonly totalCount: Scalars['Int']['output'];
};

export type StartSessionEvent = {
  readonly ip: Scalars['String']['input'];
  readonly referrer?: InputMaybe<Scalars['String']['input']>;
  readonly url: Scalars['String']['input'];
};

export type TeaserClickEvent = {
  readonly teaserId: Scalars['ID']['input'];
};

export type TouchpointEvent = {
  readonly parameters?: InputMaybe<ReadonlyArray<ParameterInput>>;
  readonly referrer?: InputMaybe<Scalars['String']['input']>;
  readonly url: Scalars['String']['input'];
};

export type TrackingEventInput = {
  readonly addToBasket?: InputMaybe<AddToBasketEvent>;
  readonly addToWishlist?: InputMaybe<AddToWishlistEvent>;
  readonly categoryFilter?: InputMaybe<CategoryFilterEvent>;
  readonly categoryLandingPageView?: InputMaybe<CategoryLandingPageViewEvent>;
  readonly categoryProductListView?: InputMaybe<CategoryProductListViewEvent>;
  readonly checkout?: InputMaybe<CheckoutEvent>;
  readonly contentView?: InputMaybe<ContentViewEvent>;
  readonly information?: InputMaybe<InformationEvent>;
  readonly interest?: InputMaybe<InterestEvent>;
  readonly itemView?: InputMaybe<ItemViewEvent>;
  readonly order?: InputMaybe<OrderEvent>;
  readonly productView?: InputMaybe<ProductViewEvent>;
  readonly removeFromBasket?: InputMaybe<RemoveFromBasketEvent>;
  readonly removeFromWishlist?: InputMaybe<RemoveFromWishlistEvent>;
  readonly search?: InputMaybe<SearchEvent>;
  readonly searchFilter?: InputMaybe<SearchFilterEvent>;
  readonly startSession?: InputMaybe<StartSessionEvent>;
  readonly teaserClick?: InputMaybe<TeaserClickEvent>;
  readonly touchpoint?: InputMaybe<TouchpointEvent>;
  readonly userLogin?: InputMaybe<UserLoginEvent>;
  readonly userLogout?: InputMaybe<UserLogoutEvent>;
};

export type UserLoginEvent = {
  readonly customerNumber: Scalars['String']['input'];
  readonly firstName?: InputMaybe<Scalars['String']['input']>;
  readonly lastName?: InputMaybe<Scalars['String']['input']>;
  readonly registrationType?: RegistrationTypeInput;
  readonly salutation?: InputMaybe<Scalars['String']['input']>;
};

export type UserLogoutEvent = {
  readonly _?: InputMaybe<Scalars['Boolean']['input']>;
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
  Brand: Brand;
  Category: Category;
  Item: Item;
  Product: Product;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Brand:
    ( { __typename: 'Brand' }
    & GraphQLRecursivePick<FederationTypes['Brand'], {"id":true}> );
  Category:
    ( { __typename: 'Category' }
    & GraphQLRecursivePick<FederationTypes['Category'], {"id":true}> );
  Item:
    ( { __typename: 'Item' }
    & GraphQLRecursivePick<FederationTypes['Item'], {"id":true}> );
  Product:
    ( { __typename: 'Product' }
    & GraphQLRecursivePick<FederationTypes['Product'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AddToBasketEvent: AddToBasketEvent;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AddToWishlistEvent: AddToWishlistEvent;
  Brand: ResolverTypeWrapper<BrandMapper>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  BrandRecommendations: ResolverTypeWrapper<Omit<BrandRecommendations, 'brands'> & { brands: ReadonlyArray<Maybe<ResolversTypes['Brand']>> }>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Category: ResolverTypeWrapper<CategoryMapper>;
  CategoryFilterEvent: CategoryFilterEvent;
  CategoryLandingPageViewEvent: CategoryLandingPageViewEvent;
  CategoryProductListViewEvent: CategoryProductListViewEvent;
  CategoryRecommendations: ResolverTypeWrapper<Omit<CategoryRecommendations, 'categories'> & { categories: ReadonlyArray<Maybe<ResolversTypes['Category']>> }>;
  CheckoutEvent: CheckoutEvent;
  ContentViewEvent: ContentViewEvent;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  EnumFilterInput: EnumFilterInput;
  InformationEvent: InformationEvent;
  InterestEvent: InterestEvent;
  Item: ResolverTypeWrapper<ItemMapper>;
  ItemViewEvent: ItemViewEvent;
  LastSearchTerm: ResolverTypeWrapper<LastSearchTerm>;
  LastSearchTerms: ResolverTypeWrapper<LastSearchTerms>;
  LastSeenItem: ResolverTypeWrapper<Omit<LastSeenItem, 'item'> & { item: ResolversTypes['Item'] }>;
  LastSeenItems: ResolverTypeWrapper<Omit<LastSeenItems, 'items'> & { items: ReadonlyArray<Maybe<ResolversTypes['LastSeenItem']>> }>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  OrderEvent: OrderEvent;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  OrderLineInput: OrderLineInput;
  ParameterInput: ParameterInput;
  PartnerAnalyticsFilter: PartnerAnalyticsFilter;
  PartnerCheckoutFunnel: ResolverTypeWrapper<PartnerCheckoutFunnel>;
  PartnerCheckoutStep: ResolverTypeWrapper<PartnerCheckoutStep>;
  PartnerSearchCount: ResolverTypeWrapper<PartnerSearchCount>;
  PrivacyConsent: ResolverTypeWrapper<PrivacyConsent>;
  PrivacyConsentInput: PrivacyConsentInput;
  Product: ResolverTypeWrapper<ProductMapper>;
  ProductRecommendationStrategy: ProductRecommendationStrategy;
  ProductRecommendations: ResolverTypeWrapper<Omit<ProductRecommendations, 'products'> & { products: ReadonlyArray<Maybe<ResolversTypes['Product']>> }>;
  ProductSourceInput: ProductSourceInput;
  ProductViewEvent: ProductViewEvent;
  PromotionInput: PromotionInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RecommendationPaging: RecommendationPaging;
  RegistrationTypeInput: RegistrationTypeInput;
  RemoveFromBasketEvent: RemoveFromBasketEvent;
  RemoveFromWishlistEvent: RemoveFromWishlistEvent;
  SearchEvent: SearchEvent;
  SearchFilterEvent: SearchFilterEvent;
  SearchResultInput: SearchResultInput;
  SearchTermRecommendations: ResolverTypeWrapper<SearchTermRecommendations>;
  StartSessionEvent: StartSessionEvent;
  TeaserClickEvent: TeaserClickEvent;
  TouchpointEvent: TouchpointEvent;
  TrackingEventInput: TrackingEventInput;
  UserLoginEvent: UserLoginEvent;
  UserLogoutEvent: UserLogoutEvent;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AddToBasketEvent: AddToBasketEvent;
  ID: Scalars['ID']['output'];
  AddToWishlistEvent: AddToWishlistEvent;
  Brand: BrandMapper;
  Boolean: Scalars['Boolean']['output'];
  BrandRecommendations: Omit<BrandRecommendations, 'brands'> & { brands: ReadonlyArray<Maybe<ResolversParentTypes['Brand']>> };
  Int: Scalars['Int']['output'];
  Category: CategoryMapper;
  CategoryFilterEvent: CategoryFilterEvent;
  CategoryLandingPageViewEvent: CategoryLandingPageViewEvent;
  CategoryProductListViewEvent: CategoryProductListViewEvent;
  CategoryRecommendations: Omit<CategoryRecommendations, 'categories'> & { categories: ReadonlyArray<Maybe<ResolversParentTypes['Category']>> };
  CheckoutEvent: CheckoutEvent;
  ContentViewEvent: ContentViewEvent;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  EnumFilterInput: EnumFilterInput;
  InformationEvent: InformationEvent;
  InterestEvent: InterestEvent;
  Item: ItemMapper;
  ItemViewEvent: ItemViewEvent;
  LastSearchTerm: LastSearchTerm;
  LastSearchTerms: LastSearchTerms;
  LastSeenItem: Omit<LastSeenItem, 'item'> & { item: ResolversParentTypes['Item'] };
  LastSeenItems: Omit<LastSeenItems, 'items'> & { items: ReadonlyArray<Maybe<ResolversParentTypes['LastSeenItem']>> };
  Mutation: Record<PropertyKey, never>;
  OrderEvent: OrderEvent;
  Float: Scalars['Float']['output'];
  OrderLineInput: OrderLineInput;
  ParameterInput: ParameterInput;
  PartnerAnalyticsFilter: PartnerAnalyticsFilter;
  PartnerCheckoutFunnel: PartnerCheckoutFunnel;
  PartnerCheckoutStep: PartnerCheckoutStep;
  PartnerSearchCount: PartnerSearchCount;
  PrivacyConsent: PrivacyConsent;
  PrivacyConsentInput: PrivacyConsentInput;
  Product: ProductMapper;
  ProductRecommendations: Omit<ProductRecommendations, 'products'> & { products: ReadonlyArray<Maybe<ResolversParentTypes['Product']>> };
  ProductViewEvent: ProductViewEvent;
  PromotionInput: PromotionInput;
  Query: Record<PropertyKey, never>;
  RecommendationPaging: RecommendationPaging;
  RemoveFromBasketEvent: RemoveFromBasketEvent;
  RemoveFromWishlistEvent: RemoveFromWishlistEvent;
  SearchEvent: SearchEvent;
  SearchFilterEvent: SearchFilterEvent;
  SearchResultInput: SearchResultInput;
  SearchTermRecommendations: SearchTermRecommendations;
  StartSessionEvent: StartSessionEvent;
  TeaserClickEvent: TeaserClickEvent;
  TouchpointEvent: TouchpointEvent;
  TrackingEventInput: TrackingEventInput;
  UserLoginEvent: UserLoginEvent;
  UserLogoutEvent: UserLogoutEvent;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type BrandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Brand'] = ResolversParentTypes['Brand'], FederationReferenceType extends FederationReferenceTypes['Brand'] = FederationReferenceTypes['Brand']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Brand']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  topsellers?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<BrandTopsellersArgs, 'includingReducedProducts' | 'paging'>>;
};

export type BrandRecommendationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandRecommendations'] = ResolversParentTypes['BrandRecommendations']> = {
  brands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Brand']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CategoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category'], FederationReferenceType extends FederationReferenceTypes['Category'] = FederationReferenceTypes['Category']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Category']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  recommendations?: Resolver<ResolversTypes['CategoryRecommendations'], ParentType, ContextType, RequireFields<CategoryRecommendationsArgs, 'paging'>>;
  topsellers?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<CategoryTopsellersArgs, 'includingReducedProducts' | 'paging'>>;
};

export type CategoryRecommendationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryRecommendations'] = ResolversParentTypes['CategoryRecommendations']> = {
  categories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item'], FederationReferenceType extends FederationReferenceTypes['Item'] = FederationReferenceTypes['Item']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Item']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LastSearchTermResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LastSearchTerm'] = ResolversParentTypes['LastSearchTerm']> = {
  hits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  searchDate?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type LastSearchTermsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LastSearchTerms'] = ResolversParentTypes['LastSearchTerms']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  searchTerms?: Resolver<ReadonlyArray<Maybe<ResolversTypes['LastSearchTerm']>>, ParentType, ContextType>;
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
  tracking_init?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationTracking_InitArgs, 'event'>>;
  tracking_setPrivacyConsent?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationTracking_SetPrivacyConsentArgs, 'consent'>>;
};

export type PartnerCheckoutFunnelResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCheckoutFunnel'] = ResolversParentTypes['PartnerCheckoutFunnel']> = {
  addedToCart?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  ordered?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  startedCheckout?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  steps?: Resolver<ReadonlyArray<ResolversTypes['PartnerCheckoutStep']>, ParentType, ContextType>;
  viewedProduct?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PartnerCheckoutStepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerCheckoutStep'] = ResolversParentTypes['PartnerCheckoutStep']> = {
  index?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  people?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  step?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PartnerSearchCountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerSearchCount'] = ResolversParentTypes['PartnerSearchCount']> = {
  hits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  searches?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  term?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PrivacyConsentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PrivacyConsent'] = ResolversParentTypes['PrivacyConsent']> = {
  givenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  marketing?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  other?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  tracking?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'], FederationReferenceType extends FederationReferenceTypes['Product'] = FederationReferenceTypes['Product']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Product']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  recommendations?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<ProductRecommendationsArgs, 'includingReducedProducts' | 'paging' | 'strategy'>>;
};

export type ProductRecommendationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductRecommendations'] = ResolversParentTypes['ProductRecommendations']> = {
  products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  core_brandRecommendations?: Resolver<ResolversTypes['BrandRecommendations'], ParentType, ContextType, RequireFields<QueryCore_BrandRecommendationsArgs, 'categoryId' | 'paging'>>;
  core_brandTopsellerRecommendations?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<QueryCore_BrandTopsellerRecommendationsArgs, 'brandId' | 'includingReducedProducts' | 'paging'>>;
  core_categoryRecommendations?: Resolver<ResolversTypes['CategoryRecommendations'], ParentType, ContextType, RequireFields<QueryCore_CategoryRecommendationsArgs, 'categoryId' | 'paging'>>;
  core_lastSearchRecommendations?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<QueryCore_LastSearchRecommendationsArgs, 'includingReducedProducts' | 'paging'>>;
  core_productRecommendations?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<QueryCore_ProductRecommendationsArgs, 'includingReducedProducts' | 'paging' | 'productIds' | 'strategy'>>;
  core_searchTermRecommendations?: Resolver<ResolversTypes['SearchTermRecommendations'], ParentType, ContextType, RequireFields<QueryCore_SearchTermRecommendationsArgs, 'paging' | 'searchTerm'>>;
  core_topsellerRecommendations?: Resolver<ResolversTypes['ProductRecommendations'], ParentType, ContextType, RequireFields<QueryCore_TopsellerRecommendationsArgs, 'categoryIds' | 'includingReducedProducts' | 'paging'>>;
  partner_checkoutFunnel?: Resolver<ResolversTypes['PartnerCheckoutFunnel'], ParentType, ContextType, RequireFields<QueryPartner_CheckoutFunnelArgs, 'filter'>>;
  partner_searchesWithoutHits?: Resolver<ReadonlyArray<ResolversTypes['PartnerSearchCount']>, ParentType, ContextType, RequireFields<QueryPartner_SearchesWithoutHitsArgs, 'filter' | 'limit'>>;
  partner_topSearches?: Resolver<ReadonlyArray<ResolversTypes['PartnerSearchCount']>, ParentType, ContextType, RequireFields<QueryPartner_TopSearchesArgs, 'filter' | 'limit'>>;
  tracking_lastSearchTerms?: Resolver<ResolversTypes['LastSearchTerms'], ParentType, ContextType, Partial<QueryTracking_LastSearchTermsArgs>>;
  tracking_lastSeenItems?: Resolver<ResolversTypes['LastSeenItems'], ParentType, ContextType, Partial<QueryTracking_LastSeenItemsArgs>>;
  tracking_privacyConsent?: Resolver<Maybe<ResolversTypes['PrivacyConsent']>, ParentType, ContextType>;
};

export type SearchTermRecommendationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchTermRecommendations'] = ResolversParentTypes['SearchTermRecommendations']> = {
  searchTerms?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Brand?: BrandResolvers<ContextType>;
  BrandRecommendations?: BrandRecommendationsResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  CategoryRecommendations?: CategoryRecommendationsResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Item?: ItemResolvers<ContextType>;
  LastSearchTerm?: LastSearchTermResolvers<ContextType>;
  LastSearchTerms?: LastSearchTermsResolvers<ContextType>;
  LastSeenItem?: LastSeenItemResolvers<ContextType>;
  LastSeenItems?: LastSeenItemsResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PartnerCheckoutFunnel?: PartnerCheckoutFunnelResolvers<ContextType>;
  PartnerCheckoutStep?: PartnerCheckoutStepResolvers<ContextType>;
  PartnerSearchCount?: PartnerSearchCountResolvers<ContextType>;
  PrivacyConsent?: PrivacyConsentResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductRecommendations?: ProductRecommendationsResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  SearchTermRecommendations?: SearchTermRecommendationsResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ProductMapper, ItemMapper, BaseAttributeMapper, CategoryMapper, ProductSearchResultMapper, SearchResultEntryMapper, SearchItemMapper } from '../mappers.ts';
import type { Context } from '../context.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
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

export type Availability = {
  readonly __typename?: 'Availability';
  readonly availabilityText?: Maybe<Scalars['String']['output']>;
  readonly available: Scalars['Boolean']['output'];
  readonly maxQuantity: Scalars['Int']['output'];
  readonly minQuantity: Scalars['Int']['output'];
};

export type BaseAttribute = ItemAttribute & {
  readonly __typename?: 'BaseAttribute';
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
};

export type Brand = {
  readonly __typename?: 'Brand';
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type Category = {
  readonly __typename?: 'Category';
  readonly ancestors: ReadonlyArray<Maybe<Category>>;
  readonly children: ReadonlyArray<Maybe<Category>>;
  readonly id: Scalars['ID']['output'];
  readonly idsDown: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly parent?: Maybe<Category>;
  readonly products?: Maybe<SearchResult>;
};


export type CategoryAncestorsArgs = {
  order?: SortOrder;
};


export type CategoryChildrenArgs = {
  order?: SortOrder;
};


export type CategoryProductsArgs = {
  filter?: CategorySearchFilter;
  paging?: SearchPaging;
};

export type CategorySearchFilter = {
  readonly byUser?: Scalars['Boolean']['input'];
};

export type Image = {
  readonly __typename?: 'Image';
  readonly alt?: Maybe<Scalars['String']['output']>;
  readonly fileName: Scalars['String']['output'];
  readonly rank: Scalars['Int']['output'];
  readonly url: Scalars['String']['output'];
};

export type Item = {
  readonly __typename?: 'Item';
  readonly availability: Availability;
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<Image>;
  readonly images?: Maybe<ReadonlyArray<Image>>;
  readonly oldPrice?: Maybe<Money>;
  readonly price?: Maybe<Money>;
  readonly product: Product;
  readonly sku: Scalars['String']['output'];
  readonly variations: ReadonlyArray<Maybe<ItemAttribute>>;
};

export type ItemAttribute = {
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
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
  readonly echo: Scalars['String']['output'];
};


export type MutationEchoArgs = {
  message: Scalars['String']['input'];
};

export type Product = {
  readonly __typename?: 'Product';
  readonly bestVariation?: Maybe<Item>;
  readonly brand?: Maybe<Brand>;
  readonly breadcrumb: ReadonlyArray<Maybe<Category>>;
  readonly categories: ReadonlyArray<Maybe<Category>>;
  readonly category?: Maybe<Category>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly image?: Maybe<Image>;
  readonly name: Scalars['String']['output'];
  readonly variations: ReadonlyArray<Maybe<Item>>;
};


export type ProductBreadcrumbArgs = {
  categoryId?: InputMaybe<Scalars['String']['input']>;
  order?: SortOrder;
};


export type ProductVariationsArgs = {
  sortBy?: Scalars['String']['input'];
};

export type ProductSearchResult = {
  readonly __typename?: 'ProductSearchResult';
  readonly entries: ReadonlyArray<Maybe<SearchResultEntry>>;
  readonly totalCount: Scalars['Int']['output'];
};

export type Query = {
  readonly __typename?: 'Query';
  readonly core_category?: Maybe<Category>;
  readonly core_item?: Maybe<Item>;
  readonly core_mainCategories: ReadonlyArray<Maybe<Category>>;
  readonly core_product?: Maybe<Product>;
  readonly core_search?: Maybe<SearchResult>;
  readonly version?: Maybe<Scalars['String']['output']>;
};


export type QueryCore_CategoryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_ItemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_MainCategoriesArgs = {
  order?: SortOrder;
};


export type QueryCore_ProductArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_SearchArgs = {
  filter: SearchFilter;
  paging?: SearchPaging;
};

export type SearchFilter = {
  readonly byUser?: Scalars['Boolean']['input'];
  readonly category?: InputMaybe<Scalars['ID']['input']>;
  readonly searchTerm?: InputMaybe<Scalars['String']['input']>;
};

export type SearchItem = {
  readonly __typename?: 'SearchItem';
  readonly item: Item;
  readonly variations: ReadonlyArray<Maybe<ItemAttribute>>;
};

export type SearchPaging = {
  readonly limit?: InputMaybe<Scalars['Int']['input']>;
  readonly offset?: Scalars['Int']['input'];
};

export type SearchResult = ProductSearchResult;

export type SearchResultEntry = {
  readonly __typename?: 'SearchResultEntry';
  readonly bestItem: SearchItem;
  readonly product: Product;
  readonly searchItems: ReadonlyArray<Maybe<SearchItem>>;
};

export type SortOrder =
  | 'ASC'
  | 'DESC';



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
  Product: Product;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  Item:
    ( { __typename: 'Item' }
    & GraphQLRecursivePick<FederationTypes['Item'], {"id":true}> );
  Product:
    ( { __typename: 'Product' }
    & GraphQLRecursivePick<FederationTypes['Product'], {"id":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  SearchResult: ( ProductSearchResultMapper & { __typename: 'ProductSearchResult' } );
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  ItemAttribute: ( BaseAttributeMapper & { __typename: 'BaseAttribute' } );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Availability: ResolverTypeWrapper<Availability>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  BaseAttribute: ResolverTypeWrapper<BaseAttributeMapper>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  Brand: ResolverTypeWrapper<Brand>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Category: ResolverTypeWrapper<CategoryMapper>;
  CategorySearchFilter: CategorySearchFilter;
  Image: ResolverTypeWrapper<Image>;
  Item: ResolverTypeWrapper<ItemMapper>;
  ItemAttribute: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ItemAttribute']>;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Product: ResolverTypeWrapper<ProductMapper>;
  ProductSearchResult: ResolverTypeWrapper<ProductSearchResultMapper>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  SearchFilter: SearchFilter;
  SearchItem: ResolverTypeWrapper<SearchItemMapper>;
  SearchPaging: SearchPaging;
  SearchResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['SearchResult']>;
  SearchResultEntry: ResolverTypeWrapper<SearchResultEntryMapper>;
  SortOrder: SortOrder;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Availability: Availability;
  Boolean: Scalars['Boolean']['output'];
  Int: Scalars['Int']['output'];
  BaseAttribute: BaseAttributeMapper;
  BigDecimal: Scalars['BigDecimal']['output'];
  Brand: Brand;
  ID: Scalars['ID']['output'];
  Category: CategoryMapper;
  CategorySearchFilter: CategorySearchFilter;
  Image: Image;
  Item: ItemMapper;
  ItemAttribute: ResolversInterfaceTypes<ResolversParentTypes>['ItemAttribute'];
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  Product: ProductMapper;
  ProductSearchResult: ProductSearchResultMapper;
  Query: Record<PropertyKey, never>;
  SearchFilter: SearchFilter;
  SearchItem: SearchItemMapper;
  SearchPaging: SearchPaging;
  SearchResult: ResolversUnionTypes<ResolversParentTypes>['SearchResult'];
  SearchResultEntry: SearchResultEntryMapper;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AvailabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Availability'] = ResolversParentTypes['Availability']> = {
  availabilityText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  minQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BaseAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BaseAttribute'] = ResolversParentTypes['BaseAttribute']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
}

export type BrandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Brand'] = ResolversParentTypes['Brand']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CategoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category']> = {
  ancestors?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryAncestorsArgs, 'order'>>;
  children?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryChildrenArgs, 'order'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  idsDown?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  products?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<CategoryProductsArgs, 'filter' | 'paging'>>;
};

export type ImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Image'] = ResolversParentTypes['Image']> = {
  alt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rank?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item'], FederationReferenceType extends FederationReferenceTypes['Item'] = FederationReferenceTypes['Item']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Item']> | FederationReferenceType, FederationReferenceType, ContextType>;
  availability?: Resolver<ResolversTypes['Availability'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  images?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Image']>>, ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  sku?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
};

export type ItemAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemAttribute'] = ResolversParentTypes['ItemAttribute']> = {
  __resolveType: TypeResolveFn<'BaseAttribute', ParentType, ContextType>;
};

export type MoneyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  currencyCode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  currencySymbol?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  intAmount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  precision?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  stringValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  echo?: Resolver<ResolversTypes['String'], ParentType, ContextType, RequireFields<MutationEchoArgs, 'message'>>;
};

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'], FederationReferenceType extends FederationReferenceTypes['Product'] = FederationReferenceTypes['Product']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Product']> | FederationReferenceType, FederationReferenceType, ContextType>;
  bestVariation?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  brand?: Resolver<Maybe<ResolversTypes['Brand']>, ParentType, ContextType>;
  breadcrumb?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<ProductBreadcrumbArgs, 'order'>>;
  categories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType>;
  category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<ProductVariationsArgs, 'sortBy'>>;
};

export type ProductSearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductSearchResult'] = ResolversParentTypes['ProductSearchResult']> = {
  entries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchResultEntry']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  core_category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType, RequireFields<QueryCore_CategoryArgs, 'id'>>;
  core_item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryCore_ItemArgs, 'id'>>;
  core_mainCategories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<QueryCore_MainCategoriesArgs, 'order'>>;
  core_product?: Resolver<Maybe<ResolversTypes['Product']>, ParentType, ContextType, RequireFields<QueryCore_ProductArgs, 'id'>>;
  core_search?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<QueryCore_SearchArgs, 'filter' | 'paging'>>;
  version?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SearchItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchItem'] = ResolversParentTypes['SearchItem']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
};

export type SearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResult'] = ResolversParentTypes['SearchResult']> = {
  __resolveType: TypeResolveFn<'ProductSearchResult', ParentType, ContextType>;
};

export type SearchResultEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResultEntry'] = ResolversParentTypes['SearchResultEntry']> = {
  bestItem?: Resolver<ResolversTypes['SearchItem'], ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  searchItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchItem']>>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Availability?: AvailabilityResolvers<ContextType>;
  BaseAttribute?: BaseAttributeResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  Brand?: BrandResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemAttribute?: ItemAttributeResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductSearchResult?: ProductSearchResultResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  SearchItem?: SearchItemResolvers<ContextType>;
  SearchResult?: SearchResultResolvers<ContextType>;
  SearchResultEntry?: SearchResultEntryResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

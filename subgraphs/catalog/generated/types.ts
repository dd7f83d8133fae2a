import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ProductMapper, ItemMapper, BaseAttributeMapper, ColorAttributeMapper, ValueWithUnitAttributeMapper, BaseFeatureMapper, ValueWithUnitFeatureMapper, BrandMapper, ReviewsMapper, CategoryMapper, SearchSuggestMapper, ProductSuggestMapper, BrandSuggestMapper, CategorySuggestMapper, ProductSearchResultMapper, SearchResultEntryMapper, SearchItemMapper, SearchResultCategoryMapper } from '../mappers.ts';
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
  _FieldSet: { input: string; output: string; }
};

export type Asset = Document | Image | Video;

export type Availability = {
  readonly __typename?: 'Availability';
  readonly availabilityText?: Maybe<Scalars['String']['output']>;
  readonly available: Scalars['Boolean']['output'];
  readonly maxQuantity: Scalars['Int']['output'];
  readonly minQuantity: Scalars['Int']['output'];
};

export type Badge = {
  readonly __typename?: 'Badge';
  readonly name: Scalars['String']['output'];
  readonly type: Scalars['String']['output'];
};

export type BaseAttribute = ItemAttribute & {
  readonly __typename?: 'BaseAttribute';
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
  readonly values: ReadonlyArray<Maybe<BaseValue>>;
};

export type BaseFeature = ProductFeature & {
  readonly __typename?: 'BaseFeature';
  readonly displayName: Scalars['String']['output'];
  readonly images: ReadonlyArray<Maybe<Image>>;
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
  readonly value: Scalars['String']['output'];
  readonly values: ReadonlyArray<Maybe<BaseValue>>;
};

export type BaseValue = {
  readonly __typename?: 'BaseValue';
  readonly images: ReadonlyArray<Maybe<Image>>;
  readonly value: Scalars['String']['output'];
};

export type Brand = {
  readonly __typename?: 'Brand';
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<Image>;
  readonly name: Scalars['String']['output'];
  readonly productCount: Scalars['Int']['output'];
  readonly products: ReadonlyArray<Maybe<Product>>;
};


export type BrandProductsArgs = {
  paging?: Paging;
};

export type BrandSuggest = {
  readonly __typename?: 'BrandSuggest';
  readonly brands: ReadonlyArray<Maybe<Brand>>;
  readonly match: Scalars['String']['output'];
};


export type BrandSuggestBrandsArgs = {
  limit?: Scalars['Int']['input'];
};

export type Category = {
  readonly __typename?: 'Category';
  readonly ancestors: ReadonlyArray<Maybe<Category>>;
  readonly children: ReadonlyArray<Maybe<Category>>;
  readonly id: Scalars['ID']['output'];
  readonly idsDown: Scalars['String']['output'];
  readonly isHiddenFor: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly navigationFlyout?: Maybe<Image>;
  readonly parent?: Maybe<Category>;
  readonly products?: Maybe<SearchResult>;
};


export type CategoryAncestorsArgs = {
  order?: SortOrder;
};


export type CategoryChildrenArgs = {
  hidden?: InputMaybe<CategoryHiddenStatus>;
  order?: SortOrder;
};


export type CategoryIsHiddenForArgs = {
  param?: CategoryHiddenStatus;
};


export type CategoryProductsArgs = {
  filter?: CategorySearchFilter;
  paging?: SearchPaging;
};

export type CategoryHiddenStatus =
  | 'AFTER_SEARCH_NAVIGATION'
  | 'LEFT_NAVIGATION'
  | 'TOP_NAVIGATION';

export type CategorySearchFilter = {
  readonly byUser?: Scalars['Boolean']['input'];
  readonly enumFilters?: ReadonlyArray<EnumFilterInput>;
  readonly groupBy?: InputMaybe<Scalars['String']['input']>;
  readonly rangeFilters?: ReadonlyArray<RangeFilterInput>;
};

export type CategorySearchSuggest = {
  readonly __typename?: 'CategorySearchSuggest';
  readonly category: Category;
  readonly searchTerm: Scalars['String']['output'];
  readonly totalCount: Scalars['Int']['output'];
};

export type CategorySuggest = {
  readonly __typename?: 'CategorySuggest';
  readonly categories: ReadonlyArray<Maybe<Category>>;
  readonly match: Scalars['String']['output'];
};


export type CategorySuggestCategoriesArgs = {
  limit?: Scalars['Int']['input'];
};

export type ColorAttribute = ItemAttribute & {
  readonly __typename?: 'ColorAttribute';
  readonly cssColorCode?: Maybe<Scalars['String']['output']>;
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
};

export type CreateReview = {
  readonly author: Scalars['String']['input'];
  readonly email: Scalars['String']['input'];
  readonly message: Scalars['String']['input'];
  readonly productId: Scalars['ID']['input'];
  readonly rating: Scalars['Int']['input'];
  readonly title: Scalars['String']['input'];
};

export type Document = {
  readonly __typename?: 'Document';
  readonly displayName?: Maybe<Scalars['String']['output']>;
  readonly fileName: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
};

export type EnumFilter = Filter & {
  readonly __typename?: 'EnumFilter';
  readonly displayName: Scalars['String']['output'];
  readonly enumFilterValues: ReadonlyArray<Maybe<EnumFilterValue>>;
  readonly id: Scalars['ID']['output'];
};

export type EnumFilterInput = {
  readonly id: Scalars['ID']['input'];
  readonly values: ReadonlyArray<Scalars['ID']['input']>;
};

export type EnumFilterValue = {
  readonly __typename?: 'EnumFilterValue';
  readonly count: Scalars['Int']['output'];
  readonly displayValue: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly selected: Scalars['Boolean']['output'];
};

export type Filter = {
  readonly displayName: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
};

export type Image = {
  readonly __typename?: 'Image';
  readonly alt?: Maybe<Scalars['String']['output']>;
  readonly boUrl?: Maybe<Scalars['String']['output']>;
  readonly fileName: Scalars['String']['output'];
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly imageRole?: Maybe<ImageRole>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly rank: Scalars['Int']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly url: Scalars['String']['output'];
  readonly width?: Maybe<Scalars['Int']['output']>;
};

export type ImageRole =
  | 'CROPPED_IMAGE'
  | 'DETAIL_IMAGE'
  | 'MAIN_IMAGE'
  | 'MANUFACTURER_IMAGE'
  | 'PATTERN_IMAGE'
  | 'REARVIEW_IMAGE'
  | 'ZOOM_IMAGE';

export type Item = {
  readonly __typename?: 'Item';
  readonly additionalImages: ReadonlyArray<Maybe<Image>>;
  readonly assets: ReadonlyArray<Maybe<Asset>>;
  readonly availability: Availability;
  readonly badges: ReadonlyArray<Maybe<Badge>>;
  /** @deprecated Field no longer supported */
  readonly color?: Maybe<ItemColor>;
  readonly documents: ReadonlyArray<Maybe<Document>>;
  readonly ean?: Maybe<Scalars['String']['output']>;
  readonly features: ReadonlyArray<Maybe<ItemAttribute>>;
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<Image>;
  readonly images?: Maybe<ReadonlyArray<Image>>;
  readonly oldPrice?: Maybe<Money>;
  readonly price?: Maybe<Money>;
  readonly product: Product;
  readonly recommendations: ItemRecommendations;
  readonly relations: ReadonlyArray<Maybe<ProductRelations>>;
  readonly rrpPrice?: Maybe<Money>;
  readonly services: ReadonlyArray<Maybe<ProductService>>;
  readonly shortDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly size?: Maybe<Scalars['String']['output']>;
  readonly sku: Scalars['String']['output'];
  readonly specifications: ReadonlyArray<Specification>;
  readonly variations: ReadonlyArray<Maybe<ItemAttribute>>;
  readonly videos: ReadonlyArray<Maybe<Video>>;
};


export type ItemAdditionalImagesArgs = {
  roles?: ReadonlyArray<ImageRole>;
};


export type ItemRecommendationsArgs = {
  paging?: RecommendationPaging;
};


export type ItemRelationsArgs = {
  paging?: RelationsPaging;
  type?: InputMaybe<Scalars['String']['input']>;
};

export type ItemAttribute = {
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
};

export type ItemColor = {
  readonly __typename?: 'ItemColor';
  readonly displayName: Scalars['String']['output'];
  readonly searchColor?: Maybe<SearchColor>;
};

export type ItemRecommendations = {
  readonly __typename?: 'ItemRecommendations';
  readonly items: ReadonlyArray<Maybe<Item>>;
  readonly totalCount: Scalars['Int']['output'];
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
  readonly novosales_createReview: Scalars['Boolean']['output'];
  readonly novosales_updateReview: Scalars['Boolean']['output'];
};


export type MutationEchoArgs = {
  message: Scalars['String']['input'];
};


export type MutationNovosales_CreateReviewArgs = {
  input: CreateReview;
};


export type MutationNovosales_UpdateReviewArgs = {
  input: UpdateReview;
};

export type Paging = {
  readonly limit?: Scalars['Int']['input'];
  readonly offset?: Scalars['Int']['input'];
};

export type Product = {
  readonly __typename?: 'Product';
  readonly additionalImages: ReadonlyArray<Maybe<Image>>;
  readonly assets: ReadonlyArray<Maybe<Asset>>;
  readonly bestVariation?: Maybe<Item>;
  readonly brand?: Maybe<Brand>;
  readonly breadcrumb: ReadonlyArray<Maybe<Category>>;
  readonly categories: ReadonlyArray<Maybe<Category>>;
  readonly category?: Maybe<Category>;
  readonly documents: ReadonlyArray<Maybe<Document>>;
  readonly features: ReadonlyArray<Maybe<ProductFeature>>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly image?: Maybe<Image>;
  readonly longDescription?: Maybe<Scalars['String']['output']>;
  readonly materials: ReadonlyArray<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly reviews: Reviews;
  readonly sellingPoints: ReadonlyArray<Scalars['String']['output']>;
  readonly shortDescription?: Maybe<Scalars['String']['output']>;
  readonly specifications: ReadonlyArray<Specification>;
  readonly variations: ReadonlyArray<Maybe<Item>>;
  readonly vat?: Maybe<Scalars['String']['output']>;
  readonly videos: ReadonlyArray<Maybe<Video>>;
};


export type ProductAdditionalImagesArgs = {
  roles?: ReadonlyArray<ImageRole>;
};


export type ProductBreadcrumbArgs = {
  categoryId?: InputMaybe<Scalars['String']['input']>;
  order?: SortOrder;
};


export type ProductLongDescriptionArgs = {
  format?: TextFormat;
};


export type ProductVariationsArgs = {
  sortBy?: Scalars['String']['input'];
};

export type ProductFeature = {
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
};

export type ProductRelation = {
  readonly __typename?: 'ProductRelation';
  readonly attributes: ReadonlyArray<Maybe<RelationAttribute>>;
  readonly relation: RelatedProduct;
};

export type ProductRelations = {
  readonly __typename?: 'ProductRelations';
  readonly displayName?: Maybe<Scalars['String']['output']>;
  readonly relations: ReadonlyArray<Maybe<ProductRelation>>;
  readonly totalCount: Scalars['Int']['output'];
  readonly type: Scalars['String']['output'];
};

export type ProductSearchResult = {
  readonly __typename?: 'ProductSearchResult';
  readonly entries: ReadonlyArray<Maybe<SearchResultEntry>>;
  readonly filters: ReadonlyArray<Maybe<Filter>>;
  /** @deprecated Field no longer supported */
  readonly groupBy: ReadonlyArray<Scalars['String']['output']>;
  readonly minPrice: Scalars['String']['output'];
  readonly selectedCategory?: Maybe<SearchResultCategory>;
  readonly sorts: ReadonlyArray<Maybe<SearchSort>>;
  readonly totalCount: Scalars['Int']['output'];
};


export type ProductSearchResultSelectedCategoryArgs = {
  hidden?: CategoryHiddenStatus;
};

export type ProductService = {
  readonly __typename?: 'ProductService';
  readonly html: Scalars['String']['output'];
  readonly id: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
};

export type ProductSuggest = {
  readonly __typename?: 'ProductSuggest';
  readonly match: Scalars['String']['output'];
  readonly products: ReadonlyArray<Maybe<Product>>;
};


export type ProductSuggestProductsArgs = {
  limit?: Scalars['Int']['input'];
};

export type Query = {
  readonly __typename?: 'Query';
  readonly core_brand?: Maybe<Brand>;
  readonly core_category?: Maybe<Category>;
  readonly core_item?: Maybe<Item>;
  readonly core_itemRecommendations: ItemRecommendations;
  readonly core_items: ReadonlyArray<Maybe<Item>>;
  readonly core_mainCategories: ReadonlyArray<Maybe<Category>>;
  readonly core_product?: Maybe<Product>;
  readonly core_products: ReadonlyArray<Maybe<Product>>;
  readonly core_search?: Maybe<SearchResult>;
  readonly core_searchSuggest: SearchSuggest;
  readonly version?: Maybe<Scalars['String']['output']>;
};


export type QueryCore_BrandArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_CategoryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_ItemArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_ItemRecommendationsArgs = {
  itemId: Scalars['String']['input'];
  paging?: RecommendationPaging;
};


export type QueryCore_ItemsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QueryCore_MainCategoriesArgs = {
  order?: SortOrder;
};


export type QueryCore_ProductArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_ProductsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QueryCore_SearchArgs = {
  filter: SearchFilter;
  paging?: SearchPaging;
};


export type QueryCore_SearchSuggestArgs = {
  query: Scalars['String']['input'];
};

export type RangeDoubleFilter = Filter & {
  readonly __typename?: 'RangeDoubleFilter';
  readonly displayName: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly max: Scalars['Float']['output'];
  readonly maxSelected: Scalars['Float']['output'];
  readonly min: Scalars['Float']['output'];
  readonly minSelected: Scalars['Float']['output'];
  readonly unit?: Maybe<Scalars['String']['output']>;
};

export type RangeFilterInput = {
  readonly from: Scalars['Float']['input'];
  readonly id: Scalars['ID']['input'];
  readonly to: Scalars['Float']['input'];
};

export type RangePriceFilter = Filter & {
  readonly __typename?: 'RangePriceFilter';
  readonly count: Scalars['Int']['output'];
  readonly displayName: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly max: Money;
  readonly maxSelected: Money;
  readonly min: Money;
  readonly minSelected: Money;
  readonly percentileBoundaries: ReadonlyArray<Maybe<Money>>;
};

export type Rating =
  | 'FIVE'
  | 'FOUR'
  | 'ONE'
  | 'THREE'
  | 'TWO';

export type RatingFilter = Filter & {
  readonly __typename?: 'RatingFilter';
  readonly displayName: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly ratingFilterValues: ReadonlyArray<Maybe<RatingFilterValue>>;
};

export type RatingFilterValue = {
  readonly __typename?: 'RatingFilterValue';
  readonly count?: Maybe<Scalars['Int']['output']>;
  readonly displayValue?: Maybe<Scalars['String']['output']>;
  readonly rating: Rating;
  readonly selected?: Maybe<Scalars['Boolean']['output']>;
};

export type RecommendationPaging = {
  readonly limit?: Scalars['Int']['input'];
  readonly maxLimit?: InputMaybe<Scalars['Int']['input']>;
  readonly offset?: Scalars['Int']['input'];
};

export type RelatedProduct = Item | Product;

export type RelationAttribute = {
  readonly __typename?: 'RelationAttribute';
  readonly displayName?: Maybe<Scalars['String']['output']>;
  readonly values: ReadonlyArray<Maybe<BaseValue>>;
};

export type RelationsPaging = {
  readonly limit?: Scalars['Int']['input'];
  readonly offset?: Scalars['Int']['input'];
};

export type Review = {
  readonly __typename?: 'Review';
  readonly author: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly helpfulCount: Scalars['Int']['output'];
  readonly id: Scalars['ID']['output'];
  readonly message: Scalars['String']['output'];
  readonly notHelpfulCount: Scalars['Int']['output'];
  readonly rating: Scalars['Int']['output'];
  readonly title: Scalars['String']['output'];
};

export type Reviews = {
  readonly __typename?: 'Reviews';
  readonly average: Scalars['Float']['output'];
  readonly bestRating: Scalars['Int']['output'];
  readonly count: Scalars['Int']['output'];
  readonly reviews: ReadonlyArray<Maybe<Review>>;
  readonly worstRating: Scalars['Int']['output'];
};


export type ReviewsReviewsArgs = {
  paging?: Paging;
};

export type SearchColor = {
  readonly __typename?: 'SearchColor';
  readonly displayName: Scalars['String']['output'];
};

export type SearchFilter = {
  readonly byUser?: Scalars['Boolean']['input'];
  readonly category?: InputMaybe<Scalars['ID']['input']>;
  readonly enumFilters?: ReadonlyArray<EnumFilterInput>;
  readonly groupBy?: InputMaybe<Scalars['String']['input']>;
  readonly rangeFilters?: ReadonlyArray<RangeFilterInput>;
  readonly searchTerm?: InputMaybe<Scalars['String']['input']>;
};

export type SearchItem = {
  readonly __typename?: 'SearchItem';
  readonly groupBy: ReadonlyArray<Maybe<ItemAttribute>>;
  readonly item: Item;
  readonly variations: ReadonlyArray<Maybe<ItemAttribute>>;
};

export type SearchPaging = {
  readonly limit?: InputMaybe<Scalars['Int']['input']>;
  readonly offset?: Scalars['Int']['input'];
  readonly sortBy?: InputMaybe<Scalars['String']['input']>;
};

export type SearchResult = ProductSearchResult;

export type SearchResultCategory = {
  readonly __typename?: 'SearchResultCategory';
  readonly category?: Maybe<Category>;
  readonly children: ReadonlyArray<Maybe<SearchResultCategory>>;
  readonly count: Scalars['Int']['output'];
};

export type SearchResultEntry = {
  readonly __typename?: 'SearchResultEntry';
  readonly antiHeroArticle: Scalars['Boolean']['output'];
  readonly bestItem: SearchItem;
  readonly heroArticle: Scalars['Boolean']['output'];
  /** @deprecated Field no longer supported */
  readonly items: ReadonlyArray<Maybe<Item>>;
  readonly product: Product;
  readonly searchItems: ReadonlyArray<Maybe<SearchItem>>;
};

export type SearchSort = {
  readonly __typename?: 'SearchSort';
  readonly displayName: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly selected: Scalars['Boolean']['output'];
};

export type SearchSuggest = {
  readonly __typename?: 'SearchSuggest';
  readonly brandSuggests: ReadonlyArray<Maybe<BrandSuggest>>;
  readonly categorySearchSuggests: ReadonlyArray<Maybe<CategorySearchSuggest>>;
  readonly categorySuggests: ReadonlyArray<Maybe<CategorySuggest>>;
  readonly productSuggests: ReadonlyArray<Maybe<ProductSuggest>>;
  readonly topSearchSuggests: ReadonlyArray<Maybe<TopSearchSuggest>>;
};

export type SetReviewHelpful = {
  readonly value: Scalars['Boolean']['input'];
};

export type SortOrder =
  | 'ASC'
  | 'DESC';

export type Specification = {
  readonly __typename?: 'Specification';
  readonly booleanValue?: Maybe<Scalars['Boolean']['output']>;
  readonly colorValue?: Maybe<Scalars['String']['output']>;
  readonly dateValue?: Maybe<Scalars['Date']['output']>;
  readonly decimalValue?: Maybe<Scalars['BigDecimal']['output']>;
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  readonly enumValues?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly group?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly integerValue?: Maybe<Scalars['Int']['output']>;
  readonly textValue?: Maybe<Scalars['String']['output']>;
  readonly type: SpecificationType;
  readonly unit?: Maybe<Scalars['String']['output']>;
};

export type SpecificationType =
  | 'BOOLEAN'
  | 'COLOR'
  | 'DATE'
  | 'DECIMAL'
  | 'ENUM'
  | 'INTEGER'
  | 'TEXT';

export type TextFormat =
  | 'HTML'
  | 'PLAIN';

export type TopSearchSuggest = {
  readonly __typename?: 'TopSearchSuggest';
  readonly searchTerm: Scalars['String']['output'];
  readonly totalCount: Scalars['Int']['output'];
};

export type UpdateReview = {
  readonly id: Scalars['ID']['input'];
  readonly ops: ReadonlyArray<UpdateReviewOperation>;
};

export type UpdateReviewOperation = {
  readonly setReviewHelpful: SetReviewHelpful;
};

export type ValueWithUnit = {
  readonly __typename?: 'ValueWithUnit';
  readonly images: ReadonlyArray<Maybe<Image>>;
  readonly unit: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
};

export type ValueWithUnitAttribute = ItemAttribute & {
  readonly __typename?: 'ValueWithUnitAttribute';
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
  readonly unit: Scalars['String']['output'];
  readonly values: ReadonlyArray<Maybe<ValueWithUnit>>;
};

export type ValueWithUnitFeature = ProductFeature & {
  readonly __typename?: 'ValueWithUnitFeature';
  readonly displayName: Scalars['String']['output'];
  readonly images: ReadonlyArray<Maybe<Image>>;
  /** @deprecated Field no longer supported */
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
  readonly unit: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
  readonly values: ReadonlyArray<Maybe<ValueWithUnit>>;
};

export type Video = {
  readonly __typename?: 'Video';
  readonly fileName: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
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

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  Asset:
    | ( Document & { __typename: 'Document' } )
    | ( Image & { __typename: 'Image' } )
    | ( Video & { __typename: 'Video' } )
  ;
  RelatedProduct:
    | ( ItemMapper & { __typename: 'Item' } )
    | ( ProductMapper & { __typename: 'Product' } )
  ;
  SearchResult: ( ProductSearchResultMapper & { __typename: 'ProductSearchResult' } );
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Filter:
    | ( EnumFilter & { __typename: 'EnumFilter' } )
    | ( RangeDoubleFilter & { __typename: 'RangeDoubleFilter' } )
    | ( RangePriceFilter & { __typename: 'RangePriceFilter' } )
    | ( RatingFilter & { __typename: 'RatingFilter' } )
  ;
  ItemAttribute:
    | ( BaseAttributeMapper & { __typename: 'BaseAttribute' } )
    | ( ColorAttributeMapper & { __typename: 'ColorAttribute' } )
    | ( ValueWithUnitAttributeMapper & { __typename: 'ValueWithUnitAttribute' } )
  ;
  ProductFeature:
    | ( BaseFeatureMapper & { __typename: 'BaseFeature' } )
    | ( ValueWithUnitFeatureMapper & { __typename: 'ValueWithUnitFeature' } )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Asset: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['Asset']>;
  Availability: ResolverTypeWrapper<Availability>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Badge: ResolverTypeWrapper<Badge>;
  BaseAttribute: ResolverTypeWrapper<BaseAttributeMapper>;
  BaseFeature: ResolverTypeWrapper<BaseFeatureMapper>;
  BaseValue: ResolverTypeWrapper<BaseValue>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  Brand: ResolverTypeWrapper<BrandMapper>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  BrandSuggest: ResolverTypeWrapper<BrandSuggestMapper>;
  Category: ResolverTypeWrapper<CategoryMapper>;
  CategoryHiddenStatus: CategoryHiddenStatus;
  CategorySearchFilter: CategorySearchFilter;
  CategorySearchSuggest: ResolverTypeWrapper<Omit<CategorySearchSuggest, 'category'> & { category: ResolversTypes['Category'] }>;
  CategorySuggest: ResolverTypeWrapper<CategorySuggestMapper>;
  ColorAttribute: ResolverTypeWrapper<ColorAttributeMapper>;
  CreateReview: CreateReview;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Document: ResolverTypeWrapper<Document>;
  EnumFilter: ResolverTypeWrapper<EnumFilter>;
  EnumFilterInput: EnumFilterInput;
  EnumFilterValue: ResolverTypeWrapper<EnumFilterValue>;
  Filter: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Filter']>;
  Image: ResolverTypeWrapper<Image>;
  ImageRole: ImageRole;
  Item: ResolverTypeWrapper<ItemMapper>;
  ItemAttribute: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ItemAttribute']>;
  ItemColor: ResolverTypeWrapper<ItemColor>;
  ItemRecommendations: ResolverTypeWrapper<Omit<ItemRecommendations, 'items'> & { items: ReadonlyArray<Maybe<ResolversTypes['Item']>> }>;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Paging: Paging;
  Product: ResolverTypeWrapper<ProductMapper>;
  ProductFeature: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ProductFeature']>;
  ProductRelation: ResolverTypeWrapper<Omit<ProductRelation, 'relation'> & { relation: ResolversTypes['RelatedProduct'] }>;
  ProductRelations: ResolverTypeWrapper<Omit<ProductRelations, 'relations'> & { relations: ReadonlyArray<Maybe<ResolversTypes['ProductRelation']>> }>;
  ProductSearchResult: ResolverTypeWrapper<ProductSearchResultMapper>;
  ProductService: ResolverTypeWrapper<ProductService>;
  ProductSuggest: ResolverTypeWrapper<ProductSuggestMapper>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RangeDoubleFilter: ResolverTypeWrapper<RangeDoubleFilter>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  RangeFilterInput: RangeFilterInput;
  RangePriceFilter: ResolverTypeWrapper<RangePriceFilter>;
  Rating: Rating;
  RatingFilter: ResolverTypeWrapper<RatingFilter>;
  RatingFilterValue: ResolverTypeWrapper<RatingFilterValue>;
  RecommendationPaging: RecommendationPaging;
  RelatedProduct: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RelatedProduct']>;
  RelationAttribute: ResolverTypeWrapper<RelationAttribute>;
  RelationsPaging: RelationsPaging;
  Review: ResolverTypeWrapper<Review>;
  Reviews: ResolverTypeWrapper<ReviewsMapper>;
  SearchColor: ResolverTypeWrapper<SearchColor>;
  SearchFilter: SearchFilter;
  SearchItem: ResolverTypeWrapper<SearchItemMapper>;
  SearchPaging: SearchPaging;
  SearchResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['SearchResult']>;
  SearchResultCategory: ResolverTypeWrapper<SearchResultCategoryMapper>;
  SearchResultEntry: ResolverTypeWrapper<SearchResultEntryMapper>;
  SearchSort: ResolverTypeWrapper<SearchSort>;
  SearchSuggest: ResolverTypeWrapper<SearchSuggestMapper>;
  SetReviewHelpful: SetReviewHelpful;
  SortOrder: SortOrder;
  Specification: ResolverTypeWrapper<Specification>;
  SpecificationType: SpecificationType;
  TextFormat: TextFormat;
  TopSearchSuggest: ResolverTypeWrapper<TopSearchSuggest>;
  UpdateReview: UpdateReview;
  UpdateReviewOperation: UpdateReviewOperation;
  ValueWithUnit: ResolverTypeWrapper<ValueWithUnit>;
  ValueWithUnitAttribute: ResolverTypeWrapper<ValueWithUnitAttributeMapper>;
  ValueWithUnitFeature: ResolverTypeWrapper<ValueWithUnitFeatureMapper>;
  Video: ResolverTypeWrapper<Video>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Asset: ResolversUnionTypes<ResolversParentTypes>['Asset'];
  Availability: Availability;
  Boolean: Scalars['Boolean']['output'];
  Int: Scalars['Int']['output'];
  Badge: Badge;
  BaseAttribute: BaseAttributeMapper;
  BaseFeature: BaseFeatureMapper;
  BaseValue: BaseValue;
  BigDecimal: Scalars['BigDecimal']['output'];
  Brand: BrandMapper;
  ID: Scalars['ID']['output'];
  BrandSuggest: BrandSuggestMapper;
  Category: CategoryMapper;
  CategorySearchFilter: CategorySearchFilter;
  CategorySearchSuggest: Omit<CategorySearchSuggest, 'category'> & { category: ResolversParentTypes['Category'] };
  CategorySuggest: CategorySuggestMapper;
  ColorAttribute: ColorAttributeMapper;
  CreateReview: CreateReview;
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  Document: Document;
  EnumFilter: EnumFilter;
  EnumFilterInput: EnumFilterInput;
  EnumFilterValue: EnumFilterValue;
  Filter: ResolversInterfaceTypes<ResolversParentTypes>['Filter'];
  Image: Image;
  Item: ItemMapper;
  ItemAttribute: ResolversInterfaceTypes<ResolversParentTypes>['ItemAttribute'];
  ItemColor: ItemColor;
  ItemRecommendations: Omit<ItemRecommendations, 'items'> & { items: ReadonlyArray<Maybe<ResolversParentTypes['Item']>> };
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  Paging: Paging;
  Product: ProductMapper;
  ProductFeature: ResolversInterfaceTypes<ResolversParentTypes>['ProductFeature'];
  ProductRelation: Omit<ProductRelation, 'relation'> & { relation: ResolversParentTypes['RelatedProduct'] };
  ProductRelations: Omit<ProductRelations, 'relations'> & { relations: ReadonlyArray<Maybe<ResolversParentTypes['ProductRelation']>> };
  ProductSearchResult: ProductSearchResultMapper;
  ProductService: ProductService;
  ProductSuggest: ProductSuggestMapper;
  Query: Record<PropertyKey, never>;
  RangeDoubleFilter: RangeDoubleFilter;
  Float: Scalars['Float']['output'];
  RangeFilterInput: RangeFilterInput;
  RangePriceFilter: RangePriceFilter;
  RatingFilter: RatingFilter;
  RatingFilterValue: RatingFilterValue;
  RecommendationPaging: RecommendationPaging;
  RelatedProduct: ResolversUnionTypes<ResolversParentTypes>['RelatedProduct'];
  RelationAttribute: RelationAttribute;
  RelationsPaging: RelationsPaging;
  Review: Review;
  Reviews: ReviewsMapper;
  SearchColor: SearchColor;
  SearchFilter: SearchFilter;
  SearchItem: SearchItemMapper;
  SearchPaging: SearchPaging;
  SearchResult: ResolversUnionTypes<ResolversParentTypes>['SearchResult'];
  SearchResultCategory: SearchResultCategoryMapper;
  SearchResultEntry: SearchResultEntryMapper;
  SearchSort: SearchSort;
  SearchSuggest: SearchSuggestMapper;
  SetReviewHelpful: SetReviewHelpful;
  Specification: Specification;
  TopSearchSuggest: TopSearchSuggest;
  UpdateReview: UpdateReview;
  UpdateReviewOperation: UpdateReviewOperation;
  ValueWithUnit: ValueWithUnit;
  ValueWithUnitAttribute: ValueWithUnitAttributeMapper;
  ValueWithUnitFeature: ValueWithUnitFeatureMapper;
  Video: Video;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AssetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Asset'] = ResolversParentTypes['Asset']> = {
  __resolveType: TypeResolveFn<'Document' | 'Image' | 'Video', ParentType, ContextType>;
};

export type AvailabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Availability'] = ResolversParentTypes['Availability']> = {
  availabilityText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  available?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  minQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type BadgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Badge'] = ResolversParentTypes['Badge']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type BaseAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BaseAttribute'] = ResolversParentTypes['BaseAttribute']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BaseValue']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type BaseFeatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BaseFeature'] = ResolversParentTypes['BaseFeature']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  images?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BaseValue']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type BaseValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BaseValue'] = ResolversParentTypes['BaseValue']> = {
  images?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface BigDecimalScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['BigDecimal'], any> {
  name: 'BigDecimal';
}

export type BrandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Brand'] = ResolversParentTypes['Brand'], FederationReferenceType extends FederationReferenceTypes['Brand'] = FederationReferenceTypes['Brand']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Brand']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType, RequireFields<BrandProductsArgs, 'paging'>>;
};

export type BrandSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandSuggest'] = ResolversParentTypes['BrandSuggest']> = {
  brands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Brand']>>, ParentType, ContextType, RequireFields<BrandSuggestBrandsArgs, 'limit'>>;
  match?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CategoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category'], FederationReferenceType extends FederationReferenceTypes['Category'] = FederationReferenceTypes['Category']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Category']> | FederationReferenceType, FederationReferenceType, ContextType>;
  ancestors?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryAncestorsArgs, 'order'>>;
  children?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryChildrenArgs, 'order'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  idsDown?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isHiddenFor?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<CategoryIsHiddenForArgs, 'param'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  navigationFlyout?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  parent?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  products?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<CategoryProductsArgs, 'filter' | 'paging'>>;
};

export type CategorySearchSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategorySearchSuggest'] = ResolversParentTypes['CategorySearchSuggest']> = {
  category?: Resolver<ResolversTypes['Category'], ParentType, ContextType>;
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CategorySuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategorySuggest'] = ResolversParentTypes['CategorySuggest']> = {
  categories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategorySuggestCategoriesArgs, 'limit'>>;
  match?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ColorAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ColorAttribute'] = ResolversParentTypes['ColorAttribute']> = {
  cssColorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DocumentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Document'] = ResolversParentTypes['Document']> = {
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EnumFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EnumFilter'] = ResolversParentTypes['EnumFilter']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  enumFilterValues?: Resolver<ReadonlyArray<Maybe<ResolversTypes['EnumFilterValue']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EnumFilterValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EnumFilterValue'] = ResolversParentTypes['EnumFilterValue']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  selected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type FilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Filter'] = ResolversParentTypes['Filter']> = {
  __resolveType: TypeResolveFn<'EnumFilter' | 'RangeDoubleFilter' | 'RangePriceFilter' | 'RatingFilter', ParentType, ContextType>;
};

export type ImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Image'] = ResolversParentTypes['Image']> = {
  alt?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  boUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  imageRole?: Resolver<Maybe<ResolversTypes['ImageRole']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rank?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Item'] = ResolversParentTypes['Item'], FederationReferenceType extends FederationReferenceTypes['Item'] = FederationReferenceTypes['Item']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Item']> | FederationReferenceType, FederationReferenceType, ContextType>;
  additionalImages?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType, RequireFields<ItemAdditionalImagesArgs, 'roles'>>;
  assets?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Asset']>>, ParentType, ContextType>;
  availability?: Resolver<ResolversTypes['Availability'], ParentType, ContextType>;
  badges?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Badge']>>, ParentType, ContextType>;
  color?: Resolver<Maybe<ResolversTypes['ItemColor']>, ParentType, ContextType>;
  documents?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Document']>>, ParentType, ContextType>;
  ean?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  images?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Image']>>, ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  recommendations?: Resolver<ResolversTypes['ItemRecommendations'], ParentType, ContextType, RequireFields<ItemRecommendationsArgs, 'paging'>>;
  relations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductRelations']>>, ParentType, ContextType, RequireFields<ItemRelationsArgs, 'paging'>>;
  rrpPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  services?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductService']>>, ParentType, ContextType>;
  shortDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  size?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sku?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  specifications?: Resolver<ReadonlyArray<ResolversTypes['Specification']>, ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
  videos?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Video']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ItemAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemAttribute'] = ResolversParentTypes['ItemAttribute']> = {
  __resolveType: TypeResolveFn<'BaseAttribute' | 'ColorAttribute' | 'ValueWithUnitAttribute', ParentType, ContextType>;
};

export type ItemColorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemColor'] = ResolversParentTypes['ItemColor']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchColor?: Resolver<Maybe<ResolversTypes['SearchColor']>, ParentType, ContextType>;
};

export type ItemRecommendationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemRecommendations'] = ResolversParentTypes['ItemRecommendations']> = {
  items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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
  novosales_createReview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationNovosales_CreateReviewArgs, 'input'>>;
  novosales_updateReview?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationNovosales_UpdateReviewArgs, 'input'>>;
};

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'], FederationReferenceType extends FederationReferenceTypes['Product'] = FederationReferenceTypes['Product']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Product']> | FederationReferenceType, FederationReferenceType, ContextType>;
  additionalImages?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType, RequireFields<ProductAdditionalImagesArgs, 'roles'>>;
  assets?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Asset']>>, ParentType, ContextType>;
  bestVariation?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  brand?: Resolver<Maybe<ResolversTypes['Brand']>, ParentType, ContextType>;
  breadcrumb?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<ProductBreadcrumbArgs, 'order'>>;
  categories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType>;
  category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  documents?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Document']>>, ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductFeature']>>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  longDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ProductLongDescriptionArgs, 'format'>>;
  materials?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reviews?: Resolver<ResolversTypes['Reviews'], ParentType, ContextType>;
  sellingPoints?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  shortDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  specifications?: Resolver<ReadonlyArray<ResolversTypes['Specification']>, ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<ProductVariationsArgs, 'sortBy'>>;
  vat?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  videos?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Video']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductFeatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductFeature'] = ResolversParentTypes['ProductFeature']> = {
  __resolveType: TypeResolveFn<'BaseFeature' | 'ValueWithUnitFeature', ParentType, ContextType>;
};

export type ProductRelationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductRelation'] = ResolversParentTypes['ProductRelation']> = {
  attributes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['RelationAttribute']>>, ParentType, ContextType>;
  relation?: Resolver<ResolversTypes['RelatedProduct'], ParentType, ContextType>;
};

export type ProductRelationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductRelations'] = ResolversParentTypes['ProductRelations']> = {
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  relations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductRelation']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProductSearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductSearchResult'] = ResolversParentTypes['ProductSearchResult']> = {
  entries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchResultEntry']>>, ParentType, ContextType>;
  filters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Filter']>>, ParentType, ContextType>;
  groupBy?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  minPrice?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  selectedCategory?: Resolver<Maybe<ResolversTypes['SearchResultCategory']>, ParentType, ContextType, RequireFields<ProductSearchResultSelectedCategoryArgs, 'hidden'>>;
  sorts?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchSort']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductServiceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductService'] = ResolversParentTypes['ProductService']> = {
  html?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProductSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductSuggest'] = ResolversParentTypes['ProductSuggest']> = {
  match?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType, RequireFields<ProductSuggestProductsArgs, 'limit'>>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  core_brand?: Resolver<Maybe<ResolversTypes['Brand']>, ParentType, ContextType, RequireFields<QueryCore_BrandArgs, 'id'>>;
  core_category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType, RequireFields<QueryCore_CategoryArgs, 'id'>>;
  core_item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryCore_ItemArgs, 'id'>>;
  core_itemRecommendations?: Resolver<ResolversTypes['ItemRecommendations'], ParentType, ContextType, RequireFields<QueryCore_ItemRecommendationsArgs, 'itemId' | 'paging'>>;
  core_items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<QueryCore_ItemsArgs, 'ids'>>;
  core_mainCategories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<QueryCore_MainCategoriesArgs, 'order'>>;
  core_product?: Resolver<Maybe<ResolversTypes['Product']>, ParentType, ContextType, RequireFields<QueryCore_ProductArgs, 'id'>>;
  core_products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType, RequireFields<QueryCore_ProductsArgs, 'ids'>>;
  core_search?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<QueryCore_SearchArgs, 'filter' | 'paging'>>;
  core_searchSuggest?: Resolver<ResolversTypes['SearchSuggest'], ParentType, ContextType, RequireFields<QueryCore_SearchSuggestArgs, 'query'>>;
  version?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RangeDoubleFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RangeDoubleFilter'] = ResolversParentTypes['RangeDoubleFilter']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  maxSelected?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  min?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  minSelected?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RangePriceFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RangePriceFilter'] = ResolversParentTypes['RangePriceFilter']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  maxSelected?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  min?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  minSelected?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  percentileBoundaries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Money']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RatingFilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RatingFilter'] = ResolversParentTypes['RatingFilter']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  ratingFilterValues?: Resolver<ReadonlyArray<Maybe<ResolversTypes['RatingFilterValue']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RatingFilterValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RatingFilterValue'] = ResolversParentTypes['RatingFilterValue']> = {
  count?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  displayValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rating?: Resolver<ResolversTypes['Rating'], ParentType, ContextType>;
  selected?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
};

export type RelatedProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelatedProduct'] = ResolversParentTypes['RelatedProduct']> = {
  __resolveType: TypeResolveFn<'Item' | 'Product', ParentType, ContextType>;
};

export type RelationAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelationAttribute'] = ResolversParentTypes['RelationAttribute']> = {
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BaseValue']>>, ParentType, ContextType>;
};

export type ReviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Review'] = ResolversParentTypes['Review']> = {
  author?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  helpfulCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notHelpfulCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rating?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ReviewsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Reviews'] = ResolversParentTypes['Reviews']> = {
  average?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  bestRating?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reviews?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Review']>>, ParentType, ContextType, RequireFields<ReviewsReviewsArgs, 'paging'>>;
  worstRating?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SearchColorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchColor'] = ResolversParentTypes['SearchColor']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SearchItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchItem'] = ResolversParentTypes['SearchItem']> = {
  groupBy?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ItemAttribute']>>, ParentType, ContextType>;
};

export type SearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResult'] = ResolversParentTypes['SearchResult']> = {
  __resolveType: TypeResolveFn<'ProductSearchResult', ParentType, ContextType>;
};

export type SearchResultCategoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResultCategory'] = ResolversParentTypes['SearchResultCategory']> = {
  category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  children?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchResultCategory']>>, ParentType, ContextType>;
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SearchResultEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchResultEntry'] = ResolversParentTypes['SearchResultEntry']> = {
  antiHeroArticle?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  bestItem?: Resolver<ResolversTypes['SearchItem'], ParentType, ContextType>;
  heroArticle?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  searchItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchItem']>>, ParentType, ContextType>;
};

export type SearchSortResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchSort'] = ResolversParentTypes['SearchSort']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  selected?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type SearchSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchSuggest'] = ResolversParentTypes['SearchSuggest']> = {
  brandSuggests?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BrandSuggest']>>, ParentType, ContextType>;
  categorySearchSuggests?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CategorySearchSuggest']>>, ParentType, ContextType>;
  categorySuggests?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CategorySuggest']>>, ParentType, ContextType>;
  productSuggests?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductSuggest']>>, ParentType, ContextType>;
  topSearchSuggests?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TopSearchSuggest']>>, ParentType, ContextType>;
};

export type SpecificationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Specification'] = ResolversParentTypes['Specification']> = {
  booleanValue?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  colorValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  dateValue?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  decimalValue?: Resolver<Maybe<ResolversTypes['BigDecimal']>, ParentType, ContextType>;
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  enumValues?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  integerValue?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  textValue?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['SpecificationType'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TopSearchSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TopSearchSuggest'] = ResolversParentTypes['TopSearchSuggest']> = {
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ValueWithUnitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ValueWithUnit'] = ResolversParentTypes['ValueWithUnit']> = {
  images?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ValueWithUnitAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ValueWithUnitAttribute'] = ResolversParentTypes['ValueWithUnitAttribute']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ValueWithUnit']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ValueWithUnitFeatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ValueWithUnitFeature'] = ResolversParentTypes['ValueWithUnitFeature']> = {
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  images?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  unit?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ValueWithUnit']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VideoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Video'] = ResolversParentTypes['Video']> = {
  fileName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Asset?: AssetResolvers<ContextType>;
  Availability?: AvailabilityResolvers<ContextType>;
  Badge?: BadgeResolvers<ContextType>;
  BaseAttribute?: BaseAttributeResolvers<ContextType>;
  BaseFeature?: BaseFeatureResolvers<ContextType>;
  BaseValue?: BaseValueResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  Brand?: BrandResolvers<ContextType>;
  BrandSuggest?: BrandSuggestResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  CategorySearchSuggest?: CategorySearchSuggestResolvers<ContextType>;
  CategorySuggest?: CategorySuggestResolvers<ContextType>;
  ColorAttribute?: ColorAttributeResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  Document?: DocumentResolvers<ContextType>;
  EnumFilter?: EnumFilterResolvers<ContextType>;
  EnumFilterValue?: EnumFilterValueResolvers<ContextType>;
  Filter?: FilterResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemAttribute?: ItemAttributeResolvers<ContextType>;
  ItemColor?: ItemColorResolvers<ContextType>;
  ItemRecommendations?: ItemRecommendationsResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductFeature?: ProductFeatureResolvers<ContextType>;
  ProductRelation?: ProductRelationResolvers<ContextType>;
  ProductRelations?: ProductRelationsResolvers<ContextType>;
  ProductSearchResult?: ProductSearchResultResolvers<ContextType>;
  ProductService?: ProductServiceResolvers<ContextType>;
  ProductSuggest?: ProductSuggestResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  RangeDoubleFilter?: RangeDoubleFilterResolvers<ContextType>;
  RangePriceFilter?: RangePriceFilterResolvers<ContextType>;
  RatingFilter?: RatingFilterResolvers<ContextType>;
  RatingFilterValue?: RatingFilterValueResolvers<ContextType>;
  RelatedProduct?: RelatedProductResolvers<ContextType>;
  RelationAttribute?: RelationAttributeResolvers<ContextType>;
  Review?: ReviewResolvers<ContextType>;
  Reviews?: ReviewsResolvers<ContextType>;
  SearchColor?: SearchColorResolvers<ContextType>;
  SearchItem?: SearchItemResolvers<ContextType>;
  SearchResult?: SearchResultResolvers<ContextType>;
  SearchResultCategory?: SearchResultCategoryResolvers<ContextType>;
  SearchResultEntry?: SearchResultEntryResolvers<ContextType>;
  SearchSort?: SearchSortResolvers<ContextType>;
  SearchSuggest?: SearchSuggestResolvers<ContextType>;
  Specification?: SpecificationResolvers<ContextType>;
  TopSearchSuggest?: TopSearchSuggestResolvers<ContextType>;
  ValueWithUnit?: ValueWithUnitResolvers<ContextType>;
  ValueWithUnitAttribute?: ValueWithUnitAttributeResolvers<ContextType>;
  ValueWithUnitFeature?: ValueWithUnitFeatureResolvers<ContextType>;
  Video?: VideoResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

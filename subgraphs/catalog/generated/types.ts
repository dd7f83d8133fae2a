import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { ProductMapper, PartnerProductMapper, PartnerItemMapper, ItemMapper, BaseAttributeMapper, ColorAttributeMapper, ValueWithUnitAttributeMapper, BaseFeatureMapper, ValueWithUnitFeatureMapper, StoreMapper, BrandMapper, ReviewsMapper, CategoryMapper, SearchSuggestMapper, ProductSuggestMapper, BrandSuggestMapper, CategorySuggestMapper, SearchResultEntryMapper, SearchItemMapper, SearchResultCategoryMapper, ProductSearchResultMapper, LinkMapper, SeoMapper, MaintainedPageMapper, MaintainedProductPageMapper, SearchTermGroupPageMapper, LandingPageMapper, ContentTreePageMapper, RasterMapper, RasterElementMapper, GenericTeaserMapper, ProductCinemaTeaserMapper, TabsAttributeMapper, GlobalParameterMapper } from '../mappers.ts';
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
  LocalizedText: { input: unknown; output: unknown; }
  Long: { input: number; output: number; }
  _FieldSet: { input: string; output: string; }
};

export type ArticleLink = {
  readonly __typename?: 'ArticleLink';
  readonly articleId: Scalars['ID']['output'];
  readonly articleType: ArticleType;
  readonly item?: Maybe<Item>;
};

export type ArticleType =
  | 'ITEM'
  | 'PRODUCT'
  | 'UNKNOWN';

export type Asset = Document | Image | Video;

export type AssetLink = {
  readonly __typename?: 'AssetLink';
  readonly assetId: Scalars['ID']['output'];
  readonly assetPath?: Maybe<Scalars['String']['output']>;
  readonly filename?: Maybe<Scalars['String']['output']>;
};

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

export type BooleanAttribute = ContentAttribute & {
  readonly __typename?: 'BooleanAttribute';
  readonly bool: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
};

export type Brand = {
  readonly __typename?: 'Brand';
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<Image>;
  readonly link: Link;
  readonly name: Scalars['String']['output'];
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly productCount: Scalars['Int']['output'];
  readonly products: ReadonlyArray<Maybe<Product>>;
};


export type BrandParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};


export type BrandProductsArgs = {
  paging?: Paging;
};

export type BrandLink = {
  readonly __typename?: 'BrandLink';
  readonly brandId: Scalars['ID']['output'];
};

export type BrandListAttribute = ContentAttribute & {
  readonly __typename?: 'BrandListAttribute';
  readonly brands: ReadonlyArray<Maybe<Brand>>;
  readonly name: Scalars['String']['output'];
};

export type BrandListEntry = {
  readonly __typename?: 'BrandListEntry';
  readonly brand: Brand;
  readonly link?: Maybe<Link>;
};

export type BrandSuggest = {
  readonly __typename?: 'BrandSuggest';
  readonly brands: ReadonlyArray<Maybe<Brand>>;
  readonly match: Scalars['String']['output'];
};


export type BrandSuggestBrandsArgs = {
  limit?: Scalars['Int']['input'];
};

export type BrandsTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'BrandsTeaser';
  readonly additionalBrands: ReadonlyArray<Maybe<BrandListEntry>>;
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly topBrands: ReadonlyArray<Maybe<BrandListEntry>>;
};

export type Category = {
  readonly __typename?: 'Category';
  readonly ancestors: ReadonlyArray<Maybe<Category>>;
  readonly bottomTeaserInsertion?: Maybe<TeaserAttribute>;
  readonly children: ReadonlyArray<Maybe<Category>>;
  readonly id: Scalars['ID']['output'];
  readonly idsDown: Scalars['String']['output'];
  readonly isHiddenFor: Scalars['Boolean']['output'];
  readonly link: Link;
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly navigationFlyout?: Maybe<Image>;
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly parent?: Maybe<Category>;
  readonly products?: Maybe<SearchResult>;
  readonly raster?: Maybe<Raster>;
  readonly redirect?: Maybe<ResolvedLink>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  readonly seoHeadline?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
  readonly teaserInsertions: ReadonlyArray<Maybe<TeaserAttribute>>;
  readonly topTeaserInsertion?: Maybe<TeaserAttribute>;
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


export type CategoryParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};


export type CategoryProductsArgs = {
  filter?: CategorySearchFilter;
  paging?: SearchPaging;
};

export type CategoryAttribute = ContentAttribute & {
  readonly __typename?: 'CategoryAttribute';
  readonly name: Scalars['String']['output'];
  readonly wrapper?: Maybe<CategoryWrapper>;
};

export type CategoryHiddenStatus =
  | 'AFTER_SEARCH_NAVIGATION'
  | 'LEFT_NAVIGATION'
  | 'TOP_NAVIGATION';

export type CategoryListAttribute = ContentAttribute & {
  readonly __typename?: 'CategoryListAttribute';
  readonly name: Scalars['String']['output'];
  readonly wrappers: ReadonlyArray<Maybe<CategoryWrapper>>;
};

export type CategoryPageLink = {
  readonly __typename?: 'CategoryPageLink';
  readonly categoryId: Scalars['ID']['output'];
};

export type CategorySearchFilter = {
  readonly byUser?: Scalars['Boolean']['input'];
  readonly enumFilters?: ReadonlyArray<EnumFilterInput>;
  readonly groupBy?: InputMaybe<Scalars['String']['input']>;
  readonly ignoreMaintainedContent?: Scalars['Boolean']['input'];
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

export type CategoryWrapper = {
  readonly __typename?: 'CategoryWrapper';
  readonly category?: Maybe<Category>;
  readonly name?: Maybe<Scalars['String']['output']>;
};

export type ColorAttribute = ItemAttribute & {
  readonly __typename?: 'ColorAttribute';
  readonly cssColorCode?: Maybe<Scalars['String']['output']>;
  readonly displayName: Scalars['String']['output'];
  readonly displayValue: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
};

export type ContentAttribute = {
  readonly name: Scalars['String']['output'];
};

export type ContentSearchResult = {
  readonly __typename?: 'ContentSearchResult';
  readonly entries: ReadonlyArray<Maybe<ContentSearchResultEntry>>;
  readonly totalCount: Scalars['Int']['output'];
};

export type ContentSearchResultEntry = {
  readonly __typename?: 'ContentSearchResultEntry';
  readonly fullText?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type ContentTreeLink = {
  readonly __typename?: 'ContentTreeLink';
  readonly contentTreeId: Scalars['ID']['output'];
};

export type ContentTreePage = Page & {
  readonly __typename?: 'ContentTreePage';
  readonly ancestors: ReadonlyArray<Maybe<ContentTreePage>>;
  readonly children: ReadonlyArray<Maybe<ContentTreePage>>;
  readonly link: Link;
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly parent?: Maybe<ContentTreePage>;
  readonly raster?: Maybe<Raster>;
  readonly root?: Maybe<ContentTreePage>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type ContentTreePageAncestorsArgs = {
  order?: SortOrder;
};


export type ContentTreePageChildrenArgs = {
  order?: SortOrder;
};


export type ContentTreePageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type CreateReview = {
  readonly author: Scalars['String']['input'];
  readonly email: Scalars['String']['input'];
  readonly message: Scalars['String']['input'];
  readonly productId: Scalars['ID']['input'];
  readonly rating: Scalars['Int']['input'];
  readonly title: Scalars['String']['input'];
};

export type DateAttribute = ContentAttribute & {
  readonly __typename?: 'DateAttribute';
  readonly date: Scalars['DateTime']['output'];
  readonly name: Scalars['String']['output'];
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

export type ExternalLink = {
  readonly __typename?: 'ExternalLink';
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type Filter = {
  readonly displayName: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
};

export type FooterTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'FooterTeaser';
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly placeholder?: Maybe<Image>;
  readonly tabs: ReadonlyArray<Maybe<FooterTeaserTab>>;
};

export type FooterTeaserTab = {
  readonly __typename?: 'FooterTeaserTab';
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly links: ReadonlyArray<Maybe<Link>>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly trackingInfo?: Maybe<Scalars['String']['output']>;
};

export type GenericTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'GenericTeaser';
  readonly attributes: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly tabsAttributes: ReadonlyArray<Maybe<TabsAttribute>>;
};

export type GlobalParameter = {
  readonly __typename?: 'GlobalParameter';
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly type: Scalars['String']['output'];
};


export type GlobalParameterParametersArgs = {
  paging?: GlobalParameterPaging;
};

export type GlobalParameterFilter = {
  readonly parameterNames?: ReadonlyArray<Scalars['String']['input']>;
  readonly parameterType: Scalars['String']['input'];
};

export type GlobalParameterPaging = {
  readonly limit?: Scalars['Int']['input'];
  readonly offset?: Scalars['Int']['input'];
  readonly order?: SortOrder;
};

export type HeadlineTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'HeadlineTeaser';
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
};

export type Hreflang = {
  readonly __typename?: 'Hreflang';
  readonly language: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
};

export type HtmlTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'HtmlTeaser';
  readonly html: Scalars['String']['output'];
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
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

export type ImageAttribute = ContentAttribute & {
  readonly __typename?: 'ImageAttribute';
  readonly image: Image;
  readonly name: Scalars['String']['output'];
};

export type ImageLinkTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'ImageLinkTeaser';
  readonly image: LinkedImage;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
};

export type ImageListAttribute = ContentAttribute & {
  readonly __typename?: 'ImageListAttribute';
  readonly images: ReadonlyArray<Maybe<Image>>;
  readonly name: Scalars['String']['output'];
};

export type ImageRole =
  | 'CROPPED_IMAGE'
  | 'DETAIL_IMAGE'
  | 'MAIN_IMAGE'
  | 'MANUFACTURER_IMAGE'
  | 'PATTERN_IMAGE'
  | 'REARVIEW_IMAGE'
  | 'ZOOM_IMAGE';

export type InsertionTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'InsertionTeaser';
  readonly backgroundColor?: Maybe<Scalars['String']['output']>;
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly iconCss?: Maybe<Scalars['String']['output']>;
  readonly link?: Maybe<Link>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly text?: Maybe<Scalars['String']['output']>;
};

export type InternalLink = ArticleLink | AssetLink | BrandLink | CategoryPageLink | ContentTreeLink | ExternalLink | LandingPageLink | LayerLink | PageLink | SeoTermLink | SearchTermGroupLink | SearchTermLink;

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
  readonly link: Link;
  readonly oldPrice?: Maybe<Money>;
  readonly price?: Maybe<Money>;
  readonly priceTiers: ReadonlyArray<PriceTier>;
  readonly product: Product;
  readonly recommendations: ItemRecommendations;
  readonly relations: ReadonlyArray<Maybe<ProductRelations>>;
  readonly rrpPrice?: Maybe<Money>;
  readonly seo: Seo;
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

export type LandingPage = Page & {
  readonly __typename?: 'LandingPage';
  readonly link: Link;
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly raster?: Maybe<Raster>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type LandingPageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type LandingPageLink = {
  readonly __typename?: 'LandingPageLink';
  readonly landingPageId: Scalars['ID']['output'];
  readonly originalPath?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type LayerLink = {
  readonly __typename?: 'LayerLink';
  readonly layerPath?: Maybe<Scalars['String']['output']>;
};

export type Link = {
  readonly __typename?: 'Link';
  readonly internalLink: InternalLink;
  readonly linkId?: Maybe<Scalars['ID']['output']>;
  readonly linkType: LinkType;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly openLinkInNewWindow: Scalars['Boolean']['output'];
  readonly parameters: ReadonlyArray<Maybe<LinkParameter>>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
};


export type LinkUrlArgs = {
  filter?: InputMaybe<UrlFilter>;
};

export type LinkAttribute = ContentAttribute & {
  readonly __typename?: 'LinkAttribute';
  readonly link: Link;
  readonly name: Scalars['String']['output'];
};

export type LinkInput = {
  readonly id: Scalars['ID']['input'];
  readonly type: LinkType;
};

export type LinkListAttribute = ContentAttribute & {
  readonly __typename?: 'LinkListAttribute';
  readonly links: ReadonlyArray<Maybe<Link>>;
  readonly name: Scalars['String']['output'];
};

export type LinkParameter = {
  readonly __typename?: 'LinkParameter';
  readonly key: Scalars['String']['output'];
  readonly value?: Maybe<Scalars['String']['output']>;
};

export type LinkType =
  | 'ARTICLE'
  | 'ASSET'
  | 'BRAND'
  | 'CATEGORY'
  | 'CONTENT_TREE_NODE'
  | 'EXTERNAL'
  | 'ITEM'
  | 'LANDING_PAGE'
  | 'LAYER'
  | 'PAGE'
  | 'PRODUCT'
  | 'SEARCH_TERM'
  | 'SEARCH_TERM_GROUP'
  | 'SEO_TERM'
  | 'UNDEFINED';

export type LinkedBrandListAttribute = ContentAttribute & {
  readonly __typename?: 'LinkedBrandListAttribute';
  readonly linkedBrands: ReadonlyArray<Maybe<BrandListEntry>>;
  readonly name: Scalars['String']['output'];
};

export type LinkedImage = {
  readonly __typename?: 'LinkedImage';
  readonly image: Image;
  readonly link: Link;
  readonly linkColor?: Maybe<Scalars['String']['output']>;
};

export type MaintainedPage = Page & {
  readonly __typename?: 'MaintainedPage';
  readonly id: Scalars['ID']['output'];
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly raster?: Maybe<Raster>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type MaintainedPageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type MaintainedProductPage = Page & {
  readonly __typename?: 'MaintainedProductPage';
  readonly link: Link;
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly raster?: Maybe<Raster>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type MaintainedProductPageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type MetaTag = {
  readonly __typename?: 'MetaTag';
  readonly content: Scalars['String']['output'];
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
  readonly novosales_createReview: Scalars['Boolean']['output'];
  readonly novosales_updateReview: Scalars['Boolean']['output'];
  readonly partner_deleteProducts: PartnerBulkResult;
  readonly partner_moderateReview: PartnerReviewResult;
  readonly partner_setImageVectors: PartnerBulkResult;
  readonly partner_setPrices: PartnerBulkResult;
  readonly partner_setStock: PartnerStockResult;
  readonly partner_upsertProducts: PartnerUpsertResult;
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


export type MutationPartner_DeleteProductsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type MutationPartner_ModerateReviewArgs = {
  id: Scalars['ID']['input'];
  status: PartnerReviewStatus;
};


export type MutationPartner_SetImageVectorsArgs = {
  entries: ReadonlyArray<PartnerImageVectorInput>;
};


export type MutationPartner_SetPricesArgs = {
  entries: ReadonlyArray<PartnerItemPricesInput>;
};


export type MutationPartner_SetStockArgs = {
  entries: ReadonlyArray<PartnerStockInput>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  storeId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationPartner_UpsertProductsArgs = {
  brands?: ReadonlyArray<PartnerBrandInput>;
  categories?: ReadonlyArray<PartnerCategoryInput>;
  products?: ReadonlyArray<PartnerProductInput>;
};

export type NumberAttribute = ContentAttribute & {
  readonly __typename?: 'NumberAttribute';
  readonly name: Scalars['String']['output'];
  readonly number: Scalars['Long']['output'];
};

export type OpeningPeriod = {
  readonly __typename?: 'OpeningPeriod';
  readonly closes: Scalars['String']['output'];
  readonly dayOfWeek: Scalars['Int']['output'];
  readonly opens: Scalars['String']['output'];
};

export type Page = {
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly raster?: Maybe<Raster>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type PageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type PageLink = {
  readonly __typename?: 'PageLink';
  readonly containerId: Scalars['ID']['output'];
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type PageSearchResult = {
  readonly __typename?: 'PageSearchResult';
  readonly page: Page;
  readonly searchResult?: Maybe<ProductSearchResult>;
};

export type Paging = {
  readonly limit?: Scalars['Int']['input'];
  readonly offset?: Scalars['Int']['input'];
};

export type PartnerBrandInput = {
  readonly id: Scalars['ID']['input'];
  readonly image?: InputMaybe<PartnerImageInput>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
};

export type PartnerBulkResult = PartnerBulkSuccess | PartnerProblems;

export type PartnerBulkSuccess = {
  readonly __typename?: 'PartnerBulkSuccess';
  readonly count: Scalars['Int']['output'];
};

export type PartnerCategoryInput = {
  readonly id: Scalars['ID']['input'];
  readonly name?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly parentId?: InputMaybe<Scalars['ID']['input']>;
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  readonly seo?: InputMaybe<PartnerSeoInput>;
};

export type PartnerColor = {
  readonly __typename?: 'PartnerColor';
  readonly css?: Maybe<Scalars['String']['output']>;
  readonly family?: Maybe<PartnerColorFamily>;
};

export type PartnerColorFamily = {
  readonly __typename?: 'PartnerColorFamily';
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['LocalizedText']['output'];
};

export type PartnerColorFamilyInput = {
  readonly id: Scalars['ID']['input'];
  readonly name: Scalars['LocalizedText']['input'];
};

export type PartnerColorInput = {
  readonly css?: InputMaybe<Scalars['String']['input']>;
  readonly family?: InputMaybe<PartnerColorFamilyInput>;
};

export type PartnerFeature = {
  readonly __typename?: 'PartnerFeature';
  readonly filterable?: Maybe<Scalars['Boolean']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['LocalizedText']['output'];
  readonly unit?: Maybe<Scalars['String']['output']>;
  readonly values: ReadonlyArray<PartnerValue>;
};

export type PartnerFeatureInput = {
  readonly filterable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly label: Scalars['LocalizedText']['input'];
  readonly unit?: InputMaybe<Scalars['String']['input']>;
  readonly values: ReadonlyArray<PartnerValueInput>;
};

export type PartnerImage = {
  readonly __typename?: 'PartnerImage';
  readonly alt?: Maybe<Scalars['LocalizedText']['output']>;
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly role?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['LocalizedText']['output']>;
  readonly url: Scalars['String']['output'];
  readonly width?: Maybe<Scalars['Int']['output']>;
};

export type PartnerImageInput = {
  readonly alt?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly height?: InputMaybe<Scalars['Int']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly role?: InputMaybe<Scalars['String']['input']>;
  readonly title?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly url: Scalars['String']['input'];
  readonly width?: InputMaybe<Scalars['Int']['input']>;
};

export type PartnerImageVectorInput = {
  readonly productId: Scalars['ID']['input'];
  readonly vector: ReadonlyArray<Scalars['Float']['input']>;
};

export type PartnerItem = {
  readonly __typename?: 'PartnerItem';
  readonly ean?: Maybe<Scalars['String']['output']>;
  readonly features?: Maybe<ReadonlyArray<PartnerFeature>>;
  readonly id: Scalars['ID']['output'];
  readonly images: ReadonlyArray<PartnerImage>;
  readonly prices: ReadonlyArray<PartnerPrice>;
  readonly releaseDate?: Maybe<Scalars['Date']['output']>;
  readonly shortDescription?: Maybe<Scalars['LocalizedText']['output']>;
  readonly sku: Scalars['String']['output'];
  readonly specifications?: Maybe<ReadonlyArray<PartnerSpecification>>;
  readonly stock?: Maybe<Scalars['Int']['output']>;
  readonly storeStock: ReadonlyArray<PartnerStoreStock>;
  readonly taxClass: Scalars['String']['output'];
  readonly variations: ReadonlyArray<PartnerVariation>;
  readonly weightGrams?: Maybe<Scalars['Int']['output']>;
};

export type PartnerItemInput = {
  readonly ean?: InputMaybe<Scalars['String']['input']>;
  readonly features?: InputMaybe<ReadonlyArray<PartnerFeatureInput>>;
  readonly id: Scalars['ID']['input'];
  readonly images?: InputMaybe<ReadonlyArray<PartnerImageInput>>;
  readonly prices?: InputMaybe<ReadonlyArray<PartnerPriceInput>>;
  readonly releaseDate?: InputMaybe<Scalars['Date']['input']>;
  readonly shortDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly sku?: InputMaybe<Scalars['String']['input']>;
  readonly specifications?: InputMaybe<ReadonlyArray<PartnerSpecificationInput>>;
  readonly stock?: InputMaybe<Scalars['Int']['input']>;
  readonly taxClass?: InputMaybe<Scalars['String']['input']>;
  readonly variations?: InputMaybe<ReadonlyArray<PartnerVariationInput>>;
  readonly weightGrams?: InputMaybe<Scalars['Int']['input']>;
};

export type PartnerItemPricesInput = {
  readonly itemId?: InputMaybe<Scalars['ID']['input']>;
  readonly prices: ReadonlyArray<PartnerPriceInput>;
  readonly sku?: InputMaybe<Scalars['String']['input']>;
};

export type PartnerPrice = {
  readonly __typename?: 'PartnerPrice';
  readonly oldPrice?: Maybe<Scalars['Int']['output']>;
  readonly price: Scalars['Int']['output'];
  readonly priceList: Scalars['String']['output'];
  readonly recommendedPrice?: Maybe<Scalars['Int']['output']>;
  readonly sale?: Maybe<PartnerSale>;
  readonly tiers: ReadonlyArray<PartnerPriceTier>;
};

export type PartnerPriceInput = {
  readonly oldPrice?: InputMaybe<Scalars['Int']['input']>;
  readonly price?: InputMaybe<Scalars['Int']['input']>;
  readonly priceList?: InputMaybe<Scalars['String']['input']>;
  readonly recommendedPrice?: InputMaybe<Scalars['Int']['input']>;
  readonly sale?: InputMaybe<PartnerSaleInput>;
  readonly tiers?: InputMaybe<ReadonlyArray<PartnerPriceTierInput>>;
};

export type PartnerPriceTier = {
  readonly __typename?: 'PartnerPriceTier';
  readonly from: Scalars['Int']['output'];
  readonly price: Scalars['Int']['output'];
};

export type PartnerPriceTierInput = {
  readonly from: Scalars['Int']['input'];
  readonly price: Scalars['Int']['input'];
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

export type PartnerProduct = {
  readonly __typename?: 'PartnerProduct';
  readonly brandId?: Maybe<Scalars['ID']['output']>;
  readonly categoryIds: ReadonlyArray<Scalars['ID']['output']>;
  readonly channelIds?: Maybe<ReadonlyArray<Scalars['ID']['output']>>;
  readonly collectable: Scalars['Boolean']['output'];
  readonly deliverable: Scalars['Boolean']['output'];
  readonly description?: Maybe<Scalars['LocalizedText']['output']>;
  readonly features?: Maybe<ReadonlyArray<PartnerFeature>>;
  readonly id: Scalars['ID']['output'];
  readonly images: ReadonlyArray<PartnerImage>;
  readonly items: ReadonlyArray<PartnerItem>;
  readonly materials?: Maybe<ReadonlyArray<Scalars['LocalizedText']['output']>>;
  readonly name: Scalars['LocalizedText']['output'];
  readonly published: Scalars['Boolean']['output'];
  readonly sellingPoints?: Maybe<ReadonlyArray<Scalars['LocalizedText']['output']>>;
  readonly seo?: Maybe<PartnerSeo>;
  readonly shortDescription?: Maybe<Scalars['LocalizedText']['output']>;
  readonly specifications?: Maybe<ReadonlyArray<PartnerSpecification>>;
  readonly tags: ReadonlyArray<Scalars['String']['output']>;
};

export type PartnerProductInput = {
  readonly brandId?: InputMaybe<Scalars['ID']['input']>;
  readonly categoryIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly channelIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly collectable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly deliverable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly description?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly features?: InputMaybe<ReadonlyArray<PartnerFeatureInput>>;
  readonly id: Scalars['ID']['input'];
  readonly images?: InputMaybe<ReadonlyArray<PartnerImageInput>>;
  readonly items?: InputMaybe<ReadonlyArray<PartnerItemInput>>;
  readonly materials?: InputMaybe<ReadonlyArray<Scalars['LocalizedText']['input']>>;
  readonly name?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly published?: InputMaybe<Scalars['Boolean']['input']>;
  readonly removeItemIds?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly sellingPoints?: InputMaybe<ReadonlyArray<Scalars['LocalizedText']['input']>>;
  readonly seo?: InputMaybe<PartnerSeoInput>;
  readonly shortDescription?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly specifications?: InputMaybe<ReadonlyArray<PartnerSpecificationInput>>;
  readonly tags?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type PartnerProductPage = {
  readonly __typename?: 'PartnerProductPage';
  readonly cursor?: Maybe<Scalars['String']['output']>;
  readonly hasMore: Scalars['Boolean']['output'];
  readonly products: ReadonlyArray<PartnerProduct>;
};

export type PartnerReview = {
  readonly __typename?: 'PartnerReview';
  readonly author: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly message: Scalars['String']['output'];
  readonly productId: Scalars['ID']['output'];
  readonly rating: Scalars['Int']['output'];
  readonly status: PartnerReviewStatus;
  readonly title: Scalars['String']['output'];
};

export type PartnerReviewPage = {
  readonly __typename?: 'PartnerReviewPage';
  readonly cursor?: Maybe<Scalars['String']['output']>;
  readonly hasMore: Scalars['Boolean']['output'];
  readonly reviews: ReadonlyArray<PartnerReview>;
};

export type PartnerReviewResult = PartnerProblems | PartnerReviewSuccess;

export type PartnerReviewStatus =
  | 'PENDING'
  | 'PUBLISHED'
  | 'REJECTED';

export type PartnerReviewSuccess = {
  readonly __typename?: 'PartnerReviewSuccess';
  readonly review: PartnerReview;
};

export type PartnerSale = {
  readonly __typename?: 'PartnerSale';
  readonly from?: Maybe<Scalars['DateTime']['output']>;
  readonly price: Scalars['Int']['output'];
  readonly until?: Maybe<Scalars['DateTime']['output']>;
};

export type PartnerSaleInput = {
  readonly from?: InputMaybe<Scalars['DateTime']['input']>;
  readonly price: Scalars['Int']['input'];
  readonly until?: InputMaybe<Scalars['DateTime']['input']>;
};

export type PartnerSeo = {
  readonly __typename?: 'PartnerSeo';
  readonly boxText?: Maybe<Scalars['LocalizedText']['output']>;
  readonly description?: Maybe<Scalars['LocalizedText']['output']>;
  readonly headline?: Maybe<Scalars['LocalizedText']['output']>;
  readonly robots?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['LocalizedText']['output']>;
};

export type PartnerSeoInput = {
  readonly boxText?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly description?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly headline?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly robots?: InputMaybe<Scalars['String']['input']>;
  readonly title?: InputMaybe<Scalars['LocalizedText']['input']>;
};

export type PartnerSpecification = {
  readonly __typename?: 'PartnerSpecification';
  readonly filterable?: Maybe<Scalars['Boolean']['output']>;
  readonly group?: Maybe<Scalars['LocalizedText']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly label: Scalars['LocalizedText']['output'];
  readonly public: Scalars['Boolean']['output'];
  readonly unit?: Maybe<Scalars['String']['output']>;
  readonly value: PartnerSpecificationValue;
};

export type PartnerSpecificationInput = {
  readonly filterable?: InputMaybe<Scalars['Boolean']['input']>;
  readonly group?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly label: Scalars['LocalizedText']['input'];
  readonly public?: Scalars['Boolean']['input'];
  readonly unit?: InputMaybe<Scalars['String']['input']>;
  readonly value: PartnerSpecificationValueInput;
};

export type PartnerSpecificationValue = {
  readonly __typename?: 'PartnerSpecificationValue';
  readonly boolean?: Maybe<Scalars['Boolean']['output']>;
  readonly css?: Maybe<Scalars['String']['output']>;
  readonly date?: Maybe<Scalars['Date']['output']>;
  readonly number?: Maybe<Scalars['Float']['output']>;
  readonly text?: Maybe<Scalars['LocalizedText']['output']>;
  readonly type: Scalars['String']['output'];
  readonly values?: Maybe<ReadonlyArray<PartnerValue>>;
};

export type PartnerSpecificationValueInput = {
  readonly boolean?: InputMaybe<Scalars['Boolean']['input']>;
  readonly css?: InputMaybe<Scalars['String']['input']>;
  readonly date?: InputMaybe<Scalars['Date']['input']>;
  readonly number?: InputMaybe<Scalars['Float']['input']>;
  readonly text?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly type: Scalars['String']['input'];
  readonly values?: InputMaybe<ReadonlyArray<PartnerValueInput>>;
};

export type PartnerStock = {
  readonly __typename?: 'PartnerStock';
  readonly itemId: Scalars['ID']['output'];
  readonly stock?: Maybe<Scalars['Int']['output']>;
};

export type PartnerStockInput = {
  readonly delta?: InputMaybe<Scalars['Int']['input']>;
  readonly itemId?: InputMaybe<Scalars['ID']['input']>;
  readonly sku?: InputMaybe<Scalars['String']['input']>;
  readonly stock?: InputMaybe<Scalars['Int']['input']>;
};

export type PartnerStockResult = PartnerProblems | PartnerStockSuccess;

export type PartnerStockSuccess = {
  readonly __typename?: 'PartnerStockSuccess';
  readonly items: ReadonlyArray<PartnerStock>;
};

export type PartnerStoreStock = {
  readonly __typename?: 'PartnerStoreStock';
  readonly stock: Scalars['Int']['output'];
  readonly storeId: Scalars['ID']['output'];
};

export type PartnerUpsertResult = PartnerProblems | PartnerUpsertSuccess;

export type PartnerUpsertSuccess = {
  readonly __typename?: 'PartnerUpsertSuccess';
  readonly created: Scalars['Int']['output'];
  readonly unchanged: Scalars['Int']['output'];
  readonly updated: Scalars['Int']['output'];
};

export type PartnerValue = {
  readonly __typename?: 'PartnerValue';
  readonly image?: Maybe<PartnerImage>;
  readonly value: Scalars['LocalizedText']['output'];
  readonly valueId?: Maybe<Scalars['ID']['output']>;
};

export type PartnerValueInput = {
  readonly image?: InputMaybe<PartnerImageInput>;
  readonly value: Scalars['LocalizedText']['input'];
  readonly valueId?: InputMaybe<Scalars['ID']['input']>;
};

export type PartnerVariation = {
  readonly __typename?: 'PartnerVariation';
  readonly color?: Maybe<PartnerColor>;
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<PartnerImage>;
  readonly label: Scalars['LocalizedText']['output'];
  readonly unit?: Maybe<Scalars['String']['output']>;
  readonly value: Scalars['LocalizedText']['output'];
  readonly valueId?: Maybe<Scalars['ID']['output']>;
};

export type PartnerVariationInput = {
  readonly color?: InputMaybe<PartnerColorInput>;
  readonly id: Scalars['ID']['input'];
  readonly image?: InputMaybe<PartnerImageInput>;
  readonly label: Scalars['LocalizedText']['input'];
  readonly unit?: InputMaybe<Scalars['String']['input']>;
  readonly value: Scalars['LocalizedText']['input'];
  readonly valueId?: InputMaybe<Scalars['ID']['input']>;
};

export type PriceTier = {
  readonly __typename?: 'PriceTier';
  readonly from: Scalars['Int']['output'];
  readonly price: Money;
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
  readonly globalContent?: Maybe<Raster>;
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly image?: Maybe<Image>;
  readonly link: Link;
  readonly longDescription?: Maybe<Scalars['String']['output']>;
  readonly materials: ReadonlyArray<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly page?: Maybe<MaintainedProductPage>;
  readonly reviews: Reviews;
  readonly sellingPoints: ReadonlyArray<Scalars['String']['output']>;
  readonly seo: Seo;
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

export type ProductBox = {
  readonly __typename?: 'ProductBox';
  readonly item: Item;
  readonly items: ReadonlyArray<Maybe<Item>>;
  readonly product: Product;
};

export type ProductCinemaTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'ProductCinemaTeaser';
  readonly entries: ReadonlyArray<Maybe<ProductBox>>;
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly totalCount: Scalars['Int']['output'];
};


export type ProductCinemaTeaserEntriesArgs = {
  paging?: Paging;
};

export type ProductFeature = {
  readonly sequenceNo?: Maybe<Scalars['Int']['output']>;
};

export type ProductListAttribute = ContentAttribute & {
  readonly __typename?: 'ProductListAttribute';
  readonly name: Scalars['String']['output'];
  readonly searchResultEntries: ReadonlyArray<Maybe<SearchResultEntry>>;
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
  readonly content: ContentSearchResult;
  readonly entries: ReadonlyArray<Maybe<SearchResultEntry>>;
  readonly filters: ReadonlyArray<Maybe<Filter>>;
  /** @deprecated Field no longer supported */
  readonly groupBy: ReadonlyArray<Scalars['String']['output']>;
  readonly minPrice: Scalars['String']['output'];
  readonly selectedCategory?: Maybe<SearchResultCategory>;
  readonly seo: Seo;
  readonly sorts: ReadonlyArray<Maybe<SearchSort>>;
  readonly teaserInsertions: ReadonlyArray<Maybe<TeaserAttribute>>;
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
  readonly core_globalParameters: ReadonlyArray<Maybe<GlobalParameter>>;
  readonly core_item?: Maybe<Item>;
  readonly core_itemRecommendations: ItemRecommendations;
  readonly core_items: ReadonlyArray<Maybe<Item>>;
  readonly core_landingPages: ReadonlyArray<Maybe<LandingPage>>;
  readonly core_mainCategories: ReadonlyArray<Maybe<Category>>;
  readonly core_mainContentTreePages: ReadonlyArray<Maybe<ContentTreePage>>;
  readonly core_pageByLink?: Maybe<Page>;
  readonly core_pageByUrl?: Maybe<Page>;
  readonly core_product?: Maybe<Product>;
  readonly core_products: ReadonlyArray<Maybe<Product>>;
  readonly core_redirect?: Maybe<Redirect>;
  readonly core_resolveUrl?: Maybe<ResolvedLink>;
  readonly core_search?: Maybe<SearchResult>;
  readonly core_searchSuggest: SearchSuggest;
  readonly core_store?: Maybe<Store>;
  readonly core_stores: ReadonlyArray<Store>;
  readonly core_teaserSnippets: ReadonlyArray<Maybe<TeaserSnippet>>;
  readonly core_translations: Translations;
  readonly partner_products: PartnerProductPage;
  readonly partner_reviews: PartnerReviewPage;
  readonly shop_globalParameters: ShopGlobalParameters;
  readonly version?: Maybe<Scalars['String']['output']>;
};


export type QueryCore_BrandArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_CategoryArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_GlobalParametersArgs = {
  filters?: ReadonlyArray<GlobalParameterFilter>;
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


export type QueryCore_MainContentTreePagesArgs = {
  order?: SortOrder;
};


export type QueryCore_PageByLinkArgs = {
  link: LinkInput;
};


export type QueryCore_PageByUrlArgs = {
  url: Scalars['String']['input'];
};


export type QueryCore_ProductArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_ProductsArgs = {
  ids: ReadonlyArray<Scalars['ID']['input']>;
};


export type QueryCore_RedirectArgs = {
  url: Scalars['String']['input'];
};


export type QueryCore_ResolveUrlArgs = {
  url: Scalars['String']['input'];
};


export type QueryCore_SearchArgs = {
  contentSearchPaging?: Paging;
  filter: SearchFilter;
  paging?: SearchPaging;
};


export type QueryCore_SearchSuggestArgs = {
  query: Scalars['String']['input'];
};


export type QueryCore_StoreArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCore_TeaserSnippetsArgs = {
  names: ReadonlyArray<Scalars['String']['input']>;
};


export type QueryCore_TranslationsArgs = {
  filter?: InputMaybe<TranslationFilter>;
};


export type QueryPartner_ProductsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  ids?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  limit?: Scalars['Int']['input'];
};


export type QueryPartner_ReviewsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  limit?: Scalars['Int']['input'];
  productId?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<PartnerReviewStatus>;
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

export type Raster = {
  readonly __typename?: 'Raster';
  readonly elements: ReadonlyArray<Maybe<RasterElement>>;
  readonly totalHeight: Scalars['Int']['output'];
  readonly totalWidth: Scalars['Int']['output'];
};


export type RasterElementsArgs = {
  sortBy?: RasterElementSort;
};

export type RasterElement = {
  readonly __typename?: 'RasterElement';
  readonly column: Scalars['Int']['output'];
  readonly height: Scalars['Int']['output'];
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly row: Scalars['Int']['output'];
  readonly teaser?: Maybe<TeaserAttribute>;
  readonly tracking?: Maybe<Scalars['String']['output']>;
  readonly width: Scalars['Int']['output'];
};


export type RasterElementParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type RasterElementSort = {
  readonly sortOrder?: SortOrder;
  readonly sortType?: RasterElementSortType;
};

export type RasterElementSortType =
  | 'COLUMN'
  | 'ROW';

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

export type Redirect = {
  readonly __typename?: 'Redirect';
  readonly responseCode: Scalars['Int']['output'];
  readonly url: Scalars['String']['output'];
};

export type RedirectSearchResult = {
  readonly __typename?: 'RedirectSearchResult';
  readonly link: Link;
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

export type ResolvedLink = {
  readonly __typename?: 'ResolvedLink';
  readonly linkId?: Maybe<Scalars['ID']['output']>;
  readonly linkType?: Maybe<LinkType>;
  readonly responseCode?: Maybe<Scalars['Int']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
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

export type RichMediaTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'RichMediaTeaser';
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly tabs: ReadonlyArray<Maybe<RichMediaTeaserTab>>;
};

export type RichMediaTeaserTab = {
  readonly __typename?: 'RichMediaTeaserTab';
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly image: LinkedImage;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly subHeadline?: Maybe<Scalars['String']['output']>;
  readonly trackingInfo?: Maybe<Scalars['String']['output']>;
};

export type SeoTermLink = {
  readonly __typename?: 'SEOTermLink';
  readonly seoTerm: Scalars['String']['output'];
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

export type SearchResult = PageSearchResult | ProductSearchResult | RedirectSearchResult;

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

export type SearchTermGroupLink = {
  readonly __typename?: 'SearchTermGroupLink';
  readonly allSearchTerms: ReadonlyArray<Scalars['String']['output']>;
  readonly searchTerm: Scalars['String']['output'];
};

export type SearchTermGroupPage = Page & {
  readonly __typename?: 'SearchTermGroupPage';
  readonly link: Link;
  /** @deprecated Field no longer supported */
  readonly metaTagDescription?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagRobots?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly metaTagTitle?: Maybe<Scalars['String']['output']>;
  readonly parameters: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly raster?: Maybe<Raster>;
  readonly seo: Seo;
  /** @deprecated Field no longer supported */
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  /** @deprecated Field no longer supported */
  readonly seoThumbnail?: Maybe<Image>;
};


export type SearchTermGroupPageParametersArgs = {
  names?: ReadonlyArray<Scalars['String']['input']>;
};

export type SearchTermLink = {
  readonly __typename?: 'SearchTermLink';
  readonly searchTerm: Scalars['String']['output'];
};

export type Seo = {
  readonly __typename?: 'Seo';
  readonly canonicalUrl?: Maybe<Scalars['String']['output']>;
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly hreflang: ReadonlyArray<Maybe<Hreflang>>;
  readonly metaTags: ReadonlyArray<Maybe<MetaTag>>;
  readonly seoBoxText?: Maybe<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type ServiceContentTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'ServiceContentTeaser';
  readonly anchor?: Maybe<Scalars['String']['output']>;
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly tabs: ReadonlyArray<Maybe<ServiceContentTeaserTab>>;
};

export type ServiceContentTeaserTab = {
  readonly __typename?: 'ServiceContentTeaserTab';
  readonly anchor?: Maybe<Scalars['String']['output']>;
  readonly content?: Maybe<Scalars['String']['output']>;
  readonly open: Scalars['Boolean']['output'];
  readonly service: Scalars['String']['output'];
};

export type ServiceTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'ServiceTeaser';
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly tabs: ReadonlyArray<Maybe<ServiceTeaserTab>>;
};

export type ServiceTeaserTab = {
  readonly __typename?: 'ServiceTeaserTab';
  readonly content?: Maybe<Scalars['String']['output']>;
  readonly iconCss?: Maybe<Scalars['String']['output']>;
  readonly link: Link;
  readonly themeCss?: Maybe<Scalars['String']['output']>;
};

export type SetReviewHelpful = {
  readonly value: Scalars['Boolean']['input'];
};

export type ShopGlobalParameters = {
  readonly __typename?: 'ShopGlobalParameters';
  readonly benefitHeader?: Maybe<Scalars['String']['output']>;
  readonly campaignHeader?: Maybe<Scalars['String']['output']>;
  readonly productsPerPage: Scalars['Int']['output'];
  readonly productsPerSearchPage: Scalars['Int']['output'];
};

export type SliderTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'SliderTeaser';
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly tabs: ReadonlyArray<Maybe<SliderTeaserTab>>;
};

export type SliderTeaserTab = {
  readonly __typename?: 'SliderTeaserTab';
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly image: LinkedImage;
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly subHeadline?: Maybe<Scalars['String']['output']>;
  readonly textColor?: Maybe<Scalars['String']['output']>;
  readonly trackingInfo?: Maybe<Scalars['String']['output']>;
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

export type Store = {
  readonly __typename?: 'Store';
  readonly address: StoreAddress;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly openingHours: ReadonlyArray<OpeningPeriod>;
  readonly phone?: Maybe<Scalars['String']['output']>;
};

export type StoreAddress = {
  readonly __typename?: 'StoreAddress';
  readonly city: Scalars['String']['output'];
  readonly country: Scalars['String']['output'];
  readonly postcode: Scalars['String']['output'];
  readonly street: Scalars['String']['output'];
};

export type StringListAttribute = ContentAttribute & {
  readonly __typename?: 'StringListAttribute';
  readonly name: Scalars['String']['output'];
  readonly texts: ReadonlyArray<Scalars['String']['output']>;
};

export type TabAttribute = ContentAttribute & {
  readonly __typename?: 'TabAttribute';
  readonly attributes: ReadonlyArray<Maybe<ContentAttribute>>;
  readonly name: Scalars['String']['output'];
  readonly trackingInfo?: Maybe<Scalars['String']['output']>;
};

export type TabsAttribute = ContentAttribute & {
  readonly __typename?: 'TabsAttribute';
  readonly name: Scalars['String']['output'];
  readonly tabs: ReadonlyArray<Maybe<TabAttribute>>;
};


export type TabsAttributeTabsArgs = {
  ids?: InputMaybe<ReadonlyArray<Scalars['Int']['input']>>;
};

export type TeaserAttribute = {
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
};

export type TeaserMeta = {
  readonly __typename?: 'TeaserMeta';
  readonly teaserName?: Maybe<Scalars['String']['output']>;
  readonly templateName: Scalars['String']['output'];
  readonly trackingInfo?: Maybe<Scalars['String']['output']>;
};

export type TeaserSnippet = {
  readonly __typename?: 'TeaserSnippet';
  readonly name: Scalars['String']['output'];
  readonly teaser: TeaserAttribute;
};

export type TextAttribute = ContentAttribute & {
  readonly __typename?: 'TextAttribute';
  readonly name: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type TextFormat =
  | 'HTML'
  | 'PLAIN';

export type TextImageTeaser = ContentAttribute & TeaserAttribute & {
  readonly __typename?: 'TextImageTeaser';
  readonly headline?: Maybe<Scalars['String']['output']>;
  readonly image: LinkedImage;
  readonly meta: TeaserMeta;
  readonly name: Scalars['String']['output'];
  readonly subHeadline?: Maybe<Scalars['String']['output']>;
};

export type TopSearchSuggest = {
  readonly __typename?: 'TopSearchSuggest';
  readonly searchTerm: Scalars['String']['output'];
  readonly totalCount: Scalars['Int']['output'];
};

export type Translation = {
  readonly __typename?: 'Translation';
  readonly key: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
};

export type TranslationFilter = {
  readonly keyPrefix: Scalars['String']['input'];
};

export type Translations = {
  readonly __typename?: 'Translations';
  readonly totalCount: Scalars['Int']['output'];
  readonly translations: ReadonlyArray<Maybe<Translation>>;
};

export type UpdateReview = {
  readonly id: Scalars['ID']['input'];
  readonly ops: ReadonlyArray<UpdateReviewOperation>;
};

export type UpdateReviewOperation = {
  readonly setReviewHelpful: SetReviewHelpful;
};

export type UrlFilter = {
  readonly absolute?: Scalars['Boolean']['input'];
  readonly secure?: Scalars['Boolean']['input'];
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
  Store: Store;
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
  Store:
    ( { __typename: 'Store' }
    & GraphQLRecursivePick<FederationTypes['Store'], {"id":true}> );
};

/** Mapping of union types */
export type ResolversUnionTypes<_RefType extends Record<string, unknown>> = {
  Asset:
    | ( Document & { __typename: 'Document' } )
    | ( Image & { __typename: 'Image' } )
    | ( Video & { __typename: 'Video' } )
  ;
  InternalLink:
    | ( Omit<ArticleLink, 'item'> & { item?: Maybe<_RefType['Item']> } & { __typename: 'ArticleLink' } )
    | ( AssetLink & { __typename: 'AssetLink' } )
    | ( BrandLink & { __typename: 'BrandLink' } )
    | ( CategoryPageLink & { __typename: 'CategoryPageLink' } )
    | ( ContentTreeLink & { __typename: 'ContentTreeLink' } )
    | ( ExternalLink & { __typename: 'ExternalLink' } )
    | ( LandingPageLink & { __typename: 'LandingPageLink' } )
    | ( LayerLink & { __typename: 'LayerLink' } )
    | ( PageLink & { __typename: 'PageLink' } )
    | ( SeoTermLink & { __typename: 'SEOTermLink' } )
    | ( SearchTermGroupLink & { __typename: 'SearchTermGroupLink' } )
    | ( SearchTermLink & { __typename: 'SearchTermLink' } )
  ;
  PartnerBulkResult:
    | ( PartnerBulkSuccess & { __typename: 'PartnerBulkSuccess' } )
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
  ;
  PartnerReviewResult:
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
    | ( PartnerReviewSuccess & { __typename: 'PartnerReviewSuccess' } )
  ;
  PartnerStockResult:
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
    | ( PartnerStockSuccess & { __typename: 'PartnerStockSuccess' } )
  ;
  PartnerUpsertResult:
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
    | ( PartnerUpsertSuccess & { __typename: 'PartnerUpsertSuccess' } )
  ;
  RelatedProduct:
    | ( ItemMapper & { __typename: 'Item' } )
    | ( ProductMapper & { __typename: 'Product' } )
  ;
  SearchResult:
    | ( Omit<PageSearchResult, 'page' | 'searchResult'> & { page: _RefType['Page'], searchResult?: Maybe<_RefType['ProductSearchResult']> } & { __typename: 'PageSearchResult' } )
    | ( ProductSearchResultMapper & { __typename: 'ProductSearchResult' } )
    | ( Omit<RedirectSearchResult, 'link'> & { link: _RefType['Link'] } & { __typename: 'RedirectSearchResult' } )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  ContentAttribute:
    | ( BooleanAttribute & { __typename: 'BooleanAttribute' } )
    | ( Omit<BrandListAttribute, 'brands'> & { brands: ReadonlyArray<Maybe<_RefType['Brand']>> } & { __typename: 'BrandListAttribute' } )
    | ( Omit<BrandsTeaser, 'additionalBrands' | 'topBrands'> & { additionalBrands: ReadonlyArray<Maybe<_RefType['BrandListEntry']>>, topBrands: ReadonlyArray<Maybe<_RefType['BrandListEntry']>> } & { __typename: 'BrandsTeaser' } )
    | ( Omit<CategoryAttribute, 'wrapper'> & { wrapper?: Maybe<_RefType['CategoryWrapper']> } & { __typename: 'CategoryAttribute' } )
    | ( Omit<CategoryListAttribute, 'wrappers'> & { wrappers: ReadonlyArray<Maybe<_RefType['CategoryWrapper']>> } & { __typename: 'CategoryListAttribute' } )
    | ( DateAttribute & { __typename: 'DateAttribute' } )
    | ( Omit<FooterTeaser, 'placeholder' | 'tabs'> & { placeholder?: Maybe<_RefType['Image']>, tabs: ReadonlyArray<Maybe<_RefType['FooterTeaserTab']>> } & { __typename: 'FooterTeaser' } )
    | ( GenericTeaserMapper & { __typename: 'GenericTeaser' } )
    | ( HeadlineTeaser & { __typename: 'HeadlineTeaser' } )
    | ( HtmlTeaser & { __typename: 'HtmlTeaser' } )
    | ( Omit<ImageAttribute, 'image'> & { image: _RefType['Image'] } & { __typename: 'ImageAttribute' } )
    | ( Omit<ImageLinkTeaser, 'image'> & { image: _RefType['LinkedImage'] } & { __typename: 'ImageLinkTeaser' } )
    | ( Omit<ImageListAttribute, 'images'> & { images: ReadonlyArray<Maybe<_RefType['Image']>> } & { __typename: 'ImageListAttribute' } )
    | ( Omit<InsertionTeaser, 'link'> & { link?: Maybe<_RefType['Link']> } & { __typename: 'InsertionTeaser' } )
    | ( Omit<LinkAttribute, 'link'> & { link: _RefType['Link'] } & { __typename: 'LinkAttribute' } )
    | ( Omit<LinkListAttribute, 'links'> & { links: ReadonlyArray<Maybe<_RefType['Link']>> } & { __typename: 'LinkListAttribute' } )
    | ( Omit<LinkedBrandListAttribute, 'linkedBrands'> & { linkedBrands: ReadonlyArray<Maybe<_RefType['BrandListEntry']>> } & { __typename: 'LinkedBrandListAttribute' } )
    | ( NumberAttribute & { __typename: 'NumberAttribute' } )
    | ( ProductCinemaTeaserMapper & { __typename: 'ProductCinemaTeaser' } )
    | ( Omit<ProductListAttribute, 'searchResultEntries'> & { searchResultEntries: ReadonlyArray<Maybe<_RefType['SearchResultEntry']>> } & { __typename: 'ProductListAttribute' } )
    | ( Omit<RichMediaTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['RichMediaTeaserTab']>> } & { __typename: 'RichMediaTeaser' } )
    | ( ServiceContentTeaser & { __typename: 'ServiceContentTeaser' } )
    | ( Omit<ServiceTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['ServiceTeaserTab']>> } & { __typename: 'ServiceTeaser' } )
    | ( Omit<SliderTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['SliderTeaserTab']>> } & { __typename: 'SliderTeaser' } )
    | ( StringListAttribute & { __typename: 'StringListAttribute' } )
    | ( Omit<TabAttribute, 'attributes'> & { attributes: ReadonlyArray<Maybe<_RefType['ContentAttribute']>> } & { __typename: 'TabAttribute' } )
    | ( TabsAttributeMapper & { __typename: 'TabsAttribute' } )
    | ( TextAttribute & { __typename: 'TextAttribute' } )
    | ( Omit<TextImageTeaser, 'image'> & { image: _RefType['LinkedImage'] } & { __typename: 'TextImageTeaser' } )
  ;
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
  Page:
    | ( ContentTreePageMapper & { __typename: 'ContentTreePage' } )
    | ( LandingPageMapper & { __typename: 'LandingPage' } )
    | ( MaintainedPageMapper & { __typename: 'MaintainedPage' } )
    | ( MaintainedProductPageMapper & { __typename: 'MaintainedProductPage' } )
    | ( SearchTermGroupPageMapper & { __typename: 'SearchTermGroupPage' } )
  ;
  ProductFeature:
    | ( BaseFeatureMapper & { __typename: 'BaseFeature' } )
    | ( ValueWithUnitFeatureMapper & { __typename: 'ValueWithUnitFeature' } )
  ;
  TeaserAttribute:
    | ( Omit<BrandsTeaser, 'additionalBrands' | 'topBrands'> & { additionalBrands: ReadonlyArray<Maybe<_RefType['BrandListEntry']>>, topBrands: ReadonlyArray<Maybe<_RefType['BrandListEntry']>> } & { __typename: 'BrandsTeaser' } )
    | ( Omit<FooterTeaser, 'placeholder' | 'tabs'> & { placeholder?: Maybe<_RefType['Image']>, tabs: ReadonlyArray<Maybe<_RefType['FooterTeaserTab']>> } & { __typename: 'FooterTeaser' } )
    | ( GenericTeaserMapper & { __typename: 'GenericTeaser' } )
    | ( HeadlineTeaser & { __typename: 'HeadlineTeaser' } )
    | ( HtmlTeaser & { __typename: 'HtmlTeaser' } )
    | ( Omit<ImageLinkTeaser, 'image'> & { image: _RefType['LinkedImage'] } & { __typename: 'ImageLinkTeaser' } )
    | ( Omit<InsertionTeaser, 'link'> & { link?: Maybe<_RefType['Link']> } & { __typename: 'InsertionTeaser' } )
    | ( ProductCinemaTeaserMapper & { __typename: 'ProductCinemaTeaser' } )
    | ( Omit<RichMediaTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['RichMediaTeaserTab']>> } & { __typename: 'RichMediaTeaser' } )
    | ( ServiceContentTeaser & { __typename: 'ServiceContentTeaser' } )
    | ( Omit<ServiceTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['ServiceTeaserTab']>> } & { __typename: 'ServiceTeaser' } )
    | ( Omit<SliderTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<_RefType['SliderTeaserTab']>> } & { __typename: 'SliderTeaser' } )
    | ( Omit<TextImageTeaser, 'image'> & { image: _RefType['LinkedImage'] } & { __typename: 'TextImageTeaser' } )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  ArticleLink: ResolverTypeWrapper<Omit<ArticleLink, 'item'> & { item?: Maybe<ResolversTypes['Item']> }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  ArticleType: ArticleType;
  Asset: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['Asset']>;
  AssetLink: ResolverTypeWrapper<AssetLink>;
  Availability: ResolverTypeWrapper<Availability>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Badge: ResolverTypeWrapper<Badge>;
  BaseAttribute: ResolverTypeWrapper<BaseAttributeMapper>;
  BaseFeature: ResolverTypeWrapper<BaseFeatureMapper>;
  BaseValue: ResolverTypeWrapper<Omit<BaseValue, 'images'> & { images: ReadonlyArray<Maybe<ResolversTypes['Image']>> }>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  BooleanAttribute: ResolverTypeWrapper<BooleanAttribute>;
  Brand: ResolverTypeWrapper<BrandMapper>;
  BrandLink: ResolverTypeWrapper<BrandLink>;
  BrandListAttribute: ResolverTypeWrapper<Omit<BrandListAttribute, 'brands'> & { brands: ReadonlyArray<Maybe<ResolversTypes['Brand']>> }>;
  BrandListEntry: ResolverTypeWrapper<Omit<BrandListEntry, 'brand' | 'link'> & { brand: ResolversTypes['Brand'], link?: Maybe<ResolversTypes['Link']> }>;
  BrandSuggest: ResolverTypeWrapper<BrandSuggestMapper>;
  BrandsTeaser: ResolverTypeWrapper<Omit<BrandsTeaser, 'additionalBrands' | 'topBrands'> & { additionalBrands: ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>>, topBrands: ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>> }>;
  Category: ResolverTypeWrapper<CategoryMapper>;
  CategoryAttribute: ResolverTypeWrapper<Omit<CategoryAttribute, 'wrapper'> & { wrapper?: Maybe<ResolversTypes['CategoryWrapper']> }>;
  CategoryHiddenStatus: CategoryHiddenStatus;
  CategoryListAttribute: ResolverTypeWrapper<Omit<CategoryListAttribute, 'wrappers'> & { wrappers: ReadonlyArray<Maybe<ResolversTypes['CategoryWrapper']>> }>;
  CategoryPageLink: ResolverTypeWrapper<CategoryPageLink>;
  CategorySearchFilter: CategorySearchFilter;
  CategorySearchSuggest: ResolverTypeWrapper<Omit<CategorySearchSuggest, 'category'> & { category: ResolversTypes['Category'] }>;
  CategorySuggest: ResolverTypeWrapper<CategorySuggestMapper>;
  CategoryWrapper: ResolverTypeWrapper<Omit<CategoryWrapper, 'category'> & { category?: Maybe<ResolversTypes['Category']> }>;
  ColorAttribute: ResolverTypeWrapper<ColorAttributeMapper>;
  ContentAttribute: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ContentAttribute']>;
  ContentSearchResult: ResolverTypeWrapper<ContentSearchResult>;
  ContentSearchResultEntry: ResolverTypeWrapper<ContentSearchResultEntry>;
  ContentTreeLink: ResolverTypeWrapper<ContentTreeLink>;
  ContentTreePage: ResolverTypeWrapper<ContentTreePageMapper>;
  CreateReview: CreateReview;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateAttribute: ResolverTypeWrapper<DateAttribute>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Document: ResolverTypeWrapper<Document>;
  EnumFilter: ResolverTypeWrapper<EnumFilter>;
  EnumFilterInput: EnumFilterInput;
  EnumFilterValue: ResolverTypeWrapper<EnumFilterValue>;
  ExternalLink: ResolverTypeWrapper<ExternalLink>;
  Filter: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Filter']>;
  FooterTeaser: ResolverTypeWrapper<Omit<FooterTeaser, 'placeholder' | 'tabs'> & { placeholder?: Maybe<ResolversTypes['Image']>, tabs: ReadonlyArray<Maybe<ResolversTypes['FooterTeaserTab']>> }>;
  FooterTeaserTab: ResolverTypeWrapper<Omit<FooterTeaserTab, 'links'> & { links: ReadonlyArray<Maybe<ResolversTypes['Link']>> }>;
  GenericTeaser: ResolverTypeWrapper<GenericTeaserMapper>;
  GlobalParameter: ResolverTypeWrapper<GlobalParameterMapper>;
  GlobalParameterFilter: GlobalParameterFilter;
  GlobalParameterPaging: GlobalParameterPaging;
  HeadlineTeaser: ResolverTypeWrapper<HeadlineTeaser>;
  Hreflang: ResolverTypeWrapper<Hreflang>;
  HtmlTeaser: ResolverTypeWrapper<HtmlTeaser>;
  Image: ResolverTypeWrapper<Image>;
  ImageAttribute: ResolverTypeWrapper<Omit<ImageAttribute, 'image'> & { image: ResolversTypes['Image'] }>;
  ImageLinkTeaser: ResolverTypeWrapper<Omit<ImageLinkTeaser, 'image'> & { image: ResolversTypes['LinkedImage'] }>;
  ImageListAttribute: ResolverTypeWrapper<Omit<ImageListAttribute, 'images'> & { images: ReadonlyArray<Maybe<ResolversTypes['Image']>> }>;
  ImageRole: ImageRole;
  InsertionTeaser: ResolverTypeWrapper<Omit<InsertionTeaser, 'link'> & { link?: Maybe<ResolversTypes['Link']> }>;
  InternalLink: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['InternalLink']>;
  Item: ResolverTypeWrapper<ItemMapper>;
  ItemAttribute: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ItemAttribute']>;
  ItemColor: ResolverTypeWrapper<ItemColor>;
  ItemRecommendations: ResolverTypeWrapper<Omit<ItemRecommendations, 'items'> & { items: ReadonlyArray<Maybe<ResolversTypes['Item']>> }>;
  LandingPage: ResolverTypeWrapper<LandingPageMapper>;
  LandingPageLink: ResolverTypeWrapper<LandingPageLink>;
  LayerLink: ResolverTypeWrapper<LayerLink>;
  Link: ResolverTypeWrapper<LinkMapper>;
  LinkAttribute: ResolverTypeWrapper<Omit<LinkAttribute, 'link'> & { link: ResolversTypes['Link'] }>;
  LinkInput: LinkInput;
  LinkListAttribute: ResolverTypeWrapper<Omit<LinkListAttribute, 'links'> & { links: ReadonlyArray<Maybe<ResolversTypes['Link']>> }>;
  LinkParameter: ResolverTypeWrapper<LinkParameter>;
  LinkType: LinkType;
  LinkedBrandListAttribute: ResolverTypeWrapper<Omit<LinkedBrandListAttribute, 'linkedBrands'> & { linkedBrands: ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>> }>;
  LinkedImage: ResolverTypeWrapper<Omit<LinkedImage, 'image' | 'link'> & { image: ResolversTypes['Image'], link: ResolversTypes['Link'] }>;
  LocalizedText: ResolverTypeWrapper<Scalars['LocalizedText']['output']>;
  Long: ResolverTypeWrapper<Scalars['Long']['output']>;
  MaintainedPage: ResolverTypeWrapper<MaintainedPageMapper>;
  MaintainedProductPage: ResolverTypeWrapper<MaintainedProductPageMapper>;
  MetaTag: ResolverTypeWrapper<MetaTag>;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  NumberAttribute: ResolverTypeWrapper<NumberAttribute>;
  OpeningPeriod: ResolverTypeWrapper<OpeningPeriod>;
  Page: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Page']>;
  PageLink: ResolverTypeWrapper<PageLink>;
  PageSearchResult: ResolverTypeWrapper<Omit<PageSearchResult, 'page' | 'searchResult'> & { page: ResolversTypes['Page'], searchResult?: Maybe<ResolversTypes['ProductSearchResult']> }>;
  Paging: Paging;
  PartnerBrandInput: PartnerBrandInput;
  PartnerBulkResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerBulkResult']>;
  PartnerBulkSuccess: ResolverTypeWrapper<PartnerBulkSuccess>;
  PartnerCategoryInput: PartnerCategoryInput;
  PartnerColor: ResolverTypeWrapper<PartnerColor>;
  PartnerColorFamily: ResolverTypeWrapper<PartnerColorFamily>;
  PartnerColorFamilyInput: PartnerColorFamilyInput;
  PartnerColorInput: PartnerColorInput;
  PartnerFeature: ResolverTypeWrapper<PartnerFeature>;
  PartnerFeatureInput: PartnerFeatureInput;
  PartnerImage: ResolverTypeWrapper<PartnerImage>;
  PartnerImageInput: PartnerImageInput;
  PartnerImageVectorInput: PartnerImageVectorInput;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  PartnerItem: ResolverTypeWrapper<PartnerItemMapper>;
  PartnerItemInput: PartnerItemInput;
  PartnerItemPricesInput: PartnerItemPricesInput;
  PartnerPrice: ResolverTypeWrapper<PartnerPrice>;
  PartnerPriceInput: PartnerPriceInput;
  PartnerPriceTier: ResolverTypeWrapper<PartnerPriceTier>;
  PartnerPriceTierInput: PartnerPriceTierInput;
  PartnerProblem: ResolverTypeWrapper<PartnerProblem>;
  PartnerProblems: ResolverTypeWrapper<PartnerProblems>;
  PartnerProduct: ResolverTypeWrapper<PartnerProductMapper>;
  PartnerProductInput: PartnerProductInput;
  PartnerProductPage: ResolverTypeWrapper<Omit<PartnerProductPage, 'products'> & { products: ReadonlyArray<ResolversTypes['PartnerProduct']> }>;
  PartnerReview: ResolverTypeWrapper<PartnerReview>;
  PartnerReviewPage: ResolverTypeWrapper<PartnerReviewPage>;
  PartnerReviewResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerReviewResult']>;
  PartnerReviewStatus: PartnerReviewStatus;
  PartnerReviewSuccess: ResolverTypeWrapper<PartnerReviewSuccess>;
  PartnerSale: ResolverTypeWrapper<PartnerSale>;
  PartnerSaleInput: PartnerSaleInput;
  PartnerSeo: ResolverTypeWrapper<PartnerSeo>;
  PartnerSeoInput: PartnerSeoInput;
  PartnerSpecification: ResolverTypeWrapper<PartnerSpecification>;
  PartnerSpecificationInput: PartnerSpecificationInput;
  PartnerSpecificationValue: ResolverTypeWrapper<PartnerSpecificationValue>;
  PartnerSpecificationValueInput: PartnerSpecificationValueInput;
  PartnerStock: ResolverTypeWrapper<PartnerStock>;
  PartnerStockInput: PartnerStockInput;
  PartnerStockResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerStockResult']>;
  PartnerStockSuccess: ResolverTypeWrapper<PartnerStockSuccess>;
  PartnerStoreStock: ResolverTypeWrapper<PartnerStoreStock>;
  PartnerUpsertResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerUpsertResult']>;
  PartnerUpsertSuccess: ResolverTypeWrapper<PartnerUpsertSuccess>;
  PartnerValue: ResolverTypeWrapper<PartnerValue>;
  PartnerValueInput: PartnerValueInput;
  PartnerVariation: ResolverTypeWrapper<PartnerVariation>;
  PartnerVariationInput: PartnerVariationInput;
  PriceTier: ResolverTypeWrapper<PriceTier>;
  Product: ResolverTypeWrapper<ProductMapper>;
  ProductBox: ResolverTypeWrapper<Omit<ProductBox, 'item' | 'items' | 'product'> & { item: ResolversTypes['Item'], items: ReadonlyArray<Maybe<ResolversTypes['Item']>>, product: ResolversTypes['Product'] }>;
  ProductCinemaTeaser: ResolverTypeWrapper<ProductCinemaTeaserMapper>;
  ProductFeature: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ProductFeature']>;
  ProductListAttribute: ResolverTypeWrapper<Omit<ProductListAttribute, 'searchResultEntries'> & { searchResultEntries: ReadonlyArray<Maybe<ResolversTypes['SearchResultEntry']>> }>;
  ProductRelation: ResolverTypeWrapper<Omit<ProductRelation, 'attributes' | 'relation'> & { attributes: ReadonlyArray<Maybe<ResolversTypes['RelationAttribute']>>, relation: ResolversTypes['RelatedProduct'] }>;
  ProductRelations: ResolverTypeWrapper<Omit<ProductRelations, 'relations'> & { relations: ReadonlyArray<Maybe<ResolversTypes['ProductRelation']>> }>;
  ProductSearchResult: ResolverTypeWrapper<ProductSearchResultMapper>;
  ProductService: ResolverTypeWrapper<ProductService>;
  ProductSuggest: ResolverTypeWrapper<ProductSuggestMapper>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RangeDoubleFilter: ResolverTypeWrapper<RangeDoubleFilter>;
  RangeFilterInput: RangeFilterInput;
  RangePriceFilter: ResolverTypeWrapper<RangePriceFilter>;
  Raster: ResolverTypeWrapper<RasterMapper>;
  RasterElement: ResolverTypeWrapper<RasterElementMapper>;
  RasterElementSort: RasterElementSort;
  RasterElementSortType: RasterElementSortType;
  Rating: Rating;
  RatingFilter: ResolverTypeWrapper<RatingFilter>;
  RatingFilterValue: ResolverTypeWrapper<RatingFilterValue>;
  RecommendationPaging: RecommendationPaging;
  Redirect: ResolverTypeWrapper<Redirect>;
  RedirectSearchResult: ResolverTypeWrapper<Omit<RedirectSearchResult, 'link'> & { link: ResolversTypes['Link'] }>;
  RelatedProduct: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['RelatedProduct']>;
  RelationAttribute: ResolverTypeWrapper<Omit<RelationAttribute, 'values'> & { values: ReadonlyArray<Maybe<ResolversTypes['BaseValue']>> }>;
  RelationsPaging: RelationsPaging;
  ResolvedLink: ResolverTypeWrapper<ResolvedLink>;
  Review: ResolverTypeWrapper<Review>;
  Reviews: ResolverTypeWrapper<ReviewsMapper>;
  RichMediaTeaser: ResolverTypeWrapper<Omit<RichMediaTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversTypes['RichMediaTeaserTab']>> }>;
  RichMediaTeaserTab: ResolverTypeWrapper<Omit<RichMediaTeaserTab, 'image'> & { image: ResolversTypes['LinkedImage'] }>;
  SEOTermLink: ResolverTypeWrapper<SeoTermLink>;
  SearchColor: ResolverTypeWrapper<SearchColor>;
  SearchFilter: SearchFilter;
  SearchItem: ResolverTypeWrapper<SearchItemMapper>;
  SearchPaging: SearchPaging;
  SearchResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['SearchResult']>;
  SearchResultCategory: ResolverTypeWrapper<SearchResultCategoryMapper>;
  SearchResultEntry: ResolverTypeWrapper<SearchResultEntryMapper>;
  SearchSort: ResolverTypeWrapper<SearchSort>;
  SearchSuggest: ResolverTypeWrapper<SearchSuggestMapper>;
  SearchTermGroupLink: ResolverTypeWrapper<SearchTermGroupLink>;
  SearchTermGroupPage: ResolverTypeWrapper<SearchTermGroupPageMapper>;
  SearchTermLink: ResolverTypeWrapper<SearchTermLink>;
  Seo: ResolverTypeWrapper<SeoMapper>;
  ServiceContentTeaser: ResolverTypeWrapper<ServiceContentTeaser>;
  ServiceContentTeaserTab: ResolverTypeWrapper<ServiceContentTeaserTab>;
  ServiceTeaser: ResolverTypeWrapper<Omit<ServiceTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversTypes['ServiceTeaserTab']>> }>;
  ServiceTeaserTab: ResolverTypeWrapper<Omit<ServiceTeaserTab, 'link'> & { link: ResolversTypes['Link'] }>;
  SetReviewHelpful: SetReviewHelpful;
  ShopGlobalParameters: ResolverTypeWrapper<ShopGlobalParameters>;
  SliderTeaser: ResolverTypeWrapper<Omit<SliderTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversTypes['SliderTeaserTab']>> }>;
  SliderTeaserTab: ResolverTypeWrapper<Omit<SliderTeaserTab, 'image'> & { image: ResolversTypes['LinkedImage'] }>;
  SortOrder: SortOrder;
  Specification: ResolverTypeWrapper<Specification>;
  SpecificationType: SpecificationType;
  Store: ResolverTypeWrapper<StoreMapper>;
  StoreAddress: ResolverTypeWrapper<StoreAddress>;
  StringListAttribute: ResolverTypeWrapper<StringListAttribute>;
  TabAttribute: ResolverTypeWrapper<Omit<TabAttribute, 'attributes'> & { attributes: ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>> }>;
  TabsAttribute: ResolverTypeWrapper<TabsAttributeMapper>;
  TeaserAttribute: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['TeaserAttribute']>;
  TeaserMeta: ResolverTypeWrapper<TeaserMeta>;
  TeaserSnippet: ResolverTypeWrapper<Omit<TeaserSnippet, 'teaser'> & { teaser: ResolversTypes['TeaserAttribute'] }>;
  TextAttribute: ResolverTypeWrapper<TextAttribute>;
  TextFormat: TextFormat;
  TextImageTeaser: ResolverTypeWrapper<Omit<TextImageTeaser, 'image'> & { image: ResolversTypes['LinkedImage'] }>;
  TopSearchSuggest: ResolverTypeWrapper<TopSearchSuggest>;
  Translation: ResolverTypeWrapper<Translation>;
  TranslationFilter: TranslationFilter;
  Translations: ResolverTypeWrapper<Translations>;
  UpdateReview: UpdateReview;
  UpdateReviewOperation: UpdateReviewOperation;
  UrlFilter: UrlFilter;
  ValueWithUnit: ResolverTypeWrapper<Omit<ValueWithUnit, 'images'> & { images: ReadonlyArray<Maybe<ResolversTypes['Image']>> }>;
  ValueWithUnitAttribute: ResolverTypeWrapper<ValueWithUnitAttributeMapper>;
  ValueWithUnitFeature: ResolverTypeWrapper<ValueWithUnitFeatureMapper>;
  Video: ResolverTypeWrapper<Video>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  ArticleLink: Omit<ArticleLink, 'item'> & { item?: Maybe<ResolversParentTypes['Item']> };
  ID: Scalars['ID']['output'];
  Asset: ResolversUnionTypes<ResolversParentTypes>['Asset'];
  AssetLink: AssetLink;
  Availability: Availability;
  Boolean: Scalars['Boolean']['output'];
  Int: Scalars['Int']['output'];
  Badge: Badge;
  BaseAttribute: BaseAttributeMapper;
  BaseFeature: BaseFeatureMapper;
  BaseValue: Omit<BaseValue, 'images'> & { images: ReadonlyArray<Maybe<ResolversParentTypes['Image']>> };
  BigDecimal: Scalars['BigDecimal']['output'];
  BooleanAttribute: BooleanAttribute;
  Brand: BrandMapper;
  BrandLink: BrandLink;
  BrandListAttribute: Omit<BrandListAttribute, 'brands'> & { brands: ReadonlyArray<Maybe<ResolversParentTypes['Brand']>> };
  BrandListEntry: Omit<BrandListEntry, 'brand' | 'link'> & { brand: ResolversParentTypes['Brand'], link?: Maybe<ResolversParentTypes['Link']> };
  BrandSuggest: BrandSuggestMapper;
  BrandsTeaser: Omit<BrandsTeaser, 'additionalBrands' | 'topBrands'> & { additionalBrands: ReadonlyArray<Maybe<ResolversParentTypes['BrandListEntry']>>, topBrands: ReadonlyArray<Maybe<ResolversParentTypes['BrandListEntry']>> };
  Category: CategoryMapper;
  CategoryAttribute: Omit<CategoryAttribute, 'wrapper'> & { wrapper?: Maybe<ResolversParentTypes['CategoryWrapper']> };
  CategoryListAttribute: Omit<CategoryListAttribute, 'wrappers'> & { wrappers: ReadonlyArray<Maybe<ResolversParentTypes['CategoryWrapper']>> };
  CategoryPageLink: CategoryPageLink;
  CategorySearchFilter: CategorySearchFilter;
  CategorySearchSuggest: Omit<CategorySearchSuggest, 'category'> & { category: ResolversParentTypes['Category'] };
  CategorySuggest: CategorySuggestMapper;
  CategoryWrapper: Omit<CategoryWrapper, 'category'> & { category?: Maybe<ResolversParentTypes['Category']> };
  ColorAttribute: ColorAttributeMapper;
  ContentAttribute: ResolversInterfaceTypes<ResolversParentTypes>['ContentAttribute'];
  ContentSearchResult: ContentSearchResult;
  ContentSearchResultEntry: ContentSearchResultEntry;
  ContentTreeLink: ContentTreeLink;
  ContentTreePage: ContentTreePageMapper;
  CreateReview: CreateReview;
  Date: Scalars['Date']['output'];
  DateAttribute: DateAttribute;
  DateTime: Scalars['DateTime']['output'];
  Document: Document;
  EnumFilter: EnumFilter;
  EnumFilterInput: EnumFilterInput;
  EnumFilterValue: EnumFilterValue;
  ExternalLink: ExternalLink;
  Filter: ResolversInterfaceTypes<ResolversParentTypes>['Filter'];
  FooterTeaser: Omit<FooterTeaser, 'placeholder' | 'tabs'> & { placeholder?: Maybe<ResolversParentTypes['Image']>, tabs: ReadonlyArray<Maybe<ResolversParentTypes['FooterTeaserTab']>> };
  FooterTeaserTab: Omit<FooterTeaserTab, 'links'> & { links: ReadonlyArray<Maybe<ResolversParentTypes['Link']>> };
  GenericTeaser: GenericTeaserMapper;
  GlobalParameter: GlobalParameterMapper;
  GlobalParameterFilter: GlobalParameterFilter;
  GlobalParameterPaging: GlobalParameterPaging;
  HeadlineTeaser: HeadlineTeaser;
  Hreflang: Hreflang;
  HtmlTeaser: HtmlTeaser;
  Image: Image;
  ImageAttribute: Omit<ImageAttribute, 'image'> & { image: ResolversParentTypes['Image'] };
  ImageLinkTeaser: Omit<ImageLinkTeaser, 'image'> & { image: ResolversParentTypes['LinkedImage'] };
  ImageListAttribute: Omit<ImageListAttribute, 'images'> & { images: ReadonlyArray<Maybe<ResolversParentTypes['Image']>> };
  InsertionTeaser: Omit<InsertionTeaser, 'link'> & { link?: Maybe<ResolversParentTypes['Link']> };
  InternalLink: ResolversUnionTypes<ResolversParentTypes>['InternalLink'];
  Item: ItemMapper;
  ItemAttribute: ResolversInterfaceTypes<ResolversParentTypes>['ItemAttribute'];
  ItemColor: ItemColor;
  ItemRecommendations: Omit<ItemRecommendations, 'items'> & { items: ReadonlyArray<Maybe<ResolversParentTypes['Item']>> };
  LandingPage: LandingPageMapper;
  LandingPageLink: LandingPageLink;
  LayerLink: LayerLink;
  Link: LinkMapper;
  LinkAttribute: Omit<LinkAttribute, 'link'> & { link: ResolversParentTypes['Link'] };
  LinkInput: LinkInput;
  LinkListAttribute: Omit<LinkListAttribute, 'links'> & { links: ReadonlyArray<Maybe<ResolversParentTypes['Link']>> };
  LinkParameter: LinkParameter;
  LinkedBrandListAttribute: Omit<LinkedBrandListAttribute, 'linkedBrands'> & { linkedBrands: ReadonlyArray<Maybe<ResolversParentTypes['BrandListEntry']>> };
  LinkedImage: Omit<LinkedImage, 'image' | 'link'> & { image: ResolversParentTypes['Image'], link: ResolversParentTypes['Link'] };
  LocalizedText: Scalars['LocalizedText']['output'];
  Long: Scalars['Long']['output'];
  MaintainedPage: MaintainedPageMapper;
  MaintainedProductPage: MaintainedProductPageMapper;
  MetaTag: MetaTag;
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  NumberAttribute: NumberAttribute;
  OpeningPeriod: OpeningPeriod;
  Page: ResolversInterfaceTypes<ResolversParentTypes>['Page'];
  PageLink: PageLink;
  PageSearchResult: Omit<PageSearchResult, 'page' | 'searchResult'> & { page: ResolversParentTypes['Page'], searchResult?: Maybe<ResolversParentTypes['ProductSearchResult']> };
  Paging: Paging;
  PartnerBrandInput: PartnerBrandInput;
  PartnerBulkResult: ResolversUnionTypes<ResolversParentTypes>['PartnerBulkResult'];
  PartnerBulkSuccess: PartnerBulkSuccess;
  PartnerCategoryInput: PartnerCategoryInput;
  PartnerColor: PartnerColor;
  PartnerColorFamily: PartnerColorFamily;
  PartnerColorFamilyInput: PartnerColorFamilyInput;
  PartnerColorInput: PartnerColorInput;
  PartnerFeature: PartnerFeature;
  PartnerFeatureInput: PartnerFeatureInput;
  PartnerImage: PartnerImage;
  PartnerImageInput: PartnerImageInput;
  PartnerImageVectorInput: PartnerImageVectorInput;
  Float: Scalars['Float']['output'];
  PartnerItem: PartnerItemMapper;
  PartnerItemInput: PartnerItemInput;
  PartnerItemPricesInput: PartnerItemPricesInput;
  PartnerPrice: PartnerPrice;
  PartnerPriceInput: PartnerPriceInput;
  PartnerPriceTier: PartnerPriceTier;
  PartnerPriceTierInput: PartnerPriceTierInput;
  PartnerProblem: PartnerProblem;
  PartnerProblems: PartnerProblems;
  PartnerProduct: PartnerProductMapper;
  PartnerProductInput: PartnerProductInput;
  PartnerProductPage: Omit<PartnerProductPage, 'products'> & { products: ReadonlyArray<ResolversParentTypes['PartnerProduct']> };
  PartnerReview: PartnerReview;
  PartnerReviewPage: PartnerReviewPage;
  PartnerReviewResult: ResolversUnionTypes<ResolversParentTypes>['PartnerReviewResult'];
  PartnerReviewSuccess: PartnerReviewSuccess;
  PartnerSale: PartnerSale;
  PartnerSaleInput: PartnerSaleInput;
  PartnerSeo: PartnerSeo;
  PartnerSeoInput: PartnerSeoInput;
  PartnerSpecification: PartnerSpecification;
  PartnerSpecificationInput: PartnerSpecificationInput;
  PartnerSpecificationValue: PartnerSpecificationValue;
  PartnerSpecificationValueInput: PartnerSpecificationValueInput;
  PartnerStock: PartnerStock;
  PartnerStockInput: PartnerStockInput;
  PartnerStockResult: ResolversUnionTypes<ResolversParentTypes>['PartnerStockResult'];
  PartnerStockSuccess: PartnerStockSuccess;
  PartnerStoreStock: PartnerStoreStock;
  PartnerUpsertResult: ResolversUnionTypes<ResolversParentTypes>['PartnerUpsertResult'];
  PartnerUpsertSuccess: PartnerUpsertSuccess;
  PartnerValue: PartnerValue;
  PartnerValueInput: PartnerValueInput;
  PartnerVariation: PartnerVariation;
  PartnerVariationInput: PartnerVariationInput;
  PriceTier: PriceTier;
  Product: ProductMapper;
  ProductBox: Omit<ProductBox, 'item' | 'items' | 'product'> & { item: ResolversParentTypes['Item'], items: ReadonlyArray<Maybe<ResolversParentTypes['Item']>>, product: ResolversParentTypes['Product'] };
  ProductCinemaTeaser: ProductCinemaTeaserMapper;
  ProductFeature: ResolversInterfaceTypes<ResolversParentTypes>['ProductFeature'];
  ProductListAttribute: Omit<ProductListAttribute, 'searchResultEntries'> & { searchResultEntries: ReadonlyArray<Maybe<ResolversParentTypes['SearchResultEntry']>> };
  ProductRelation: Omit<ProductRelation, 'attributes' | 'relation'> & { attributes: ReadonlyArray<Maybe<ResolversParentTypes['RelationAttribute']>>, relation: ResolversParentTypes['RelatedProduct'] };
  ProductRelations: Omit<ProductRelations, 'relations'> & { relations: ReadonlyArray<Maybe<ResolversParentTypes['ProductRelation']>> };
  ProductSearchResult: ProductSearchResultMapper;
  ProductService: ProductService;
  ProductSuggest: ProductSuggestMapper;
  Query: Record<PropertyKey, never>;
  RangeDoubleFilter: RangeDoubleFilter;
  RangeFilterInput: RangeFilterInput;
  RangePriceFilter: RangePriceFilter;
  Raster: RasterMapper;
  RasterElement: RasterElementMapper;
  RasterElementSort: RasterElementSort;
  RatingFilter: RatingFilter;
  RatingFilterValue: RatingFilterValue;
  RecommendationPaging: RecommendationPaging;
  Redirect: Redirect;
  RedirectSearchResult: Omit<RedirectSearchResult, 'link'> & { link: ResolversParentTypes['Link'] };
  RelatedProduct: ResolversUnionTypes<ResolversParentTypes>['RelatedProduct'];
  RelationAttribute: Omit<RelationAttribute, 'values'> & { values: ReadonlyArray<Maybe<ResolversParentTypes['BaseValue']>> };
  RelationsPaging: RelationsPaging;
  ResolvedLink: ResolvedLink;
  Review: Review;
  Reviews: ReviewsMapper;
  RichMediaTeaser: Omit<RichMediaTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversParentTypes['RichMediaTeaserTab']>> };
  RichMediaTeaserTab: Omit<RichMediaTeaserTab, 'image'> & { image: ResolversParentTypes['LinkedImage'] };
  SEOTermLink: SeoTermLink;
  SearchColor: SearchColor;
  SearchFilter: SearchFilter;
  SearchItem: SearchItemMapper;
  SearchPaging: SearchPaging;
  SearchResult: ResolversUnionTypes<ResolversParentTypes>['SearchResult'];
  SearchResultCategory: SearchResultCategoryMapper;
  SearchResultEntry: SearchResultEntryMapper;
  SearchSort: SearchSort;
  SearchSuggest: SearchSuggestMapper;
  SearchTermGroupLink: SearchTermGroupLink;
  SearchTermGroupPage: SearchTermGroupPageMapper;
  SearchTermLink: SearchTermLink;
  Seo: SeoMapper;
  ServiceContentTeaser: ServiceContentTeaser;
  ServiceContentTeaserTab: ServiceContentTeaserTab;
  ServiceTeaser: Omit<ServiceTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversParentTypes['ServiceTeaserTab']>> };
  ServiceTeaserTab: Omit<ServiceTeaserTab, 'link'> & { link: ResolversParentTypes['Link'] };
  SetReviewHelpful: SetReviewHelpful;
  ShopGlobalParameters: ShopGlobalParameters;
  SliderTeaser: Omit<SliderTeaser, 'tabs'> & { tabs: ReadonlyArray<Maybe<ResolversParentTypes['SliderTeaserTab']>> };
  SliderTeaserTab: Omit<SliderTeaserTab, 'image'> & { image: ResolversParentTypes['LinkedImage'] };
  Specification: Specification;
  Store: StoreMapper;
  StoreAddress: StoreAddress;
  StringListAttribute: StringListAttribute;
  TabAttribute: Omit<TabAttribute, 'attributes'> & { attributes: ReadonlyArray<Maybe<ResolversParentTypes['ContentAttribute']>> };
  TabsAttribute: TabsAttributeMapper;
  TeaserAttribute: ResolversInterfaceTypes<ResolversParentTypes>['TeaserAttribute'];
  TeaserMeta: TeaserMeta;
  TeaserSnippet: Omit<TeaserSnippet, 'teaser'> & { teaser: ResolversParentTypes['TeaserAttribute'] };
  TextAttribute: TextAttribute;
  TextImageTeaser: Omit<TextImageTeaser, 'image'> & { image: ResolversParentTypes['LinkedImage'] };
  TopSearchSuggest: TopSearchSuggest;
  Translation: Translation;
  TranslationFilter: TranslationFilter;
  Translations: Translations;
  UpdateReview: UpdateReview;
  UpdateReviewOperation: UpdateReviewOperation;
  UrlFilter: UrlFilter;
  ValueWithUnit: Omit<ValueWithUnit, 'images'> & { images: ReadonlyArray<Maybe<ResolversParentTypes['Image']>> };
  ValueWithUnitAttribute: ValueWithUnitAttributeMapper;
  ValueWithUnitFeature: ValueWithUnitFeatureMapper;
  Video: Video;
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type ArticleLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ArticleLink'] = ResolversParentTypes['ArticleLink']> = {
  articleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  articleType?: Resolver<ResolversTypes['ArticleType'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AssetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Asset'] = ResolversParentTypes['Asset']> = {
  __resolveType: TypeResolveFn<'Document' | 'Image' | 'Video', ParentType, ContextType>;
};

export type AssetLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AssetLink'] = ResolversParentTypes['AssetLink']> = {
  assetId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  assetPath?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  filename?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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

export type BooleanAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BooleanAttribute'] = ResolversParentTypes['BooleanAttribute']> = {
  bool?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type BrandResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Brand'] = ResolversParentTypes['Brand'], FederationReferenceType extends FederationReferenceTypes['Brand'] = FederationReferenceTypes['Brand']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Brand']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<BrandParametersArgs, 'names'>>;
  productCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType, RequireFields<BrandProductsArgs, 'paging'>>;
};

export type BrandLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandLink'] = ResolversParentTypes['BrandLink']> = {
  brandId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type BrandListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandListAttribute'] = ResolversParentTypes['BrandListAttribute']> = {
  brands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Brand']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type BrandListEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandListEntry'] = ResolversParentTypes['BrandListEntry']> = {
  brand?: Resolver<ResolversTypes['Brand'], ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['Link']>, ParentType, ContextType>;
};

export type BrandSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandSuggest'] = ResolversParentTypes['BrandSuggest']> = {
  brands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Brand']>>, ParentType, ContextType, RequireFields<BrandSuggestBrandsArgs, 'limit'>>;
  match?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type BrandsTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BrandsTeaser'] = ResolversParentTypes['BrandsTeaser']> = {
  additionalBrands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>>, ParentType, ContextType>;
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  topBrands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CategoryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Category'] = ResolversParentTypes['Category'], FederationReferenceType extends FederationReferenceTypes['Category'] = FederationReferenceTypes['Category']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Category']> | FederationReferenceType, FederationReferenceType, ContextType>;
  ancestors?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryAncestorsArgs, 'order'>>;
  bottomTeaserInsertion?: Resolver<Maybe<ResolversTypes['TeaserAttribute']>, ParentType, ContextType>;
  children?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<CategoryChildrenArgs, 'order'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  idsDown?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isHiddenFor?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<CategoryIsHiddenForArgs, 'param'>>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  navigationFlyout?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<CategoryParametersArgs, 'names'>>;
  parent?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  products?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<CategoryProductsArgs, 'filter' | 'paging'>>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  redirect?: Resolver<Maybe<ResolversTypes['ResolvedLink']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoHeadline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  teaserInsertions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TeaserAttribute']>>, ParentType, ContextType>;
  topTeaserInsertion?: Resolver<Maybe<ResolversTypes['TeaserAttribute']>, ParentType, ContextType>;
};

export type CategoryAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryAttribute'] = ResolversParentTypes['CategoryAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  wrapper?: Resolver<Maybe<ResolversTypes['CategoryWrapper']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CategoryListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryListAttribute'] = ResolversParentTypes['CategoryListAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  wrappers?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CategoryWrapper']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CategoryPageLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryPageLink'] = ResolversParentTypes['CategoryPageLink']> = {
  categoryId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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

export type CategoryWrapperResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CategoryWrapper'] = ResolversParentTypes['CategoryWrapper']> = {
  category?: Resolver<Maybe<ResolversTypes['Category']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ColorAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ColorAttribute'] = ResolversParentTypes['ColorAttribute']> = {
  cssColorCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  displayName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayValue?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequenceNo?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ContentAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentAttribute'] = ResolversParentTypes['ContentAttribute']> = {
  __resolveType: TypeResolveFn<'BooleanAttribute' | 'BrandListAttribute' | 'BrandsTeaser' | 'CategoryAttribute' | 'CategoryListAttribute' | 'DateAttribute' | 'FooterTeaser' | 'GenericTeaser' | 'HeadlineTeaser' | 'HtmlTeaser' | 'ImageAttribute' | 'ImageLinkTeaser' | 'ImageListAttribute' | 'InsertionTeaser' | 'LinkAttribute' | 'LinkListAttribute' | 'LinkedBrandListAttribute' | 'NumberAttribute' | 'ProductCinemaTeaser' | 'ProductListAttribute' | 'RichMediaTeaser' | 'ServiceContentTeaser' | 'ServiceTeaser' | 'SliderTeaser' | 'StringListAttribute' | 'TabAttribute' | 'TabsAttribute' | 'TextAttribute' | 'TextImageTeaser', ParentType, ContextType>;
};

export type ContentSearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentSearchResult'] = ResolversParentTypes['ContentSearchResult']> = {
  entries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentSearchResultEntry']>>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ContentSearchResultEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentSearchResultEntry'] = ResolversParentTypes['ContentSearchResultEntry']> = {
  fullText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ContentTreeLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentTreeLink'] = ResolversParentTypes['ContentTreeLink']> = {
  contentTreeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ContentTreePageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ContentTreePage'] = ResolversParentTypes['ContentTreePage']> = {
  ancestors?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentTreePage']>>, ParentType, ContextType, RequireFields<ContentTreePageAncestorsArgs, 'order'>>;
  children?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentTreePage']>>, ParentType, ContextType, RequireFields<ContentTreePageChildrenArgs, 'order'>>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<ContentTreePageParametersArgs, 'names'>>;
  parent?: Resolver<Maybe<ResolversTypes['ContentTreePage']>, ParentType, ContextType>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  root?: Resolver<Maybe<ResolversTypes['ContentTreePage']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export type DateAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DateAttribute'] = ResolversParentTypes['DateAttribute']> = {
  date?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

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

export type ExternalLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExternalLink'] = ResolversParentTypes['ExternalLink']> = {
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FilterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Filter'] = ResolversParentTypes['Filter']> = {
  __resolveType: TypeResolveFn<'EnumFilter' | 'RangeDoubleFilter' | 'RangePriceFilter' | 'RatingFilter', ParentType, ContextType>;
};

export type FooterTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FooterTeaser'] = ResolversParentTypes['FooterTeaser']> = {
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  placeholder?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['FooterTeaserTab']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FooterTeaserTabResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FooterTeaserTab'] = ResolversParentTypes['FooterTeaserTab']> = {
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  links?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Link']>>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trackingInfo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type GenericTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GenericTeaser'] = ResolversParentTypes['GenericTeaser']> = {
  attributes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabsAttributes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TabsAttribute']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type GlobalParameterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GlobalParameter'] = ResolversParentTypes['GlobalParameter']> = {
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<GlobalParameterParametersArgs, 'paging'>>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type HeadlineTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HeadlineTeaser'] = ResolversParentTypes['HeadlineTeaser']> = {
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HreflangResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Hreflang'] = ResolversParentTypes['Hreflang']> = {
  language?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type HtmlTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HtmlTeaser'] = ResolversParentTypes['HtmlTeaser']> = {
  html?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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

export type ImageAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageAttribute'] = ResolversParentTypes['ImageAttribute']> = {
  image?: Resolver<ResolversTypes['Image'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ImageLinkTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageLinkTeaser'] = ResolversParentTypes['ImageLinkTeaser']> = {
  image?: Resolver<ResolversTypes['LinkedImage'], ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ImageListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageListAttribute'] = ResolversParentTypes['ImageListAttribute']> = {
  images?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Image']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type InsertionTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InsertionTeaser'] = ResolversParentTypes['InsertionTeaser']> = {
  backgroundColor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  iconCss?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  link?: Resolver<Maybe<ResolversTypes['Link']>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type InternalLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InternalLink'] = ResolversParentTypes['InternalLink']> = {
  __resolveType: TypeResolveFn<'ArticleLink' | 'AssetLink' | 'BrandLink' | 'CategoryPageLink' | 'ContentTreeLink' | 'ExternalLink' | 'LandingPageLink' | 'LayerLink' | 'PageLink' | 'SEOTermLink' | 'SearchTermGroupLink' | 'SearchTermLink', ParentType, ContextType>;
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
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  oldPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  priceTiers?: Resolver<ReadonlyArray<ResolversTypes['PriceTier']>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
  recommendations?: Resolver<ResolversTypes['ItemRecommendations'], ParentType, ContextType, RequireFields<ItemRecommendationsArgs, 'paging'>>;
  relations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductRelations']>>, ParentType, ContextType, RequireFields<ItemRelationsArgs, 'paging'>>;
  rrpPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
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

export type LandingPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LandingPage'] = ResolversParentTypes['LandingPage']> = {
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<LandingPageParametersArgs, 'names'>>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LandingPageLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LandingPageLink'] = ResolversParentTypes['LandingPageLink']> = {
  landingPageId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  originalPath?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LayerLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LayerLink'] = ResolversParentTypes['LayerLink']> = {
  layerPath?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Link'] = ResolversParentTypes['Link']> = {
  internalLink?: Resolver<ResolversTypes['InternalLink'], ParentType, ContextType>;
  linkId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  linkType?: Resolver<ResolversTypes['LinkType'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  openLinkInNewWindow?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['LinkParameter']>>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, Partial<LinkUrlArgs>>;
};

export type LinkAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkAttribute'] = ResolversParentTypes['LinkAttribute']> = {
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LinkListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkListAttribute'] = ResolversParentTypes['LinkListAttribute']> = {
  links?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Link']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LinkParameterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkParameter'] = ResolversParentTypes['LinkParameter']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type LinkedBrandListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkedBrandListAttribute'] = ResolversParentTypes['LinkedBrandListAttribute']> = {
  linkedBrands?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BrandListEntry']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type LinkedImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LinkedImage'] = ResolversParentTypes['LinkedImage']> = {
  image?: Resolver<ResolversTypes['Image'], ParentType, ContextType>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  linkColor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface LocalizedTextScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedText'], any> {
  name: 'LocalizedText';
}

export interface LongScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Long'], any> {
  name: 'Long';
}

export type MaintainedPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MaintainedPage'] = ResolversParentTypes['MaintainedPage']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<MaintainedPageParametersArgs, 'names'>>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MaintainedProductPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MaintainedProductPage'] = ResolversParentTypes['MaintainedProductPage']> = {
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<MaintainedProductPageParametersArgs, 'names'>>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MetaTagResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MetaTag'] = ResolversParentTypes['MetaTag']> = {
  content?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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
  partner_deleteProducts?: Resolver<ResolversTypes['PartnerBulkResult'], ParentType, ContextType, RequireFields<MutationPartner_DeleteProductsArgs, 'ids'>>;
  partner_moderateReview?: Resolver<ResolversTypes['PartnerReviewResult'], ParentType, ContextType, RequireFields<MutationPartner_ModerateReviewArgs, 'id' | 'status'>>;
  partner_setImageVectors?: Resolver<ResolversTypes['PartnerBulkResult'], ParentType, ContextType, RequireFields<MutationPartner_SetImageVectorsArgs, 'entries'>>;
  partner_setPrices?: Resolver<ResolversTypes['PartnerBulkResult'], ParentType, ContextType, RequireFields<MutationPartner_SetPricesArgs, 'entries'>>;
  partner_setStock?: Resolver<ResolversTypes['PartnerStockResult'], ParentType, ContextType, RequireFields<MutationPartner_SetStockArgs, 'entries'>>;
  partner_upsertProducts?: Resolver<ResolversTypes['PartnerUpsertResult'], ParentType, ContextType, RequireFields<MutationPartner_UpsertProductsArgs, 'brands' | 'categories' | 'products'>>;
};

export type NumberAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NumberAttribute'] = ResolversParentTypes['NumberAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Long'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type OpeningPeriodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OpeningPeriod'] = ResolversParentTypes['OpeningPeriod']> = {
  closes?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  dayOfWeek?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  opens?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Page'] = ResolversParentTypes['Page']> = {
  __resolveType: TypeResolveFn<'ContentTreePage' | 'LandingPage' | 'MaintainedPage' | 'MaintainedProductPage' | 'SearchTermGroupPage', ParentType, ContextType>;
};

export type PageLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageLink'] = ResolversParentTypes['PageLink']> = {
  containerId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PageSearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageSearchResult'] = ResolversParentTypes['PageSearchResult']> = {
  page?: Resolver<ResolversTypes['Page'], ParentType, ContextType>;
  searchResult?: Resolver<Maybe<ResolversTypes['ProductSearchResult']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerBulkResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerBulkResult'] = ResolversParentTypes['PartnerBulkResult']> = {
  __resolveType: TypeResolveFn<'PartnerBulkSuccess' | 'PartnerProblems', ParentType, ContextType>;
};

export type PartnerBulkSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerBulkSuccess'] = ResolversParentTypes['PartnerBulkSuccess']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerColorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerColor'] = ResolversParentTypes['PartnerColor']> = {
  css?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  family?: Resolver<Maybe<ResolversTypes['PartnerColorFamily']>, ParentType, ContextType>;
};

export type PartnerColorFamilyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerColorFamily'] = ResolversParentTypes['PartnerColorFamily']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
};

export type PartnerFeatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerFeature'] = ResolversParentTypes['PartnerFeature']> = {
  filterable?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<ResolversTypes['PartnerValue']>, ParentType, ContextType>;
};

export type PartnerImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerImage'] = ResolversParentTypes['PartnerImage']> = {
  alt?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type PartnerItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerItem'] = ResolversParentTypes['PartnerItem']> = {
  ean?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  features?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PartnerFeature']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  images?: Resolver<ReadonlyArray<ResolversTypes['PartnerImage']>, ParentType, ContextType>;
  prices?: Resolver<ReadonlyArray<ResolversTypes['PartnerPrice']>, ParentType, ContextType>;
  releaseDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  shortDescription?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  sku?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  specifications?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PartnerSpecification']>>, ParentType, ContextType>;
  stock?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  storeStock?: Resolver<ReadonlyArray<ResolversTypes['PartnerStoreStock']>, ParentType, ContextType>;
  taxClass?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<ResolversTypes['PartnerVariation']>, ParentType, ContextType>;
  weightGrams?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type PartnerPriceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerPrice'] = ResolversParentTypes['PartnerPrice']> = {
  oldPrice?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  priceList?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  recommendedPrice?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  sale?: Resolver<Maybe<ResolversTypes['PartnerSale']>, ParentType, ContextType>;
  tiers?: Resolver<ReadonlyArray<ResolversTypes['PartnerPriceTier']>, ParentType, ContextType>;
};

export type PartnerPriceTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerPriceTier'] = ResolversParentTypes['PartnerPriceTier']> = {
  from?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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

export type PartnerProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerProduct'] = ResolversParentTypes['PartnerProduct']> = {
  brandId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  categoryIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  channelIds?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ID']>>, ParentType, ContextType>;
  collectable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  deliverable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  features?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PartnerFeature']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  images?: Resolver<ReadonlyArray<ResolversTypes['PartnerImage']>, ParentType, ContextType>;
  items?: Resolver<ReadonlyArray<ResolversTypes['PartnerItem']>, ParentType, ContextType>;
  materials?: Resolver<Maybe<ReadonlyArray<ResolversTypes['LocalizedText']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  published?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  sellingPoints?: Resolver<Maybe<ReadonlyArray<ResolversTypes['LocalizedText']>>, ParentType, ContextType>;
  seo?: Resolver<Maybe<ResolversTypes['PartnerSeo']>, ParentType, ContextType>;
  shortDescription?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  specifications?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PartnerSpecification']>>, ParentType, ContextType>;
  tags?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PartnerProductPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerProductPage'] = ResolversParentTypes['PartnerProductPage']> = {
  cursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  products?: Resolver<ReadonlyArray<ResolversTypes['PartnerProduct']>, ParentType, ContextType>;
};

export type PartnerReviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerReview'] = ResolversParentTypes['PartnerReview']> = {
  author?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  productId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  rating?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PartnerReviewStatus'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PartnerReviewPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerReviewPage'] = ResolversParentTypes['PartnerReviewPage']> = {
  cursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasMore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reviews?: Resolver<ReadonlyArray<ResolversTypes['PartnerReview']>, ParentType, ContextType>;
};

export type PartnerReviewResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerReviewResult'] = ResolversParentTypes['PartnerReviewResult']> = {
  __resolveType: TypeResolveFn<'PartnerProblems' | 'PartnerReviewSuccess', ParentType, ContextType>;
};

export type PartnerReviewSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerReviewSuccess'] = ResolversParentTypes['PartnerReviewSuccess']> = {
  review?: Resolver<ResolversTypes['PartnerReview'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerSaleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerSale'] = ResolversParentTypes['PartnerSale']> = {
  from?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  until?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type PartnerSeoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerSeo'] = ResolversParentTypes['PartnerSeo']> = {
  boxText?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  headline?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  robots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
};

export type PartnerSpecificationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerSpecification'] = ResolversParentTypes['PartnerSpecification']> = {
  filterable?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  public?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['PartnerSpecificationValue'], ParentType, ContextType>;
};

export type PartnerSpecificationValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerSpecificationValue'] = ResolversParentTypes['PartnerSpecificationValue']> = {
  boolean?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  css?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  date?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  number?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['LocalizedText']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  values?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PartnerValue']>>, ParentType, ContextType>;
};

export type PartnerStockResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerStock'] = ResolversParentTypes['PartnerStock']> = {
  itemId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  stock?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type PartnerStockResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerStockResult'] = ResolversParentTypes['PartnerStockResult']> = {
  __resolveType: TypeResolveFn<'PartnerProblems' | 'PartnerStockSuccess', ParentType, ContextType>;
};

export type PartnerStockSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerStockSuccess'] = ResolversParentTypes['PartnerStockSuccess']> = {
  items?: Resolver<ReadonlyArray<ResolversTypes['PartnerStock']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerStoreStockResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerStoreStock'] = ResolversParentTypes['PartnerStoreStock']> = {
  stock?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  storeId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type PartnerUpsertResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerUpsertResult'] = ResolversParentTypes['PartnerUpsertResult']> = {
  __resolveType: TypeResolveFn<'PartnerProblems' | 'PartnerUpsertSuccess', ParentType, ContextType>;
};

export type PartnerUpsertSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerUpsertSuccess'] = ResolversParentTypes['PartnerUpsertSuccess']> = {
  created?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  unchanged?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  updated?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PartnerValueResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerValue'] = ResolversParentTypes['PartnerValue']> = {
  image?: Resolver<Maybe<ResolversTypes['PartnerImage']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  valueId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type PartnerVariationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerVariation'] = ResolversParentTypes['PartnerVariation']> = {
  color?: Resolver<Maybe<ResolversTypes['PartnerColor']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['PartnerImage']>, ParentType, ContextType>;
  label?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  unit?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['LocalizedText'], ParentType, ContextType>;
  valueId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type PriceTierResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PriceTier'] = ResolversParentTypes['PriceTier']> = {
  from?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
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
  globalContent?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  longDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<ProductLongDescriptionArgs, 'format'>>;
  materials?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  page?: Resolver<Maybe<ResolversTypes['MaintainedProductPage']>, ParentType, ContextType>;
  reviews?: Resolver<ResolversTypes['Reviews'], ParentType, ContextType>;
  sellingPoints?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  shortDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  specifications?: Resolver<ReadonlyArray<ResolversTypes['Specification']>, ParentType, ContextType>;
  variations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<ProductVariationsArgs, 'sortBy'>>;
  vat?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  videos?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Video']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductBoxResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductBox'] = ResolversParentTypes['ProductBox']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  product?: Resolver<ResolversTypes['Product'], ParentType, ContextType>;
};

export type ProductCinemaTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductCinemaTeaser'] = ResolversParentTypes['ProductCinemaTeaser']> = {
  entries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ProductBox']>>, ParentType, ContextType, RequireFields<ProductCinemaTeaserEntriesArgs, 'paging'>>;
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductFeatureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductFeature'] = ResolversParentTypes['ProductFeature']> = {
  __resolveType: TypeResolveFn<'BaseFeature' | 'ValueWithUnitFeature', ParentType, ContextType>;
};

export type ProductListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductListAttribute'] = ResolversParentTypes['ProductListAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  searchResultEntries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchResultEntry']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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
  content?: Resolver<ResolversTypes['ContentSearchResult'], ParentType, ContextType>;
  entries?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchResultEntry']>>, ParentType, ContextType>;
  filters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Filter']>>, ParentType, ContextType>;
  groupBy?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  minPrice?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  selectedCategory?: Resolver<Maybe<ResolversTypes['SearchResultCategory']>, ParentType, ContextType, RequireFields<ProductSearchResultSelectedCategoryArgs, 'hidden'>>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  sorts?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SearchSort']>>, ParentType, ContextType>;
  teaserInsertions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TeaserAttribute']>>, ParentType, ContextType>;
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
  core_globalParameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['GlobalParameter']>>, ParentType, ContextType, RequireFields<QueryCore_GlobalParametersArgs, 'filters'>>;
  core_item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType, RequireFields<QueryCore_ItemArgs, 'id'>>;
  core_itemRecommendations?: Resolver<ResolversTypes['ItemRecommendations'], ParentType, ContextType, RequireFields<QueryCore_ItemRecommendationsArgs, 'itemId' | 'paging'>>;
  core_items?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType, RequireFields<QueryCore_ItemsArgs, 'ids'>>;
  core_landingPages?: Resolver<ReadonlyArray<Maybe<ResolversTypes['LandingPage']>>, ParentType, ContextType>;
  core_mainCategories?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Category']>>, ParentType, ContextType, RequireFields<QueryCore_MainCategoriesArgs, 'order'>>;
  core_mainContentTreePages?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentTreePage']>>, ParentType, ContextType, RequireFields<QueryCore_MainContentTreePagesArgs, 'order'>>;
  core_pageByLink?: Resolver<Maybe<ResolversTypes['Page']>, ParentType, ContextType, RequireFields<QueryCore_PageByLinkArgs, 'link'>>;
  core_pageByUrl?: Resolver<Maybe<ResolversTypes['Page']>, ParentType, ContextType, RequireFields<QueryCore_PageByUrlArgs, 'url'>>;
  core_product?: Resolver<Maybe<ResolversTypes['Product']>, ParentType, ContextType, RequireFields<QueryCore_ProductArgs, 'id'>>;
  core_products?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Product']>>, ParentType, ContextType, RequireFields<QueryCore_ProductsArgs, 'ids'>>;
  core_redirect?: Resolver<Maybe<ResolversTypes['Redirect']>, ParentType, ContextType, RequireFields<QueryCore_RedirectArgs, 'url'>>;
  core_resolveUrl?: Resolver<Maybe<ResolversTypes['ResolvedLink']>, ParentType, ContextType, RequireFields<QueryCore_ResolveUrlArgs, 'url'>>;
  core_search?: Resolver<Maybe<ResolversTypes['SearchResult']>, ParentType, ContextType, RequireFields<QueryCore_SearchArgs, 'contentSearchPaging' | 'filter' | 'paging'>>;
  core_searchSuggest?: Resolver<ResolversTypes['SearchSuggest'], ParentType, ContextType, RequireFields<QueryCore_SearchSuggestArgs, 'query'>>;
  core_store?: Resolver<Maybe<ResolversTypes['Store']>, ParentType, ContextType, RequireFields<QueryCore_StoreArgs, 'id'>>;
  core_stores?: Resolver<ReadonlyArray<ResolversTypes['Store']>, ParentType, ContextType>;
  core_teaserSnippets?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TeaserSnippet']>>, ParentType, ContextType, RequireFields<QueryCore_TeaserSnippetsArgs, 'names'>>;
  core_translations?: Resolver<ResolversTypes['Translations'], ParentType, ContextType, Partial<QueryCore_TranslationsArgs>>;
  partner_products?: Resolver<ResolversTypes['PartnerProductPage'], ParentType, ContextType, RequireFields<QueryPartner_ProductsArgs, 'limit'>>;
  partner_reviews?: Resolver<ResolversTypes['PartnerReviewPage'], ParentType, ContextType, RequireFields<QueryPartner_ReviewsArgs, 'limit'>>;
  shop_globalParameters?: Resolver<ResolversTypes['ShopGlobalParameters'], ParentType, ContextType>;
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

export type RasterResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Raster'] = ResolversParentTypes['Raster']> = {
  elements?: Resolver<ReadonlyArray<Maybe<ResolversTypes['RasterElement']>>, ParentType, ContextType, RequireFields<RasterElementsArgs, 'sortBy'>>;
  totalHeight?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalWidth?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RasterElementResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RasterElement'] = ResolversParentTypes['RasterElement']> = {
  column?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  height?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<RasterElementParametersArgs, 'names'>>;
  row?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  teaser?: Resolver<Maybe<ResolversTypes['TeaserAttribute']>, ParentType, ContextType>;
  tracking?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  width?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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

export type RedirectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Redirect'] = ResolversParentTypes['Redirect']> = {
  responseCode?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type RedirectSearchResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RedirectSearchResult'] = ResolversParentTypes['RedirectSearchResult']> = {
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RelatedProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelatedProduct'] = ResolversParentTypes['RelatedProduct']> = {
  __resolveType: TypeResolveFn<'Item' | 'Product', ParentType, ContextType>;
};

export type RelationAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RelationAttribute'] = ResolversParentTypes['RelationAttribute']> = {
  displayName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  values?: Resolver<ReadonlyArray<Maybe<ResolversTypes['BaseValue']>>, ParentType, ContextType>;
};

export type ResolvedLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResolvedLink'] = ResolversParentTypes['ResolvedLink']> = {
  linkId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  linkType?: Resolver<Maybe<ResolversTypes['LinkType']>, ParentType, ContextType>;
  responseCode?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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

export type RichMediaTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RichMediaTeaser'] = ResolversParentTypes['RichMediaTeaser']> = {
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['RichMediaTeaserTab']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RichMediaTeaserTabResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RichMediaTeaserTab'] = ResolversParentTypes['RichMediaTeaserTab']> = {
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<ResolversTypes['LinkedImage'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subHeadline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trackingInfo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SeoTermLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SEOTermLink'] = ResolversParentTypes['SEOTermLink']> = {
  seoTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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
  __resolveType: TypeResolveFn<'PageSearchResult' | 'ProductSearchResult' | 'RedirectSearchResult', ParentType, ContextType>;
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

export type SearchTermGroupLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchTermGroupLink'] = ResolversParentTypes['SearchTermGroupLink']> = {
  allSearchTerms?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SearchTermGroupPageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchTermGroupPage'] = ResolversParentTypes['SearchTermGroupPage']> = {
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  metaTagDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagRobots?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  metaTagTitle?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  parameters?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType, RequireFields<SearchTermGroupPageParametersArgs, 'names'>>;
  raster?: Resolver<Maybe<ResolversTypes['Raster']>, ParentType, ContextType>;
  seo?: Resolver<ResolversTypes['Seo'], ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  seoThumbnail?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SearchTermLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SearchTermLink'] = ResolversParentTypes['SearchTermLink']> = {
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SeoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Seo'] = ResolversParentTypes['Seo']> = {
  canonicalUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hreflang?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Hreflang']>>, ParentType, ContextType>;
  metaTags?: Resolver<ReadonlyArray<Maybe<ResolversTypes['MetaTag']>>, ParentType, ContextType>;
  seoBoxText?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ServiceContentTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ServiceContentTeaser'] = ResolversParentTypes['ServiceContentTeaser']> = {
  anchor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ServiceContentTeaserTab']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ServiceContentTeaserTabResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ServiceContentTeaserTab'] = ResolversParentTypes['ServiceContentTeaserTab']> = {
  anchor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  content?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  open?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  service?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ServiceTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ServiceTeaser'] = ResolversParentTypes['ServiceTeaser']> = {
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ServiceTeaserTab']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ServiceTeaserTabResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ServiceTeaserTab'] = ResolversParentTypes['ServiceTeaserTab']> = {
  content?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  iconCss?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  link?: Resolver<ResolversTypes['Link'], ParentType, ContextType>;
  themeCss?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ShopGlobalParametersResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShopGlobalParameters'] = ResolversParentTypes['ShopGlobalParameters']> = {
  benefitHeader?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  campaignHeader?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  productsPerPage?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  productsPerSearchPage?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type SliderTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SliderTeaser'] = ResolversParentTypes['SliderTeaser']> = {
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SliderTeaserTab']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SliderTeaserTabResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SliderTeaserTab'] = ResolversParentTypes['SliderTeaserTab']> = {
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<ResolversTypes['LinkedImage'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  subHeadline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  textColor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  trackingInfo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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

export type StoreResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Store'] = ResolversParentTypes['Store'], FederationReferenceType extends FederationReferenceTypes['Store'] = FederationReferenceTypes['Store']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Store']> | FederationReferenceType, FederationReferenceType, ContextType>;
  address?: Resolver<ResolversTypes['StoreAddress'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  openingHours?: Resolver<ReadonlyArray<ResolversTypes['OpeningPeriod']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type StoreAddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StoreAddress'] = ResolversParentTypes['StoreAddress']> = {
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  postcode?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  street?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type StringListAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StringListAttribute'] = ResolversParentTypes['StringListAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  texts?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TabAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TabAttribute'] = ResolversParentTypes['TabAttribute']> = {
  attributes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ContentAttribute']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  trackingInfo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TabsAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TabsAttribute'] = ResolversParentTypes['TabsAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tabs?: Resolver<ReadonlyArray<Maybe<ResolversTypes['TabAttribute']>>, ParentType, ContextType, Partial<TabsAttributeTabsArgs>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TeaserAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TeaserAttribute'] = ResolversParentTypes['TeaserAttribute']> = {
  __resolveType: TypeResolveFn<'BrandsTeaser' | 'FooterTeaser' | 'GenericTeaser' | 'HeadlineTeaser' | 'HtmlTeaser' | 'ImageLinkTeaser' | 'InsertionTeaser' | 'ProductCinemaTeaser' | 'RichMediaTeaser' | 'ServiceContentTeaser' | 'ServiceTeaser' | 'SliderTeaser' | 'TextImageTeaser', ParentType, ContextType>;
};

export type TeaserMetaResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TeaserMeta'] = ResolversParentTypes['TeaserMeta']> = {
  teaserName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  templateName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  trackingInfo?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TeaserSnippetResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TeaserSnippet'] = ResolversParentTypes['TeaserSnippet']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  teaser?: Resolver<ResolversTypes['TeaserAttribute'], ParentType, ContextType>;
};

export type TextAttributeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TextAttribute'] = ResolversParentTypes['TextAttribute']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TextImageTeaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TextImageTeaser'] = ResolversParentTypes['TextImageTeaser']> = {
  headline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  image?: Resolver<ResolversTypes['LinkedImage'], ParentType, ContextType>;
  meta?: Resolver<ResolversTypes['TeaserMeta'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  subHeadline?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TopSearchSuggestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TopSearchSuggest'] = ResolversParentTypes['TopSearchSuggest']> = {
  searchTerm?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TranslationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Translation'] = ResolversParentTypes['Translation']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TranslationsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Translations'] = ResolversParentTypes['Translations']> = {
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  translations?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Translation']>>, ParentType, ContextType>;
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
  ArticleLink?: ArticleLinkResolvers<ContextType>;
  Asset?: AssetResolvers<ContextType>;
  AssetLink?: AssetLinkResolvers<ContextType>;
  Availability?: AvailabilityResolvers<ContextType>;
  Badge?: BadgeResolvers<ContextType>;
  BaseAttribute?: BaseAttributeResolvers<ContextType>;
  BaseFeature?: BaseFeatureResolvers<ContextType>;
  BaseValue?: BaseValueResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  BooleanAttribute?: BooleanAttributeResolvers<ContextType>;
  Brand?: BrandResolvers<ContextType>;
  BrandLink?: BrandLinkResolvers<ContextType>;
  BrandListAttribute?: BrandListAttributeResolvers<ContextType>;
  BrandListEntry?: BrandListEntryResolvers<ContextType>;
  BrandSuggest?: BrandSuggestResolvers<ContextType>;
  BrandsTeaser?: BrandsTeaserResolvers<ContextType>;
  Category?: CategoryResolvers<ContextType>;
  CategoryAttribute?: CategoryAttributeResolvers<ContextType>;
  CategoryListAttribute?: CategoryListAttributeResolvers<ContextType>;
  CategoryPageLink?: CategoryPageLinkResolvers<ContextType>;
  CategorySearchSuggest?: CategorySearchSuggestResolvers<ContextType>;
  CategorySuggest?: CategorySuggestResolvers<ContextType>;
  CategoryWrapper?: CategoryWrapperResolvers<ContextType>;
  ColorAttribute?: ColorAttributeResolvers<ContextType>;
  ContentAttribute?: ContentAttributeResolvers<ContextType>;
  ContentSearchResult?: ContentSearchResultResolvers<ContextType>;
  ContentSearchResultEntry?: ContentSearchResultEntryResolvers<ContextType>;
  ContentTreeLink?: ContentTreeLinkResolvers<ContextType>;
  ContentTreePage?: ContentTreePageResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateAttribute?: DateAttributeResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Document?: DocumentResolvers<ContextType>;
  EnumFilter?: EnumFilterResolvers<ContextType>;
  EnumFilterValue?: EnumFilterValueResolvers<ContextType>;
  ExternalLink?: ExternalLinkResolvers<ContextType>;
  Filter?: FilterResolvers<ContextType>;
  FooterTeaser?: FooterTeaserResolvers<ContextType>;
  FooterTeaserTab?: FooterTeaserTabResolvers<ContextType>;
  GenericTeaser?: GenericTeaserResolvers<ContextType>;
  GlobalParameter?: GlobalParameterResolvers<ContextType>;
  HeadlineTeaser?: HeadlineTeaserResolvers<ContextType>;
  Hreflang?: HreflangResolvers<ContextType>;
  HtmlTeaser?: HtmlTeaserResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  ImageAttribute?: ImageAttributeResolvers<ContextType>;
  ImageLinkTeaser?: ImageLinkTeaserResolvers<ContextType>;
  ImageListAttribute?: ImageListAttributeResolvers<ContextType>;
  InsertionTeaser?: InsertionTeaserResolvers<ContextType>;
  InternalLink?: InternalLinkResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemAttribute?: ItemAttributeResolvers<ContextType>;
  ItemColor?: ItemColorResolvers<ContextType>;
  ItemRecommendations?: ItemRecommendationsResolvers<ContextType>;
  LandingPage?: LandingPageResolvers<ContextType>;
  LandingPageLink?: LandingPageLinkResolvers<ContextType>;
  LayerLink?: LayerLinkResolvers<ContextType>;
  Link?: LinkResolvers<ContextType>;
  LinkAttribute?: LinkAttributeResolvers<ContextType>;
  LinkListAttribute?: LinkListAttributeResolvers<ContextType>;
  LinkParameter?: LinkParameterResolvers<ContextType>;
  LinkedBrandListAttribute?: LinkedBrandListAttributeResolvers<ContextType>;
  LinkedImage?: LinkedImageResolvers<ContextType>;
  LocalizedText?: GraphQLScalarType;
  Long?: GraphQLScalarType;
  MaintainedPage?: MaintainedPageResolvers<ContextType>;
  MaintainedProductPage?: MaintainedProductPageResolvers<ContextType>;
  MetaTag?: MetaTagResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  NumberAttribute?: NumberAttributeResolvers<ContextType>;
  OpeningPeriod?: OpeningPeriodResolvers<ContextType>;
  Page?: PageResolvers<ContextType>;
  PageLink?: PageLinkResolvers<ContextType>;
  PageSearchResult?: PageSearchResultResolvers<ContextType>;
  PartnerBulkResult?: PartnerBulkResultResolvers<ContextType>;
  PartnerBulkSuccess?: PartnerBulkSuccessResolvers<ContextType>;
  PartnerColor?: PartnerColorResolvers<ContextType>;
  PartnerColorFamily?: PartnerColorFamilyResolvers<ContextType>;
  PartnerFeature?: PartnerFeatureResolvers<ContextType>;
  PartnerImage?: PartnerImageResolvers<ContextType>;
  PartnerItem?: PartnerItemResolvers<ContextType>;
  PartnerPrice?: PartnerPriceResolvers<ContextType>;
  PartnerPriceTier?: PartnerPriceTierResolvers<ContextType>;
  PartnerProblem?: PartnerProblemResolvers<ContextType>;
  PartnerProblems?: PartnerProblemsResolvers<ContextType>;
  PartnerProduct?: PartnerProductResolvers<ContextType>;
  PartnerProductPage?: PartnerProductPageResolvers<ContextType>;
  PartnerReview?: PartnerReviewResolvers<ContextType>;
  PartnerReviewPage?: PartnerReviewPageResolvers<ContextType>;
  PartnerReviewResult?: PartnerReviewResultResolvers<ContextType>;
  PartnerReviewSuccess?: PartnerReviewSuccessResolvers<ContextType>;
  PartnerSale?: PartnerSaleResolvers<ContextType>;
  PartnerSeo?: PartnerSeoResolvers<ContextType>;
  PartnerSpecification?: PartnerSpecificationResolvers<ContextType>;
  PartnerSpecificationValue?: PartnerSpecificationValueResolvers<ContextType>;
  PartnerStock?: PartnerStockResolvers<ContextType>;
  PartnerStockResult?: PartnerStockResultResolvers<ContextType>;
  PartnerStockSuccess?: PartnerStockSuccessResolvers<ContextType>;
  PartnerStoreStock?: PartnerStoreStockResolvers<ContextType>;
  PartnerUpsertResult?: PartnerUpsertResultResolvers<ContextType>;
  PartnerUpsertSuccess?: PartnerUpsertSuccessResolvers<ContextType>;
  PartnerValue?: PartnerValueResolvers<ContextType>;
  PartnerVariation?: PartnerVariationResolvers<ContextType>;
  PriceTier?: PriceTierResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductBox?: ProductBoxResolvers<ContextType>;
  ProductCinemaTeaser?: ProductCinemaTeaserResolvers<ContextType>;
  ProductFeature?: ProductFeatureResolvers<ContextType>;
  ProductListAttribute?: ProductListAttributeResolvers<ContextType>;
  ProductRelation?: ProductRelationResolvers<ContextType>;
  ProductRelations?: ProductRelationsResolvers<ContextType>;
  ProductSearchResult?: ProductSearchResultResolvers<ContextType>;
  ProductService?: ProductServiceResolvers<ContextType>;
  ProductSuggest?: ProductSuggestResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  RangeDoubleFilter?: RangeDoubleFilterResolvers<ContextType>;
  RangePriceFilter?: RangePriceFilterResolvers<ContextType>;
  Raster?: RasterResolvers<ContextType>;
  RasterElement?: RasterElementResolvers<ContextType>;
  RatingFilter?: RatingFilterResolvers<ContextType>;
  RatingFilterValue?: RatingFilterValueResolvers<ContextType>;
  Redirect?: RedirectResolvers<ContextType>;
  RedirectSearchResult?: RedirectSearchResultResolvers<ContextType>;
  RelatedProduct?: RelatedProductResolvers<ContextType>;
  RelationAttribute?: RelationAttributeResolvers<ContextType>;
  ResolvedLink?: ResolvedLinkResolvers<ContextType>;
  Review?: ReviewResolvers<ContextType>;
  Reviews?: ReviewsResolvers<ContextType>;
  RichMediaTeaser?: RichMediaTeaserResolvers<ContextType>;
  RichMediaTeaserTab?: RichMediaTeaserTabResolvers<ContextType>;
  SEOTermLink?: SeoTermLinkResolvers<ContextType>;
  SearchColor?: SearchColorResolvers<ContextType>;
  SearchItem?: SearchItemResolvers<ContextType>;
  SearchResult?: SearchResultResolvers<ContextType>;
  SearchResultCategory?: SearchResultCategoryResolvers<ContextType>;
  SearchResultEntry?: SearchResultEntryResolvers<ContextType>;
  SearchSort?: SearchSortResolvers<ContextType>;
  SearchSuggest?: SearchSuggestResolvers<ContextType>;
  SearchTermGroupLink?: SearchTermGroupLinkResolvers<ContextType>;
  SearchTermGroupPage?: SearchTermGroupPageResolvers<ContextType>;
  SearchTermLink?: SearchTermLinkResolvers<ContextType>;
  Seo?: SeoResolvers<ContextType>;
  ServiceContentTeaser?: ServiceContentTeaserResolvers<ContextType>;
  ServiceContentTeaserTab?: ServiceContentTeaserTabResolvers<ContextType>;
  ServiceTeaser?: ServiceTeaserResolvers<ContextType>;
  ServiceTeaserTab?: ServiceTeaserTabResolvers<ContextType>;
  ShopGlobalParameters?: ShopGlobalParametersResolvers<ContextType>;
  SliderTeaser?: SliderTeaserResolvers<ContextType>;
  SliderTeaserTab?: SliderTeaserTabResolvers<ContextType>;
  Specification?: SpecificationResolvers<ContextType>;
  Store?: StoreResolvers<ContextType>;
  StoreAddress?: StoreAddressResolvers<ContextType>;
  StringListAttribute?: StringListAttributeResolvers<ContextType>;
  TabAttribute?: TabAttributeResolvers<ContextType>;
  TabsAttribute?: TabsAttributeResolvers<ContextType>;
  TeaserAttribute?: TeaserAttributeResolvers<ContextType>;
  TeaserMeta?: TeaserMetaResolvers<ContextType>;
  TeaserSnippet?: TeaserSnippetResolvers<ContextType>;
  TextAttribute?: TextAttributeResolvers<ContextType>;
  TextImageTeaser?: TextImageTeaserResolvers<ContextType>;
  TopSearchSuggest?: TopSearchSuggestResolvers<ContextType>;
  Translation?: TranslationResolvers<ContextType>;
  Translations?: TranslationsResolvers<ContextType>;
  ValueWithUnit?: ValueWithUnitResolvers<ContextType>;
  ValueWithUnitAttribute?: ValueWithUnitAttributeResolvers<ContextType>;
  ValueWithUnitFeature?: ValueWithUnitFeatureResolvers<ContextType>;
  Video?: VideoResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

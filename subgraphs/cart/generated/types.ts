import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { CartMapper, CartEntryMapper, CartDetailsMapper, PaymentMethodMapper, PromotionMapper, ShippingMethodMapper, WishlistEntryMapper, WishlistMapper, ProductMapper, ItemMapper } from '../mappers.ts';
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
  LocalizedText: { input: unknown; output: unknown; }
  Object: { input: unknown; output: unknown; }
  _FieldSet: { input: string; output: string; }
};

export type AddAttribute = {
  readonly name: Scalars['String']['input'];
  readonly value: Scalars['Object']['input'];
};

export type AddItemToWishlist = {
  readonly setItemId: SetItemId;
};

export type AddProductToWishlist = {
  readonly setProductId: SetProductId;
};

export type AddPromoItemOperation = {
  readonly setFreeAddons?: InputMaybe<SetFreeAddons>;
  readonly setFreeItems?: InputMaybe<SetFreeItems>;
  readonly setSpecialPriceItems?: InputMaybe<SetSpecialPriceItems>;
};

export type AddVoucher = {
  readonly code: Scalars['String']['input'];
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

export type AmountBenefit = Benefit & {
  readonly __typename?: 'AmountBenefit';
  readonly discount?: Maybe<Money>;
  readonly image?: Maybe<Image>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type AttainableInfo = {
  readonly __typename?: 'AttainableInfo';
  readonly attainable: Scalars['Boolean']['output'];
  readonly customerIdentifier?: Maybe<Scalars['String']['output']>;
  readonly failureDescriptions: ReadonlyArray<Scalars['String']['output']>;
  readonly promotion?: Maybe<Promotion>;
  readonly successful: Scalars['Boolean']['output'];
  readonly voucherCode?: Maybe<Scalars['String']['output']>;
  readonly voucherName?: Maybe<Scalars['String']['output']>;
};

export type AttributeOperation = {
  readonly addAttribute?: InputMaybe<AddAttribute>;
  readonly removeAttribute?: InputMaybe<RemoveAttribute>;
};

export type Benefit = {
  readonly image?: Maybe<Image>;
  readonly title?: Maybe<Scalars['String']['output']>;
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

export type Cart = ProductList & {
  readonly __typename?: 'Cart';
  readonly active: Scalars['Boolean']['output'];
  readonly approval?: Maybe<CartApproval>;
  readonly approvalRequired: Scalars['Boolean']['output'];
  readonly attribute?: Maybe<Scalars['Object']['output']>;
  readonly attributes?: Maybe<Scalars['Object']['output']>;
  readonly availableDeliveryDates: ReadonlyArray<Scalars['Date']['output']>;
  readonly availableShippingMethods: ReadonlyArray<Maybe<ShippingMethod>>;
  readonly billingAddress?: Maybe<BillingAddress>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly deliveryDateProblem?: Maybe<DeliveryDateProblem>;
  readonly details: CartDetails;
  readonly editable: Scalars['Boolean']['output'];
  readonly estimatedDeliveryDate?: Maybe<Scalars['Date']['output']>;
  readonly guestId?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly isDefault: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly needsShipping: Scalars['Boolean']['output'];
  readonly partialDelivery: Scalars['Boolean']['output'];
  readonly requestedDeliveryDate?: Maybe<Scalars['Date']['output']>;
  readonly selectedPaymentMethod?: Maybe<PaymentMethod>;
  readonly selectedShippingMethod?: Maybe<ShippingMethod>;
  readonly shared: Scalars['Boolean']['output'];
  readonly shippingAddresses: ReadonlyArray<Maybe<ShippingAddress>>;
};


export type CartAttributeArgs = {
  attributeName?: Scalars['String']['input'];
};


export type CartAvailableDeliveryDatesArgs = {
  count?: Scalars['Int']['input'];
};

export type CartApproval = {
  readonly __typename?: 'CartApproval';
  readonly id: Scalars['ID']['output'];
  readonly reason?: Maybe<Scalars['String']['output']>;
  readonly requestedAt: Scalars['DateTime']['output'];
  readonly requester: Purchaser;
  readonly status: CartApprovalStatus;
  readonly total: Money;
};

export type CartApprovalStatus =
  | 'OUTDATED'
  | 'PENDING'
  | 'REJECTED';

export type CartDetails = {
  readonly __typename?: 'CartDetails';
  readonly articleCount: Scalars['Int']['output'];
  readonly attainableInfos: ReadonlyArray<Maybe<AttainableInfo>>;
  readonly deliveryInfo?: Maybe<DeliveryInfo>;
  readonly discountInfo?: Maybe<CartDiscount>;
  readonly discountWithoutCombinable?: Maybe<Money>;
  readonly freeShippingInfo?: Maybe<FreeShippingInfo>;
  readonly informativeBenefits: ReadonlyArray<Maybe<InformativeBenefitInfo>>;
  readonly missingForFreeShipping?: Maybe<Money>;
  readonly paymentFee?: Maybe<Money>;
  readonly positionCount: Scalars['Int']['output'];
  readonly positions: ReadonlyArray<Maybe<CartEntry>>;
  readonly pricesIncludeTax: Scalars['Boolean']['output'];
  readonly promoItems: ReadonlyArray<Maybe<PromoItem>>;
  readonly promotionsSaving?: Maybe<Money>;
  readonly subtotal?: Maybe<Money>;
  readonly taxes: ReadonlyArray<CartTax>;
  readonly total?: Maybe<Money>;
  readonly totalSavings?: Maybe<Money>;
  readonly vatExemption?: Maybe<VatExemption>;
  readonly voucherCodeStatus?: Maybe<VoucherCodeStatus>;
  readonly voucherLessSavings?: Maybe<Money>;
  readonly voucherSavings?: Maybe<Money>;
  readonly vouchers: ReadonlyArray<Scalars['String']['output']>;
};

export type CartDiscount = {
  readonly __typename?: 'CartDiscount';
  readonly capped: Scalars['Boolean']['output'];
  readonly discount?: Maybe<Money>;
  readonly discountPercentage?: Maybe<Scalars['BigDecimal']['output']>;
  readonly discountWithoutCombinable?: Maybe<Money>;
  readonly promotionDescription?: Maybe<Scalars['String']['output']>;
  readonly promotionName?: Maybe<Scalars['String']['output']>;
};

export type CartEntry = {
  readonly __typename?: 'CartEntry';
  readonly attributes?: Maybe<Scalars['Object']['output']>;
  readonly collection?: Maybe<CartEntryCollection>;
  readonly details?: Maybe<Item>;
  readonly discountAmount?: Maybe<Money>;
  readonly discountInfo?: Maybe<Discount>;
  readonly discountPercentage?: Maybe<Scalars['BigDecimal']['output']>;
  readonly id: Scalars['String']['output'];
  readonly itemId: Scalars['ID']['output'];
  readonly notice?: Maybe<CartNotice>;
  readonly problem?: Maybe<CartEntryProblem>;
  readonly promotion?: Maybe<Promotion>;
  readonly quantity: Scalars['Int']['output'];
  readonly totalCurrentPrice?: Maybe<Money>;
  readonly totalDiscount?: Maybe<Money>;
  readonly totalOldPrice?: Maybe<Money>;
  readonly totalPositionPrice?: Maybe<Money>;
  readonly unitPrice?: Maybe<Money>;
  readonly voucher?: Maybe<Scalars['String']['output']>;
};

export type CartEntryCollection = {
  readonly __typename?: 'CartEntryCollection';
  readonly inStore: Scalars['Boolean']['output'];
  readonly readyDate?: Maybe<Scalars['Date']['output']>;
  readonly store?: Maybe<Store>;
};

export type CartEntryProblem = {
  readonly __typename?: 'CartEntryProblem';
  readonly availableQuantity: Scalars['Int']['output'];
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type CartNotice = {
  readonly __typename?: 'CartNotice';
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type CartProblem = UpdateCartProblem & {
  readonly __typename?: 'CartProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type CartTax = {
  readonly __typename?: 'CartTax';
  readonly gross?: Maybe<Money>;
  readonly net?: Maybe<Money>;
  readonly rate: Scalars['BigDecimal']['output'];
  readonly tax?: Maybe<Money>;
};

export type CartToWishlistProblem = {
  readonly __typename?: 'CartToWishlistProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type CartToWishlistProblems = {
  readonly __typename?: 'CartToWishlistProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<CartToWishlistProblem>>>;
};

export type CartToWishlistResult = CartToWishlistProblems | CartToWishlistSuccess;

export type CartToWishlistSuccess = {
  readonly __typename?: 'CartToWishlistSuccess';
  readonly wishlist: Wishlist;
};

export type CollectionAvailability = {
  readonly __typename?: 'CollectionAvailability';
  readonly maxQuantity: Scalars['Int']['output'];
  readonly readyDate?: Maybe<Scalars['Date']['output']>;
  readonly status: CollectionSpeed;
  readonly storeQuantity: Scalars['Int']['output'];
};

export type CollectionSpeed =
  | 'NEXT_DAY'
  | 'SAME_DAY'
  | 'UNAVAILABLE';

export type Country = {
  readonly __typename?: 'Country';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type CreatePositionInput = {
  readonly addAttributes?: ReadonlyArray<AddAttribute>;
  readonly setItemId: SetItemId;
  readonly setStore?: InputMaybe<SetStore>;
  readonly updateIfExists?: InputMaybe<Scalars['Boolean']['input']>;
  readonly updateQuantity: UpdateQuantity;
};

export type CreateWishlistInput = {
  readonly setName?: InputMaybe<SetName>;
};

export type CreateWishlistProblem = {
  readonly __typename?: 'CreateWishlistProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type CreateWishlistProblems = {
  readonly __typename?: 'CreateWishlistProblems';
  readonly problems: ReadonlyArray<Maybe<CreateWishlistProblem>>;
};

export type CreateWishlistResult = CreateWishlistProblems | CreateWishlistSuccess;

export type CreateWishlistSuccess = {
  readonly __typename?: 'CreateWishlistSuccess';
  readonly wishlist: Wishlist;
};

export type DeleteCartInput = {
  readonly cartId: Scalars['String']['input'];
};

export type DeletePosition = {
  readonly positionId: Scalars['ID']['input'];
};

export type DeleteVoucher = {
  readonly code: Scalars['String']['input'];
};

export type DeleteWishlistInput = {
  readonly wishlistId: Scalars['String']['input'];
};

export type DeliveryAvailability = {
  readonly __typename?: 'DeliveryAvailability';
  readonly available: Scalars['Boolean']['output'];
  readonly maxQuantity: Scalars['Int']['output'];
};

export type DeliveryDateProblem = UpdateCartProblem & {
  readonly __typename?: 'DeliveryDateProblem';
  readonly earliestDate?: Maybe<Scalars['Date']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type DeliveryInfo = {
  readonly __typename?: 'DeliveryInfo';
  readonly deliveryCost?: Maybe<Money>;
  readonly deliveryTimeDescription?: Maybe<Scalars['String']['output']>;
  readonly discountedDeliveryCost?: Maybe<Money>;
  readonly freeShippingPossible?: Maybe<Scalars['Boolean']['output']>;
  readonly shipper?: Maybe<Scalars['String']['output']>;
};

export type Discount = {
  readonly __typename?: 'Discount';
  readonly capped: Scalars['Boolean']['output'];
  readonly discount?: Maybe<Money>;
  readonly discountTotal?: Maybe<Money>;
  readonly discountedPrice?: Maybe<Money>;
  readonly discountedQuantity: Scalars['Int']['output'];
  readonly discountedTotalPrice?: Maybe<Money>;
  readonly effectivePercent: Scalars['Int']['output'];
  readonly image?: Maybe<Image>;
  readonly previousTotalPrice?: Maybe<Money>;
  readonly quantity: Scalars['Int']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly totalPrice?: Maybe<Money>;
  readonly undiscountedPrice?: Maybe<Money>;
  readonly undiscountedQuantity: Scalars['Int']['output'];
  readonly undiscountedTotalPrice?: Maybe<Money>;
};

export type EmptyCartProblem = {
  readonly __typename?: 'EmptyCartProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type EmptyCartProblems = {
  readonly __typename?: 'EmptyCartProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<EmptyCartProblem>>>;
};

export type EmptyCartResult = EmptyCartProblems | EmptyCartSuccess;

export type EmptyCartSuccess = {
  readonly __typename?: 'EmptyCartSuccess';
  readonly cart: Cart;
};

export type EmptyWishlistProblem = {
  readonly __typename?: 'EmptyWishlistProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type EmptyWishlistProblems = {
  readonly __typename?: 'EmptyWishlistProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<EmptyWishlistProblem>>>;
};

export type EmptyWishlistResult = EmptyWishlistProblems | EmptyWishlistSuccess;

export type EmptyWishlistSuccess = {
  readonly __typename?: 'EmptyWishlistSuccess';
  readonly wishlist: Wishlist;
};

export type FreeAddonsInfo = {
  readonly __typename?: 'FreeAddonsInfo';
  readonly mainItem: Item;
  readonly max: Scalars['Int']['output'];
  readonly promotion?: Maybe<Promotion>;
  readonly promotionReference: Scalars['ID']['output'];
  readonly selectableAddons: ReadonlyArray<Maybe<Item>>;
  readonly selectedAddons: ReadonlyArray<Maybe<Item>>;
};

export type FreeItemBenefit = Benefit & {
  readonly __typename?: 'FreeItemBenefit';
  readonly image?: Maybe<Image>;
  readonly maxSelectable: Scalars['Int']['output'];
  readonly selectableItems: ReadonlyArray<Maybe<Item>>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type FreeItemsInfo = {
  readonly __typename?: 'FreeItemsInfo';
  readonly image?: Maybe<Image>;
  readonly max: Scalars['Int']['output'];
  readonly promotion?: Maybe<Promotion>;
  readonly promotionReference: Scalars['ID']['output'];
  readonly selectableItems: ReadonlyArray<Maybe<Item>>;
  readonly selectableSkus: ReadonlyArray<Scalars['String']['output']>;
  readonly selectedItems: ReadonlyArray<Maybe<Item>>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type FreeShippingBenefit = Benefit & {
  readonly __typename?: 'FreeShippingBenefit';
  readonly image?: Maybe<Image>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type FreeShippingInfo = {
  readonly __typename?: 'FreeShippingInfo';
  readonly free: Scalars['Boolean']['output'];
  readonly image?: Maybe<Image>;
  readonly promotion?: Maybe<Promotion>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly voucher?: Maybe<Scalars['String']['output']>;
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

export type InformativeBenefit = Benefit & {
  readonly __typename?: 'InformativeBenefit';
  readonly image?: Maybe<Image>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly type?: Maybe<Scalars['String']['output']>;
};

export type InformativeBenefitInfo = {
  readonly __typename?: 'InformativeBenefitInfo';
  readonly image?: Maybe<Image>;
  readonly promotion?: Maybe<Promotion>;
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly type: Scalars['String']['output'];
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
  readonly collectionAvailability?: Maybe<CollectionAvailability>;
  readonly deliveryAvailability: DeliveryAvailability;
  readonly estimatedDeliveryDate?: Maybe<Scalars['Date']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly inBasket: Scalars['Boolean']['output'];
  readonly itemDiscount?: Maybe<ItemDiscount>;
  readonly onWishlist: Scalars['Boolean']['output'];
  readonly wishlists: ReadonlyArray<WishlistMention>;
};


export type ItemCollectionAvailabilityArgs = {
  quantity?: Scalars['Int']['input'];
  storeId: Scalars['ID']['input'];
};


export type ItemDeliveryAvailabilityArgs = {
  quantity?: Scalars['Int']['input'];
};


export type ItemEstimatedDeliveryDateArgs = {
  country?: InputMaybe<Scalars['String']['input']>;
  shipperId?: InputMaybe<Scalars['String']['input']>;
};

export type ItemDiscount = {
  readonly __typename?: 'ItemDiscount';
  readonly discountAmount?: Maybe<Money>;
  readonly discountPercent?: Maybe<Scalars['BigDecimal']['output']>;
  readonly promotionsSavings: Money;
};

export type MergeCartInput = {
  readonly currentCartId?: InputMaybe<Scalars['String']['input']>;
  readonly mergePositions?: InputMaybe<Scalars['Boolean']['input']>;
  readonly mergeStrategy: MergeStrategy;
  readonly previousCartId?: InputMaybe<Scalars['String']['input']>;
};

export type MergeCartProblem = {
  readonly __typename?: 'MergeCartProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type MergeCartProblems = {
  readonly __typename?: 'MergeCartProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<MergeCartProblem>>>;
};

export type MergeCartResult = MergeCartProblems | MergeCartSuccess;

export type MergeCartSuccess = {
  readonly __typename?: 'MergeCartSuccess';
  readonly cart: Cart;
  readonly notices: ReadonlyArray<CartNotice>;
};

export type MergeStrategy =
  | 'COMBINE'
  | 'KEEP_CURRENT'
  | 'KEEP_PREVIOUS';

export type MergeWishlistInput = {
  readonly currentWishlistId?: InputMaybe<Scalars['String']['input']>;
  readonly mergePositions?: InputMaybe<Scalars['Boolean']['input']>;
  readonly mergeStrategy: MergeStrategy;
  readonly previousWishlistId?: InputMaybe<Scalars['String']['input']>;
};

export type MergeWishlistProblem = {
  readonly __typename?: 'MergeWishlistProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type MergeWishlistProblems = {
  readonly __typename?: 'MergeWishlistProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<MergeWishlistProblem>>>;
};

export type MergeWishlistResult = MergeWishlistProblems | MergeWishlistSuccess;

export type MergeWishlistSuccess = {
  readonly __typename?: 'MergeWishlistSuccess';
  readonly wishlist: Wishlist;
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
  readonly cart_addAllToWishlist?: Maybe<CartToWishlistResult>;
  readonly cart_create?: Maybe<UpdateCartResult>;
  readonly cart_delete?: Maybe<Scalars['Boolean']['output']>;
  readonly cart_empty?: Maybe<EmptyCartResult>;
  readonly cart_merge?: Maybe<MergeCartResult>;
  readonly cart_update?: Maybe<UpdateCartResult>;
  readonly cart_withdrawApproval?: Maybe<UpdateCartResult>;
  readonly core_calculateCart?: Maybe<CartDetails>;
  readonly core_calculateOrder?: Maybe<CartDetails>;
  readonly partner_createVouchers: PartnerVoucherResult;
  readonly wishlist_addAllToCart?: Maybe<WishlistToCartResult>;
  readonly wishlist_create?: Maybe<CreateWishlistResult>;
  readonly wishlist_delete?: Maybe<Scalars['Boolean']['output']>;
  readonly wishlist_empty?: Maybe<EmptyWishlistResult>;
  readonly wishlist_merge?: Maybe<MergeWishlistResult>;
  readonly wishlist_update?: Maybe<UpdateWishlistResult>;
};


export type MutationCart_AddAllToWishlistArgs = {
  wishlistId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationCart_CreateArgs = {
  name: Scalars['String']['input'];
};


export type MutationCart_DeleteArgs = {
  data: DeleteCartInput;
};


export type MutationCart_EmptyArgs = {
  cartId: Scalars['ID']['input'];
};


export type MutationCart_MergeArgs = {
  data: MergeCartInput;
};


export type MutationCart_UpdateArgs = {
  data: UpdateCartInput;
};


export type MutationCart_WithdrawApprovalArgs = {
  cartId: Scalars['ID']['input'];
};


export type MutationCore_CalculateCartArgs = {
  id: Scalars['ID']['input'];
};


export type MutationCore_CalculateOrderArgs = {
  id: Scalars['ID']['input'];
};


export type MutationPartner_CreateVouchersArgs = {
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  vouchers: ReadonlyArray<PartnerVoucherInput>;
};


export type MutationWishlist_AddAllToCartArgs = {
  cartId?: InputMaybe<Scalars['ID']['input']>;
  wishlistId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationWishlist_CreateArgs = {
  data?: InputMaybe<CreateWishlistInput>;
};


export type MutationWishlist_DeleteArgs = {
  data: DeleteWishlistInput;
};


export type MutationWishlist_EmptyArgs = {
  wishlistId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationWishlist_MergeArgs = {
  data: MergeWishlistInput;
};


export type MutationWishlist_UpdateArgs = {
  data: UpdateWishlistInput;
};

export type OrderAddressValidationProblem = UpdateCartProblem & {
  readonly __typename?: 'OrderAddressValidationProblem';
  readonly field: Scalars['String']['output'];
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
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

export type PartnerVoucherInput = {
  readonly channels?: InputMaybe<ReadonlyArray<Scalars['ID']['input']>>;
  readonly code?: InputMaybe<Scalars['String']['input']>;
  readonly count?: Scalars['Int']['input'];
  readonly customer?: InputMaybe<Scalars['String']['input']>;
  readonly from?: InputMaybe<Scalars['DateTime']['input']>;
  readonly limit?: InputMaybe<Scalars['Int']['input']>;
  readonly limitPerCustomer?: InputMaybe<Scalars['Int']['input']>;
  readonly name?: InputMaybe<Scalars['LocalizedText']['input']>;
  readonly prefix?: InputMaybe<Scalars['String']['input']>;
  readonly promotion: Scalars['ID']['input'];
  readonly until?: InputMaybe<Scalars['DateTime']['input']>;
};

export type PartnerVoucherResult = PartnerProblems | PartnerVoucherSuccess;

export type PartnerVoucherSuccess = {
  readonly __typename?: 'PartnerVoucherSuccess';
  readonly codes: ReadonlyArray<Scalars['String']['output']>;
};

export type Payment = {
  readonly __typename?: 'Payment';
  readonly interfaceId: Scalars['ID']['output'];
  readonly methodCodes: ReadonlyArray<Maybe<Scalars['String']['output']>>;
};

export type PaymentMethod = {
  readonly __typename?: 'PaymentMethod';
  readonly code: Scalars['String']['output'];
  readonly fee?: Maybe<Money>;
  readonly interfaceId: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type PaymentMethodInput = {
  readonly interfaceId: Scalars['String']['input'];
  readonly methodCode: Scalars['String']['input'];
};

export type PercentBenefit = Benefit & {
  readonly __typename?: 'PercentBenefit';
  readonly cap?: Maybe<Money>;
  readonly image?: Maybe<Image>;
  readonly percentage?: Maybe<Scalars['Float']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type PercentOnCheapestItemBenefit = Benefit & {
  readonly __typename?: 'PercentOnCheapestItemBenefit';
  readonly image?: Maybe<Image>;
  readonly singleItemPercentage?: Maybe<Scalars['Float']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type PercentOnMostExpensiveItemBenefit = Benefit & {
  readonly __typename?: 'PercentOnMostExpensiveItemBenefit';
  readonly image?: Maybe<Image>;
  readonly singleItemPercentage?: Maybe<Scalars['Float']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type PositionOperation = {
  readonly addPosition?: InputMaybe<CreatePositionInput>;
  readonly addPromoItem?: InputMaybe<AddPromoItemOperation>;
  readonly removePosition?: InputMaybe<DeletePosition>;
  readonly restorePosition?: InputMaybe<RestorePosition>;
  readonly updatePosition?: InputMaybe<UpdatePositionInput>;
};

export type PositionProblem = UpdateCartProblem & {
  readonly __typename?: 'PositionProblem';
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly positionId?: Maybe<Scalars['ID']['output']>;
  readonly text: Scalars['String']['output'];
};

export type Product = {
  readonly __typename?: 'Product';
  readonly id?: Maybe<Scalars['ID']['output']>;
  readonly onWishlist: Scalars['Boolean']['output'];
  readonly wishlists: ReadonlyArray<WishlistMention>;
};

export type ProductList = {
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type PromoItem = FreeAddonsInfo | FreeItemsInfo | SpecialPriceInfo;

export type PromoItemProblem = UpdateCartProblem & {
  readonly __typename?: 'PromoItemProblem';
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly promotionReference: Scalars['ID']['output'];
  readonly text: Scalars['String']['output'];
};

export type Promotion = {
  readonly __typename?: 'Promotion';
  readonly benefits?: Maybe<ReadonlyArray<Maybe<Benefit>>>;
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly name?: Maybe<Scalars['String']['output']>;
};

export type Purchaser = {
  readonly __typename?: 'Purchaser';
  readonly customerId: Scalars['String']['output'];
  readonly firstname: Scalars['String']['output'];
  readonly lastname: Scalars['String']['output'];
};

export type Query = {
  readonly __typename?: 'Query';
  readonly cart_availablePayments: ReadonlyArray<Maybe<Payment>>;
  readonly cart_findApprovalRequests: ReadonlyArray<Cart>;
  readonly payments_find?: Maybe<Payment>;
  readonly payments_findAll: ReadonlyArray<Maybe<Payment>>;
  readonly shop_findCart?: Maybe<Cart>;
  readonly shop_findCarts: ReadonlyArray<Maybe<Cart>>;
  readonly shop_findWishlist?: Maybe<Wishlist>;
  readonly shop_findWishlists: ReadonlyArray<Maybe<Wishlist>>;
};


export type QueryCart_AvailablePaymentsArgs = {
  cartId: Scalars['ID']['input'];
};


export type QueryCart_FindApprovalRequestsArgs = {
  page?: Scalars['Int']['input'];
  pageSize?: Scalars['Int']['input'];
};


export type QueryPayments_FindArgs = {
  interfaceId: Scalars['ID']['input'];
};


export type QueryShop_FindCartArgs = {
  cartId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryShop_FindWishlistArgs = {
  wishlistId?: InputMaybe<Scalars['ID']['input']>;
};

export type RemoveAttribute = {
  readonly name: Scalars['String']['input'];
};

export type RestorePosition = {
  readonly positionId: Scalars['ID']['input'];
};

export type Salutation = {
  readonly __typename?: 'Salutation';
  readonly code: Scalars['String']['output'];
  readonly label: Scalars['String']['output'];
};

export type SetActive = {
  readonly value?: Scalars['Boolean']['input'];
};

export type SetBillingAddress = {
  readonly notes?: InputMaybe<Scalars['String']['input']>;
  readonly value?: InputMaybe<AddressInput>;
};

export type SetDefault = {
  readonly value?: Scalars['Boolean']['input'];
};

export type SetFreeAddons = {
  readonly items: ReadonlyArray<InputMaybe<SetPromoItemInput>>;
  readonly setPromotionReference: SetPromotionReference;
};

export type SetFreeItems = {
  readonly items: ReadonlyArray<InputMaybe<SetPromoItemInput>>;
  readonly setPromotionReference: SetPromotionReference;
};

export type SetGuestId = {
  readonly value?: InputMaybe<Scalars['String']['input']>;
};

export type SetItemId = {
  readonly value: Scalars['String']['input'];
};

export type SetName = {
  readonly value: Scalars['String']['input'];
};

export type SetPartialDelivery = {
  readonly value: Scalars['Boolean']['input'];
};

export type SetPaymentMethod = {
  readonly value: PaymentMethodInput;
};

export type SetProductId = {
  readonly value: Scalars['String']['input'];
};

export type SetPromoItemInput = {
  readonly setItemId: SetItemId;
  readonly setQuantity: SetQuantity;
};

export type SetPromotionReference = {
  readonly value: Scalars['String']['input'];
};

export type SetQuantity = {
  readonly value?: InputMaybe<Scalars['Int']['input']>;
};

export type SetRequestedDeliveryDate = {
  readonly value?: InputMaybe<Scalars['String']['input']>;
};

export type SetShippingAddress = {
  readonly notes?: InputMaybe<Scalars['String']['input']>;
  readonly value: AddressInput;
};

export type SetShippingMethod = {
  readonly value: ShippingMethodInput;
};

export type SetSpecialPriceItems = {
  readonly items: ReadonlyArray<InputMaybe<SetPromoItemInput>>;
  readonly setPromotionReference: SetPromotionReference;
};

export type SetStore = {
  readonly value?: InputMaybe<Scalars['ID']['input']>;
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
  readonly availableDeliveryDates: ReadonlyArray<Scalars['Date']['output']>;
  readonly carrier?: Maybe<Scalars['String']['output']>;
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly estimatedDeliveryDate?: Maybe<Scalars['Date']['output']>;
  readonly freeShipping: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly orderDeadline?: Maybe<Scalars['DateTime']['output']>;
  readonly servesParcelStations: Scalars['Boolean']['output'];
  readonly servesPickupShops: Scalars['Boolean']['output'];
  readonly shipperId: Scalars['String']['output'];
};


export type ShippingMethodAvailableDeliveryDatesArgs = {
  count?: Scalars['Int']['input'];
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

export type SpecialPriceBenefit = Benefit & {
  readonly __typename?: 'SpecialPriceBenefit';
  readonly image?: Maybe<Image>;
  readonly max: Scalars['Int']['output'];
  readonly skus: ReadonlyArray<Scalars['String']['output']>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type SpecialPriceInfo = {
  readonly __typename?: 'SpecialPriceInfo';
  readonly image?: Maybe<Image>;
  readonly max: Scalars['Int']['output'];
  readonly promotion?: Maybe<Promotion>;
  readonly promotionReference: Scalars['ID']['output'];
  readonly selectableItems: ReadonlyArray<Maybe<SpecialPriceItem>>;
  readonly selectedItems: ReadonlyArray<Maybe<SpecialPriceItem>>;
  readonly title?: Maybe<Scalars['String']['output']>;
};

export type SpecialPriceItem = {
  readonly __typename?: 'SpecialPriceItem';
  readonly item: Item;
  readonly specialPrice: Money;
};

export type Store = {
  readonly __typename?: 'Store';
  readonly id: Scalars['ID']['output'];
};

export type TakeAndPayBenefit = Benefit & {
  readonly __typename?: 'TakeAndPayBenefit';
  readonly image?: Maybe<Image>;
  readonly oncePerOrder: Scalars['Boolean']['output'];
  readonly title?: Maybe<Scalars['String']['output']>;
  readonly youPay: Scalars['Int']['output'];
  readonly youTake: Scalars['Int']['output'];
};

export type UpdateCartInput = {
  readonly cartId?: InputMaybe<Scalars['ID']['input']>;
  readonly ops: ReadonlyArray<UpdateCartOperation>;
};

export type UpdateCartOperation = {
  readonly attributeOp?: InputMaybe<AttributeOperation>;
  readonly positionOp?: InputMaybe<PositionOperation>;
  readonly resetShippingAddress?: InputMaybe<Scalars['Boolean']['input']>;
  readonly setActive?: InputMaybe<SetActive>;
  readonly setBillingAddress?: InputMaybe<SetBillingAddress>;
  readonly setDefault?: InputMaybe<SetDefault>;
  readonly setGuestId?: InputMaybe<SetGuestId>;
  readonly setName?: InputMaybe<SetName>;
  readonly setPartialDelivery?: InputMaybe<SetPartialDelivery>;
  readonly setPaymentMethod?: InputMaybe<SetPaymentMethod>;
  readonly setRequestedDeliveryDate?: InputMaybe<SetRequestedDeliveryDate>;
  readonly setShippingAddress?: InputMaybe<SetShippingAddress>;
  readonly setShippingMethod?: InputMaybe<SetShippingMethod>;
  readonly setStore?: InputMaybe<SetStore>;
  readonly voucherOp?: InputMaybe<VoucherOperation>;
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
  readonly attributeOp?: InputMaybe<AttributeOperation>;
  readonly positionId: Scalars['ID']['input'];
  readonly setItemId?: InputMaybe<SetItemId>;
  readonly setQuantity?: InputMaybe<SetQuantity>;
  readonly setStore?: InputMaybe<SetStore>;
};

export type UpdateQuantity = {
  readonly quantity?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateWishlistInput = {
  readonly ops: ReadonlyArray<UpdateWishlistOperation>;
  readonly wishlistId?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdateWishlistOperation = {
  readonly addItem?: InputMaybe<AddItemToWishlist>;
  readonly addProduct?: InputMaybe<AddProductToWishlist>;
  readonly removePosition?: InputMaybe<DeletePosition>;
  readonly setName?: InputMaybe<SetName>;
};

export type UpdateWishlistProblem = {
  readonly __typename?: 'UpdateWishlistProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type UpdateWishlistProblems = {
  readonly __typename?: 'UpdateWishlistProblems';
  readonly problems: ReadonlyArray<Maybe<UpdateWishlistProblem>>;
};

export type UpdateWishlistResult = UpdateWishlistProblems | UpdateWishlistSuccess;

export type UpdateWishlistSuccess = {
  readonly __typename?: 'UpdateWishlistSuccess';
  readonly wishlist: Wishlist;
};

export type VatExemption = {
  readonly __typename?: 'VatExemption';
  readonly reason: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
  readonly vatId: Scalars['String']['output'];
};

export type VoucherCodeStatus =
  | 'ATTAINABLE'
  | 'INVALID'
  | 'VALID';

export type VoucherOperation = {
  readonly addVoucher?: InputMaybe<AddVoucher>;
  readonly removeVoucher?: InputMaybe<DeleteVoucher>;
};

export type VoucherProblem = UpdateCartProblem & {
  readonly __typename?: 'VoucherProblem';
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
  readonly voucherCode?: Maybe<Scalars['String']['output']>;
};

export type Wishlist = ProductList & {
  readonly __typename?: 'Wishlist';
  readonly createdAt: Scalars['DateTime']['output'];
  readonly entries: ReadonlyArray<WishlistEntry>;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type WishlistEntry = {
  readonly __typename?: 'WishlistEntry';
  readonly creationTime?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly item?: Maybe<Item>;
  readonly itemId?: Maybe<Scalars['ID']['output']>;
  readonly product?: Maybe<Product>;
  readonly productId?: Maybe<Scalars['ID']['output']>;
  readonly quantity?: Maybe<Scalars['Int']['output']>;
  readonly valid: Scalars['Boolean']['output'];
};

export type WishlistMention = {
  readonly __typename?: 'WishlistMention';
  readonly entryIds: ReadonlyArray<Scalars['ID']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
};

export type WishlistToCartProblem = {
  readonly __typename?: 'WishlistToCartProblem';
  readonly entryId?: Maybe<Scalars['ID']['output']>;
  readonly message: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type WishlistToCartProblems = {
  readonly __typename?: 'WishlistToCartProblems';
  readonly problems?: Maybe<ReadonlyArray<Maybe<WishlistToCartProblem>>>;
};

export type WishlistToCartResult = WishlistToCartProblems | WishlistToCartSuccess;

export type WishlistToCartSuccess = {
  readonly __typename?: 'WishlistToCartSuccess';
  readonly cart: Cart;
  readonly notMoved: ReadonlyArray<WishlistToCartProblem>;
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
  Product: Product;
  Store: Store;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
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
  CartToWishlistResult:
    | ( CartToWishlistProblems & { __typename: 'CartToWishlistProblems' } )
    | ( Omit<CartToWishlistSuccess, 'wishlist'> & { wishlist: _RefType['Wishlist'] } & { __typename: 'CartToWishlistSuccess' } )
  ;
  CreateWishlistResult:
    | ( CreateWishlistProblems & { __typename: 'CreateWishlistProblems' } )
    | ( Omit<CreateWishlistSuccess, 'wishlist'> & { wishlist: _RefType['Wishlist'] } & { __typename: 'CreateWishlistSuccess' } )
  ;
  EmptyCartResult:
    | ( EmptyCartProblems & { __typename: 'EmptyCartProblems' } )
    | ( Omit<EmptyCartSuccess, 'cart'> & { cart: _RefType['Cart'] } & { __typename: 'EmptyCartSuccess' } )
  ;
  EmptyWishlistResult:
    | ( EmptyWishlistProblems & { __typename: 'EmptyWishlistProblems' } )
    | ( Omit<EmptyWishlistSuccess, 'wishlist'> & { wishlist: _RefType['Wishlist'] } & { __typename: 'EmptyWishlistSuccess' } )
  ;
  MergeCartResult:
    | ( MergeCartProblems & { __typename: 'MergeCartProblems' } )
    | ( Omit<MergeCartSuccess, 'cart'> & { cart: _RefType['Cart'] } & { __typename: 'MergeCartSuccess' } )
  ;
  MergeWishlistResult:
    | ( MergeWishlistProblems & { __typename: 'MergeWishlistProblems' } )
    | ( Omit<MergeWishlistSuccess, 'wishlist'> & { wishlist: _RefType['Wishlist'] } & { __typename: 'MergeWishlistSuccess' } )
  ;
  PartnerVoucherResult:
    | ( PartnerProblems & { __typename: 'PartnerProblems' } )
    | ( PartnerVoucherSuccess & { __typename: 'PartnerVoucherSuccess' } )
  ;
  PromoItem:
    | ( Omit<FreeAddonsInfo, 'mainItem' | 'promotion' | 'selectableAddons' | 'selectedAddons'> & { mainItem: _RefType['Item'], promotion?: Maybe<_RefType['Promotion']>, selectableAddons: ReadonlyArray<Maybe<_RefType['Item']>>, selectedAddons: ReadonlyArray<Maybe<_RefType['Item']>> } & { __typename: 'FreeAddonsInfo' } )
    | ( Omit<FreeItemsInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<_RefType['Promotion']>, selectableItems: ReadonlyArray<Maybe<_RefType['Item']>>, selectedItems: ReadonlyArray<Maybe<_RefType['Item']>> } & { __typename: 'FreeItemsInfo' } )
    | ( Omit<SpecialPriceInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<_RefType['Promotion']>, selectableItems: ReadonlyArray<Maybe<_RefType['SpecialPriceItem']>>, selectedItems: ReadonlyArray<Maybe<_RefType['SpecialPriceItem']>> } & { __typename: 'SpecialPriceInfo' } )
  ;
  UpdateCartResult:
    | ( Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<_RefType['UpdateCartProblem']>> } & { __typename: 'UpdateCartProblems' } )
    | ( Omit<UpdateCartSuccess, 'cart'> & { cart: _RefType['Cart'] } & { __typename: 'UpdateCartSuccess' } )
  ;
  UpdateWishlistResult:
    | ( UpdateWishlistProblems & { __typename: 'UpdateWishlistProblems' } )
    | ( Omit<UpdateWishlistSuccess, 'wishlist'> & { wishlist: _RefType['Wishlist'] } & { __typename: 'UpdateWishlistSuccess' } )
  ;
  WishlistToCartResult:
    | ( WishlistToCartProblems & { __typename: 'WishlistToCartProblems' } )
    | ( Omit<WishlistToCartSuccess, 'cart'> & { cart: _RefType['Cart'] } & { __typename: 'WishlistToCartSuccess' } )
  ;
};

/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Address:
    | ( BillingAddress & { __typename: 'BillingAddress' } )
    | ( ShippingAddress & { __typename: 'ShippingAddress' } )
  ;
  Benefit:
    | ( AmountBenefit & { __typename: 'AmountBenefit' } )
    | ( Omit<FreeItemBenefit, 'selectableItems'> & { selectableItems: ReadonlyArray<Maybe<_RefType['Item']>> } & { __typename: 'FreeItemBenefit' } )
    | ( FreeShippingBenefit & { __typename: 'FreeShippingBenefit' } )
    | ( InformativeBenefit & { __typename: 'InformativeBenefit' } )
    | ( PercentBenefit & { __typename: 'PercentBenefit' } )
    | ( PercentOnCheapestItemBenefit & { __typename: 'PercentOnCheapestItemBenefit' } )
    | ( PercentOnMostExpensiveItemBenefit & { __typename: 'PercentOnMostExpensiveItemBenefit' } )
    | ( SpecialPriceBenefit & { __typename: 'SpecialPriceBenefit' } )
    | ( TakeAndPayBenefit & { __typename: 'TakeAndPayBenefit' } )
  ;
  ProductList:
    | ( CartMapper & { __typename: 'Cart' } )
    | ( WishlistMapper & { __typename: 'Wishlist' } )
  ;
  UpdateCartProblem:
    | ( CartProblem & { __typename: 'CartProblem' } )
    | ( DeliveryDateProblem & { __typename: 'DeliveryDateProblem' } )
    | ( InvalidGuestIdProblem & { __typename: 'InvalidGuestIdProblem' } )
    | ( InvalidPaymentMethodProblem & { __typename: 'InvalidPaymentMethodProblem' } )
    | ( OrderAddressValidationProblem & { __typename: 'OrderAddressValidationProblem' } )
    | ( PositionProblem & { __typename: 'PositionProblem' } )
    | ( PromoItemProblem & { __typename: 'PromoItemProblem' } )
    | ( ShippingMethodProblem & { __typename: 'ShippingMethodProblem' } )
    | ( VoucherProblem & { __typename: 'VoucherProblem' } )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AddAttribute: AddAttribute;
  AddItemToWishlist: AddItemToWishlist;
  AddProductToWishlist: AddProductToWishlist;
  AddPromoItemOperation: AddPromoItemOperation;
  AddVoucher: AddVoucher;
  Address: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Address']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AddressInput: AddressInput;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AmountBenefit: ResolverTypeWrapper<AmountBenefit>;
  AttainableInfo: ResolverTypeWrapper<Omit<AttainableInfo, 'promotion'> & { promotion?: Maybe<ResolversTypes['Promotion']> }>;
  AttributeOperation: AttributeOperation;
  Benefit: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Benefit']>;
  BigDecimal: ResolverTypeWrapper<Scalars['BigDecimal']['output']>;
  BillingAddress: ResolverTypeWrapper<BillingAddress>;
  Cart: ResolverTypeWrapper<CartMapper>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  CartApproval: ResolverTypeWrapper<CartApproval>;
  CartApprovalStatus: CartApprovalStatus;
  CartDetails: ResolverTypeWrapper<CartDetailsMapper>;
  CartDiscount: ResolverTypeWrapper<CartDiscount>;
  CartEntry: ResolverTypeWrapper<CartEntryMapper>;
  CartEntryCollection: ResolverTypeWrapper<CartEntryCollection>;
  CartEntryProblem: ResolverTypeWrapper<CartEntryProblem>;
  CartNotice: ResolverTypeWrapper<CartNotice>;
  CartProblem: ResolverTypeWrapper<CartProblem>;
  CartTax: ResolverTypeWrapper<CartTax>;
  CartToWishlistProblem: ResolverTypeWrapper<CartToWishlistProblem>;
  CartToWishlistProblems: ResolverTypeWrapper<CartToWishlistProblems>;
  CartToWishlistResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['CartToWishlistResult']>;
  CartToWishlistSuccess: ResolverTypeWrapper<Omit<CartToWishlistSuccess, 'wishlist'> & { wishlist: ResolversTypes['Wishlist'] }>;
  CollectionAvailability: ResolverTypeWrapper<CollectionAvailability>;
  CollectionSpeed: CollectionSpeed;
  Country: ResolverTypeWrapper<Country>;
  CreatePositionInput: CreatePositionInput;
  CreateWishlistInput: CreateWishlistInput;
  CreateWishlistProblem: ResolverTypeWrapper<CreateWishlistProblem>;
  CreateWishlistProblems: ResolverTypeWrapper<CreateWishlistProblems>;
  CreateWishlistResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['CreateWishlistResult']>;
  CreateWishlistSuccess: ResolverTypeWrapper<Omit<CreateWishlistSuccess, 'wishlist'> & { wishlist: ResolversTypes['Wishlist'] }>;
  Date: ResolverTypeWrapper<Scalars['Date']['output']>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeleteCartInput: DeleteCartInput;
  DeletePosition: DeletePosition;
  DeleteVoucher: DeleteVoucher;
  DeleteWishlistInput: DeleteWishlistInput;
  DeliveryAvailability: ResolverTypeWrapper<DeliveryAvailability>;
  DeliveryDateProblem: ResolverTypeWrapper<DeliveryDateProblem>;
  DeliveryInfo: ResolverTypeWrapper<DeliveryInfo>;
  Discount: ResolverTypeWrapper<Discount>;
  EmptyCartProblem: ResolverTypeWrapper<EmptyCartProblem>;
  EmptyCartProblems: ResolverTypeWrapper<EmptyCartProblems>;
  EmptyCartResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['EmptyCartResult']>;
  EmptyCartSuccess: ResolverTypeWrapper<Omit<EmptyCartSuccess, 'cart'> & { cart: ResolversTypes['Cart'] }>;
  EmptyWishlistProblem: ResolverTypeWrapper<EmptyWishlistProblem>;
  EmptyWishlistProblems: ResolverTypeWrapper<EmptyWishlistProblems>;
  EmptyWishlistResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['EmptyWishlistResult']>;
  EmptyWishlistSuccess: ResolverTypeWrapper<Omit<EmptyWishlistSuccess, 'wishlist'> & { wishlist: ResolversTypes['Wishlist'] }>;
  FreeAddonsInfo: ResolverTypeWrapper<Omit<FreeAddonsInfo, 'mainItem' | 'promotion' | 'selectableAddons' | 'selectedAddons'> & { mainItem: ResolversTypes['Item'], promotion?: Maybe<ResolversTypes['Promotion']>, selectableAddons: ReadonlyArray<Maybe<ResolversTypes['Item']>>, selectedAddons: ReadonlyArray<Maybe<ResolversTypes['Item']>> }>;
  FreeItemBenefit: ResolverTypeWrapper<Omit<FreeItemBenefit, 'selectableItems'> & { selectableItems: ReadonlyArray<Maybe<ResolversTypes['Item']>> }>;
  FreeItemsInfo: ResolverTypeWrapper<Omit<FreeItemsInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<ResolversTypes['Promotion']>, selectableItems: ReadonlyArray<Maybe<ResolversTypes['Item']>>, selectedItems: ReadonlyArray<Maybe<ResolversTypes['Item']>> }>;
  FreeShippingBenefit: ResolverTypeWrapper<FreeShippingBenefit>;
  FreeShippingInfo: ResolverTypeWrapper<Omit<FreeShippingInfo, 'promotion'> & { promotion?: Maybe<ResolversTypes['Promotion']> }>;
  Image: ResolverTypeWrapper<Image>;
  ImageRole: ImageRole;
  InformativeBenefit: ResolverTypeWrapper<InformativeBenefit>;
  InformativeBenefitInfo: ResolverTypeWrapper<Omit<InformativeBenefitInfo, 'promotion'> & { promotion?: Maybe<ResolversTypes['Promotion']> }>;
  InvalidGuestIdProblem: ResolverTypeWrapper<InvalidGuestIdProblem>;
  InvalidPaymentMethodProblem: ResolverTypeWrapper<InvalidPaymentMethodProblem>;
  Item: ResolverTypeWrapper<ItemMapper>;
  ItemDiscount: ResolverTypeWrapper<ItemDiscount>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  LocalizedText: ResolverTypeWrapper<Scalars['LocalizedText']['output']>;
  MergeCartInput: MergeCartInput;
  MergeCartProblem: ResolverTypeWrapper<MergeCartProblem>;
  MergeCartProblems: ResolverTypeWrapper<MergeCartProblems>;
  MergeCartResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['MergeCartResult']>;
  MergeCartSuccess: ResolverTypeWrapper<Omit<MergeCartSuccess, 'cart'> & { cart: ResolversTypes['Cart'] }>;
  MergeStrategy: MergeStrategy;
  MergeWishlistInput: MergeWishlistInput;
  MergeWishlistProblem: ResolverTypeWrapper<MergeWishlistProblem>;
  MergeWishlistProblems: ResolverTypeWrapper<MergeWishlistProblems>;
  MergeWishlistResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['MergeWishlistResult']>;
  MergeWishlistSuccess: ResolverTypeWrapper<Omit<MergeWishlistSuccess, 'wishlist'> & { wishlist: ResolversTypes['Wishlist'] }>;
  Money: ResolverTypeWrapper<Money>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Object: ResolverTypeWrapper<Scalars['Object']['output']>;
  OrderAddressValidationProblem: ResolverTypeWrapper<OrderAddressValidationProblem>;
  PartnerProblem: ResolverTypeWrapper<PartnerProblem>;
  PartnerProblems: ResolverTypeWrapper<PartnerProblems>;
  PartnerVoucherInput: PartnerVoucherInput;
  PartnerVoucherResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PartnerVoucherResult']>;
  PartnerVoucherSuccess: ResolverTypeWrapper<PartnerVoucherSuccess>;
  Payment: ResolverTypeWrapper<Payment>;
  PaymentMethod: ResolverTypeWrapper<PaymentMethodMapper>;
  PaymentMethodInput: PaymentMethodInput;
  PercentBenefit: ResolverTypeWrapper<PercentBenefit>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  PercentOnCheapestItemBenefit: ResolverTypeWrapper<PercentOnCheapestItemBenefit>;
  PercentOnMostExpensiveItemBenefit: ResolverTypeWrapper<PercentOnMostExpensiveItemBenefit>;
  PositionOperation: PositionOperation;
  PositionProblem: ResolverTypeWrapper<PositionProblem>;
  Product: ResolverTypeWrapper<ProductMapper>;
  ProductList: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['ProductList']>;
  PromoItem: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['PromoItem']>;
  PromoItemProblem: ResolverTypeWrapper<PromoItemProblem>;
  Promotion: ResolverTypeWrapper<PromotionMapper>;
  Purchaser: ResolverTypeWrapper<Purchaser>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RemoveAttribute: RemoveAttribute;
  RestorePosition: RestorePosition;
  Salutation: ResolverTypeWrapper<Salutation>;
  SetActive: SetActive;
  SetBillingAddress: SetBillingAddress;
  SetDefault: SetDefault;
  SetFreeAddons: SetFreeAddons;
  SetFreeItems: SetFreeItems;
  SetGuestId: SetGuestId;
  SetItemId: SetItemId;
  SetName: SetName;
  SetPartialDelivery: SetPartialDelivery;
  SetPaymentMethod: SetPaymentMethod;
  SetProductId: SetProductId;
  SetPromoItemInput: SetPromoItemInput;
  SetPromotionReference: SetPromotionReference;
  SetQuantity: SetQuantity;
  SetRequestedDeliveryDate: SetRequestedDeliveryDate;
  SetShippingAddress: SetShippingAddress;
  SetShippingMethod: SetShippingMethod;
  SetSpecialPriceItems: SetSpecialPriceItems;
  SetStore: SetStore;
  ShippingAddress: ResolverTypeWrapper<ShippingAddress>;
  ShippingMethod: ResolverTypeWrapper<ShippingMethodMapper>;
  ShippingMethodInput: ShippingMethodInput;
  ShippingMethodProblem: ResolverTypeWrapper<ShippingMethodProblem>;
  SpecialPriceBenefit: ResolverTypeWrapper<SpecialPriceBenefit>;
  SpecialPriceInfo: ResolverTypeWrapper<Omit<SpecialPriceInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<ResolversTypes['Promotion']>, selectableItems: ReadonlyArray<Maybe<ResolversTypes['SpecialPriceItem']>>, selectedItems: ReadonlyArray<Maybe<ResolversTypes['SpecialPriceItem']>> }>;
  SpecialPriceItem: ResolverTypeWrapper<Omit<SpecialPriceItem, 'item'> & { item: ResolversTypes['Item'] }>;
  Store: ResolverTypeWrapper<Store>;
  TakeAndPayBenefit: ResolverTypeWrapper<TakeAndPayBenefit>;
  UpdateCartInput: UpdateCartInput;
  UpdateCartOperation: UpdateCartOperation;
  UpdateCartProblem: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['UpdateCartProblem']>;
  UpdateCartProblems: ResolverTypeWrapper<Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversTypes['UpdateCartProblem']>> }>;
  UpdateCartResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['UpdateCartResult']>;
  UpdateCartSuccess: ResolverTypeWrapper<Omit<UpdateCartSuccess, 'cart'> & { cart: ResolversTypes['Cart'] }>;
  UpdatePositionInput: UpdatePositionInput;
  UpdateQuantity: UpdateQuantity;
  UpdateWishlistInput: UpdateWishlistInput;
  UpdateWishlistOperation: UpdateWishlistOperation;
  UpdateWishlistProblem: ResolverTypeWrapper<UpdateWishlistProblem>;
  UpdateWishlistProblems: ResolverTypeWrapper<UpdateWishlistProblems>;
  UpdateWishlistResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['UpdateWishlistResult']>;
  UpdateWishlistSuccess: ResolverTypeWrapper<Omit<UpdateWishlistSuccess, 'wishlist'> & { wishlist: ResolversTypes['Wishlist'] }>;
  VatExemption: ResolverTypeWrapper<VatExemption>;
  VoucherCodeStatus: VoucherCodeStatus;
  VoucherOperation: VoucherOperation;
  VoucherProblem: ResolverTypeWrapper<VoucherProblem>;
  Wishlist: ResolverTypeWrapper<WishlistMapper>;
  WishlistEntry: ResolverTypeWrapper<WishlistEntryMapper>;
  WishlistMention: ResolverTypeWrapper<WishlistMention>;
  WishlistToCartProblem: ResolverTypeWrapper<WishlistToCartProblem>;
  WishlistToCartProblems: ResolverTypeWrapper<WishlistToCartProblems>;
  WishlistToCartResult: ResolverTypeWrapper<ResolversUnionTypes<ResolversTypes>['WishlistToCartResult']>;
  WishlistToCartSuccess: ResolverTypeWrapper<Omit<WishlistToCartSuccess, 'cart'> & { cart: ResolversTypes['Cart'] }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AddAttribute: AddAttribute;
  AddItemToWishlist: AddItemToWishlist;
  AddProductToWishlist: AddProductToWishlist;
  AddPromoItemOperation: AddPromoItemOperation;
  AddVoucher: AddVoucher;
  Address: ResolversInterfaceTypes<ResolversParentTypes>['Address'];
  ID: Scalars['ID']['output'];
  AddressInput: AddressInput;
  Boolean: Scalars['Boolean']['output'];
  AmountBenefit: AmountBenefit;
  AttainableInfo: Omit<AttainableInfo, 'promotion'> & { promotion?: Maybe<ResolversParentTypes['Promotion']> };
  AttributeOperation: AttributeOperation;
  Benefit: ResolversInterfaceTypes<ResolversParentTypes>['Benefit'];
  BigDecimal: Scalars['BigDecimal']['output'];
  BillingAddress: BillingAddress;
  Cart: CartMapper;
  Int: Scalars['Int']['output'];
  CartApproval: CartApproval;
  CartDetails: CartDetailsMapper;
  CartDiscount: CartDiscount;
  CartEntry: CartEntryMapper;
  CartEntryCollection: CartEntryCollection;
  CartEntryProblem: CartEntryProblem;
  CartNotice: CartNotice;
  CartProblem: CartProblem;
  CartTax: CartTax;
  CartToWishlistProblem: CartToWishlistProblem;
  CartToWishlistProblems: CartToWishlistProblems;
  CartToWishlistResult: ResolversUnionTypes<ResolversParentTypes>['CartToWishlistResult'];
  CartToWishlistSuccess: Omit<CartToWishlistSuccess, 'wishlist'> & { wishlist: ResolversParentTypes['Wishlist'] };
  CollectionAvailability: CollectionAvailability;
  Country: Country;
  CreatePositionInput: CreatePositionInput;
  CreateWishlistInput: CreateWishlistInput;
  CreateWishlistProblem: CreateWishlistProblem;
  CreateWishlistProblems: CreateWishlistProblems;
  CreateWishlistResult: ResolversUnionTypes<ResolversParentTypes>['CreateWishlistResult'];
  CreateWishlistSuccess: Omit<CreateWishlistSuccess, 'wishlist'> & { wishlist: ResolversParentTypes['Wishlist'] };
  Date: Scalars['Date']['output'];
  DateTime: Scalars['DateTime']['output'];
  DeleteCartInput: DeleteCartInput;
  DeletePosition: DeletePosition;
  DeleteVoucher: DeleteVoucher;
  DeleteWishlistInput: DeleteWishlistInput;
  DeliveryAvailability: DeliveryAvailability;
  DeliveryDateProblem: DeliveryDateProblem;
  DeliveryInfo: DeliveryInfo;
  Discount: Discount;
  EmptyCartProblem: EmptyCartProblem;
  EmptyCartProblems: EmptyCartProblems;
  EmptyCartResult: ResolversUnionTypes<ResolversParentTypes>['EmptyCartResult'];
  EmptyCartSuccess: Omit<EmptyCartSuccess, 'cart'> & { cart: ResolversParentTypes['Cart'] };
  EmptyWishlistProblem: EmptyWishlistProblem;
  EmptyWishlistProblems: EmptyWishlistProblems;
  EmptyWishlistResult: ResolversUnionTypes<ResolversParentTypes>['EmptyWishlistResult'];
  EmptyWishlistSuccess: Omit<EmptyWishlistSuccess, 'wishlist'> & { wishlist: ResolversParentTypes['Wishlist'] };
  FreeAddonsInfo: Omit<FreeAddonsInfo, 'mainItem' | 'promotion' | 'selectableAddons' | 'selectedAddons'> & { mainItem: ResolversParentTypes['Item'], promotion?: Maybe<ResolversParentTypes['Promotion']>, selectableAddons: ReadonlyArray<Maybe<ResolversParentTypes['Item']>>, selectedAddons: ReadonlyArray<Maybe<ResolversParentTypes['Item']>> };
  FreeItemBenefit: Omit<FreeItemBenefit, 'selectableItems'> & { selectableItems: ReadonlyArray<Maybe<ResolversParentTypes['Item']>> };
  FreeItemsInfo: Omit<FreeItemsInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<ResolversParentTypes['Promotion']>, selectableItems: ReadonlyArray<Maybe<ResolversParentTypes['Item']>>, selectedItems: ReadonlyArray<Maybe<ResolversParentTypes['Item']>> };
  FreeShippingBenefit: FreeShippingBenefit;
  FreeShippingInfo: Omit<FreeShippingInfo, 'promotion'> & { promotion?: Maybe<ResolversParentTypes['Promotion']> };
  Image: Image;
  InformativeBenefit: InformativeBenefit;
  InformativeBenefitInfo: Omit<InformativeBenefitInfo, 'promotion'> & { promotion?: Maybe<ResolversParentTypes['Promotion']> };
  InvalidGuestIdProblem: InvalidGuestIdProblem;
  InvalidPaymentMethodProblem: InvalidPaymentMethodProblem;
  Item: ItemMapper;
  ItemDiscount: ItemDiscount;
  JSON: Scalars['JSON']['output'];
  LocalizedText: Scalars['LocalizedText']['output'];
  MergeCartInput: MergeCartInput;
  MergeCartProblem: MergeCartProblem;
  MergeCartProblems: MergeCartProblems;
  MergeCartResult: ResolversUnionTypes<ResolversParentTypes>['MergeCartResult'];
  MergeCartSuccess: Omit<MergeCartSuccess, 'cart'> & { cart: ResolversParentTypes['Cart'] };
  MergeWishlistInput: MergeWishlistInput;
  MergeWishlistProblem: MergeWishlistProblem;
  MergeWishlistProblems: MergeWishlistProblems;
  MergeWishlistResult: ResolversUnionTypes<ResolversParentTypes>['MergeWishlistResult'];
  MergeWishlistSuccess: Omit<MergeWishlistSuccess, 'wishlist'> & { wishlist: ResolversParentTypes['Wishlist'] };
  Money: Money;
  Mutation: Record<PropertyKey, never>;
  Object: Scalars['Object']['output'];
  OrderAddressValidationProblem: OrderAddressValidationProblem;
  PartnerProblem: PartnerProblem;
  PartnerProblems: PartnerProblems;
  PartnerVoucherInput: PartnerVoucherInput;
  PartnerVoucherResult: ResolversUnionTypes<ResolversParentTypes>['PartnerVoucherResult'];
  PartnerVoucherSuccess: PartnerVoucherSuccess;
  Payment: Payment;
  PaymentMethod: PaymentMethodMapper;
  PaymentMethodInput: PaymentMethodInput;
  PercentBenefit: PercentBenefit;
  Float: Scalars['Float']['output'];
  PercentOnCheapestItemBenefit: PercentOnCheapestItemBenefit;
  PercentOnMostExpensiveItemBenefit: PercentOnMostExpensiveItemBenefit;
  PositionOperation: PositionOperation;
  PositionProblem: PositionProblem;
  Product: ProductMapper;
  ProductList: ResolversInterfaceTypes<ResolversParentTypes>['ProductList'];
  PromoItem: ResolversUnionTypes<ResolversParentTypes>['PromoItem'];
  PromoItemProblem: PromoItemProblem;
  Promotion: PromotionMapper;
  Purchaser: Purchaser;
  Query: Record<PropertyKey, never>;
  RemoveAttribute: RemoveAttribute;
  RestorePosition: RestorePosition;
  Salutation: Salutation;
  SetActive: SetActive;
  SetBillingAddress: SetBillingAddress;
  SetDefault: SetDefault;
  SetFreeAddons: SetFreeAddons;
  SetFreeItems: SetFreeItems;
  SetGuestId: SetGuestId;
  SetItemId: SetItemId;
  SetName: SetName;
  SetPartialDelivery: SetPartialDelivery;
  SetPaymentMethod: SetPaymentMethod;
  SetProductId: SetProductId;
  SetPromoItemInput: SetPromoItemInput;
  SetPromotionReference: SetPromotionReference;
  SetQuantity: SetQuantity;
  SetRequestedDeliveryDate: SetRequestedDeliveryDate;
  SetShippingAddress: SetShippingAddress;
  SetShippingMethod: SetShippingMethod;
  SetSpecialPriceItems: SetSpecialPriceItems;
  SetStore: SetStore;
  ShippingAddress: ShippingAddress;
  ShippingMethod: ShippingMethodMapper;
  ShippingMethodInput: ShippingMethodInput;
  ShippingMethodProblem: ShippingMethodProblem;
  SpecialPriceBenefit: SpecialPriceBenefit;
  SpecialPriceInfo: Omit<SpecialPriceInfo, 'promotion' | 'selectableItems' | 'selectedItems'> & { promotion?: Maybe<ResolversParentTypes['Promotion']>, selectableItems: ReadonlyArray<Maybe<ResolversParentTypes['SpecialPriceItem']>>, selectedItems: ReadonlyArray<Maybe<ResolversParentTypes['SpecialPriceItem']>> };
  SpecialPriceItem: Omit<SpecialPriceItem, 'item'> & { item: ResolversParentTypes['Item'] };
  Store: Store | FederationReferenceTypes['Store'];
  TakeAndPayBenefit: TakeAndPayBenefit;
  UpdateCartInput: UpdateCartInput;
  UpdateCartOperation: UpdateCartOperation;
  UpdateCartProblem: ResolversInterfaceTypes<ResolversParentTypes>['UpdateCartProblem'];
  UpdateCartProblems: Omit<UpdateCartProblems, 'problems'> & { problems: ReadonlyArray<Maybe<ResolversParentTypes['UpdateCartProblem']>> };
  UpdateCartResult: ResolversUnionTypes<ResolversParentTypes>['UpdateCartResult'];
  UpdateCartSuccess: Omit<UpdateCartSuccess, 'cart'> & { cart: ResolversParentTypes['Cart'] };
  UpdatePositionInput: UpdatePositionInput;
  UpdateQuantity: UpdateQuantity;
  UpdateWishlistInput: UpdateWishlistInput;
  UpdateWishlistOperation: UpdateWishlistOperation;
  UpdateWishlistProblem: UpdateWishlistProblem;
  UpdateWishlistProblems: UpdateWishlistProblems;
  UpdateWishlistResult: ResolversUnionTypes<ResolversParentTypes>['UpdateWishlistResult'];
  UpdateWishlistSuccess: Omit<UpdateWishlistSuccess, 'wishlist'> & { wishlist: ResolversParentTypes['Wishlist'] };
  VatExemption: VatExemption;
  VoucherOperation: VoucherOperation;
  VoucherProblem: VoucherProblem;
  Wishlist: WishlistMapper;
  WishlistEntry: WishlistEntryMapper;
  WishlistMention: WishlistMention;
  WishlistToCartProblem: WishlistToCartProblem;
  WishlistToCartProblems: WishlistToCartProblems;
  WishlistToCartResult: ResolversUnionTypes<ResolversParentTypes>['WishlistToCartResult'];
  WishlistToCartSuccess: Omit<WishlistToCartSuccess, 'cart'> & { cart: ResolversParentTypes['Cart'] };
  String: Scalars['String']['output'];
};

export type AccessDirectiveArgs = {
  scopes: ReadonlyArray<Scalars['String']['input']>;
};

export type AccessDirectiveResolver<Result, Parent, ContextType = Context, Args = AccessDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  __resolveType: TypeResolveFn<'BillingAddress' | 'ShippingAddress', ParentType, ContextType>;
};

export type AmountBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AmountBenefit'] = ResolversParentTypes['AmountBenefit']> = {
  discount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AttainableInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AttainableInfo'] = ResolversParentTypes['AttainableInfo']> = {
  attainable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  customerIdentifier?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  failureDescriptions?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  successful?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  voucherCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  voucherName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type BenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Benefit'] = ResolversParentTypes['Benefit']> = {
  __resolveType: TypeResolveFn<'AmountBenefit' | 'FreeItemBenefit' | 'FreeShippingBenefit' | 'InformativeBenefit' | 'PercentBenefit' | 'PercentOnCheapestItemBenefit' | 'PercentOnMostExpensiveItemBenefit' | 'SpecialPriceBenefit' | 'TakeAndPayBenefit', ParentType, ContextType>;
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
  active?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  approval?: Resolver<Maybe<ResolversTypes['CartApproval']>, ParentType, ContextType>;
  approvalRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  attribute?: Resolver<Maybe<ResolversTypes['Object']>, ParentType, ContextType, RequireFields<CartAttributeArgs, 'attributeName'>>;
  attributes?: Resolver<Maybe<ResolversTypes['Object']>, ParentType, ContextType>;
  availableDeliveryDates?: Resolver<ReadonlyArray<ResolversTypes['Date']>, ParentType, ContextType, RequireFields<CartAvailableDeliveryDatesArgs, 'count'>>;
  availableShippingMethods?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ShippingMethod']>>, ParentType, ContextType>;
  billingAddress?: Resolver<Maybe<ResolversTypes['BillingAddress']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  deliveryDateProblem?: Resolver<Maybe<ResolversTypes['DeliveryDateProblem']>, ParentType, ContextType>;
  details?: Resolver<ResolversTypes['CartDetails'], ParentType, ContextType>;
  editable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  estimatedDeliveryDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  guestId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  needsShipping?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  partialDelivery?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  requestedDeliveryDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  selectedPaymentMethod?: Resolver<Maybe<ResolversTypes['PaymentMethod']>, ParentType, ContextType>;
  selectedShippingMethod?: Resolver<Maybe<ResolversTypes['ShippingMethod']>, ParentType, ContextType>;
  shared?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  shippingAddresses?: Resolver<ReadonlyArray<Maybe<ResolversTypes['ShippingAddress']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CartApprovalResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartApproval'] = ResolversParentTypes['CartApproval']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requester?: Resolver<ResolversTypes['Purchaser'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['CartApprovalStatus'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type CartDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartDetails'] = ResolversParentTypes['CartDetails']> = {
  articleCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  attainableInfos?: Resolver<ReadonlyArray<Maybe<ResolversTypes['AttainableInfo']>>, ParentType, ContextType>;
  deliveryInfo?: Resolver<Maybe<ResolversTypes['DeliveryInfo']>, ParentType, ContextType>;
  discountInfo?: Resolver<Maybe<ResolversTypes['CartDiscount']>, ParentType, ContextType>;
  discountWithoutCombinable?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  freeShippingInfo?: Resolver<Maybe<ResolversTypes['FreeShippingInfo']>, ParentType, ContextType>;
  informativeBenefits?: Resolver<ReadonlyArray<Maybe<ResolversTypes['InformativeBenefitInfo']>>, ParentType, ContextType>;
  missingForFreeShipping?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  paymentFee?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  positionCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  positions?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CartEntry']>>, ParentType, ContextType>;
  pricesIncludeTax?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  promoItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['PromoItem']>>, ParentType, ContextType>;
  promotionsSaving?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  subtotal?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  taxes?: Resolver<ReadonlyArray<ResolversTypes['CartTax']>, ParentType, ContextType>;
  total?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalSavings?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  vatExemption?: Resolver<Maybe<ResolversTypes['VatExemption']>, ParentType, ContextType>;
  voucherCodeStatus?: Resolver<Maybe<ResolversTypes['VoucherCodeStatus']>, ParentType, ContextType>;
  voucherLessSavings?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  voucherSavings?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  vouchers?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CartDiscountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartDiscount'] = ResolversParentTypes['CartDiscount']> = {
  capped?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  discount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountPercentage?: Resolver<Maybe<ResolversTypes['BigDecimal']>, ParentType, ContextType>;
  discountWithoutCombinable?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  promotionDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  promotionName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CartEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartEntry'] = ResolversParentTypes['CartEntry']> = {
  attributes?: Resolver<Maybe<ResolversTypes['Object']>, ParentType, ContextType>;
  collection?: Resolver<Maybe<ResolversTypes['CartEntryCollection']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  discountAmount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountInfo?: Resolver<Maybe<ResolversTypes['Discount']>, ParentType, ContextType>;
  discountPercentage?: Resolver<Maybe<ResolversTypes['BigDecimal']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  itemId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  notice?: Resolver<Maybe<ResolversTypes['CartNotice']>, ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['CartEntryProblem']>, ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  totalCurrentPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalDiscount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalOldPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  totalPositionPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  unitPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  voucher?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CartEntryCollectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartEntryCollection'] = ResolversParentTypes['CartEntryCollection']> = {
  inStore?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  readyDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  store?: Resolver<Maybe<ResolversTypes['Store']>, ParentType, ContextType>;
};

export type CartEntryProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartEntryProblem'] = ResolversParentTypes['CartEntryProblem']> = {
  availableQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CartNoticeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartNotice'] = ResolversParentTypes['CartNotice']> = {
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartProblem'] = ResolversParentTypes['CartProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CartTaxResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartTax'] = ResolversParentTypes['CartTax']> = {
  gross?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  net?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  rate?: Resolver<ResolversTypes['BigDecimal'], ParentType, ContextType>;
  tax?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type CartToWishlistProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartToWishlistProblem'] = ResolversParentTypes['CartToWishlistProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CartToWishlistProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartToWishlistProblems'] = ResolversParentTypes['CartToWishlistProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['CartToWishlistProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CartToWishlistResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartToWishlistResult'] = ResolversParentTypes['CartToWishlistResult']> = {
  __resolveType: TypeResolveFn<'CartToWishlistProblems' | 'CartToWishlistSuccess', ParentType, ContextType>;
};

export type CartToWishlistSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CartToWishlistSuccess'] = ResolversParentTypes['CartToWishlistSuccess']> = {
  wishlist?: Resolver<ResolversTypes['Wishlist'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CollectionAvailabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionAvailability'] = ResolversParentTypes['CollectionAvailability']> = {
  maxQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  readyDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['CollectionSpeed'], ParentType, ContextType>;
  storeQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CountryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Country'] = ResolversParentTypes['Country']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreateWishlistProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWishlistProblem'] = ResolversParentTypes['CreateWishlistProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreateWishlistProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWishlistProblems'] = ResolversParentTypes['CreateWishlistProblems']> = {
  problems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['CreateWishlistProblem']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CreateWishlistResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWishlistResult'] = ResolversParentTypes['CreateWishlistResult']> = {
  __resolveType: TypeResolveFn<'CreateWishlistProblems' | 'CreateWishlistSuccess', ParentType, ContextType>;
};

export type CreateWishlistSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreateWishlistSuccess'] = ResolversParentTypes['CreateWishlistSuccess']> = {
  wishlist?: Resolver<ResolversTypes['Wishlist'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface DateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Date'], any> {
  name: 'Date';
}

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeliveryAvailabilityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryAvailability'] = ResolversParentTypes['DeliveryAvailability']> = {
  available?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maxQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DeliveryDateProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryDateProblem'] = ResolversParentTypes['DeliveryDateProblem']> = {
  earliestDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type DeliveryInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryInfo'] = ResolversParentTypes['DeliveryInfo']> = {
  deliveryCost?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  deliveryTimeDescription?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  discountedDeliveryCost?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  freeShippingPossible?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  shipper?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type DiscountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Discount'] = ResolversParentTypes['Discount']> = {
  capped?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  discount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountTotal?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountedPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountedQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  discountedTotalPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  effectivePercent?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  previousTotalPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  totalPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  undiscountedPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  undiscountedQuantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  undiscountedTotalPrice?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export type EmptyCartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyCartProblem'] = ResolversParentTypes['EmptyCartProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EmptyCartProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyCartProblems'] = ResolversParentTypes['EmptyCartProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['EmptyCartProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EmptyCartResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyCartResult'] = ResolversParentTypes['EmptyCartResult']> = {
  __resolveType: TypeResolveFn<'EmptyCartProblems' | 'EmptyCartSuccess', ParentType, ContextType>;
};

export type EmptyCartSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyCartSuccess'] = ResolversParentTypes['EmptyCartSuccess']> = {
  cart?: Resolver<ResolversTypes['Cart'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EmptyWishlistProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyWishlistProblem'] = ResolversParentTypes['EmptyWishlistProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EmptyWishlistProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyWishlistProblems'] = ResolversParentTypes['EmptyWishlistProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['EmptyWishlistProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type EmptyWishlistResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyWishlistResult'] = ResolversParentTypes['EmptyWishlistResult']> = {
  __resolveType: TypeResolveFn<'EmptyWishlistProblems' | 'EmptyWishlistSuccess', ParentType, ContextType>;
};

export type EmptyWishlistSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EmptyWishlistSuccess'] = ResolversParentTypes['EmptyWishlistSuccess']> = {
  wishlist?: Resolver<ResolversTypes['Wishlist'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FreeAddonsInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeAddonsInfo'] = ResolversParentTypes['FreeAddonsInfo']> = {
  mainItem?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  promotionReference?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  selectableAddons?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  selectedAddons?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FreeItemBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeItemBenefit'] = ResolversParentTypes['FreeItemBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  maxSelectable?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  selectableItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FreeItemsInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeItemsInfo'] = ResolversParentTypes['FreeItemsInfo']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  promotionReference?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  selectableItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  selectableSkus?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  selectedItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Item']>>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FreeShippingBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeShippingBenefit'] = ResolversParentTypes['FreeShippingBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type FreeShippingInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FreeShippingInfo'] = ResolversParentTypes['FreeShippingInfo']> = {
  free?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  voucher?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
};

export type InformativeBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InformativeBenefit'] = ResolversParentTypes['InformativeBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type InformativeBenefitInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InformativeBenefitInfo'] = ResolversParentTypes['InformativeBenefitInfo']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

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
  collectionAvailability?: Resolver<Maybe<ResolversTypes['CollectionAvailability']>, ParentType, ContextType, RequireFields<ItemCollectionAvailabilityArgs, 'quantity' | 'storeId'>>;
  deliveryAvailability?: Resolver<ResolversTypes['DeliveryAvailability'], ParentType, ContextType, RequireFields<ItemDeliveryAvailabilityArgs, 'quantity'>>;
  estimatedDeliveryDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType, Partial<ItemEstimatedDeliveryDateArgs>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inBasket?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  itemDiscount?: Resolver<Maybe<ResolversTypes['ItemDiscount']>, ParentType, ContextType>;
  onWishlist?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  wishlists?: Resolver<ReadonlyArray<ResolversTypes['WishlistMention']>, ParentType, ContextType>;
};

export type ItemDiscountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ItemDiscount'] = ResolversParentTypes['ItemDiscount']> = {
  discountAmount?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  discountPercent?: Resolver<Maybe<ResolversTypes['BigDecimal']>, ParentType, ContextType>;
  promotionsSavings?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export interface LocalizedTextScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['LocalizedText'], any> {
  name: 'LocalizedText';
}

export type MergeCartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeCartProblem'] = ResolversParentTypes['MergeCartProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MergeCartProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeCartProblems'] = ResolversParentTypes['MergeCartProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['MergeCartProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MergeCartResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeCartResult'] = ResolversParentTypes['MergeCartResult']> = {
  __resolveType: TypeResolveFn<'MergeCartProblems' | 'MergeCartSuccess', ParentType, ContextType>;
};

export type MergeCartSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeCartSuccess'] = ResolversParentTypes['MergeCartSuccess']> = {
  cart?: Resolver<ResolversTypes['Cart'], ParentType, ContextType>;
  notices?: Resolver<ReadonlyArray<ResolversTypes['CartNotice']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MergeWishlistProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeWishlistProblem'] = ResolversParentTypes['MergeWishlistProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MergeWishlistProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeWishlistProblems'] = ResolversParentTypes['MergeWishlistProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['MergeWishlistProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MergeWishlistResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeWishlistResult'] = ResolversParentTypes['MergeWishlistResult']> = {
  __resolveType: TypeResolveFn<'MergeWishlistProblems' | 'MergeWishlistSuccess', ParentType, ContextType>;
};

export type MergeWishlistSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MergeWishlistSuccess'] = ResolversParentTypes['MergeWishlistSuccess']> = {
  wishlist?: Resolver<ResolversTypes['Wishlist'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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
  cart_addAllToWishlist?: Resolver<Maybe<ResolversTypes['CartToWishlistResult']>, ParentType, ContextType, Partial<MutationCart_AddAllToWishlistArgs>>;
  cart_create?: Resolver<Maybe<ResolversTypes['UpdateCartResult']>, ParentType, ContextType, RequireFields<MutationCart_CreateArgs, 'name'>>;
  cart_delete?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationCart_DeleteArgs, 'data'>>;
  cart_empty?: Resolver<Maybe<ResolversTypes['EmptyCartResult']>, ParentType, ContextType, RequireFields<MutationCart_EmptyArgs, 'cartId'>>;
  cart_merge?: Resolver<Maybe<ResolversTypes['MergeCartResult']>, ParentType, ContextType, RequireFields<MutationCart_MergeArgs, 'data'>>;
  cart_update?: Resolver<Maybe<ResolversTypes['UpdateCartResult']>, ParentType, ContextType, RequireFields<MutationCart_UpdateArgs, 'data'>>;
  cart_withdrawApproval?: Resolver<Maybe<ResolversTypes['UpdateCartResult']>, ParentType, ContextType, RequireFields<MutationCart_WithdrawApprovalArgs, 'cartId'>>;
  core_calculateCart?: Resolver<Maybe<ResolversTypes['CartDetails']>, ParentType, ContextType, RequireFields<MutationCore_CalculateCartArgs, 'id'>>;
  core_calculateOrder?: Resolver<Maybe<ResolversTypes['CartDetails']>, ParentType, ContextType, RequireFields<MutationCore_CalculateOrderArgs, 'id'>>;
  partner_createVouchers?: Resolver<ResolversTypes['PartnerVoucherResult'], ParentType, ContextType, RequireFields<MutationPartner_CreateVouchersArgs, 'vouchers'>>;
  wishlist_addAllToCart?: Resolver<Maybe<ResolversTypes['WishlistToCartResult']>, ParentType, ContextType, Partial<MutationWishlist_AddAllToCartArgs>>;
  wishlist_create?: Resolver<Maybe<ResolversTypes['CreateWishlistResult']>, ParentType, ContextType, Partial<MutationWishlist_CreateArgs>>;
  wishlist_delete?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationWishlist_DeleteArgs, 'data'>>;
  wishlist_empty?: Resolver<Maybe<ResolversTypes['EmptyWishlistResult']>, ParentType, ContextType, Partial<MutationWishlist_EmptyArgs>>;
  wishlist_merge?: Resolver<Maybe<ResolversTypes['MergeWishlistResult']>, ParentType, ContextType, RequireFields<MutationWishlist_MergeArgs, 'data'>>;
  wishlist_update?: Resolver<Maybe<ResolversTypes['UpdateWishlistResult']>, ParentType, ContextType, RequireFields<MutationWishlist_UpdateArgs, 'data'>>;
};

export interface ObjectScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Object'], any> {
  name: 'Object';
}

export type OrderAddressValidationProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderAddressValidationProblem'] = ResolversParentTypes['OrderAddressValidationProblem']> = {
  field?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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

export type PartnerVoucherResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerVoucherResult'] = ResolversParentTypes['PartnerVoucherResult']> = {
  __resolveType: TypeResolveFn<'PartnerProblems' | 'PartnerVoucherSuccess', ParentType, ContextType>;
};

export type PartnerVoucherSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PartnerVoucherSuccess'] = ResolversParentTypes['PartnerVoucherSuccess']> = {
  codes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PaymentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Payment'] = ResolversParentTypes['Payment']> = {
  interfaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  methodCodes?: Resolver<ReadonlyArray<Maybe<ResolversTypes['String']>>, ParentType, ContextType>;
};

export type PaymentMethodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentMethod'] = ResolversParentTypes['PaymentMethod']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  fee?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  interfaceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PercentBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PercentBenefit'] = ResolversParentTypes['PercentBenefit']> = {
  cap?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  percentage?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PercentOnCheapestItemBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PercentOnCheapestItemBenefit'] = ResolversParentTypes['PercentOnCheapestItemBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  singleItemPercentage?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PercentOnMostExpensiveItemBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PercentOnMostExpensiveItemBenefit'] = ResolversParentTypes['PercentOnMostExpensiveItemBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  singleItemPercentage?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PositionProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PositionProblem'] = ResolversParentTypes['PositionProblem']> = {
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  positionId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product'], FederationReferenceType extends FederationReferenceTypes['Product'] = FederationReferenceTypes['Product']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Product']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  onWishlist?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  wishlists?: Resolver<ReadonlyArray<ResolversTypes['WishlistMention']>, ParentType, ContextType>;
};

export type ProductListResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProductList'] = ResolversParentTypes['ProductList']> = {
  __resolveType: TypeResolveFn<'Cart' | 'Wishlist', ParentType, ContextType>;
};

export type PromoItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PromoItem'] = ResolversParentTypes['PromoItem']> = {
  __resolveType: TypeResolveFn<'FreeAddonsInfo' | 'FreeItemsInfo' | 'SpecialPriceInfo', ParentType, ContextType>;
};

export type PromoItemProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PromoItemProblem'] = ResolversParentTypes['PromoItemProblem']> = {
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  promotionReference?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PromotionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Promotion'] = ResolversParentTypes['Promotion']> = {
  benefits?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['Benefit']>>>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PurchaserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Purchaser'] = ResolversParentTypes['Purchaser']> = {
  customerId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  firstname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastname?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  cart_availablePayments?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Payment']>>, ParentType, ContextType, RequireFields<QueryCart_AvailablePaymentsArgs, 'cartId'>>;
  cart_findApprovalRequests?: Resolver<ReadonlyArray<ResolversTypes['Cart']>, ParentType, ContextType, RequireFields<QueryCart_FindApprovalRequestsArgs, 'page' | 'pageSize'>>;
  payments_find?: Resolver<Maybe<ResolversTypes['Payment']>, ParentType, ContextType, RequireFields<QueryPayments_FindArgs, 'interfaceId'>>;
  payments_findAll?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Payment']>>, ParentType, ContextType>;
  shop_findCart?: Resolver<Maybe<ResolversTypes['Cart']>, ParentType, ContextType, Partial<QueryShop_FindCartArgs>>;
  shop_findCarts?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Cart']>>, ParentType, ContextType>;
  shop_findWishlist?: Resolver<Maybe<ResolversTypes['Wishlist']>, ParentType, ContextType, Partial<QueryShop_FindWishlistArgs>>;
  shop_findWishlists?: Resolver<ReadonlyArray<Maybe<ResolversTypes['Wishlist']>>, ParentType, ContextType>;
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
  availableDeliveryDates?: Resolver<ReadonlyArray<ResolversTypes['Date']>, ParentType, ContextType, RequireFields<ShippingMethodAvailableDeliveryDatesArgs, 'count'>>;
  carrier?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  estimatedDeliveryDate?: Resolver<Maybe<ResolversTypes['Date']>, ParentType, ContextType>;
  freeShipping?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  orderDeadline?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  servesParcelStations?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  servesPickupShops?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  shipperId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ShippingMethodProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ShippingMethodProblem'] = ResolversParentTypes['ShippingMethodProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  shipperId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SpecialPriceBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SpecialPriceBenefit'] = ResolversParentTypes['SpecialPriceBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skus?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SpecialPriceInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SpecialPriceInfo'] = ResolversParentTypes['SpecialPriceInfo']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  max?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  promotion?: Resolver<Maybe<ResolversTypes['Promotion']>, ParentType, ContextType>;
  promotionReference?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  selectableItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SpecialPriceItem']>>, ParentType, ContextType>;
  selectedItems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['SpecialPriceItem']>>, ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type SpecialPriceItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SpecialPriceItem'] = ResolversParentTypes['SpecialPriceItem']> = {
  item?: Resolver<ResolversTypes['Item'], ParentType, ContextType>;
  specialPrice?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type StoreResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Store'] = ResolversParentTypes['Store'], FederationReferenceType extends FederationReferenceTypes['Store'] = FederationReferenceTypes['Store']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['Store']> | FederationReferenceType, FederationReferenceType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type TakeAndPayBenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TakeAndPayBenefit'] = ResolversParentTypes['TakeAndPayBenefit']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  oncePerOrder?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  title?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  youPay?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  youTake?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateCartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateCartProblem'] = ResolversParentTypes['UpdateCartProblem']> = {
  __resolveType: TypeResolveFn<'CartProblem' | 'DeliveryDateProblem' | 'InvalidGuestIdProblem' | 'InvalidPaymentMethodProblem' | 'OrderAddressValidationProblem' | 'PositionProblem' | 'PromoItemProblem' | 'ShippingMethodProblem' | 'VoucherProblem', ParentType, ContextType>;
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

export type UpdateWishlistProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWishlistProblem'] = ResolversParentTypes['UpdateWishlistProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type UpdateWishlistProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWishlistProblems'] = ResolversParentTypes['UpdateWishlistProblems']> = {
  problems?: Resolver<ReadonlyArray<Maybe<ResolversTypes['UpdateWishlistProblem']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UpdateWishlistResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWishlistResult'] = ResolversParentTypes['UpdateWishlistResult']> = {
  __resolveType: TypeResolveFn<'UpdateWishlistProblems' | 'UpdateWishlistSuccess', ParentType, ContextType>;
};

export type UpdateWishlistSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpdateWishlistSuccess'] = ResolversParentTypes['UpdateWishlistSuccess']> = {
  wishlist?: Resolver<ResolversTypes['Wishlist'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VatExemptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VatExemption'] = ResolversParentTypes['VatExemption']> = {
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  vatId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type VoucherProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['VoucherProblem'] = ResolversParentTypes['VoucherProblem']> = {
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  voucherCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type WishlistResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Wishlist'] = ResolversParentTypes['Wishlist']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  entries?: Resolver<ReadonlyArray<ResolversTypes['WishlistEntry']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type WishlistEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistEntry'] = ResolversParentTypes['WishlistEntry']> = {
  creationTime?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  item?: Resolver<Maybe<ResolversTypes['Item']>, ParentType, ContextType>;
  itemId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  product?: Resolver<Maybe<ResolversTypes['Product']>, ParentType, ContextType>;
  productId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  quantity?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  valid?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type WishlistMentionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistMention'] = ResolversParentTypes['WishlistMention']> = {
  entryIds?: Resolver<ReadonlyArray<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WishlistToCartProblemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistToCartProblem'] = ResolversParentTypes['WishlistToCartProblem']> = {
  entryId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WishlistToCartProblemsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistToCartProblems'] = ResolversParentTypes['WishlistToCartProblems']> = {
  problems?: Resolver<Maybe<ReadonlyArray<Maybe<ResolversTypes['WishlistToCartProblem']>>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type WishlistToCartResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistToCartResult'] = ResolversParentTypes['WishlistToCartResult']> = {
  __resolveType: TypeResolveFn<'WishlistToCartProblems' | 'WishlistToCartSuccess', ParentType, ContextType>;
};

export type WishlistToCartSuccessResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WishlistToCartSuccess'] = ResolversParentTypes['WishlistToCartSuccess']> = {
  cart?: Resolver<ResolversTypes['Cart'], ParentType, ContextType>;
  notMoved?: Resolver<ReadonlyArray<ResolversTypes['WishlistToCartProblem']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Address?: AddressResolvers<ContextType>;
  AmountBenefit?: AmountBenefitResolvers<ContextType>;
  AttainableInfo?: AttainableInfoResolvers<ContextType>;
  Benefit?: BenefitResolvers<ContextType>;
  BigDecimal?: GraphQLScalarType;
  BillingAddress?: BillingAddressResolvers<ContextType>;
  Cart?: CartResolvers<ContextType>;
  CartApproval?: CartApprovalResolvers<ContextType>;
  CartDetails?: CartDetailsResolvers<ContextType>;
  CartDiscount?: CartDiscountResolvers<ContextType>;
  CartEntry?: CartEntryResolvers<ContextType>;
  CartEntryCollection?: CartEntryCollectionResolvers<ContextType>;
  CartEntryProblem?: CartEntryProblemResolvers<ContextType>;
  CartNotice?: CartNoticeResolvers<ContextType>;
  CartProblem?: CartProblemResolvers<ContextType>;
  CartTax?: CartTaxResolvers<ContextType>;
  CartToWishlistProblem?: CartToWishlistProblemResolvers<ContextType>;
  CartToWishlistProblems?: CartToWishlistProblemsResolvers<ContextType>;
  CartToWishlistResult?: CartToWishlistResultResolvers<ContextType>;
  CartToWishlistSuccess?: CartToWishlistSuccessResolvers<ContextType>;
  CollectionAvailability?: CollectionAvailabilityResolvers<ContextType>;
  Country?: CountryResolvers<ContextType>;
  CreateWishlistProblem?: CreateWishlistProblemResolvers<ContextType>;
  CreateWishlistProblems?: CreateWishlistProblemsResolvers<ContextType>;
  CreateWishlistResult?: CreateWishlistResultResolvers<ContextType>;
  CreateWishlistSuccess?: CreateWishlistSuccessResolvers<ContextType>;
  Date?: GraphQLScalarType;
  DateTime?: GraphQLScalarType;
  DeliveryAvailability?: DeliveryAvailabilityResolvers<ContextType>;
  DeliveryDateProblem?: DeliveryDateProblemResolvers<ContextType>;
  DeliveryInfo?: DeliveryInfoResolvers<ContextType>;
  Discount?: DiscountResolvers<ContextType>;
  EmptyCartProblem?: EmptyCartProblemResolvers<ContextType>;
  EmptyCartProblems?: EmptyCartProblemsResolvers<ContextType>;
  EmptyCartResult?: EmptyCartResultResolvers<ContextType>;
  EmptyCartSuccess?: EmptyCartSuccessResolvers<ContextType>;
  EmptyWishlistProblem?: EmptyWishlistProblemResolvers<ContextType>;
  EmptyWishlistProblems?: EmptyWishlistProblemsResolvers<ContextType>;
  EmptyWishlistResult?: EmptyWishlistResultResolvers<ContextType>;
  EmptyWishlistSuccess?: EmptyWishlistSuccessResolvers<ContextType>;
  FreeAddonsInfo?: FreeAddonsInfoResolvers<ContextType>;
  FreeItemBenefit?: FreeItemBenefitResolvers<ContextType>;
  FreeItemsInfo?: FreeItemsInfoResolvers<ContextType>;
  FreeShippingBenefit?: FreeShippingBenefitResolvers<ContextType>;
  FreeShippingInfo?: FreeShippingInfoResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  InformativeBenefit?: InformativeBenefitResolvers<ContextType>;
  InformativeBenefitInfo?: InformativeBenefitInfoResolvers<ContextType>;
  InvalidGuestIdProblem?: InvalidGuestIdProblemResolvers<ContextType>;
  InvalidPaymentMethodProblem?: InvalidPaymentMethodProblemResolvers<ContextType>;
  Item?: ItemResolvers<ContextType>;
  ItemDiscount?: ItemDiscountResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  LocalizedText?: GraphQLScalarType;
  MergeCartProblem?: MergeCartProblemResolvers<ContextType>;
  MergeCartProblems?: MergeCartProblemsResolvers<ContextType>;
  MergeCartResult?: MergeCartResultResolvers<ContextType>;
  MergeCartSuccess?: MergeCartSuccessResolvers<ContextType>;
  MergeWishlistProblem?: MergeWishlistProblemResolvers<ContextType>;
  MergeWishlistProblems?: MergeWishlistProblemsResolvers<ContextType>;
  MergeWishlistResult?: MergeWishlistResultResolvers<ContextType>;
  MergeWishlistSuccess?: MergeWishlistSuccessResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Object?: GraphQLScalarType;
  OrderAddressValidationProblem?: OrderAddressValidationProblemResolvers<ContextType>;
  PartnerProblem?: PartnerProblemResolvers<ContextType>;
  PartnerProblems?: PartnerProblemsResolvers<ContextType>;
  PartnerVoucherResult?: PartnerVoucherResultResolvers<ContextType>;
  PartnerVoucherSuccess?: PartnerVoucherSuccessResolvers<ContextType>;
  Payment?: PaymentResolvers<ContextType>;
  PaymentMethod?: PaymentMethodResolvers<ContextType>;
  PercentBenefit?: PercentBenefitResolvers<ContextType>;
  PercentOnCheapestItemBenefit?: PercentOnCheapestItemBenefitResolvers<ContextType>;
  PercentOnMostExpensiveItemBenefit?: PercentOnMostExpensiveItemBenefitResolvers<ContextType>;
  PositionProblem?: PositionProblemResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  ProductList?: ProductListResolvers<ContextType>;
  PromoItem?: PromoItemResolvers<ContextType>;
  PromoItemProblem?: PromoItemProblemResolvers<ContextType>;
  Promotion?: PromotionResolvers<ContextType>;
  Purchaser?: PurchaserResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Salutation?: SalutationResolvers<ContextType>;
  ShippingAddress?: ShippingAddressResolvers<ContextType>;
  ShippingMethod?: ShippingMethodResolvers<ContextType>;
  ShippingMethodProblem?: ShippingMethodProblemResolvers<ContextType>;
  SpecialPriceBenefit?: SpecialPriceBenefitResolvers<ContextType>;
  SpecialPriceInfo?: SpecialPriceInfoResolvers<ContextType>;
  SpecialPriceItem?: SpecialPriceItemResolvers<ContextType>;
  Store?: StoreResolvers<ContextType>;
  TakeAndPayBenefit?: TakeAndPayBenefitResolvers<ContextType>;
  UpdateCartProblem?: UpdateCartProblemResolvers<ContextType>;
  UpdateCartProblems?: UpdateCartProblemsResolvers<ContextType>;
  UpdateCartResult?: UpdateCartResultResolvers<ContextType>;
  UpdateCartSuccess?: UpdateCartSuccessResolvers<ContextType>;
  UpdateWishlistProblem?: UpdateWishlistProblemResolvers<ContextType>;
  UpdateWishlistProblems?: UpdateWishlistProblemsResolvers<ContextType>;
  UpdateWishlistResult?: UpdateWishlistResultResolvers<ContextType>;
  UpdateWishlistSuccess?: UpdateWishlistSuccessResolvers<ContextType>;
  VatExemption?: VatExemptionResolvers<ContextType>;
  VoucherProblem?: VoucherProblemResolvers<ContextType>;
  Wishlist?: WishlistResolvers<ContextType>;
  WishlistEntry?: WishlistEntryResolvers<ContextType>;
  WishlistMention?: WishlistMentionResolvers<ContextType>;
  WishlistToCartProblem?: WishlistToCartProblemResolvers<ContextType>;
  WishlistToCartProblems?: WishlistToCartProblemsResolvers<ContextType>;
  WishlistToCartResult?: WishlistToCartResultResolvers<ContextType>;
  WishlistToCartSuccess?: WishlistToCartSuccessResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  access?: AccessDirectiveResolver<any, any, ContextType>;
};

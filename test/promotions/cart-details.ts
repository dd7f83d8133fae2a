import { amounts, inCents } from '../support/promotions.ts';
import { findCarts, updateCart } from '../support/shopping.ts';

const fields = `id
  availableShippingMethods { shipperId freeShipping amount { intAmount } }
  selectedPaymentMethod { fee { intAmount } }
  details {
    ${amounts('subtotal total paymentFee missingForFreeShipping discountWithoutCombinable')}
    ${amounts('promotionsSaving totalSavings voucherSavings voucherLessSavings')}
    pricesIncludeTax vouchers voucherCodeStatus
    taxes { rate ${amounts('net tax gross')} }
    discountInfo { capped discountPercentage promotionName discount { intAmount } }
    deliveryInfo { shipper freeShippingPossible ${amounts('deliveryCost discountedDeliveryCost')} }
    freeShippingInfo { free promotion { id } }
    informativeBenefits { type title }
    attainableInfos { attainable successful failureDescriptions voucherCode promotion { id } }
    promoItems {
      ... on FreeItemsInfo { promotionReference max selectableSkus selectedItems { id } }
      ... on FreeAddonsInfo { promotionReference max mainItem { id } selectedAddons { id } }
      ... on SpecialPriceInfo { promotionReference chosen: selectedItems { item { id } specialPrice { intAmount } } }
    }
    positions {
      id quantity details { id } promotion { id } discountPercentage
      ${amounts('unitPrice totalCurrentPrice totalDiscount totalPositionPrice discountAmount')}
      discountInfo {
        discountedQuantity undiscountedQuantity effectivePercent title
        ${amounts('discount discountTotal discountedPrice discountedTotalPrice undiscountedTotalPrice previousTotalPrice totalPrice')}
      }
    }
  }`;

export const change = async (shopper, ...ops) =>
  inCents(await updateCart(shopper, ops, { fields }));
export const read = async (shopper) => inCents((await findCarts(shopper, fields))[0]);

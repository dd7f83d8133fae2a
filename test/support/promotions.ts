/** `operation` is a field of `AddPromoItemOperation`; `quantities` holds units by item ID. */
export const choose = (operation, reference, quantities) => ({
  positionOp: {
    addPromoItem: {
      [operation]: {
        setPromotionReference: { value: reference },
        items: Object.entries(quantities).map(([itemId, quantity]) => ({
          setItemId: { value: itemId },
          setQuantity: { value: quantity },
        })),
      },
    },
  },
});

/** A copy of a response in which each `{ intAmount }` is the bare number. */
export const inCents = (data) =>
  JSON.parse(JSON.stringify(data), (_key, value) => value?.intAmount ?? value);

/** Selects the `intAmount` of each of these `Money` fields. */
export const amounts = (names) => names.replace(/\w+/g, '$& { intAmount }');

export const addCode = (code) => ({ voucherOp: { addVoucher: { code } } });

import { describerOf } from '../../platform/messages.ts';

export const checkoutMessages = {
  'order.cart.unknown': { en: 'There is no such cart.', de: 'Diesen Warenkorb gibt es nicht.' },
  'order.cart.empty': { en: 'The cart is empty.', de: 'Der Warenkorb ist leer.' },
  'order.guestId.missing': {
    en: 'Please give an e-mail address.',
    de: 'Bitte eine E-Mail-Adresse angeben.',
  },
  'order.billingAddress.missing': {
    en: 'Please give a billing address.',
    de: 'Bitte eine Rechnungsadresse angeben.',
  },
  'order.shippingMethod.missing': {
    en: 'Please choose one of the available shipping methods.',
    de: 'Bitte eine der verfügbaren Versandarten wählen.',
  },
  'order.paymentMethod.missing': {
    en: 'Please choose one of the available payment methods.',
    de: 'Bitte eine der verfügbaren Zahlungsarten wählen.',
  },
};

export const describe = describerOf(checkoutMessages);

import { fieldMessages } from '../field-messages.ts';

export const customerMessages = {
  ...fieldMessages('customer', 'missing', ['firstname', 'lastname']),
  ...fieldMessages('customer', 'tooLong', [
    'salutation',
    'title',
    'firstname',
    'lastname',
    'company',
  ]),
  ...fieldMessages('customer', 'invalid', ['phone']),
  'customer.birthDate.invalid': {
    en: '"Date of birth" must be within the past {max} years.',
    de: '„Geburtsdatum“ muss in den letzten {max} Jahren liegen.',
  },
  'customer.phone.unknown': {
    en: 'This phone number is not in your account.',
    de: 'Diese Telefonnummer ist im Konto nicht gespeichert.',
  },
  'customer.phone.tooMany': {
    en: 'An account holds at most {max} phone numbers.',
    de: 'Ein Konto fasst höchstens {max} Telefonnummern.',
  },
  'customer.address.missing': { en: 'Please give an address.', de: 'Bitte eine Adresse angeben.' },
  'customer.address.unknown': {
    en: 'This address is not in your address book.',
    de: 'Diese Adresse steht nicht im Adressbuch.',
  },
  'customer.address.tooMany': {
    en: 'An address book holds at most {max} shipping addresses.',
    de: 'Ein Adressbuch fasst höchstens {max} Lieferadressen.',
  },
};

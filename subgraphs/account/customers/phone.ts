const MAX_PHONE_LENGTH = 40;
const MIN_DIGITS = 3;

// Digits with the usual punctuation, and perhaps an extension.
const phoneNumber = /^\(?\+?[\d\p{Pd} ()./]+(?:(?:x|ext\.?) ?\d+)?$/iu;

/** What is dialled. Two spellings of one number agree in it. */
export const dialledDigits = (number: string) => number.replace(/[^\d+]/g, '').replace(/^\+/, '00');

export function isPhoneNumber(number: string): boolean {
  return (
    number.length <= MAX_PHONE_LENGTH &&
    phoneNumber.test(number) &&
    number.replace(/\D/g, '').length >= MIN_DIGITS
  );
}

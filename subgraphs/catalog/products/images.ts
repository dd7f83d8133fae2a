import { translate } from '../../../platform/shop/localized.ts';
import type { Context } from '../context.ts';
import type { Offer } from './offers.ts';
import type { Image } from './media.ts';
import type { Product } from './product.ts';

const ABSOLUTE_URL = /^https?:\/\//i;

/** Turns a stored image URL, which may be a path below `assets/`, into one that clients can load. */
export function absoluteImageUrl(url: string, publicUrl: string): string {
  if (ABSOLUTE_URL.test(url)) return url;
  return `${publicUrl}/assets/${url.split('/').map(encodeURIComponent).join('/')}`;
}

export function imagesOf({ item, product }: Offer): Image[] {
  const isOwn = (image: Image) => item.images.some((own) => own.url === image.url);
  return [...item.images, ...product.images.filter((image) => !isOwn(image))];
}

export function showImage(image: Image, rank: number, product: Product, context: Context) {
  const url = absoluteImageUrl(image.url, context.publicUrl);
  const [path = ''] = url.split(/[?#]/, 1);
  return {
    url,
    fileName: path.slice(path.lastIndexOf('/') + 1),
    alt: translate(image.alt ?? product.name, context.channel),
    rank,
  };
}

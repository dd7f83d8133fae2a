import type { RequestContext } from '../../../platform/graphql/request-context.ts';
import { translate, type LocalizedText } from '../../../platform/shop/localized.ts';
import { ownThenInherited } from './inherit.ts';
import type { Image } from './media.ts';
import type { Offer } from './offers.ts';
import type { Article } from './product.ts';

type Viewer = Pick<RequestContext, 'publicUrl' | 'channel'>;

const ABSOLUTE_URL = /^https?:\/\//i;

/** Turns a stored image URL, which may be a path below `assets/`, into one that clients can load. */
export function absoluteImageUrl(url: string, publicUrl: string): string {
  if (ABSOLUTE_URL.test(url)) return url;
  return `${publicUrl}/assets/${url.split('/').map(encodeURIComponent).join('/')}`;
}

export function showFile(file: { url: string }, { publicUrl }: Viewer) {
  const url = absoluteImageUrl(file.url, publicUrl);
  const [path = ''] = url.split(/[?#]/, 1);
  return { url, fileName: path.slice(path.lastIndexOf('/') + 1) };
}

function toShownImage(image: Image, rank: number, viewer: Viewer, defaultAlt?: LocalizedText) {
  const { url, fileName } = showFile(image, viewer);
  return {
    url,
    fileName,
    rank,
    boUrl: url === image.url ? null : url,
    alt: translate(image.alt ?? defaultAlt, viewer.channel),
    title: translate(image.title, viewer.channel),
    name: image.name,
    imageRole: image.role,
    width: image.width,
    height: image.height,
  };
}

export type ShownImage = ReturnType<typeof toShownImage>;

/** Any stored image, as the schema's `Image`. */
export function showImage(image: Image, viewer: Viewer, defaultAlt?: LocalizedText): ShownImage;
export function showImage(
  image: Image | undefined,
  viewer: Viewer,
  defaultAlt?: LocalizedText,
): ShownImage | null;
export function showImage(image: Image | undefined, viewer: Viewer, defaultAlt?: LocalizedText) {
  return image ? toShownImage(image, 0, viewer, defaultAlt) : null;
}

/** Like `showImage`, ranked in the given order. */
export function showImages(images: readonly Image[], viewer: Viewer, defaultAlt?: LocalizedText) {
  return images.map((image, rank) => toShownImage(image, rank, viewer, defaultAlt));
}

export function mainImageOf({ images }: Pick<Article, 'images'>): Image | undefined {
  return images.find(({ role }) => role === 'MAIN_IMAGE') ?? images[0];
}

export function imagesOf({ item, product }: Offer): readonly Image[] {
  return ownThenInherited(item.images, product.images, ({ url }) => url);
}

import type { LocalizedText } from '../../../platform/shop/localized.ts';

export const imageRoles = [
  'MAIN_IMAGE',
  'DETAIL_IMAGE',
  'REARVIEW_IMAGE',
  'ZOOM_IMAGE',
  'CROPPED_IMAGE',
  'PATTERN_IMAGE',
  'MANUFACTURER_IMAGE',
] as const;

interface File {
  /** Absolute, or a path below the shop's `assets/` folder. */
  url: string;
}

export interface Image extends File {
  role?: (typeof imageRoles)[number];
  alt?: LocalizedText;
  title?: LocalizedText;
  name?: string;
  width?: number;
  height?: number;
}

export interface Document extends File {
  name?: LocalizedText;
}

export type Video = File;

export interface ItemMapper {
  id: string;
}

export type ProductMapper = { id: string };
export type CategoryMapper = { id: string };
export type BrandMapper = { id: string };

export interface ItemMapper {
  id: string;
}

/**
 * Splits text into trimmed items. Blank text has no items. A separator at the end starts no item,
 * unless a tuple with `fixed` items needs one more.
 */
export function split(text: string, separator: string, fixed: number): string[] {
  const items = text.split(separator).map((item) => item.trim());
  const isSpare = items.length > fixed || items.length === 1;
  return isSpare && items.at(-1) === '' ? items.slice(0, -1) : items;
}

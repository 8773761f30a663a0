import { clip } from '@decant/result/internal';

/** What relative URIs start from where no `$id` says otherwise. No such host can exist. */
export const NO_BASE = 'https://schema.invalid/';

/** Splits a reference into its absolute URI and its fragment. */
export function split(reference: string, base: string): [uri: string, fragment: string] {
  const end = reference.includes('#') ? reference.indexOf('#') : reference.length;
  const fragment = reference.slice(end + 1);
  try {
    return [end === 0 ? base : new URL(reference.slice(0, end), base).href, fragment];
  } catch {
    // `URL` resolves nothing against a URN. The text itself can still name a schema.
    return [reference.slice(0, end), fragment];
  }
}

/** A URI as a message names it. `quote` would cut off the end, which is what tells most apart. */
export function quoteUri(uri: string): string {
  return `'${clip(documentKeyOf(uri), 300)}'`;
}

/** The key that a document with this URI has in the option `documents`. */
export function documentKeyOf(uri: string): string {
  return uri.replace(NO_BASE, '');
}

export function unescaped(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Many schemas leave the `%` of a name as it is.
    return fragment;
  }
}

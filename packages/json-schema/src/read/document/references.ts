import { clip } from '@decant/result/internal';

/** The base URI of a schema that has no `$id`. The domain `.invalid` never exists. */
export const NO_BASE = 'https://schema.invalid/';

/** Splits a reference into its absolute URI and its fragment. */
export function split(reference: string, base: string): [uri: string, fragment: string] {
  const end = reference.includes('#') ? reference.indexOf('#') : reference.length;
  const fragment = reference.slice(end + 1);
  try {
    return [end === 0 ? base : new URL(reference.slice(0, end), base).href, fragment];
  } catch {
    // `URL` cannot resolve a reference against a URN. The text as it is may still name a schema.
    return [reference.slice(0, end), fragment];
  }
}

/** Quotes a URI for a message. `quote` would cut off the end, where most URIs differ. */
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
    // Many schemas do not escape a `%` in a name.
    return fragment;
  }
}

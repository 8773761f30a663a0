import type { Codec } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import { formatMark, typeMark } from '../engine/marks.js';
import { fail } from '../engine/run.js';
import { constrain } from '../wrappers/constraint.js';
import { string } from './strings.js';

// `URL` silently repairs a lot: it drops tabs and line ends, escapes spaces and `"<>`, adds and removes
// slashes, and reads `\` as `/`. The authority is bounded because Punycode takes quadratic time.
const SHAPE =
  /^(?!(?:https?|wss?|ftp):\/\/\/)[a-z][a-z\d+.-]*:\/\/(?!$)[^\s\0- "<>\x7f-\x9f/?#\\]{0,2048}(?:\/[^\s\0- "<>\x7f-\x9f?#\\]*)?(?:[?#][^\s\0- "<>\x7f-\x9f]*)?$/i;

/**
 * A fast path that makes no `URL`: a web address in ASCII whose host is neither Punycode nor a number.
 * It does not limit the length of the authority, so use it only for short text.
 */
const USUAL =
  /^https?:\/\/(?:(?!xn--)[a-z\d-]+\.)*(?!xn--)[a-z][a-z\d-]*(?::\d{1,4})?(?:[/?#][!#-;=?-[\]-~]*)?$/;

function parse(text: string): URL | undefined {
  try {
    return SHAPE.test(text) ? new URL(text) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Accepts `scheme://…` that the platform's `URL` parses, and returns the string as it is. It refuses
 * what `URL` would quietly repair (white space, control characters, `"`, `<`, `>`, a wrong number of slashes, a
 * backslash before the query), and more than 2,048 characters before the path.
 *
 * It accepts any scheme, even `javascript://`, so use `httpsUrl` for links that you show.
 */
export const urlString: Codec<string, string> = /* @__PURE__ */ constrain(
  string,
  { type: 'format', format: 'url' },
  (text) => (text.length < 2048 && USUAL.test(text)) || parse(text) !== undefined,
  () => formatMark('url', 'Must be URL'),
);

/**
 * Accepts what `urlString` accepts, and returns it as a `URL`. A `URL` is accepted as it is.
 *
 * @example
 * url.verify('https://example.com?page=2').searchParams.get('page'); // '2'
 */
export const url: Codec<URL, string> = /* @__PURE__ */ createDecoder(
  { kind: 'url' },
  (input, context) => {
    if (typeof input === 'string') {
      return parse(input) ?? fail(context, input, formatMark('url', 'Must be URL'));
    }
    return input instanceof URL ? input : fail(context, input, typeMark('URL'));
  },
);

/** Accepts what `url` accepts, if its scheme is `https`. */
export const httpsUrl: Codec<URL, string> = /* @__PURE__ */ constrain(
  url,
  { type: 'format', format: 'httpsUrl', pattern: /^[Hh][Tt][Tt][Pp][Ss]:/ },
  (value) => value.protocol === 'https:',
  () => formatMark('httpsUrl', 'Must be HTTPS URL'),
);

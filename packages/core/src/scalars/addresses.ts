import type { Codec } from '../engine/decoder-type.js';
import { formatMark } from '../engine/marks.js';
import { constrain } from '../wrappers/constraint.js';
import { matching, string } from './strings.js';

/**
 * The lookahead checks the lengths of the address, the local part and each label first, which limits the
 * work. It applies only to text of 64 characters or more. V8 runs `.{64}` slowly, so that is 8 times 8.
 */
const EMAIL =
  /^(?!(?=(?:........){8})(?:.{255}|.{65,}@|.*[^.@]{64}[^@]*$))(?:[^\s\0- "(),.:;<>@[\\\]\x7f-\x9f]+(?:\.[^\s\0- "(),.:;<>@[\\\]\x7f-\x9f]+)*|"(?:[ !#-[\]-~\xa0-\u2027\u202a-\uffff]|\\[ -~])+")@(?:(?:[A-Za-z\d]+(?:-+[A-Za-z\d]+)*\.)+(?:[A-Za-z][A-Za-z]+|[Xx][Nn]-(?:-+[A-Za-z\d]+)+)|\[(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.\b|(?=\]))){4}\])$/;

/**
 * Accepts `local@domain`, of at most 254 characters.
 *
 * The local part, of at most 64, is words with single dots between them, or a quoted string that is
 * not empty and has no controls or line breaks. A word may hold any character but white space,
 * controls and `"(),:;<>@[\]`, so also letters beyond ASCII. The domain is an IPv4 address in
 * brackets, or two or more labels as in `hostname` of which the last is two or more letters or starts
 * with `xn--`. It does not check that the address exists.
 */
export const email: Codec<string, string> = /* @__PURE__ */ constrain(
  string,
  { type: 'format', format: 'email', pattern: EMAIL },
  (text) => EMAIL.test(text),
  () => formatMark('email', 'Must be email'),
);

/**
 * Accepts a DNS name as in RFC 1123, of at most 253 characters and perhaps a final dot. Each label
 * has 1 to 63 ASCII letters, digits and inner hyphens, and the last is not all digits. Other
 * alphabets must be in their `xn--` form.
 */
export const hostname: Codec<string, string> = /* @__PURE__ */ matching(
  'hostname',
  /^(?=.{1,253}\.?$)(?:(?!-)[A-Za-z\d-]{1,63}(?<!-)\.)*(?!-|\d+\.?$)[A-Za-z\d-]{1,63}(?<!-)\.?$/,
  'Must be hostname',
);

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.\b|$)){4}(?<!\.)$/;

/** Accepts four decimal numbers from 0 to 255 with dots between them, and no leading zeros. */
export const ipv4: Codec<string, string> = /* @__PURE__ */ matching(
  'ipv4',
  IPV4,
  'Must be IPv4 address',
);

function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  // An IPv4 address at the end stands for two groups.
  const halves = (IPV4.test(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const isComplete =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\dA-Fa-f]{1,4}$/.test(group));
}

/**
 * Accepts the text forms of RFC 4291: eight groups of hexadecimal digits, with at most one `::` and
 * perhaps an IPv4 address at the end. Brackets, a zone and a prefix length are refused.
 */
export const ipv6: Codec<string, string> = /* @__PURE__ */ constrain(
  string,
  { type: 'format', format: 'ipv6' },
  isIpv6,
  () => formatMark('ipv6', 'Must be IPv6 address'),
);

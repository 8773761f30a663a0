import type { Codec } from '../engine/decoder-type.js';
import { formatMark } from '../engine/marks.js';
import { constrain } from '../wrappers/constraint.js';
import { matching, string } from './strings.js';

/** Makes a format that runs `[a]{3}` as `[a][a][a]`, which is twice as fast in V8. */
function unrolledFormat(format: string, pattern: RegExp): Codec<string, string> {
  const unrolled = new RegExp(
    pattern.source.replace(/(\[[^\]]+\])\{(\d+)\}/g, (_, digit: string, count: string) =>
      digit.repeat(Number(count)),
    ),
  );
  return constrain(
    string,
    { type: 'format', format, pattern },
    (text) => unrolled.test(text),
    () => formatMark(format, `Must be ${format}`),
  );
}

/**
 * Accepts 32 hexadecimal digits in groups of 8, 4, 4, 4 and 12, whatever their version and variant.
 * Databases and test fixtures often have such ids.
 */
export const guid: Codec<string, string> = /* @__PURE__ */ unrolledFormat(
  'guid',
  /^[\dA-Fa-f]{8}(?:-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}$/,
);

/**
 * Accepts a UUID of RFC 9562 in either case: versions 1 to 8 of its variant, the nil UUID and the
 * max UUID. Braces and `urn:uuid:` are refused.
 */
export const uuid: Codec<string, string> = /* @__PURE__ */ unrolledFormat(
  'uuid',
  /^(?:[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[1-8][\dA-Fa-f]{3}-[89ABab][\dA-Fa-f]{3}-[\dA-Fa-f]{12}|0{8}(?:-0{4}){3}-0{12}|[Ff]{8}(?:-[Ff]{4}){3}-[Ff]{12})$/,
);

function versioned(version: number): Codec<string, string> {
  const name = `uuidv${version}`;
  return matching(name, new RegExp(`^.{14}${version}`), `Must be ${name}`, uuid);
}

/** Accepts what `uuid` accepts, if it is of version 1 (time and node). */
export const uuidv1: Codec<string, string> = /* @__PURE__ */ versioned(1);

/** Accepts what `uuid` accepts, if it is of version 4 (random). */
export const uuidv4: Codec<string, string> = /* @__PURE__ */ versioned(4);

/** Accepts what `uuid` accepts, if it is of version 7 (ordered by Unix time). */
export const uuidv7: Codec<string, string> = /* @__PURE__ */ versioned(7);

/** Accepts a ULID in either case: 26 characters of Crockford's base 32, of which the first is at most 7. */
export const ulid: Codec<string, string> = /* @__PURE__ */ matching(
  'ulid',
  /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/,
  'Must be ULID',
);

/**
 * Accepts a Cuid2: 2 to 32 lower-case ASCII letters and digits, starting with a letter. An id of the
 * first Cuid fits too. Use `sized` to require one length.
 */
export const cuid2: Codec<string, string> = /* @__PURE__ */ matching(
  'cuid2',
  /^[a-z][a-z\d]{1,31}$/,
  'Must be Cuid2',
);

import { plural, quote } from '@decant/format/internal';
import type { OwnMark } from '@decant/result/internal';
import { assertArgument, assertArray } from '../engine/arguments.js';
import type { Codec } from '../engine/decoder-type.js';
import { formatMark, typeMark } from '../engine/marks.js';
import { constrain } from '../wrappers/constraint.js';
import { createInstanceOf } from './instance-of.js';

/** The options of `file`. */
export interface FileOptions {
  /** The largest size, in bytes. */
  readonly maxSize?: number | undefined;
  /** The accepted media types, such as `'application/pdf'` or `'image/*'`. */
  readonly types?: readonly string[] | undefined;
}

const MEDIA_TYPE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w!#$&^.+-]+))$/;

const UNITS: readonly (readonly [name: string, bytes: number])[] = [
  ['GB', 1e9],
  ['GiB', 1_073_741_824],
  ['MB', 1e6],
  ['MiB', 1_048_576],
  ['kB', 1000],
  ['KiB', 1024],
];

/** A size in the largest unit that needs no rounding. */
function sizeText(bytes: number): string {
  const unit = UNITS.find(([, size]) => bytes >= size && bytes % size === 0);
  return unit ? `${bytes / unit[1]} ${unit[0]}` : plural(bytes, 'byte');
}

function mediaTypeOf(type: string): string {
  if (MEDIA_TYPE.test(assertArgument(type, 'string', 'A type of file()'))) {
    return type.toLowerCase();
  }
  throw new TypeError(
    `file() takes media types such as 'image/png' or 'image/*', not ${quote(type)}`,
  );
}

/** A checked copy of the options, with the types in lower case. */
function settingsOf(options: FileOptions): FileOptions {
  if (Object(options) !== options) throw new TypeError('The options of file() must be an object');
  const { maxSize, types, ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined) {
    throw new TypeError(`file() takes the options maxSize and types, not ${quote(other)}`);
  }
  if (maxSize !== undefined && !(Number.isFinite(maxSize) && maxSize >= 0)) {
    throw new TypeError('The maxSize of file() must be a number of bytes, from 0 up');
  }
  if (types !== undefined && assertArray(types, 'The types of file()').length === 0) {
    throw new TypeError('The types of file() must not be empty');
  }
  // A size such as `0.1 * 1024` has a fraction, which no file has.
  return { maxSize: maxSize && Math.floor(maxSize), types: types?.map(mediaTypeOf) };
}

function hasType({ type }: File, accepted: readonly string[]): boolean {
  // A type may have parameters, as in `text/csv; charset=utf-8`.
  const name = type.split(';', 1).join().trim().toLowerCase();
  return accepted.some((each) =>
    each.endsWith('*') ? each === '*/*' || name.startsWith(each.slice(0, -1)) : each === name,
  );
}

/**
 * Accepts a `File`, and returns it as it is. The media type is the one that the sender declares, and
 * the content is not read. Case and parameters such as `charset` do not count.
 *
 * @example
 * const picture = file({ maxSize: 2_000_000, types: ['image/*'] });
 * picture.decode(new File(['a'], 'a.txt', { type: 'text/plain' })).ok; // false
 */
export function file(options: FileOptions = {}): Codec<File, File> {
  const { maxSize, types } = settingsOf(options);
  const markOf = (value: File): OwnMark | undefined => {
    if (types && !hasType(value, types)) {
      const message = `Must be a file of type ${types.join(' or ')}`;
      return formatMark('mediaType', message, { expected: types.join(', ') });
    }
    if (maxSize === undefined || value.size <= maxSize) return undefined;
    const message = `File is too large, must be at most ${sizeText(maxSize)}`;
    return { problem: { code: 'too_big', message, bound: String(maxSize), boundType: 'bytes' } };
  };
  return constrain(
    createInstanceOf<File>(File, typeMark('File', 'Must be a file')),
    { type: 'file', maxSize, types },
    (value) => !markOf(value),
    (value) => markOf(value) as OwnMark,
  );
}

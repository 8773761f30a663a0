import type { Annotation } from '@decant/result';
import { clip, faultOf, placeMarks, type Key, type OwnMark } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import { decoderErrorOf, type DecoderError } from './decoder-error.js';
import { literal, oneLine, printer, squeeze, type Print, type ReprOptions } from './repr.js';
import { messageOf } from './secrets.js';
import { joinIssues } from './short.js';
import { MAX_MESSAGE, printable } from './text.js';

/** The maximum length of the path, and of what was expected. The value gets the rest of the message. */
const PART = 4000;
/** The maximum length of one key or constant. */
const NAME = 500;

function pathText(path: readonly Key[]): string {
  // Each key takes three characters or more, so the middle of a longer path cannot show.
  const ends = path.length > PART ? [...path.slice(0, PART / 2), ...path.slice(-PART / 2)] : path;
  return squeeze(ends.map((key) => `[${literal(key, NAME)}]`).join(''), PART);
}

function listText(values: readonly unknown[], indent: string): string {
  const lines: string[] = [];
  let room = PART - NAME;
  for (const value of values) {
    const line = room > 0 ? literal(value, NAME) : `(${values.length - lines.length} more)`;
    lines.push(`\n${indent}${line}`);
    if (room <= 0) break;
    room -= line.length + indent.length + 2;
  }
  return lines.join(',') || ' (none)';
}

/** What an error says was expected, without anything about the value. */
export function expectationOf(error: DecoderError, indent: string = '  '): string {
  switch (error.tag) {
    case 'array':
    case 'object':
      return `Expected an ${error.tag}`;
    case 'bigint':
    case 'boolean':
    case 'number':
    case 'string':
      return `Expected a ${error.tag}`;
    case 'missing field':
      return `Expected an object with a field called: ${literal(error.field, NAME)}`;
    case 'exact fields':
      return `Expected only these fields:${listText(error.knownFields, indent)}`;
    case 'tuple size':
      return `Expected ${error.expected} items`;
    case 'wrong tag':
      return `Expected this string: ${literal(error.expected, NAME)}`;
    case 'unknown taggedUnion tag':
      return `Expected one of these tags:${listText(error.knownTags, indent)}`;
    case 'unknown primitiveUnion variant':
      return `Expected one of these variants:${listText(error.knownVariants, indent)}`;
    case 'unknown multi type':
      return `Expected one of these types: ${oneLine(error.knownTypes.join(', ')) || 'never'}`;
    case 'custom':
      return printable(clip(error.message, PART));
  }
}

/**
 * One error in the layout of `tiny-decoders`. With its `mark`, a custom message is redacted if it
 * quotes a hidden value.
 */
export function layout(
  error: DecoderError,
  options: ReprOptions = {},
  mark?: OwnMark,
  print: Print = printer(options),
): string {
  const { sensitive, indent } = options;
  const hidden = sensitive || error.path.some(isSecretKey);
  const shown =
    mark?.computed && error.tag === 'custom'
      ? { ...error, message: messageOf(mark, hidden || isSecretText(error.got)) }
      : error;
  let text = `At root${pathText(error.path)}:\n${clip(expectationOf(shown, indent), PART)}`;
  const reason = sensitive ? 'in sensitive mode' : 'under keys that look like credentials';
  const got = (): string =>
    print(error.got, hidden, MAX_MESSAGE - 200 - text.length) +
    (hidden ? `\n(Actual values are hidden ${reason}.)` : '');

  if (error.tag === 'tuple size') text += `\nGot: ${error.got}`;
  else if (error.tag === 'exact fields') {
    // As in `tiny-decoders`, the closing bracket stays if a note follows it.
    text += `\nFound extra fields:${got().replace(/^\[|\n?\]$/g, '')}`;
  } else if ('got' in error) text += `\nGot: ${got()}`;
  return error.orExpected ? `${text}\nOr expected: ${error.orExpected}` : text;
}

/**
 * Gives a paragraph for each issue, in the layout and the words of `tiny-decoders`. The extra keys of
 * an object share one paragraph. The options say how much of a value is shown, as for `repr`.
 *
 * @example
 * const { error } = object({ age: number }).decode({ age: '33' });
 * if (error) formatPath(error);
 * // At root["age"]:
 * // Expected a number
 * // Got: "33"
 */
export function formatPath(error: Annotation, options?: ReprOptions): string {
  const print = printer(options);
  const placedMarks = placeMarks(faultOf(error)).filter(
    ({ mark, owner }) =>
      mark.problem.code !== 'unknown_key' ||
      mark === owner.marks.find(({ problem }) => problem?.code === 'unknown_key'),
  );
  return joinIssues(
    placedMarks,
    (placed) => layout(decoderErrorOf(placed), options, placed.mark, print),
    '\n\n',
  );
}

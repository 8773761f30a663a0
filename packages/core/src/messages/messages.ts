import type { Messages } from '@decant/result';
import type { Mark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { rewording, tableFor, tableOf, type Word } from './wording.js';

function ownWorded(mark: Mark, word: Word): Mark {
  // A key that an object lacks is worded by the decoder of that field.
  if (mark.fault || mark.problem.code === 'missing_key') return mark;
  return word(mark, mark.key === undefined ? [] : [mark.key]);
}

/**
 * Rewords the issues of the value itself, and the `missing_key` of the field where it stands. Pass one
 * text for all of them, or a table by code. Codes, details and paths stay, and so do the issues of the
 * value's fields and items. The innermost wording wins.
 *
 * @example
 * const age = withMessages(between(18, 120), 'Enter an age from 18 to 120');
 * const name = withMessages(sized(string, { min: 3 }), {
 *   missing_key: 'Enter a name',
 *   too_small: ({ min }) => `Use at least ${min} letters`,
 * });
 * object({ name, age }).decode({ name: 'Al' }).error?.issues[0]?.message; // 'Use at least 3 letters'
 */
export function withMessages<D extends Decoder<unknown>>(
  decoder: D,
  messages: Messages | string,
): Decoder<D['~output'], D['~input'], D['~twoWay']> {
  const table =
    typeof messages === 'string' ? tableFor(messages) : tableOf(messages, 'withMessages');
  return rewording(decoder, table, (fault, word) => ({
    ...fault,
    marks: fault.marks.map((mark) => ownWorded(mark, word)),
  }));
}

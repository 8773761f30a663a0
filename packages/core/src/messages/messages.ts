import type { Messages } from '@decant/result';
import type { Mark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { rewording, tableOf, worded } from './wording.js';

/**
 * Rewords the issues of the value itself, and the `missing_key` of the field where it stands. Codes,
 * details and paths stay, and so do the issues of its fields and items. The innermost wording wins.
 *
 * @example
 * const name = withMessages(sized(string, { min: 3 }), {
 *   missing_key: 'Enter a name',
 *   too_small: ({ min }) => `Use at least ${min} letters`,
 * });
 * object({ name }).decode({ name: 'Al' }).error?.issues[0]?.message; // 'Use at least 3 letters'
 */
export function withMessages<D extends Decoder<unknown>>(
  decoder: D,
  messages: Messages,
): Decoder<D['~output'], D['~input'], D['~twoWay']> {
  const table = tableOf(messages, 'withMessages');
  const reword = (mark: Mark): Mark => {
    // The keys that an object lacks are for its fields to word.
    if (mark.fault || mark.problem.code === 'missing_key') return mark;
    return worded(mark, mark.key === undefined ? [] : [mark.key], table);
  };
  return rewording(decoder, table, (fault) => ({ ...fault, marks: fault.marks.map(reword) }));
}

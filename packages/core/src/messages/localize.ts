import type { Messages } from '@decant/result';
import { INVALID } from '@decant/result/internal';
import type { OwnMark, PlacedMark, Problem } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { rewriteBranches, rewriteFault } from './rewrite.js';
import { rewording, tableOf, type Word } from './wording.js';

/** True for the user's own message, as from `refine` or `regex`, unless it has `params` to translate. */
function isFinal(problem: Problem): boolean {
  if (problem.code === 'custom') return problem.message !== INVALID && !problem.params;
  return problem.code === 'format' && problem.format === 'regex';
}

function localMark({ mark, path }: PlacedMark, word: Word): OwnMark {
  if (mark.isWorded) return mark;
  const reworded = rewriteBranches(mark, (branch) => localMark(branch, word));
  return isFinal(reworded.problem) ? reworded : word(reworded, path);
}

/**
 * Rewords every issue of a decoder that you have not worded yourself, also for frameworks. An issue
 * that a check reported with `params` goes to the table's `custom` entry. `@decant/locales` has
 * tables for several languages. `localize` is cheap enough to call for each request.
 *
 * @example
 * const form = localize(object({ age: number }), { missing_key: 'Bitte ausfüllen' });
 * form.decode({}).error?.issues[0]?.message; // 'Bitte ausfüllen'
 */
export function localize<D extends Decoder<unknown>>(
  decoder: D,
  messages: Messages,
): Decoder<D['~output'], D['~input'], D['~twoWay']> {
  const table = tableOf(messages, 'localize');
  return rewording(decoder, table, (fault, word) =>
    rewriteFault(fault, (placed) => localMark(placed, word)),
  );
}

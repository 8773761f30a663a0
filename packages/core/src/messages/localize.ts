import type { Issue, Messages } from '@decant/result';
import { INVALID, MAX_ISSUES } from '@decant/result/internal';
import type { Fault, Key, Mark, OwnMark, Problem } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { withProblem } from './restate.js';
import { rewording, tableOf, worded } from './wording.js';

/** Tells whether a problem has the words of a `refine`, a `regex` or other code of the user's. */
function isUsers(problem: Problem): boolean {
  if (problem.code === 'custom') return problem.message !== INVALID;
  return problem.code === 'format' && problem.format === 'regex';
}

/** A mark whose reasons are in the table's words, also where its message repeats them. */
function withLocalReasons(mark: OwnMark, table: Messages): OwnMark {
  const { problem, branches = [] } = mark;
  let { message } = problem;
  let { redacted } = mark;
  const reword = (reason: Issue, own: OwnMark = { problem: reason }): Issue => {
    const text = localMark(own, reason.path, table).problem.message;
    message = message.replaceAll(reason.message, () => text);
    redacted = redacted?.replaceAll(reason.message, () => text);
    return { ...reason, message: text };
  };
  if (problem.code === 'union') {
    const reasons = problem.reasons.map((reason, at) => reword(reason, branches[at]?.mark));
    return withProblem(mark, { ...problem, reasons, message }, redacted);
  }
  if (problem.code !== 'invalid_key' || !problem.reason) return mark;
  const reason = reword(problem.reason, branches[0]?.mark);
  return withProblem(mark, { ...problem, reason, message }, redacted);
}

function localMark(mark: OwnMark, path: readonly Key[], table: Messages): OwnMark {
  if (mark.isWorded || isUsers(mark.problem)) return mark;
  return worded(withLocalReasons(mark, table), path, table);
}

/** Rewords the issues of a fault that will be reported. It may hold many more. */
function localFault(root: Fault, table: Messages): Fault {
  let left = MAX_ISSUES;
  const path: Key[] = [];
  function reword(mark: Mark): Mark {
    if (left === 0) return mark;
    if (!mark.fault) {
      left--;
      return localMark(mark, mark.key === undefined ? [...path] : [...path, mark.key], table);
    }
    path.push(mark.key);
    const marks = mark.fault.marks.map(reword);
    path.pop();
    return { ...mark, fault: { ...mark.fault, marks } };
  }
  return { ...root, marks: root.marks.map(reword) };
}

/**
 * Rewords every issue of a decoder that you have not worded yourself, also as frameworks get them.
 * `@decant/locales` has tables for several languages. It is cheap enough to call for each request.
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
  return rewording(decoder, table, (fault) => localFault(fault, table));
}

import { quote } from '@decant/format/internal';
import type { Issue, Messages } from '@decant/result';
import { INVALID } from '@decant/result/internal';
import type { Fault, Key, OwnMark, PlacedMark } from '@decant/result/internal';
import { assertArgument, isDecoder } from '../engine/arguments.js';
import { callUser } from '../engine/callbacks.js';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import type { Reword } from '../engine/node.js';
import { raise } from '../engine/run.js';
import { rewordOf } from '../objects/keys.js';
import { rewriteBranches } from './rewrite.js';

/** Applies a table of messages to a mark, whose issue is at `path`. */
export type Word = (mark: OwnMark, path: readonly Key[]) => OwnMark;

/** Makes a table with the same entry for every code. */
export function tableFor(entry: string): Required<Messages> {
  return {
    type: entry,
    value: entry,
    format: entry,
    too_small: entry,
    too_big: entry,
    missing_key: entry,
    unknown_key: entry,
    unsafe_key: entry,
    invalid_key: entry,
    union: entry,
    too_deep: entry,
    syntax: entry,
    custom: entry,
  };
}

/** Copies a table of messages. It throws for a code that no issue has, since that is a typo. */
export function tableOf(messages: Messages, caller: string): Messages {
  if (Object(messages) !== messages || isDecoder(messages)) {
    throw new TypeError(
      `The messages of ${caller}() must be an object, such as { type: 'Enter a number' }`,
    );
  }
  const codes = Object.keys(tableFor(''));
  for (const [code, entry] of Object.entries(messages)) {
    if (!codes.includes(code)) {
      const known = codes.join(', ');
      throw new TypeError(`No issue has the code ${quote(code)}; ${caller}() takes ${known}`);
    }
    if (entry !== undefined && typeof entry !== 'function')
      assertArgument(entry, 'string', `The message for ${code}`);
  }
  return { ...messages };
}

/** A mark without the text that callbacks computed for it, or for its reasons. */
function withoutComputed({ mark }: Pick<PlacedMark, 'mark'>): OwnMark {
  if (!mark.computed) return mark;
  if (mark.withBranches) return rewriteBranches(mark, withoutComputed);
  return { problem: { ...mark.problem, message: mark.redacted ?? INVALID } };
}

/** Makes the function that applies a table. */
function wordBy(table: Messages): Word {
  function textFor({ problem, decimal }: OwnMark, path: readonly Key[]): string | undefined {
    const entry = table[problem.code] as string | ((issue: Issue) => string | undefined);
    // `@decant/locales` reads `~decimal`, to write a number as the user has to type it.
    const issue = { path, ...problem, ...(decimal && { '~decimal': decimal }) };
    const text = typeof entry === 'function' ? entry(issue) : entry;
    return text === undefined
      ? text
      : assertArgument(text, 'string', `The message for ${issue.code}`);
  }

  return function word(mark, path): OwnMark {
    const message = mark.isWorded ? undefined : textFor(mark, path);
    if (message === undefined) return mark;
    // A function that translates `params` cannot word the redacted issue, which must not have them.
    const needsParams = 'params' in mark.problem && typeof table.custom === 'function';
    const redacted =
      mark.computed && !needsParams ? textFor(withoutComputed({ mark }), path) : undefined;
    // A union's mark is an instance with getters, which spreading would lose.
    const { key, known, branches, computed, problem } = mark;
    return {
      ...(key !== undefined && { key }),
      ...(known && { known }),
      ...(branches && { branches }),
      problem: { ...problem, message },
      computed,
      redacted: redacted ?? (computed && mark.redacted),
      isWorded: true,
      wording: {
        original: mark,
        apply: (other): OwnMark => (needsParams ? other : word(other, path)),
      },
    };
  };
}

/** Makes a decoder that passes its faults to `reword`. The table also words its `missing_key`. */
export function rewording<Output, Input, TwoWay extends boolean>(
  inner: Decoder<unknown>,
  table: Messages,
  reword: (fault: Fault, word: Word) => Fault,
): Decoder<Output, Input, TwoWay> {
  const word = wordBy(table);
  const rewordFault = (fault: Fault): Fault => reword(fault, word);
  const rewordAbsence: Reword = (mark, context) =>
    callUser(
      context,
      (given) => word(given, [mark.key as Key]),
      rewordOf(inner)?.(mark, context) ?? mark,
    );
  return wrap(
    { kind: 'messages', inner, '~reword': rewordAbsence },
    ({ '~run': run }) =>
      (input, context) => {
        const value = run(input, context);
        return context.fault
          ? raise(context, callUser(context, rewordFault, context.fault))
          : value;
      },
  );
}

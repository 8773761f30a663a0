import { quote } from '@decant/format/internal';
import type { Issue, Messages } from '@decant/result';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { callUser } from '../engine/callbacks.js';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { assertArgument, isDecoder } from '../engine/arguments.js';
import type { Reword } from '../engine/node.js';
import { withProblem } from './restate.js';
import { raise } from '../engine/run.js';
import { rewordOf } from '../objects/keys.js';

const CODES: Readonly<Record<Issue['code'], true>> = {
  type: true,
  value: true,
  format: true,
  too_small: true,
  too_big: true,
  missing_key: true,
  unknown_key: true,
  unsafe_key: true,
  invalid_key: true,
  union: true,
  too_deep: true,
  syntax: true,
  custom: true,
};

/** A copy of a table of messages. It throws for a code that no issue has, which would never be used. */
export function tableOf(messages: Messages, caller: string): Messages {
  if (Object(messages) !== messages || isDecoder(messages)) {
    throw new TypeError(
      `The messages of ${caller}() must be an object, such as { type: 'Enter a number' }`,
    );
  }
  const table: Record<string, unknown> = Object.create(null) as Record<string, unknown>;
  for (const [code, entry] of Object.entries(messages)) {
    if (!Object.hasOwn(CODES, code)) {
      const known = Object.keys(CODES).join(', ');
      throw new TypeError(`No issue has the code ${quote(code)}; ${caller}() takes ${known}`);
    }
    if (entry !== undefined && typeof entry !== 'function')
      assertArgument(entry, 'string', `The message for ${code}`);
    table[code] = entry;
  }
  return table as Messages;
}

function textFor(issue: Issue, table: Messages): string | undefined {
  const entry = table[issue.code] as string | ((issue: Issue) => string | undefined) | undefined;
  const text = typeof entry === 'function' ? entry(issue) : entry;
  return text === undefined
    ? text
    : assertArgument(text, 'string', `The message for ${issue.code}`);
}

/** The issue of a mark as it reads where values are hidden. */
function redactedIssueOf({ problem, redacted, branches }: OwnMark, path: readonly Key[]): Issue {
  const reasons =
    problem.code === 'union' &&
    branches?.map((branch) => redactedIssueOf(branch.mark, branch.path));
  return { path, ...problem, message: redacted ?? problem.message, ...(reasons && { reasons }) };
}

/** Words a mark by a table, unless it is worded already. `path` is that of its issue. */
export function worded(mark: OwnMark, path: readonly Key[], table: Messages): OwnMark {
  if (mark.isWorded) return mark;
  const { problem, redacted = problem.message } = mark;
  const message = textFor({ path, ...problem }, table);
  if (message === undefined) return mark;
  // A function may pass on a message that quotes the input, so it is asked for the other form too.
  const hidden =
    redacted === problem.message
      ? message
      : (textFor(redactedIssueOf(mark, path), table) ?? redacted);
  return {
    ...withProblem(mark, { ...problem, message }, hidden === message ? undefined : hidden),
    isWorded: true,
  };
}

/** Makes a decoder whose faults go through `reword`, and whose key, if it is absent, by `table`. */
export function rewording<Output, Input, TwoWay extends boolean>(
  inner: Decoder<unknown>,
  table: Messages,
  reword: (fault: Fault) => Fault,
): Decoder<Output, Input, TwoWay> {
  const rewordAbsence: Reword = (mark, context) =>
    callUser(
      context,
      (given) => worded(given, [mark.key as Key], table),
      rewordOf(inner)?.(mark, context) ?? mark,
    );
  return wrap(
    { kind: 'messages', inner, '~reword': rewordAbsence },
    ({ '~run': run }) =>
      (input, context) => {
        const value = run(input, context);
        return context.fault ? raise(context, callUser(context, reword, context.fault)) : value;
      },
  );
}

import type { Decoder } from '@decant/core';
import {
  assertArgument,
  createDecoder,
  isAtIssueLimit,
  mergeFaults,
  raise,
  takeFault,
} from '@decant/core/internal';
import type { Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { partOf, type Part } from './conflicts.js';
import { merge } from './merge.js';
import { withoutRepeats } from './shared-fields.js';
import { withSiblings } from './siblings.js';

type Members = readonly Decoder<unknown>[];

/** `members` are those of the definition, and `adapted` are the ones that run. */
function createIntersection(members: Members, adapted: Members): Decoder<unknown> {
  const run: Run = (input, context) => {
    const parts: Part[] = [];
    let fault: Fault | undefined;
    for (let at = 0; at < adapted.length && !isAtIssueLimit(fault); at++) {
      const member = adapted[at] as Decoder<unknown>;
      parts.push(partOf(member, input, member['~run'](input, context)));
      if (context.fault) fault = mergeFaults(fault, takeFault(context));
    }
    return fault ? raise(context, fault) : merge(parts, context);
  };
  const node = {
    kind: 'intersection',
    members,
    '~members': adapted,
    '~intersect': intersect,
  } as const;
  return createDecoder(node, run, (mapChild) => {
    const mapped = adapted.map((member) => mapChild(member));
    return createIntersection(mapped, mapped);
  });
}

function intersect(members: Members): Decoder<unknown> {
  const adapted = withoutRepeats(members).map((member, index) =>
    withSiblings(
      member,
      members.filter((_, other) => other !== index),
    ),
  );
  return createIntersection(members, adapted);
}

type All<Ds extends Members, Side extends '~output' | '~input'> = Ds extends readonly [
  infer First extends Decoder<unknown>,
  ...infer Rest extends Members,
]
  ? First[Side] & All<Rest, Side>
  : unknown;

/**
 * Accepts what all the decoders accept, reports the issues of all, and merges their outputs.
 *
 * - A key that one member declares is no extra key to an `exact` or `inexact` member, and no invalid key
 *   to a `record`.
 * - A decoded value wins over one that `unknown`, `json`, `pojo` or `inexact` has only passed on.
 * - A field that several members share is decoded once. A member with a check decodes it again for
 *   itself, and the first output counts.
 * - Any other two different outputs for one key are an issue.
 *
 * @example
 * intersection(exact({ id: number }), exact({ name: string })).verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function intersection<Ds extends readonly [Decoder<unknown>, ...Members]>(
  ...members: Ds
): Decoder<All<Ds, '~output'>, All<Ds, '~input'>, Ds[number]['~twoWay']>;
export function intersection(...members: Members): Decoder<unknown> {
  if (members.length === 0) throw new Error('Pass at least one decoder to intersection()');
  members.forEach((member, index) =>
    assertArgument(member, 'decoder', `Member ${index} of intersection()`),
  );
  return intersect(members);
}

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
import { merge } from './merge.js';
import { withSiblings } from './siblings.js';

function createIntersection(members: Members, adapted: Members): Decoder<unknown> {
  const runs = adapted.map((member) => member['~run']);
  const run: Run = (input, context) => {
    const outputs: unknown[] = [];
    let fault: Fault | undefined;
    for (let at = 0; at < runs.length && !isAtIssueLimit(fault); at++) {
      outputs.push((runs[at] as Run)(input, context));
      if (context.fault) fault = mergeFaults(fault, takeFault(context));
    }
    if (fault) return raise(context, fault);
    return outputs.reduce((merged, output) =>
      context.fault ? undefined : merge(merged, output, context),
    );
  };
  return createDecoder({ kind: 'intersection', members, '~members': adapted }, run, (mapChild) => {
    const mapped = adapted.map((member) => mapChild(member));
    return createIntersection(mapped, mapped);
  });
}

type Members = readonly Decoder<unknown>[];

type All<Ds extends Members, Side extends '~output' | '~input'> = Ds extends readonly [
  infer First extends Decoder<unknown>,
  ...infer Rest extends Members,
]
  ? First[Side] & All<Rest, Side>
  : unknown;

/**
 * Accepts what all the decoders accept, and reports the issues of all. Their outputs are merged, and
 * two different outputs for one key are an issue. To an `exact` or `inexact` object, a key that
 * another member declares is no extra key.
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
  const adapted = members.map((member, index) =>
    withSiblings(
      member,
      members.filter((_, other) => other !== index),
    ),
  );
  return createIntersection(members, adapted);
}

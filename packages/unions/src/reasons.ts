import { clip, shortLine } from '@decant/format/internal';
import { findingsOf, issueOf } from '@decant/result/internal';
import type { Fault, Finding, OwnMark, Problem } from '@decant/result/internal';

/** The longest that one branch's line of a message gets. */
const MAX_REASON = 400;

/** A union's mark, with the first finding of each branch. */
interface UnionMark extends OwnMark {
  readonly reasons: readonly Finding[];
}

function reasonsIn({ mark }: Finding): readonly Finding[] | undefined {
  return (mark as Partial<UnionMark>).reasons;
}

/**
 * Why a branch failed. If that is another union, it is opened up, or the reasons of a recursive
 * union would double with every level: at the same value it gives all its reasons, and further down
 * the one that got furthest.
 */
function reasonsOf(fault: Fault): readonly Finding[] {
  const first = findingsOf(fault, 1)[0] as Finding;
  const nested = reasonsIn(first);
  if (!nested) return [first];
  if (first.path.length === 0) return nested;
  const furthest = nested.reduce((a, b) => (b.path.length > a.path.length ? b : a));
  return furthest.path.length === 0
    ? [first]
    : [{ ...furthest, path: [...first.path, ...furthest.path] }];
}

function messageOf(reasons: readonly Finding[], sensitive: boolean): string {
  const lines = reasons.map((reason) => clip(shortLine(reason, { sensitive }), MAX_REASON));
  return `Either:${lines.map((line) => `\n- ${line.replaceAll('\n', '\n  ')}`).join('')}`;
}

/** The mark of a value that no branch accepts, given the fault of each. */
export function unionMark(faults: readonly Fault[]): UnionMark {
  const reasons = faults.flatMap(reasonsOf);
  let problem: Problem | undefined;
  // Most unions that fail are branches of another that goes on, so the words wait until read.
  return {
    reasons,
    get problem(): Problem {
      return (problem ??= {
        code: 'union',
        message: messageOf(reasons, false),
        reasons: reasons.map(issueOf),
      });
    },
    get discreet(): string {
      return messageOf(reasons, true);
    },
  };
}

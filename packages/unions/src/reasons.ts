import type { Issue } from '@decant/core';
import { shortLine } from '@decant/format/internal';
import { clip, issueOf, placeMarks } from '@decant/result/internal';
import type { Fault, OwnMark, PlacedMark, Problem } from '@decant/result/internal';

/** The longest that a reason's line of the message gets, and as data its message and its path. */
const MAX_REASON = 400;

/** A union gives this many reasons at most. Unions that hand on the same value would double them. */
const MAX_REASONS = 30;

/** Why a branch failed: its first issue or, if that is another union, a reason of that one. */
interface Reason {
  readonly placed: PlacedMark;
  readonly deeper?: Reason;
  /** The length of the whole path. */
  readonly reach: number;
}

/**
 * Another union is opened up, or the reasons of a recursive one would double with every level: at
 * the same value it gives all its reasons, and further down the one that got furthest.
 */
function reasonsOf(fault: Fault): readonly Reason[] {
  const placed = placeMarks(fault, 1)[0] as PlacedMark;
  const reach = placed.path.length;
  const nested = (placed.mark as Partial<UnionMark>).reasons;
  if (nested && reach === 0) return nested;
  const deeper = nested?.reduce((a, b) => (b.reach > a.reach ? b : a));
  return [deeper?.reach ? { placed, deeper, reach: reach + deeper.reach } : { placed, reach }];
}

function placedOf(reason: Reason): PlacedMark {
  const path = [...reason.placed.path];
  while (reason.deeper) {
    reason = reason.deeper;
    path.push(...reason.placed.path);
  }
  return { ...reason.placed, path };
}

function shortIssueOf(placed: PlacedMark): Issue {
  const issue = issueOf(placed, MAX_REASON);
  return { ...issue, message: clip(issue.message, MAX_REASON) };
}

function messageOf(branches: readonly PlacedMark[], sensitive: boolean): string {
  const lines = branches.map((placed) => clip(shortLine(placed, { sensitive }), MAX_REASON));
  return `Either:${lines.map((line) => `\n- ${line.replaceAll('\n', '\n  ')}`).join('')}`;
}

/**
 * The mark of a value that no branch accepts. Most are dropped, as the faults of a branch in another
 * union that goes on, so paths and words wait until they are read.
 */
export class UnionMark implements OwnMark {
  readonly reasons: readonly Reason[];
  #problem: Problem | undefined;

  /** Takes the fault of each branch. */
  constructor(faults: readonly Fault[]) {
    this.reasons = [...new Set(faults.flatMap(reasonsOf))].slice(0, MAX_REASONS);
  }

  get branches(): readonly PlacedMark[] {
    return this.reasons.map(placedOf);
  }

  get problem(): Problem {
    return (this.#problem ??= {
      code: 'union',
      message: messageOf(this.branches, false),
      reasons: this.branches.map(shortIssueOf),
    });
  }

  get redacted(): string {
    return messageOf(this.branches, true);
  }
}

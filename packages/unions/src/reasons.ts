import { clip, shortLine } from '@decant/format/internal';
import { findingsOf, issueOf } from '@decant/result/internal';
import type { Fault, Finding, OwnMark, Problem } from '@decant/result/internal';

/** The longest that one branch's line of a message gets. */
const MAX_REASON = 400;

/** Why a branch failed: its first finding or, if that is another union, a reason of that one. */
interface Reason {
  readonly finding: Finding;
  readonly deeper?: Reason;
  /** The length of the whole path. */
  readonly reach: number;
}

/**
 * Another union is opened up, or the reasons of a recursive one would double with every level: at
 * the same value it gives all its reasons, and further down the one that got furthest.
 */
function reasonsOf(fault: Fault): readonly Reason[] {
  const finding = findingsOf(fault, 1)[0] as Finding;
  const reach = finding.path.length;
  const nested = (finding.mark as Partial<UnionMark>).reasons;
  if (nested && reach === 0) return nested;
  const deeper = nested?.reduce((a, b) => (b.reach > a.reach ? b : a));
  return [deeper?.reach ? { finding, deeper, reach: reach + deeper.reach } : { finding, reach }];
}

function findingOf(reason: Reason): Finding {
  const path = [...reason.finding.path];
  while (reason.deeper) {
    reason = reason.deeper;
    path.push(...reason.finding.path);
  }
  return { ...reason.finding, path };
}

function messageOf(findings: readonly Finding[], sensitive: boolean): string {
  const lines = findings.map((finding) => clip(shortLine(finding, { sensitive }), MAX_REASON));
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
    this.reasons = faults.flatMap(reasonsOf);
  }

  get findings(): readonly Finding[] {
    return this.reasons.map(findingOf);
  }

  get problem(): Problem {
    return (this.#problem ??= {
      code: 'union',
      message: messageOf(this.findings, false),
      reasons: this.findings.map(issueOf),
    });
  }

  get discreet(): string {
    return messageOf(this.findings, true);
  }
}

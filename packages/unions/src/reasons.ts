import type { Issue } from '@decant/core';
import { shortLine } from '@decant/format/internal';
import { clip, INVALID, issueOf, placeMarks } from '@decant/result/internal';
import type { Computed, Fault, OwnMark, PlacedMark, Problem } from '@decant/result/internal';

/** The maximum length of a reason: of its line in the union's message, its own message and its path. */
const MAX_REASON = 400;

/** A union gives this many reasons at most. Without a limit, each nested union could double them. */
const MAX_REASONS = 30;

/** Why a branch failed: its first issue or, if that is another union, a reason of that one. */
interface Reason {
  readonly placed: PlacedMark;
  readonly deeper?: Reason;
  /** The length of the whole path. */
  readonly reach: number;
}

/**
 * The reasons that the fault of a branch gives. A nested union is replaced by its own reasons, or those
 * of a recursive union would double at every level. A union at the same value gives all its reasons. A
 * union further down gives the reason with the longest path.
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

function messageOf(branches: readonly PlacedMark[]): string {
  const lines = branches.map((placed) => clip(shortLine(placed), MAX_REASON));
  return `Either:${lines.map((line) => `\n- ${line.replaceAll('\n', '\n  ')}`).join('')}`;
}

/** A branch whose message has no text that a callback computed. */
function redactedBranchOf(placed: PlacedMark): PlacedMark {
  const { computed, key, problem, redacted = INVALID } = placed.mark;
  return computed
    ? {
        ...placed,
        mark: { ...(key !== undefined && { key }), problem: { ...problem, message: redacted } },
      }
    : placed;
}

/** All the text that callbacks computed for the branches, if there is any. */
function computedOf(branches: readonly PlacedMark[]): Computed | undefined {
  const all = branches.flatMap(({ mark }) => mark.computed ?? []);
  if (all.length === 0) return undefined;
  return {
    text: [...new Set(all.flatMap(({ text }) => text.split('\n')))].join('\n'),
    value: all.map(({ value }) => value),
    isThrown: all.some(({ isThrown }) => isThrown),
  };
}

/**
 * The mark of a value that no branch accepts. Most of these marks are never read, because the union
 * is a branch of another union that goes on. So the paths and the message are made on first use.
 */
export class UnionMark implements OwnMark {
  readonly reasons: readonly Reason[];
  #problem: Problem | undefined;
  #computed: Computed | undefined;
  #redacted: string | undefined;

  /** Takes the fault of each branch, or else the reasons themselves. */
  constructor(faults: readonly Fault[], reasons: readonly Reason[] = faults.flatMap(reasonsOf)) {
    this.reasons = [...new Set(reasons)].slice(0, MAX_REASONS);
  }

  get branches(): readonly PlacedMark[] {
    return this.reasons.map(placedOf);
  }

  get problem(): Problem {
    return (this.#problem ??= {
      code: 'union',
      message: messageOf(this.branches),
      reasons: this.branches.map(shortIssueOf),
    });
  }

  get computed(): Computed | undefined {
    return (this.#computed ??= computedOf(this.branches));
  }

  get redacted(): string {
    return (this.#redacted ??= messageOf(this.branches.map(redactedBranchOf)));
  }

  withBranches(branches: readonly PlacedMark[]): OwnMark {
    return new UnionMark(
      [],
      branches.map((placed) => ({ placed, reach: placed.path.length })),
    );
  }
}

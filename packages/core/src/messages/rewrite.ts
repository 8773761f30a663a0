import { MAX_ISSUES } from '@decant/result/internal';
import type { Fault, Key, OwnMark, PlacedMark } from '@decant/result/internal';
import type { OpenFault } from '../engine/faults.js';

/** Returns the mark that takes the place of a mark, or the same mark to leave it as it is. */
export type Rewrite = (placed: PlacedMark) => OwnMark;

/** Copies a fault, with each mark rewritten. The copy has only the issues that can be reported. */
export function rewriteFault(root: Fault, rewrite: Rewrite): OpenFault {
  const copy: OpenFault = { ...root, marks: [] };
  const path: Key[] = [];
  // A fault can be as deep as the call stack allowed, so this walk keeps a stack of its own.
  const stack = [{ owner: root, copy }];
  let left = MAX_ISSUES;
  for (let top; left > 0 && (top = stack.at(-1));) {
    const { owner } = top;
    const mark = owner.marks[top.copy.marks.length];
    if (!mark) {
      stack.pop();
      path.pop();
    } else if (mark.fault) {
      const child: OpenFault = { ...mark.fault, marks: [] };
      top.copy.marks.push({ ...mark, fault: child });
      stack.push({ owner: mark.fault, copy: child });
      path.push(mark.key);
    } else {
      top.copy.marks.push(rewrite({ mark, owner, path: path.concat(mark.key ?? []) }));
      left--;
    }
  }
  return copy;
}

/** Rewrites the reasons of a union or of a key. The mark's message then repeats the new reasons. */
export function rewriteBranches(mark: OwnMark, rewrite: Rewrite): OwnMark {
  const { branches = [] } = mark;
  const rewritten = branches.map((branch) => ({ ...branch, mark: rewrite(branch) }));
  const hasChanged = rewritten.some((branch, at) => branch.mark !== branches[at]?.mark);
  return hasChanged && mark.withBranches ? mark.withBranches(rewritten) : mark;
}

/**
 * Makes a rewrite that reaches the marks as decoders first made them: inside the reasons of a union,
 * and before `withMessages` or `localize`. Each message that was built from such a mark is built again.
 */
export function atOrigin(rewrite: Rewrite): Rewrite {
  // The unions of a recursive decoder share their reasons, so there can be very many ways to a mark.
  const done = new Map<OwnMark, OwnMark>();

  function visit(placed: PlacedMark): OwnMark {
    const { mark, path } = placed;
    if (mark.wording) {
      const original = visit({ ...placed, mark: mark.wording.original });
      return original === mark.wording.original ? mark : mark.wording.apply(original);
    }
    if (!mark.withBranches) return rewrite(placed);
    const rewritten =
      done.get(mark) ??
      rewriteBranches(mark, (branch) => visit({ ...branch, path: [...path, ...branch.path] }));
    done.set(mark, rewritten);
    return rewritten;
  }
  return visit;
}

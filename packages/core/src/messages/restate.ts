import type { OwnMark, Problem } from '@decant/result/internal';

/** A mark with another problem. A union's mark has getters, which spreading would lose. */
export function withProblem(
  mark: OwnMark,
  problem: Problem,
  redacted: string | undefined,
): OwnMark {
  const { key, known, origin, branches, about, isThrown } = mark;
  return {
    problem,
    redacted,
    about,
    isThrown,
    ...(key !== undefined && { key }),
    ...(known && { known }),
    ...(origin && { origin }),
    ...(branches && { branches }),
  };
}

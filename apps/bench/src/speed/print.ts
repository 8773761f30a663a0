import { duration, table, times, verdict } from '../table.js';
import type { Figure, Speed } from './measure.js';
import type { Comparison } from './targets.js';

const NOISY = 0.15;

const MEASURES = {
  mean: 'geometric mean',
  trimmed: 'without the best workload',
  worst: 'worst workload',
  invalid: 'invalid input',
  build: 'build and decode once',
} as const;

function cell(figure: Figure | undefined): string {
  if (!figure) return '-';
  const marks = (figure.returnsInput ? '=' : '') + (figure.spread > NOISY ? '~' : '');
  return marks + duration(figure.nanoseconds);
}

function title({ subject, against }: Comparison): string {
  return `${subject} : ${against.join(' or ')}`;
}

function printTarget(comparison: Comparison): string {
  const rows = comparison.results.map(({ measure, ratio, workload, target, met }) => [
    `  ${MEASURES[measure]}${measure === 'worst' || measure === 'trimmed' ? ` (${workload})` : ''}`,
    times(ratio),
    ...(target === undefined ? [] : [`target ${times(target)}`, verdict(met === true)]),
  ]);
  return `${title(comparison)}\n${table(rows)}`;
}

export function printSpeed({ rounds, workloads, libraries, comparisons }: Speed): string {
  const ids = workloads.map(({ id }) => id);
  const durations = table([
    ['Time for one input', ...ids],
    ...libraries.map(({ id, figures }) => [id, ...ids.map((each) => cell(figures[each]))]),
  ]);
  const legend = `Geometric mean; rounds: ${rounds}. = returns its input  ~ rounds spread over ${NOISY * 100}%  - cannot do it`;
  const ratios = table([
    ['Times as fast', ...ids],
    ...comparisons.map((comparison) => [
      title(comparison),
      ...ids.map((id) => comparison.ratios[id]).map((ratio) => (ratio ? times(ratio) : '-')),
    ]),
  ]);
  const compared = comparisons.length > 0 ? [ratios, ...comparisons.map(printTarget)] : [];
  return [`${durations}\n${legend}`, ...compared].join('\n\n');
}

export function printNotes({ libraries }: Speed): string {
  return libraries
    .map(({ id, version, notes }) => `${id} ${version}: ${notes.join(' ')}`)
    .join('\n');
}

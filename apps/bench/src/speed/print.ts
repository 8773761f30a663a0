import { duration, table, times, verdict } from '../table.js';
import type { Figure, Speed } from './measure.js';
import type { Comparison, Measure } from './targets.js';

const NOISY = 0.15;

const MEASURES: Readonly<Record<Measure, string>> = {
  median: 'median',
  mean: 'geometric mean',
  worst: 'worst workload',
  best: 'best workload',
  invalid: 'invalid input, message read',
  rejected: 'invalid input, verdict only',
  build: 'build and decode once',
};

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
    `  ${MEASURES[measure]}${measure === 'worst' || measure === 'best' ? ` (${workload})` : ''}`,
    times(ratio),
    ...(target === undefined ? [] : [`target ${times(target)}`, verdict(met === true)]),
  ]);
  return `${title(comparison)}\n${table(rows)}`;
}

export function printSpeed({ rounds, workloads, libraries, comparisons }: Speed): string {
  const durations = table([
    ['Time for one input', ...libraries.map(({ id }) => id)],
    ...workloads.map(({ id }) => [id, ...libraries.map(({ figures }) => cell(figures[id]))]),
  ]);
  const legend = `Geometric mean; rounds: ${rounds}. = returns its input  ~ rounds spread over ${NOISY * 100}%  - cannot do it`;
  const ratios = table([
    ['Times as fast:', ...comparisons.map(({ subject }) => subject)],
    ['against', ...comparisons.map(({ against }) => against.join('/'))],
    ...workloads.map(({ id }) => [
      id,
      ...comparisons.map(({ ratios }) => ratios[id]).map((ratio) => (ratio ? times(ratio) : '-')),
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

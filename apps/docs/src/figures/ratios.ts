// The blocks that compare Decant's speed with that of its peers.
import { times } from './numbers.js';
import { partOf, type Part, type Results } from './results.js';
import { table } from './table.js';

type Comparison = Part<'speed'>['comparisons'][number];

/** The comparisons that are shown for each workload. */
const MAIN = [
  'decant against valibot',
  'decant against zod',
  'decant-auto against zod',
  'decant-compiled against sury or zod-compiled',
];

function titleOf({ subject, against }: Comparison): string {
  return `${subject} against ${against.join(' or ')}`;
}

function findComparison(speed: Part<'speed'> | undefined, title: string): Comparison | undefined {
  return speed?.comparisons.find((each) => titleOf(each) === title);
}

function ratioOf(comparison: Comparison | undefined, measure: string): string {
  const result = comparison?.results.find((each) => each.measure === measure);
  return result ? times(result.ratio) : '–';
}

function rangeOf(comparison: Comparison | undefined): string {
  return `${ratioOf(comparison, 'worst')} to ${ratioOf(comparison, 'best')}`;
}

/** The median and the range against each peer. */
export function ratios(results: Results): string {
  const { otherNode } = results;
  const rows = partOf(results, 'speed')
    .comparisons.filter(({ against }) => !against.some((id) => id.startsWith('baseline')))
    .map((comparison) => [
      titleOf(comparison),
      ratioOf(comparison, 'median'),
      rangeOf(comparison),
      ratioOf(comparison, 'invalid'),
      ...(otherNode ? [ratioOf(findComparison(otherNode, titleOf(comparison)), 'median')] : []),
    ]);
  const last = otherNode ? [`Median on Node ${otherNode.conditions.node.split('.')[0]}`] : [];
  return table(['Times as fast', 'Median', 'Range', 'Invalid input', ...last], rows);
}

/** The main comparisons on each workload, with the losses in bold. */
export function workloads(results: Results): string {
  const speed = partOf(results, 'speed');
  const comparisons = MAIN.flatMap((title) => findComparison(speed, title) ?? []);
  const cell = (ratio: number | undefined): string => {
    if (ratio === undefined) return '–';
    return ratio < 1 ? `**${times(ratio)}**` : times(ratio);
  };
  const rows = speed.workloads.map(({ id, title }) => [
    `\`${id}\`: ${title}`,
    ...comparisons.map((comparison) => cell(comparison.ratios[id])),
  ]);
  return table(['Times as fast', ...comparisons.map(titleOf)], rows);
}

/** The README's summary. */
export function headline(results: Results): string {
  const speed = partOf(results, 'speed');
  const row = (label: string, title: string): string[] => {
    const comparison = findComparison(speed, title);
    return [label, ratioOf(comparison, 'median'), rangeOf(comparison)];
  };
  const count = speed.workloads.filter(({ validInput }) => validInput).length;
  const node = speed.conditions.node.split('.')[0];
  return table(
    [`Times as fast, on ${count} workloads of valid input (Node ${node})`, 'Median', 'Range'],
    [
      row('Without `eval`, against decoders', 'decant against decoders'),
      row('Without `eval`, against valibot', 'decant against valibot'),
      row('Without `eval`, against zod', 'decant against zod'),
      row('After `autoCompile()`, against zod', 'decant-auto against zod'),
      row(
        'With `compile`, against the faster of sury and compiled zod',
        'decant-compiled against sury or zod-compiled',
      ),
    ],
  );
}

/** Each target of the benchmark, and whether it was met. */
export function targets(results: Results): string {
  const rows = partOf(results, 'speed').comparisons.flatMap((comparison) =>
    comparison.results.flatMap(({ measure, ratio, workload, target, met }) => {
      if (target === undefined) return [];
      const what = measure === 'worst' ? `worst (\`${workload}\`)` : measure;
      return [[titleOf(comparison), what, times(ratio), `${target}×`, met ? 'met' : '**missed**']];
    }),
  );
  return table(['Times as fast', 'Measure', 'Ratio', 'Target', 'Verdict'], rows);
}

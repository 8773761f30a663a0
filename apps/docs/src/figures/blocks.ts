import { duration, rounded, times, whole } from './numbers.js';
import type { Part, Results } from './results.js';

export const CHART_FILE = 'speed.svg';

const MEASURES = {
  mean: 'Mean',
  trimmed: 'Without the best workload',
  worst: 'Worst workload',
  invalid: 'Invalid input',
};

type Comparison = Part<'speed'>['comparisons'][number];
type Row = readonly string[];

function table(header: Row, rows: readonly Row[]): string {
  const alignment = header.map((_, column) => (column === 0 ? '---' : '--:'));
  return [header, alignment, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const megabytes = (bytes: number): string => `${rounded(bytes / 1e6)} MB`;

function versus({ subject, against }: Comparison): string {
  return `${subject} against ${against.join(' or ')}`;
}

function partOf<Name extends keyof Results>(results: Results, name: Name): Part<Name> {
  const part = results[name];
  if (!part) throw new Error(`The results have no part ${name}. Run the benchmark with it.`);
  return part;
}

function conditions(results: Results): string {
  const { conditions, rounds, libraries } = partOf(results, 'speed');
  const { date, node, platform, cores, cpu, quick } = conditions;
  const other = results.otherNode;
  const peers = libraries.filter(({ id }) => !/^decant|-(?:compiled|guard)$/.test(id));
  return [
    `Measured on ${date} on ${platform}, ${cores} cores of ${cpu}: ${rounds} ${quick ? 'quick ' : ''}rounds on Node ${node}`,
    other ? `, and ${other.rounds} on Node ${other.conditions.node}` : '',
    `. The peers are ${peers.map(({ id, version }) => `${id} ${version}`).join(', ')}.`,
  ].join('');
}

function cell(comparison: Comparison | undefined, name: string): string {
  const result = comparison?.results.find(({ measure }) => measure === name);
  if (!result) return '–';
  const { ratio, workload, target, met } = result;
  const where = name === 'worst' ? ` on ${workload}` : '';
  const verdict = target === undefined ? '' : ` (${met ? 'target' : '**misses**'} ${target}×)`;
  return times(ratio) + where + verdict;
}

function targets(results: Results): string {
  const { otherNode } = results;
  const rows = partOf(results, 'speed').comparisons.map((comparison) => {
    const other = otherNode?.comparisons.find((each) => versus(each) === versus(comparison));
    return [
      versus(comparison),
      ...Object.keys(MEASURES).map((name) => cell(comparison, name)),
      ...(otherNode ? [cell(other, 'mean')] : []),
    ];
  });
  const last = otherNode ? [`Mean on Node ${otherNode.conditions.node.split('.')[0]}`] : [];
  return table(['Times as fast', ...Object.values(MEASURES), ...last], rows);
}

function waiting(results: Results): string {
  const { decant, zod, valibot } = partOf(results, 'async').nanoseconds;
  return `An order with one async field takes ${duration(decant)}, against ${duration(zod)} in zod and ${duration(valibot)} in valibot.`;
}

function size(results: Results): string {
  const { bundles, instantiations } = partOf(results, 'counts');
  return [
    `A program that verifies an object of four fields is ${whole(bundles.single.gzipped)} bytes minified and gzipped, against ${whole(bundles.decoders.gzipped)} with \`decoders\`.`,
    `Type-checking 100 objects of 10 fields takes ${whole(instantiations.decant)} instantiations, against ${whole(instantiations.decoders)}.`,
  ].join(' ');
}

function scaling(results: Results): string {
  const { cases, failed, heapMegabytes } = partOf(results, 'scaling');
  const worst = (growth: 'timeGrowth' | 'memoryGrowth', what: string): string => {
    const found = cases.reduce((most, each) => (each[growth] > most[growth] ? each : most));
    return `${rounded(found[growth])} times the ${what} (${found.id})`;
  };
  const failures = failed.length > 0 ? ` These **failed**: ${failed.join('; ')}.` : '';
  return `In ${cases.length} cases of large and hostile input, with a heap of ${heapMegabytes} MB, ten times the input costs at worst ${worst('timeGrowth', 'time')} and ${worst('memoryGrowth', 'memory')}.${failures}`;
}

function text(results: Results): string {
  const { parseJson, jsonLines } = partOf(results, 'io');
  const costs = parseJson.map(
    (each) => each.parseJsonNanoseconds / each.parseThenDecodeNanoseconds,
  );
  const streams = jsonLines
    .filter(({ reader }) => reader === 'parseJsonLines')
    .map(
      ({ bytes, bytesPerSecond, liveBytes }) =>
        ` \`parseJsonLines\` reads ${megabytes(bytes)} at ${megabytes(bytesPerSecond)} a second, and holds at most ${megabytes(Math.max(...liveBytes))}.`,
    );
  return `\`parseJson\` takes at most ${times(Math.max(...costs))} the time of \`JSON.parse\` and \`decode\`.${streams.join('')}`;
}

/** The Markdown that a marker can ask for. */
export const blocks: ReadonlyMap<string, (results: Results) => string> = new Map([
  ['conditions', conditions],
  ['chart', () => `![The mean speed of each library](${CHART_FILE})`],
  ['targets', targets],
  ['async', waiting],
  ['size', size],
  ['scaling', scaling],
  ['text', text],
]);

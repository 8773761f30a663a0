import { duration, markedDuration, NOISY, rounded, whole } from './numbers.js';
import type { Part, Results } from './results.js';

export const CHART_FILE = 'speed.svg';

const MEASURES = {
  mean: 'Geometric mean',
  worst: 'Worst workload',
  invalid: 'Invalid input',
  build: 'Build and decode once',
};

type Row = readonly string[];

function table(header: Row, rows: readonly Row[]): string {
  const alignment = header.map((_, column) => (column === 0 ? '---' : '--:'));
  return [header, alignment, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

const times = (ratio: number): string => `${rounded(ratio)}×`;
const megabytes = (bytes: number): string => `${rounded(bytes / 1e6)} MB`;

function versus({ subject, against }: Part<'speed'>['comparisons'][number]): string {
  return `${subject} against ${against.length > 1 ? 'the faster of ' : ''}${against.join(' and ')}`;
}

function conditions({ conditions, rounds }: Part<'speed'>): string {
  const { date, node, platform, cores, cpu, quick } = conditions;
  const run = quick ? ' of a quick run' : '';
  return `Measured on ${date} with Node ${node} on ${platform}, ${cores} cores of ${cpu}. Each time is the geometric mean of ${rounds} rounds${run}.`;
}

function durations({ workloads, libraries }: Part<'speed'>): string {
  const rows = libraries.map(({ id, figures }) => [
    id,
    ...workloads.map(({ id }) => figures[id]).map((each) => (each ? markedDuration(each) : '–')),
  ]);
  const legend = `† Returns its input, not a copy. ‡ The rounds spread over ${NOISY * 100}%. – Cannot do it.`;
  return `${table(['Time for one input', ...workloads.map(({ id }) => id)], rows)}\n\n${legend}`;
}

function ratios({ workloads, comparisons }: Part<'speed'>): string {
  const rows = workloads.map(({ id }) => [
    id,
    ...comparisons.map(({ ratios }) => ratios[id]).map((ratio) => (ratio ? times(ratio) : '–')),
  ]);
  return table(['Times as fast', ...comparisons.map(versus)], rows);
}

function targets({ comparisons }: Part<'speed'>): string {
  const rows = comparisons.map((comparison) => [
    versus(comparison),
    ...Object.keys(MEASURES).map((name) => {
      const result = comparison.results.find(({ measure }) => measure === name);
      if (!result) return '–';
      const { ratio, workload, target, met } = result;
      const where = name === 'worst' ? ` on ${workload}` : '';
      const verdict = target === undefined ? '' : ` (${met ? 'target' : '**misses**'} ${target}×)`;
      return times(ratio) + where + verdict;
    }),
  ]);
  return table(['Times as fast', ...Object.values(MEASURES)], rows);
}

function libraries({ libraries }: Part<'speed'>): string {
  return libraries
    .map(({ id, version, notes }) => `- **${id}** ${version}. ${notes.join(' ')}`)
    .join('\n');
}

function size({ bundles: { single, all, decoders } }: Part<'counts'>): string {
  const named = Object.entries({ 'single packages': single, '`@decant/all`': all, decoders });
  const rows = named.map(([name, { minified, gzipped }]) => [
    name,
    whole(minified),
    whole(gzipped),
  ]);
  return table(['Imported from', 'Minified bytes', 'Gzipped bytes'], rows);
}

function types({ instantiations }: Part<'counts'>): string {
  const rows = Object.entries(instantiations).map(([name, count]) => [name, whole(count)]);
  return table(['Library', 'Type instantiations'], rows);
}

function scaling({ cases, failed }: Part<'scaling'>): string {
  const rows = cases.map(({ id, unit, large, timeGrowth, memoryGrowth, met }) => [
    met ? id : `${id} (**misses** its limit)`,
    `${whole(large.size)} ${unit}`,
    duration(large.nanoseconds),
    times(timeGrowth),
    times(memoryGrowth),
  ]);
  const failures = failed.map((id) => [`${id} (**failed**)`, '–', '–', '–', '–']);
  const header = ['Case', 'Size', 'Time', 'Time over a tenth’s', 'Memory over a tenth’s'];
  return table(header, [...rows, ...failures]);
}

function jsonLines({ jsonLines }: Part<'io'>): string {
  const rows = jsonLines.map(({ reader, bytes, bytesPerSecond, liveBytes }) => [
    reader,
    ...[bytes, bytesPerSecond, Math.max(...liveBytes)].map(megabytes),
  ]);
  return table(['Reader', 'Read', 'In a second', 'Most memory held'], rows);
}

function parseJson({ parseJson }: Part<'io'>): string {
  const rows = parseJson.map(({ text, parseJsonNanoseconds, parseThenDecodeNanoseconds }) => [
    text,
    ...[parseJsonNanoseconds, parseThenDecodeNanoseconds].map(duration),
  ]);
  return table(['JSON text', '`parseJson`', '`JSON.parse` and `decode`'], rows);
}

function from<Name extends keyof Results>(name: Name, write: (part: Part<Name>) => string) {
  return (results: Results): string => {
    const part = results[name];
    if (!part) throw new Error(`The results have no part ${name}. Run the benchmark with it.`);
    return write(part);
  };
}

/** The Markdown that a marker can ask for. */
export const blocks: ReadonlyMap<string, (results: Results) => string> = new Map([
  ['conditions', from('speed', conditions)],
  ['chart', from('speed', () => `![Speed of each library on each workload](${CHART_FILE})`)],
  ['times', from('speed', durations)],
  ['ratios', from('speed', ratios)],
  ['targets', from('speed', targets)],
  ['libraries', from('speed', libraries)],
  ['size', from('counts', size)],
  ['types', from('counts', types)],
  ['scaling', from('scaling', scaling)],
  ['json-lines', from('io', jsonLines)],
  ['parse-json', from('io', parseJson)],
]);

import { duration, megabytes, rounded, times, whole } from './numbers.js';
import { headline, ratios, targets, workloads } from './ratios.js';
import { partOf, type Part, type Results } from './results.js';
import { table } from './table.js';
import { cli, files } from './tools.js';

export const CHART_FILE = 'speed.svg';

function conditions(results: Results): string {
  const { conditions, rounds, libraries } = partOf(results, 'speed');
  const { date, node, platform, cores, cpu, quick } = conditions;
  const other = results.otherNode;
  const peers = libraries.filter(({ id }) => !/^decant|^baseline|-(?:compiled|guard)$/.test(id));
  return [
    `Measured on ${date} on ${platform}, ${cores} cores of ${cpu}: ${rounds} ${quick ? 'quick ' : ''}rounds on Node ${node}`,
    other ? `, and ${other.rounds} on Node ${other.conditions.node}` : '',
    `. The peers are ${peers.map(({ id, version }) => `${id} ${version}`).join(', ')}.`,
  ].join('');
}

function waiting(results: Results): string {
  const { decant, zod, valibot } = partOf(results, 'async').nanoseconds;
  return `An order with one async field takes ${duration(decant)}, against ${duration(zod)} in zod and ${duration(valibot)} in valibot.`;
}

interface Size {
  readonly gzipped: number;
}

const kilobytes = ({ gzipped }: Size): string => `${(gzipped / 1000).toFixed(1)} kB`;

function size(results: Results): string {
  const { bundles, instantiations } = partOf(results, 'counts');
  const { small, form, tiny } = bundles;
  const programs = table(
    ['Minified and gzipped', 'Decant', 'Peers'],
    [
      ['An object of four fields, and `verify`', ...withPeers(small)],
      ['A form with `fromText`, a `check` and German messages', ...withPeers(form)],
      ['The object of four fields in `@decant/tiny`', ...withPeers(tiny)],
    ],
  );
  return `${programs}\n\nType-checking 100 objects of 10 fields takes ${whole(instantiations.decant)} instantiations, against ${whole(instantiations.decoders)} with \`decoders\`.`;
}

function withPeers({ decant, ...peers }: { decant: Size } & Record<string, Size>): string[] {
  const sizes = Object.entries(peers).map(([id, bundle]) => `${id} ${kilobytes(bundle)}`);
  return [kilobytes(decant), sizes.join(', ')];
}

/** The cells for Decant, zod and valibot in the README's comparison. */
function comparedSizes(sizes: Part<'counts'>['bundles']['form']): string[] {
  const zod = `${kilobytes(sizes.zod)}; mini ${kilobytes(sizes['zod-mini'])}`;
  return [kilobytes(sizes.decant), zod, kilobytes(sizes.valibot)];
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
  ['chart', () => `![The median speed of each library](${CHART_FILE})`],
  ['headline', headline],
  ['ratios', ratios],
  ['workloads', workloads],
  ['targets', targets],
  ['async', waiting],
  ['size', size],
  ['scaling', scaling],
  ['text', text],
  ['files', files],
  ['cli', cli],
]);

type Bundles = Part<'counts'>['bundles'];

/** The cells of the table rows that have these titles. A marker cannot stand inside a table. */
export const rows: ReadonlyMap<string, (bundles: Bundles) => string[]> = new Map([
  ['A small program, gzipped', ({ small }) => [...comparedSizes(small), kilobytes(small.decoders)]],
  ['A form in German, gzipped', ({ form }: Bundles) => [...comparedSizes(form), '–']],
]);

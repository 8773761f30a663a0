import { times } from './numbers.js';
import type { Part } from './results.js';

const MARGIN = 16;
const PANEL_WIDTH = 344;
const PANEL_HEADER = 54;
const ROW = 18;
const LABEL_WIDTH = 112;
const LONGEST_BAR = 168;

// The chart paints its own background, since the page's theme may differ from the system's.
const STYLE = `
    svg { --paper: #fff; --ink: #24292f; --faint: #59636e; --peer: #aeb6c0; --own: #b52a55 }
    @media (prefers-color-scheme: dark) {
      svg { --paper: #1b1b1f; --ink: #e6e6e3; --faint: #a5abb5; --peer: #5d646f; --own: #f58fac }
    }
    text { font: 12px system-ui, sans-serif; fill: var(--faint) }
    rect { fill: var(--peer) }
    .paper { fill: var(--paper) }
    .heading { font-size: 13px; font-weight: 600; fill: var(--ink) }
    .note { font-size: 11px }
    .own > * { fill: var(--own) }`;

function escape(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

type Speed = Part<'speed'>;

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Each library's median speed against `reference` on valid input, the fastest first. */
function mediansOf(
  { workloads, libraries }: Speed,
  reference: string,
): { id: string; ratio: number }[] {
  const base = libraries.find(({ id }) => id === reference)?.figures;
  if (!base) return [];
  const valid = workloads.filter(({ validInput }) => validInput);
  return libraries
    .map(({ id, figures }) => {
      const ratios = valid.flatMap((workload) => {
        const [theirs, own] = [base[workload.id], figures[workload.id]];
        return theirs && own ? theirs.nanoseconds / own.nanoseconds : [];
      });
      return { id, ratio: median(ratios) };
    })
    .sort((a, b) => b.ratio - a.ratio);
}

function panel(heading: string, speed: Speed, reference: string, column: number): string[] {
  const medians = mediansOf(speed, reference);
  const [fastest] = medians;
  if (!fastest) return [];
  const bars = medians.map(({ id, ratio }, row) => {
    const length = Math.max(1, Math.round((LONGEST_BAR * ratio) / fastest.ratio));
    const y = PANEL_HEADER + row * ROW;
    return [
      `    <g${id.startsWith('decant') ? ' class="own"' : ''}>`,
      `<text x="${LABEL_WIDTH - 6}" y="${y + 10}" text-anchor="end">${escape(id)}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="12" rx="2"/>`,
      `<text x="${LABEL_WIDTH + length + 6}" y="${y + 10}">${times(ratio)}</text></g>`,
    ].join('');
  });
  return [
    `  <g transform="translate(${MARGIN + column * PANEL_WIDTH} 0)">`,
    `    <text class="heading" y="26">${heading}</text>`,
    `    <text class="note" y="42">Times as fast as ${reference}, as a median over valid input</text>`,
    ...bars,
    '  </g>',
  ];
}

/** A bar for each library's median speed, with decoders and guards apart. */
export function drawChart(speed: Speed): string {
  const decoders = speed.libraries.filter(
    ({ id, areGuards }) => !areGuards && !id.startsWith('baseline'),
  );
  const guards = speed.libraries.filter(({ areGuards }) => areGuards);
  const width = 2 * PANEL_WIDTH + MARGIN;
  const height = PANEL_HEADER + Math.max(decoders.length, guards.length) * ROW + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '  <title>The median speed of each library</title>',
    `  <style>${STYLE}\n  </style>`,
    `  <rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    ...panel('Decoding', { ...speed, libraries: decoders }, 'zod', 0),
    ...panel('Guards', { ...speed, libraries: guards }, 'zod-guard', 1),
    '</svg>\n',
  ].join('\n');
}

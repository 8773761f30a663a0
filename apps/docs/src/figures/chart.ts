import { times } from './numbers.js';
import type { Part } from './results.js';

const MARGIN = 16;
const PANEL_WIDTH = 344;
const PANEL_HEADER = 54;
const ROW = 18;
const LABEL_WIDTH = 112;
const LONGEST_BAR = 168;

// It paints its own background, so it is readable also where the page's theme is not the system's.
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

/** The mean time of each library, the fastest first, on the valid-input workloads that all can do. */
function meansOf({ workloads, libraries }: Speed): { id: string; time: number }[] {
  const shared = workloads.filter(
    ({ id, validInput }) => validInput && libraries.every(({ figures }) => figures[id]),
  );
  return libraries
    .map(({ id, figures }) => {
      const logs = shared.map((workload) => Math.log(figures[workload.id]?.nanoseconds ?? NaN));
      return { id, time: Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length) };
    })
    .sort((a, b) => a.time - b.time);
}

function panel(heading: string, speed: Speed, column: number): string[] {
  const means = meansOf(speed);
  const [fastest, slowest] = [means[0], means.at(-1)];
  if (!fastest || !slowest) return [];
  const bars = means.map(({ id, time }, row) => {
    const length = Math.max(1, Math.round((LONGEST_BAR * fastest.time) / time));
    const y = PANEL_HEADER + row * ROW;
    return [
      `    <g${id.startsWith('decant') ? ' class="own"' : ''}>`,
      `<text x="${LABEL_WIDTH - 6}" y="${y + 10}" text-anchor="end">${escape(id)}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="12" rx="2"/>`,
      `<text x="${LABEL_WIDTH + length + 6}" y="${y + 10}">${times(slowest.time / time)}</text></g>`,
    ].join('');
  });
  return [
    `  <g transform="translate(${MARGIN + column * PANEL_WIDTH} 0)">`,
    `    <text class="heading" y="26">${heading}</text>`,
    `    <text class="note" y="42">Times as fast as ${escape(slowest.id)}, as a mean over valid input</text>`,
    ...bars,
    '  </g>',
  ];
}

/** A bar for each library's mean speed, with decoders and guards apart. */
export function drawChart(speed: Speed): string {
  const decoders = speed.libraries.filter(({ areGuards }) => !areGuards);
  const guards = speed.libraries.filter(({ areGuards }) => areGuards);
  const width = 2 * PANEL_WIDTH + MARGIN;
  const height = PANEL_HEADER + Math.max(decoders.length, guards.length) * ROW + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '  <title>The mean speed of each library</title>',
    `  <style>${STYLE}\n  </style>`,
    `  <rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    ...panel('Decoding', { ...speed, libraries: decoders }, 0),
    ...panel('Guards', { ...speed, libraries: guards }, 1),
    '</svg>\n',
  ].join('\n');
}

import { markedDuration } from './numbers.js';
import type { Part } from './results.js';

const COLUMNS = 2;
const MARGIN = 16;
const HEADER = 44;
const PANEL_WIDTH = 344;
const PANEL_HEADER = 50;
const ROW = 17;
const LABEL_WIDTH = 112;
const LONGEST_BAR = 152;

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

/** A panel of bars for each workload, the fastest library first. */
export function drawChart({ workloads, libraries }: Part<'speed'>): string {
  const panelHeight = PANEL_HEADER + libraries.length * ROW;
  const width = COLUMNS * PANEL_WIDTH + MARGIN;
  const height = HEADER + Math.ceil(workloads.length / COLUMNS) * panelHeight;

  const panels = workloads.flatMap((workload, index) => {
    const entrants = libraries
      .flatMap(({ id, figures }) => {
        const figure = figures[workload.id];
        return figure ? { id, figure } : [];
      })
      .sort((a, b) => a.figure.nanoseconds - b.figure.nanoseconds);
    const best = entrants[0]?.figure.nanoseconds ?? 0;
    const bars = entrants.map(({ id, figure }, row) => {
      const length = Math.max(1, Math.round((LONGEST_BAR * best) / figure.nanoseconds));
      const y = 37 + row * ROW;
      return [
        `    <g${id.startsWith('decant') ? ' class="own"' : ''}>`,
        `<text x="${LABEL_WIDTH - 6}" y="${y + 10}" text-anchor="end">${escape(id)}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${y}" width="${length}" height="12" rx="2"/>`,
        `<text x="${LABEL_WIDTH + length + 6}" y="${y + 10}">${markedDuration(figure)}</text></g>`,
      ].join('');
    });
    const x = MARGIN + (index % COLUMNS) * PANEL_WIDTH;
    const y = HEADER + Math.floor(index / COLUMNS) * panelHeight;
    return [
      `  <g transform="translate(${x} ${y})">`,
      `    <text class="heading" y="13">${escape(workload.id)}</text>`,
      `    <text class="note" y="28">${escape(workload.title)}</text>`,
      ...bars,
      '  </g>',
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '  <title>Speed of each library on each workload</title>',
    `  <style>${STYLE}\n  </style>`,
    `  <rect class="paper" width="${width}" height="${height}" rx="8"/>`,
    `  <text x="${MARGIN}" y="26">A longer bar is faster; the label is the time for one input. † Returns its input, not a copy. ‡ Noisy.</text>`,
    ...panels,
    '</svg>\n',
  ].join('\n');
}

import { element, prettify } from 'soxtree';
import { formatRatio } from '../measure/table.js';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [920, 430, 70, 70, 28];
const colours = { ahead: '#1f77b4', behind: '#e08214', ink: '#1f2328', grid: '#d8dee4' };

const label = (x, y, anchor, content, style) =>
  element('text', { x, y, 'text-anchor': anchor, ...style }, content);
const upright = (x, y1, y2, stroke) => element('line', { x1: x, x2: x, y1, y2, stroke });

/** An SVG with a bar for each comparison, from 1 to its ratio on a logarithmic scale. */
export function chart(rows) {
  const powers = rows.map(({ all }) => Math.log2(all));
  const least = Math.floor(Math.min(0, ...powers));
  const most = Math.ceil(Math.max(1, ...powers));
  const xOf = (ratio) =>
    Math.round(LEFT + ((Math.log2(ratio) - least) / (most - least)) * (WIDTH - LEFT - RIGHT));
  const bottom = TOP + rows.length * ROW;

  const grid = Array.from({ length: most - least + 1 }, (_, i) => 2 ** (least + i)).map((ratio) => [
    upright(xOf(ratio), TOP, bottom, ratio === 1 ? colours.ink : colours.grid),
    label(xOf(ratio), bottom + 18, 'middle', `${ratio}×`),
  ]);
  const bars = rows.map(({ title, label: peer, all }, index) => {
    const y = TOP + index * ROW;
    return [
      label(16, y + 19, 'start', title.replaceAll('`', ''), { 'font-weight': 'bold' }),
      label(LEFT - 12, y + 19, 'end', peer),
      element('rect', {
        x: xOf(Math.min(1, all)),
        y: y + 6,
        width: Math.abs(xOf(all) - xOf(1)),
        height: ROW - 12,
        fill: all >= 1 ? colours.ahead : colours.behind,
      }),
      label(xOf(Math.max(all, 1)) + 7, y + 19, 'start', formatRatio(all)),
    ];
  });

  const heading = 'How many times as fast, or as lean, soxtree is';
  const height = bottom + 34;
  const svg = element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${WIDTH} ${height}`,
      'font-family': 'Helvetica, Arial, sans-serif',
      'font-size': 13,
      fill: colours.ink,
    },
    element('title', {}, heading),
    element('rect', { width: WIDTH, height, fill: 'white' }),
    label(16, 28, 'start', heading, { 'font-size': 17, 'font-weight': 'bold' }),
    label(16, 49, 'start', 'Logarithmic scale. Where a bar is orange, the peer is ahead.'),
    grid,
    bars,
  );
  return `${String(prettify(svg)).trimEnd()}\n`;
}

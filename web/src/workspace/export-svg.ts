// The graph as a picture that stands alone, in black on white.
import { svgElement } from '../shared/svg.js';
import type { Assessment, Standing } from './assessor.js';
import { type Box, columnLayout, graphLayout, type Size, suitsRanks } from './layout.js';
import { BADGES, footnote, heading, type Tone } from './wording.js';
import type { Node, Workspace } from './workspace.js';

const FONT = "'STIX Two Text', Cambria, Georgia, serif";
const INK = '#22201c';
const TONES: Record<Tone, string> = {
  plain: '#625d53',
  good: '#22643c',
  warn: '#7a5200',
  bad: '#a02f24',
};
const PADDING = 10;
const WIDEST_LINE = 250;
const LEADING = 1.35;
/** The reader's font may be wider than the one that is measured here. */
const SPARE = 1.06;

interface Line {
  text: string;
  size: number;
  colour: string;
  width: number;
}

export function workspaceSvg(workspace: Workspace, assessment: Assessment): string {
  const standings = [...assessment.standings.values()];
  const lines = new Map(standings.map((s) => [s.node.id, linesOf(s, workspace, assessment)]));
  const sizeOf = (node: Node) => sizeAround(lines.get(node.id) ?? []);
  const layOut = suitsRanks(workspace.nodes) ? graphLayout : columnLayout;
  const { width, height, boxes, arrows } = layOut(workspace.nodes, sizeOf);

  const picture = svgElement('svg', { viewBox: `0 0 ${width} ${height}`, width, height }, [
    svgElement('title', {}, [workspace.title || 'A workspace']),
    svgElement('rect', { width, height, fill: 'white' }),
    svgElement(
      'marker',
      { id: 'head', markerWidth: 9, markerHeight: 8, refX: 7, refY: 4, orient: 'auto' },
      [svgElement('path', { d: 'M0,0 L8,4 L0,8 z', fill: TONES.plain })],
    ),
    ...arrows.map(({ path }) =>
      svgElement('path', {
        d: path,
        fill: 'none',
        stroke: TONES.plain,
        'marker-end': 'url(#head)',
      }),
    ),
    ...standings.flatMap((standing) => {
      const box = boxes.get(standing.node.id);
      return box ? drawNode(standing, box, lines.get(standing.node.id) ?? []) : [];
    }),
  ]);
  return new XMLSerializer().serializeToString(picture);
}

function linesOf(standing: Standing, workspace: Workspace, assessment: Assessment): Line[] {
  const { node, state, statement } = standing;
  const { text, tone } = BADGES[state];
  return [
    ...wrap(`${heading(node, workspace)} · ${text}`, 12, TONES[tone]),
    ...wrap(statement?.formula ?? node.formula, 15, INK),
    ...wrap(footnote(standing, assessment), 12, TONES.plain),
  ];
}

function wrap(paragraph: string, size: number, colour: string): Line[] {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = `${size}px ${FONT}`;
  const widthOf = (text: string) => ruler?.measureText(text).width ?? (text.length * size) / 2;
  const texts: string[] = [];
  for (const word of paragraph.match(/\S+/g) ?? []) {
    const longer = `${texts.at(-1)} ${word}`;
    if (texts.length > 0 && widthOf(longer) <= WIDEST_LINE) texts[texts.length - 1] = longer;
    else texts.push(word);
  }
  return texts.map((text) => ({ text, size, colour, width: widthOf(text) * SPARE }));
}

function sizeAround(lines: Line[]): Size {
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  const height = lines.reduce((sum, line) => sum + line.size * LEADING, 0);
  return { width: Math.ceil(width) + 2 * PADDING, height: Math.ceil(height) + 2 * PADDING };
}

function drawNode({ node, state }: Standing, box: Box, lines: Line[]): Element {
  const fill = node.kind === 'assumption' ? '#f2eee4' : 'white';
  let y = box.y + PADDING / 2;
  const texts = lines.map(({ text, size, colour }) => {
    y += size * LEADING;
    return svgElement('text', { x: box.x + PADDING, y, 'font-size': size, fill: colour }, [text]);
  });
  const frame = svgElement('rect', { ...box, rx: 5, fill, stroke: TONES[BADGES[state].tone] });
  return svgElement('g', { 'font-family': FONT }, [frame, ...texts]);
}

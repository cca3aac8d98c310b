// The graph as a picture that stands alone, in black on white.
import { listSection, type Section } from '../export/section.js';
import { pictureWith } from '../export/svg.js';
import { logicSentence } from '../shared/logics.js';
import { SVG_FONT, svgElement, wrappedLines } from '../shared/svg.js';
import type { Assessment, Standing } from './assessor.js';
import { type Box, columnLayout, graphLayout, type Size, suitsRanks } from './layout.js';
import { BADGES, explanation, footnote, heading, remarks, summary, type Tone } from './wording.js';
import type { Node, Workspace } from './workspace.js';

const INK = '#22201c';
const TONES: Record<Tone, string> = {
  plain: '#625d53',
  good: '#22643c',
  warn: '#7a5200',
  bad: '#a02f24',
};
const PADDING = 10;
const WIDEST_LINE = 265;
const LEADING = 1.35;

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

  const graph = svgElement('svg', { viewBox: `0 0 ${width} ${height}`, width, height }, [
    svgElement(
      'marker',
      { id: 'head', markerWidth: 9, markerHeight: 8, refX: 7, refY: 4, orient: 'auto' },
      [svgElement('path', { d: 'M0,0 L8,4 L0,8 z', fill: TONES.plain })],
    ),
    ...arrows.map(({ path, premise, claim }) =>
      svgElement('path', {
        d: path,
        fill: 'none',
        stroke: TONES.plain,
        'stroke-dasharray': assessment.standings.get(claim.id)?.unneeded?.includes(premise)
          ? '4 4'
          : 'none',
        'marker-end': 'url(#head)',
      }),
    ),
    ...standings.flatMap((standing) => {
      const box = boxes.get(standing.node.id);
      return box ? drawNode(standing, box, lines.get(standing.node.id) ?? []) : [];
    }),
  ]);
  return pictureWith(graph, workspace.title || 'A workspace', sectionsOf(workspace, assessment));
}

/** What the page shows around the graph, and beside it for the node that is chosen. */
function sectionsOf(workspace: Workspace, assessment: Assessment): Section[] {
  const { exercise } = workspace;
  const allowed = assessment.justifications.filter(({ id }) => exercise?.allowed.includes(id));
  const notes = [...assessment.standings.values()].map((standing) => {
    const { node, statement } = standing;
    const reading =
      statement && statement.english !== statement.formula ? [`${statement.english}.`] : [];
    return [
      `${node.label}:`,
      ...reading,
      explanation(standing, assessment),
      ...remarks(standing),
    ].join(' ');
  });
  return [
    ...(exercise?.instructions ? [{ title: 'Exercise', sentences: [exercise.instructions] }] : []),
    { sentences: [summary(workspace, assessment), logicSentence(workspace)] },
    ...listSection(
      'Justifications allowed',
      allowed.map(({ title }) => title),
    ),
    ...listSection('The formulas', notes),
  ];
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
  return wrappedLines(paragraph, size, WIDEST_LINE).map((line) => ({ ...line, size, colour }));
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
  return svgElement('g', { 'font-family': SVG_FONT }, [frame, ...texts]);
}

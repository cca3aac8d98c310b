// A model as SVG, for the page and for saving.
import { svgElement } from '../shared/svg.js';
import {
  type Arrow,
  type Block,
  FONT_FAMILY,
  FONT_SIZE,
  LABEL_SIZE,
  layOut,
  LINE_HEIGHT,
  LOOP_REACH,
  type PlacedWorld,
  type Point,
  worldTitle,
} from './layout.js';
import type { Sketch } from './sketch.js';

/** For a saved picture. The page recolours each shape by its data-fill and data-stroke. */
const COLOURS = {
  paper: '#ffffff',
  sheet: '#ffffff',
  ink: '#22201c',
  muted: '#625d53',
  edge: '#8c8677',
  accent: '#24508f',
  bad: '#a02f24',
};

type Colour = keyof typeof COLOURS;
type Attributes = Record<string, string | number> & { fill?: Colour | 'none'; stroke?: Colour };

export function drawModel(sketch: Sketch, description: string, room: number): SVGElement {
  const { width, height, worlds, arrows, clusters } = layOut(sketch, room);
  const isOnPath = (from: number, to: number) =>
    sketch.path.some((world, i) => world === from && sketch.path[i + 1] === to);
  const colourOf = (from: number, to: number): Colour => (isOnPath(from, to) ? 'bad' : 'muted');

  const size = { viewBox: `0 0 ${width} ${height}`, width, height };
  return element('svg', { ...size, role: 'img', 'font-family': FONT_FAMILY }, [
    element('title', {}, [description]),
    element('rect', { width, height, fill: 'paper' }),
    ...clusters.flatMap(frame),
    ...arrows.flatMap((arrow) => line(curve(arrow), arrow.points, colourOf(arrow.from, arrow.to))),
    ...arrows
      .filter(({ isTwoWay }) => isTwoWay)
      .map(({ from, to, points }) => head([...points].reverse(), colourOf(to, from))),
    ...arrows.flatMap(({ label, from, to }) => [
      element('rect', { ...bounds(label), fill: 'paper' }),
      ...text(label, LABEL_SIZE, colourOf(from, to)),
    ]),
    ...worlds.map((world, position) =>
      element('g', {}, [...box(world, position), ...loop(world, colourOf(position, position))]),
    ),
  ]);
}

function frame(cluster: Block): SVGElement[] {
  const outline = { rx: 14, 'stroke-dasharray': '5 4' };
  const foot = cluster.y + cluster.height / 2 - LINE_HEIGHT;
  return [
    element('rect', { ...bounds(cluster), ...outline, fill: 'none', stroke: 'muted' }),
    ...text({ ...cluster, y: foot }, LABEL_SIZE, 'muted'),
  ];
}

function box(world: PlacedWorld, position: number): SVGElement[] {
  const isActual = position === 0;
  const outline = { rx: 9, 'stroke-width': isActual ? 1.8 : 1 };
  const lines = [worldTitle(world.name, position), ...world.lines];
  const [title, ...facts] = text({ ...world, lines }, FONT_SIZE, 'ink');
  if (!title) return [];
  paint(title, 'fill', isActual ? 'accent' : 'muted');
  title.setAttribute('font-style', 'italic');
  return [
    element('rect', {
      ...bounds(world),
      ...outline,
      fill: 'sheet',
      stroke: isActual ? 'accent' : 'edge',
    }),
    title,
    ...facts,
  ];
}

function loop({ x, y, width, loop: label }: PlacedWorld, colour: Colour): SVGElement[] {
  if (!label) return [];
  const side = x + width / 2;
  const far = side + (LOOP_REACH * 4) / 3;
  const path = `M${side},${y - 8} C${far},${y - 24} ${far},${y + 24} ${side},${y + 8}`;
  const ending = [
    { x: far, y: y + 20 },
    { x: side, y: y + 8 },
  ];
  return [...line(path, ending, colour), ...text(label, LABEL_SIZE, colour)];
}

/** Passes through each point, upright there, so that it runs through the middle of its label. */
function curve({ points }: Arrow): string {
  const segment = ({ x, y }: Point, i: number) => {
    const previous = points[i - 1];
    if (!previous) return `M${x},${y}`;
    const middle = (previous.y + y) / 2;
    const start = i === 1 ? previous.y : middle;
    const end = i === points.length - 1 ? y : middle;
    return `C${previous.x},${start} ${x},${end} ${x},${y}`;
  };
  return points.map(segment).join(' ');
}

function line(path: string, points: Point[], colour: Colour): SVGElement[] {
  const shaft = element('path', { d: path, fill: 'none', stroke: colour, 'stroke-width': 1.2 });
  return [shaft, head(points, colour)];
}

function head(points: Point[], colour: Colour): SVGElement {
  const [before, tip] = points.slice(-2) as [Point, Point];
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  const transform = `translate(${tip.x},${tip.y}) rotate(${angle})`;
  return element('path', { d: 'M0,0 L-9,-3.5 L-7,0 L-9,3.5 z', transform, fill: colour });
}

function text({ x, y, lines }: Block, size: number, fill: Colour): SVGElement[] {
  const first = y - ((lines.length - 1) * LINE_HEIGHT) / 2 + size * 0.3;
  const style = { 'font-size': size, 'text-anchor': 'middle', fill };
  return lines.map((line, i) =>
    element('text', { x, y: first + i * LINE_HEIGHT, ...style }, withSubscripts(line)),
  );
}

/** Elements, times and worlds are set as they are in formulas. */
function withSubscripts(line: string): (SVGElement | string)[] {
  return line
    .split(/(?<![\p{L}\p{N}_])([etw]\d+)(?![\p{L}\p{N}_])/u)
    .flatMap<SVGElement | string>((part, i) =>
      i % 2 === 0
        ? part
        : [
            element('tspan', { 'font-style': 'italic' }, [part.charAt(0)]),
            element(
              'tspan',
              { 'font-size': '72%', 'font-style': 'normal', 'baseline-shift': '-20%' },
              [part.slice(1)],
            ),
          ],
    );
}

function bounds({ x, y, width, height }: Block) {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function paint(shape: SVGElement, part: 'fill' | 'stroke', colour: Colour): void {
  shape.setAttribute(part, COLOURS[colour]);
  shape.dataset[part] = colour;
}

function element(name: string, attributes: Attributes, children: (Element | string)[] = []) {
  const made = svgElement(name, attributes, children);
  if (attributes.fill && attributes.fill !== 'none') paint(made, 'fill', attributes.fill);
  if (attributes.stroke) paint(made, 'stroke', attributes.stroke);
  return made;
}

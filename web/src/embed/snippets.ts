// The HTML that puts a problem into another page.
import { playground } from '#connect';
import { encodeLink } from '../shared/link.js';
import type { PageState } from '../shared/state.js';

export interface Appearance {
  height: number;
  /** Empty follows the reader's colour scheme. */
  theme: string;
  manual: boolean;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };
const escaped = (text: string, special = /[&<"]/g) =>
  text.replace(special, (c) => ENTITIES[c] ?? c);

function attributes(values: Record<string, string | number | boolean | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escaped(String(value))}"`))
    .join('');
}

export async function frameAddress(state: PageState, { theme, manual }: Appearance) {
  const address = new URL(playground ? 'embed.html' : '', playground ?? location.href);
  const flags = [!playground && 'embed', theme && `theme=${theme}`, manual && 'manual'];
  address.search = flags.filter(Boolean).join('&');
  // A teacher's own workspace may hold the solution, so it goes along only when it is what is shown.
  const workspace = state.view === 'workspace' ? state.workspace : undefined;
  address.hash = await encodeLink({ ...state, workspace });
  return address.href;
}

export function frameSnippet(src: string, { height }: Appearance): string {
  const size = { width: '100%', height, style: 'border: 0' };
  return `<iframe${attributes({ src, title: 'A logic problem', ...size, loading: 'lazy' })}></iframe>`;
}

/** There is none for a workspace, nor from the single file, which has no script beside it. */
export function elementSnippet(
  state: PageState,
  { theme, manual }: Appearance,
): string | undefined {
  if (!playground || state.view === 'workspace') return undefined;
  return [
    `<script${attributes({ src: new URL('gnomon-problem.js', playground).href, defer: true })}></script>`,
    `<gnomon-problem${attributes({ ...state.settings, theme, manual })}>`,
    escaped(state.text.trimEnd(), /&(?=\S)|</g),
    '</gnomon-problem>',
  ].join('\n');
}

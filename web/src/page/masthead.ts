// The top of the page: its name, its views and its tools.
import { playground } from '#connect';
import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../design/icons.js';

interface Tool {
  name: string;
  action: () => unknown;
}

interface View extends Tool {
  isShown: boolean;
}

/** The single file has no site beside it. */
function manualLink() {
  if (!playground) return nothing;
  return html`<a class="button quiet" href=${new URL('manual/index.html', playground).href}
    >Manual</a
  >`;
}

export function masthead(views: View[], tools: Tool[], switchColours: () => void): TemplateResult {
  const view = ({ name, action, isShown }: View) =>
    html`<button aria-pressed=${isShown} @click=${action}>${name}</button>`;
  const tool = ({ name, action }: Tool) =>
    html`<button class="quiet" @click=${action}>${name}</button>`;
  return html`<div class="masthead toolbar">
    <h1>${icon('gnomon')} Gnomon</h1>
    <nav class="views" aria-label="View">${views.map(view)}</nav>
    <div class="tools toolbar">
      ${manualLink()} ${tools.map(tool)}
      <button
        class="quiet"
        aria-label="Light or dark"
        title="Light or dark"
        @click=${switchColours}
      >
        ${icon('contrast')}
      </button>
    </div>
  </div>`;
}

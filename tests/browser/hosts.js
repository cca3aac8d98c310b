// Servers and links for the tests that put Gnomon into another site's page.
import { onTestFinished } from 'vitest';
import { encodeLink } from '../../web/src/shared/link.js';
import { serve } from './chromium.js';

export const OPEN_TO_ALL = { 'access-control-allow-origin': '*' };

/** A server of its own origin, until the test ends. */
export async function temporaryServer(options) {
  const server = await serve(options);
  onTestFinished(() => server.close());
  return server;
}

/** Opens a course page with this body, from a second origin. */
export async function openCoursePage(site, body, { headers, ...options } = {}) {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Logic 101</title>${body}`;
  const host = await temporaryServer({ root: 'none', files: { 'index.html': html }, headers });
  const page = await site.newPage(options);
  await page.goto(host.url);
  return page;
}

export const fragment = (state) => encodeLink({ text: '', settings: {}, place: {}, ...state });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

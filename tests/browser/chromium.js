// A real Chromium, and a static host on loopback for it to visit.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join, normalize } from 'node:path';
import { chromium } from 'playwright-core';

export const SITE = 'build/site';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/**
 * Serves `root` under `folder`. `files` adds or replaces files by name, `types` replaces content
 * types by extension, and `headers` go with every response. `requests` lists what was asked for.
 */
export async function serve({ root = SITE, folder = '/', files = {}, types = {}, headers } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(request.url);
    const path = new URL(request.url, 'http://localhost').pathname;
    const name = normalize(path.slice(folder.length) || 'index.html');
    try {
      if (!path.startsWith(folder)) throw new Error('outside the folder');
      const body = files[name] ?? (await readFile(join(root, name)));
      const type = { ...TYPES, ...types }[extname(name)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${folder}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** The first of these programs that is on PATH. */
export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error(`There is no ${names[0]} on PATH. "make test-tools" installs it.`);
  return found;
}

/** Starts the browser that the variable CHROMIUM names, or else the one on PATH. */
export function launch() {
  const executablePath =
    process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

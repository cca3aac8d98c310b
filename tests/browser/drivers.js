// Chromium, Firefox and WebKit behind one small interface:
//   goto(address), reload(), evaluate(expression, { inFrame }), drag(from, to), type(text), close()
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launch, onPath } from './chromium.js';

const SIZE = { width: 1280, height: 900 };

/** Playwright's pages and Puppeteer's agree on this much. */
function driverOf(browser, page) {
  return {
    async goto(address) {
      await page.goto('about:blank');
      await page.goto(address);
    },
    reload: () => page.reload(),
    evaluate: (expression, { inFrame } = {}) => page.frames()[inFrame ? 1 : 0].evaluate(expression),
    async drag(from, to) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function chromium() {
  const browser = await launch();
  return driverOf(browser, await browser.newPage({ viewport: SIZE }));
}

async function firefox() {
  const executablePath = onPath('firefox-esr', 'firefox');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: SIZE,
  });
  return driverOf(browser, await browser.newPage());
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKitGTK's WebDriver on a display of its own, and gives a way to send it commands. */
async function webDriver() {
  const port = await freePort();
  const command = [
    '--auto-servernum',
    '--server-args=-screen 0 1400x1100x24',
    onPath('WebKitWebDriver'),
    `--port=${port}`,
  ];
  const group = spawn(onPath('xvfb-run'), command, { detached: true, stdio: 'ignore' });
  const base = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${base}/status`).catch(() => undefined))) {
    if (group.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
    await pause(100);
  }
  async function send(path, body, method = 'POST') {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  return { send, stop: () => process.kill(-group.pid) };
}

async function webkit() {
  const { send, stop } = await webDriver();
  const { sessionId } = await send('/session', { capabilities: {} }).catch((error) => {
    stop();
    throw error;
  });
  const call = (path, ...rest) => send(`/session/${sessionId}${path}`, ...rest);
  const act = (type, actions) => call('/actions', { actions: [{ type, id: type, actions }] });
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  await call('/window/rect', SIZE);
  return {
    async goto(url) {
      await call('/url', { url: 'about:blank' });
      await call('/url', { url });
    },
    reload: () => call('/refresh', {}),
    async evaluate(expression, { inFrame } = {}) {
      await call('/frame', { id: null });
      if (inFrame) await call('/frame', { id: 0 });
      return call('/execute/sync', { script: `return (${expression})`, args: [] });
    },
    drag: (from, to) =>
      act('pointer', [
        moveTo(from),
        { type: 'pointerDown', button: 0 },
        moveTo(to),
        { type: 'pointerUp', button: 0 },
      ]),
    type: (text) =>
      act(
        'key',
        [...text.replaceAll('\n', '\uE007')].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      ),
    screenshot: async () => Buffer.from(await call('/screenshot', undefined, 'GET'), 'base64'),
    close: () => call('', undefined, 'DELETE').finally(stop),
  };
}

export const DRIVERS = { chromium, firefox, webkit };

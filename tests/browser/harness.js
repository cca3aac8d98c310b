// Runs the built site in a real Chromium, from a folder of a static host on loopback.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { delimiter, extname, join, normalize } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

export const SITE = "build/site";
export const STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
/** Long, for a loaded machine. No test waits this long unless it fails. */
export const PATIENCE_MS = 60_000;

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * Serves `root` under `folder`. `files` adds or replaces files by name, `types` replaces content
 * types by extension, and `headers` go with every response. `requests` lists what was asked for.
 */
export async function serve({ root = SITE, folder = "/", files = {}, types = {}, headers } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(request.url);
    const path = new URL(request.url, "http://localhost").pathname;
    const name = normalize(path.slice(folder.length) || "index.html");
    try {
      if (!path.startsWith(folder)) throw new Error("outside the folder");
      const body = files[name] ?? (await readFile(join(root, name)));
      const type = { ...TYPES, ...types }[extname(name)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${folder}`,
    requests,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Starts the browser that the variable CHROMIUM names, or else the one on PATH. */
export function launch() {
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("No chromium on PATH. Install it, or set CHROMIUM.");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/**
 * Call at the top of a test file. The site is served from a subfolder under the strict policy.
 * Each page has storage of its own, and an uncaught error or a breach of policy fails its test.
 */
export function useSite() {
  const contexts = [];
  const faults = [];
  const site = {
    /** A blank page. The options are those of Playwright's newContext. */
    async newPage(options = {}) {
      const context = await site.browser.newContext({
        viewport: { width: 1280, height: 800 },
        serviceWorkers: "block",
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("weberror", (error) => faults.push(error.error().message));
      context.on("console", (message) => {
        if (message.text().includes("Content Security Policy")) faults.push(message.text());
      });
      return context.newPage();
    },
    async open(address = "", options = {}) {
      const page = await site.newPage(options);
      await page.goto(site.server.url + address);
      return page;
    },
  };

  beforeAll(async () => {
    const headers = { "content-security-policy": STRICT_POLICY };
    site.server = await serve({ folder: "/course/logic/", headers });
    site.browser = await launch();
  }, PATIENCE_MS);
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  }, PATIENCE_MS);
  afterAll(async () => {
    await site.browser?.close();
    site.server?.close();
  }, PATIENCE_MS);
  return site;
}

export const textLink = (text) => `index.html#text=${encodeURIComponent(text)}`;

/** Waits until the status in a page, a frame or a locator matches. */
export const verdict = (scope, pattern) =>
  scope.getByRole("status").filter({ hasText: pattern }).first().waitFor();

/** `await eventually(() => page.title()).toBe("…")` */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** What axe-core finds serious or critical, one line for each element. */
export async function seriousFindings(page) {
  const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
  await page.evaluate(await readFile(axe, "utf8"));
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

export const scrollsSideways = (page) =>
  page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth");

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** What the engine says as it sets the document. It throws if there is an error. */
export function typeset(latex, engine = 'pdflatex') {
  const folder = mkdtempSync(join(tmpdir(), 'gnomon-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'proof.tex'), latex);
  const flags = ['-no-shell-escape', '-halt-on-error', '-interaction=nonstopmode'];
  return execFileSync(engine, [...flags, 'proof.tex'], { cwd: folder, encoding: 'utf8' });
}

// Work on an exercise that this browser has kept: which is put back, and how to get away from it.
import { html, nothing, type TemplateResult } from 'lit';
import { count, dated } from '../shared/words.js';

export interface EarlierWork<Value> {
  value: Value;
  student: string;
  saved: number;
  /** Whether the teacher has changed the exercise since. */
  isRevised: boolean;
  /** What the student added, in pieces that can be compared. */
  pieces: string[];
}

/** `all` has the newest first. After “This is not me”, that is blank, and nothing is put back. */
export function toPutBack<Value>(all: EarlierWork<Value>[]): EarlierWork<Value> | undefined {
  const work = all.find(({ isRevised }) => !isRevised) ?? all[0];
  return work && (work.student || work.pieces.length > 0) ? work : undefined;
}

export interface KeptWork<Value> {
  /** What is on the screen. */
  student: string;
  pieces: string[];
  putBack?: EarlierWork<Value>;
  all: EarlierWork<Value>[];
  startAfresh: (student: string) => void;
  choose: (work: EarlierWork<Value>) => void;
}

/** It stands above work that was put back. Otherwise it goes below, so that typing moves nothing. */
export function keptWork<Value>(kept: KeptWork<Value>): TemplateResult {
  const { student, pieces, putBack, startAfresh } = kept;
  const whose = student ? `The work of ${student}` : 'Your work';
  const sentence = putBack
    ? `${whose} from ${dated(putBack.saved)} is back.${putBack.isRevised ? ' The exercises have changed since, so check it.' : ''}`
    : `${whose}.`;
  const bar = html`<div class="toolbar small ${putBack ? 'note' : 'muted'}">
    <span class="sentence" role=${putBack ? 'status' : nothing}>${sentence}</span>
    <button class="quiet" @click=${() => startAfresh(student)}>Start afresh</button>
    <button class="quiet" @click=${() => startAfresh('')}>This is not me</button>
  </div>`;
  return html`${student || pieces.length > 0 ? bar : nothing} ${otherWork(kept)}`;
}

/** Work that adds nothing to the present or to later work is left out. */
function otherWork<Value>({ student, pieces, all, choose }: KeptWork<Value>) {
  const others: EarlierWork<Value>[] = [];
  for (const work of all) {
    const isWithin = (later: { student: string; pieces: string[] }) =>
      (!work.student || work.student === later.student) &&
      work.pieces.every((piece) => later.pieces.includes(piece));
    if (work.pieces.length > 0 && ![{ student, pieces }, ...others].some(isWithin))
      others.push(work);
  }
  if (others.length === 0) return nothing;
  const entry = (work: EarlierWork<Value>) =>
    html`<p>
      <button class="link" @click=${() => choose(work)}>
        ${work.student || 'No name'}, ${dated(work.saved)}
      </button>
    </p>`;
  return html`<details class="small">
    <summary>This browser has ${count(others.length, 'other attempt')}</summary>
    ${others.map(entry)}
  </details>`;
}

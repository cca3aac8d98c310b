import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Drafts } from '../../web/src/page/drafts.ts';
import { stateBefore } from '../../web/src/page/versions.ts';
import withVersions from '../fixtures/page/draft-v1-versions.json';
import version1 from '../fixtures/page/draft-v1.json';

const plain = (text) => ({ text, settings: {}, place: {} });
const texts = (drafts) =>
  drafts
    .list()
    .map(({ state }) => state.text)
    .sort();

class Storage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

beforeEach(() => vi.stubGlobal('localStorage', new Storage()));

test('a draft of version 1 still opens, and what cannot be read is left alone', () => {
  localStorage.setItem('gnomon.draft.a', JSON.stringify(version1));
  localStorage.setItem('gnomon.draft.b', '{"version": 2}');
  localStorage.setItem('gnomon.draft.c', '{');
  expect(new Drafts().list()).toEqual([
    { id: 'a', saved: version1.saved, state: version1.state, earlier: [] },
  ]);
  expect(Object.keys(localStorage)).toHaveLength(3);
});

test('saving again replaces a draft, and emptying it removes it', () => {
  const drafts = new Drafts();
  const second = drafts.save(plain('two'), drafts.save(plain('one')));
  expect(texts(drafts)).toEqual(['two']);
  drafts.save(plain('\n'), second);
  expect(texts(drafts)).toEqual([]);
});

test('each version that stood for a while can be got back, and no other', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const drafts = new Drafts();
  let draft;
  for (const [text, stay] of [
    ['p', 900],
    ['p &', 200],
    ['p & "𝒜"', 900],
    ['"𝒝"', 200],
    ['"𝒝" | q', 900],
    ['', 0],
  ]) {
    draft = drafts.save(plain(text), draft);
    vi.advanceTimersByTime(stay);
  }
  const [{ state, earlier }] = new Drafts().list();
  const versions = earlier.map((_, place) => stateBefore(state, earlier, place + 1).text);
  expect(versions).toEqual(['"𝒝" | q', 'p & "𝒜"', 'p']);
});

test('a draft with versions and answers, as this release stores it, opens', () => {
  localStorage.setItem('gnomon.draft.a', JSON.stringify(withVersions));
  const [{ state, earlier }] = new Drafts().list();
  expect(state.handIn).toContain('student: Zoë');
  expect(stateBefore(state, earlier, 1).handIn).toContain('student: Z\n');
});

test('only the tab that began a draft writes over it', () => {
  const [left, right] = [new Drafts(), new Drafts()];
  right.save(plain('right'), left.save(plain('left')));
  expect(texts(left)).toEqual(['left', 'right']);
});

test('two tabs that change one draft both keep their work', () => {
  const [left, right] = [new Drafts('twin'), new Drafts('twin')];
  const common = left.save(plain('start'));
  left.save(plain('left'), common);
  right.save(plain('right'), common);
  expect(texts(left)).toEqual(['left', 'right']);
});

test('a draft that storage refuses is kept in memory, and stored once there is room', () => {
  const drafts = new Drafts();
  vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
    throw new Error('full');
  });
  const draft = drafts.save(plain('long'));
  expect([drafts.hasUnstored, texts(drafts)]).toEqual([true, ['long']]);
  drafts.save(plain('short'), draft);
  expect([drafts.hasUnstored, texts(new Drafts())]).toEqual([false, ['short']]);
});

import { beforeEach, expect, test, vi } from 'vitest';
import { Drafts } from '../../web/src/page/drafts.ts';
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
  expect(new Drafts().list()).toEqual([{ id: 'a', saved: version1.saved, state: version1.state }]);
  expect(Object.keys(localStorage)).toHaveLength(3);
});

test('saving again replaces a draft, and emptying it removes it', () => {
  const drafts = new Drafts();
  const second = drafts.save(plain('two'), drafts.save(plain('one')));
  expect(texts(drafts)).toEqual(['two']);
  drafts.save(plain('\n'), second);
  expect(texts(drafts)).toEqual([]);
});

test('two tabs that change one draft both keep their work', () => {
  const [left, right] = [new Drafts(), new Drafts()];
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

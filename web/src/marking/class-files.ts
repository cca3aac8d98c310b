// The texts in what a teacher drops: files, and the zips that course systems give.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { HandedFile } from '../../../wasm/src/protocol.js';
import { isZip, LARGEST_FILE_BYTES, textIn, TOO_LARGE } from '../shared/opening.js';
import { messageOf } from '../shared/words.js';

/** A course system's zip may hold a student's own. */
const DEEPEST_ZIP = 2;
const MOST_UNPACKED_BYTES = 500 * 2 ** 20;

const isHidden = (path: string) => /(^|\/)(\.|__MACOSX\/)|\/$/.test(path);
const skipped = (name: string, why: string): HandedFile => ({
  name,
  text: '',
  fault: `It ${why}.`,
});

/** A file that cannot be read is given with its fault. */
export async function handedFiles(files: File[]): Promise<HandedFile[]> {
  const reader = new Reader();
  for (const file of files) {
    try {
      reader.read(file.name, new Uint8Array(await file.arrayBuffer()), 0);
    } catch {
      reader.found.push(skipped(file.name, 'could not be opened. If it is a folder, zip it'));
    }
  }
  return reader.found;
}

class Reader {
  readonly found: HandedFile[] = [];
  private room = MOST_UNPACKED_BYTES;

  read(name: string, bytes: Uint8Array, depth: number): void {
    try {
      if (isZip(name) && depth < DEEPEST_ZIP) this.unpack(name, bytes, depth);
      else this.found.push({ name, text: textIn(bytes) });
    } catch (error) {
      this.found.push(skipped(name, messageOf(error)));
    }
  }

  private unpack(zip: string, bytes: Uint8Array, depth: number): void {
    const folder = depth === 0 ? '' : `${zip}/`;
    const filter = ({ name, originalSize }: UnzipFileInfo) => {
      if (isHidden(name)) return false;
      const isSmall = originalSize <= LARGEST_FILE_BYTES;
      const fits = isSmall && originalSize <= this.room;
      if (fits) this.room -= originalSize;
      else this.found.push(skipped(folder + name, isSmall ? 'is past 500 MB in all' : TOO_LARGE));
      return fits;
    };
    let entries: [string, Uint8Array][];
    try {
      entries = Object.entries(unzipSync(bytes, { filter }));
    } catch {
      throw new Error('is a zip that cannot be unpacked');
    }
    if (entries.length === 0) throw new Error('is a zip with nothing to mark');
    entries.sort(([one], [other]) => one.localeCompare(other));
    for (const [name, content] of entries) this.read(folder + name, content, depth + 1);
  }
}

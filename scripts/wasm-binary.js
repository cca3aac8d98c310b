// Reads and renumbers the functions of a WebAssembly file, which Binaryen 108 cannot do in a
// chosen order. It knows only the instructions that wasm/CMakeLists.txt enables.

const SECTION = { function: 3, export: 7, start: 8, element: 9, code: 10 };
const HEADER_BYTES = 8;
const OPCODE = { branchTable: 0x0e, call: 0x10, float32: 0x43, float64: 0x44, prefix: 0xfc };
const LAST_CONVERSION = 7;
/** Ranges of opcodes, with how many numbers follow each. @type {[number, number, number][]} */
const OPERANDS = [
  [0x00, 0x01, 0], // unreachable, nop
  [0x02, 0x04, 1], // block, loop, if
  [0x05, 0x05, 0], // else
  [0x06, 0x09, 1], // try, catch, throw, rethrow
  [0x0b, 0x0b, 0], // end
  [0x0c, 0x0d, 1], // br, br_if
  [0x0f, 0x0f, 0], // return
  [0x11, 0x11, 2], // call_indirect
  [0x18, 0x18, 1], // delegate
  [0x19, 0x1b, 0], // catch_all, drop, select
  [0x20, 0x24, 1], // locals and globals
  [0x28, 0x3e, 2], // loads and stores
  [0x3f, 0x42, 1], // memory.size, memory.grow, integer constants
  [0x45, 0xc4, 0], // arithmetic
];

/** The file uses a part of WebAssembly that is not known here. */
export class Unsupported extends Error {}

class Reader {
  at = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  get atEnd() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes.readUInt8(this.at++);
  }

  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  }

  sized() {
    const size = this.number();
    return this.bytes.subarray(this.at, (this.at += size));
  }

  /** @template T @param {() => T} readItem */
  list(readItem) {
    return Array.from({ length: this.number() }, readItem);
  }
}

/** @param {number} value @returns {Buffer} */
const number = (value) =>
  value < 128 ? Buffer.of(value) : Buffer.of((value % 128) + 128, ...number(value >>> 7));
/** @param {Buffer} bytes */
const sized = (bytes) => Buffer.concat([number(bytes.length), bytes]);
/** @param {Buffer[]} items */
const list = (items) => Buffer.concat([number(items.length), ...items]);

/** @param {Buffer} wasm */
function sectionsOf(wasm) {
  const reader = new Reader(wasm.subarray(HEADER_BYTES));
  const sections = [];
  while (!reader.atEnd) sections.push({ id: reader.byte(), content: reader.sized() });
  return sections;
}

/** The code of each function that is not imported. @param {Buffer} wasm */
export function bodiesOf(wasm) {
  const code = sectionsOf(wasm).find(({ id }) => id === SECTION.code);
  const reader = new Reader(code?.content ?? number(0));
  return reader.list(() => reader.sized());
}

// Each of these reads one item, and calls `readFunction` where the number of a function is next.
/** @typedef {(reader: Reader, readFunction: () => void) => void} Walk */

/** @type {Walk} */
function walkInstruction(reader, readFunction) {
  const opcode = reader.byte();
  if (opcode === OPCODE.call) return readFunction();
  if (opcode === OPCODE.float32) return void (reader.at += 4);
  if (opcode === OPCODE.float64) return void (reader.at += 8);
  if (opcode === OPCODE.prefix && reader.number() <= LAST_CONVERSION) return;
  const range = OPERANDS.find(([first, last]) => first <= opcode && opcode <= last);
  const count = opcode === OPCODE.branchTable ? reader.number() + 1 : range?.[2];
  if (count === undefined) throw new Unsupported(`the opcode 0x${opcode.toString(16)}`);
  for (let i = 0; i < count; i++) reader.number();
}

/** @type {Walk} */
function walkBody(reader, readFunction) {
  reader.list(() => [reader.number(), reader.byte()]);
  while (!reader.atEnd) walkInstruction(reader, readFunction);
}

/** @type {Walk} */
function walkExports(reader, readFunction) {
  reader.list(() => {
    reader.sized();
    const isFunction = reader.byte() === 0;
    return isFunction ? readFunction() : reader.number();
  });
}

/** @type {Walk} */
function walkElements(reader, readFunction) {
  reader.list(() => {
    if (reader.byte() !== 0) throw new Unsupported('a passive table segment');
    // The offset: a constant, and an end.
    walkInstruction(reader, readFunction);
    reader.byte();
    reader.list(readFunction);
  });
}

/** @param {Buffer} bytes @param {Walk} walk @param {(old: number) => number} renumber */
function renumbered(bytes, walk, renumber) {
  const reader = new Reader(bytes);
  const pieces = [];
  let copied = 0;
  walk(reader, () => {
    pieces.push(bytes.subarray(copied, reader.at), number(renumber(reader.number())));
    copied = reader.at;
  });
  pieces.push(bytes.subarray(copied));
  return Buffer.concat(pieces);
}

/** @param {Buffer} wasm @param {number[]} order Each position in bodiesOf(wasm), once. */
export function reordered(wasm, order) {
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  if (WebAssembly.Module.customSections(module, 'name').length > 0) throw new Unsupported('names');
  const imports = WebAssembly.Module.imports(module);
  const first = imports.filter(({ kind }) => kind === 'function').length;
  const moves = new Map(order.map((old, position) => [first + old, first + position]));
  const renumber = (/** @type {number} */ old) => moves.get(old) ?? old;
  const inOrder = (/** @type {Buffer[]} */ items) => list(order.flatMap((i) => items[i] ?? []));

  const rewrite = (/** @type {number} */ id, /** @type {Buffer} */ content) => {
    const reader = new Reader(content);
    switch (id) {
      case SECTION.function:
        return inOrder(reader.list(() => number(reader.number())));
      case SECTION.code:
        return inOrder(reader.list(() => sized(renumbered(reader.sized(), walkBody, renumber))));
      case SECTION.export:
        return renumbered(content, walkExports, renumber);
      case SECTION.element:
        return renumbered(content, walkElements, renumber);
      case SECTION.start:
        throw new Unsupported('a start function');
      default:
        return content;
    }
  };
  const sections = sectionsOf(wasm).flatMap(({ id, content }) => [
    Buffer.of(id),
    sized(rewrite(id, content)),
  ]);
  return Buffer.concat([wasm.subarray(0, HEADER_BYTES), ...sections]);
}

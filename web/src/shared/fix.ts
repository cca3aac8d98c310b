// Applies the fix that comes with a hint or an error.
import type { Fix } from '../../../wasm/src/types.js';

/** The line ends that the prover knows. */
const LINE_END = /\r\n|[\n\r\u0085\u2028\u2029]/g;

export function withFix(text: string, { edits }: Fix): string {
  const ends = [...text.matchAll(LINE_END)];
  const lineStarts = [0, ...ends.map((end) => end.index + end[0].length)];
  // The prover counts code points, and a string counts UTF-16 units.
  const offsetOf = (line: number, column: number) => {
    let offset = lineStarts[line - 1] ?? text.length;
    for (let passed = 1; passed < column && offset < text.length; passed++) {
      offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  };
  let fixed = '';
  let copied = 0;
  for (const edit of edits) {
    fixed += text.slice(copied, offsetOf(edit.line, edit.column)) + edit.text;
    copied = offsetOf(edit.end_line, edit.end_column);
  }
  return fixed + text.slice(copied);
}

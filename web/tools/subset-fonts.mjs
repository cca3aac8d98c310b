// Cuts STIX Two down to the characters that the page sets, and writes web/src/design/fonts.
// The result is committed, so this is only run to add a character:
//   npm install --no-save subset-font @fontsource/stix-two-text @fontsource/stix-two-math
//   node web/tools/subset-fonts.mjs
import { readFile, writeFile } from 'node:fs/promises';
import subsetFont from 'subset-font';

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const latin = range(0x20, 0x7e) + range(0xa0, 0xff) + '‘’“”–—…';
const symbols = '¬∧∨→←↔↪⊃∀∃□◇⊥⊤⊢⊨=≠<>≤≥+−×∈∗′⟨⟩✓✗' + range(0x3b1, 0x3c9);

const cuts = [
  ['regular', 'stix-two-text', '400-normal', latin],
  ['italic', 'stix-two-text', '400-italic', latin],
  ['bold', 'stix-two-text', '600-normal', latin],
  ['symbols', 'stix-two-math', '400-normal', symbols],
];

for (const [name, family, face, characters] of cuts) {
  const whole = await readFile(
    `node_modules/@fontsource/${family}/files/${family}-latin-${face}.woff2`,
  );
  const cut = await subsetFont(whole, characters, { targetFormat: 'woff2', noLayoutClosure: true });
  await writeFile(`web/src/design/fonts/${name}.woff2`, cut);
}

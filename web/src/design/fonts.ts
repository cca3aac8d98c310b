// The page's type: subsets of STIX Two, under the licence in fonts/OFL.txt. They are added by
// script because a shadow root cannot declare a font.
import bold from './fonts/bold.woff2?url';
import italic from './fonts/italic.woff2?url';
import regular from './fonts/regular.woff2?url';
import symbols from './fonts/symbols.woff2?url';

const faces: [family: string, url: string, descriptors: FontFaceDescriptors][] = [
  ['Gnomon Text', regular, {}],
  ['Gnomon Text', italic, { style: 'italic' }],
  ['Gnomon Text', bold, { weight: '600' }],
  ['Gnomon Symbols', symbols, {}],
];

/** STIX leaves room for tall mathematics, and its text would sit high in a button. */
const METRICS = { ascentOverride: '90%', descentOverride: '24%', lineGapOverride: '0%' };

/** Call once. Until a font arrives, and if it never does, the reader's own serif stands in. */
export function loadFonts(): void {
  for (const [family, url, descriptors] of faces) {
    document.fonts.add(
      new FontFace(family, `url("${url}")`, { display: 'swap', ...METRICS, ...descriptors }),
    );
  }
}

// A SCORM 1.2 zip: the single file, with a set of exercises written into it.
import { playground } from '#connect';
import { strToU8, zipSync } from 'fflate';
import { titleOfSet } from '../marking/texts.js';
import { isServedLocally } from '../shared/link.js';
import { printable } from '../shared/words.js';

export interface Course {
  set: string;
  /** Of the playground that opens a link that is handed in. */
  address: string;
}

const COURSE_ID = 'gnomon-course';
const PAGE = 'index.html';

/** The one that this page was packed with, if any. */
export function courseInPage(): Course | undefined {
  const json = document.getElementById(COURSE_ID)?.textContent;
  return json ? (JSON.parse(json) as Course) : undefined;
}

/** A page that was opened from a disk cannot fetch itself, but still has all its parts. */
function thisPage(): string {
  const comments = [...document.childNodes].filter((node) => node instanceof Comment);
  const licences = comments.map(({ data }) => `<!--${data}-->`).join('');
  return `<!doctype html><html lang="en">${document.head.outerHTML}<body data-gnomon></body></html>${licences}`;
}

async function singleFile(): Promise<string> {
  if (!playground) return thisPage();
  const response = await fetch(new URL('gnomon.html', playground)).catch(() => undefined);
  const page = response?.ok ? await response.text() : '';
  if (!page.includes('data-gnomon')) {
    throw new Error('The file gnomon.html could not be fetched from this site. Are you online?');
  }
  return page;
}

function manifestOf(name: string): string {
  const title = printable(name).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="gnomon" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="exercises" identifierref="page"><title>${title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** `set` is the students' copy. */
export async function coursePackage(set: string): Promise<Uint8Array<ArrayBuffer>> {
  const address = playground && !isServedLocally() ? playground : '';
  const json = JSON.stringify({ set, address } satisfies Course).replaceAll('<', '\\u003c');
  const script = `<script type="application/json" id="${COURSE_ID}">${json}</script>`;
  const page = (await singleFile()).replace('</title>', (end) => end + script);
  const files = { 'imsmanifest.xml': strToU8(manifestOf(titleOfSet(set))), [PAGE]: strToU8(page) };
  return zipSync(files);
}

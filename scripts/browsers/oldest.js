// The oldest browsers that the site supports, and MDN's tables of what they can do.
import { createRequire } from 'node:module';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */

/** README.md and docs/playground.md name them too. */
export const OLDEST = { safari: '16.4', chrome: '111', firefox: '121' };

export const ESBUILD_TARGETS = Object.entries(OLDEST).map(([name, version]) => name + version);

/** @type {import('@mdn/browser-compat-data').CompatData} */
export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** @param {Feature} feature @param {string} browser @param {string} version */
function isSupported(feature, browser, version) {
  const name = /** @type {keyof typeof OLDEST} */ (browser);
  return [feature.__compat?.support[name] ?? []]
    .flat()
    .filter(({ prefix, flags, alternative_name }) => !prefix && !flags && !alternative_name)
    .some(({ version_added }) => Number(`${version_added}`.replace('≤', '')) <= Number(version));
}

/** A sentence if a supported browser lacks it. @param {string} name @param {Feature | undefined} feature */
export function supportFaults(name, feature) {
  if (!feature?.__compat) return [];
  const lacking = Object.entries(OLDEST)
    .filter(([browser, version]) => !isSupported(feature, browser, version))
    .map((browser) => browser.join(' '));
  return lacking.length > 0 ? [`${name} is not supported in ${lacking.join(', ')}.`] : [];
}

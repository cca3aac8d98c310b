// Local storage that may be blocked or full, as it is in a sandboxed frame or a private window.

const PREFIX = 'gnomon.';

/** The stored value, or undefined. Another release may have written it, so check its shape. */
export function readStored(key: string): unknown {
  try {
    const json = localStorage.getItem(PREFIX + key);
    return json === null ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Whether the value was stored. `undefined` removes it. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export const canStore = (): boolean =>
  writeStored('trial', true) && writeStored('trial', undefined);

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

// Hands text to the user, as a file or on the clipboard.

const RELEASE_AFTER_MS = 60_000;

/** A file name made from a title, which may hold anything. */
export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['problem'];
  return `${words.join('-').slice(0, 60)}.${extension}`;
}

export function download(name: string, content: BlobPart, type = 'text/plain'): void {
  const anchor = document.createElement('a');
  const charset = typeof content === 'string' ? ';charset=utf-8' : '';
  anchor.href = URL.createObjectURL(new Blob([content], { type: type + charset }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => {
    URL.revokeObjectURL(anchor.href);
  }, RELEASE_AFTER_MS);
}

/** Whether it worked: frames and pages without HTTPS may have no clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

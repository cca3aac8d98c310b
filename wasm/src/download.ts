// How much of the prover has come, for a page that shows it.

/** Sends `change` whenever `share` does. */
export const download = Object.assign(new EventTarget(), {
  /** From 0 to 1 while the prover is on its way. */
  share: undefined as number | undefined,
});

function report(share: number | undefined): void {
  download.share = share;
  download.dispatchEvent(new Event('change'));
}

/** `size` is that of the file itself. A header would give it as it was packed for the way. */
export async function followDownload(response: Promise<Response>, size: number): Promise<void> {
  report(0);
  try {
    const reader = (await response).clone().body?.getReader();
    let received = 0;
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      received += part.value.length;
      report(Math.min(1, received / size));
    }
  } catch {
    // Whoever wants the prover meets the same fault, and reports it.
  }
  report(undefined);
}

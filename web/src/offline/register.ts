// Asks the browser to keep the site for use without a connection.

/** Does nothing where service workers are refused: in a frame, from a file, or without HTTPS. */
export function startOffline(playground: string | undefined): void {
  if (!playground || window !== top) return;
  const script = new URL('offline.js', playground);
  const register = async () => navigator.serviceWorker.register(script);
  const start = () => void register().catch(() => {});
  // The page's own files come first.
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}

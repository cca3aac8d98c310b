// Serves build/site on this machine alone. PORT chooses the port; if it is taken, the next is used.
import { preview } from 'vite';

const server = await preview({
  configFile: false,
  appType: 'mpa',
  build: { outDir: 'build/site' },
  // With CORS, as on GitHub Pages, a frame works even in a sandbox that gives it no origin.
  preview: { host: '127.0.0.1', port: Number(process.env.PORT ?? 8000), cors: true },
});
console.log(`Gnomon is at ${server.resolvedUrls?.local[0]}`);

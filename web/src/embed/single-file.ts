// The one-file build is the playground, or with "?embed" in its address the compact view.
const isFrame = new URLSearchParams(location.search).has('embed');
void (isFrame ? import('./frame.js') : import('../main.js'));

// Tells a browser that is too old so. It is ES5, since it runs where the other scripts do not parse.

/** The newest things that Gnomon cannot do without. */
function isRecentEnough() {
  try {
    new RegExp('(?<=a)b');
    new DecompressionStream('deflate');
    return typeof WebAssembly.Tag === 'function' && CSS.supports('container-type', 'inline-size');
  } catch (error) {
    return false;
  }
}

function notice() {
  var paragraph = document.createElement('p');
  paragraph.setAttribute('role', 'alert');
  paragraph.style.margin = '1em';
  paragraph.textContent = [
    'This browser is too old for Gnomon. Please update it, or use another.',
    'Gnomon needs at least Safari ' + OLDEST.safari + ' (iOS ' + OLDEST.safari + '),',
    'Chrome or Edge ' + OLDEST.chrome + ', or Firefox ' + OLDEST.firefox + '.',
  ].join(' ');
  return paragraph;
}

function tell() {
  if (document.body.hasAttribute('data-gnomon')) {
    document.body.textContent = '';
    document.body.appendChild(notice());
  }
  [].forEach.call(document.querySelectorAll('gnomon-problem'), function (problem) {
    problem.insertBefore(notice(), problem.firstChild);
  });
}

if (!isRecentEnough()) {
  // The page's own script may get far enough to fill the body, so this waits until it has run.
  if (document.readyState === 'complete') tell();
  else addEventListener('load', tell);
  // In the element's script, this keeps the rest from running.
  throw new Error('This browser is too old for Gnomon.');
}

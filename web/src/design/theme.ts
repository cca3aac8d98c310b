// The design tokens. Only an outermost element includes them; the elements inside inherit.
import { css } from 'lit';

/** Follows the reader's colour scheme, unless the host has theme="light" or theme="dark". */
export const theme = css`
  :host {
    color-scheme: light dark;

    --paper: light-dark(#fbf9f4, #191a1d);
    --sheet: light-dark(#ffffff, #212327);
    --wash: light-dark(#f2eee4, #2a2c31);
    --ink: light-dark(#22201c, #e8e4da);
    --muted: light-dark(#625d53, #aba69b);
    --rule: light-dark(#e0dacb, #383a40);
    --edge: light-dark(#8c8677, #7a7c83);

    --accent: light-dark(#24508f, #9bbcf0);
    --accent-wash: light-dark(#e7eef8, #232f43);
    --good: light-dark(#22643c, #8bcf9f);
    --good-wash: light-dark(#e7f2e8, #1e3025);
    --bad: light-dark(#a02f24, #f2a096);
    --bad-wash: light-dark(#faeae6, #3a2423);
    --warn: light-dark(#7a5200, #e3bd6b);
    --warn-wash: light-dark(#fbf3dc, #362e1b);

    --serif: 'Gnomon Text', 'Gnomon Symbols', 'STIX Two Text', Cambria, Georgia, serif;
    --math: 'Gnomon Symbols', var(--serif);
    --sans: system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
    --mono:
      ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace;
    --radius: 5px;
    --shadow: 0 6px 28px light-dark(#2b241426, #00000080);

    color: var(--ink);
    font: 17px / 1.45 var(--serif);
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
`;

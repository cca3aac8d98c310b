// The design tokens. Only an outermost element includes them; the elements inside inherit.
import { css } from 'lit';

/**
 * Follows the reader's colour scheme, unless the host has theme="light" or theme="dark". Safari 16 has no
 * light-dark(), so of each pair one variable is empty, and the other is unset and gives its fallback.
 */
export const theme = css`
  :host {
    color-scheme: light;
    --if-light: initial;
    --if-dark: ;

    --paper: var(--if-light, #fbf9f4) var(--if-dark, #191a1d);
    --sheet: var(--if-light, #ffffff) var(--if-dark, #212327);
    --wash: var(--if-light, #f2eee4) var(--if-dark, #2a2c31);
    --ink: var(--if-light, #22201c) var(--if-dark, #e8e4da);
    --muted: var(--if-light, #625d53) var(--if-dark, #aba69b);
    --rule: var(--if-light, #e0dacb) var(--if-dark, #383a40);
    --edge: var(--if-light, #8c8677) var(--if-dark, #7a7c83);

    --accent: var(--if-light, #24508f) var(--if-dark, #9bbcf0);
    --accent-wash: var(--if-light, #e7eef8) var(--if-dark, #232f43);
    --good: var(--if-light, #22643c) var(--if-dark, #8bcf9f);
    --good-wash: var(--if-light, #e7f2e8) var(--if-dark, #1e3025);
    --bad: var(--if-light, #a02f24) var(--if-dark, #f2a096);
    --bad-wash: var(--if-light, #faeae6) var(--if-dark, #3a2423);
    --warn: var(--if-light, #7a5200) var(--if-dark, #e3bd6b);
    --warn-wash: var(--if-light, #fbf3dc) var(--if-dark, #362e1b);

    --serif: 'Gnomon Text', 'Gnomon Symbols', 'STIX Two Text', Cambria, Georgia, serif;
    --math: 'Gnomon Symbols', var(--serif);
    --sans: system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
    --mono:
      ui-monospace, 'SF Mono', Menlo, 'Cascadia Mono', Consolas, 'DejaVu Sans Mono', monospace;
    --radius: 5px;
    --shadow: 0 6px 28px var(--if-light, #2b241426) var(--if-dark, #00000080);

    color: var(--ink);
    font: 17px / 1.45 var(--serif);
  }
  :host([theme='dark']) {
    color-scheme: dark;
    --if-light: ;
    --if-dark: initial;
  }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme='light'])) {
      color-scheme: dark;
      --if-light: ;
      --if-dark: initial;
    }
  }
`;

import { css } from 'lit';

// CodeMirror's own rules are two classes deep, so these are three.
const text = css`
  .frame {
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--sheet);
  }
  .frame:has(.cm-focused) {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .frame .stand-in {
    display: block;
    box-sizing: border-box;
    width: 100%;
    min-height: 170px;
    max-height: max(260px, 56vh);
    padding: 10px 8px 10px 34px;
    border: 0;
    background: none;
    color: inherit;
    font: 14px / 1.65 var(--mono);
    font-variant-ligatures: none;
    resize: none;
  }
  .frame .cm-editor.cm-editor {
    max-height: max(260px, 56vh);
    outline: none;
  }
  .frame .cm-editor .cm-scroller {
    overflow: auto;
    font: 14px / 1.65 var(--mono);
    font-variant-ligatures: none;
  }
  .frame .cm-editor .cm-content {
    min-height: 170px;
    padding: 10px 8px 10px 0;
    outline: none;
    caret-color: var(--ink);
  }
  .frame .cm-editor .cm-line {
    padding-left: calc(6px + 1em);
    text-indent: -1em;
  }
  .frame .cm-editor .cm-gutters {
    border: 0;
    background: none;
    color: var(--muted);
    font-size: 11px;
    line-height: 23px;
  }
  .frame .cm-editor .cm-gutters .cm-gutterElement {
    min-width: 28px;
  }
  .frame .cm-editor .cm-placeholder {
    text-indent: 0;
    color: var(--muted);
  }
  .frame .cm-editor.cm-focused .cm-matchingBracket {
    background: var(--accent-wash);
    outline: 1px solid var(--accent);
  }
  .frame .cm-editor.cm-focused .cm-nonmatchingBracket {
    background: var(--bad-wash);
  }
  .frame .cm-editor .cm-snippetField {
    background: var(--accent-wash);
  }
  .comment {
    color: var(--muted);
    font: italic 16px / 1.3 var(--serif);
  }
  .title {
    font: 600 16px / 1.3 var(--serif);
  }
  .keyword {
    color: var(--bad);
    font-weight: 600;
  }
  .label {
    color: var(--good);
  }
  .connective {
    color: var(--accent);
  }
  .modal {
    color: var(--accent);
    font-weight: 700;
  }
  .quoted {
    color: var(--warn);
  }
  @media (min-width: 900px) {
    .frame .cm-editor.cm-editor {
      max-height: clamp(260px, 100vh - 290px, 680px);
    }
  }
  /* A phone zooms in on smaller text when it is touched. */
  @media (pointer: coarse) {
    .frame .cm-editor .cm-scroller {
      font-size: 16px;
      line-height: 1.45;
    }
  }
`;

const marks = css`
  .frame .cm-editor .cm-lintRange {
    padding: 0;
    background: var(--warn-wash);
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-decoration-color: var(--warn);
    text-decoration-thickness: 2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 3px;
  }
  .frame .cm-editor .cm-lintRange-error {
    background: var(--bad-wash);
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-color: var(--bad);
    text-decoration-thickness: 1px;
  }
  .frame .cm-editor .cm-lintPoint::after {
    border-bottom-color: var(--bad);
  }
  .frame .cm-editor .cm-tooltip {
    max-width: min(440px, 90vw);
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--sheet);
    box-shadow: var(--shadow);
    font-size: 15px;
  }
  .frame .cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul > li {
    padding: 3px 8px;
    font: 14px / 1.4 var(--mono);
  }
  .frame .cm-editor .cm-tooltip-autocomplete li[aria-selected] {
    background: var(--accent-wash);
    color: var(--ink);
  }
  .frame .cm-editor .cm-completionDetail {
    color: var(--muted);
    font-family: var(--serif);
  }
`;

const palette = css`
  .palette {
    display: flex;
    padding: 2px 4px;
    overflow-x: auto;
    scrollbar-width: thin;
    border-top: 1px solid var(--rule);
  }
  .palette button {
    flex: 0 1 32px;
    min-width: 28px;
    padding: 0;
    outline-offset: -2px;
    font: 16px / 1 var(--math);
  }
  .palette button.letter {
    font: 600 16px / 1 var(--serif);
  }
`;

export const editorStyles = [text, marks, palette];

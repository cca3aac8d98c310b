import { css } from 'lit';

export const playgroundStyles = css`
  :host {
    --margin: clamp(12px, 3vw, 40px);
    min-height: 100dvh;
    background: var(--paper);
  }
  header {
    border-bottom: 1px solid var(--rule);
  }
  .masthead,
  main {
    max-width: 1420px;
    margin: auto;
    padding-inline: var(--margin);
  }
  .masthead.toolbar {
    gap: 0 28px;
  }
  h1 {
    font-size: 24px;
    line-height: 52px;
  }
  h1 .icon {
    width: 21px;
    height: 21px;
    fill: var(--accent);
    stroke: none;
  }
  .views {
    display: flex;
    align-self: stretch;
    gap: 20px;
  }
  .views button,
  .views button:is(:hover, [aria-pressed='true']) {
    margin-bottom: -1px;
    padding: 2px 0 0;
    border-width: 0 0 2px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
    font-size: 16px;
  }
  .views button:is(:hover, [aria-pressed='true']) {
    color: var(--ink);
  }
  .views button[aria-pressed='true'] {
    border-color: var(--accent);
  }
  .tools.toolbar {
    gap: 2px;
    margin-left: auto;
  }
  .tools :is(button, .button) {
    font-size: 16px;
  }
  main {
    padding-block: 14px 60px;
  }
  .welcome.toolbar {
    justify-content: space-between;
    gap: 6px 24px;
    margin-bottom: 12px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--rule);
  }
  .welcome p {
    margin: 0;
  }
  .notices {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--paper);
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 12px;
    margin-top: 0;
  }
  .notice span {
    color: var(--ink);
    overflow-wrap: anywhere;
  }
  .spread {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 22px clamp(28px, 4vw, 60px);
  }
  @media (min-width: 900px) {
    .spread {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
      grid-template-rows: auto 1fr;
    }
    .outcome {
      grid-area: 1 / 2 / 3;
      padding-top: 2px;
    }
  }
  .spread.exercises {
    display: block;
  }
  .exercises gnomon-problem-pane {
    display: none;
  }
  .outcome h2 {
    font-size: 1.5em;
    overflow-wrap: anywhere;
  }
  gnomon-marks {
    margin-bottom: 22px;
  }
  @media (max-width: 700px) {
    .masthead.toolbar {
      column-gap: 12px;
    }
    h1 {
      flex: 1;
      font-size: 22px;
      line-height: 42px;
    }
    .tools.toolbar {
      flex-basis: 100%;
      justify-content: space-between;
      padding-bottom: 3px;
    }
    .tools :is(button, .button) {
      padding-inline: 4px;
    }
    .views button[aria-pressed] {
      margin-block: 5px;
    }
    main {
      padding-top: 6px;
    }
  }
  @media (max-width: 420px) {
    .tools :is(button, .button) {
      padding-inline: 1px;
      font-size: 14px;
    }
  }
  @media print {
    header,
    .welcome,
    gnomon-problem-pane {
      display: none;
    }
    .spread {
      display: block;
    }
  }
`;

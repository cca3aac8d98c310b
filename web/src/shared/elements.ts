// What every custom element here needs.
import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Registers an element, unless a second copy of the script on the same page already has. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** Tells the parent element something. The event does not bubble. */
export function emit(from: HTMLElement, type: string, detail?: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail }));
}

/** `@place-change=${withDetail((place: Place) => …)}` */
export const withDetail =
  <Detail>(handle: (detail: Detail) => unknown) =>
  (event: CustomEvent<Detail>): void =>
    void handle(event.detail);

/** Those chosen in a file input. It is cleared, or the same file could not be chosen again. */
export function takeFiles(event: Event): File[] {
  const input = event.target as HTMLInputElement;
  const files = [...(input.files ?? [])];
  input.value = '';
  return files;
}

type Declarations = Record<string, string | number>;

class Styled extends Directive {
  render(declarations: Declarations): Declarations | typeof noChange {
    return declarations;
  }

  override update(part: ElementPart, [declarations]: [Declarations]): typeof noChange {
    const { style } = part.element as HTMLElement;
    for (const [name, value] of Object.entries(declarations)) {
      style.setProperty(name, String(value));
    }
    return noChange;
  }
}

/**
 * `<div ${styled({ height: "3px" })}>`. A strict Content-Security-Policy refuses the style
 * attribute, and so Lit's styleMap, but allows this.
 */
export const styled = directive(Styled);

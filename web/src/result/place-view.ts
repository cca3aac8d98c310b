// What the views of a result share: the result, and the place in it that is open.
import { LitElement } from 'lit';
import type { Result } from '../../../wasm/src/types.js';
import { emit } from '../shared/elements.js';
import type { Place } from '../shared/state.js';

/** Emits `place-change`. */
export abstract class PlaceView extends LitElement {
  static override properties = {
    result: { attribute: false },
    place: { attribute: false },
    compact: { type: Boolean },
  };
  declare result: Result;
  declare place: Place;
  declare compact: boolean;

  constructor() {
    super();
    this.place = {};
  }

  protected move(place: Place): void {
    this.place = place;
    emit(this, 'place-change', place);
  }

  /** Passes on a move that was made in a view inside this one. */
  protected relay(event: CustomEvent<Place>): void {
    this.move(event.detail);
  }
}

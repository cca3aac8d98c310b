// A part of an export, apart from how a format writes it.
import type { Fitch, PartAssumption, Proof, Table } from '../../../wasm/src/types.js';

/** What it has is written in this order. */
export interface Section {
  title?: string;
  isMinor?: boolean;
  problem?: { assumptions: PartAssumption[]; question?: PartAssumption };
  sentences?: string[];
  /** A row of headings, and the other rows. */
  table?: string[][];
  truthTable?: Table;
  items?: string[];
  fitch?: Fitch;
  argumentOf?: Proof;
  stepsOf?: Proof;
}

/** No section at all if there are no items. */
export function listSection(title: string, items: string[] = [], isMinor = false): Section[] {
  return items.length > 0 ? [{ title, items, isMinor }] : [];
}

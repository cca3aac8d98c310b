// Below the graph: the selected claim's countermodel, or the proof of its step.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Model } from '../../../wasm/src/types.js';
import { modelSections } from '../export/evidence.js';
import '../model/model-view.js';
import '../proof/proof-view.js';
import { logicSentence } from '../shared/logics.js';
import type { Standing } from './assessor.js';
import { withLabels } from './steps.js';
import { remarks } from './wording.js';
import { nodeOf, type Workspace } from './workspace.js';

/** A proof that the step follows by other rules is withheld: it would give the answer away. */
export function evidence(standing: Standing, workspace: Workspace) {
  const { node, state, judgement } = standing;
  const { model, proof } = judgement?.result ?? {};
  const labels = node.from.map((id) => nodeOf(workspace, id)?.label ?? '');
  const labelled = (part: unknown) => guard([part, ...labels], () => withLabels(part, labels));
  if (state === 'refuted' && model) {
    const outline = () => [
      {
        sentences: [
          `The claim ${node.label} is refuted.`,
          ...remarks(standing),
          logicSentence(judgement?.result ?? workspace),
        ],
      },
      ...modelSections(withLabels(model, labels) as Model),
    ];
    return html`<section>
      <h3 class="caption">Countermodel to ${node.label}</h3>
      <gnomon-model .model=${labelled(model)} name=${node.label} .outline=${outline}></gnomon-model>
    </section>`;
  }
  if (judgement?.kind !== 'follows' || !proof) return nothing;
  return html`<details>
    <summary>The checked proof of this step</summary>
    <gnomon-proof compact .proof=${labelled(proof)} name=${node.label}></gnomon-proof>
  </details>`;
}

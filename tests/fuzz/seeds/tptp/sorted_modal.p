tff(s, logic, $modal == [$domains == $cumulative, $designation == $rigid, $terms == $local,
    $modalities == [$modal_axiom_K, $modal_axiom_T]]).
tff(t, type, dog: $tType).
tff(u, type, bites: (dog * $i) > $o).
tff(a, axiom-local, [.] ! [D: dog] : bites(D, me)).
tff(c, conjecture, {$dia} @ (? [D: dog] : bites(D, me))).

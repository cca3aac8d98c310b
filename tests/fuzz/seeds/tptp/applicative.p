thf(s, logic, ($modal) == ([$domains == $varying, $modalities == $modal_system_D])).
thf(r, type, r: $iType > $i > $o).
thf(f, type, f: $i > $i).
thf(g, conjecture, ![X: $i]: ({$forbidden(#'a')} @ (((r @ X) @ (f @ X)) = (~ ((f @ X) != X))))).

[{:assumptions {1 (forall [?x] (iff (R ?x b) (= ?x a))) 2 (Holds (not ?y))}
  :goal (R ?x b) :answer-variables [?x]}
 {:assumptions [(forall ?p (Knows! a ?p))] :goal (exists (x) (or Q (< (+ 1 2.5) (- x))))}]

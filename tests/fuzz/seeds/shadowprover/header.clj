(ns demo)
#_ {:goal Q}
{:meta {:name "a\tb"} :assumptions {1 "caf\u00e9" 2 (Not (Pos a))} :goal (ForAll [?x] (P ?x "s\""))}

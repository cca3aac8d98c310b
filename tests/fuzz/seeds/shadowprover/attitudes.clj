; two problems
{:name "Duty" :description "A \"duty\"."
 :assumptions {1 (Believes! a t1 (Ought! a t1 P (Q (* a)))), :h2 (Perceives! a t0 P)}
 :goal (Intends! a t1 (Q (* a)))}
#_{:goal P}
{:system S5 :goal (if (pos P) (nec (pos (and P True))))}

% A comment.
fof(a, axiom, ! [X, Y] : ((p(X) <~> 'q r'(Y)) <= X != Y), file('f', a)).
/* Another. */
cnf(2, hypothesis, p(f(X)) | ~ p(X) | $false).
fof(c, axiom, p("one") & $distinct(a, "two")).
fof(q, question, ? [X] : p(f(X))).

include('a.ax', [a, b]).
fof(c, conjecture, q(1)).

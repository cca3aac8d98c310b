tpi(1, set_logic, modal([varying, rigid, local], [(a, s4)])).
qmf(c, conjecture, (! [X] : #box(a) : p(X)) => (#dia(a) : ! [X] : p(X))).
%$$ gnomon system: D

amplitude = m2^2*T[3]/(d-4) + 3*m2*T[2] - T[1]/2;

% Eigenvalues of complex 49x49 matrices, Hermitian and not, over a Brillouin zone.
[m, n] = meshgrid(-3:3);
[m, n] = deal(m(:), n(:));
V = 0.3 ./ (1 + (m - m').^2 + (n - n').^2) .* exp(0.4i * (m - m'));
answer = 0;
for kx = linspace(-0.5, 0.5, 20)
  for ky = linspace(-0.5, 0.5, 20)
    H = diag((kx + m).^2 + (ky + n).^2) + V;
    energies = sort(real(eig(H)));
    answer = answer + energies(2) + max(imag(eig(H + 0.1i * diag(m))));
  end
end

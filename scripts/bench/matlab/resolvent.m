% Inverses and solves of complex 60x60 matrices over a grid.
n = 60;
A = diag(-(1:n) / 10) + triu(ones(n), 1) / 5 + sin((1:n)' * (1:n)) / 50;
R = zeros(30);
for i = 1:30
  for j = 1:30
    M = (-j / 5 + 1i * i / 10) * eye(n) - A;
    R(i, j) = log(norm(inv(M), 1)) + log(norm(M \ ones(n, 1)));
  end
end
answer = sum(R(:));

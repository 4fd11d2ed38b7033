% The condition of the eigenvectors of real and complex 50x50 matrices.
n = 50;
answer = 0;
for k = 1:30
  A = sin((1:n)' * (1:n).^2 + k);
  [V, ~] = eig(A);
  [W, ~] = eig(A + 1i * A');
  answer = answer + log(cond(V)) + log(cond(W));
end

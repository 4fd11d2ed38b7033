% Each assertion holds by a closed form, or against the same work done entry by entry.
n = 60;
U = sin((1:n)' * (1:n));
V = U;
order = [n, 1:n-1];
for k = 1:4
  kept = U(2:n-1, 2:n-1);
  U(2:n-1, 2:n-1) = (U(1:n-2, 2:n-1) + U(3:n, 2:n-1)) / 2 - kept .* U(2:n-1, 3:n);
  U(order, :) = U;
end
for k = 1:4
  W = V;
  for i = 2:n-1
    for j = 2:n-1
      W(i, j) = (V(i-1, j) + V(i+1, j)) / 2 - V(i, j) * V(i, j+1);
    end
  end
  last = V;
  V = circshift(W, -1);
end
assert(isequal(U, V) && isequal(kept, last(2:n-1, 2:n-1)), 'slices');

T = zeros(3, 4, 5) + 1i;
for k = 1:5
  T(:, 2:3, k) = k;
  T(1, 4, 1:k) = T(2, 2, 1:k) * 2i;
end
assert(sum(T(:)) == 90 + 55i, 'complex slices in three dimensions');

grown = [];
for k = 1:600
  grown(end + 1) = k;
  if k == 400, copy = grown; held.part = grown; end
end
copy(402) = -1;
grown(1) = 7;
assert(isequal(grown, [7, 2:600]) && isequal(copy, [1:400, 0, -1]) && isequal(held.part, 1:400), 'growth');

message = '';
try
  for k = 1:9
    row = U(k * 10, 1:2);
  end
catch failure
  message = failure.message;
end
assert(contains(message, 'exceeds'), 'a subscript out of range');

assert((1 + 1i)^2 == 2i && isequal([1+2i, 3i].^5, [41-38i, 243i]) && (1 + 1i)^-2 == -0.5i, 'whole powers');
assert(abs(abs([3e200 + 4e200i, 1]) * [1; 0] / 5e200 - 1) < 1e-15, 'a large modulus');
assert(isequal([1 1i; 2 3] * [1i 0; 1 1], [2i 1i; 3+2i 3]), 'a complex product');

m = 20;
e = ones(m, 1);
D = spdiags([-e 2*e -e], -1:1, m, m);
L = kron(speye(m), D) + kron(D, speye(m));
x = cos(1:m^2)';
B = spdiags(ones(m^2, 2) .* [1 -1], [0 1], m^2, m^2);
for A = {L, L + 3 * B, L - 2.1 * speye(m^2), L + 1i * B}
  assert(norm(A{1} \ (A{1} * [x, 1i * x]) - [x, 1i * x], 1) < 1e-8, 'a sparse system');
end
S = [L, B'; B, sparse(m^2, m^2)];
assert(norm(S * (S \ [x; x]) - [x; x]) < 1e-6, 'a saddle point, with zeros on the diagonal');

F = zeros(9, 7);
S = sparse(9, 7);
for k = 1:200
  i = mod(k * [5 7], 9) + 1;
  j = mod(k^2 + [0 3], 7) + 1;
  F(i, j) = mod(k, 3);
  if mod(k, 5) == 0, before = {S, -S, S.', S(:, :), full(S)}; end
  S(i, j) = mod(k, 3);
  assert(k < 5 || isequal(before{1}, -before{2}, before{3}.', before{4}, sparse(before{5})), 'an earlier copy');
  assert(isequal(full(S), F) && nnz(S) == nnz(F), 'a store into a sparse matrix');
end

A = sin((1:150)' * (2:151)) + 20 * eye(150);
[Q, R] = qr(A);
assert(norm(A * inv(A) - eye(150), 1) < 1e-12 && norm(Q * R - A, 1) < 1e-10, 'blocked factorisations');

n = 90;
lambda = eig(diag(ones(n - 1, 1), 1) - diag(ones(n - 1, 1), -1));
assert(norm(sort(imag(lambda)) - 2 * cos((n:-1:1)' * pi / (n + 1))) < 1e-12 && imag(lambda(1)) > 0, 'eig');
assert(norm(svd([3 0; 4 5]) - sqrt([45; 5])) < 1e-14 && isempty(svd(zeros(0, 3))), 'svd');

X = cos((1:12)' * (1:10));
assert(isreal(ifft(fft(X))) && norm(ifft2(fft2(X)) - X) < 1e-14 && isequal(fft(ones(1, 8)), [8, zeros(1, 7)]), 'fft');
assert(norm(fft([0 1 zeros(1, 155)]) - exp(-2i * pi * (0:156) / 157)) < 1e-13, 'fft of a prime length');
assert(isequal(flipud([1 2i; 3 4; 5 6]), [5 6; 3 4; 1 2i]) && abs(norm([3 0; 4i 5i]) - sqrt(45)) < 1e-14, 'flip and norm');
lambda = eig(1i * diag(ones(19, 1), 1) - 1i * diag(ones(19, 1), -1));
assert(norm(lambda - 2 * cos((20:-1:1)' * pi / 21)) < 1e-13, 'a Hermitian matrix');
assert(norm(expm([0 1i; 1i 0]) - [cos(1), 1i * sin(1); 1i * sin(1), cos(1)]) < 1e-15, 'a complex exponential');
disp('all hold');

% A sparse Laplacian on 70x70 nodes, set entry by entry.
n = 70;
A = sparse(n^2, n^2);
for i = 1:n
  for j = 1:n
    p = (j - 1) * n + i;
    A(p, p) = 4;
    if i > 1, A(p, p - 1) = -1; end
    if i < n, A(p, p + 1) = -1; end
    if j > 1, A(p, p - n) = -1; end
    if j < n, A(p, p + n) = -1; end
  end
end
answer = max(A \ ones(n^2, 1));
clear A

% Arrays are reused once nothing refers to them. Here something still does, in each of the ways that a script has.
base = reshape(1:400, 20, 20);
global G
kept = {};
for k = 1:3
  x = base + 0; same = x; x = x + 1; x = x * 2;
  x = base + 0; flat = reshape(x, 1, []); x = x + 1; x = x * 2;
  x = base + 0; plain = +x; first = x ^ 1; part = real(x); x = x + 1; x = x * 2;
  x = base + 0; held = @() x; s.field = x; x = x + 1; x = x * 2;
  x = base + 0; kept{k} = x; x = x + 1; x = x * 2;
  x = base + 0; passed = unchanged(x); x = x + 1; x = x * 2;
  x = base + 0; stash(x + 0); x = (x + 1) .* (x + 2);
  x = base + 0; eval('copied = x;'); x = x + 1; x = x * 2;
  x = base + 0; whole = []; whole(:, :) = x + 0; x = (x + 1) .* (x + 2);
  x = base + 0; x(:, :) = x; twice = x + x; x = x + 1; x = x * 2;
  x = base + 0; pending = x + spoil();
  z = base + 1i * base; y = imag(z); z = z .^ 2; z = z + 1; z = z * 2;
  for value = {same, reshape(flat, 20, 20), plain, first, part, held(), s.field, kept{1}, passed, reshape(G, 20, 20), ...
      copied, whole, twice / 2, pending, y, remembered(base)}
    assert(isequal(value{1}, base), 'a value that is still in use');
  end
  x = base + 1; x = x * 2; fresh = zeros(20);
  assert(~any(fresh(:)), 'zeros');
end

x = base + 0;
x(2:3, 2:3) = x(1:2, 1:2);
before = x;
x(1:20, 5:6) = x(:, 1:2) * 2;
assert(isequal(x(2:3, 2:3), [1 21; 2 22]) && isequal(before(:, 5), (81:100)') && x(20, 6) == 80, 'blocks');
mask = base > 395 | base == 2;
assert(isequal(base(mask)', [2, 396:400]) && nnz(~mask) == 394 && islogical(~mask), 'masks');
disp('all hold');

function x = unchanged(x)
end

function stash(x)
  global G
  G = reshape(x, 1, []);
end

function zero = spoil()
  evalin('caller', 'x = x + 1; x = x * 2; x = x + 3;');
  zero = 0;
end

function y = remembered(x)
  persistent p
  if isempty(p), p = x + 0; end
  y = p + 0;
  y = y + 0;
end

function varargout = eig(A, varargin)
  if nargin == 1 && nargout < 2 && isfloat(A) && ~issparse(A) && ~isempty(A) && isfinite(sum(A(:)))
    varargout = {numbl_original('eig', A)};
    return;
  end
  varargout = cell(1, max(nargout, 1));
  if isequal(size(A), [0, 0]), return; end
  if ~all(isfinite(nonzeros(A))), error('MATLAB:eig:matrixWithNaNInf', 'eig: the matrix must not hold NaN or Inf'); end
  if nargin > 1 && isnumeric(varargin{1}) && ~isDefinitePair(full(A), full(varargin{1}))
    [varargout{:}] = ofPencil(full(A), full(varargin{1}));
    last = 1 + (nargout > 1);
    if any(strcmpi(varargin, 'matrix')) || (nargout > 1 && ~any(strcmpi(varargin, 'vector'))), varargout{last} = diag(varargout{last}); end
    return;
  end
  [varargout{:}] = numbl_original('eig', A, varargin{~strcmpi(varargin, 'qz')});
  if nargout < 2 && any(strcmpi(varargin, 'matrix')), varargout{1} = diag(varargout{1}); end
end

function holds = isDefinitePair(A, B)
  holds = ishermitian(A) && ishermitian(B);
  if holds
    [~, failed] = chol(B);
    holds = failed == 0;
  end
end

function [V, lambda, W] = ofPencil(A, B)
% Solves A v = lambda B v as a standard problem: with B inverted where that is safe, and otherwise A - shift B,
% whose eigenvalues 1 / (lambda - shift) are 0 where lambda is infinite.
  if ~isequal(size(A), size(B)), error('MATLAB:eig:matrixSizeMismatch', 'eig: A and B must be of one size'); end
  rows = max(abs([A / max(norm(A, 1), realmin), B / max(norm(B, 1), realmin)]), [], 2);
  rows(rows == 0) = 1;
  A = A ./ rows;
  B = B ./ rows;
  isSafe = rcond(B) > 1e-4;
  C = B;
  if ~isSafe
    % Irrational, so that they miss the eigenvalues of simple pencils.
    shifts = [0, 0.01 * sqrt(2), -0.1 * sqrt(3), sqrt(5), -pi] * norm(A, 1) / max(norm(B, 1), realmin);
    conditions = arrayfun(@(s) rcond(A - s * B), shifts);
    shift = shifts(find(conditions >= max(conditions) / 100, 1));
    C = A - shift * B;
    if max(conditions) == 0, error('MATLAB:eig:singularPencil', 'eig: A - lambda B is singular for every lambda'); end
    A = B;
  end
  M = C \ A;
  if nargout < 2, lambda = numbl_original('eig', M); else, [V, lambda, W] = numbl_original('eig', M, 'vector'); end
  if ~isSafe
    infinite = abs(lambda) <= eps * norm(M, 1);
    lambda = shift + 1 ./ lambda;
    lambda(infinite) = Inf;
  end
  if nargout < 2, V = lambda; return; end
  W = (C' \ W) ./ rows;
  V = V ./ max(abs(real(V)) + abs(imag(V)), [], 1);
  W = W ./ max(abs(real(W)) + abs(imag(W)), [], 1);
end

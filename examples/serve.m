% f for many points: isolevel level --command 'octave-cli -qf serve.m' --persistent ...

crash_dumps_octave_core(false);  % Leave no octave-workspace file when stopped.
f = @(x, y) max(eig([x, 2*y; 2*y, -x]));

while true
  % Not fgetl, which looks past the end of the line and so waits for the next point.
  p = fscanf(stdin, '%f', 2);
  if numel(p) < 2, break; end
  fprintf('isolevel: %.17g %.17g %.17g\n', p(1), p(2), f(p(1), p(2)));
  fflush(stdout);
end

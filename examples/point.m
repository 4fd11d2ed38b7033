% f for one point: isolevel level --command 'octave-cli -qf point.m' ...

crash_dumps_octave_core(false);  % Leave no octave-workspace file when stopped.
f = @(x, y) max(eig([x, 2*y; 2*y, -x]));

p = str2double(argv());
fprintf('%.17g\n', f(p(end-1), p(end)));

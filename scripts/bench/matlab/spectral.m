% Vorticity in a periodic box of 128x128, by Fourier transforms.
n = 128;
[KX, KY] = meshgrid([0:n/2-1, -n/2:-1]);
K2 = KX.^2 + KY.^2;
K2(1) = 1;
[x, y] = meshgrid((0:n-1) * 2 * pi / n);
w = fft2(sin(x) .* cos(2 * y) + 0.3 * cos(3 * x + y));
for k = 1:80
  u = real(ifft2(1i * KY .* w ./ K2));
  v = real(ifft2(-1i * KX .* w ./ K2));
  w = (w - 0.005 * fft2(u .* real(ifft2(1i * KX .* w)) + v .* real(ifft2(1i * KY .* w)))) .* exp(-1e-4 * K2);
end
answer = max(max(real(ifft2(w))));

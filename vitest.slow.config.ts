import { defineConfig } from 'vitest/config';
import { SHARED } from './vitest.config.js';

export default defineConfig({ test: { ...SHARED, include: ['test/slow/*.slow.ts'] } });

import { defineConfig } from 'vitest/config';
import { SHARED } from './vitest.config.js';

export default defineConfig({ test: { ...SHARED, include: ['test/cluster/*.cluster.ts'], bail: 1 } });

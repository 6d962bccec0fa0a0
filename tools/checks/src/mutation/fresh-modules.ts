// Runs before each test file, so that none meets the caches that another has filled.
import { vi } from 'vitest';

vi.resetModules();

// Builds the package when it is installed from a checkout or from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For a global install from git, as pre-commit does, npm leaves out the packages that the build needs.
if (!existsSync('node_modules/esbuild')) {
  execSync('npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts', { stdio: 'inherit' });
}
await import('./build.mjs');

// Builds the package when it is installed from a checkout or from git, and before it is packed.
// A git install runs no script but `prepare`, and npm warns of a tarball that has one. So `prepack` takes it out of
// package.json, and `postpack` puts it back, as the last script.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For a global install from git, as pre-commit does, npm leaves out the packages that the build needs.
if (!existsSync('node_modules/esbuild')) {
  execSync('npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts', { stdio: 'inherit' });
}
await import('./build.mjs');

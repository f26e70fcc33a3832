import { endsInBase62Crc } from './checksums.js';
import { assigned, type Detector, token, UUID } from './detector.js';

// biome-ignore format: a table reads best with one detector a line
export const registries: readonly Detector[] = [
  token('npm-token', 'npm token', 'npm_', /[A-Za-z\d]{36}/, { verify: endsInBase62Crc }),
  assigned('npm-legacy-token', 'npm token', /npm.*token/, UUID),
  // Both prefixes are the start of a macaroon: its version, then the index that issued it.
  token('pypi-token', 'PyPI token', 'pypi-AgEIcHlwaS5vcmc pypi-AgENdGVzdC5weXBpLm9yZw', /[\w-]{50,1000}/),
  token('rubygems-key', 'RubyGems API key', 'rubygems_', /[\da-f]{48}/),
  token('crates-token', 'Cargo registry token', 'cio', /[A-Za-z\d]{32}/),
  token('nuget-key', 'NuGet API key', 'oy2', /[a-z\d]{43}/),
  token('docker-token', 'Docker Hub token', 'dckr_pat_ dckr_oat_', /[\w-]{27,32}/),
  token('docker-swarm-token', 'Docker Swarm join token', 'SWMTKN-1-', /[a-z\d]{50}-[a-z\d]{25}/),
  token('clojars-token', 'Clojars deploy token', 'CLOJARS_', /[a-z\d]{60}/),
  token('artifactory-key', 'JFrog Artifactory API key', 'AKCp', /[A-Za-z\d]{69}/),
  token('artifactory-token', 'JFrog reference token', 'cmVmdGtu', /[A-Za-z\d]{56}/),
  token('jsr-token', 'JSR token', 'jsrp_ jsrw_ jsrd_', /[A-Za-z\d]{32,40}/),
  token('deno-token', 'Deno Deploy token', 'ddp_ ddo_', /[A-Za-z\d]{36}/),
  token('packagist-token', 'Private Packagist token', 'packagist_ort_ packagist_out_ packagist_uut_', /[\da-f]{60,68}/),
  token('open-vsx-token', 'Open VSX token', 'ovsxat_ ovsxp_', UUID),
];

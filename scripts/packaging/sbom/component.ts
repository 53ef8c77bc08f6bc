/** The fields of a CycloneDX 1.6 component that we fill in. */
export interface Component {
  type: 'application' | 'framework' | 'library' | 'data';
  'bom-ref': string;
  name: string;
  version?: string;
  description?: string;
  purl?: string;
  cpe?: string;
  licenses?: ({ expression: string } | { license: { name: string } })[];
  hashes?: { alg: 'SHA-256'; content: string }[];
  components?: Component[];
}

interface Manifest {
  name: string;
  version: string;
  license?: unknown;
}

/** Describes an npm package by the text of its package.json. */
export function npmComponent(packageJson: string, type: Component['type']): Component {
  const { name, version, license } = JSON.parse(packageJson) as Manifest;
  const purl = npmPurl(name, version);
  const licenses = typeof license === 'string' ? [{ expression: license }] : undefined;
  return { type, 'bom-ref': purl, name, version, purl, licenses };
}

export function npmPurl(name: string, version: string): string {
  return `pkg:npm/${name.replace('@', '%40')}@${encodeURIComponent(version)}`;
}

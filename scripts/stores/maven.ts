import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/project';

const CACHE = path.join(ROOT, '.cache/stores');
const PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

export interface Artifact {
  group: string;
  name: string;
  version: string;
  /** A `jar` comes with all that it depends on; a `zip` is unpacked. */
  type: 'jar' | 'zip';
}

function projectFile({ group, name, version, type }: Artifact): string {
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>eom</groupId>
  <artifactId>test-server</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>${group}</groupId>
      <artifactId>${name}</artifactId>
      <version>${version}</version>
      <type>${type}</type>
    </dependency>
  </dependencies>
</project>`;
}

/** The folder that holds the artifact's files, downloaded on first use. */
export function fetchArtifact(artifact: Artifact): string {
  const folder = path.join(CACHE, `${artifact.name}-${artifact.version}`);
  if (existsSync(folder)) return folder;

  console.log(`Downloading ${artifact.name} ${artifact.version}…`);
  // Renamed into place once whole, so that an interrupted download is never taken for a server.
  const work = `${folder}.partial`;
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work, { recursive: true });
  writeFileSync(path.join(work, 'pom.xml'), projectFile(artifact));
  const goal =
    artifact.type === 'jar'
      ? [`${PLUGIN}:copy-dependencies`]
      : [`${PLUGIN}:unpack-dependencies`, '-DexcludeTransitive=true'];
  const { status, error } = spawnSync('mvn', ['-q', '-B', ...goal, '-DoutputDirectory=files'], {
    cwd: work,
    stdio: 'inherit',
  });
  if (error) throw new Error('The store tests need Maven (`mvn`) and Java 17 or later on PATH.');
  if (status !== 0) throw new Error(`Maven could not fetch ${artifact.name} ${artifact.version}.`);
  renameSync(path.join(work, 'files'), folder);
  rmSync(work, { recursive: true });
  return folder;
}

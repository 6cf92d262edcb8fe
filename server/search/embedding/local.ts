import path from 'node:path';
import type { EmbeddingModel } from './model';

/** Some hundred megabytes with its runtime, so it is no dependency. */
const PACKAGE = '@huggingface/transformers';

/** Every text of a run is padded to the longest, and the run holds up the server. */
const TEXTS_A_RUN = 8;

type Extractor = (texts: string[], options: object) => Promise<{ tolist(): number[][] }>;

interface Transformers {
  pipeline(task: string, model: string, options: object): Promise<Extractor>;
}

async function load(name: string, dataFolder: string): Promise<Extractor> {
  const { pipeline } = (await import(PACKAGE).catch((cause: unknown) => {
    const message = `EMBEDDING_LOCAL_MODEL needs a package: run \`npm install --no-save ${PACKAGE}@3\` in the studio's folder.`;
    throw new Error(message, { cause });
  })) as Transformers;
  const options = { dtype: 'q8', cache_dir: path.join(dataFolder, 'models') };
  return pipeline('feature-extraction', name, options);
}

/** A model that runs in this process. It is fetched into the data folder on first use. */
export function localModel(name: string, dataFolder: string): EmbeddingModel {
  let loading: Promise<Extractor> | undefined;
  return {
    id: name,
    async run(texts) {
      const extract = await (loading ??= load(name, dataFolder)).catch((error: unknown) => {
        loading = undefined;
        throw error;
      });
      const vectors: number[][] = [];
      for (let at = 0; at < texts.length; at += TEXTS_A_RUN) {
        const output = await extract(texts.slice(at, at + TEXTS_A_RUN), { pooling: 'mean' });
        vectors.push(...output.tolist());
      }
      return vectors;
    },
  };
}

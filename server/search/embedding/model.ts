export interface EmbeddingModel {
  /** Vectors are comparable only while this stays the same. */
  id: string;
  /** A vector for each text, in order. */
  run(texts: string[]): Promise<number[][]>;
}

import { describe, expect, it } from 'vitest';
import { cypherScript } from '@/core/plan';
import { releaseOf } from '@/testing/migration';
import { neo4jDialect } from '.';

describe('the Neo4j script', () => {
  it('has what Community can enforce, and notes the rest', () => {
    const schema =
      '{ object_type: seat, primary_key: [row, place], properties: { row: integer, place: string } }';
    const { statements, notes } = cypherScript(releaseOf(undefined, schema), neo4jDialect);
    expect(statements.map(({ text }) => text.replace(/^.* IF NOT EXISTS /, ''))).toEqual([
      'FOR (n:`ObjType_seat`) ON (n.`_id`)',
      'FOR (n:`ObjType_seat`) REQUIRE (n.`place`, n.`row`) IS UNIQUE',
    ]);
    expect(notes.filter((note) => /Community cannot enforce.*IS NOT NULL/.test(note))).toHaveLength(
      2,
    );
  });
});

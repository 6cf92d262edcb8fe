import { describe, expect, it } from 'vitest';
import { placeOf, readAddress } from './address';

describe('an address', () => {
  it('gives up the credentials in its URL, and takes the defaults', () => {
    expect(
      readAddress({ kind: 'neo4j', url: ' neo4j+s://ana:p%40ss%@DB.example.com/x?y ' }),
    ).toMatchObject({
      url: 'neo4j+s://db.example.com:7687',
      database: 'neo4j',
      username: 'ana',
      password: 'p%40ss%',
    });
  });

  it('is refused without being repeated', () => {
    for (const url of ['http://ana:hunter2@db.example.com', 'bolt://ana:hunter2@', 'hunter2']) {
      expect(() => readAddress({ kind: 'neo4j', url })).toThrow(/^A Neo4j address looks like \S+$/);
    }
    expect(() =>
      readAddress({ kind: 'typedb', url: 'http://db.example.com', database: '..' }),
    ).toThrow(/letters/);
  });

  it('has one place, however it is written', () => {
    const place = (url, database) => placeOf(readAddress({ kind: 'neo4j', url, database }));
    expect(place('neo4j://localhost', 'NEO4J')).toBe(place('bolt://127.0.0.1:7687', ''));
    expect(place('bolt://localhost', 'other')).not.toBe(place('bolt://localhost', ''));
  });
});

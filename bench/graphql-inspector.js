// The peer of `eom diff`, as a process of its own: `node graphql-inspector.js OLD NEW`.
import { readFileSync } from 'node:fs';
import { diff } from '@graphql-inspector/core';
import { buildSchema } from 'graphql';

/** @param {string | undefined} folder */
const read = (folder) => buildSchema(readFileSync(`${folder}/schema.graphql`, 'utf8'));

console.log(JSON.stringify({ edits: await diff(read(process.argv[2]), read(process.argv[3])) }));

import { describeField } from '@/core/actions';
import { allTypes, subtypesOf } from '@/core/model';
import type { EffectiveType, Model } from '@/core/model';
import { actionOperation, COMMON_OPERATIONS, shapeName, typeOperations } from './operations';
import type { Operation } from './operations';
import { PARAMETERS } from './parameters';
import { COMMON_SHAPES, fieldShape, listOf, objectOf, ref, TEXT } from './shapes';
import type { Shape } from './shapes';

function json(schema: Shape): Shape {
  return { content: { 'application/json': { schema } } };
}

/** No property is required: any may be masked, or left out by `select`. */
function typeShape(model: Model, type: EffectiveType): Shape {
  const properties = [...type.properties.values()].map((one) => [
    one.name,
    fieldShape(describeField(one)),
  ]);
  const names = subtypesOf(model, type.name).map(({ name }) => name);
  const players = { type: 'object', additionalProperties: listOf(ref('Object')) };
  const shape = objectOf({
    id: TEXT,
    type: { type: 'string', enum: names },
    properties: objectOf(Object.fromEntries(properties), []),
    masked: listOf(TEXT),
    ...(type.kind === 'linkType' && { players }),
  });
  return { title: type.name, description: type.metadata.description, ...shape };
}

function pathItem({ method, id, tag, parameters, body, answer, ...operation }: Operation): Shape {
  const { summary, description, deprecated } = operation;
  return {
    [method]: {
      operationId: id,
      tags: [tag],
      summary,
      description,
      deprecated,
      parameters: parameters.map((name) => ({ $ref: `#/components/parameters/${name}` })),
      requestBody: body && { required: true, ...json(body) },
      responses: {
        200: { description: 'Success.', ...json(answer) },
        default: { $ref: '#/components/responses/Error' },
      },
    },
  };
}

/** `url` is that of the Space within the API. */
export function openApiDocument(
  model: Model,
  { name, description, version, url }: Record<'name' | 'description' | 'version' | 'url', string>,
): Shape {
  const operations = [
    ...[...model.objectTypes.values()].flatMap((type) => typeOperations(model, type)),
    ...[...model.schema.elements.actionType.values()].map((one) => actionOperation(model, one)),
    ...COMMON_OPERATIONS,
  ];
  const shapes = allTypes(model).map((type) => [shapeName(type), typeShape(model, type)]);
  return {
    openapi: '3.1.0',
    info: { title: name, description, version },
    servers: [{ url }],
    security: [{ token: [] }],
    paths: Object.fromEntries(operations.map((operation) => [operation.path, pathItem(operation)])),
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      parameters: PARAMETERS,
      responses: { Error: { description: 'A refusal or a failure.', ...json(ref('Error')) } },
      schemas: { ...COMMON_SHAPES, ...Object.fromEntries(shapes) },
    },
  };
}

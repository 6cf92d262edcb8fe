/** The part of the TypeScript SDK that is the same for every schema. */

export const VALUES = `/** A number, or beyond ±(2^53 − 1) a string of digits. */
export type Integer = number | \`\${bigint}\`;
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface GeoPoint {
  latitude: number;
  longitude: number;
}

export interface Instance<Type extends string = string, Properties = unknown> {
  /** Opaque. It survives renames and changes of key. */
  id: string;
  type: Type;
  properties: Properties;
  /** The properties that the caller may not see. */
  masked: string[];
}

/** A link that plays a role in another may come without its own players. */
export type Player<Of> = Of extends unknown ? Omit<Of, "players"> : never;

/** An object, or its id. */
export type Reference<Of extends Instance> = string | Pick<Of, "id" | "type">;

/** Every object literal has a \`constructor\`, which must not count as a property of that name. */
export type Input<Fields> = {
  [Name in keyof Fields]: Fields[Name] | (Name extends keyof Object ? Object[Name] : never);
};

export interface Filter<Value> {
  eq?: Value;
  ne?: Value;
  in?: readonly Value[];
  present?: boolean;
}

export interface RangeFilter<Value> extends Filter<Value> {
  lt?: Value;
  lte?: Value;
  gt?: Value;
  gte?: Value;
}

export interface TextFilter<Value = string> extends RangeFilter<Value> {
  contains?: string;
  startsWith?: string;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  /** The cursor of the next page; null on the last. */
  next: string | null;
}

export interface Change {
  operation: "create" | "update" | "delete";
  kind: "object" | "link";
  type: string;
  id: string;
  before: Record<string, Json> | null;
  after: Record<string, Json> | null;
  masked: string[];
  players: { role: string; type: string; id: string }[];
}

export interface Invocation {
  id: string;
  action: string;
  target: { type: string; id: string };
  actor: string;
  at: string;
  version: string;
  parameters: Record<string, Json>;
  /** The parameters that the caller may not see. */
  masked: string[];
  changes: Change[];
  reverts: string | null;
  revertedBy: string | null;
  /** The idempotency key had been used, and nothing was written this time. */
  replayed: boolean;
}
`;

export const CONNECTION = `export interface ClientOptions {
  /** Where EOM Studio runs. */
  url: string;
  token: string;
  /** The default is the Space that this SDK was generated from. */
  space?: string;
  /** Work on this branch's sandbox. */
  branch?: string;
  /** How often to try again after 429 or 503. The default is 2. */
  retries?: number;
  /** For each request. The default is a minute. */
  timeoutMs?: number;
  /** Called once if the Space is at another major version. The default prints a warning. */
  onVersionMismatch?: (published: string, generated: string) => void;
  fetch?: typeof fetch;
}

/** The server refused a request. */
export class EomError extends Error {
  override readonly name: string = "EomError";
  readonly status: number;
  readonly code: string;
  readonly details: { stage?: string; problems?: { path?: string; message: string }[] };

  constructor(status: number, body: string) {
    let error: Partial<EomError> | undefined;
    try {
      error = JSON.parse(body).error;
    } catch {
      // A proxy answered, not EOM Studio.
    }
    super(error?.message ?? "The server answered " + status + ".");
    this.status = status;
    this.code = error?.code ?? "UNKNOWN";
    this.details = error?.details ?? {};
  }
}

export interface Call {
  query?: Record<string, string | number | undefined>;
  body?: object;
  idempotencyKey?: string;
}

/** Without a prototype, an absent property named \`constructor\` is undefined like any other. */
function revive(key: string, value: unknown): unknown {
  const isRecord = key === "properties" && typeof value === "object" && !Array.isArray(value);
  return isRecord && value ? Object.setPrototypeOf(value, null) : value;
}

function warn(published: string, generated: string): void {
  console.warn("This SDK is of version " + generated + ", but the Space is at " + published + ".");
}

export class Connection {
  private readonly options: ClientOptions & { space: string };
  private readonly version: string;
  private hasWarned = false;

  constructor(options: ClientOptions, space: string, version: string) {
    this.options = { ...options, space: options.space ?? space };
    this.version = version;
  }

  async request<Answer>(path: string[], call: Call = {}): Promise<Answer> {
    const { token, retries = 2, timeoutMs = 60000, fetch: send = fetch } = this.options;
    const headers: Record<string, string> = { authorization: "Bearer " + token };
    if (call.body) headers["content-type"] = "application/json";
    if (call.idempotencyKey) headers["idempotency-key"] = call.idempotencyKey;
    for (let attempt = 0; ; attempt++) {
      const response = await send(this.address(path, call), {
        method: call.body ? "POST" : "GET",
        headers,
        body: call.body ? JSON.stringify(call.body) : null,
        signal: AbortSignal.timeout(timeoutMs),
      });
      const text = await response.text();
      this.checkVersion(response.headers.get("eom-version"));
      if (response.ok) return JSON.parse(text, revive) as Answer;
      const isPassing = response.status === 429 || response.status === 503;
      if (!isPassing || attempt >= retries) throw new EomError(response.status, text);
      const seconds = Number(response.headers.get("retry-after")) || 2 ** attempt;
      await new Promise((resolve) => setTimeout(resolve, Math.min(seconds, 60) * 1000));
    }
  }

  private address(path: string[], { query }: Call): string {
    const { url, space, branch } = this.options;
    const segments = ["api", "v1", "spaces", space, ...path].map(encodeURIComponent);
    const address = new URL(segments.join("/"), url.endsWith("/") ? url : url + "/");
    for (const [name, value] of Object.entries({ ...query, branch })) {
      if (value !== undefined) address.searchParams.set(name, String(value));
    }
    return address.href;
  }

  private checkVersion(published: string | null): void {
    const major = parseInt(this.version, 10);
    if (!published || this.hasWarned || major === 0 || parseInt(published, 10) === major) return;
    this.hasWarned = true;
    (this.options.onVersionMismatch ?? warn)(published, this.version);
  }
}
`;

export const CLIENT = `import type { Connection } from "./connection.js";
import type { Input, Instance, Invocation, Page, Reference } from "./values.js";

export * from "./connection.js";
export * from "./values.js";

/** Nothing is fetched until it is asked for. Iterating goes through every page. */
export interface Results<Item> extends AsyncIterable<Item> {
  /** The first page, or the one after the page whose \`next\` is given. */
  page(cursor?: string | null): Promise<Page<Item>>;
  first(): Promise<Item | undefined>;
  all(): Promise<Item[]>;
}

function paged<Item>(load: (cursor?: string) => Promise<Page<Item>>): Results<Item> {
  async function* items(): AsyncGenerator<Item> {
    let cursor: string | undefined;
    do {
      const page = await load(cursor);
      yield* page.items;
      cursor = page.next ?? undefined;
    } while (cursor !== undefined);
  }
  return {
    [Symbol.asyncIterator]: items,
    page: (cursor) => load(cursor ?? undefined),
    first: async () => (await load()).items[0],
    async all() {
      const found: Item[] = [];
      for await (const item of items()) found.push(item);
      return found;
    },
  };
}

export interface Query<Where> {
  /** All conditions must hold. */
  where?: Input<Where>;
  orderBy?: { property: keyof Where; direction?: "asc" | "desc" };
  /** 1 to 1,000. The default is 100. */
  pageSize?: number;
}

export type Selected<Of, Name> =
  Of extends Instance<infer Type, infer Properties>
    ? Instance<Type, Pick<Properties, Name & keyof Properties>>
    : never;

export interface Traversal {
  link: unknown;
  /** The roles that the object can play. */
  role: string;
  ends: unknown;
  players: object;
}

function idOf(reference: string | { id: string }): string {
  return typeof reference === "string" ? reference : reference.id;
}

/** The objects of one type and of its subtypes. */
export class ObjectSet<Of extends Instance, Where, Links extends Record<keyof Links, Traversal>> {
  private readonly connection: Connection;
  private readonly type: string;

  constructor(connection: Connection, type: string) {
    this.connection = connection;
    this.type = type;
  }

  get(id: string): Promise<Of> {
    return this.connection.request(["objects", this.type, id]);
  }

  list<Name extends keyof Where>(
    query: Query<Where> & { select: readonly Name[] },
  ): Results<Selected<Of, Name>>;
  list(query?: Query<Where>): Results<Of>;
  list({ pageSize: limit, ...query }: Query<Where> = {}): Results<unknown> {
    const path = ["objects", this.type, "query"];
    return paged((cursor) =>
      this.connection.request(path, { body: { ...query, limit, cursor } }),
    );
  }

  /** The links of one type in which an object plays a role, each with its players. */
  links<Link extends keyof Links & string>(
    object: Reference<Of>,
    link: Link,
    options: { role?: Links[Link]["role"]; pageSize?: number } = {},
  ): Results<Links[Link]["link"]> {
    return this.follow([idOf(object), "links", link], options);
  }

  /** The objects at the other ends of those links, or with \`to\`, the players of that role. */
  linked<Link extends keyof Links & string, To extends keyof Links[Link]["players"] & string>(
    object: Reference<Of>,
    link: Link,
    options: { to: To; role?: Links[Link]["role"]; pageSize?: number },
  ): Results<Links[Link]["players"][To] extends (infer Item)[] ? Item : never>;
  linked<Link extends keyof Links & string>(
    object: Reference<Of>,
    link: Link,
    options?: { role?: Links[Link]["role"]; pageSize?: number },
  ): Results<Links[Link]["ends"]>;
  linked(object: Reference<Of>, link: string, options: object = {}): Results<unknown> {
    return this.follow([idOf(object), "linked", link], options);
  }

  private follow<Item>(path: string[], options: { pageSize?: number }): Results<Item> {
    const { pageSize: limit, ...roles } = options;
    return paged((cursor) =>
      this.connection.request(["objects", this.type, ...path], {
        query: { ...roles, limit, cursor },
      }),
    );
  }
}

export interface ActionOptions {
  /** A repeat with the same key writes nothing. The default is a new key for each call. */
  idempotencyKey?: string;
}

export type Action<Target extends Instance, Parameters> = (
  target: Reference<Target>,
  ...rest: {} extends Input<Parameters>
    ? [parameters?: Input<Parameters>, options?: ActionOptions]
    : [parameters: Input<Parameters>, options?: ActionOptions]
) => Promise<Invocation>;

function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4))).join("-");
}

export class Client<Objects, Actions> {
  readonly objects: Objects;
  readonly actions: Actions;
  private readonly connection: Connection;

  constructor(connection: Connection, types: string[], actions: string[]) {
    const invoker =
      (action: string) =>
      (target: Reference<Instance>, parameters: object = {}, options: ActionOptions = {}) =>
        connection.request(["actions", action], {
          body: { target: idOf(target), parameters },
          idempotencyKey: options.idempotencyKey ?? newKey(),
        });
    const sets = types.map((type) => [type, new ObjectSet(connection, type)]);
    this.connection = connection;
    this.objects = Object.fromEntries(sets) as Objects;
    this.actions = Object.fromEntries(actions.map((name) => [name, invoker(name)])) as Actions;
  }

  /** The actions that were run, newest first. */
  invocations(query: { object?: string; action?: string } = {}): Results<Invocation> {
    return paged((cursor) =>
      this.connection.request(["invocations"], { query: { ...query, cursor } }),
    );
  }

  /** Undoes an action. It is refused if what the action changed has changed since. */
  revert(invocation: string | Invocation): Promise<Invocation> {
    return this.connection.request(["invocations", idOf(invocation), "revert"], { body: {} });
  }
}
`;

/** Places as other programs write them. */

const WELL_KNOWN_TEXT = /^(?:SRID=4326;)?POINT ?\( *(\S+) +([^\s)]+) *\)$/i;

function partsOfJson(text: string): unknown[] {
  try {
    const entries = Object.entries(JSON.parse(text) as object);
    const member = (name: RegExp): unknown => entries.find(([key]) => name.test(key))?.[1];
    const coordinates = member(/^coordinates$/);
    if (member(/^type$/) === 'Point' && Array.isArray(coordinates))
      return [coordinates[1], coordinates[0]];
    return [member(/^lat(itude)?$/i), member(/^(lon|lng|long|longitude)$/i)];
  } catch {
    return [];
  }
}

/** As `latitude,longitude`. Well-known text and GeoJSON have the longitude first. */
export function plainPoint(text: string): string {
  if (text.startsWith('{')) return partsOfJson(text).join();
  return text.replace(WELL_KNOWN_TEXT, '$2,$1');
}

/** What the radar knows of English names. Names in other languages are compared by spelling. */

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Each word of a group, mapped to the group's first. */
function byFirst(groups: string): ReadonlyMap<string, string> {
  const lists = groups.split(',').map((group) => group.trim().split(/\s+/));
  return new Map(lists.flatMap((words) => words.map((word) => [word, words[0]!] as const)));
}

/** Other ways to write the very same word. */
export const SPELLINGS = byFirst(`
  account acct, address addr, amount amt, catalogue catalog, centre center, colour color,
  customer cust, department dept, description desc descr, document doc, employee emp,
  id identifier, image img, licence license, location loc, message msg, number num nr,
  organisation organization org, person people, product prod, programme program, quantity qty,
  reference ref, telephone tel, transaction txn, child children`);

/** Words that often name one thing. They count only together with a like structure. */
export const SYNONYMS = byFirst(`
  customer client buyer shopper purchaser, supplier vendor, employee staff worker personnel,
  organisation company firm business corporation, person individual, product item merchandise,
  invoice bill, order purchase, shipment delivery consignment, car vehicle automobile,
  store shop outlet, warehouse depot, location place, film movie, doctor physician,
  teacher instructor, student pupil, author writer, photo picture image, cart basket,
  contract agreement, phone telephone, surname lastname, postcode zipcode zip postalcode`);

export const FILLERS = setOf('of the');

/** Added to a name when the name itself was taken. */
export const PADDING = setOf(`
  copy data detail dim dto entity entry info information legacy master model new obj object old
  record table tbl temp tmp`);

/** Properties that unrelated types have in common, as `keyOf` spells them. */
export const GENERIC_PROPERTIES = setOf(`
  active address amount atcreated atdeleted atupdated bycreated byupdated category city code
  comment count country created date dateend datestart description email id key kind label
  modified name note number phone slug state status tag text time timestamp title type updated
  url uuid value version`);

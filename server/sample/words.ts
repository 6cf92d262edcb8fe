/** What the sample's made-up people, places and goods are put together from. */

export const FIRST_NAMES =
  'Ada Amir Ana Björn Chloé Dara Elif Emil Farah Gita Hugo Inês Jonas Kai Lena Luca Maja Noor Omar Piet Rosa Sami Tove Yara'.split(
    ' ',
  );

export const LAST_NAMES =
  'Adler Bakker Costa Dahl Engel Fischer García Haddad Ito Jansen Keller Lund Moreau Novak Okafor Petit Rossi Silva Tanaka Visser'.split(
    ' ',
  );

export const STREETS = 'Mill Harbour Garden Station Market Orchard Bridge Castle'.split(' ');

export const CITIES = [
  { city: 'Amsterdam', country: 'NL', location: '52.37,4.9' },
  { city: 'Berlin', country: 'DE', location: '52.52,13.4' },
  { city: 'Köln', country: 'DE', location: '50.94,6.96' },
  { city: 'Lisboa', country: 'PT', location: '38.72,-9.14' },
  { city: 'Lyon', country: 'FR', location: '45.76,4.84' },
  { city: 'Malmö', country: 'SE', location: '55.6,13' },
  { city: 'Milano', country: 'IT', location: '45.46,9.19' },
  { city: 'Valencia', country: 'ES', location: '39.47,-0.38' },
];

export const SHELVES = [
  { title: 'Kitchen', goods: ['kettle', 'bowl', 'tray', 'jug'] },
  { title: 'Lighting', goods: ['desk lamp', 'lantern', 'pendant'] },
  { title: 'Garden', goods: ['planter', 'watering can', 'bench'] },
  { title: 'Office', goods: ['pen holder', 'letter rack', 'stool'] },
  { title: 'Bathroom', goods: ['mirror', 'soap dish', 'towel rail'] },
];

export const FINISHES = 'Oak Copper Steel Bamboo Enamel Walnut Brass Stoneware'.split(' ');

/** By number of stars. */
export const REMARKS = [
  'Arrived broken.',
  'Smaller than it looks.',
  'Does the job.',
  'Well made.',
  'I bought a second one.',
];

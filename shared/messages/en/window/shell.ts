export const shell = {
  name: 'Winnow',
  navigation: 'Screens',
  nav: {
    home: 'Home',
    circuits: 'Circuits',
    exits: 'Exits',
    onions: 'Onion sites',
    lists: 'Lists',
    checkup: 'Check-up',
    settings: 'Settings',
  },
};

import type { Profile } from '../Profile.ts';

export const serbian: Profile = {
  head: 'before-genitives',
  inflection: { snowball: 'sr' },
  sentences: {
    neverLast: 'нпр тј тзв др мр проф доц св ул npr tj tzv dr mr prof doc sv ul',
    oftenLast: 'итд сл бр чл ст стр год itd sl br čl st str god',
    dottedOrdinals: 'before-names',
  },
};

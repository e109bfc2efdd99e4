import type { Profile } from '../Profile.ts';

export const finnish: Profile = {
  compounds: true,
  sentences: {
    neverLast: 'esim mm ns ks vrt ts ko em nk ml prof tri toim suom engl lat vt',
    seldomLast: 'milj mrd oy eaa jaa ekr jkr',
    oftenLast: 'ym yms jne tms nro n s v klo puh kpl mom os',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: [
      'kin kaan kään ko kö han hän',
      'ni si nsa nsä mme nne aan>a ään>ä een>e',
      `Vn Va Vä ta tä Vtta Vttä Vna Vnä Vssa Vssä Vsta Vstä Vlla Vllä Vlta Vltä Vlle Vksi Vkse Vt en
    Vden Vtten ten aan ään een iin oon uun yyn öön Vhan Vhen Vhin Vhon Vhun Vhyn Vhän Vhön Vseen
    Vsiin Vine ja jä jen nen>s`,
      'a e i o u y ä ö aa ää ee ii oi öi ei ui yi ai äi',
    ],
    mainEndings: [
      'nsa nsä mme',
      `Vn Va Vä Vtta Vttä Vssa Vssä Vsta Vstä Vlla Vllä Vlta Vltä Vlle Vksi Vt Vden Vtten sten>s aan
    ään een iin oon uun yyn öön Vhin Vseen ja jä jen nen>s as äs ita itä`,
      'a e i o u y ä ö aa ää ee ii oi öi ei ui yi ai äi',
    ],
    shortest: 2,
    shortestMain: 3,
    changes: `kk/k pp/p tt/t t/d p/v nk/ng mp/mm nt/nn lt/ll rt/rr lk/l rk/r hk/h lk/lj uk/uv ks/s im/in ud/us
    ut/us yd/ys yt/ys d>s t>s nn>s nt>s`,
    irregular: 'aika/ajan/ajat poika/pojan/pojat mies/miehen ruoka/ruoan',
  },
};

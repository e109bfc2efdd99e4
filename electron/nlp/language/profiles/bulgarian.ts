import type { Profile } from '../Profile.ts';

export const bulgarian: Profile = {
  sentences: {
    neverLast: 'напр т.е т.нар вж вкл ул бул пл гр проф доц акад инж ген св англ лат',
    seldomLast: 'млн млрд хил обл изд с',
    oftenLast: 'г в чл ал т т.н др стр бр фиг табл лв ч тел мин',
  },
  inflection: {
    endings: [
      `а я о е и ът ят ата ята ото ето ите ия ият ие ието ията ии иите ий ове овете еве евете ища ищата
    ета етата Cта й`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 'к/ц г/з х/с ъ_/_ е_/_ я_/е_ анин/ан',
    irregular: 'човек/хора дете/деца ден/дни време/времена име/имена',
  },
};

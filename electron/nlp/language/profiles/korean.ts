import type { Profile } from '../Profile.ts';

export const korean: Profile = {
  optionalBreak: /(?<=[가-힣]) (?=[가-힣])/g,
  inflection: {
    endings: [
      'C은 V는 도 만 의 까지 부터 조차 마저 마다 밖에 C이나 V나 C이라도 V라도 C이든 V든 C이야 V야',
      `C이 V가 C을 V를 에 에서 서 에게 에게서 에게로 께 께서 한테 에다 엔 으로 로 으로서 로서 으로써 로써 으로부터 로부터 에서부터 C과 V와 C이랑 V랑 하고 보다
    처럼 같이 만큼 대로 까지 부터 이다 V다 입니다 입니까 이에요 V예요 이며 V며 이고 V고 이었다 V였다 이었습니다 V였습니다 이었던 V였던 이었고 V였고 이었으며
    V였으며 이었으나 V였으나 이었지만 V였지만 이었는데 V였는데 이라는 V라는 이라고 V라고 이란 V란 이라 V라 이라면 V라면 이라기 인 일 임 이자 이지만 V지만 이므로
    인데 인지 인가 이기 이어서 V여서 이거나 V거나 이면 이면서 이니`,
      '만 뿐 하다 하여 하고 하는 하기 하면 해야 한다 했다 하였다 합니다 했습니다 하세요 되다 된 되는 되어 되고 되면 된다 되었다 됩니다 되었습니다',
      '들',
    ],
    mainEndings: [
      'C은 V는 의 까지 부터',
      'C이 V가 C을 V를 에 에서 에게 께서 C으로 V로 으로서 로서 으로써 로써 C과 V와 보다 처럼 이다 입니다 이며 이었다 였다 이라는 라는 이라고 라고',
      '들',
    ],
    shortest: 1,
    shortestMain: 2,
  },
  sentences: {
    // Days and months, as in "같은 해 4. 1. 피고는".
    dottedOrdinals: 'before-nouns',
    // A particle or a verb of saying ties the quotation to its sentence.
    afterQuotation: /^(?:이?라[고며는]|하[고며는]|[고며]\s)/u,
  },
};
